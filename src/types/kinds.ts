// For each kind of base: the traits, members and statics that a type has under a set of options.
import type { ArrayMakers, ArrayReads, ArrayWrites, ReadonlyItems } from "./array.js";
import type { FrozenOf, FrozenUrl, ObjectType, TypedArrayType } from "./built-in.js";
import type { Overlay, OwnProperties } from "./class.js";
import type {
  ArrayOf,
  ArrayTraits,
  EntriesInput,
  ItemsInput,
  MapOf,
  MapTraits,
  SetOf,
  SetTraits,
} from "./collection.js";
import type { DeepFields, DeepTraits, DeepTypes, ReadonlyData } from "./deep.js";
import type { DictionaryTraits, KeyText, Lookup, ReadonlyLookup } from "./dictionary.js";
import type { Traits } from "./instance.js";
import type { MapReads, MapWrites, ReadonlyEntries, ReadonlyMembers, SetReads, SetWrites } from "./keyed.js";
import type { HeldTypes, Holding, ModelItems } from "./model-rules.js";
import type { ListModelTraits, ModelFields, RefinedModelTraits, TupleModelTraits } from "./models.js";
import type { BigIntType, NumberType } from "./numeric.js";
import type { RecordTraits } from "./record.js";
import type { IsLazy, MayHoldLazy, RuleTypes, TypesOf } from "./rule.js";
import type { StringType } from "./string.js";
import type { TupleItems, TupleReads, TupleTraits } from "./tuple.js";
import type { Merged } from "./union.js";

/**
 * What every kind says.
 *
 * @example
 * type Members<K extends Kind> = K["members"];
 */
export interface Kind {
  readonly traits: Traits;
  /** The base's members on an instance. */
  readonly members: unknown;
  readonly statics: unknown;
  /** What `normalize` sees: the plain base value, whose parts have not been converted yet. */
  readonly unconverted: unknown;
}

/**
 * The options that change what a kind's members are.
 *
 * @example
 * type Defaults = KindOptions<never, false, false>;
 */
export interface KindOptions<Excluded = unknown, IsFrozen = unknown, IsDeep = unknown, IsAliased = unknown> {
  readonly excluded: Excluded;
  readonly frozen: IsFrozen;
  readonly deep: IsDeep;
  readonly aliased: IsAliased;
}

type If<Condition, Then, Otherwise> = [Condition] extends [true] ? Then : Otherwise;

interface PrimitiveKind<Known extends Traits, Value, Members> {
  readonly traits: Known;
  readonly members: Members;
  readonly statics: unknown;
  readonly unconverted: Value;
}

/** The types of a collection's parts, as its members show them. */
type Shown<Types extends RuleTypes, With extends KindOptions> = With["deep"] extends true
  ? DeepTypes<Types, With["frozen"]>
  : Types;

interface ArrayKind<Items extends RuleTypes, With extends KindOptions> {
  readonly traits: With["deep"] extends true
    ? DeepTraits<ArrayTraits<Items>, ItemsInput<Shown<Items, With>> & object>
    : ArrayTraits<Items>;
  readonly members: ArrayReads<Shown<Items, With>, With["excluded"]> &
    If<With["frozen"], ReadonlyItems<Shown<Items, With>>, ArrayWrites<Shown<Items, With>>>;
  readonly statics: ArrayMakers<Shown<Items, With>>;
  readonly unconverted: ArrayOf<Items, "taken">;
}

interface SetKind<Items extends RuleTypes, With extends KindOptions> {
  readonly traits: With["deep"] extends true
    ? DeepTraits<SetTraits<Items>, ItemsInput<Shown<Items, With>> & object>
    : SetTraits<Items>;
  readonly members: SetReads<Shown<Items, With>, With["excluded"]> &
    If<With["frozen"], ReadonlyMembers<Shown<Items, With>>, SetWrites<Shown<Items, With>>>;
  readonly statics: unknown;
  readonly unconverted: SetOf<Items, "taken">;
}

interface MapKind<Keys extends RuleTypes, Items extends RuleTypes, With extends KindOptions> {
  readonly traits: With["deep"] extends true
    ? DeepTraits<MapTraits<Keys, Items>, EntriesInput<Shown<Keys, With>, Shown<Items, With>>>
    : MapTraits<Keys, Items>;
  readonly members: MapReads<Shown<Keys, With>, Shown<Items, With>> &
    If<
      With["frozen"],
      ReadonlyEntries<Shown<Keys, With>, Shown<Items, With>>,
      MapWrites<Shown<Keys, With>, Shown<Items, With>>
    >;
  readonly statics: unknown;
  readonly unconverted: MapOf<Keys, Items, "taken">;
}

interface ObjectKind<Known extends Traits, Properties, With extends KindOptions> {
  readonly traits: With["deep"] extends true ? DeepTraits<Known, ReadonlyData<Known["input"], false>> : Known;
  readonly members: If<With["aliased"], unknown, ObjectType<Known["value"]>> &
    (With["deep"] extends true
      ? If<With["frozen"], ReadonlyData<Properties, true>, DeepFields<Properties>>
      : With["frozen"] extends true
        ? Readonly<Properties>
        : Properties);
  readonly statics: unknown;
  readonly unconverted: Known["input"];
}

interface TupleKind<Known extends Traits, With extends KindOptions> {
  readonly traits: Known;
  readonly members: TupleReads<Known, With["excluded"]> & If<With["frozen"], Readonly<Known["value"]>, Known["value"]>;
  readonly statics: ArrayMakers<TupleItems<Known>>;
  readonly unconverted: Known["input"];
}

interface DictionaryKind<Keys extends RuleTypes, Items extends RuleTypes, With extends KindOptions> {
  readonly traits: DictionaryTraits<Keys, Items>;
  readonly members: ObjectType<DictionaryTraits<Keys, Items>["value"]> &
    If<With["frozen"], ReadonlyLookup<KeyText<Keys, "drafted">, Items>, Lookup<KeyText<Keys, "drafted">, Items>>;
  readonly statics: unknown;
  readonly unconverted: DictionaryTraits<Keys, Items>["input"];
}

/** A refinement of a list model. */
interface ListModelKind<Known extends Traits, Items extends RuleTypes, With extends KindOptions> {
  readonly traits: Known;
  readonly members: ArrayReads<Items, With["excluded"]> & ReadonlyItems<Items>;
  readonly statics: unknown;
  readonly unconverted: ArrayOf<Items, "taken">;
}

/** A refinement of a record model or of a dictionary. `Added` is the fields that it adds or narrows. */
interface RefinedObjectKind<Known extends Traits, Added> {
  readonly traits: Known;
  readonly members: ObjectType<Known["value"]> & Added;
  readonly statics: unknown;
  readonly unconverted: Known["input"];
}

interface TypedKind<Known extends Traits, With extends KindOptions> {
  readonly traits: Known;
  readonly members: TypedArrayType<ItemOf<Known["value"]>, Known["value"], With["excluded"]> &
    If<
      With["frozen"],
      FrozenOf<Known["value"], `set${string}` | "fill" | "sort" | "reverse" | "copyWithin">,
      Known["value"]
    >;
  readonly statics: ArrayMakers<RuleTypes<ItemOf<Known["value"]>>>;
  readonly unconverted: Known["value"];
}

interface DateOrUrlKind<Known extends Traits, Value, With extends KindOptions> {
  readonly traits: Known;
  readonly members: If<
    With["frozen"],
    Value extends { searchParams: unknown } ? FrozenUrl<Value> : FrozenOf<Value, `set${string}`>,
    Value
  >;
  readonly statics: unknown;
  readonly unconverted: Value;
}

/** The statics of a class come from the class itself: see `Define`. */
interface ClassKind<Known extends Traits, Value, With extends KindOptions> {
  readonly traits: Known;
  readonly members: Overlay<Value, Value, With["excluded"]> &
    Value &
    (Value extends { toJSON: unknown } ? unknown : OwnProperties);
  readonly statics: unknown;
  readonly unconverted: Value;
}

type ItemOf<T> = T extends Iterable<infer Item> ? Item : unknown;
type EntryOf<T, At extends 0 | 1> =
  T extends Iterable<infer Pair extends readonly [unknown, unknown]> ? Pair[At] : unknown;

/** The types of an array's or a set's items: those of the rule, else those that the base has. */
type ItemTypes<From extends Traits, R> = [R] extends [undefined]
  ? RuleTypes<ItemOf<From["value"]>, ItemOf<From["input"]>, ItemOf<From["draft"]>>
  : TypesOf<R>;

/** The same for a map's keys, at 0, or its values, at 1. */
type EntryTypes<From extends Traits, R, At extends 0 | 1> = [R] extends [undefined]
  ? RuleTypes<EntryOf<From["value"], At>, EntryOf<From["input"], At>, EntryOf<From["draft"], At>>
  : TypesOf<R>;

type HoldingOf<With extends KindOptions> = With["deep"] extends true ? If<With["frozen"], "sealed", "deep"> : "shared";

type ArrayKindOf<From extends Traits, Items, With extends KindOptions> = "model" extends keyof From
  ? [Items] extends [undefined]
    ? "tuple" extends keyof From
      ? TupleKind<From, With>
      : ListModelKind<From, ItemTypes<From, undefined>, With>
    : ListModelKind<ListModelTraits<Items>, ModelItems<Items>, With>
  : "tuple" extends keyof From
    ? [Items] extends [undefined]
      ? TupleKind<From, With>
      : ArrayKind<TypesOf<Items>, With>
    : ArrayKind<ItemTypes<From, Items>, With>;

type TupleKindOf<From extends Traits, Slots, With extends KindOptions> = TupleKind<
  "model" extends keyof From ? TupleModelTraits<Slots> : TupleTraits<Slots, HoldingOf<With>>,
  With
>;

type ValueOf<T> = Required<T>[keyof T];

/** The types of a dictionary's keys: those of the rule, else those that the base has. */
type KeyTypes<From extends Traits, R> = [R] extends [undefined]
  ? RuleTypes<keyof From["value"], keyof From["input"]>
  : TypesOf<R>;

/** The same for its items. */
type ValueTypes<From extends Traits, R, How extends Holding> = [R] extends [undefined]
  ? RuleTypes<ValueOf<From["value"]>, ValueOf<From["input"]>, ValueOf<From["draft"]>>
  : HeldTypes<R, "model" extends keyof From ? "model" : How>;

type ObjectKindOf<From extends Traits, F, With extends KindOptions> = F extends undefined
  ? [keyof From & ("model" | "dictionary")] extends [never]
    ? ObjectKind<From, Merged<From["value"]>, With>
    : RefinedObjectKind<From, unknown>
  : "model" extends keyof From
    ? RefinedObjectKind<RefinedModelTraits<F, From>, ModelFields<F>>
    : ObjectKind<RecordTraits<F, From>, RecordTraits<F, From>["value"], With>;

type CollectionKind<From extends Traits, Items, Keys, With extends KindOptions> = From["kind"] extends "array"
  ? ArrayKindOf<From, Items, With>
  : From["kind"] extends "object"
    ? DictionaryKind<KeyTypes<From, Keys>, ValueTypes<From, Items, HoldingOf<With>>, With>
    : From["kind"] extends "set"
      ? SetKind<ItemTypes<From, Items>, With>
      : MapKind<EntryTypes<From, Keys, 0>, EntryTypes<From, Items, 1>, With>;

/** A collection, whose class says whether it holds a `lazy`. */
interface MarkedKind<K extends Kind, Lazy> {
  readonly traits: K["traits"];
  readonly members: K["members"];
  readonly statics: K["statics"] & MayHoldLazy<Lazy>;
  readonly unconverted: K["unconverted"];
}

/** Items that may be the collection itself keep their types under `deep`, which would have to look into them. */
type ForItems<With extends KindOptions, Lazy> = KindOptions<
  With["excluded"],
  With["frozen"],
  With["deep"] extends true ? If<Lazy, false, true> : false
>;

type MarkedCollection<From extends Traits, Items, Keys, With extends KindOptions> = MarkedKind<
  CollectionKind<From, Items, Keys, ForItems<With, IsLazy<Items | Keys>>>,
  IsLazy<Items | Keys>
>;

/**
 * The kind for a base's traits and the rules for its parts. A tuple's rules come as `Slots` and not as `Items`, so that
 * the kind is known while `Items` is generic.
 *
 * @example
 * type List = KindOf<TraitsOf<ArrayConstructor>, typeof Email, undefined, undefined, KindOptions<never, false, false>>;
 */
export type KindOf<
  From extends Traits,
  Items,
  Keys,
  F,
  With extends KindOptions,
  Slots extends readonly unknown[] = never,
> = From["kind"] extends "string"
  ? PrimitiveKind<From, string, StringType<With["excluded"]>>
  : From["kind"] extends "number"
    ? PrimitiveKind<From, number, NumberType<With["excluded"]>>
    : From["kind"] extends "bigint"
      ? PrimitiveKind<From, bigint, BigIntType<With["excluded"]>>
      : From["kind"] extends "object"
        ? [Items | Keys] extends [undefined]
          ? ObjectKindOf<From, F, With>
          : MarkedCollection<From, Items, Keys, With>
        : From["kind"] extends "array" | "set" | "map"
          ? [Slots] extends [never]
            ? MarkedCollection<From, Items, Keys, With>
            : MarkedKind<TupleKindOf<From, Slots, ForItems<With, IsLazy<Slots[number]>>>, IsLazy<Slots[number]>>
          : From["kind"] extends "typed"
            ? TypedKind<From, With>
            : From["kind"] extends "class"
              ? ClassKind<From, From["value"], With>
              : DateOrUrlKind<From, From["value"], With>;
