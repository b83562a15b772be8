import type { JsonSchema, JsonSchemaTarget, NewTypeSchema } from "../../index.js";
import { link } from "./definitions.js";

export type Side = "input" | "output";

const beingDescribed = new Set<object>();

/**
 * A rule's JSON Schema, linked. Call it only when a library asks for it: until then, the types that the rule refers
 * to may not exist.
 */
export function describe(
  rule: NewTypeSchema<unknown, unknown>,
  side: Side,
  target: JsonSchemaTarget = "draft-2020-12",
): JsonSchema {
  // The rule holds itself through another library's schema, such as `v.lazy`. No reference can reach across that.
  if (beingDescribed.has(rule)) return {};
  beingDescribed.add(rule);
  try {
    return link(rule["~standard"].jsonSchema[side]({ target }));
  } finally {
    beingDescribed.delete(rule);
  }
}
