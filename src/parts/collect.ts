// Reads an iterable input into an array.
import { newContext, undoSideEffects } from "../change/input-context.js";
import type { PartRule, Type } from "../core/contract.js";
import { isObject } from "../core/properties.js";
import { nest, Refusal, refuse } from "../core/refusal.js";
import { isMap, isSet, isTypedArray } from "../data/kinds.js";
import { MAX_GENERATED_ITEMS, refuseIfSparse, tooManyItems } from "./measure.js";

/** From this many items on, and again at each doubling, an iterator's latest item is tried against its rule. */
const FIRST_PROBE = 1024;

/** What a rule makes of a part that is not going to be stored. */
export function tryRule(rule: PartRule, item: unknown): unknown {
  const context = newContext();
  const outcome = rule.convert(item, context);
  undoSideEffects(context);
  return outcome;
}

/** Returns a refusal for an item that cannot be kept; anything else for one that can. */
export type Probe = (item: unknown, type: Type) => unknown;

function probeItem(item: unknown, { parts }: Type): unknown {
  return parts.items && tryRule(parts.items, item);
}

function drain(iterable: Iterable<unknown>, type: Type, probe: Probe): unknown[] | Refusal {
  const items: unknown[] = [];
  // `normalize` may drop an item that its rule would refuse.
  let nextProbe = type.options.normalize ? Infinity : FIRST_PROBE;
  for (const item of iterable) {
    if (items.push(item) > MAX_GENERATED_ITEMS) return tooManyItems();
    if (items.length < nextProbe) continue;
    nextProbe *= 2;
    const outcome = probe(item, type);
    if (outcome instanceof Refusal) return nest(undefined, outcome, items.length - 1);
  }
  return items;
}

/** The items of an iterable object, in a new array. Text is refused, boxed or not: it would fall into letters. */
export function collect(input: unknown, wanted: string, type: Type, probe: Probe = probeItem): unknown[] | Refusal {
  if (Array.isArray(input)) return refuseIfSparse(input) ?? [...input];
  if (isSet(input) || isMap(input) || isTypedArray(input)) return [...input];
  const isText = Object.prototype.toString.call(input) === "[object String]";
  return isObject(input) && typeof input[Symbol.iterator] === "function" && !isText
    ? // The line above found the iterator.
      drain(input as unknown as Iterable<unknown>, type, probe)
    : refuse("type", `must be ${wanted} or another iterable object`);
}
