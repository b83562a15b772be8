// The rules that `items`, `keys`, `fields` and the shapes take, and what each stores and takes.
//
// A recursive class is mentioned by a rule before the compiler knows its members. So nothing here looks into a class
// or a `lazy` until it must: each answer is a property of an interface, which is worked out when it is first read.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { CodecMark } from "./codecs.js";
import type { FieldInput } from "./field-input.js";
import type { AnyInstance, Brand, Instance, Traits } from "./instance.js";
import type { ForeignSchema, SchemaInput } from "./standard.js";
import type { Opened } from "./unwrapped.js";
import type { WrittenMark } from "./written.js";

/**
 * A newtype, a shape or any other Standard Schema, whatever its input and output.
 *
 * @example
 * const schema: AnySchema = z.string();
 */
export interface AnySchema {
  readonly "~standard": { readonly version: 1; readonly validate: (value: unknown) => void };
  /** For the compiler only: turns down what `checkAsync` returns. */
  readonly "~async"?: "checkAsync is for the boundary, and is no rule; put it around the whole";
}

/** Asks for the call signature first, so that a class is turned down before its instances are looked at. */
type BooleanRule = (() => boolean) & BooleanConstructor;

type ValueOf<T> = T[keyof T];

type Literal = string | number | boolean;

/**
 * The class `URL`, told by its shape, so that these types need neither the DOM's library nor Node's.
 *
 * @example
 * const rule: UrlClass<URL> = URL;
 */
export interface UrlClass<out Url = { readonly searchParams: unknown }> {
  readonly canParse: unknown;
  readonly prototype: Url;
}

/**
 * The classes that, as a rule, stand for their newtype.
 *
 * @example
 * const rule: BuiltInRule = Date;
 */
export type BuiltInRule = DateConstructor | UrlClass;

/**
 * An instance of `NewType(Date)`.
 *
 * @example
 * const at: DateInstance = optional(Date, 0).parse(input);
 */
export type DateInstance = Date & Brand<0, ""> & Instance<Traits<"date", Date, Date | number | string, Date>>;

/**
 * An instance of `NewType(URL)`.
 *
 * @example
 * const home: UrlInstance<URL> = optional(URL, "https://example.com").parse(input);
 */
export type UrlInstance<Url> = Url & Brand<0, ""> & Instance<Traits<"url", Url, Url | string, Url>>;

/**
 * What `Date` or `URL` stores as a rule.
 *
 * @example
 * type Stored = BuiltInInstance<DateConstructor>; // DateInstance
 */
export type BuiltInInstance<R> = R extends UrlClass<infer Url> ? UrlInstance<Url> : DateInstance;

/**
 * A newtype, a shape, a synchronous Standard Schema, a literal, or `String`, `Number`, `Boolean`, `BigInt`, `Date` or
 * `URL`.
 *
 * @example
 * function listOf<const Items extends Rule>(items: Items) {
 *   return NewType(Array, { items });
 * }
 */
export type Rule =
  AnySchema | Literal | StringConstructor | NumberConstructor | BooleanRule | BigIntConstructor | BuiltInRule;

/**
 * A rule for each key of an object.
 *
 * @example
 * const stamps = { created: When, note: optional(String) } satisfies Fields;
 */
export type Fields = { readonly [key: string]: Rule };

/**
 * The types of the values that pass through a rule.
 *
 * @example
 * type Count = RuleTypes<number>;
 */
export interface RuleTypes<out Stored = unknown, out Taken = Stored, out Drafted = Stored, out Sent = Taken> {
  /** What it gives. */
  readonly stored: Stored;
  /** What `new` and the methods take for it. */
  readonly taken: Taken;
  /** What a transaction's draft holds for it. */
  readonly drafted: Drafted;
  /** Its input as a Standard Schema. */
  readonly sent: Sent;
}

/**
 * What a collection's methods take for an item or a key.
 *
 * @example
 * type Recipient = Accepted<TypesOf<typeof Email>>; // Email | string
 */
export type Accepted<Types extends RuleTypes> = Types["stored"] | Types["taken"];

/**
 * The types of a newtype as a rule.
 *
 * @example
 * type Taken = InstanceTypes<Email>["taken"]; // Email | string
 */
export interface InstanceTypes<out I> {
  readonly stored: I;
  readonly taken: I | FieldInput<I>;
  /** Through `infer`, which lets the compiler accept `out`. */
  readonly drafted: I extends { readonly "~traits": { readonly model: true; readonly draft: infer Draft } }
    ? Draft
    : I extends infer T
      ? Opened<T, "draft">
      : never;
  readonly sent: I extends AnyInstance ? SchemaInput<I> : I;
}

/**
 * The types of a shape as a rule.
 *
 * @example
 * type Stored = ShapeTypes<Optional<typeof Email>>["stored"]; // Email | undefined
 */
export interface ShapeTypes<out S> {
  readonly stored: S extends { readonly "~types": { readonly stored: infer T } } ? T : never;
  readonly taken: S extends { readonly "~types": { readonly taken: infer T } } ? T : never;
  readonly drafted: S extends { readonly "~types": { readonly drafted: infer T } } ? T : never;
  readonly sent: S extends { readonly "~types": { readonly sent: infer T } } ? T : never;
  readonly written?: S extends { readonly "~types": infer Types } ? WrittenMark<Types> : never;
}

/**
 * A newtype class, told by its statics.
 *
 * @example
 * type I = typeof Email extends ClassOf<infer I> ? I : never; // Email
 */
export interface ClassOf<out I> {
  readonly prototype: I;
  readonly "~standard": unknown;
  readonly safeParse: unknown;
  readonly schema: unknown;
}

/**
 * The types of any rule.
 *
 * @example
 * type Stored = TypesOf<NumberConstructor>["stored"]; // number
 */
export type TypesOf<R> = R extends Literal
  ? RuleTypes<R>
  : R extends { readonly "~types": unknown }
    ? ShapeTypes<R>
    : R extends ClassOf<infer I>
      ? InstanceTypes<I>
      : R extends { readonly "~gives"?: [infer T] }
        ? RuleTypes<T, unknown>
        : R extends StandardSchemaV1<infer Input, infer Output>
          ? RuleTypes<Output, Input> & CodecMark<R, Input, Output>
          : R extends StringConstructor
            ? RuleTypes<string>
            : R extends NumberConstructor
              ? RuleTypes<number>
              : R extends BigIntConstructor
                ? RuleTypes<bigint, bigint, bigint, bigint | string>
                : R extends BooleanConstructor
                  ? RuleTypes<boolean>
                  : R extends BuiltInRule
                    ? InstanceTypes<BuiltInInstance<R>>
                    : RuleTypes<never>;

/**
 * For each rule of a record or a tuple, the mark of what is written.
 *
 * @example
 * type Marks = MarksOf<{ at: Plain<typeof Epoch>; id: NumberConstructor }>; // { at: [Epoch]; id: unknown }
 */
export type MarksOf<Rules> = { readonly [Key in keyof Rules]: MarkOf<Rules[Key]> };

/** An instance writes itself, so the types of a class need not be worked out. */
type MarkOf<R> = R extends { readonly "~fields": unknown } ? unknown : WrittenMark<TypesOf<R>>;

/**
 * `true` if a field with this rule may be missing from the input or the output, else `never`.
 *
 * @example
 * type Yes = MayBeMissing<Optional<typeof Email>, "input">; // true
 */
export type MayBeMissing<R, Side extends "input" | "output"> = R extends Literal
  ? never
  : R extends { readonly "~missing": infer Missing }
    ? Missing[Side & keyof Missing]
    : R extends { readonly "~fields": unknown }
      ? never
      : R extends { readonly "~gives"?: unknown }
        ? never
        : undefined extends TypesOf<R>[Side extends "input" ? "taken" : "stored"]
          ? true
          : never;

/**
 * What a shape or a collection newtype says of its rules.
 *
 * @example
 * const rule: MayHoldLazy<false> = optional(Email);
 */
export interface MayHoldLazy<out Lazy> {
  /** For the compiler only. */
  readonly "~lazy": Lazy;
}

/**
 * A `lazy`, or a shape or a collection newtype around one.
 *
 * @example
 * const rule: HoldsLazy = lazy(() => Category);
 */
export type HoldsLazy = MayHoldLazy<true>;

/**
 * Whether any of these rules holds a `lazy`.
 *
 * @example
 * type No = IsLazy<typeof Email>; // false
 */
export type IsLazy<R> = [Extract<R, HoldsLazy>] extends [never] ? false : true;

/**
 * What a shape or a collection model says of the rules at any depth inside it.
 *
 * @example
 * const rule: MayReachLazy<typeof Email> = list(Email);
 */
export interface MayReachLazy<out R> {
  /** For the compiler only. */
  readonly "~reachesLazy"?: ReachesLazy<R>;
}

/**
 * `true` if there is a `lazy` anywhere inside these rules, in the fields of a record too. Else `never`.
 *
 * @example
 * type Yes = ReachesLazy<typeof Category>; // true
 */
export type ReachesLazy<R> = R extends HoldsLazy
  ? true
  : R extends { readonly "~fields": object }
    ? // Inferring the fields would make the compiler compare them, and so call the function of a `lazy`.
      R extends infer C
      ? ReachesLazy<ValueOf<C["~fields" & keyof C]>>
      : never
    : R extends { readonly "~reachesLazy"?: infer Answer }
      ? Answer
      : never;

/**
 * A rule as a record's type remembers it.
 *
 * @example
 * type Age = Portable<z.ZodNumber>; // ForeignSchema<number, number>
 */
export type Portable<R> = R extends Literal | { readonly "~types": unknown } | { readonly "~fields": unknown }
  ? R
  : R extends { readonly "~gives"?: unknown }
    ? R
    : R extends StandardSchemaV1<infer Input, infer Output>
      ? ForeignSchema<Input, Output> & CodecMark<R, Input, Output>
      : R extends UrlClass<infer Url>
        ? UrlClass<Url>
        : R;
