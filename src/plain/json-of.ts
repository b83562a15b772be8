// `jsonOf`: the JSON form of a value, as data instead of text.

import { encodeTypedArray } from "../data/json-forms.js";
import { isMap, isSet, isTypedArray } from "../data/kinds.js";
import { encodeBigInt } from "../kernel/bigint-text.js";
import { findType } from "../kernel/identity.js";
import { asBag, type Bag, isObject } from "../kernel/properties.js";
import type { JsonOf } from "../types/index.js";

/** Gives plain bigints, sets, maps and typed arrays the JSON forms that their newtypes have. */
function encode(this: Bag, key: string, value: unknown): unknown {
  // `value` has been through `toJSON` already, which a Node Buffer has.
  const original = this[key];
  // In a dictionary, an entry with the key "toJSON" hides the method.
  const type = findType(original);
  if (type && Object.hasOwn(asBag(original), "toJSON") && original === value)
    return Reflect.apply(Object(type.class.prototype.toJSON), original, []);
  if (isTypedArray(original) && !type) return encodeTypedArray(original);
  return isSet(value) || isMap(value) ? [...value] : encodeBigInt(value);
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
