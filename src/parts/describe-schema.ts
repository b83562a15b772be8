// Describes the `schema` option of a container.

import type { PartRules } from "../kernel/contract.js";
import { isObject } from "../kernel/properties.js";
import type { JsonSchema } from "../types/json-schema.js";
import { withOuterNames } from "./aliases.js";

/** The JSON Schema of a record's value, under its outer names. */
export function describeWithOuterNames(schema: JsonSchema, parts: PartRules): JsonSchema {
  const { aliases } = parts;
  const { properties, required } = schema;
  if (!aliases) return schema;
  return {
    ...schema,
    ...(isObject(properties) && { properties: withOuterNames(properties, parts) }),
    ...(Array.isArray(required) && { required: required.map((key) => aliases.outerNames.get(key) ?? key) }),
  };
}
