// The guard of a value whose properties can be written, and the Proxy through which it sees those writes.
import type { Base, Extra, Guard, OwnerLink, Type } from "../core/contract.js";
import { GUARD, type GuardHandle, guardOf } from "../core/identity.js";
import { asBag, type Bag, chainOf, put } from "../core/properties.js";
import { isLoosePrivate } from "../data/kinds.js";
import { dispatch, hooks } from "../intercept/dispatch.js";
import { isReplayedWrite } from "./foreign-view.js";
import { lock } from "./lock.js";
import { changeables } from "./optional-changes.js";
import { answerWith } from "./proxy-guard.js";

/**
 * A guard that is also its Proxy's handler. A base says which keys are slots of the value and how they are written;
 * any other key is a member of the user's class, and passes unguarded.
 */
export abstract class SlotGuard<V extends object, B extends Base<V>>
  implements Guard<V, B>, GuardHandle, ProxyHandler<Bag>
{
  // Declared, not defined: a field definition shared by many shapes is slow.
  declare readonly type: Type<V, B>;
  declare readonly extra: Extra;
  declare readonly storage: V;
  declare readonly self: object;
  declare readonly depth: number;
  declare readonly ownerLink: OwnerLink | undefined;

  declare readonly locked?: boolean;
  declare readonly sealed?: boolean;
  /** True while accessors on the slots stand in for a Proxy that the instance lacks. See `installAccessors`. */
  declare private usesAccessors?: boolean;

  /** Without a Proxy, `storage` is the instance, and `guardOf` finds the guard only after `showGuard`. */
  constructor(storage: V, type: Type<V, B>, extra: Extra, hasProxy: boolean) {
    if (extra.length) type.needsOnlyCheck = false;
    this.type = type;
    this.extra = extra;
    this.storage = storage;
    this.depth = 0;
    this.ownerLink = undefined;
    this.self = hasProxy ? new Proxy<object>(storage, this) : storage;
  }

  /** Whether a write to the storage would run a check, unless it goes through `editStorage`. */
  hasAccessors(): boolean {
    return !!this.usesAccessors;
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
  abstract setSlot(key: string, value: unknown): void;
  abstract deleteSlot(key: string): void;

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
    if (isReplayedWrite(this)) {
      put(target, key, value);
      return true;
    }
    if (typeof key !== "string" || !this.isSlot(key)) {
      // With the Proxy as the receiver, Hermes would make an existing property read-only.
      const isStored = receiver === this.self && Object.getOwnPropertyDescriptor(target, key)?.writable;
      return Reflect.set(this.lookupStart(key), key, value, isStored ? target : receiver);
    }
    // A view, such as Vue's Proxy, has seen this write, but must be told of other slots that `normalize` changes.
    const support = this.type.rewrites && guardOf(receiver) === this && changeables.ifProvided();
    return support ? support.notifyingView(this, receiver, () => this.assign(key, value)) : this.assign(key, value);
  }

  deleteProperty(target: Bag, key: PropertyKey): boolean {
    if (isReplayedWrite(this) || typeof key !== "string" || !this.isSlot(key))
      return Reflect.deleteProperty(target, key);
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

  /** Runs `edit` on the storage, with the checks in the accessors from `installAccessors` turned off. */
  editStorage(edit: (storage: V) => void): void {
    const { usesAccessors } = this;
    if (usesAccessors) this.usesAccessors = false;
    edit(this.storage);
    if (usesAccessors) this.installAccessors();
  }

  /**
   * Starts to check writes to an instance that was made without a Proxy. A Proxy cannot be added later, so each
   * existing slot becomes an accessor. Adding or deleting a key still goes unnoticed.
   */
  installAccessors(): void {
    if (this.self !== this.storage) return;
    this.usesAccessors = true;
    const storage = asBag(this.storage);
    for (const key of Object.keys(storage)) {
      const descriptor = Object.getOwnPropertyDescriptor(storage, key);
      if (!descriptor?.writable || !descriptor.configurable || !this.isSlot(key)) continue;
      let held: unknown = descriptor.value;
      Object.defineProperty(storage, key, {
        get: () => held,
        set: (value: unknown) => {
          if (this.usesAccessors) this.assign(key, value);
          else held = value;
        },
      });
    }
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
