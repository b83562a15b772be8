import type { AliasesOf, OuterName } from "./aliases.js";
import type { AnyInstance } from "./instance.js";
import type { Primitive } from "./unwrapped.js";
import type { WrittenMark, WrittenValue } from "./written.js";

/**
 * What `jsonOf` returns: the JSON form at every depth.
 *
 * @example
 * type Body = JsonOf<{ at: Birthday; ids: Set<Id> }>; // { at: string; ids: string[] }
 */
export type JsonOf<T> = T extends bigint
  ? string
  : T extends Primitive
    ? T
    : T extends { toJSON(): infer Json }
      ? T extends AnyInstance
        ? T extends { readonly "~form": unknown }
          ? JsonOf<Json>
          : T extends { readonly "~keeps": true }
            ? JsonOfInstance<T, Json> & { [key: string]: unknown }
            : JsonOfInstance<T, Json>
        : JsonOfData<Json>
      : JsonOfData<T>;

/**
 * A typed array of floats.
 *
 * @example
 * const samples: FloatArray = new Float64Array(8);
 */
export interface FloatArray {
  readonly [Symbol.toStringTag]: `Float${number}Array`;
}

/**
 * Its JSON form, which has words for what JSON has no number for.
 *
 * @example
 * const json: JsonFloats = [1, "NaN"];
 */
export type JsonFloats = (number | "NaN" | "Infinity" | "-Infinity")[];

/** The value says more than `toJSON` does, such as a refinement's fields, unless the two are different things. */
type JsonOfInstance<T extends AnyInstance, Json> = T["~traits"]["kind"] extends "string" | "number" | "array" | "object"
  ? [keyof AliasesOf<T>] extends [never]
    ? [T["~traits"]["value"]] extends [Json]
      ? "fields" extends keyof T["~traits"]
        ? JsonRecord<T>
        : JsonOfData<WrittenValue<T["~traits"]>>
      : JsonOfData<Json>
    : AliasedJsonRecord<T>
  : T extends FloatArray
    ? JsonFloats
    : [WrittenMark<T["~traits"]>, Json] extends [[infer Written], unknown[]]
      ? JsonOfData<Written>
      : JsonOfData<Json>;

type JsonOfData<T> = T extends Primitive
  ? JsonOf<T>
  : T extends ReadonlyMap<infer Key, infer Item>
    ? [JsonItem<Key>, JsonItem<Item>][]
    : T extends ReadonlySet<infer Item>
      ? JsonItem<Item>[]
      : T extends readonly unknown[]
        ? T[number][] extends T
          ? JsonItem<T[number]>[]
          : { -readonly [Index in keyof T]: JsonItem<T[Index]> }
        : T extends object
          ? {
              -readonly [Key in keyof T as T[Key] extends (...args: never) => unknown ? never : Key]: JsonField<T, Key>;
            }
          : T;

/** In an array, JSON writes `null` for `undefined`. */
type JsonItem<T> = T extends undefined ? null : JsonOf<T>;

/** In an object, JSON leaves `undefined` out. */
type JsonField<T, Key extends keyof T> = JsonOf<
  Record<never, never> extends Pick<T, Key> ? Exclude<T[Key], undefined> : T[Key]
>;

/**
 * A record's JSON form. It has a name, so that a declaration file can write a recursive one.
 *
 * @example
 * jsonOf(category); // JsonRecord<Category>
 */
export type JsonRecord<T extends AnyInstance> = {
  -readonly [Key in keyof WrittenValue<T["~traits"]>]: JsonField<WrittenValue<T["~traits"]>, Key>;
};

/**
 * The same for a record with `aliases`.
 *
 * @example
 * jsonOf(webhook).paid_at; // string
 */
export type AliasedJsonRecord<T extends AnyInstance> = {
  -readonly [Key in keyof WrittenValue<T["~traits"]> as OuterName<Key, AliasesOf<T>>]: JsonField<
    WrittenValue<T["~traits"]>,
    Key
  >;
};
