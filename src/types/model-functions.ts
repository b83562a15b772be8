// The signatures of `record`, `list`, `tuple` and `dictionary`. Each has one, because the compiler buries a mistake in a
// call of an overloaded function under "No overload matches this call".

import type { AliasesOption } from "./aliases.js";
import type { ArrayOf } from "./collection.js";
import type { Declared } from "./define.js";
import type { EarlierForms, EarlierRules } from "./earlier.js";
import type { CheckExtra, FieldChecks } from "./field-checks.js";
import type { Unnamed } from "./instance.js";
import type { ErrorMaker, Verdict } from "./issue.js";
import type { JsonFormOption, WithJsonForm } from "./json-form.js";
import type { JsonSchema } from "./json-schema.js";
import type { UnknownKeysOption, WithUnknownKeys } from "./kept-keys.js";
import type { CheckedAliases, CheckedFields, ItemAdvice, JsonFormAdvice, Mistake, NeedsRule } from "./mistakes.js";
import type { ModelItems } from "./model-rules.js";
import type {
  DictionaryModel,
  DictionaryModelTraits,
  ListModel,
  ListModelTraits,
  ModelFields,
  ModelInput,
  RecordModel,
  RecordModelTraits,
  TupleModel,
  TupleModelTraits,
} from "./models.js";
import type { EachOnTrust, OnTrust } from "./on-trust.js";
import type { MethodOf } from "./options.js";
import type { OwnFields } from "./record.js";
import type { AnySchema, Portable } from "./rule.js";

/**
 * The options of every model. They apply in this order: `normalize`, the parts, `schema`, `validate`.
 *
 * @example
 * list(Guest, { name: "Guests", validate: (all) => all.length > 0 || "needs a guest" });
 */
export interface ModelOptions<
  Seen extends { readonly input: unknown; readonly value: unknown },
  Name,
  ValidateExtra extends unknown[],
  NormalizeExtra extends unknown[],
> {
  /** Makes the type nominal, and names it in messages even after minifying. */
  readonly name?: Name;
  /** Returns the value to keep. Its parts have not been converted yet. */
  readonly normalize?: (value: NoInfer<Seen["input"]>, ...extra: NormalizeExtra) => NoInfer<Seen["input"]>;
  /** Any synchronous Standard Schema. Its output is kept. */
  readonly schema?: AnySchema | undefined;
  /** `true` or `undefined` accepts; `false`, a string, issues or a throw refuses. It must not change the value. */
  readonly validate?: (value: NoInfer<Seen["value"]>, ...extra: ValidateExtra) => Verdict;
  /** Turns what `parse` was given into a base value, when it is not one already. */
  readonly decode?: (input: unknown) => unknown;
  /** Returns the error to throw in place of a `ValidationError`. `safeParse` and the types that hold this get issues. */
  readonly error?: ErrorMaker;
  /** Keywords merged over the generated JSON Schema. */
  readonly jsonSchema?: JsonSchema;
  /** No option: a model never changes. */
  readonly frozen?: Mistake<"frozen is no option, as a model never changes; leave it out, or use NewType">;
  /** No option: a model shares nothing that can change. */
  readonly deep?: Mistake<"deep is no option, as a model never changes; leave it out, or use NewType">;
}

/**
 * The options of `record`.
 *
 * @example
 * record({ paidAt: Date }, { name: "Webhook", aliases: "snake_case", unknownKeys: "drop" });
 */
export interface RecordOptions<
  F,
  Name,
  Aliases,
  ValidateExtra extends unknown[],
  NormalizeExtra extends unknown[],
  Form = never,
  Unknown = "drop" | "refuse",
  Earlier extends readonly unknown[] = [],
> extends ModelOptions<RecordModelTraits<F>, Name, ValidateExtra, NormalizeExtra> {
  /** The type's own form in JSON, such as text. A refinement inherits it. */
  readonly jsonForm?: JsonFormOption<Form, RecordModelTraits<F>["value"], RecordModelTraits<EachOnTrust<F>>["input"]>;
  /**
   * The fields' names in JSON: `"snake_case"`, `"SNAKE_CASE"`, `{ field: "outer" }`, or a convention with exceptions, as
   * in `["snake_case", { plusOne: "+1" }]`. `parse` takes either name.
   */
  readonly aliases?: Aliases & NoInfer<CheckedAliases<Aliases, F>>;
  /** For a field's name, a rule that gets all fields. Its issues go under that field, even if others are refused. */
  readonly validateFields?: NoInfer<FieldChecks<ModelFields<F>, Verdict, CheckExtra<ValidateExtra, NormalizeExtra>>>;
  /** What to do with a key of the input that is no field: `"refuse"` (the default), `"drop"`, or `"keep"` it for JSON. */
  readonly unknownKeys?: Unknown;
  /** The forms in which the record was once stored, each with a function that turns it into today's input. */
  readonly earlier?: EarlierForms<Earlier, ModelInput<EachOnTrust<F>>>;
  /** The instance fields of your class, which are no part of the value. With it, no source text is read for them. */
  readonly members?: readonly string[];
}

/**
 * The options of `list`.
 *
 * @example
 * list(Guest, { exclude: ["filter"] });
 */
export interface ListOptions<
  R,
  Name,
  Excluded,
  ValidateExtra extends unknown[],
  NormalizeExtra extends unknown[],
  Form = never,
> extends ModelOptions<
    { readonly input: ArrayOf<ModelItems<R>, "taken">; readonly value: ListModelTraits<R>["value"] },
    Name,
    ValidateExtra,
    NormalizeExtra
  > {
  /** The type's own form in JSON, such as text. A refinement inherits it. */
  readonly jsonForm?: JsonFormOption<Form, ListModelTraits<R>["value"], ListModelTraits<OnTrust<R>>["input"]>;
  /** The fewest items. */
  readonly minItems?: number | undefined;
  /** The most items. It is checked before any item is converted. */
  readonly maxItems?: number | undefined;
  /** Refuses items that are equal once converted. If their class overrides `equals`, it needs `maxItems`. */
  readonly uniqueItems?: boolean | undefined;
  /** Array methods that return a plain array, unchecked. */
  readonly exclude?: readonly Excluded[];
}

/**
 * The options of `tuple`.
 *
 * @example
 * tuple([Date, Date], { validate: ([from, to]) => from < to || "must end after it starts" });
 */
export interface TupleOptions<
  Rules,
  Name,
  Excluded,
  ValidateExtra extends unknown[],
  NormalizeExtra extends unknown[],
  Form = never,
> extends ModelOptions<TupleModelTraits<Rules>, Name, ValidateExtra, NormalizeExtra> {
  /** The type's own form in JSON, such as text. A refinement inherits it. */
  readonly jsonForm?: JsonFormOption<
    Form,
    TupleModelTraits<Rules>["value"],
    TupleModelTraits<EachOnTrust<Rules>>["input"]
  >;
  /** Array methods that return a plain array, unchecked. */
  readonly exclude?: readonly Excluded[];
}

/**
 * The options of `dictionary`.
 *
 * @example
 * dictionary(Day, Money, { validate: (all) => Object.keys(all).length > 0 });
 */
export interface DictionaryOptions<
  K,
  R,
  Name,
  ValidateExtra extends unknown[],
  NormalizeExtra extends unknown[],
  Form = never,
> extends ModelOptions<DictionaryModelTraits<K, R>, Name, ValidateExtra, NormalizeExtra> {
  /** The type's own form in JSON, such as text. A refinement inherits it. */
  readonly jsonForm?: JsonFormOption<
    Form,
    DictionaryModelTraits<K, R>["value"],
    DictionaryModelTraits<K, OnTrust<R>>["input"]
  >;
  /** The instance fields of your class, which are no part of the value. With it, no source text is read for them. */
  readonly members?: readonly string[];
}

type GivenKeys<Name, Aliases, Excluded, Extra> =
  | ([Name] extends [Unnamed] ? never : "name")
  | ([Aliases] extends [undefined] ? never : "aliases")
  | ([Excluded] extends [never] ? never : "exclude")
  | ([Extra] extends [never] ? never : "extra");

/**
 * The options that a model's type remembers, if they were given. `extra` is the arguments that its rules declare.
 *
 * @example
 * type Settings = ModelSettings<"Point", undefined, never, never>; // { name: "Point" }
 */
export type ModelSettings<Name, Aliases, Excluded, Extra> =
  // The condition makes the compiler print the object, and not this name.
  [Name] extends [unknown]
    ? {
        [Key in GivenKeys<Name, Aliases, Excluded, Extra>]: Key extends "name"
          ? Name
          : Key extends "aliases"
            ? Aliases
            : Key extends "exclude"
              ? Excluded
              : Extra;
      }
    : never;

type DeclaredExtra<ValidateExtra, NormalizeExtra> = Declared<ValidateExtra, Declared<NormalizeExtra, never>>;

/**
 * The type of `record`.
 *
 * @example
 * const define: RecordFunction = record;
 */
export type RecordFunction = <
  const F extends CheckedFields<F> & object,
  const Name extends string = Unnamed,
  const Aliases extends AliasesOption<keyof F> | undefined = undefined,
  ValidateExtra extends unknown[] = [],
  NormalizeExtra extends unknown[] = [],
  Form extends NeedsRule<JsonFormAdvice> = never,
  Unknown extends UnknownKeysOption = "refuse",
  Earlier extends EarlierRules = [],
>(
  fields: F,
  options?: RecordOptions<OwnFields<F>, Name, Aliases, ValidateExtra, NormalizeExtra, Form, Unknown, Earlier>,
) => WithJsonForm<
  WithUnknownKeys<
    RecordModel<OwnFields<F>, ModelSettings<Name, Aliases, never, DeclaredExtra<ValidateExtra, NormalizeExtra>>>,
    Unknown
  >,
  Form
>;

/**
 * The type of `list`.
 *
 * @example
 * const define: ListFunction = list;
 */
export type ListFunction = <
  const R extends NeedsRule<ItemAdvice>,
  const Name extends string = Unnamed,
  const Excluded extends MethodOf<ArrayConstructor> = never,
  ValidateExtra extends unknown[] = [],
  NormalizeExtra extends unknown[] = [],
  Form extends NeedsRule<JsonFormAdvice> = never,
>(
  item: R,
  options?: ListOptions<R, Name, Excluded, ValidateExtra, NormalizeExtra, Form>,
) => WithJsonForm<
  ListModel<Portable<R>, ModelSettings<Name, undefined, Excluded, DeclaredExtra<ValidateExtra, NormalizeExtra>>>,
  Form
>;

/**
 * The type of `tuple`.
 *
 * @example
 * const define: TupleFunction = tuple;
 */
export type TupleFunction = <
  const Rules extends readonly NeedsRule<ItemAdvice>[],
  const Name extends string = Unnamed,
  const Excluded extends MethodOf<ArrayConstructor> = never,
  ValidateExtra extends unknown[] = [],
  NormalizeExtra extends unknown[] = [],
  Form extends NeedsRule<JsonFormAdvice> = never,
>(
  items: Rules,
  options?: TupleOptions<Rules, Name, Excluded, ValidateExtra, NormalizeExtra, Form>,
) => WithJsonForm<
  TupleModel<OwnFields<Rules>, ModelSettings<Name, undefined, Excluded, DeclaredExtra<ValidateExtra, NormalizeExtra>>>,
  Form
>;

/**
 * The type of `dictionary`.
 *
 * @example
 * const define: DictionaryFunction = dictionary;
 */
export type DictionaryFunction = <
  const K extends AnySchema | StringConstructor | string,
  const R extends NeedsRule<ItemAdvice>,
  const Name extends string = Unnamed,
  ValidateExtra extends unknown[] = [],
  NormalizeExtra extends unknown[] = [],
  Form extends NeedsRule<JsonFormAdvice> = never,
>(
  key: K,
  item: R,
  options?: DictionaryOptions<K, R, Name, ValidateExtra, NormalizeExtra, Form>,
) => WithJsonForm<
  DictionaryModel<
    Portable<K>,
    Portable<R>,
    ModelSettings<Name, undefined, never, DeclaredExtra<ValidateExtra, NormalizeExtra>>
  >,
  Form
>;
