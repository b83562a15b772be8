import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { Type } from "../core/contract.js";

import { attempt } from "../core/parse.js";
import { Refusal } from "../core/refusal.js";
import { toJsonSchema } from "./json-schema.js";

type Standard = StandardSchemaV1 & StandardJSONSchemaV1;

const cache = new WeakMap<Type, Standard>();

export function toStandardSchema(type: Type): Standard {
  let schema = cache.get(type);
  if (!schema) {
    schema = {
      "~standard": {
        version: 1,
        vendor: "newtyped",
        validate(input) {
          const value = attempt(type, input);
          return value instanceof Refusal ? { issues: value.issues } : { value };
        },
        jsonSchema: {
          input: ({ target }) => toJsonSchema(type, target, "input"),
          output: ({ target }) => toJsonSchema(type, target, "output"),
        },
      },
    };
    cache.set(type, schema);
  }
  return schema;
}
