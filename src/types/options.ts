import type { TraitsOf, WithSchema } from "./base.js";
import type { EarlierForms } from "./earlier.js";
import type { CheckExtra, FieldChecks } from "./field-checks.js";
import type { Traits } from "./instance.js";
import type { ErrorMaker, Verdict } from "./issue.js";
import type { JsonFormOption } from "./json-form.js";
import type { JsonSchema } from "./json-schema.js";
import type { KindOf, KindOptions } from "./kinds.js";
import type { Mistake } from "./mistakes.js";
import type { BigIntType, NumberType } from "./numeric.js";
import type { EachOnTrust } from "./on-trust.js";
import type { OwnFields, RecordClass } from "./record.js";
import type { StringType } from "./string.js";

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

/** `true` if the base's instances have the mark, else the option. */
type Marked<B, Mark, Option> = Mark extends keyof B["prototype" & keyof B] ? true : Option;

/** `T` for a type that is `deep` and `frozen`, by its base or its options, and of which `IsRightKind` is true. */
type ForModel<B, IsFrozen, IsDeep, IsRightKind, T, Advice> = [
  IsRightKind,
  Marked<B, "~frozen", IsFrozen>,
  Marked<B, "~deep", IsDeep>,
] extends [true, true, true]
  ? T
  : Mistake<Advice>;

type IsList<Known extends Traits, Slots> = [Known["kind"], Slots | ("tuple" & keyof Known)] extends ["array", never]
  ? true
  : false;

type ForList<B, IsFrozen, IsDeep, Slots, T, Option extends string> = ForModel<
  B,
  IsFrozen,
  IsDeep,
  IsList<TraitsOf<B>, Slots>,
  T | undefined,
  `${Option} is for a list that cannot change, and not for a tuple; write list(rule, { ${Option} })`
>;

type ExtraOf<B> = B extends abstract new (value: never, ...extra: infer Rest) => unknown ? Rest : [];

type HasFields<B, F> = B extends RecordClass ? true : [F] extends [undefined] ? false : true;

type CheckedKeep<B, IsFrozen, IsDeep, F, Unknown> = [Unknown] extends ["keep"]
  ? ForModel<
      B,
      IsFrozen,
      IsDeep,
      HasFields<B, F>,
      unknown,
      "keep is for a record that cannot change; write record(fields, { unknownKeys: 'keep' })"
    >
  : unknown;

/** `T` for a type that can be given a `jsonForm`. */
type ForJsonForm<B, IsFrozen, IsDeep, T> = "~form" extends keyof B["prototype" & keyof B]
  ? Mistake<"a refinement cannot replace its parent's jsonForm; refine a type that has none">
  : TraitsOf<B>["kind"] extends "object" | "array" | "set" | "map"
    ? ForModel<
        B,
        IsFrozen,
        IsDeep,
        true,
        T,
        "jsonForm is for values and models, and this type can change in place; use record or list"
      >
    : T;

/** The kind that a rule sees. */
type Seen<B, Schema, Items, Keys, F, Slots extends readonly unknown[]> = KindOf<
  WithSchema<TraitsOf<B>, Schema>,
  Items,
  Keys,
  OwnFields<F>,
  KindOptions<never, false, false>,
  Slots
>;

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
  F,
  Frozen,
  ValidateExtra extends unknown[],
  NormalizeExtra extends unknown[],
  Intern,
  Deep,
  Aliases,
  Slots extends readonly unknown[],
  Form,
  Unknown,
  Earlier extends readonly unknown[],
> {
  /** Makes the type nominal, and names it in messages even after minifying. */
  readonly name?: Name;
  /** Returns the value to keep. */
  readonly normalize?: (
    value: NoInfer<Seen<B, undefined, Items, Keys, F, Slots>["unconverted"]>,
    ...extra: NormalizeExtra
  ) => NoInfer<Seen<B, undefined, Items, Keys, F, Slots>["unconverted"]>;
  /** The rule for array and set elements, and for the values of a map or a dictionary. For a tuple, an array of rules. */
  readonly items?: For<
    TraitsOf<B>,
    "array" | "set" | "map" | "object",
    Items | readonly [...Slots],
    "items is for Array, Set, Map and Object"
  >;
  /** The rule for the keys of a map or a dictionary. */
  readonly keys?: For<TraitsOf<B>, "map" | "object", Keys, "keys is for Map and Object">;
  /** The fewest items of a list. */
  readonly minItems?: ForList<B, Frozen, Deep, Slots, number, "minItems">;
  /** The most items of a list. It is checked before any item is converted. */
  readonly maxItems?: ForList<B, Frozen, Deep, Slots, number, "maxItems">;
  /** Refuses items of a list that are equal once converted. If their class overrides `equals`, it needs `maxItems`. */
  readonly uniqueItems?: ForList<B, Frozen, Deep, Slots, boolean, "uniqueItems">;
  /** A rule for each key. A refinement can narrow its parent's fields, and add more. */
  readonly fields?: For<TraitsOf<B>, "object", F, "fields is for Object">;
  /**
   * The fields' names in JSON: `"snake_case"`, `"SNAKE_CASE"`, `{ field: "outer" }`, or a convention with exceptions, as
   * in `["snake_case", { plusOne: "+1" }]`. `parse` takes either name.
   */
  readonly aliases?: For<TraitsOf<B>, "object", Aliases, "aliases is for Object">;
  /** What to do with a key of the input that is no field: `"refuse"` (the default), `"drop"`, or `"keep"` it for JSON. */
  readonly unknownKeys?: For<
    TraitsOf<B>,
    "object",
    Unknown & NoInfer<CheckedKeep<B, Frozen, Deep, F, Unknown>>,
    "unknownKeys is for Object"
  >;
  /** The instance fields of your class, which are no part of the value. With it, no source text is read for them. */
  readonly members?: For<
    TraitsOf<B>,
    "object" | "class",
    readonly string[],
    "members is for Object and for classes that are not built in"
  >;
  /** For a field's name, a rule that gets all fields. Its issues go under that field, even if others are refused. */
  readonly validateFields?: NoInfer<
    ForModel<
      B,
      Frozen,
      Deep,
      HasFields<B, F>,
      FieldChecks<
        Seen<B, undefined, Items, Keys, F, Slots>["traits"]["value"],
        Verdict,
        CheckExtra<ValidateExtra, NormalizeExtra, ExtraOf<B>>
      >,
      "validateFields is for a record that cannot change; write record(fields, { validateFields })"
    >
  >;
  /** The forms in which the record was once stored, each with a function that turns it into today's input. */
  readonly earlier?: ForModel<
    B,
    Frozen,
    Deep,
    HasFields<B, F>,
    EarlierForms<Earlier, Seen<B, undefined, Items, Keys, EachOnTrust<F>, Slots>["traits"]["input"]>,
    "earlier is for a record that cannot change; write record(fields, { earlier })"
  >;
  /** Any synchronous Standard Schema. Its output is kept. */
  readonly schema?: Schema;
  /** `true` or `undefined` accepts; `false`, a string, issues or a throw refuses. It must not change the value. */
  readonly validate?: (
    value: NoInfer<Seen<B, Schema, Items, Keys, F, Slots>["traits"]["value"]>,
    ...extra: ValidateExtra
  ) => Verdict;
  /** Base methods that return the plain base type, unchecked. */
  readonly exclude?: readonly Excluded[];
  /** Turns what `parse` was given into a base value, when it is not one already. */
  readonly decode?: (input: unknown) => unknown;
  /** The type's own form in JSON, such as epoch seconds for a Date. A refinement inherits it. */
  readonly jsonForm?: ForJsonForm<
    B,
    Frozen,
    Deep,
    JsonFormOption<
      Form,
      Seen<B, Schema, Items, Keys, F, Slots>["traits"]["value"],
      Seen<B, Schema, Items, Keys, EachOnTrust<F>, Slots>["traits"]["input"]
    >
  >;
  /** Returns the error to throw in place of a `ValidationError`. `safeParse` and the types that hold this get issues. */
  readonly error?: ErrorMaker;
  /** Keywords merged over the generated JSON Schema. */
  readonly jsonSchema?: JsonSchema;
  /** Makes every change a TypeError. */
  readonly frozen?: For<
    TraitsOf<B>,
    "array" | "set" | "map" | "object" | "date" | "url" | "typed",
    Frozen,
    "frozen is for containers, dates and URLs"
  >;
  /** Shares nothing that can change: newtypes inside are copied and owned, and plain data inside is read-only. */
  readonly deep?: For<TraitsOf<B>, "array" | "set" | "map" | "object", Deep, "deep is for Array, Set, Map and Object">;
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
