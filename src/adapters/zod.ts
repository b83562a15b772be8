import * as z from "zod";
import type { AnyInstance, SchemaInput } from "../index.js";
import { type Adaptable, jsonFormOf, keywordsOf, oncePerClass } from "./shared.js";

// A codec between two `unknown`s, because `.transform` and `z.instanceof` have no JSON Schema.
const fieldFor = oncePerClass("toZod", (type) =>
  z.codec(
    z.unknown().meta(keywordsOf(type, "input")),
    z
      .unknown()
      .refine((value) => value instanceof type, { message: `must be an instance of ${type.name}`, abort: true })
      .meta(withoutId(keywordsOf(type, "output"))),
    {
      decode(input, context) {
        const result = type.safeParse(input);
        for (const { message, path = [], code } of result.issues ?? []) {
          context.issues.push({ code: "custom", message, path: [...path], input, ...(code && { params: { code } }) });
        }
        return result.value;
      },
      encode: jsonFormOf,
    },
  ),
);

/** Zod allows an `id` on one schema only. */
function withoutId({ id, ...keywords }: Record<string, unknown>): Record<string, unknown> {
  return keywords;
}

/**
 * A newtype as a Zod field. It takes a plain value or an instance, yields an instance, and encodes to the JSON form.
 *
 * @example
 * const User = z.object({ email: toZod(Email) });
 * User.parse({ email: "ada@example.com" }).email.domain;
 */
export function toZod<T extends AnyInstance>(type: Adaptable<T>): z.ZodType<T, SchemaInput<T> | T> {
  // The codec lets only instances of `type` out.
  return fieldFor(type) as z.ZodType<T, SchemaInput<T> | T>;
}
