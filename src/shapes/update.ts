// `update`: derives a record with some fields replaced. A PATCH record, below, is a newtype instance that is given as
// the changes, typically one whose fields come from `partial`.

import { isRecord } from "../bases/object/object.js";
import { allUnder } from "../change/reach.js";
import { isContainerType } from "../core/base-kinds.js";
import type { Type } from "../core/contract.js";
import { rebuild, requireType } from "../core/derive.js";
import { findType, plainOf } from "../core/identity.js";
import { asBag, type Bag, isObject, put } from "../core/properties.js";
import { orThrow } from "../core/refusal.js";
import { duplicator } from "../parts/duplicate.js";
import type { ChangesOf, RecordInstance } from "../types/index.js";
import { presentRule } from "./optional.js";

/** Whether the PATCH record's field went through the same rule as the record's, and so need not be converted again. */
function isConvertedAlike(key: string, type: Type, patchType: Type | undefined): boolean {
  const [ours, theirs] = [type, patchType].map((one) => one?.parts.fields?.get(key));
  // A `schema` may have put something else in the field since.
  return !!ours && !!theirs && presentRule(ours) === presentRule(theirs) && !patchType?.options.schema;
}

/**
 * A part has only one owner, so a new record that owns its parts gets copies of those that are owned already.
 * `converted` has the fields that need no converting, and gets the same copies.
 */
function copyOwnedParts(value: Bag, converted: Bag): void {
  const copy = duplicator();
  for (const [key, item] of Object.entries(value)) {
    if (!isObject(item) || ![...allUnder([item])].some(({ owner }) => owner)) continue;
    put(value, key, copy(item));
    if (Object.hasOwn(converted, key)) put(converted, key, value[key]);
  }
}

/**
 * A new instance of the record's class, with these fields replaced. The record itself stays as it is. If it has a
 * rule for its whole value, the new one gets copies of its parts that can change.
 *
 * @example
 * const moved = update(user, { email: "grace@example.com" });
 */
export function update<T extends RecordInstance>(record: T, changes: ChangesOf<T>): T;
export function update(record: object, changes: unknown): unknown {
  const type = requireType(record, "update");
  const given = plainOf(changes);
  if (!isContainerType(type) || type.base.container !== "object" || !isRecord(given)) {
    throw new TypeError("update() takes an instance of an Object newtype, and an object of fields");
  }
  const patchType = findType(changes);
  const value = asBag(plainOf(record));
  const converted = { ...value };
  for (const [key, item] of Object.entries(given)) {
    // In a PATCH record, `undefined` means that the field was left out, not that it is to be removed.
    if (item === undefined && patchType) continue;
    if (item === undefined && type.parts.fields?.has(key) !== false) delete value[key];
    else put(value, key, item);
    if (isConvertedAlike(key, type, patchType)) put(converted, key, item);
    else delete converted[key];
  }
  if (type.isHolder && !type.options.deep) copyOwnedParts(value, converted);
  return orThrow(rebuild(record, value, "update", converted), type, "update");
}
