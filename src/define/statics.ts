// The statics of every newtype.

import type { Class, Type } from "../core/contract.js";
import { readerOf } from "../core/parse.js";
import { typeOfClass } from "../core/registry.js";
import { describeType, type SchemaOptions, toJsonSchema } from "../schema/json-schema.js";
import { type Standard, toStandardSchema } from "../schema/standard-schema.js";

const schemas = new WeakMap<Type, Standard>();

function schemaOf(target: Class): Standard {
  const type = typeOfClass(target);
  const schema =
    schemas.get(type) ?? toStandardSchema(type.name, readerOf(type), (request) => describeType(type, request));
  schemas.set(type, schema);
  return schema;
}

/** `parse` and `safeParse` are getters, so that they work detached. */
export const statics: ThisType<Class> = {
  get parse(): unknown {
    return typeOfClass(this).parse;
  },
  get safeParse(): unknown {
    return typeOfClass(this).safeParse;
  },
  get "~standard"(): unknown {
    return schemaOf(this)["~standard"];
  },
  schema(): unknown {
    return schemaOf(this);
  },
  jsonSchema(options?: SchemaOptions): unknown {
    const type = typeOfClass(this);
    return toJsonSchema(type.name, (request) => describeType(type, request), "output", options);
  },
};
