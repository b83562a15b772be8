// What the shapes that wrap other rules, such as `optional(Email)`, have in common: reading the argument, and making
// the object that the user gets.

import { caught, Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { readsText, typeOfRule } from "../kernel/rule-structure.js";
import { readRule } from "../models/given-rules.js";
import { newContext, undoSideEffects } from "../parts/context.js";
import { toPartRule } from "../parts/part-rule.js";
import { toShape } from "./shape.js";

/** The rule for a shape's argument. Throws if the argument is not a valid rule. */
export function ruleFrom(given: unknown, shapeName: string): PartRule {
  return toPartRule(readRule(given, `${shapeName}()`, "the rule must be"));
}

/** The output of a rule for an input that no container is going to hold, or a refusal. */
export function readByRule(rule: PartRule, input: unknown): unknown {
  const context = newContext();
  let outcome: unknown;
  try {
    outcome = rule.convert(input, context);
  } catch (error) {
    outcome = caught(error);
  }
  if (outcome instanceof Refusal) undoSideEffects(context);
  return outcome;
}

/** The shape object for `rule`. Errors bear the name of `inner`, if it has one, and else `name`. */
export function shapeFor(name: string, rule: PartRule, inner?: PartRule, members?: object): object {
  return toShape(
    typeOfRule(inner)?.name ?? (inner?.kind === "primitive" ? inner.constraint?.name : undefined) ?? name,
    rule,
    (input) => readByRule(rule, input),
    members,
  );
}

/** `wrap(rule)`, except that a `fromText` stays outermost: for `fromText(A)`, `fromText(wrap(A))`. */
export function wrapInsideText(rule: PartRule, wrap: (inner: PartRule) => PartRule): PartRule {
  if (rule.kind === "fromText") return rule.withInnerRules(wrap);
  if (rule.kind === "withMessages" && readsText(rule)) return rule.withInnerRules((text) => wrapInsideText(text, wrap));
  return wrap(rule);
}
