// The options of `openApiComponents`.

/**
 * The options of `openApiComponents`.
 *
 * @example
 * const options: OpenApiOptions = { target: "openapi-3.0", side: "input" };
 */
export interface OpenApiOptions {
  /** `"draft-2020-12"`, the default, is the dialect of OpenAPI 3.1. */
  readonly target?: "draft-2020-12" | "openapi-3.0" | undefined;
  /** `"output"`, the default, describes what is written, as in a response. `"input"` describes what `parse` takes. */
  readonly side?: "input" | "output" | undefined;
}
