// Tells whether a part can be `undefined` once it is stored.

import type { PartRule } from "../kernel/rule.js";
import { innermostRules } from "../kernel/rule-structure.js";
import { newContext } from "./context.js";

/** Whether the rule stores `undefined` for a missing value: it is optional, or its fallback gives `undefined`. */
export function staysMissing(rule: PartRule): boolean {
  const presence = rule.presence();
  if (presence !== "defaulted") return presence === "optional";
  // A fallback may count, or make an id. So it is run only if the rule inside it would take `undefined`.
  const mayGiveUndefined = innermostRules(rule, ({ kind }) => kind === "defaulted").some(
    (one) => one.kind === "defaulted" && staysMissing(one.inner),
  );
  return mayGiveUndefined && rule.convert(undefined, newContext()) === undefined;
}
