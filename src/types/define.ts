// The class that a `NewType` call returns.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { ArrayChanges, ArrayStatics, ArrayType } from "./array.js";
import type { FrozenOf, FrozenUrl, ObjectType, TypedArrayType } from "./built-in.js";
import type { Overlay, OwnProperties } from "./class.js";
import type { AnyInstance, Boxed, Brand, Frozen, Instance, Interned, Traits } from "./instance.js";
import type { ParseResult } from "./issue.js";
import type { JsonSchema, JsonSchemaTarget } from "./json-schema.js";
import type { MapChanges, MapType, SetChanges, SetType } from "./keyed.js";
import type { ItemOf, Part, Refined, TraitsOf } from "./kinds.js";
import type { BigIntType, NumberType } from "./numeric.js";
import type { StringType } from "./string.js";

/**
 * Anything that can be a base.
 *
 * @example
 * const base: BaseClass = Date;
 */
export type BaseClass = { readonly prototype: object; readonly name: string };

/**
 * The name of a type that was given none. Such types are told from their parent, but not from each other.
 *
 * @example
 * NewType(String, { validate }); // its brand is Brand<1, Unnamed>
 */
export type Unnamed = "(unnamed)";

/**
 * A newtype as a Standard Schema and a Standard JSON Schema.
 *
 * @example
 * const schema: NewTypeSchema<string, Email> = Email.schema();
 */
export interface NewTypeSchema<Input, Output> {
  readonly "~standard": StandardSchemaV1.Props<Input, Output> & StandardJSONSchemaV1.Props<Input, Output>;
}

/** The JSON form of a base whose `new` does not take that. */
type JsonInput<Kind, T> = Kind extends "bigint" | "typed"
  ? T extends { toJSON(): infer Json }
    ? Json
    : never
  : Kind extends "class"
    ? unknown
    : never;

/**
 * What `parse` takes, as far as the compiler can tell.
 *
 * @example
 * type Sent = SchemaInput<Email>; // string
 */
export type SchemaInput<T extends AnyInstance> = T["~traits"]["input"] | JsonInput<T["~traits"]["kind"], T>;

/**
 * A newtype class.
 *
 * @example
 * function parseAll<T extends AnyInstance>(type: NewTypeClass<T, never>, rows: unknown[]): T[] {
 *   return rows.map((row) => type.parse(row));
 * }
 */
export interface NewTypeClass<I extends AnyInstance, Args extends unknown[]> extends NewTypeSchema<SchemaInput<I>, I> {
  new (...args: Args): I;
  readonly prototype: I;
  /** An instance from a base value, a JSON form or another newtype's value. Throws `ValidationError`. */
  // biome-ignore lint/suspicious/noConfusingVoidType: `void` is the `this` of a detached call
  parse<T extends I = I>(this: { readonly prototype: T } | void, input: unknown): T;
  /** As `parse`, but bad input gives issues and never throws. */
  // biome-ignore lint/suspicious/noConfusingVoidType: `void` is the `this` of a detached call
  safeParse<T extends I = I>(this: { readonly prototype: T } | void, input: unknown): ParseResult<T>;
  /** This class as a Standard Schema and a Standard JSON Schema whose output is exactly this class. */
  schema<T extends I>(this: { readonly prototype: T }): NewTypeSchema<SchemaInput<T>, T>;
  /** Describes the JSON form. The default target is `draft-2020-12`. */
  jsonSchema(options?: { readonly target?: JsonSchemaTarget }): JsonSchema;
}

/**
 * A class from `family`. One that adds nothing to its newtype is typed as that, because a declaration file would
 * write `any` for an anonymous class's own type.
 *
 * @example
 * class Seed extends Phrase(12) {}
 */
export type FamilyMember<C> = C extends NewTypeSchema<unknown, infer I extends AnyInstance> &
  (new (
    ...args: infer Args
  ) => infer Own)
  ? [I, keyof Own | keyof C] extends [Own, keyof I | keyof NewTypeClass<never, never>]
    ? NewTypeClass<I, Args>
    : C
  : C;

/** The base's members, for a type with these traits. */
type Members<Known, Excluded, IsFrozen> =
  Known extends Traits<infer Kind, infer Value, infer In>
    ? Kind extends "string"
      ? StringType<Excluded>
      : Kind extends "number"
        ? NumberType<Excluded>
        : Kind extends "bigint"
          ? BigIntType<Excluded>
          : Kind extends "class"
            ? Overlay<Value, Value, Excluded> & Value & (Value extends { toJSON: unknown } ? unknown : OwnProperties)
            : Changeable<Kind, Value, In, Excluded, IsFrozen>
    : never;

type Changeable<Kind, Value, In, Excluded, IsFrozen> = Kind extends "array"
  ? ArrayType<ItemOf<Value>, ItemOf<Value> | ItemOf<In>, Excluded> &
      (IsFrozen extends true ? readonly ItemOf<Value>[] : ArrayChanges<ItemOf<Value>, ItemOf<In>>)
  : Kind extends "set"
    ? SetType<ItemOf<Value>, ItemOf<Value> | ItemOf<In>, Excluded> &
        (IsFrozen extends true ? ReadonlySet<ItemOf<Value>> : SetChanges<ItemOf<Value>, ItemOf<In>>)
    : Kind extends "map"
      ? MapType<Part<Value, 0>, Part<Value, 1>, Part<Value, 0> | Part<In, 0>> &
          (IsFrozen extends true
            ? ReadonlyMap<Part<Value, 0>, Part<Value, 1>>
            : MapChanges<Part<Value, 0>, Part<Value, 1>, Part<In, 0>, Part<In, 1>>)
      : Kind extends "object"
        ? ObjectType<Value> & (IsFrozen extends true ? Readonly<Value> : Value)
        : Kind extends "typed"
          ? TypedArrayType<ItemOf<Value>, Value, Excluded> &
              (IsFrozen extends true
                ? FrozenOf<Value, `set${string}` | "fill" | "sort" | "reverse" | "copyWithin">
                : Value)
          : IsFrozen extends true
            ? Value extends { searchParams: unknown }
              ? FrozenUrl<Value>
              : FrozenOf<Value, `set${string}`>
            : Value;

/** What one level adds to an instance: its brand and its traits. A base's own `equals` stays as it is. */
type Level<Known extends Traits, Depth extends number, Name extends string> = Brand<Depth, Name> &
  (Known["value"] extends { equals: (other: never) => unknown } ? Omit<Instance<Known>, "equals"> : Instance<Known>) &
  (Known["kind"] extends "string" | "number" | "bigint"
    ? Boxed<Depth extends 0 ? Known["value"] : Known["value"] & Brand<Depth, Name>>
    : unknown);

/** The first level that an instance has no name for. */
type NextDepth<I, Count extends unknown[] = [0]> = I extends { readonly "~brand": infer Names }
  ? Count["length"] extends keyof Names
    ? NextDepth<I, [...Count, 0]>
    : Count["length"]
  : never;

/** The extra arguments: those that a rule declares, else the fallback. */
type Extras<Validate, Normalize, Fallback> = Declared<Validate, Declared<Normalize, Fallback>>;
type Declared<Extra, Otherwise> = Extra extends [] ? Otherwise : unknown[] extends Extra ? Otherwise : Extra;

type Statics<B, Known extends Traits> = Known["kind"] extends "class"
  ? Overlay<Omit<B, keyof NewTypeClass<never, never>>, Known["value"], never, true> &
      Omit<B, keyof NewTypeClass<never, never>>
  : Known["kind"] extends "array" | "typed"
    ? ArrayStatics<Known["kind"] extends "array" ? ItemOf<Known["input"]> : ItemOf<Known["value"]>>
    : unknown;

type Made<I, Input, Extra> = I extends AnyInstance
  ? Extra extends unknown[]
    ? NewTypeClass<I, [value: Input, ...extra: Extra]>
    : never
  : never;

/**
 * What `NewType(Base)` returns.
 *
 * @example
 * const Text: Root<StringConstructor> = NewType(String);
 */
export type Root<B> = B extends { readonly prototype: AnyInstance; readonly "~standard": unknown }
  ? B
  : Refined<TraitsOf<B>, undefined, undefined, undefined, undefined> extends infer Known extends Traits
    ? Made<Members<Known, never, false> & Level<Known, 0, "">, Known["input"], unknown[]> & Statics<B, Known>
    : never;

/** A refinement's overloads for what it excludes, which stand in front of its parent's. */
type PlainResults<I extends AnyInstance, Excluded> = [Excluded] extends [never]
  ? unknown
  : Pick<Members<I["~traits"], Excluded, false>, Excluded & keyof Members<I["~traits"], Excluded, false>>;

/**
 * What `NewType(Base, options)` returns.
 *
 * @example
 * class Email extends NewType(String, { name: "Email" }) {}
 */
export type Define<
  B,
  Name extends string,
  Excluded,
  Schema,
  Items,
  Keys,
  Shape,
  IsFrozen,
  Validate,
  Normalize,
  IsInterned = false,
> =
  Refined<TraitsOf<B>, Schema, Items, Keys, Shape> extends infer Known extends Traits
    ? B extends (abstract new (
        value: infer First,
        ...extra: infer Extra
      ) => infer Parent extends AnyInstance) & { readonly "~standard": unknown }
      ? Made<
          PlainResults<Parent, Excluded> &
            ([Items | Keys | Shape] extends [undefined] ? unknown : Members<Known, Excluded, IsFrozen>) &
            Parent &
            Level<Known, NextDepth<Parent>, Name> &
            (IsFrozen extends true ? Frozen : unknown) &
            (IsInterned extends true ? Interned : unknown),
          [Schema | Items | Keys | Shape] extends [undefined] ? First : Known["input"],
          Extras<Validate, Normalize, Extra>
        > &
          Omit<B, keyof NewTypeClass<never, never>>
      : Made<
          Members<Known, Excluded, IsFrozen> &
            Brand<0, ""> &
            Level<Known, 1, Name> &
            (IsInterned extends true ? Interned : unknown),
          Known["input"],
          // With no `validate` to say otherwise, a constructor may forward anything.
          Extras<Validate, Normalize, Validate extends [] ? [] : unknown[]>
        > &
          Statics<B, Known>
    : never;
