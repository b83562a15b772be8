import type { Keep, NotFrozen } from "./instance.js";
import type { Accepted, RuleTypes } from "./rule.js";

/**
 * What the set operations take.
 *
 * @example
 * tags.union(new Set(["new"]));
 */
export interface SetLike<Item> {
  readonly size: number;
  has(item: Item): boolean;
  keys(): Iterator<Item>;
}

/**
 * The methods of a Set newtype that do not change it. The four operations exist where the runtime has them.
 *
 * @example
 * function common<T extends SetType<string>>(a: T, b: Set<string>): T {
 *   return a.intersection(b);
 * }
 */
export interface SetType<Item, Given = Item, Excluded = never> extends SetReads<RuleTypes<Item, Given>, Excluded> {}

/**
 * `SetType`, for the types of a rule.
 *
 * @example
 * type Reads = SetReads<TypesOf<typeof Email>, never>;
 */
export interface SetReads<Items extends RuleTypes, Excluded> {
  has(item: Accepted<Items>): boolean;
  union(other: SetLike<Accepted<Items>>): Keep<"union", Excluded, this, Set<Accepted<Items>>>;
  intersection(other: SetLike<unknown>): Keep<"intersection", Excluded, this, Set<Items["stored"]>>;
  difference(other: SetLike<unknown>): Keep<"difference", Excluded, this, Set<Items["stored"]>>;
  symmetricDifference(
    other: SetLike<Accepted<Items>>,
  ): Keep<"symmetricDifference", Excluded, this, Set<Accepted<Items>>>;
  toJSON(): Items["stored"][];
}

/**
 * The methods that change a Set newtype.
 *
 * @example
 * members.add("ada@example.com");
 */
export interface SetChanges<Item, Given> extends SetWrites<RuleTypes<Item, Given>> {}

/**
 * `SetChanges`, for the types of a rule.
 *
 * @example
 * type Writes = SetWrites<TypesOf<typeof Email>>;
 */
export interface SetWrites<Items extends RuleTypes> extends Set<Items["stored"]> {
  add(this: NotFrozen, item: Accepted<Items>): this;
  delete(this: NotFrozen, item: Accepted<Items>): boolean;
  clear(this: NotFrozen): void;
}

/**
 * The methods of a Map newtype that do not change it.
 *
 * @example
 * function stockOf(stock: MapType<Sku, number, Sku | string>): number {
 *   return stock.get("A-1") ?? 0;
 * }
 */
export interface MapType<Key, Item, GivenKey = Key> extends MapReads<RuleTypes<Key, GivenKey>, RuleTypes<Item>> {}

/**
 * `MapType`, for the types of two rules.
 *
 * @example
 * type Reads = MapReads<TypesOf<typeof Sku>, TypesOf<NumberConstructor>>;
 */
export interface MapReads<Keys extends RuleTypes, Items extends RuleTypes> {
  has(key: Accepted<Keys>): boolean;
  get(key: Accepted<Keys>): Items["stored"] | undefined;
  toJSON(): [Keys["stored"], Items["stored"]][];
}

/**
 * The methods that change a Map newtype.
 *
 * @example
 * stock.set("A-1", 5);
 */
export interface MapChanges<Key, Item, GivenKey, Given>
  extends MapWrites<RuleTypes<Key, GivenKey>, RuleTypes<Item, Given>> {}

/**
 * `MapChanges`, for the types of two rules.
 *
 * @example
 * type Writes = MapWrites<TypesOf<typeof Sku>, TypesOf<NumberConstructor>>;
 */
export interface MapWrites<Keys extends RuleTypes, Items extends RuleTypes>
  extends Map<Keys["stored"], Items["stored"]> {
  set(this: NotFrozen, key: Accepted<Keys>, item: Accepted<Items>): this;
  delete(this: NotFrozen, key: Accepted<Keys>): boolean;
  clear(this: NotFrozen): void;
}

/**
 * The rest of a frozen Set newtype.
 *
 * @example
 * type Members = ReadonlyMembers<TypesOf<typeof Email>>; // ReadonlySet<Email>
 */
export interface ReadonlyMembers<Items extends RuleTypes> extends ReadonlySet<Items["stored"]> {}

/**
 * The rest of a frozen Map newtype.
 *
 * @example
 * type Entries = ReadonlyEntries<TypesOf<typeof Sku>, TypesOf<typeof Count>>; // ReadonlyMap<Sku, Count>
 */
export interface ReadonlyEntries<Keys extends RuleTypes, Items extends RuleTypes>
  extends ReadonlyMap<Keys["stored"], Items["stored"]> {}
