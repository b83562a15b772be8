// Remembers what an optional rule does with a value that is there. `update` thereby knows a field of a PATCH record to
// have gone through the same rule as the field that it replaces.

import type { PartRule } from "../kernel/rule.js";

const presentRules = /* @__PURE__ */ new WeakMap<PartRule, PartRule>();

/** Notes that `rule` converts a value that is not missing as `inner` does. */
export function notePresentRule(rule: PartRule, inner: PartRule): void {
  presentRules.set(rule, presentRule(inner));
}

/** The rule that converts a value that is not missing: `Email` for `optional(Email)`. */
export function presentRule(rule: PartRule): PartRule {
  return presentRules.get(rule) ?? rule;
}
