// `update`: derives a record with some fields replaced. A PATCH record, below, is a newtype instance that is given as
// the changes, typically one whose fields come from `partial`.

import { isRecord } from "../bases/object/object.js";
import { requireGuard } from "../change/change.js";
import { allUnder, ownerOf } from "../change/reach.js";
import { isContainerType } from "../core/base-kinds.js";
import type { Guard, Type } from "../core/contract.js";
import { rebuild, requireType } from "../core/derive.js";
import { findType, isBox, plainOf, related, typeOf } from "../core/identity.js";
import { asBag, type Bag, isObject, put } from "../core/properties.js";
import { nest, orThrow, Refusal } from "../core/refusal.js";
import type { PartRule } from "../core/rule.js";
import { copier } from "../data/copy.js";
import { innermostRules, isLiteralRuleFor, typesOf } from "../data/structure.js";
import { doubledKey, existingKey } from "../parts/dictionary-keys.js";
import { duplicator } from "../parts/duplicate.js";
import { tryConverting } from "../transaction/classes.js";
import { deriveByDraft } from "../transaction/derive-by-draft.js";
import type { Edit } from "../transaction/draft.js";
import type { ContainerInstance, EditOf } from "../types/index.js";
import { presentRule } from "./optional.js";
import { isModelWithoutRule, updateModel } from "./update-model.js";

/** Whether the PATCH record's field went through the same rule as the record's, and so need not be converted again. */
function isConvertedAlike(key: string, type: Type, patchType: Type | undefined): boolean {
  const [ours, theirs] = [type, patchType].map((one) => one?.parts.fields?.get(key) ?? one?.parts.items);
  // A `schema` may have put something else in the field since.
  return !!ours && !!theirs && presentRule(ours) === presentRule(theirs) && !patchType?.options.schema;
}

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

/**
 * The input for `{ price: 8 }`, where the price was 7 euros and the field's rule would make dollars of a plain 7: that
 * is 8 euros, or a `Refusal`. Where the rule gives the old value its class, as for an Email or a Phone, it decides again.
 */
function keepingClass(item: unknown, old: unknown, rule: PartRule | undefined): unknown {
  if (!isBox(old) || !rule || typesOf(rule).length < 2 || typeof item !== typeof plainOf(old)) return item;
  const chosen = findType(tryConverting(rule, plainOf(old)));
  const isLiteral = innermostRules(rule).some((inner) => isLiteralRuleFor(inner, item));
  return !chosen || isLiteral || related(chosen, typeOf(old)) ? item : rebuild(asBag(old), item, "update");
}

function withChanges(record: object, type: Type, changes: unknown): object | Refusal {
  const given = plainOf(changes);
  if (!isContainerType(type) || type.base.container !== "object" || !isRecord(given)) {
    throw new TypeError(
      "update() takes an instance of an Object newtype, and an object of fields; or any container, and a function",
    );
  }
  const patchType = findType(changes);
  const value = asBag(plainOf(record));
  const converted = { ...value };
  const changedKeys = new Set<string>();
  for (const [givenKey, item] of Object.entries(given)) {
    // In a PATCH record, `undefined` means that the field was left out, not that it is to be removed.
    if (item === undefined && patchType) continue;
    const key = existingKey(converted, givenKey, type.parts);
    if (changedKeys.has(key)) return nest(undefined, doubledKey(), givenKey, true);
    changedKeys.add(key);
    const input = keepingClass(item, value[key], type.parts.fields?.get(key) ?? type.parts.items);
    if (input instanceof Refusal) return nest(undefined, input, givenKey);
    if (input === undefined && type.parts.fields?.has(key) !== false) delete value[key];
    else put(value, key, input);
    // A dictionary's key stays converted when its item is replaced.
    const isAlike = isConvertedAlike(key, type, patchType);
    if (Object.hasOwn(converted, key) || (isAlike && !type.parts.keys)) put(converted, key, isAlike ? item : undefined);
  }
  FAST_PATH: if (isModelWithoutRule(record, type)) return updateModel(type, value, converted);
  if (type.options.deep) separateFromNewFields(value, converted, asBag(plainOf(record)));
  // A part has only one owner, so a new record that owns its parts gets copies of those that are owned already.
  else if (type.isHolder) copyFields(value, converted, (parts) => parts.some(ownerOf));
  return rebuild(record, value, "update", converted);
}

/**
 * A new instance of the same class, with these fields replaced, or with the edits that a function makes to a plain
 * draft. It is checked once. The instance itself stays as it is, and shares the parts that cannot change with the new
 * one. A dictionary loses each key that is given `undefined`.
 *
 * @example
 * const moved = update(user, { email: "grace@example.com" });
 * const later = update(booking, (draft) => {
 *   draft.guests.push({ name: "Ada" });
 * });
 */
export function update<T extends ContainerInstance>(instance: T, changes: T["~traits"]["changes"] | EditOf<T>): T;
export function update(instance: object, changes: unknown): unknown {
  const type = requireType(instance, "update");
  if (typeof changes !== "function" || !isContainerType(type))
    return orThrow(withChanges(instance, type, changes), type, "update");
  // A function's only argument is the draft.
  return deriveByDraft(requireGuard(instance, "update"), changes as Edit);
}
