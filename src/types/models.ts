// What `record`, `list`, `tuple` and `dictionary` return. Each class and each instance is a named type that mentions its
// rules once, so a hover shows just those, and a declaration file grows in step with the source.
import type { AliasLevel, OuterFields } from "./aliases.js";
import type { ArrayMakers, ArrayReads, ReadonlyItems } from "./array.js";
import type { ObjectType } from "./built-in.js";
import type { ArrayOf, ItemsInput } from "./collection.js";
import type { DictionaryOf, DictionaryTraits, KeyText, ReadonlyLookup } from "./dictionary.js";
import type { Changes, FirstNames, FirstRelatives, Traits, Unnamed } from "./instance.js";
import type { InModel, ModelItems, ModelTraits } from "./model-rules.js";
import type { NewTypeClass } from "./new-type-class.js";
import type { Over, Presence } from "./record.js";
import type { IsLazy, MarksOf, MayHoldLazy, MayReachLazy, RuleTypes, TypesOf } from "./rule.js";
import type { ReadonlyTupleOf, TupleItems, TupleOf, TupleReads, TupleTraits } from "./tuple.js";
import type { MarkAround, WrittenBy } from "./written.js";

/** One of a model's settings: the options that its type remembers. */
type Setting<Settings, Key, Default> = Key extends keyof Settings ? Settings[Key] : Default;

type AliasesIn<Settings> = AliasLevel<1, Setting<Settings, "aliases", undefined>>;
type NameIn<Settings> = Setting<Settings, "name", Unnamed>;

/** The arguments of `new` that follow the value. Unless a rule declares them, a constructor may forward anything. */
type Extra<Settings> = Extract<Setting<Settings, "extra", unknown[]>, unknown[]>;

/**
 * The members of every model: `FirstBrand`, `Instance`, `Frozen` and `Deep` in one piece, which is faster to check.
 *
 * @example
 * booking.equals(other);
 */
export declare class ModelMembers<in out Known extends Traits, in out Settings> {
  /** For the compiler only. */
  get "~level1"(): NameIn<Settings>;
  /** For the compiler only. */
  get "~brand"(): FirstNames<NameIn<Settings>>;
  /** For the compiler only. */
  get "~related"(): FirstRelatives<NameIn<Settings>>;
  /** For the compiler only. */
  get "~traits"(): Known;
  /** For the compiler only. */
  get "~frozen"(): true;
  /** For the compiler only. */
  get "~deep"(): true;
  /** For the compiler only: makes ArkType infer an instance as it is, instead of taking it apart as data. */
  get " brand"(): never;
  /** By value: true for an equal plain value, or an equal instance of an ancestor or descendant class. */
  equals(other: unknown): boolean;
  /** The plain value, as node-postgres asks for it. */
  toPostgres(): unknown;
}

/**
 * Marks the class of a model.
 *
 * @example
 * const type: ModelMark = Booking;
 */
export interface ModelMark {
  /** For the compiler only. */
  readonly "~model": true;
}

/**
 * An instance of a model, which includes an Object or Array newtype that is `deep` and `frozen`.
 *
 * @example
 * const model: ModelInstance = booking.guests;
 */
export interface ModelInstance {
  readonly "~traits": Traits<"object" | "array">;
  readonly "~frozen": true;
  readonly "~deep": true;
}

/** As with `Pick`, each key is optional if it is in `Model`. No rule is looked at until a key is asked for. */
type FieldTypes<F, Which extends keyof RuleTypes, Model, Keys extends keyof Model> = {
  -readonly [Key in Keys]: InModel<F[Key & keyof F], Which>;
};
type ReadonlyFieldTypes<F, Model, Keys extends keyof Model> = {
  readonly [Key in Keys]: InModel<F[Key & keyof F], "stored">;
};

/**
 * What a record model holds.
 *
 * @example
 * type Value = ModelFields<{ to: typeof Email }>; // { readonly to: Email }
 */
export type ModelFields<F> = ReadonlyFieldTypes<F, Presence<F, "output">, keyof F>;

/**
 * What `new` takes for a record model.
 *
 * @example
 * const input: ModelInput<{ to: typeof Email }> = { to: "ada@example.com" };
 */
export type ModelInput<F> = FieldTypes<F, "taken", Presence<F, "input">, keyof F>;

/**
 * The draft of a record model.
 *
 * @example
 * const draft: ModelDraft<{ to: typeof Email }> = { to: "ada@example.com" };
 */
export type ModelDraft<F> = FieldTypes<F, "drafted", Presence<F, "output">, keyof F>;

/**
 * A record model's input as a Standard Schema.
 *
 * @example
 * type Body = ModelData<{ to: typeof Email }>; // { to: string }
 */
export type ModelData<F> = FieldTypes<F, "sent", Presence<F, "input">, keyof F>;

/**
 * The traits of a record model.
 *
 * @example
 * type Value = Booking["~traits"]["value"];
 */
export interface RecordModelTraits<in out F> {
  readonly kind: "object";
  readonly value: ModelFields<F>;
  readonly input: ModelInput<F>;
  readonly draft: ModelDraft<F>;
  readonly changes: Changes<ModelInput<F>>;
  readonly fields: true;
  readonly model: true;
  readonly sent: ModelData<F>;
  readonly writtenParts?: MarksOf<F>;
  readonly kept: InModel<F[keyof F], "kept">;
}

/**
 * The traits of a refinement that gives a record model the fields `F`.
 *
 * @example
 * class Paid extends NewType(Booking, { fields: { paidAt: Date } }) {}
 */
export interface RefinedModelTraits<in out F, in out From extends Traits> extends ModelTraits {
  readonly kind: "object";
  readonly value: Over<From["value"], ModelFields<F>>;
  readonly input: Over<From["input"], ModelInput<F>>;
  readonly draft: Over<From["draft"], ModelDraft<F>>;
  readonly changes: Changes<Over<From["input"], ModelInput<F>>>;
  readonly fields: true;
  readonly sent: Over<From["sent" & keyof From], ModelData<F>>;
  readonly writtenParts?: MarksOf<F>;
}

/**
 * The members of a record model besides its fields.
 *
 * @example
 * booking.toJSON();
 */
export declare class RecordMembers<in out F, in out Settings> extends ModelMembers<RecordModelTraits<F>, Settings> {
  /** For the compiler only. */
  get "~aliases"(): AliasesIn<Settings>;
  toJSON(): OuterFields<ModelFields<F>, AliasesIn<Settings>>;
}

/**
 * An instance of a `record`.
 *
 * @example
 * const point = record({ x: Number }).parse(input); // Model<{ x: NumberConstructor }, {}>
 */
export type Model<F, Settings> = RecordMembers<F, Settings> & ModelFields<F>;

/**
 * What `record` returns.
 *
 * @example
 * const Point = record({ x: Number }, { name: "Point" }); // RecordModel<{ x: NumberConstructor }, { name: "Point" }>
 */
export interface RecordModel<in out F, in out Settings>
  extends NewTypeClass<Model<F, Settings>, [value: ModelInput<F>, ...extra: Extra<Settings>], F>,
    ModelMark {}

/**
 * A list in a draft. It holds plain data, and its methods take whatever `new` takes for an item.
 *
 * @example
 * update(booking, (draft) => draft.guests.push(guest));
 */
export interface ListDraft<in out R> extends Array<InModel<R, "drafted">> {
  push(...items: InModel<R, "drafted" | "taken">[]): number;
  unshift(...items: InModel<R, "drafted" | "taken">[]): number;
  splice(start: number, count?: number, ...items: InModel<R, "drafted" | "taken">[]): InModel<R, "drafted">[];
  fill(item: InModel<R, "drafted" | "taken">, start?: number, end?: number): this;
}

type Taken<R> = InModel<R, "taken">;

/**
 * What `new` takes for a list. The array is there for speed; `object` keeps text from passing for a list of letters.
 *
 * @example
 * const input: ListInput<typeof Email> = ["ada@example.com"];
 */
export type ListInput<R> = readonly Taken<R>[] | (ItemsInput<ModelItems<R>> & object);

/**
 * The traits of a list model.
 *
 * @example
 * type Value = Guests["~traits"]["value"]; // Guest[]
 */
export interface ListModelTraits<in out R> {
  readonly kind: "array";
  readonly value: ArrayOf<ModelItems<R>, "stored">;
  readonly input: ListInput<R>;
  readonly draft: ListDraft<R>;
  readonly changes: never;
  readonly model: true;
  readonly sent: ArrayOf<ModelItems<R>, "sent">;
  readonly written?: MarkAround<TypesOf<R>, WrittenBy<TypesOf<R>>[]>;
  readonly kept: InModel<R, "kept">;
}

/**
 * An instance of a `list`.
 *
 * @example
 * booking.guests; // List<typeof Guest, {}>
 */
export interface List<in out R, in out Settings> extends ListMembers<R, Settings> {}

/** Behind an interface, so that two lists are compared by their rules, and not method by method. */
type ListMembers<R, Settings> = ModelMembers<ListModelTraits<R>, Settings> &
  ArrayReads<ModelItems<R>, Setting<Settings, "exclude", never>> &
  ReadonlyItems<ModelItems<R>>;

/**
 * What `list` returns.
 *
 * @example
 * const Guests = list(Guest); // ListModel<typeof Guest, {}>
 */
export interface ListModel<in out R, in out Settings>
  extends NewTypeClass<
      List<R, Settings>,
      [] extends Extra<Settings>
        ? [value?: ListModelTraits<R>["input"], ...extra: Extra<Settings>]
        : [value: ListModelTraits<R>["input"], ...extra: Extra<Settings>]
    >,
    ArrayMakers<ModelItems<R>>,
    MayHoldLazy<IsLazy<R>>,
    MayReachLazy<R>,
    ModelMark {}

/**
 * The traits of a tuple model.
 *
 * @example
 * type Value = Place["~traits"]["value"]; // [number, number]
 */
export interface TupleModelTraits<in out Rules> extends TupleTraits<Rules, "model"> {
  readonly model: true;
  readonly sent: TupleOf<Rules, "sent", "model">;
  readonly kept: InModel<Rules[number & keyof Rules], "kept">;
}

/**
 * An instance of a `tuple`.
 *
 * @example
 * booking.place; // Tuple<[NumberConstructor, NumberConstructor], {}>
 */
export type Tuple<Rules, Settings> = ModelMembers<TupleModelTraits<Rules>, Settings> &
  TupleReads<TupleModelTraits<Rules>, Setting<Settings, "exclude", never>> &
  ReadonlyTupleOf<Rules, "stored", "model">;

/**
 * What `tuple` returns.
 *
 * @example
 * const Place = tuple([Number, Number]); // TupleModel<[NumberConstructor, NumberConstructor], {}>
 */
export interface TupleModel<in out Rules, in out Settings>
  extends NewTypeClass<Tuple<Rules, Settings>, [value: TupleModelTraits<Rules>["input"], ...extra: Extra<Settings>]>,
    ArrayMakers<TupleItems<TupleModelTraits<Rules>>>,
    MayHoldLazy<IsLazy<Rules[number & keyof Rules]>>,
    MayReachLazy<Rules[number & keyof Rules]>,
    ModelMark {}

/**
 * The traits of a dictionary model.
 *
 * @example
 * type Value = Prices["~traits"]["value"]; // { [key: string]: Money }
 */
export interface DictionaryModelTraits<in out K, in out R> extends DictionaryTraits<TypesOf<K>, ModelItems<R>> {
  readonly model: true;
  readonly sent: DictionaryOf<KeyText<TypesOf<K>, "sent">, ModelItems<R>, "sent">;
  readonly kept: InModel<R, "kept">;
}

/**
 * An instance of a `dictionary`.
 *
 * @example
 * booking.prices; // Dictionary<typeof Day, typeof Money, {}>
 */
export type Dictionary<K, R, Settings> = ModelMembers<DictionaryModelTraits<K, R>, Settings> &
  ObjectType<DictionaryModelTraits<K, R>["value"]> &
  ReadonlyLookup<KeyText<TypesOf<K>, "drafted">, ModelItems<R>>;

/**
 * What `dictionary` returns.
 *
 * @example
 * const Prices = dictionary(Day, Money); // DictionaryModel<typeof Day, typeof Money, {}>
 */
export interface DictionaryModel<in out K, in out R, in out Settings>
  extends NewTypeClass<
      Dictionary<K, R, Settings>,
      [value: DictionaryModelTraits<K, R>["input"], ...extra: Extra<Settings>]
    >,
    MayHoldLazy<IsLazy<R>>,
    MayReachLazy<R>,
    ModelMark {}
