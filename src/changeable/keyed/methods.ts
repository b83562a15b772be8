// The methods of a Set or Map newtype.

import { keepType } from "../../kernel/derive.js";
import { findType, isBox, plainOf, requireGuard } from "../../kernel/identity.js";
import { type Bag, isObject, type Method, wrapMethods } from "../../kernel/properties.js";
import type { KeyedChanges } from "./changes.js";
import type { KeyedGuard } from "./storage.js";

export const ALGEBRA: readonly string[] = ["union", "intersection", "difference", "symmetricDifference"];
const RELATIONS = ["isSubsetOf", "isSupersetOf", "isDisjointFrom"];

/** A set-like whose members are swapped for our equal ones, because the native methods compare by identity. */
function inOurTerms(keyed: KeyedChanges, guard: KeyedGuard, other: unknown): unknown {
  // What is not set-like is left for the native method to refuse.
  if (!isObject(other) || typeof other.has !== "function" || typeof other.keys !== "function") return other;
  const { has, keys } = other;
  let ours: Set<unknown> | undefined;
  function* members(): Generator<unknown> {
    for (const member of { [Symbol.iterator]: () => keys.call(other) }) yield keyed.find(guard, member);
  }
  return {
    size: other.size,
    keys: members,
    has(member: unknown): boolean {
      if (has.call(other, member)) return true;
      if (!findType(member)) return false;
      if (isBox(member) && has.call(other, plainOf(member))) return true;
      // A plain Set cannot find an equal newtype, or another spelling of one. For other set-likes, `has` is final.
      if (Object.getPrototypeOf(other) !== Set.prototype) return false;
      ours ??= new Set(members());
      return ours.has(member);
    },
  };
}

export function keyedMethods(keyed: KeyedChanges): Bag {
  const { prototype } = keyed.native;

  const getOrInsert = (self: object, name: string, needle: unknown, makeItem: () => unknown): unknown => {
    const guard = requireGuard<KeyedGuard>(self, name);
    const key = keyed.find(guard, needle);
    const isHeld = keyed.has(keyed.of(guard), key);
    const heldKey = isHeld ? key : keyed.find(guard, keyed.insert(guard, name, needle, makeItem()));
    return keyed.get(keyed.of(guard), heldKey);
  };

  const own: Record<string, (this: object, ...args: never[]) => unknown> = {
    add(member: unknown) {
      keyed.insert(requireGuard(this, "add"), "add", member);
      return this;
    },
    set(key: unknown, item: unknown) {
      keyed.insert(requireGuard(this, "set"), "set", key, item);
      return this;
    },
    delete(needle: unknown) {
      return keyed.remove(requireGuard(this, "delete"), needle);
    },
    clear() {
      keyed.removeAll(requireGuard(this, "clear"));
    },
    getOrInsert(key: unknown, item: unknown) {
      return getOrInsert(this, "getOrInsert", key, () => item);
    },
    getOrInsertComputed(key: unknown, compute: (key: unknown) => unknown) {
      return getOrInsert(this, "getOrInsertComputed", key, () => compute(key));
    },
  };

  const wrap = (method: Method, name: string): object | undefined => {
    if (Object.hasOwn(own, name)) return own[name];
    if (name === "has" || name === "get") {
      return function (this: object, needle: unknown) {
        const guard = requireGuard<KeyedGuard>(this, name);
        return method.call(keyed.of(guard), keyed.find(guard, needle));
      };
    }
    if (![...ALGEBRA, ...RELATIONS].includes(name)) return undefined;
    return function (this: object, other: unknown) {
      const guard = requireGuard<KeyedGuard>(this, name);
      const result = method.call(keyed.of(guard), inOurTerms(keyed, guard, other));
      return ALGEBRA.includes(name) ? keepType(guard.type, this, result, name) : result;
    };
  };

  return wrapMethods(prototype, wrap);
}
