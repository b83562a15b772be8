// The Proxy around a value whose properties can be written.

import type { Bag, Extra, Guard, Type } from "../core/contract.js";
import { GUARD } from "../core/identity.js";
import { chainOf, put } from "../core/properties.js";
import { dispatch } from "../intercept/dispatch.js";
import { assertOpen } from "./change.js";
import { announce, isEcho } from "./foreign-view.js";

/**
 * A guard that is also its Proxy's handler. A base says which keys are slots of the value and how they are written;
 * any other key is a member of the user's class, and passes unguarded.
 */
export abstract class ProxyGuard<V extends object> implements Guard<V>, ProxyHandler<Bag> {
  // Declared, not defined: a field definition shared by many shapes is slow.
  declare readonly type: Type<V>;
  declare readonly extra: Extra;
  declare readonly storage: V;
  declare self: object;
  declare trial?: V | undefined;
  declare locked?: boolean;

  constructor(storage: V, type: Type<V>, extra: Extra) {
    if (extra.length) type.quick = false;
    this.type = type;
    this.extra = extra;
    this.storage = storage;
    this.self = new Proxy<object>(storage, this);
  }

  /** Vue leaves an object alone if it does not know its tag. */
  get [Symbol.toStringTag](): string {
    return "Guard";
  }

  /** `defining` tells a class field, or `defineProperty`, from an assignment. */
  abstract isSlot(key: string, defining?: boolean): boolean;
  abstract setSlot(key: string, value: unknown): void;
  abstract deleteSlot(key: string): void;

  defineMember(key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.storage, key, descriptor);
  }

  /** Where the search for a property starts. */
  ownerOf(_key: PropertyKey): object {
    return this.storage;
  }

  get(_target: Bag, key: PropertyKey, receiver: unknown): unknown {
    return key === GUARD ? this : Reflect.get(this.ownerOf(key), key, receiver);
  }

  set(target: Bag, key: PropertyKey, value: unknown, receiver: Bag): boolean {
    if (isEcho(this)) {
      put(target, key, value);
      return true;
    }
    if (typeof key !== "string" || !this.isSlot(key)) return Reflect.set(this.ownerOf(key), key, value, receiver);
    const write = (): true => this.report("set", [key, value], this.setSlot);
    // The receiver knows of this slot, but not of the others that `normalize` may change.
    return this.type.rewrites && receiver[GUARD] === this ? announce(this, receiver, write) : write();
  }

  deleteProperty(target: Bag, key: PropertyKey): boolean {
    if (isEcho(this) || typeof key !== "string" || !this.isSlot(key)) return Reflect.deleteProperty(target, key);
    return this.report("delete", [key], this.deleteSlot);
  }

  defineProperty(target: Bag, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    if (typeof key !== "string" || !this.isSlot(key, true)) return this.defineMember(key, descriptor);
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
    return (!hasValue && Object.hasOwn(target, key)) || this.report("set", [key, value], this.setSlot);
  }

  setPrototypeOf(): boolean {
    return false;
  }

  preventExtensions(target: Bag): boolean {
    this.locked = true;
    // A Proxy has to report the true prototype of a target that is not extensible.
    return Reflect.preventExtensions(Object.setPrototypeOf(target, this.type.class.prototype));
  }

  report(operation: string, args: Extra, write: (key: string, value: unknown) => void): true {
    dispatch(this.self, operation, args, (key: PropertyKey, value: unknown) => {
      assertOpen(this, operation);
      write.call(this, String(key), value);
    });
    return true;
  }
}

/** Whether assigning to `key` would meet an accessor of the class. `__proto__` does not count: it stays data. */
export function isAccessor(type: Type, key: string): boolean {
  for (const owner of chainOf(type.class.prototype)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return key !== "__proto__" && !("value" in descriptor);
  }
  return false;
}
