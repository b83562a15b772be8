// What is generated and shrunk is a recipe for a value, and not the value. fast-check keeps the parts that it is not
// shrinking and uses them again, and a part that can change must not be in two values.
import * as fc from "fast-check";
import { duplicator } from "../parts/duplicator.js";

/**
 * Makes the input for a rule, anew at each call. With `"instances"`, each newtype in it is parsed already, so that
 * 5 euros stay euros in `oneOf(Usd, Eur)`. With `"data"`, each is the input that it would be parsed from.
 */
export type Recipe = (form: "instances" | "data") => unknown;

export type Recipes = fc.Arbitrary<Recipe>;

/** An arbitrary, or undefined where there is no value: between bounds that cross, or below a limit on size. */
export type Source<T = Recipe> = fc.Arbitrary<T> | undefined;

/** Recipes that give a copy of each value. */
export function copiesOf(values: Source<unknown>): Source {
  return values?.map((value) => () => duplicator()(value));
}

export function constants<T>(values: readonly T[]): Source<T> {
  return values.length ? fc.constantFrom(...values) : undefined;
}

/** Draws from those sources that have values, by their weights. Shrinking also tries the first of them. */
export function weighted<T>(...sources: (readonly [weight: number, source: Source<T>])[]): Source<T> {
  const present = sources.flatMap(([weight, arbitrary]) => (arbitrary ? [{ weight, arbitrary }] : []));
  return present.length > 1 ? fc.oneof({ withCrossShrink: true }, ...present) : present[0]?.arbitrary;
}

/** As `weighted`, with equal weights. */
export function anyOf<T>(sources: readonly Source<T>[]): Source<T> {
  return weighted(...sources.map((source) => [1, source] as const));
}

/** Recipes for an array with one item from each source. */
export function allOf(sources: readonly Source[]): Source<Recipe[]> {
  const present = sources.filter((source) => source !== undefined);
  return present.length === sources.length ? fc.tuple(...present) : undefined;
}
