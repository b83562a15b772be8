// `normalize` and `schema` return a new value, and are written with the fields in mind. These functions keep them from
// losing the keys of `unknownKeys: "keep"` unawares.

import { unchanged } from "../data/equal.js";
import { isContainerType } from "../kernel/base-kinds.js";
import type { Step } from "../kernel/contract.js";
import { findType, plainOf } from "../kernel/identity.js";
import { keptKeysOf } from "../kernel/kept-keys.js";
import { asBag, type Bag, isObject, isPlainObject, type Method, put } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { isLiteralArray } from "./convert.js";

/**
 * Wraps the `normalize` of a record that keeps unknown keys. A key that it reads or deletes is its own to rename or to
 * drop. The others are put back into its result.
 */
export function keepingUnreadKeys(normalize: Method, fields: ReadonlyMap<string, PartRule>): Method {
  return (value, ...extra) => {
    const unread = new Map(Object.entries(asBag(value)).filter(([key]) => !fields.has(key)));
    if (!unread.size) return normalize(value, ...extra);
    const shown = { ...asBag(value) };
    for (const [key, item] of unread) {
      let held = item;
      Object.defineProperty(shown, key, {
        get() {
          unread.delete(key);
          return held;
        },
        set(replacement: unknown) {
          held = replacement;
        },
      });
    }
    const result = plainOf(normalize(shown, ...extra));
    if (!isPlainObject(result)) return result;
    const lost = [...unread].filter(([key]) => Object.hasOwn(shown, key) && !Object.hasOwn(result, key));
    return { ...result, ...Object.fromEntries(lost) };
  };
}

/** `normalize` for a value whose kept keys are beside `holder`. It sees them in each run, as it does in JSON. */
export function seeingKeptKeys(normalize: Step, holder: object): Step {
  const kept = keptKeysOf(holder);
  if (!kept) return normalize;
  return (value, ...rest) => {
    const result = normalize({ ...kept, ...asBag(value) }, ...rest);
    if (result instanceof Refusal) return result;
    const isOwn = (key: string): boolean => !Object.hasOwn(kept, key) || Object.hasOwn(asBag(value), key);
    return Object.fromEntries(Object.entries(asBag(result)).filter(([key]) => isOwn(key)));
  };
}

/**
 * `after` is what a rule has made of the plain value `before`. Where it has an equal copy in the place of a record with
 * kept keys, at any depth, the result has that record again.
 */
export function withRecordsRestored(before: unknown, after: unknown): unknown {
  if (!(isLiteralArray(after) || isPlainObject(after)) || findType(after)) return after;
  let restored: Bag | undefined;
  for (const key of Array.isArray(after) ? after.keys() : Object.keys(after)) {
    const old = asBag(before)[key];
    const copy = asBag(after)[key];
    if (!isObject(old) || old === copy || findType(copy) || !isContainerType(findType(old))) continue;
    const fields = plainOf(old);
    const inner = withRecordsRestored(fields, copy);
    const part = keptKeysOf(old) && unchanged(fields, inner) ? old : inner;
    if (part === copy) continue;
    restored ??= asBag(Array.isArray(after) ? [...after] : { ...after });
    put(restored, key, part);
  }
  return restored ?? after;
}
