import type { AnyInstance, JsonSchema, NewTypeSchema, ParseResult } from "../index.js";

/** Any newtype class, as the adapters need it. */
export interface Adaptable<T extends AnyInstance> extends NewTypeSchema<unknown, unknown> {
  readonly prototype: T;
  readonly name: string;
  safeParse(input: unknown): ParseResult<unknown>;
  [Symbol.hasInstance](value: unknown): boolean;
}

/** The keywords that describe a newtype as a field of another schema. */
export function keywordsOf(type: Adaptable<AnyInstance>, side: "input" | "output"): JsonSchema {
  const { $schema, ...keywords } = type["~standard"].jsonSchema[side]({ target: "draft-2020-12" });
  return keywords;
}

/** An instance's JSON form, all the way down. */
export function jsonFormOf(instance: unknown): unknown {
  return JSON.parse(JSON.stringify(instance));
}

/**
 * Makes one field per class. Zod throws on two schemas with one `id`, and other libraries tell shared definitions
 * by identity.
 */
export function oncePerClass(
  name: string,
  make: (type: Adaptable<AnyInstance>) => unknown,
): (type: Adaptable<AnyInstance>) => unknown {
  const fields = new WeakMap<object, unknown>();
  return (type) => {
    if (typeof type !== "function" || Object(type)["~standard"]?.vendor !== "newtyped") {
      throw new TypeError(`${name}() takes a newtype class`);
    }
    if (!fields.has(type)) fields.set(type, make(type));
    return fields.get(type);
  };
}
