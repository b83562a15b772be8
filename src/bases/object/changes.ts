// Checks each write to an Object newtype that can change.

import { change, needsNoUndo, partsMoved, validateAs } from "../../change/change.js";
import { contextForParts } from "../../change/input-context.js";
import { openChanges, recordUndo } from "../../change/journal.js";
import { isFrozen } from "../../change/lock.js";
import { dropPlainCopy, existingPlainCopy, plainCopyOf } from "../../change/plain-copy.js";
import { ownerOf } from "../../change/reach.js";
import { commitWhole, recheckContainer } from "../../change/whole.js";
import { findType } from "../../core/identity.js";
import type { Bag } from "../../core/properties.js";
import { isObject, put } from "../../core/properties.js";
import type { Refusal } from "../../core/refusal.js";
import { convertAlone, convertNewPart } from "../../parts/convert.js";
import { existingKey } from "../../parts/dictionary-keys.js";
import { ruleFor } from "./fields.js";
import type { ObjectChanges, ObjectGuard } from "./guard.js";

function editSlot(value: Bag, key: string, item: unknown, isPresent: boolean): void {
  if (isPresent) put(value, key, item);
  else delete value[key];
}

function convertField(guard: ObjectGuard, operation: string, key: string, given: unknown): unknown {
  return convertNewPart(guard, operation, given, ruleFor(guard.type.parts, key), key, false, contextForParts(guard));
}

/** The key under which an assignment stores its value: in a dictionary, what the rule for keys makes of `given`. */
function convertKey(guard: ObjectGuard, given: string): string {
  const { storage, type } = guard;
  const { keys } = type.parts;
  // A new key of a type that rewrites its value is converted with the whole value.
  if (!keys || type.rewrites || Object.hasOwn(storage, given) || isFrozen(guard))
    return existingKey(storage, given, type.parts);
  return String(convertNewPart(guard, "set", given, keys, given, true, contextForParts(guard)));
}

function setField(guard: ObjectGuard, givenKey: string, given: unknown): void {
  const { storage, type } = guard;
  const key = convertKey(guard, givenKey);
  const isNew = !Object.hasOwn(storage, key);
  FAST_PATH: if (!isNew && needsNoUndo(guard) && !guard.hasAccessors() && !isObject(given)) {
    put(storage, key, convertAlone(guard, "set", given, ruleFor(type.parts, key), key));
    return;
  }
  if (isNew && !isFrozen(guard)) guard.assertKeyIsAllowed(key);
  change(guard, "set", () => {
    if (!isNew && storage[key] === given && findType(given)) return false;
    return edit(guard, key, convertField(guard, "set", key, given), true);
  });
}

function deleteField(guard: ObjectGuard, givenKey: string): void {
  change(guard, "delete", () => {
    const { parts } = guard.type;
    const key = existingKey(guard.storage, givenKey, parts);
    if (!Object.hasOwn(guard.storage, key)) return false;
    // The field's rule decides whether it may be missing, and may fill in a default.
    const fallback = parts.fields && convertField(guard, "delete", key, undefined);
    return edit(guard, key, fallback, fallback !== undefined);
  });
}

function edit(guard: ObjectGuard, key: string, item: unknown, isPresent: boolean): boolean | Refusal {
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
  if (isPresent) recordUndo(() => guard.editStorage(() => editSlot(storage, key, old, wasPresent)));
  else if (ownerOf(guard) || openChanges() > 1) {
    const whole = { ...storage };
    recordUndo(() => guard.write(whole));
  }
  guard.editStorage(() => editSlot(storage, key, item, isPresent));
  partsMoved(guard, [item], [old]);
  return true;
}

export const OBJECT_CHANGES: ObjectChanges = {
  setField,
  deleteField,
  recheck: (guard) => recheckContainer(guard, plainCopyOf),
};
