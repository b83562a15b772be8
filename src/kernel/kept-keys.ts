// A record with `unknownKeys: "keep"` has the keys that are no fields beside its value, as one frozen object of JSON
// data. That lies under a symbol which is not enumerable, so spreading and cloning pass over it.

import { findType } from "./identity.js";
import { asBag, type Bag, define } from "./properties.js";
import { Refusal } from "./refusal.js";

const KEPT_KEYS = Symbol.for("newtyped.3.kept");

/** For a record, or for the plain value that is about to become one. */
export function keptKeysOf(record: object): Bag | undefined {
  // Only `setKeptKeys` writes there.
  return asBag(record)[KEPT_KEYS] as Bag | undefined;
}

/** Returns `value`, which may also be a refusal. */
export function setKeptKeys<V>(value: V, kept: Bag | undefined): V {
  if (kept && !(value instanceof Refusal)) define(asBag(value), KEPT_KEYS, kept);
  return value;
}

/** `plain`, a plain value for `record`, with the record's kept keys as keys of its own. */
export function withKeptKeys<V>(plain: V, record: object): V {
  const kept = keptKeysOf(record);
  return kept ? { ...plain, ...kept } : plain;
}

/** `plainOf`, with the kept keys: all that counts for equality, and all that another type should be given. */
export function wholeValueOf(value: unknown): unknown {
  const type = findType(value);
  if (!type) return value;
  const plain = type.base.plain(asBag(value));
  return type.options.unknownKeys === "keep" ? withKeptKeys(plain, asBag(value)) : plain;
}
