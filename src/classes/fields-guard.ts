// Notices assignments to the public fields of an instance of a class base, such as `account.balance = -1`, and checks
// each as a change. There are two ways: a Proxy (`FieldsGuard`), or an accessor for each field.

import type { ChangeableClassBase } from "../changeable/contract.js";
import { TRAPS_BEHIND_VIEWS } from "../changeable/foreign-view.js";
import { isLoosePrivate, stateKeysOf } from "../data/kinds.js";
import { cannotTellMembers, knowsMembers } from "../data/members.js";
import { sourceOf } from "../kernel/constructor-hints.js";
import { dispatch } from "../kernel/dispatch.js";
import { type Bag, install, put } from "../kernel/properties.js";
import { isAccessor, SlotGuard } from "../models/slot-guard.js";
import { wrapOwn } from "./methods.js";
import { assertUsable, type ClassGuard, membersOf } from "./state.js";
import { supervise } from "./supervise.js";

/** The flag that only this module writes. */
interface WithFields extends ClassGuard {
  fields?: Bag;
}

/**
 * Replaces each writable field by an accessor, and keeps the values in `guard.fields`. For an instance that has no
 * Proxy, because it was made without one or because a Proxy would cut its methods off from private fields.
 */
export function installFieldAccessors(guard: WithFields): void {
  const { storage } = guard;
  guard.fields ??= Object.create(null);
  const fields: Bag = guard.fields ?? {};
  for (const key of stateKeysOf(storage)) {
    const descriptor = Object.getOwnPropertyDescriptor(storage, key);
    if (!descriptor?.writable || !descriptor.configurable) continue;
    fields[key] = descriptor.value;
    const write = (_key: unknown, value: unknown): void => {
      supervise(guard, { operation: "set", act: () => put(fields, key, value), writesOwnPropertiesOnly: true });
    };
    Object.defineProperty(storage, key, {
      get() {
        assertUsable(guard);
        return fields[key];
      },
      set(value: unknown) {
        if (guard.isInInnerStep) fields[key] = value;
        else dispatch(guard.self, "set", [key, value], write);
      },
    });
  }
}

/** The Proxy handler for an instance whose state is all in its own properties. */
export class FieldsGuard extends SlotGuard<Bag, ChangeableClassBase<Bag>> implements ClassGuard {
  declare readonly isInInnerStep?: boolean;

  static {
    install(FieldsGuard.prototype, TRAPS_BEHIND_VIEWS);
  }

  isSlot(key: string): boolean {
    if (this.isInInnerStep || (this.sealed && membersOf(this.type).has(key))) return false;
    // The class's accessors have wrappers of their own.
    return Object.hasOwn(this.storage, key) || !isAccessor(this.type, key);
  }

  override defineMember(key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    if (isLoosePrivate(key) && !this.isInInnerStep) membersOf(this.type).add(key);
    return super.defineMember(key, descriptor);
  }

  /**
   * The value to store under a key that the instance does not have yet. A function that the user's class puts in a
   * field, as in `reset = () => {…}`, is wrapped like one of its methods.
   */
  asMember(key: string, value: unknown): unknown {
    const { type, self } = this;
    if (membersOf(type).has(key)) {
      if (typeof value !== "function" || !type.userClasses.map(sourceOf).join().includes(sourceOf(value))) return value;
      return wrapOwn((...args) => value.apply(self, args), key).bind(self);
    }
    if (knowsMembers(type)) return value;
    throw cannotTellMembers(type);
  }

  override setSlot(key: string, value: unknown): void {
    const stored = Object.hasOwn(this.storage, key) ? value : this.asMember(key, value);
    supervise(this, { operation: "set", act: () => put(this.storage, key, stored) });
  }

  override deleteSlot(key: string): void {
    supervise(this, { operation: "delete", act: () => delete this.storage[key] });
  }
}
