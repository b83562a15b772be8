// The guard of an Array newtype, which is also the handler of its Proxy.

import type { ContainerBase } from "../../kernel/contract.js";
import { isGuardless } from "../../kernel/guardless.js";
import { GUARD, guardOf, INSPECT, showGuard } from "../../kernel/identity.js";
import { inspect } from "../../kernel/instance-members.js";
import { frozenError } from "../../kernel/lock.js";
import { define, type Method } from "../../kernel/properties.js";
import { SlotGuard } from "../slot-guard.js";

/**
 * The items in a plain array. `slice` keeps holes, as in `[1, , 3]`, but is many times slower on an array of a subclass.
 * A guardless list has no holes, so a loop copies that.
 */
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

  /** Calls a method that changes the array, such as `push`. `view` is the array as the caller holds it. */
  callMethod(_view: object, _native: Method, name: string, _args: unknown[]): unknown {
    throw frozenError(this, name);
  }

  /** Lets `guardOf` find this guard, and `console.log` the class. */
  show(): this {
    // console.log looks past a Proxy, at its target, which knows nothing of the class.
    if (this.self !== this.storage) define(this.storage, INSPECT, inspect.bind(this.self));
    else showGuard(this);
    return this;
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
