// Notices assignments to the public fields of an instance of any class.

import { isAccessor, SlotGuard } from "../../change/slot-guard.js";
import { sourceOf } from "../../core/constructor-hints.js";
import type { ClassBase } from "../../core/contract.js";
import { type Bag, put } from "../../core/properties.js";
import { isLoosePrivate, stateKeysOf } from "../../data/kinds.js";
import { cannotTellMembers, knowsMembers } from "../../data/members.js";
import { dispatch } from "../../intercept/dispatch.js";
import { wrapOwn } from "./methods.js";
import { assertUsable, type ClassGuard, membersOf } from "./state.js";
import { supervise } from "./supervise.js";

/** The flag that only this module writes. */
interface WithFields extends ClassGuard {
  fields?: Bag;
}

/** Guards the fields of an instance that has no Proxy, which would hide its private state. */
export function watchFields(guard: WithFields): void {
  const { storage } = guard;
  guard.fields ??= Object.create(null);
  const fields: Bag = guard.fields ?? {};
  for (const key of stateKeysOf(storage)) {
    const descriptor = Object.getOwnPropertyDescriptor(storage, key);
    if (!descriptor?.writable || !descriptor.configurable) continue;
    fields[key] = descriptor.value;
    const write = (_key: unknown, value: unknown): void => {
      supervise(guard, { operation: "set", act: () => put(fields, key, value), isPublic: true });
    };
    Object.defineProperty(storage, key, {
      get() {
        assertUsable(guard);
        return fields[key];
      },
      set(value: unknown) {
        if (guard.inMethod) fields[key] = value;
        else dispatch(guard.self, "set", [key, value], write);
      },
    });
  }
}

/** Guards an instance whose state is all in its own properties. */
export class FieldsGuard extends SlotGuard<Bag, ClassBase<Bag>> implements ClassGuard {
  declare readonly inMethod?: boolean;

  isSlot(key: string): boolean {
    if (this.inMethod || (this.sealed && membersOf(this.type).has(key))) return false;
    // The class's accessors have wrappers of their own.
    return Object.hasOwn(this.storage, key) || !isAccessor(this.type, key);
  }

  override defineMember(key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    if (isLoosePrivate(key) && !this.inMethod) membersOf(this.type).add(key);
    return super.defineMember(key, descriptor);
  }

  /** A function that the user's class makes for a field is one more of its methods. */
  asMember(key: string, value: unknown): unknown {
    const { type, self } = this;
    if (membersOf(type).has(key)) {
      if (typeof value !== "function" || !type.userClasses.map(sourceOf).join().includes(sourceOf(value))) return value;
      return wrapOwn((...args) => value.apply(self, args), key).bind(self);
    }
    if (knowsMembers(type)) return value;
    throw cannotTellMembers(type);
  }

  setSlot(key: string, value: unknown): void {
    const stored = Object.hasOwn(this.storage, key) ? value : this.asMember(key, value);
    supervise(this, { operation: "set", act: () => put(this.storage, key, stored) });
  }

  deleteSlot(key: string): void {
    supervise(this, { operation: "delete", act: () => delete this.storage[key] });
  }
}
