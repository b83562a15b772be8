// Checks each write to an Object newtype that can change.

import { refill } from "../../data/copy.js";
import { findType } from "../../kernel/identity.js";
import { type Bag, isObject, put } from "../../kernel/properties.js";
import type { Refusal } from "../../kernel/refusal.js";
import { ruleFor } from "../../models/object/fields.js";
import type { ObjectGuard } from "../../models/object/guard.js";
import { existingKey } from "../../parts/dictionary-keys.js";
import { editStorage, hasAccessors } from "../accessors.js";
import { change, needsNoUndo, partsMoved, validateAs } from "../change.js";
import { contextForParts } from "../context.js";
import type { ContainerGuard } from "../contract.js";
import { openChanges, recordUndo } from "../journal.js";
import { convertAlone, convertNewPart } from "../new-parts.js";
import { dropPlainCopy, existingPlainCopy, plainCopyOf } from "../plain-copy.js";
import { ownerOf } from "../reach.js";
import { commitWhole } from "../whole.js";

/** The guard of an object that is not sealed. */
export type ChangingObject = ObjectGuard & ContainerGuard<Bag>;

/** Replaces the whole value, unchecked. */
export function writeObject(guard: ChangingObject, value: Bag): void {
  editStorage(guard, (storage) => refill(storage, value, "object"));
}

function editSlot(value: Bag, key: string, item: unknown, isPresent: boolean): void {
  if (isPresent) put(value, key, item);
  else delete value[key];
}

function convertField(guard: ChangingObject, operation: string, key: string, given: unknown): unknown {
  return convertNewPart(guard, operation, given, ruleFor(guard.type.parts, key), key, false, contextForParts(guard));
}

/** The key under which an assignment stores its value: in a dictionary, what the rule for keys makes of `given`. */
function convertKey(guard: ChangingObject, given: string): string {
  const { storage, type } = guard;
  const { keys } = type.parts;
  // A new key of a type that rewrites its value is converted with the whole value.
  if (!keys || type.rewrites || Object.hasOwn(storage, given)) return existingKey(storage, given, type.parts);
  return String(convertNewPart(guard, "set", given, keys, given, true, contextForParts(guard)));
}

export function setField(guard: ChangingObject, givenKey: string, given: unknown): void {
  const { storage, type } = guard;
  const key = convertKey(guard, givenKey);
  const isNew = !Object.hasOwn(storage, key);
  FAST_PATH: if (!isNew && needsNoUndo(guard) && !hasAccessors(guard) && !isObject(given)) {
    put(storage, key, convertAlone(guard, "set", given, ruleFor(type.parts, key), key));
    return;
  }
  if (isNew) guard.assertKeyIsAllowed(key);
  change(guard, "set", () => {
    if (!isNew && storage[key] === given && findType(given)) return false;
    return edit(guard, key, convertField(guard, "set", key, given), true);
  });
}

export function deleteField(guard: ChangingObject, givenKey: string): void {
  change(guard, "delete", () => {
    const { parts } = guard.type;
    const key = existingKey(guard.storage, givenKey, parts);
    if (!Object.hasOwn(guard.storage, key)) return false;
    // The field's rule decides whether it may be missing, and may fill in a default.
    const fallback = parts.fields && convertField(guard, "delete", key, undefined);
    return edit(guard, key, fallback, fallback !== undefined);
  });
}

function edit(guard: ChangingObject, key: string, item: unknown, isPresent: boolean): boolean | Refusal {
  const { storage, type } = guard;
  if (type.rewrites) {
    const draft = type.base.plain(guard.self);
    editSlot(draft, key, item, isPresent);
    return commitWhole(guard, draft);
  }
  const wasPresent = Object.hasOwn(storage, key);
  const old = wasPresent ? storage[key] : undefined;
  if (wasPresent === isPresent && Object.is(old, item)) return false;

  if (type.validate) {
    // The plain copy is changed first: dropping it costs less than restoring the storage's key order.
    const copy = plainCopyOf(guard);
    editSlot(copy, key, item, isPresent);
    recordUndo(() => {
      if (isPresent && existingPlainCopy(guard) === copy) editSlot(copy, key, old, wasPresent);
      else dropPlainCopy(guard);
    });
    const refusal = validateAs(guard, copy);
    if (refusal) return refusal;
  }
  if (isPresent) recordUndo(() => editStorage(guard, () => editSlot(storage, key, old, wasPresent)));
  else if (ownerOf(guard) || openChanges() > 1) {
    const whole = { ...storage };
    recordUndo(() => writeObject(guard, whole));
  }
  editStorage(guard, () => editSlot(storage, key, item, isPresent));
  partsMoved(guard, [item], [old]);
  return true;
}
