// What a record does with the keys of its input that are no fields. By default they stay, for its fields' loop to refuse.

import type { Expectation, InputContext, PartRules, Type } from "../kernel/contract.js";
import { findType } from "../kernel/identity.js";
import { setKeptKeys } from "../kernel/kept-keys.js";
import { asBag, type Bag, isPlainObject, put } from "../kernel/properties.js";
import { nest, Refusal, refuse } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { fieldRuleFor } from "../kernel/rule-structure.js";
import { refuseDataIfTooDeep } from "./admit.js";

export const UNKNOWN_KEYS: Expectation = [
  (value) => value === "refuse" || value === "drop" || value === "keep",
  '"refuse", "drop" or "keep"',
];

export function dropUnknownKeys(value: Bag, fields: ReadonlyMap<string, PartRule>): void {
  for (const key of Object.keys(value)) if (!fields.has(key)) delete value[key];
}

/** A frozen copy, or a refusal. The data has no cycle. `copies` has the objects that were met before. */
function copyOfJson(data: unknown, copies: Map<unknown, unknown>): unknown {
  if (data === null || typeof data === "string" || typeof data === "boolean" || Number.isFinite(data)) return data;
  const isArray = Array.isArray(data);
  if (findType(data) || !(isArray || isPlainObject(data)))
    return refuse("type", "must be JSON data, as it is no field", "object");
  if (copies.has(data)) return copies.get(data);
  const copy = asBag(isArray ? [] : {});
  for (const [key, item] of isArray ? data.entries() : Object.entries(data)) {
    // JSON leaves such a key out.
    if (item === undefined && !isArray) continue;
    const part = copyOfJson(item, copies);
    if (part instanceof Refusal) return nest(undefined, part, key);
    put(copy, key, part);
  }
  copies.set(data, Object.freeze(copy));
  return copy;
}

/** Moves the unknown keys beside the value. Returns the value, or a refusal. */
function setUnknownKeysAside(value: Bag, fields: ReadonlyMap<string, PartRule>, context: InputContext): unknown {
  const unknown = Object.entries(value).filter(([key, item]) => !fields.has(key) && item !== undefined);
  dropUnknownKeys(value, fields);
  if (!unknown.length) return value;
  for (const [key, item] of unknown) {
    const refusal = refuseDataIfTooDeep(item, context);
    if (refusal) return nest(undefined, refusal, key);
  }
  const kept = copyOfJson(Object.fromEntries(unknown), new Map());
  return kept instanceof Refusal ? kept : setKeptKeys(value, asBag(kept));
}

/** Takes the unknown keys out of a record's value, if its type drops or keeps those. Returns the value, or a refusal. */
export function withoutUnknownKeys(
  value: unknown,
  { options, parts: { fields } }: Type,
  context: InputContext,
): unknown {
  if (fields && options.unknownKeys === "keep") return setUnknownKeysAside(asBag(value), fields, context);
  if (fields && options.unknownKeys === "drop") dropUnknownKeys(asBag(value), fields);
  return value;
}

/** Whether an object has a key that is neither a field's name nor its outer name. */
export function hasUnknownKey(input: Bag, parts: PartRules): boolean {
  return Object.keys(input).some((key) => input[key] !== undefined && !fieldRuleFor(parts, key));
}
