// `nullable`: a shape that lets `null` through, and gives any other value to the rule inside.

import type { PartRule } from "../kernel/rule.js";
import { orNull } from "../parts/null.js";
import { describePart } from "../parts/part-rule.js";
import type { Nullable, Rule } from "../types/index.js";
import { ruleFrom, shapeFor, wrapInsideText } from "./wrap-rule.js";

function nullableRule(inner: PartRule): PartRule {
  return {
    kind: "nullable",
    inner,
    convert: (item, context) => (item === null ? item : inner.convert(item, context)),
    describe: (request) => orNull(describePart(inner, request), request),
    presence: inner.presence,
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
  return shapeFor("nullable", wrapInsideText(inner, nullableRule), inner);
}
