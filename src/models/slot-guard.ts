// The guard of an array or an object, and the Proxy through which it sees writes. A model needs the Proxy only if its
// class has fields or a constructor: those are set after the value, so the instance cannot be frozen.

import { isLoosePrivate } from "../data/kinds.js";
import type { Base, Extra, Guard, Type } from "../kernel/contract.js";
import { dispatch, hooks } from "../kernel/dispatch.js";
import { GUARD, type GuardHandle } from "../kernel/identity.js";
import { frozenError, lock } from "../kernel/lock.js";
import { type Bag, chainOf } from "../kernel/properties.js";
import { answerWith } from "../kernel/proxy-guard.js";

/**
 * A guard that is also its Proxy's handler. A base says which keys are slots of the value, and a write to one of those
 * is refused. Any other key is a member of the user's class, and passes unguarded.
 */
export abstract class SlotGuard<V extends object, B extends Base<V>>
  implements Guard<V, B>, GuardHandle, ProxyHandler<Bag>
{
  // Declared, not defined: a field definition shared by many shapes is slow.
  declare readonly type: Type<V, B>;
  declare readonly extra: Extra;
  declare readonly storage: V;
  declare readonly self: object;
  declare readonly locked?: boolean;
  declare readonly sealed?: boolean;

  /** Without a Proxy, `storage` is the instance, and `guardOf` finds the guard only after `showGuard`. */
  constructor(storage: V, type: Type<V, B>, extra: Extra, hasProxy: boolean) {
    if (extra.length) type.needsOnlyCheck = false;
    this.type = type;
    this.extra = extra;
    this.storage = storage;
    this.self = hasProxy ? new Proxy<object>(storage, this) : storage;
  }

  open(): Guard {
    return this;
  }

  /** Vue leaves an object alone if it does not know its tag. */
  get [Symbol.toStringTag](): string {
    return "Guard";
  }

  /** Whether `key` names a slot of the value. `defining` is true for a class field or `defineProperty`, not for `=`. */
  abstract isSlot(key: string, defining?: boolean): boolean;

  setSlot(_key: string, _value: unknown): void {
    throw frozenError(this, "set");
  }

  deleteSlot(_key: string): void {
    throw frozenError(this, "delete");
  }

  defineMember(key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.storage, key, descriptor);
  }

  /** Where the search for a property starts. */
  lookupStart(_key: PropertyKey): object {
    return this.storage;
  }

  has(_target: Bag, key: PropertyKey): boolean {
    return key === GUARD ? answerWith(this) : key in this.lookupStart(key);
  }

  set(target: Bag, key: PropertyKey, value: unknown, receiver: Bag): boolean {
    if (typeof key !== "string" || !this.isSlot(key)) {
      // With the Proxy as the receiver, Hermes would make an existing property read-only.
      const isStored = receiver === this.self && Object.getOwnPropertyDescriptor(target, key)?.writable;
      return Reflect.set(this.lookupStart(key), key, value, isStored ? target : receiver);
    }
    return this.assign(key, value);
  }

  deleteProperty(target: Bag, key: PropertyKey): boolean {
    if (typeof key !== "string" || !this.isSlot(key)) return Reflect.deleteProperty(target, key);
    dispatch(this.self, "delete", [key], (given: PropertyKey) => this.deleteSlot(String(given)));
    return true;
  }

  defineProperty(target: Bag, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    const isPrivate = isLoosePrivate(key) && !descriptor.enumerable;
    if (typeof key !== "string" || isPrivate || !this.isSlot(key, true)) return this.defineMember(key, descriptor);
    const { get, set, value, ...attributes } = descriptor;
    const hasValue = "value" in descriptor;
    const isAccessor = "get" in descriptor || "set" in descriptor;
    // This is how `Object.freeze` and `Object.seal` go on after `preventExtensions`.
    if (this.locked && !hasValue && !isAccessor && !("enumerable" in descriptor)) {
      return Reflect.defineProperty(target, key, descriptor);
    }
    if (isAccessor || Object.values(attributes).includes(false)) {
      throw new TypeError(`${this.type.name}: a guarded property must stay a writable, enumerable value`);
    }
    return (!hasValue && Object.hasOwn(target, key)) || this.assign(key, value);
  }

  setPrototypeOf(): boolean {
    return false;
  }

  preventExtensions(target: Bag): boolean {
    lock(this);
    // A Proxy has to report the true prototype of a target that is not extensible.
    return Reflect.preventExtensions(Object.setPrototypeOf(target, this.type.class.prototype));
  }

  assign(key: string, value: unknown): true {
    if (hooks.size) this.assignThroughHooks(key, value);
    else this.setSlot(key, value);
    return true;
  }

  /** Apart from `assign`, where the closure would slow every write down. */
  assignThroughHooks(key: string, value: unknown): void {
    dispatch(this.self, "set", [key, value], (name: PropertyKey, given: unknown) => this.setSlot(String(name), given));
  }
}

/** Whether assigning to `key` would meet an accessor of the class. `__proto__` does not count: it stays data. */
export function isAccessor(type: Type, key: string): boolean {
  for (const prototype of chainOf(type.class.prototype)) {
    const descriptor = Object.getOwnPropertyDescriptor(prototype, key);
    if (descriptor) return key !== "__proto__" && !("value" in descriptor);
  }
  return false;
}
