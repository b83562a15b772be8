// Set and Map. A set is handled as a map whose keys are its members.

import { assertOpen, attach, change } from "../../change/change.js";
import type { Base, Class, Guard, Method, Part, Type } from "../../core/contract.js";
import { keep } from "../../core/derive.js";
import { guardOf, plainOf, typeOf } from "../../core/identity.js";
import { isObject, isPlainObject, wrapMethods } from "../../core/properties.js";
import { Refusal } from "../../core/refusal.js";
import type { Entry } from "../../data/kinds.js";
import { itemsOf } from "../../parts/collect.js";
import { admit } from "../../parts/convert.js";
import { asStored, canonical, forget, type Index, remember } from "../../parts/lookup.js";

type Keyed = Map<unknown, unknown>;
type KeyedGuard = Guard<Keyed> & { index: Index };

const ALGEBRA = ["union", "intersection", "difference", "symmetricDifference"];
const RELATIONS = ["isSubsetOf", "isSupersetOf", "isDisjointFrom"];

/** A key as a step of an issue's path: itself if it can be one, else its position. */
function pathOf(key: unknown, position: number): PropertyKey {
  const plain = plainOf(key);
  return typeof plain === "string" || typeof plain === "number" ? plain : position;
}

function keyedBase(isMap: boolean): Omit<Base<Keyed>, "accept" | "jsonSchema"> {
  // A Set has all that is used of a Map here, with `add` for `set`.
  const native = (isMap ? Map : Set) as MapConstructor;
  const { has, get, clear, entries, keys, delete: remove } = native.prototype;
  const store: (key: unknown, item: unknown) => unknown = isMap ? Map.prototype.set : Set.prototype.add;
  const keyRule = (type: Type<Keyed>): Part | undefined => (isMap ? type.keys : type.items);
  const sizeOf = (self: Keyed): number => Reflect.get(native.prototype, "size", self);

  const held = ({ index, storage }: KeyedGuard, key: unknown): unknown =>
    canonical(index, (other) => has.call(storage, other), key);

  /** The key that the collection holds for `needle`, if any, also where only its rule's output matches. */
  const find = (guard: KeyedGuard, needle: unknown): unknown => {
    const key = held(guard, needle);
    return has.call(guard.storage, key) ? key : held(guard, asStored(needle, keyRule(guard.type)));
  };

  /** Returns the key under which the entry went in. */
  const insert = (self: object, operation: string, givenKey: unknown, givenItem?: unknown): unknown => {
    const guard = guardOf<KeyedGuard>(self);
    const { type, storage } = guard;
    assertOpen(guard, operation);
    const path = isMap ? pathOf(givenKey, sizeOf(storage)) : sizeOf(storage);
    // Where the whole value is rewritten, a new key is converted only then, but it must not double one that is held.
    const known = type.rewrites && find(guard, givenKey);
    const key =
      type.rewrites && has.call(storage, known)
        ? known
        : held(guard, admit(guard, operation, givenKey, keyRule(type), path, true));
    const item = isMap && admit(guard, operation, givenItem, type.items, path);
    const existed = has.call(storage, key);
    change(
      guard,
      operation,
      (value) => store.call(value, key, item),
      (trial) => (existed ? store.call(trial, key, isMap && get.call(storage, key)) : remove.call(trial, key)),
    );
    if (!existed && !type.rewrites) remember(guard.index, key);
    return key;
  };

  const getOrInsert = (self: object, name: string, needle: unknown, makeItem: () => unknown): unknown => {
    const guard = guardOf<KeyedGuard>(self);
    const key = find(guard, needle);
    return get.call(
      guard.storage,
      has.call(guard.storage, key) ? key : find(guard, insert(self, name, needle, makeItem())),
    );
  };

  const insertion = function (this: object, key: unknown, item: unknown) {
    insert(this, isMap ? "set" : "add", key, item);
    return this;
  };

  const own: Record<string, (this: object, ...args: never[]) => unknown> = {
    add: insertion,
    set: insertion,
    delete(needle: unknown) {
      const guard = guardOf<KeyedGuard>(this);
      assertOpen(guard, "delete");
      const key = find(guard, needle);
      if (!has.call(guard.storage, key)) return false;
      // No undo: putting a key back in its old place would take a copy anyway.
      change(guard, "delete", (value) => remove.call(value, key));
      if (!has.call(guard.storage, key)) forget(guard.index, key);
      return true;
    },
    clear() {
      const guard = guardOf<KeyedGuard>(this);
      assertOpen(guard, "clear");
      change(guard, "clear", (value) => clear.call(value));
      if (!sizeOf(guard.storage)) guard.index.clear();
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
        const guard = guardOf<KeyedGuard>(this);
        return method.call(guard.storage, find(guard, needle));
      };
    }
    if (![...ALGEBRA, ...RELATIONS].includes(name)) return undefined;
    return function (this: object, other: unknown) {
      const guard = guardOf<KeyedGuard>(this);
      // The native method compares by identity, so the other set's members are swapped for our equal ones.
      // What is not set-like is left for it to refuse.
      const alike =
        isObject(other) && typeof other.has === "function" && typeof other.keys === "function"
          ? new Set(Array.from({ [Symbol.iterator]: other.keys.bind(other) }, (member) => find(guard, member)))
          : other;
      const result = method.call(guard.storage, alike);
      return ALGEBRA.includes(name) ? keep(typeOf(this), this, result, name) : result;
    };
  };

  const fill = (guard: KeyedGuard, value: Keyed): void => {
    guard.index = new Map();
    for (const [key, item] of value.entries()) {
      store.call(guard.storage, key, item);
      remember(guard.index, key);
    }
  };

  return {
    // MapConstructor's overloads do not fit a Class.
    native: native as unknown as Class,
    options: isMap ? ["items", "keys", "frozen"] : ["items", "frozen"],
    keeps: isMap ? [] : ALGEBRA,
    methods: wrapMethods(native.prototype, wrap),
    is: (input) => input instanceof native,
    encode: (value) => [...value],
    make(value, type, extra) {
      // Empty at first, because the native constructor would call an overridden `add` or `set`.
      const self = attach(Reflect.construct(native, [], type.class), type, extra);
      fill(guardOf<KeyedGuard>(self), value);
      return self;
    },
    plain: (self) => new native((isMap ? entries : keys).call(guardOf<KeyedGuard>(self).storage)),
    mapParts(value, type, visit) {
      const mapped: Keyed = new native();
      const index: Index = new Map();
      const holds = (key: unknown): boolean => mapped.has(key);
      let position = 0;
      for (const [givenKey, item] of value.entries()) {
        const path = isMap ? pathOf(givenKey, position) : position;
        const key = canonical(index, holds, visit(givenKey, keyRule(type), path, true));
        if (!holds(key)) remember(index, key);
        store.call(mapped, key, isMap && visit(item, type.items, path));
        position++;
      }

      return mapped;
    },
    write(guard: KeyedGuard, value) {
      const { storage } = guard;
      for (const key of keys.call(storage)) if (!value.has(key)) remove.call(storage, key);
      // Cleared only if the order changed: that sends a loop over the collection back to its start.
      const wanted = value.keys();
      if ([...keys.call(storage)].some((key) => !Object.is(key, wanted.next().value))) clear.call(storage);
      fill(guard, value);
    },
  };
}

export function setBase(): Base<Keyed> {
  return {
    ...keyedBase(false),
    accept(input) {
      const members = itemsOf(input, "a set, an array");
      // Typed as a map, as `keyedBase` explains.
      return members instanceof Refusal ? members : (new Set(members) as unknown as Keyed);
    },
    jsonSchema(type, describe) {
      const items = describe((level) => level.items);
      // Two plain objects can be different members with one JSON form.
      const unique = type.items?.type || /^(string|number|integer|boolean)$/.test(`${items.type}`);
      return { type: "array", items, ...(unique && { uniqueItems: true }) };
    },
  };
}

export function mapBase(): Base<Keyed> {
  return {
    ...keyedBase(true),
    accept(input) {
      const pairs = itemsOf(input, "a map, an array of pairs");
      if (pairs instanceof Refusal) return pairs;
      const bad = pairs.findIndex((pair) => !Array.isArray(pair) || pair.length !== 2);
      // The line above checked each pair.
      return bad < 0
        ? new Map(pairs as Entry[])
        : new Refusal([{ message: "must be a [key, value] pair", path: [bad] }]);
    },
    decode: (json) => (isPlainObject(json) && !(Symbol.iterator in json) ? Object.entries(json) : json),
    // As text, because node-postgres would turn an array of pairs into a Postgres array.
    toPostgres: (value) => JSON.stringify([...value]),
    jsonSchema(_type, describe, target) {
      const pair = [describe((level) => level.keys), describe((level) => level.items)];
      const slots = {
        "draft-2020-12": { prefixItems: pair },
        "draft-07": { items: pair },
        "openapi-3.0": { items: { anyOf: pair } },
      };
      return { type: "array", items: { type: "array", ...slots[target], minItems: 2, maxItems: 2 } };
    },
  };
}
