import type { Keep, NotFrozen } from "./instance.js";

/**
 * The methods of an Array newtype that do not change it. `Item` is what it stores, `Given` what it takes.
 * It is joined to `Item[]` by an intersection, so that it fits whichever standard library a user compiles with.
 *
 * @example
 * function withoutLast<T extends ArrayType<number>>(list: T): T {
 *   return list.slice(0, -1);
 * }
 */
export interface ArrayType<Item, Given = Item, Excluded = never> {
  slice(start?: number, end?: number): Keep<"slice", Excluded, this, Item[]>;
  filter(
    predicate: (item: Item, index: number, array: readonly Item[]) => unknown,
    thisArg?: unknown,
  ): Keep<"filter", Excluded, this, Item[]>;
  concat(...items: (Given | readonly Given[])[]): Keep<"concat", Excluded, this, (Item | Given)[]>;
  with(index: number, item: Given): Keep<"with", Excluded, this, (Item | Given)[]>;
  toSorted(compare?: (a: Item, b: Item) => number): Keep<"toSorted", Excluded, this, Item[]>;
  toReversed(): Keep<"toReversed", Excluded, this, Item[]>;
  toSpliced(start: number, count?: number, ...items: Given[]): Keep<"toSpliced", Excluded, this, (Item | Given)[]>;

  includes(item: Given, from?: number): boolean;
  indexOf(item: Given, from?: number): number;
  lastIndexOf(item: Given, from?: number): number;
  toJSON(): Item[];
}

/**
 * The methods that change an Array newtype.
 *
 * @example
 * recipients.push("ada@example.com");
 */
export interface ArrayChanges<Item, Given> extends Array<Item> {
  push(this: NotFrozen, ...items: (Item | Given)[]): number;
  unshift(this: NotFrozen, ...items: (Item | Given)[]): number;
  pop(this: NotFrozen): Item | undefined;
  shift(this: NotFrozen): Item | undefined;
  splice(this: NotFrozen, start: number, count?: number, ...items: (Item | Given)[]): Item[];
  sort(this: NotFrozen, compare?: (a: Item, b: Item) => number): this;
  reverse(this: NotFrozen): this;
  fill(this: NotFrozen, item: Item | Given, start?: number, end?: number): this;
  copyWithin(this: NotFrozen, target: number, start: number, end?: number): this;
}

/**
 * The statics of an Array or typed array newtype.
 *
 * @example
 * Scores.of(1, 2);
 */
export interface ArrayStatics<Given> {
  from<T>(this: { readonly prototype: T }, items: Iterable<Given> | ArrayLike<Given>): T;
  from<T, Source>(
    this: { readonly prototype: T },
    items: Iterable<Source> | ArrayLike<Source>,
    map: (item: Source, index: number) => Given,
  ): T;
  of<T>(this: { readonly prototype: T }, ...items: Given[]): T;
}
