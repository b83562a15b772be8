// `jsonOf`: the JSON form of a value, as data instead of text.

import { isTypedArray } from "../data/kinds.js";
import { builtInForm, writeIfHookIsMissed } from "../data/write-data.js";
import { encodeBigInt } from "../kernel/bigint-text.js";
import { findType } from "../kernel/identity.js";
import { asBag, type Bag, isObject } from "../kernel/properties.js";
import type { JsonOf } from "../types/index.js";

function encode(this: Bag, key: string, value: unknown): unknown {
  // `value` has been through `toJSON` already, which a Node Buffer has.
  const original = this[key];
  if (findType(original) && original === value) return writeIfHookIsMissed(asBag(original), "toJSON");
  return builtInForm(isTypedArray(original) && !findType(original) ? original : value, "toJSON");
}

/** `jsonOf`, without its static type. */
export function toJsonData(value: unknown): unknown {
  if (!isObject(value)) return encodeBigInt(value);
  const text: string | undefined = JSON.stringify(value, encode);
  return text && JSON.parse(text);
}

/**
 * The JSON form at every depth, as plain data.
 *
 * @example
 * jsonOf(order); // { id: "9007199254740993", placed: "2025-03-04T10:30:00.000Z", lines: [{ qty: 1 }] }
 */
export function jsonOf<T>(value: T): JsonOf<T> {
  // `JsonOf` is the static mirror of `toJsonData`.
  return toJsonData(value) as never;
}
