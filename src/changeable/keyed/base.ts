// Set and Map.

import type { Hashing } from "../../data/hash.js";
import { type Entry, isMap, isSet } from "../../data/kinds.js";
import type { Class, ContainerType, PartRules, Type, Visit } from "../../kernel/contract.js";
import { attach, isBox, requireGuard } from "../../kernel/identity.js";
import { FLAG } from "../../kernel/options.js";
import { isPlainObject } from "../../kernel/properties.js";
import { nest, Refusal, refuse } from "../../kernel/refusal.js";
import { keepSpeciesNative } from "../../models/factories.js";
import { collect, tryRule } from "../../parts/collect.js";
import { containerBase } from "../../parts/container-rules.js";
import { generalReader } from "../../parts/general-reader.js";
import { differOnceConverted, KeyIndex } from "../../parts/lookup.js";
import { decodeEntries } from "../../parts/map-entries.js";
import { describePart, RULE } from "../../parts/part-rule.js";
import { describeTuple } from "../../schema/tuple.js";
import type { ChangeableContainerBase } from "../contract.js";
import { changeableKeeper } from "../keeper.js";
import { finishInstance } from "../new-instance.js";
import { plainCopyOf } from "../plain-copy.js";
import { applyStagedChange } from "../staged.js";
import { recheckContainer } from "../whole.js";
import { KeyedChanges, pathOf } from "./changes.js";
import { ALGEBRA, keyedMethods } from "./methods.js";
import { addStagedReads } from "./staged-reads.js";
import { dropIndex, type Keyed, type KeyedGuard } from "./storage.js";

function keyedBase(
  keyed: KeyedChanges,
): Omit<ChangeableContainerBase<Keyed>, "options" | "keeps" | "is" | "accept" | "jsonSchema"> {
  const { native } = keyed;
  const mapParts = (value: Keyed, rules: PartRules, visit: Visit): Keyed => {
    const mapped: Keyed = new native();
    const index = new KeyIndex(keyed.keyRule(rules));
    const hashing: Hashing = { hashes: new Map() };
    const holds = (key: unknown): boolean => mapped.has(key);
    let position = 0;
    for (const [givenKey, item] of value.entries()) {
      const path = keyed.isMap ? pathOf(givenKey, position) : position;
      const rule = keyed.keyRule(rules);
      const visited = visit(givenKey, rule, path, true);
      const found = index.find(visited, holds, hashing);
      const key = found !== visited && differOnceConverted(found, visited, rule) ? visited : found;
      if (!holds(key)) index.add(key, hashing);
      keyed.set(mapped, key, keyed.isMap && visit(item, rules.items, path));
      position++;
    }
    return mapped;
  };
  return {
    ...containerBase(changeableKeeper),
    // MapConstructor's overloads do not fit a Class.
    native: native as unknown as Class,
    methods: keyedMethods(keyed),
    container: keyed.isMap ? "map" : "set",
    setUpRoot(root) {
      keepSpeciesNative(root);
      addStagedReads(root);
    },
    emptyInput: [],
    reader: generalReader,
    encode: (value) => [...value],
    make(value, type: ContainerType<Keyed>, extra, context) {
      // Empty at first, because the native constructor would call an overridden `add` or `set`.
      const guard = attach(Reflect.construct(native, [], type.class), type, extra);
      for (const [key, item] of value.entries()) keyed.set(guard.storage, key, item);
      return finishInstance(guard, context);
    },
    plain(self: Keyed) {
      const guard = requireGuard<KeyedGuard>(self, "unwrap");
      // Through another library's Proxy, if one stands in front: it wants to see the reads.
      return guard.self === self ? keyed.copy(keyed.of(guard)) : new native(self);
    },
    mapParts,
    partsOf: (guard: KeyedGuard) => keyed.partsOf(keyed.of(guard)),
    write(guard: KeyedGuard, value) {
      applyStagedChange(guard);
      keyed.write(guard, value);
    },
    recheck(guard: KeyedGuard) {
      // The part that changed may be a key, which then belongs in another bucket.
      const isDeep = guard.type.options.deep;
      if ((isDeep ? keyed.indexOf(guard) : guard.index)?.holdsChanging) {
        dropIndex(guard);
        const merged = isDeep && mapParts(keyed.copy(guard.storage), guard.type.parts, (part) => part);
        if (merged && merged.size < keyed.sizeOf(guard.storage)) return refuse("conflict", "would hold two equal keys");
      }
      return recheckContainer(guard, plainCopyOf);
    },
    // Every change goes through a method.
    watchWrites() {},
  };
}

export function setBase(): ChangeableContainerBase<Keyed> {
  return {
    ...keyedBase(new KeyedChanges(false)),
    options: { items: RULE, frozen: FLAG, deep: FLAG },
    keeps: ALGEBRA,
    is: isSet,
    accept(input, type) {
      const members = collect(input, "a set, an array", type);
      // Typed as a map, as `KeyedStorage` explains.
      return members instanceof Refusal ? members : (new Set(members) as unknown as Keyed);
    },
    jsonSchema({ parts }, request) {
      const items = describePart(parts.items, request);
      // Two plain objects can be different members with one JSON form.
      const unique =
        ["newtype", "plainBox", "primitive"].includes(`${parts.items?.kind}`) ||
        ["string", "number", "integer", "boolean"].includes(`${items.type}`);
      return { type: "array", items, ...(unique && { uniqueItems: true }) };
    },
  };
}

function isPair(pair: unknown): pair is Entry {
  return Array.isArray(pair) && pair.length === 2;
}

function notAPair(): Refusal {
  return refuse("type", "must be a [key, value] pair", "array");
}

function probePair(pair: unknown, { parts }: Type): unknown {
  if (!isPair(pair)) return notAPair();
  return [parts.keys, parts.items]
    .map((rule, at) => rule && tryRule(rule, pair[at]))
    .find((one) => one instanceof Refusal);
}

export function mapBase(): ChangeableContainerBase<Keyed> {
  return {
    ...keyedBase(new KeyedChanges(true)),
    options: { items: RULE, keys: RULE, frozen: FLAG, deep: FLAG },
    keeps: [],
    is: isMap,
    accept(input, type) {
      const pairs = collect(input, "a map, an array of pairs", type, probePair);
      if (pairs instanceof Refusal) return pairs;
      return pairs.every(isPair)
        ? new Map(pairs)
        : nest(
            undefined,
            notAPair(),
            pairs.findIndex((pair) => !isPair(pair)),
          );
    },
    decode: (json, type) => (isPlainObject(json) && !(Symbol.iterator in json) ? decodeEntries(json, type) : json),
    // As text, because node-postgres would turn an array of pairs into a Postgres array.
    toPostgres: (value) => JSON.stringify([...value]),
    toBSON(value) {
      // `bson` writes a Map as a document, which needs distinct texts for keys, and leaves out `undefined`.
      const writeKey = (key: unknown): unknown => (isBox(key) ? Object(key).toBSON() : key);
      const entries = Array.from(value, ([key, item]): Entry => [writeKey(key), item]);
      const document = new Map(entries.filter(([key, item]) => typeof key === "string" && item !== undefined));
      return document.size === entries.length ? document : entries;
    },
    jsonSchema({ parts }, request) {
      const pair = [describePart(parts.keys, request), describePart(parts.items, request)];
      return { type: "array", items: describeTuple(pair, request) };
    },
  };
}
