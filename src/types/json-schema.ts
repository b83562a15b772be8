/**
 * A JSON Schema, as plain data.
 *
 * @example
 * const schema: JsonSchema = Email.jsonSchema();
 */
export type JsonSchema = Record<string, unknown>;

/**
 * The dialects that `jsonSchema` writes.
 *
 * @example
 * Email.jsonSchema({ target: "openapi-3.0" });
 */
export type JsonSchemaTarget = "draft-2020-12" | "draft-07" | "openapi-3.0";
