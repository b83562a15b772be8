// Every change to an array's slots is one splice.

import { change, needsNoUndo, partsMoved, validateAs } from "../../change/change.js";
import { contextForParts } from "../../change/input-context.js";
import { recordUndo } from "../../change/journal.js";
import { SlotGuard } from "../../change/slot-guard.js";
import { commitWhole } from "../../change/whole.js";
import type { ContainerBase, InputContext } from "../../core/contract.js";
import { findType, GUARD, guardOf } from "../../core/identity.js";
import { isObject } from "../../core/properties.js";
import { orThrow, type Refusal, refuse } from "../../core/refusal.js";
import { sameSlots } from "../../data/kinds.js";
import { convertAlone, convertNewPart, isCheckedWhole } from "../../parts/convert.js";

/** A guarded array has no holes, so writing far past its end would allocate all that lies between. */
const MAX_GAP = 1e6;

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

/** Behind a Proxy the storage is a plain array, as scanning a subclass takes several times as long. */
export class ArrayGuard extends SlotGuard<unknown[], ContainerBase<unknown[]>> {
  /** False while the array has only ever held primitives; then true for good. Read by searches and by owners. */
  declare private hasHeldObjects: boolean;

  /** To be called whenever items come in, first when the array is made. */
  noteItems(mayBeObjects: boolean): void {
    this.hasHeldObjects ||= mayBeObjects;
  }

  mayHoldObjects(): boolean {
    return this.hasHeldObjects;
  }

  /** The items in a plain array, or none if all are primitives. */
  parts(): readonly unknown[] {
    if (!this.hasHeldObjects) return [];
    return this.storage === this.self ? slice.call(this.storage) : this.storage;
  }

  /** The Proxy supplies the class. */
  override lookupStart(key: PropertyKey): object {
    return Object.hasOwn(this.storage, key) ? this.storage : this.getPrototypeOf();
  }

  get(_target: object, key: PropertyKey, receiver: unknown): unknown {
    return key === GUARD ? this : Reflect.get(this.lookupStart(key), key, receiver);
  }

  override has(_target: object, key: PropertyKey): boolean {
    return key in this.lookupStart(key);
  }

  getPrototypeOf(): object {
    return this.type.class.prototype;
  }

  isSlot(key: string): boolean {
    return key === "length" || (`${+key >>> 0}` === key && +key < 2 ** 32 - 1);
  }

  setSlot(key: string, value: unknown): void {
    const at = +key;
    FAST_PATH: if (
      at < this.storage.length &&
      needsNoUndo(this) &&
      !this.type.parts.positions &&
      !this.hasAccessors() &&
      !findType(value)
    ) {
      const item = this.convertDirectly("set", value, at);
      // The item's rule may have shortened the array.
      this.storage[Math.min(at, this.storage.length)] = item;
      return;
    }
    this.splice("set", (length) => {
      const isLength = key === "length";
      const end = Number(isLength ? value : key);
      if (end >>> 0 !== end) throw new RangeError("Invalid array length");
      if (end - length > MAX_GAP) {
        orThrow(refuse("too_big", `cannot grow by more than ${MAX_GAP} empty slots`), this.type, "set");
      }
      // Explicit `undefined`s, because a rule that uses `every` would not see holes.
      const added: unknown[] = end > length ? new Array(end - length).fill(undefined) : [];
      if (!isLength) added.push(value);
      return [Math.min(end, length), isLength ? length : 1, added];
    });
  }

  deleteSlot(key: string): void {
    if (key === "length") throw new TypeError(`${this.type.name}: length cannot be deleted`);
    this.splice("delete", (length) => (+key < length ? [+key, 1, [undefined]] : [0, 0, []]));
  }

  /** Converts one item for an array that `needsNoUndo`. */
  convertDirectly(operation: string, given: unknown, at: number): unknown {
    const item = convertAlone(this, operation, given, this.type.parts.items, at);
    this.noteItems(isObject(item));
    return item;
  }

  convertItem(operation: string, given: unknown, at: number, context: InputContext): unknown {
    const item = convertNewPart(this, operation, given, this.type.parts.items, at, false, context);
    this.noteItems(isObject(item));
    return item;
  }

  convertItems(operation: string, given: unknown[], start: number): unknown[] {
    if (!given.length) return given;
    const context = contextForParts(this);
    const first = Math.min(start, this.storage.length);
    return given.map((item, at) => this.convertItem(operation, item, first + at, context));
  }

  /** `locate` runs when the array is busy, as it may call an argument's `valueOf`. Returns the removed items. */
  splice(operation: string, locate: (length: number) => Splice): unknown[] {
    const { storage, type } = this;
    let removed: unknown[] = [];
    change(this, operation, () => {
      const [wanted, count, given] = locate(storage.length);
      // Instances that are put back in their own slots need no check.
      const isSame = (item: unknown, at: number): boolean => !!findType(item) && item === storage[wanted + at];
      const added =
        isCheckedWhole(type) || (given.length === Math.min(count, storage.length - wanted) && given.every(isSame))
          ? given
          : this.convertItems(operation, given, wanted);
      // Only now, because an item's rule may have changed the array.
      const start = Math.min(wanted, storage.length);
      removed = slice.call(storage, start, start + count);
      return this.replace(start, removed, added);
    });
    return removed;
  }

  /** `added` are converted already, unless the type `isCheckedWhole`. */
  replace(start: number, removed: unknown[], added: unknown[]): boolean | Refusal {
    const { storage, type } = this;
    if (isCheckedWhole(type)) {
      const draft = slice.call(storage);
      spliceIn(draft, start, removed.length, added);
      return commitWhole(this, draft);
    }
    if (sameSlots(removed, added, "array")) return false;
    this.editStorage(() => spliceIn(storage, start, removed.length, added));
    recordUndo(() => this.editStorage(() => spliceIn(storage, start, added.length, removed)));
    partsMoved(this, added, removed);
    return validateAs(this, storage) ?? true;
  }
}

/** Undefined for a plain array that has borrowed a method. */
export function arrayGuard(self: unknown): ArrayGuard | undefined {
  const guard = guardOf(self);
  return guard instanceof ArrayGuard ? guard : undefined;
}

/** Where to read from: the storage, unless another library's Proxy stands in front and wants to see the reads. */
export function sourceFor(self: unknown[], guard = arrayGuard(self)): unknown[] {
  return guard?.self === self ? guard.storage : self;
}
