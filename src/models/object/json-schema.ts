// The JSON Schema of an Object newtype.

import type { PartRules, SchemaRequest, Type } from "../../kernel/contract.js";
import type { Bag } from "../../kernel/properties.js";
import { outerName } from "../../parts/aliases.js";
import { describePart } from "../../parts/part-rule.js";
import { staysMissing } from "../../parts/stays-missing.js";
import type { JsonSchema } from "../../types/json-schema.js";

function describeDictionary({ keys, items }: PartRules, request: SchemaRequest): JsonSchema {
  // OpenAPI 3.0 cannot describe keys.
  const describesKeys = keys && request.target !== "openapi-3.0";
  return {
    type: "object",
    // A key is text already, whatever a shape around the dictionary reads.
    ...(describesKeys && { propertyNames: describePart(keys, { ...request, adapt: undefined }) }),
    ...(items && { additionalProperties: describePart(items, request) }),
  };
}

export function describeObject({ parts, options }: Type<Bag>, request: SchemaRequest): JsonSchema {
  if (!parts.fields) return describeDictionary(parts, request);
  const fields = [...parts.fields];
  const isInput = request.side === "input";
  const takesOtherKeys = options.unknownKeys === "keep" || (isInput && options.unknownKeys === "drop");
  const required = fields.flatMap(([key, rule]) => {
    const isRequired = isInput ? rule.presence() === "required" : !staysMissing(rule);
    return isRequired ? outerName(key, parts) : [];
  });
  return {
    type: "object",
    properties: Object.fromEntries(fields.map(([key, rule]) => [outerName(key, parts), describePart(rule, request)])),
    // OpenAPI 3.0 forbids an empty list.
    ...(required.length > 0 && { required }),
    ...(!takesOtherKeys && { additionalProperties: false }),
  };
}
