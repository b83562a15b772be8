// Notices writes to an array or an object that was made without a Proxy, because no rule could refuse them then. A Proxy
// cannot be added later, so each existing slot becomes an accessor. Adding or deleting a key still goes unnoticed.

import type { ContainerBase } from "../kernel/contract.js";
import { asBag } from "../kernel/properties.js";
import type { SlotGuard } from "../models/slot-guard.js";

/** The flag that only this module reads and writes. */
interface WithAccessors<V extends object = object> extends SlotGuard<V, ContainerBase<V>> {
  /** True while the accessors check what is written. */
  usesAccessors?: boolean;
}

/** Whether a write to the storage would run a check, unless it goes through `editStorage`. */
export function hasAccessors<V extends object>(guard: WithAccessors<V>): boolean {
  return !!guard.usesAccessors;
}

/** Runs `edit` on the storage, with the checks in the accessors turned off. */
export function editStorage<V extends object>(guard: WithAccessors<V>, edit: (storage: V) => void): void {
  const { usesAccessors } = guard;
  if (usesAccessors) guard.usesAccessors = false;
  edit(guard.storage);
  if (usesAccessors) installAccessors(guard);
}

/** Does nothing for an instance that has a Proxy. */
export function installAccessors<V extends object>(guard: WithAccessors<V>): void {
  if (guard.self !== guard.storage) return;
  guard.usesAccessors = true;
  const storage = asBag(guard.storage);
  for (const key of Object.keys(storage)) {
    const descriptor = Object.getOwnPropertyDescriptor(storage, key);
    if (!descriptor?.writable || !descriptor.configurable || !guard.isSlot(key)) continue;
    let held: unknown = descriptor.value;
    Object.defineProperty(storage, key, {
      get: () => held,
      set(value: unknown) {
        if (guard.usesAccessors) guard.assign(key, value);
        else held = value;
      },
    });
  }
}
