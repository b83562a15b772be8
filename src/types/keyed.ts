import type { Keep, NotFrozen } from "./instance.js";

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
export interface SetType<Item, Given = Item, Excluded = never> {
  has(item: Given): boolean;
  union(other: SetLike<Given>): Keep<"union", Excluded, this, Set<Item | Given>>;
  intersection(other: SetLike<unknown>): Keep<"intersection", Excluded, this, Set<Item>>;
  difference(other: SetLike<unknown>): Keep<"difference", Excluded, this, Set<Item>>;
  symmetricDifference(other: SetLike<Given>): Keep<"symmetricDifference", Excluded, this, Set<Item | Given>>;
  toJSON(): Item[];
}

/**
 * The methods that change a Set newtype.
 *
 * @example
 * members.add("ada@example.com");
 */
export interface SetChanges<Item, Given> extends Set<Item> {
  add(this: NotFrozen, item: Item | Given): this;
  delete(this: NotFrozen, item: Item | Given): boolean;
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
export interface MapType<Key, Item, GivenKey = Key> {
  has(key: GivenKey): boolean;
  get(key: GivenKey): Item | undefined;
  toJSON(): [Key, Item][];
}

/**
 * The methods that change a Map newtype.
 *
 * @example
 * stock.set("A-1", 5);
 */
export interface MapChanges<Key, Item, GivenKey, Given> extends Map<Key, Item> {
  set(this: NotFrozen, key: Key | GivenKey, item: Item | Given): this;
  delete(this: NotFrozen, key: Key | GivenKey): boolean;
  clear(this: NotFrozen): void;
}
