import type { SchemaRequest } from "../kernel/contract.js";
import type { JsonSchema } from "../types/json-schema.js";

/** An array of a fixed length, with a schema for each position. OpenAPI 3.0 can only say which schemas occur. */
export function describeTuple(positions: readonly JsonSchema[], { target }: SchemaRequest): JsonSchema {
  const { length } = positions;
  const slots = {
    "draft-2020-12": { prefixItems: positions },
    "draft-07": { items: positions },
    "openapi-3.0": { items: { anyOf: positions } },
  };
  // None of the three lists may be empty.
  return { type: "array", ...(length ? slots[target] : { items: {} }), minItems: length, maxItems: length };
}
