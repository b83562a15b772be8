// Every change to an array's slots is one splice.

import { sameSlots } from "../../data/kinds.js";
import type { InputContext } from "../../kernel/contract.js";
import { findType } from "../../kernel/identity.js";
import { isObject } from "../../kernel/properties.js";
import { orThrow, type Refusal } from "../../kernel/refusal.js";
import type { ArrayGuard } from "../../models/array/guard.js";
import { editStorage, hasAccessors } from "../accessors.js";
import { change, needsNoUndo, partsMoved, validateAs } from "../change.js";
import { contextForParts } from "../context.js";
import type { ContainerGuard } from "../contract.js";
import { gapTooWide, MAX_GAP } from "../gaps.js";
import { recordUndo } from "../journal.js";
import { convertAlone, convertNewPart, isCheckedWhole } from "../new-parts.js";
import { commitWhole } from "../whole.js";

/** The guard of an array that is not sealed. */
export type ChangingArray = ArrayGuard & ContainerGuard<unknown[]>;

// The storage may be the instance itself, whose own methods lead back here.
const { slice, splice, pop } = Array.prototype;

/** At index `start`, `count` items are replaced by `added`. A `start` past the end means the end. */
export type Splice = [start: number, count: number, added: unknown[]];

/** `splice`, for any number of items: spreading many into a call overflows the stack. */
export function spliceIn(array: unknown[], start: number, count: number, added: unknown[]): void {
  if (count !== added.length && start + count < array.length) {
    if (added.length < 1000) splice.call(array, start, count, ...added);
    else spliceIn(array, start, array.length, added.concat(slice.call(array, start + count)));
    return;
  }
  let at = start;
  for (const item of added) array[at++] = item;
  if (count > added.length) while (array.length > at) pop.call(array);
}

export function setItem(guard: ChangingArray, key: string, value: unknown): void {
  const at = +key;
  FAST_PATH: if (
    at < guard.storage.length &&
    needsNoUndo(guard) &&
    !guard.type.parts.positions &&
    !hasAccessors(guard) &&
    !isObject(value)
  ) {
    const item = convertDirectly(guard, "set", value, at);
    // The item's rule may have shortened the array.
    guard.storage[Math.min(at, guard.storage.length)] = item;
    return;
  }
  spliceItems(guard, "set", (length) => {
    const isLength = key === "length";
    const end = Number(isLength ? value : key);
    if (end >>> 0 !== end) throw new RangeError("Invalid array length");
    if (end - length > MAX_GAP) orThrow(gapTooWide(), guard.type, "set");
    // Explicit `undefined`s, because a rule that uses `every` would not see holes.
    const added: unknown[] = end > length ? new Array(end - length).fill(undefined) : [];
    if (!isLength) added.push(value);
    return [Math.min(end, length), isLength ? length : 1, added];
  });
}

export function deleteItem(guard: ChangingArray, key: string): void {
  if (key === "length") throw new TypeError(`${guard.type.name}: length cannot be deleted`);
  spliceItems(guard, "delete", (length) => (+key < length ? [+key, 1, [undefined]] : [0, 0, []]));
}

/** Converts one item for an array that `needsNoUndo`. */
export function convertDirectly(guard: ChangingArray, operation: string, given: unknown, at: number): unknown {
  const item = convertAlone(guard, operation, given, guard.type.parts.items, at);
  guard.noteItems(isObject(item));
  return item;
}

function convertItem(
  guard: ChangingArray,
  operation: string,
  given: unknown,
  at: number,
  context: InputContext,
): unknown {
  const item = convertNewPart(guard, operation, given, guard.type.parts.items, at, false, context);
  guard.noteItems(isObject(item));
  return item;
}

function convertAdded(guard: ChangingArray, operation: string, given: unknown[], start: number): unknown[] {
  if (!given.length) return given;
  const context = contextForParts(guard);
  const first = Math.min(start, guard.storage.length);
  return given.map((item, at) => convertItem(guard, operation, item, first + at, context));
}

/** `locate` runs when the array is busy, as it may call an argument's `valueOf`. Returns the removed items. */
export function spliceItems(guard: ChangingArray, operation: string, locate: (length: number) => Splice): unknown[] {
  const { storage, type } = guard;
  let removed: unknown[] = [];
  change(guard, operation, () => {
    const [wanted, count, given] = locate(storage.length);
    // Instances that are put back in their own slots need no check.
    const isSame = (item: unknown, at: number): boolean => !!findType(item) && item === storage[wanted + at];
    const added =
      isCheckedWhole(type) || (given.length === Math.min(count, storage.length - wanted) && given.every(isSame))
        ? given
        : convertAdded(guard, operation, given, wanted);
    // Only now, because an item's rule may have changed the array.
    const start = Math.min(wanted, storage.length);
    removed = slice.call(storage, start, start + count);
    return replaceItems(guard, start, removed, added);
  });
  return removed;
}

/** `added` are converted already, unless the type `isCheckedWhole`. */
function replaceItems(guard: ChangingArray, start: number, removed: unknown[], added: unknown[]): boolean | Refusal {
  const { storage, type } = guard;
  if (isCheckedWhole(type)) {
    const draft = slice.call(storage);
    spliceIn(draft, start, removed.length, added);
    return commitWhole(guard, draft);
  }
  if (sameSlots(removed, added, "array")) return false;
  editStorage(guard, () => spliceIn(storage, start, removed.length, added));
  recordUndo(() => editStorage(guard, () => spliceIn(storage, start, added.length, removed)));
  partsMoved(guard, added, removed);
  return validateAs(guard, storage) ?? true;
}
