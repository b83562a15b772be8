import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Traits } from "./instance.js";
import type { Verdict } from "./issue.js";
import type { JsonSchema } from "./json-schema.js";
import type { ItemOf, Part, Refined, TraitsOf } from "./kinds.js";
import type { BigIntType, NumberType } from "./numeric.js";
import type { StringType } from "./string.js";

/** A newtype, or any synchronous Standard Schema. */
export type Rule = StandardSchemaV1;

/** A rule for each key of an object. */
export type Fields = { readonly [key: string]: Rule };

type MethodNames<T> = keyof { [Key in keyof T as T[Key] extends (...args: never) => unknown ? Key : never]: Key };

/** The names of a base's methods. */
export type MethodOf<B> =
  TraitsOf<B> extends Traits<infer Kind, infer Value>
    ? Kind extends "string"
      ? Exclude<keyof StringType, number | "length">
      : Kind extends "number"
        ? keyof NumberType
        : Kind extends "bigint"
          ? keyof BigIntType
          : MethodNames<Value>
    : never;

/** `T` for the kinds of base that take an option; for the others, a type that reads as advice. */
type For<Known extends Traits, Kinds, T, Advice> = Known["kind"] extends Kinds ? T : { readonly error: Advice };

/** What `normalize` sees: the plain base value, whose parts have not been converted yet. */
type Unconverted<Known extends Traits, Base extends Traits> = Known["kind"] extends "array"
  ? ItemOf<Known["input"]>[]
  : Known["kind"] extends "set"
    ? Set<ItemOf<Known["input"]>>
    : Known["kind"] extends "map"
      ? Map<Part<Known["input"], 0>, Part<Known["input"], 1>>
      : Known["kind"] extends "object"
        ? Known["input"]
        : Known["kind"] extends "string"
          ? string
          : Known["kind"] extends "number"
            ? number
            : Base["value"];

/**
 * The options of `NewType`. They apply in this order: `normalize`, the parts, `schema`, `validate`.
 *
 * @example
 * NewType(Array, { name: "Recipients", items: Email, validate: (list) => list.length > 0 });
 */
export interface Options<
  B,
  Name,
  Excluded,
  Schema,
  Items,
  Keys,
  Shape,
  Frozen,
  ValidateExtra extends unknown[],
  NormalizeExtra extends unknown[],
  Intern,
> {
  /** Makes the type nominal, and names it in messages even after minifying. */
  readonly name?: Name;
  /** Returns the value to keep. */
  readonly normalize?: (
    value: NoInfer<Unconverted<Refined<TraitsOf<B>, undefined, Items, Keys, Shape>, TraitsOf<B>>>,
    ...extra: NormalizeExtra
  ) => NoInfer<Unconverted<Refined<TraitsOf<B>, undefined, Items, Keys, Shape>, TraitsOf<B>>>;
  /** The rule for array and set elements, and for map values. */
  readonly items?: For<TraitsOf<B>, "array" | "set" | "map", Items, "items is for Array, Set and Map">;
  /** The rule for map keys. */
  readonly keys?: For<TraitsOf<B>, "map", Keys, "keys is for Map">;
  /** A rule for each key. Other keys are refused. */
  readonly fields?: For<TraitsOf<B>, "object", Shape, "fields is for Object">;
  /** Any synchronous Standard Schema. Its output is kept. */
  readonly schema?: Schema;
  /** `true` or `undefined` accepts; `false`, a string, an issue or a throw refuses. It must not change the value. */
  readonly validate?: (
    value: NoInfer<Refined<TraitsOf<B>, Schema, Items, Keys, Shape>["value"]>,
    ...extra: ValidateExtra
  ) => Verdict;
  /** Base methods that return the plain base type, unchecked. */
  readonly exclude?: readonly Excluded[];
  /** Turns what `parse` was given into a base value, when it is not one already. */
  readonly decode?: (input: unknown) => unknown;
  /** Keywords merged over the generated JSON Schema. */
  readonly jsonSchema?: JsonSchema;
  /** Makes every change a TypeError. */
  readonly frozen?: For<
    TraitsOf<B>,
    "array" | "set" | "map" | "object" | "date" | "url" | "typed",
    Frozen,
    "frozen is for containers, dates and URLs"
  >;
  /** Keeps one object per value, so that `===` works. Values come from `parse`, not from `new`. */
  readonly intern?: For<TraitsOf<B>, "string" | "number" | "bigint", Intern, "intern is for String, Number and BigInt">;
  /** Clones a base value whose state is not in its own properties. */
  readonly copy?: For<
    TraitsOf<B>,
    "class",
    (value: NoInfer<TraitsOf<B>["value"]>) => NoInfer<TraitsOf<B>["value"]>,
    "copy is for classes that are not built in"
  >;
  /** The only methods that can change the value. `[]` declares the base immutable. */
  readonly mutators?: For<
    TraitsOf<B>,
    "class",
    readonly NoInfer<MethodOf<B>>[],
    "mutators is for classes that are not built in"
  >;
}
