// For each kind of base: how it is recognised, what its value is under a set of options, and what `new` takes.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { AnyInstance, Traits } from "./instance.js";
import type { Unwrapped } from "./unwrapped.js";

/** The standard library writes `any` where a container has no type arguments. */
type Known<T> = 0 extends 1 & T ? unknown : T;

/** A class's instance. Some classes are typed as functions (Immutable.js), or hide their constructor (Luxon). */
export type InstanceOf<B> = B extends abstract new (
  ...args: never
) => infer I
  ? I
  : B extends (...args: never) => infer I
    ? I
    : B extends { readonly prototype: infer I }
      ? I
      : never;

/** A subclass of a built-in that adds anything counts as a class of its own. */
type Exactly<I, BuiltIn, Then> = keyof I extends keyof BuiltIn ? Then : Traits<"class", I, I>;

type TraitsOfInstance<I> = I extends AnyInstance
  ? I["~traits"]
  : I extends (infer Item)[]
    ? Exactly<I, unknown[], Traits<"array", Known<Item>[]>>
    : I extends Map<infer Key, infer Item>
      ? Exactly<I, Map<Key, Item>, Traits<"map", Map<Known<Key>, Known<Item>>>>
      : I extends Set<infer Item>
        ? Exactly<I, Set<Item>, Traits<"set", Set<Known<Item>>>>
        : I extends Date
          ? Exactly<I, Date, Traits<"date", Date, Date | number | string>>
          : I extends { readonly BYTES_PER_ELEMENT: number; readonly [index: number]: infer Item }
            ? Traits<"typed", I, (ArrayBufferView & ArrayLike<Item>) | readonly Item[]>
            : Traits<"class", I, I>;

/** The traits of a base, before any options. */
export type TraitsOf<B> = B extends { readonly prototype: AnyInstance; readonly "~standard": unknown }
  ? B["prototype"]["~traits"]
  : B extends StringConstructor
    ? Traits<"string", string, string>
    : B extends NumberConstructor
      ? Traits<"number", number, number>
      : B extends BigIntConstructor
        ? Traits<"bigint", bigint, bigint>
        : B extends ObjectConstructor
          ? Traits<"object", Record<string, unknown>>
          : // By shape, so that these types need neither the DOM's library nor Node's.
            B extends { canParse: unknown; readonly prototype: { searchParams: unknown } }
            ? Traits<"url", InstanceOf<B>, InstanceOf<B> | string>
            : TraitsOfInstance<InstanceOf<B>>;

/** What a rule for a part stores. */
export type Stored<Rule, Otherwise> = Rule extends { readonly prototype: infer I extends AnyInstance }
  ? I
  : Rule extends StandardSchemaV1<unknown, infer Output>
    ? Output
    : Otherwise;

/** What a rule for a part takes. */
export type Taken<Rule, Otherwise> = Rule extends { readonly prototype: infer I extends AnyInstance }
  ? I | I["~traits"]["input"]
  : Rule extends StandardSchemaV1<infer Input, unknown>
    ? Input
    : Otherwise;

/** A part in a transaction's draft. */
type Drafted<Rule, Otherwise> = Rule extends { readonly prototype: infer I extends AnyInstance }
  ? Unwrapped<I>
  : Stored<Rule, Otherwise>;

/** An object type in which the keys that take `undefined` are optional. */
type Loose<T> = { [Key in keyof T as undefined extends T[Key] ? never : Key]: T[Key] } & {
  [Key in keyof T as undefined extends T[Key] ? Key : never]?: T[Key];
} extends infer Both
  ? { [Key in keyof Both]: Both[Key] }
  : never;

type Narrowed<Wide, Narrow> = 0 extends 1 & Narrow ? Wide : [Narrow] extends [Wide] ? Narrow : Wide;

export type ItemOf<T> = T extends Iterable<infer Item> ? Item : unknown;
export type Part<T, At extends 0 | 1> =
  T extends Iterable<infer Pair extends readonly [unknown, unknown]> ? Pair[At] : unknown;

/** A container's traits from those of its parts. `In` and `Draft` are the parent's, where there is one. */
type WithParts<Kind, Value, In, Draft, Items, Keys, Shape> = Kind extends "array"
  ? Traits<
      Kind,
      Stored<Items, ItemOf<Value>>[],
      Iterable<Taken<Items, ItemOf<In>>> & object,
      Drafted<Items, ItemOf<Draft>>[]
    >
  : Kind extends "set"
    ? Traits<
        Kind,
        Set<Stored<Items, ItemOf<Value>>>,
        Iterable<Taken<Items, ItemOf<In>>> & object,
        Set<Drafted<Items, ItemOf<Draft>>>
      >
    : Kind extends "map"
      ? Traits<
          Kind,
          Map<Stored<Keys, Part<Value, 0>>, Stored<Items, Part<Value, 1>>>,
          Iterable<readonly [Taken<Keys, Part<In, 0>>, Taken<Items, Part<In, 1>>]>,
          Map<Drafted<Keys, Part<Draft, 0>>, Drafted<Items, Part<Draft, 1>>>
        >
      : Shape extends object
        ? Traits<
            Kind,
            Over<Value, Loose<{ -readonly [Key in keyof Shape]: Stored<Shape[Key], never> }>>,
            Over<In, Loose<{ -readonly [Key in keyof Shape]: Taken<Shape[Key], never> }>>,
            Over<Draft, Loose<{ -readonly [Key in keyof Shape]: Drafted<Shape[Key], never> }>>
          >
        : Traits<Kind, Value, In, Draft>;

/** A refinement's fields over its parent's. */
type Over<Older, Newer> = string extends keyof Older ? Newer : Omit<Older, keyof Newer> & Newer;

type Or<T, Otherwise> = unknown extends T ? Otherwise : T;

/** A base's traits under the options of one `NewType` call. */
export type Refined<From, Schema, Items, Keys, Shape> =
  From extends Traits<infer Kind, infer Value, infer In, infer Draft>
    ? Schema extends StandardSchemaV1<infer Input, infer Output>
      ? Kind extends "date" | "url" | "typed"
        ? Traits<Kind, Value, In, Value>
        : WithParts<
            Kind,
            Narrowed<Value, Output>,
            Narrowed<Or<In, Value>, Input>,
            Narrowed<Or<Draft, Value>, Output>,
            Items,
            Keys,
            Shape
          >
      : WithParts<Kind, Value, Or<In, Value>, Or<Draft, Value>, Items, Keys, Shape>
    : never;
