// The statics of every newtype.

import type { Class, Type } from "../kernel/contract.js";
import { readerOf } from "../kernel/parse.js";
import { typeOfClass } from "../kernel/registry.js";
import { describeType } from "../schema/json-schema.js";
import { jsonSchemaMethod, type SchemaOptions, type Standard, toStandardSchema } from "../schema/standard-schema.js";

const schemas = new WeakMap<Type, Standard>();

function schemaOf(target: Class): Standard {
  const type = typeOfClass(target);
  const schema =
    schemas.get(type) ?? toStandardSchema(type.name, readerOf(type), (request) => describeType(type, request, true));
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
    return jsonSchemaMethod(typeOfClass(this).name, schemaOf(this)["~standard"].jsonSchema)(options);
  },
};
