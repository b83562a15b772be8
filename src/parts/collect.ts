import { isObject } from "../core/properties.js";
import { type Refusal, refuse } from "../core/refusal.js";

/** The items of an iterable object, in a new array. Text is refused, boxed or not: it would fall into letters. */
export function itemsOf(input: unknown, wanted: string): unknown[] | Refusal {
  return isObject(input) && typeof input[Symbol.iterator] === "function" && !(input instanceof String)
    ? // The line above found the iterator.
      [...(input as unknown as Iterable<unknown>)]
    : refuse(`must be ${wanted} or another iterable object`);
}
