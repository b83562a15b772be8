// Measures how deep the values of a rule go, so that the deeper ones get shorter collections.

import type { Type } from "../kernel/contract.js";
import type { PartRule } from "../kernel/rule.js";
import { allRules, innerRules, isShape, typeOfRule } from "../kernel/rule-structure.js";

/** For each rule, its answer. While a rule is being measured that is `Infinity`, which is right if it is met again. */
const nestings = new WeakMap<PartRule, number>();

/** Whether a type's values have any number of parts: a list or a dictionary, but not a record or a tuple. */
export function isCollection({ base, parts }: Type): boolean {
  return base.kind === "container" && !parts.fields && !parts.positions;
}

/** How many collections can be inside each other in a value of the rule. */
export function nestingOf(rule: PartRule): number {
  const known = nestings.get(rule);
  if (known !== undefined) return known;
  nestings.set(rule, Infinity);
  try {
    const type = typeOfRule(rule);
    const inner = type ? allRules(type.parts) : isShape(rule) ? innerRules(rule) : [];
    const nesting = Math.max(0, ...inner.map(nestingOf)) + (type && isCollection(type) ? 1 : 0);
    nestings.set(rule, nesting);
    return nesting;
  } catch (error) {
    // A `lazy` rule was used too early, and may be asked again.
    nestings.delete(rule);
    throw error;
  }
}

/** Whether a rule holds itself, or holds one that does. */
export function isRecursive(rule: PartRule): boolean {
  return nestingOf(rule) === Infinity;
}
