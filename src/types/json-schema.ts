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

/**
 * What `jsonSchema` takes.
 *
 * @example
 * Order.jsonSchema({ target: "openapi-3.0", side: "input" });
 */
export interface JsonSchemaOptions {
  /** The dialect. The default is `draft-2020-12`. */
  readonly target?: JsonSchemaTarget;
  /** `output`, the default, describes what is written, as for a response; `input` what `parse` takes, as for a request. */
  readonly side?: "input" | "output";
}
