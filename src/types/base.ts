// How each kind of base is recognised, and what a `schema` makes of its value.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { CodecMark } from "./codecs.js";
import type { AnyInstance, Traits } from "./instance.js";
import type { Wrapped } from "./shapes.js";

/** The standard library writes `any` where a container has no type arguments. */
type Known<T> = 0 extends 1 & T ? unknown : T;

/** A class's instance. Some classes are typed as functions (Immutable.js), or hide their constructor (Luxon). */
type InstanceOf<B> = B extends abstract new (
  ...args: never
) => infer I
  ? I
  : B extends (...args: never) => infer I
    ? I
    : B extends { readonly prototype: infer I }
      ? I
      : never;

type Simple<Kind, Value, Input = Value> = Traits<Kind, Value, Input, Value>;

/** A subclass of a built-in that adds anything counts as a class of its own. */
type Exactly<I, BuiltIn, Then> = keyof I extends keyof BuiltIn ? Then : Simple<"class", I>;

type TraitsOfInstance<I> = I extends AnyInstance
  ? I["~traits"]
  : I extends (infer Item)[]
    ? Exactly<I, unknown[], Simple<"array", Known<Item>[]>>
    : I extends Map<infer Key, infer Item>
      ? Exactly<I, Map<Key, Item>, Simple<"map", Map<Known<Key>, Known<Item>>>>
      : I extends Set<infer Item>
        ? Exactly<I, Set<Item>, Simple<"set", Set<Known<Item>>>>
        : I extends Date
          ? Exactly<I, Date, Simple<"date", Date, Date | number | string>>
          : I extends { readonly BYTES_PER_ELEMENT: number; readonly [index: number]: infer Item }
            ? Simple<"typed", I, (ArrayBufferView & ArrayLike<Item>) | readonly Item[]>
            : Simple<"class", I>;

/**
 * The traits of a base, before any options.
 *
 * @example
 * type Kind = TraitsOf<DateConstructor>["kind"]; // "date"
 */
export type TraitsOf<B> = B extends { readonly prototype: AnyInstance; readonly "~standard": unknown }
  ? B["prototype"]["~traits"]
  : B extends StringConstructor
    ? Traits<"string", string, string, string>
    : B extends NumberConstructor
      ? Traits<"number", number, number, number>
      : B extends BigIntConstructor
        ? Traits<"bigint", bigint, bigint, bigint>
        : B extends ObjectConstructor
          ? Simple<"object", Record<string, unknown>>
          : // By shape, so that these types need neither the DOM's library nor Node's.
            B extends { canParse: unknown; readonly prototype: { searchParams: unknown } }
            ? Simple<"url", InstanceOf<B>, InstanceOf<B> | string>
            : TraitsOfInstance<InstanceOf<B>>;

/** The schema's type, if it says more than the base's. An interface says more than "any key", yet is no subtype. */
type Narrowed<Wide, Narrow> = 0 extends 1 & Narrow
  ? Wide
  : [Narrow] extends [Wide]
    ? Narrow
    : [Record<string, unknown>, Wide, Narrow] extends [Wide, Record<string, unknown>, object]
      ? Narrow
      : Wide;

/** A schema's output, but not the brand of a named `string` or `number`: beside the type's own, it would fit any brand. */
type Narrowing<Schema, Output> = Wrapped<Schema> extends { readonly "~constrained": true } ? unknown : Output;

/**
 * A base's traits under the `schema` option.
 *
 * @example
 * type Value = WithSchema<TraitsOf<StringConstructor>, z.ZodLiteral<"a">>["value"]; // "a"
 */
export type WithSchema<From extends Traits, Schema> = Schema extends undefined
  ? From
  : From extends { readonly kind: "date" | "url" | "typed" } | { readonly model: true }
    ? From
    : Schema extends StandardSchemaV1<infer Input, infer Output>
      ? Traits<
          From["kind"],
          Narrowed<From["value"], Narrowing<Schema, Output>>,
          Narrowed<From["input"], Input>,
          Narrowed<From["draft"], Narrowing<Schema, Output>>
        > &
          (From["kind"] extends "object" ? CodecMark<Schema, Input, Output> : unknown)
      : From;
