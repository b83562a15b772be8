import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { Refusal } from "../core/refusal.js";
import { type Describe, toJsonSchema } from "./json-schema.js";

export type Standard = StandardSchemaV1 & StandardJSONSchemaV1;

/** A Standard Schema and Standard JSON Schema. `read` returns the output for an input, or a refusal. */
export function toStandardSchema(name: string, read: (input: unknown) => unknown, describe: Describe): Standard {
  return {
    "~standard": {
      version: 1,
      vendor: "newtyped",
      validate(input) {
        const value = read(input);
        return value instanceof Refusal ? { issues: value.issues } : { value };
      },
      jsonSchema: {
        input: (options) => toJsonSchema(name, describe, "input", options),
        output: (options) => toJsonSchema(name, describe, "output", options),
      },
    },
  };
}
