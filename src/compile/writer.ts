// What the files that write code for each kind of rule have in common.

import type { PartRule } from "../kernel/rule.js";
import type { Place } from "./place.js";

export interface Writer {
  /** The name under which the text can use `value`. */
  constant(value: unknown): string;
  /** The name of the function for a rule at a place. */
  functionFor(rule: PartRule, place: Place): string;
  /** An expression that gives `input` to the rule as it is. */
  callAsItIs(rule: PartRule, place: Place): string;
}
