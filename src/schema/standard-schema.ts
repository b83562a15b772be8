// The Standard Schema properties of a type or a shape, through which its whole JSON Schema document is written.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { SchemaRequest } from "../kernel/contract.js";
import { Refusal } from "../kernel/refusal.js";
import type { JsonSchema, JsonSchemaTarget } from "../types/json-schema.js";
import { textOf } from "./keywords.js";
import { toOpenApi } from "./openapi.js";

export interface SchemaOptions {
  /** Only for the method `jsonSchema`. The standard has a function for each side. */
  readonly side?: string | undefined;
  readonly target?: string | undefined;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** Gives a whole document, which the caller may edit. Unlike the standard's, it needs no options. */
type WriteDocument = (options?: SchemaOptions) => JsonSchema;

export interface Standard {
  readonly "~standard": StandardSchemaV1.Props &
    Omit<StandardJSONSchemaV1.Props, "jsonSchema"> & {
      readonly jsonSchema: Record<SchemaRequest["side"], WriteDocument>;
    };
}

const DIALECTS: Record<string, string | undefined> = {
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "openapi-3.0": undefined,
} satisfies Record<JsonSchemaTarget, unknown>;

/** A Standard Schema and Standard JSON Schema. `read` returns the output for an input, or a refusal. */
export function toStandardSchema(
  name: string,
  read: (input: unknown) => unknown,
  describe: (request: SchemaRequest) => JsonSchema,
): Standard {
  const writerFor =
    (side: SchemaRequest["side"]): WriteDocument =>
    ({ target = "draft-2020-12", libraryOptions } = {}) => {
      if (!Object.hasOwn(DIALECTS, target)) {
        throw new TypeError(
          `${name}.jsonSchema(): unknown target "${target}"; use ${Object.keys(DIALECTS).join(", ")}`,
        );
      }
      // The cast: the keys of `DIALECTS` are the targets.
      const request: SchemaRequest = { target: target as JsonSchemaTarget, side, libraryOptions, document: {} };
      const body = describe(request);
      const whole = request.document.complete?.(() => describe(request)) ?? body;
      return JSON.parse(textOf(target === "openapi-3.0" ? toOpenApi(whole) : { $schema: DIALECTS[target], ...whole }));
    };
  return {
    "~standard": {
      version: 1,
      vendor: "newtyped",
      validate(input) {
        const value = read(input);
        return value instanceof Refusal ? { issues: value.issues } : { value };
      },
      jsonSchema: { input: writerFor("input"), output: writerFor("output") },
    },
  };
}

/** The method `jsonSchema` of the type or shape `name`, from the standard's function for each side. */
export function jsonSchemaMethod(name: string, writers: Standard["~standard"]["jsonSchema"]): WriteDocument {
  return (options) => {
    const side = options?.side ?? "output";
    if (side === "input" || side === "output") return writers[side](options);
    throw new TypeError(`${name}.jsonSchema(): unknown side "${side}"; use input, output`);
  };
}
