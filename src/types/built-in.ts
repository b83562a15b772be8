// Object, Date, URL and the typed arrays. Their types mostly are their base's.
import type { Keep } from "./instance.js";

/**
 * The JSON form of an Object newtype. A class, so that `{ ...instance }` does not carry it over.
 *
 * @example
 * point.toJSON(); // { x: 1, y: 2 }
 */
export declare class ObjectType<Value> {
  toJSON(): Value;
}

/** A method that cannot be called. It is still there, so that the value passes for its base. */
type Refused<Method> = Method extends (...args: infer Args) => infer Result
  ? (this: "a frozen value cannot change", ...args: Args) => Result
  : Method;

/**
 * A base whose changing methods cannot be called.
 *
 * @example
 * type FrozenDate = FrozenOf<Date, `set${string}`>;
 */
export type FrozenOf<Value, Changes> = {
  readonly [Key in keyof Value]: Key extends Changes ? Refused<Value[Key]> : Value[Key];
};

/**
 * A URL that cannot change.
 *
 * @example
 * type Fixed = FrozenUrl<URL>;
 */
export type FrozenUrl<Url extends { searchParams: unknown }> = {
  readonly [Key in keyof Url]: Key extends "searchParams"
    ? FrozenOf<Url[Key], "append" | "delete" | "set" | "sort">
    : Url[Key];
};

/**
 * The methods of a typed array newtype that keep the type.
 *
 * @example
 * function head<T extends TypedArrayType<number, Uint8Array>>(bytes: T): T {
 *   return bytes.subarray(0, 4);
 * }
 */
export interface TypedArrayType<Item, Plain, Excluded = never> {
  slice(start?: number, end?: number): Keep<"slice", Excluded, this, Plain>;
  subarray(start?: number, end?: number): Keep<"subarray", Excluded, this, Plain>;
  filter(predicate: (item: Item, index: number, array: Plain) => unknown): Keep<"filter", Excluded, this, Plain>;
  map(convert: (item: Item, index: number, array: Plain) => Item): Keep<"map", Excluded, this, Plain>;
  with(index: number, item: Item): Keep<"with", Excluded, this, Plain>;
  toSorted(compare?: (a: Item, b: Item) => number): Keep<"toSorted", Excluded, this, Plain>;
  toReversed(): Keep<"toReversed", Excluded, this, Plain>;
  toJSON(): Plain extends { readonly [Symbol.toStringTag]: "Uint8Array" }
    ? string
    : (Item extends bigint ? string : Item)[];
}
