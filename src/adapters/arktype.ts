import { type as ark, type Out, type Type } from "arktype";
// "arktype/codecs". On Node it is a path that ArkType 2 has too, so that the check below is reached; see package.json.
import * as codecs from "#codecs-of-arktype-3";
import type { AnyInstance, SchemaInput } from "../index.js";
import { keywordsOf } from "./json-schema/arktype.js";
import { type Adaptable, jsonFormOf, oncePerRule, read } from "./shared/rule.js";
import { requireVersion } from "./shared/version.js";

requireVersion("arktype", "3.0", codecs.codec !== undefined);

/** The plain values that a type can be parsed from. Not `unknown`, which could not be joined with `null`. */
function plainInputs({ prototype }: Adaptable<AnyInstance>): Type {
  if (prototype instanceof String) return ark("string");
  if (prototype instanceof Number) return ark("number");
  if (prototype instanceof BigInt) return ark("string | bigint");
  if ([Array, Set, Map].some((base) => prototype instanceof base)) return ark("object");
  return ark("string | number | object");
}

const fieldFor = oncePerRule("toArkType", (type) => {
  // Every newtype is a constructor.
  const instance: Type = ark.instanceOf(type as unknown as new () => object);
  return codecs.codec(
    plainInputs(type)
      .or(instance)
      .configure({ jsonSchema: keywordsOf(type, "input") }, "self"),
    instance.configure({ jsonSchema: keywordsOf(type, "output") }, "self"),
    {
      decode(input, context) {
        const result = read(type, input);
        for (const { message, path = [], code } of result.issues ?? []) {
          // Beside ArkType's `code`, whose values have meanings of their own.
          Object.assign(context.error({ message, relativePath: path }), code && { params: { code } });
        }
        return result.success ? result.value : context.errors;
      },
      encode: jsonFormOf,
    },
  );
});

/**
 * A newtype as an ArkType 3 field. It takes a plain value or an instance, yields an instance, and encodes to the
 * JSON form.
 *
 * @example
 * const User = type({ email: toArkType(Email) });
 * User.assert({ email: "ada@example.com" }).email.domain;
 */
export function toArkType<T extends AnyInstance>(type: Adaptable<T>): Type<(input: SchemaInput<T> | T) => Out<T>> {
  // The codec lets only instances of `type` out.
  return fieldFor(type) as Type<(input: SchemaInput<T> | T) => Out<T>>;
}
