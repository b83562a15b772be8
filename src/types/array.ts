import type { Keep, NotFrozen } from "./instance.js";
import type { Accepted, RuleTypes } from "./rule.js";

/**
 * The methods of an Array newtype that do not change it. `Item` is what it stores, `Given` what it takes.
 * It is joined to `Item[]` by an intersection, so that it fits whichever standard library a user compiles with.
 *
 * @example
 * function withoutLast<T extends ArrayType<number>>(list: T): T {
 *   return list.slice(0, -1);
 * }
 */
export interface ArrayType<Item, Given = Item, Excluded = never> extends ArrayReads<RuleTypes<Item, Given>, Excluded> {}

/**
 * `ArrayType`, for the types of a rule.
 *
 * @example
 * type Reads = ArrayReads<TypesOf<typeof Email>, never>;
 */
export interface ArrayReads<Items extends RuleTypes, Excluded> {
  slice(start?: number, end?: number): Keep<"slice", Excluded, this, Items["stored"][]>;
  filter(
    predicate: (item: Items["stored"], index: number, array: readonly Items["stored"][]) => unknown,
    thisArg?: unknown,
  ): Keep<"filter", Excluded, this, Items["stored"][]>;
  concat(...items: (Accepted<Items> | readonly Accepted<Items>[])[]): Keep<"concat", Excluded, this, Accepted<Items>[]>;
  with(index: number, item: Accepted<Items>): Keep<"with", Excluded, this, Accepted<Items>[]>;
  toSorted(
    compare?: (a: Items["stored"], b: Items["stored"]) => number,
  ): Keep<"toSorted", Excluded, this, Items["stored"][]>;
  toReversed(): Keep<"toReversed", Excluded, this, Items["stored"][]>;
  toSpliced(
    start: number,
    count?: number,
    ...items: Accepted<Items>[]
  ): Keep<"toSpliced", Excluded, this, Accepted<Items>[]>;

  includes(item: Accepted<Items>, from?: number): boolean;
  indexOf(item: Accepted<Items>, from?: number): number;
  lastIndexOf(item: Accepted<Items>, from?: number): number;
  toJSON(): Items["stored"][];
}

/**
 * The methods that change an Array newtype.
 *
 * @example
 * recipients.push("ada@example.com");
 */
export interface ArrayChanges<Item, Given> extends ArrayWrites<RuleTypes<Item, Given>> {}

/**
 * `ArrayChanges`, for the types of a rule.
 *
 * @example
 * type Writes = ArrayWrites<TypesOf<typeof Email>>;
 */
export interface ArrayWrites<Items extends RuleTypes> extends Array<Items["stored"]> {
  push(this: NotFrozen, ...items: Accepted<Items>[]): number;
  unshift(this: NotFrozen, ...items: Accepted<Items>[]): number;
  pop(this: NotFrozen): Items["stored"] | undefined;
  shift(this: NotFrozen): Items["stored"] | undefined;
  splice(this: NotFrozen, start: number, count?: number, ...items: Accepted<Items>[]): Items["stored"][];
  sort(this: NotFrozen, compare?: (a: Items["stored"], b: Items["stored"]) => number): this;
  reverse(this: NotFrozen): this;
  fill(this: NotFrozen, item: Accepted<Items>, start?: number, end?: number): this;
  copyWithin(this: NotFrozen, target: number, start: number, end?: number): this;
}

/**
 * The statics of an Array or typed array newtype.
 *
 * @example
 * Scores.of(1, 2);
 */
export interface ArrayStatics<Given> extends ArrayMakers<RuleTypes<Given>> {}

/**
 * `ArrayStatics`, for the types of a rule.
 *
 * @example
 * type Makers = ArrayMakers<TypesOf<typeof Email>>;
 */
export interface ArrayMakers<Items extends RuleTypes> {
  from<T>(this: { readonly prototype: T }, items: Iterable<Items["taken"]> | ArrayLike<Items["taken"]>): T;
  from<T, Source>(
    this: { readonly prototype: T },
    items: Iterable<Source> | ArrayLike<Source>,
    map: (item: Source, index: number) => Items["taken"],
  ): T;
  of<T>(this: { readonly prototype: T }, ...items: Items["taken"][]): T;
}

/**
 * The rest of a frozen Array newtype.
 *
 * @example
 * type Items = ReadonlyItems<TypesOf<typeof Email>>; // readonly Email[]
 */
export interface ReadonlyItems<Items extends RuleTypes> extends ReadonlyArray<Items["stored"]> {}
