// The guard of an Array newtype, which is also the handler of its Proxy.

import { isGuardless } from "../../change/guardless.js";
import { OptionalChanges } from "../../change/optional-changes.js";
import { SlotGuard } from "../../change/slot-guard.js";
import type { ContainerBase } from "../../core/contract.js";
import { GUARD, guardOf } from "../../core/identity.js";
import type { Method } from "../../core/properties.js";
import type { Refusal } from "../../core/refusal.js";

/** What changes.ts does for an array that can change. */
export interface ArrayChanges {
  setItem(guard: ArrayGuard, key: string, value: unknown): void;
  deleteItem(guard: ArrayGuard, key: string): void;
  /** Calls a method such as `push`. `view` is the array as the caller holds it. */
  callMethod(guard: ArrayGuard, view: object, native: Method, name: string, args: unknown[]): unknown;
  write(guard: ArrayGuard, value: unknown[]): void;
  recheck(guard: ArrayGuard): Refusal | undefined;
}

export const arrayChanges: OptionalChanges<ArrayChanges> = /* @__PURE__ */ new OptionalChanges("arrayChanges");

/** A plain array. `slice` is many times slower on an array of a subclass, and only it keeps holes, which a model lacks. */
export function copyOfItems(items: unknown[]): unknown[] {
  if (!isGuardless(items)) return Array.prototype.slice.call(items);
  const copy: unknown[] = [];
  for (let at = 0; at < items.length; at++) copy.push(items[at]);
  return copy;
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
    return this.storage === this.self ? copyOfItems(this.storage) : this.storage;
  }

  /** The Proxy supplies the class. */
  override lookupStart(key: PropertyKey): object {
    return Object.hasOwn(this.storage, key) ? this.storage : this.getPrototypeOf();
  }

  get(_target: object, key: PropertyKey, receiver: unknown): unknown {
    return key === GUARD ? this : Reflect.get(this.lookupStart(key), key, receiver);
  }

  getPrototypeOf(): object {
    return this.type.class.prototype;
  }

  isSlot(key: string): boolean {
    return key === "length" || (`${+key >>> 0}` === key && +key < 2 ** 32 - 1);
  }

  setSlot(key: string, value: unknown): void {
    arrayChanges.of(this, "set").setItem(this, key, value);
  }

  deleteSlot(key: string): void {
    arrayChanges.of(this, "delete").deleteItem(this, key);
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
