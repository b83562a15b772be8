import type { Level } from "./contract.js";
import type { Constraint, InnermostRule, PartRule, PrimitiveRule } from "./rule.js";
import { sharedState } from "./shared-state.js";

/** One `PartRule` for each newtype, shape and schema, so that rules can be compared by identity. */
export const partRules: WeakMap<object, PartRule> = /* @__PURE__ */ sharedState(
  "partRules",
  /* @__PURE__ */ new WeakMap(),
);

/** The rule for a level's `schema`, if that is `string`, `number` or `integer`. */
export function constraintRuleOf({ schema }: Level): PrimitiveRule | undefined {
  const rule = schema && partRules.get(schema);
  return rule?.kind === "primitive" ? rule : undefined;
}

/** The constraint of `string`, `number` or `integer`, or of a newtype whose nearest `schema` is one of those. */
export function constraintOf(rule: InnermostRule): Constraint | undefined {
  const own = rule.kind === "newtype" ? constraintRuleOf(rule.type.options) : rule;
  return own?.kind === "primitive" ? own.constraint : undefined;
}
