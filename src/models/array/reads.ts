// The array methods that only read. They run on the storage, because each read through the Proxy is slow.

import { equal } from "../../data/equal.js";
import { findType, overridesEquals, plainOf } from "../../kernel/identity.js";
import { isObject, type Method } from "../../kernel/properties.js";
import { toSearchValue } from "../../parts/lookup.js";
import { arrayGuard, sourceFor } from "./guard.js";

type Read = (this: unknown[], ...args: unknown[]) => unknown;

const SEARCHES = ["includes", "indexOf", "lastIndexOf"];
const CALLING_BACK = [
  ...["every", "some", "forEach", "map", "flatMap", "filter", "reduce", "reduceRight"],
  ...["find", "findIndex", "findLast", "findLastIndex"],
];

/** V8 inlines this into a loop, which it does for the native iterator only if it sees the plain array. */
class Values {
  #items: unknown[];
  #at = 0;

  constructor(items: unknown[]) {
    this.#items = items;
  }

  next(): { value: unknown; done: boolean } {
    const done = this.#at >= this.#items.length;
    // Once done, done for good, even if the array grows.
    if (done) this.#items = [];
    // One literal, so that V8 need not make it.
    return { value: done ? undefined : this.#items[this.#at++], done };
  }
}

function iterating(native: Method): Read {
  // The prototype of all iterators, which has `Symbol.iterator` and the helpers.
  Object.setPrototypeOf(Values.prototype, Object.getPrototypeOf(Object.getPrototypeOf(native.call([]))));
  return function () {
    return new Values(sourceFor(this));
  };
}

/** A loop of our own, so that V8 can inline the callback. */
function reducing(general: Read): Read {
  return function (callback, ...initial) {
    const items = sourceFor(this);
    const { length } = items;
    if (items === this || typeof callback !== "function" || !length) return general.call(this, callback, ...initial);
    let at = initial.length ? 0 : 1;
    let sum = at ? items[0] : initial[0];
    for (; at < length && at < items.length; at++) sum = callback(sum, items[at], at, this);
    return sum;
  };
}

function reading(native: Method, name: string): Read {
  const callsBack = CALLING_BACK.includes(name);
  return function (...args) {
    const items = sourceFor(this);
    const [callback] = args;
    if (callsBack && items !== this && typeof callback === "function") {
      // The callback's last argument would otherwise be the unguarded storage.
      args[0] = name.startsWith("reduce")
        ? (sum: unknown, item: unknown, at: number) => callback(sum, item, at, this)
        : (item: unknown, at: number) => callback.call(args[1], item, at, this);
    }
    return native.apply(items, args);
  };
}

/** A search that finds newtypes by value. */
function searching(native: Method, name: string): Read {
  const isIncludes = name === "includes";
  const step = name === "lastIndexOf" ? -1 : 1;
  return function (...args) {
    const guard = arrayGuard(this);
    const items = sourceFor(this, guard);
    const [needle, ...from] = args;
    const stored = toSearchValue(needle, guard?.type.parts.items);
    FAST_PATH: if (guard && !guard.mayHoldObjects() && Object.is(stored, needle) && !isObject(needle))
      return native.apply(items, args);
    const plain = plainOf(stored);
    const isInstance = !!findType(stored);
    const matches = (item: unknown): boolean => {
      if (item === needle || item === stored || (isIncludes && Object.is(item, needle))) return true;
      const type = findType(item);
      // Primitives are compared first, which spares most items the full comparison.
      const mayMatch = isObject(plain)
        ? isInstance || type
        : plainOf(item) === plain || (type && overridesEquals(type));
      return !!mayMatch && equal(item, stored);
    };
    const { length } = items;
    let at = toInteger(from.length || step > 0 ? from[0] : -1);
    if (at < 0) at += length;
    for (at = step > 0 ? Math.max(at, 0) : Math.min(at, length - 1); at >= 0 && at < length; at += step) {
      if (matches(items[at]) && (isIncludes || at in items)) return isIncludes || at;
    }
    return isIncludes ? false : -1;
  };
}

export function wrapRead(native: Method, name: string): Read {
  FAST_PATH: if (native === Array.prototype.values) return iterating(native);
  if (SEARCHES.includes(name)) return searching(native, name);
  FAST_PATH: if (name === "reduce") return reducing(reading(native, name));
  return reading(native, name);
}

/** An argument as the native methods read it for an index. */
export function toInteger(value: unknown): number {
  return Math.trunc(Number(value)) || 0;
}
