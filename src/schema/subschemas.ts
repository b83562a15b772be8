// Where a JSON Schema holds other schemas. All else is data, such as an example, even if it looks like a schema.
import type { JsonSchema } from "../types/json-schema.js";

const HOLDS_ONE_OR_A_LIST: ReadonlySet<string> = new Set([
  ...["items", "prefixItems", "additionalItems", "unevaluatedItems", "contains"],
  ...["additionalProperties", "unevaluatedProperties", "propertyNames", "contentSchema"],
  ...["allOf", "anyOf", "oneOf", "not", "if", "then", "else"],
]);
const HOLDS_BY_NAME: ReadonlySet<string> = new Set([
  "properties",
  "patternProperties",
  "dependentSchemas",
  "dependencies",
]);

/** False for the schemas `true` and `false`, and for a list of schemas. */
export function isSchema(value: unknown): value is JsonSchema {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));
}

/** A copy of a schema, with each schema directly inside it replaced. */
export function mapSubschemas(schema: JsonSchema, map: (subschema: JsonSchema) => JsonSchema): JsonSchema {
  const visit = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(visit);
    return isSchema(value) ? map(value) : value;
  };
  return mapValues(schema, (value, keyword) => {
    if (HOLDS_ONE_OR_A_LIST.has(keyword)) return visit(value);
    return HOLDS_BY_NAME.has(keyword) && isSchema(value) ? mapValues(value, visit) : value;
  });
}

/** A schema, and those inside it at every depth. References are not followed. */
export function schemasIn(schema: JsonSchema): JsonSchema[] {
  const found: JsonSchema[] = [];
  const visit = (subschema: JsonSchema): JsonSchema => {
    found.push(subschema);
    return mapSubschemas(subschema, visit);
  };
  visit(schema);
  return found;
}
