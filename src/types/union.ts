// An Object newtype whose `schema` gives a union. A class cannot extend a union, so its members are the union's merged
// into one object, and `parse` and `new` add the union back, so that it narrows.
import type { ParseResult } from "./issue.js";
import type { Parsed } from "./new-type-class.js";

/**
 * `true` for a union, else `never`.
 *
 * @example
 * type Yes = IsUnion<{ a: 1 } | { b: 1 }>; // true
 */
export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? never : true) : never;

type AnyKey<T> = T extends unknown ? keyof T : never;
type AnyValue<T, Key> = T extends unknown ? T[Key & keyof T] : never;

/**
 * One object for a union of them: a key that only some have is optional.
 *
 * @example
 * type Figure = Merged<{ kind: "dot" } | { kind: "disc"; radius: number }>; // { kind: "dot" | "disc"; radius?: number }
 */
export type Merged<T> = [IsUnion<T>] extends [never]
  ? T
  : Pick<T, keyof T> & { [Key in Exclude<AnyKey<T>, keyof T>]?: AnyValue<T, Key> };

/**
 * The statics that give the union.
 *
 * @example
 * const figure = Figure.parse(input);
 * if (figure.kind === "disc") figure.radius; // number
 */
export interface UnionStatics<I, Value, Args extends unknown[]> {
  /** Generic, so that `extends` passes over it. */
  new <Given extends Args>(...args: Given): I & Value;
  parse<This>(this: This, input: unknown): Parsed<This, I, I> & Value;
  safeParse<This>(this: This, input: unknown): ParseResult<Parsed<This, I, I> & Value>;
}
