// What is inside an instance of a type with `deep: true`.

import type { FrozenOf } from "./built-in.js";
import type { AnyInstance, Changes, Deep, Frozen, Traits } from "./instance.js";
import type { RuleTypes } from "./rule.js";
import type { IsData, Primitive } from "./unwrapped.js";
import type { WrittenMark } from "./written.js";

/**
 * A value inside a deep type. Plain data is read-only, and so are newtypes if the type is frozen too.
 *
 * @example
 * type Tags = Inside<{ tags: string[] }, false>; // { readonly tags: readonly string[] }
 */
export type Inside<T, IsFrozen> = T extends Primitive
  ? T
  : T extends AnyInstance
    ? IsFrozen extends true
      ? FrozenPart<T>
      : T
    : T extends Date
      ? FrozenOf<Date, `set${string}`>
      : T extends ReadonlyMap<infer Key, infer Item>
        ? ReadonlyMap<Inside<Key, IsFrozen>, Inside<Item, IsFrozen>>
        : T extends ReadonlySet<infer Item>
          ? ReadonlySet<Inside<Item, IsFrozen>>
          : T extends readonly unknown[]
            ? T[number][] extends T
              ? readonly Inside<T[number], IsFrozen>[]
              : ReadonlyData<T, IsFrozen>
            : T extends object
              ? IsData<T> extends true
                ? ReadonlyData<T, IsFrozen>
                : T
              : T;

/**
 * A plain object or a tuple inside a deep type.
 *
 * @example
 * type Point = ReadonlyData<{ x: number }, false>; // { readonly x: number }
 */
export type ReadonlyData<T, IsFrozen> = { readonly [Key in keyof T]: Inside<T[Key], IsFrozen> };

/**
 * The fields of a deep record that is not frozen: each can be replaced whole.
 *
 * @example
 * settings.tags = [...settings.tags, "new"];
 */
export type DeepFields<T> = { [Key in keyof T]: Inside<T[Key], false> };

/** A part must still pass for its class. A mapped type has no private members, so such a class only gets the mark. */
type FrozenPart<T extends AnyInstance> = T["~traits"]["kind"] extends "string" | "number" | "bigint" | "class"
  ? T
  : T extends Deep & Frozen
    ? T
    : Pick<T, keyof T> extends T
      ? ReadonlyPart<T> & Frozen
      : T & Frozen;

type Changing<Kind> = Kind extends "date"
  ? `set${string}`
  : Kind extends "typed"
    ? "set" | "fill" | "sort" | "reverse" | "copyWithin"
    : never;

/**
 * A newtype inside a type that is deep and frozen.
 *
 * @example
 * order.address; // ReadonlyPart<Address> & Frozen
 */
export type ReadonlyPart<T extends AnyInstance> = {
  readonly [Key in keyof T]: Key extends Changing<T["~traits"]["kind"]> ? FrozenOf<T, Key>[Key] : FrozenIfPart<T[Key]>;
};
type FrozenIfPart<T> = T extends AnyInstance ? FrozenPart<T> : T;

/**
 * The types of a deep collection's items.
 *
 * @example
 * type Row = DeepTypes<RuleTypes<number[]>, false>["stored"]; // readonly number[]
 */
export interface DeepTypes<Types extends RuleTypes, IsFrozen> {
  readonly stored: Inside<Types["stored"], IsFrozen>;
  readonly taken: Inside<Types["taken"], false>;
  readonly drafted: Types["drafted"];
  readonly sent: Types["sent"];
  readonly written?: WrittenMark<Types>;
}

/**
 * The traits of a deep type. Its `Input` is read-only, so that it takes what it hands out.
 *
 * @example
 * new Settings({ tags: settings.tags });
 */
export interface DeepTraits<Known extends Traits, Input> {
  readonly kind: Known["kind"];
  readonly value: Known["value"];
  readonly input: Input;
  readonly draft: Known["draft"];
  readonly changes: Known["kind"] extends "object" ? Changes<Input> : never;
  readonly written?: WrittenMark<Known>;
  readonly writtenParts?: "writtenParts" extends keyof Known ? Known["writtenParts"] : unknown;
}
