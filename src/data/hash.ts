// Sorts values into buckets, so that equal ones can be found without comparing every pair.

import { isBoxType } from "../kernel/base-kinds.js";
import { findType, overridesEquals, plainOf } from "../kernel/identity.js";
import { wholeValueOf } from "../kernel/kept-keys.js";
import { asBag, isObject } from "../kernel/properties.js";
import { bucketOf, mixHash } from "../kernel/text-bucket.js";
import { dataKindOf, entriesOf, MAX_WALK, slotsOf } from "./kinds.js";

/** The hash of whatever has an `equals` of its own, as nothing is known of what that takes for equal. */
export const OPAQUE = 0;

/** What a series of `hashOf` calls has found out, so that shared data is walked once. */
export interface Hashing {
  readonly hashes: Map<object, number | undefined>;
  /** Set once something opaque was met, at any depth. */
  sawOpaque?: boolean;
  sawCycle?: boolean;
}

/** With the type, or `[1, "1", …]` could be written in countless ways that all fall into one bucket. */
function hashPrimitive(value: unknown): number {
  return mixHash(bucketOf(String(value)), bucketOf(typeof value));
}

function hashPlain(value: unknown, hashing: Hashing, depth: number): number {
  if (!isObject(value)) return typeof value === "function" ? 1 : hashPrimitive(value);
  const kind = dataKindOf(value);
  const hash = (part: unknown): number => hashPart(part, hashing, depth + 1);
  if (kind === "instance" && typeof value.equals === "function") {
    // Equal decimals convert to equal numbers.
    if (typeof value.toNumber === "function") return hash(value.toNumber());
    hashing.sawOpaque = true;
    return OPAQUE;
  }
  let sum = 1;
  if (kind === "object" || kind === "instance" || kind === "map" || kind === "set") {
    for (const [key, item] of entriesOf(value)) {
      // A sum, as the order does not count. Nor does a field that is undefined.
      if (item !== undefined || kind === "set") sum = (sum + mixHash(mixHash(1, hash(key)), hash(item))) | 0;
    }
  } else for (const slot of Array.from(slotsOf(value, kind))) sum = mixHash(sum, hash(slot));
  return sum;
}

function hashPart(value: unknown, hashing: Hashing, depth: number): number {
  const type = findType(value);
  if (type && overridesEquals(type)) {
    hashing.sawOpaque = true;
    return OPAQUE;
  }
  if (!isObject(value) || isBoxType(type)) return hashPlain(plainOf(value), hashing, depth);
  const { hashes } = hashing;
  const known = hashes.get(value);
  if (known !== undefined) return known;
  if (hashes.has(value) || depth > MAX_WALK) hashing.sawCycle = true;
  if (hashing.sawCycle) return OPAQUE;
  hashes.set(value, undefined);
  const hash = hashPlain(asBag(wholeValueOf(value)), hashing, depth);
  hashes.set(value, hash);
  return hash;
}

/** A number that equal values share. Unequal ones may share it too, so `equal` has the last word. */
export function hashOf(value: unknown, hashing: Hashing = { hashes: new Map() }): number {
  const hash = hashPart(value, hashing, 0);
  if (!hashing.sawCycle) return hash;
  // What was noted inside a cycle depends on where the walk came in.
  hashing.hashes.clear();
  hashing.sawCycle = false;
  return OPAQUE;
}
