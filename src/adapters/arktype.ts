import { type as ark, type Out, type Type } from "arktype";
import { codec } from "arktype/codecs";
import type { AnyInstance, SchemaInput } from "../index.js";
import { type Adaptable, jsonFormOf, keywordsOf, oncePerClass } from "./shared.js";

/** The plain values that a type can be parsed from. Not `unknown`, which could not be joined with `null`. */
function plainInputs({ prototype }: Adaptable<AnyInstance>): Type {
  if (prototype instanceof String) return ark("string");
  if (prototype instanceof Number) return ark("number");
  if (prototype instanceof BigInt) return ark("string | bigint");
  if ([Array, Set, Map].some((base) => prototype instanceof base)) return ark("object");
  return ark("string | number | object");
}

const fieldFor = oncePerClass("toArkType", (type) => {
  // Every newtype is a constructor.
  const instance: Type = ark.instanceOf(type as unknown as new () => object);
  return codec(
    plainInputs(type)
      .or(instance)
      .configure({ jsonSchema: keywordsOf(type, "input") }, "self"),
    instance.configure({ jsonSchema: keywordsOf(type, "output") }, "self"),
    {
      decode(input, context) {
        const result = type.safeParse(input);
        for (const { message, path = [] } of result.issues ?? []) context.error({ message, relativePath: path });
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
