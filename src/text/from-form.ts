// `fromForm`: a shape that has form-reader.ts turn a form into values, and then applies the rule inside. To all other
// code it is a `fromText`, with another reader.

import { isObject } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { describePart } from "../parts/part-rule.js";
import { ruleFrom, shapeFor } from "../shapes/wrap-rule.js";
import type { FromText, Rule } from "../types/index.js";
import { convertReading } from "./convert-reading.js";
import { origins, withFormPaths } from "./form-paths.js";
import { FormReader } from "./form-reader.js";

function fromFormRule(inner: PartRule): PartRule {
  return {
    kind: "fromText",
    inner,
    copiesInput: true,
    convert(item, context) {
      // A `fromForm` further out has read it already, and will see to the paths.
      if (isObject(item) && origins.get(item)?.rules) return inner.convert(item, context);
      const reading = new FormReader().readForm(inner, item);
      const outcome = convertReading(reading, inner, context);
      return outcome instanceof Refusal ? withFormPaths(outcome, reading.value) : outcome;
    },
    describe: (request) => describePart(inner, request),
    presence: inner.presence,
    withInnerRules: (replace) => fromFormRule(replace(inner)),
  };
}

/**
 * `fromText` for what a browser sends, as a form or a query. It also reads nested names, such as `address.city`,
 * `lines[0].qty` and `tags[]`. A required Boolean that was not sent is false, and a required list is empty.
 *
 * @example
 * const order = fromForm(Order).parse(await request.formData());
 */
export function fromForm<const R extends Rule>(rule: R): FromText<R>;
export function fromForm(rule: unknown): unknown {
  const inner = ruleFrom(rule, "fromForm");
  return shapeFor("fromForm", fromFormRule(inner), inner);
}
