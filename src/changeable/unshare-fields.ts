// Copies the fields that `update` cannot share between an old record and the new one.

import { copier } from "../data/copy.js";
import type { Guard } from "../kernel/contract.js";
import { plainOf, typeOf } from "../kernel/identity.js";
import { asBag, type Bag, isObject, put } from "../kernel/properties.js";
import { duplicator } from "../parts/duplicator.js";
import { allUnder, ownerOf } from "./reach.js";

/**
 * Replaces each field that `needsCopy` by a copy. `converted` has the fields that need no converting, and gets the same
 * copies. In any other field, plain data with no newtype in it stays, as an `instanceOf` may be going to keep it.
 */
function copyFields(value: Bag, converted: Bag, needsCopy: (parts: Guard[], key: string) => boolean): void {
  const copy = duplicator();
  const copyInput = copier({ copies: new Map(), newtype: copy, isCopied: (data) => allUnder([data]).size > 0 });
  for (const [key, item] of Object.entries(value)) {
    if (!isObject(item) || !needsCopy([...allUnder([item])], key)) continue;
    const isConverted = converted[key] === item;
    put(value, key, isConverted ? copy(item) : copyInput(item));
    if (isConverted) put(converted, key, value[key]);
  }
}

/**
 * A `deep` type copies each object once, so `{ ship: order.bill }` would put one copy in both fields. The fields that
 * stay are therefore copied first, if they have a part in common with a new field.
 */
function separateFromNewFields(value: Bag, converted: Bag, old: Bag): void {
  const isNew = (key: string): boolean => value[key] !== old[key];
  const given = allUnder(Object.keys(value).flatMap((key) => (isNew(key) ? [value[key]] : [])));
  if (given.size) copyFields(value, converted, (parts, key) => !isNew(key) && parts.some((part) => given.has(part)));
}

export function unshareFields(record: object, value: Bag, converted: Bag): void {
  const { options, isHolder } = typeOf(record);
  if (options.deep) separateFromNewFields(value, converted, asBag(plainOf(record)));
  // A part has only one owner, so a new record that owns its parts gets copies of those that are owned already.
  else if (isHolder) copyFields(value, converted, (parts) => parts.some(ownerOf));
}
