// `nullable`: a shape that lets `null` through, and gives any other value to the rule inside.

import type { PartRule } from "../core/contract.js";
import { orNull } from "../parts/null.js";
import { describePart } from "../parts/part-rule.js";
import type { Nullable, Rule } from "../types/index.js";
import { ruleFrom, shapeFor } from "./wrap-rule.js";

function nullableRule(inner: PartRule): PartRule {
  return {
    convert: (item, context) => (item === null ? item : inner.convert(item, context)),
    describe: (request) => orNull(describePart(inner, request), request),
    presence: inner.presence,
    passesOn: true,
    innerRules: () => [inner],
    withInnerRules: (replace) => nullableRule(replace(inner)),
  };
}

/**
 * Allows `null`.
 *
 * @example
 * NewType(Object, { fields: { manager: nullable(Email) } });
 */
export function nullable<const R extends Rule>(rule: R): Nullable<R>;
export function nullable(rule: unknown): unknown {
  const inner = ruleFrom(rule, "nullable");
  // `fromText` stays outermost, where `optional` can find it.
  return shapeFor("nullable", (inner.readsText && inner.withInnerRules?.(nullableRule)) || nullableRule(inner), inner);
}
