// What `fromObject` and `fromNulls` have in common. Each makes a new input by following the rule inside it, and then
// hands that input to the rule.

import type { SchemaRequest } from "../kernel/contract.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule, PreparedRule } from "../kernel/rule.js";
import { describePart } from "../parts/part-rule.js";
import { asUnion } from "../schema/keywords.js";
import type { JsonSchema } from "../types/json-schema.js";

type AdaptObject = NonNullable<SchemaRequest["adaptObject"]>;

export interface Preparation {
  readonly maker: PreparedRule["maker"];
  /** Returns the new input, or a refusal. */
  prepare(input: unknown, rule: PartRule): unknown;
  /** Makes the input schema of each Object type inside say what the shape takes for it. */
  readonly adaptObject: AdaptObject;
  /** Whether that holds also inside the other shape. It does for `fromNulls`, whose schema is the stricter. */
  readonly overridesOthers?: true;
}

export function preparedRule(inner: PartRule, how: Preparation): PartRule {
  const prepare = (input: unknown): unknown => how.prepare(input, inner);
  return {
    kind: "prepared",
    maker: how.maker,
    inner,
    copiesInput: how.maker === "fromObject",
    prepare,
    convert(item, context) {
      const input = prepare(item);
      return input instanceof Refusal ? input : inner.convert(input, context);
    },
    describe(request) {
      if (request.side === "output") return describePart(inner, request);
      return describePart(inner, {
        ...request,
        adaptObject: (!how.overridesOthers && request.adaptObject) || how.adaptObject,
      });
    },
    presence: inner.presence,
    withInnerRules: (replace) => preparedRule(replace(inner), how),
  };
}

/** Passes an object's schema through `adapt`, or each member's if it is a union. */
export function mapObjectSchemas(schema: JsonSchema, adapt: (one: JsonSchema) => JsonSchema): JsonSchema {
  const union = asUnion(schema);
  if (!union) return adapt(schema);
  return { ...schema, [union.keyword]: union.members.map((member) => mapObjectSchemas(member, adapt)) };
}
