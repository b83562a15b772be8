// Reads an iterable input into an array.

import { isMap, isSet, isTypedArray } from "../data/kinds.js";
import type { Type } from "../kernel/contract.js";
import { isObject } from "../kernel/properties.js";
import { nest, Refusal, refuse } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { newContext, undoSideEffects } from "./context.js";
import { MAX_GENERATED_ITEMS, refuseIfSparse, tooManyItems } from "./measure.js";

/**
 * At this many items, and again at each doubling, an iterator's latest item is tried against its rule. So an endless
 * iterator of bad items is refused early.
 */
const FIRST_PROBE = 1024;

/** Converts `item` only to see the outcome, and undoes the side effects. For a part that will not be stored. */
export function tryRule(rule: PartRule, item: unknown): unknown {
  const context = newContext();
  try {
    return rule.convert(item, context);
  } finally {
    undoSideEffects(context);
  }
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

/**
 * The items of an iterable object, in a new array. `wanted` names the expected input in the refusal. Text is refused,
 * boxed or not, because `"abc"` would become three items.
 */
export function collect(input: unknown, wanted: string, type: Type, probe: Probe = probeItem): unknown[] | Refusal {
  if (Array.isArray(input)) return refuseIfSparse(input) ?? [...input];
  if (isSet(input) || isMap(input) || isTypedArray(input)) return [...input];
  const isText = Object.prototype.toString.call(input) === "[object String]";
  return isObject(input) && typeof input[Symbol.iterator] === "function" && !isText
    ? // The line above found the iterator.
      drain(input as unknown as Iterable<unknown>, type, probe)
    : refuse("type", `must be ${wanted} or another iterable object`, "array");
}
