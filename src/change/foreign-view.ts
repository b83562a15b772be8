// Vue and its kind hold an instance through a Proxy of their own, which notices only the writes that pass through
// it. So after a change, each changed slot is put back for a moment and written again from there.
import type { Bag, Guard } from "../core/contract.js";
import { asBag, copySlot } from "../core/properties.js";

let awaited: Guard | undefined;

/** Whether the write that a guard has just been handed is one of these, to be let through. True only once. */
export function isEcho(guard: Guard): boolean {
  if (awaited !== guard) return false;
  awaited = undefined;
  return true;
}

function replay(guard: Guard, view: Bag, key: PropertyKey, before: Bag): void {
  const storage: Bag = asBag(guard.storage);
  const after: Bag = Object.hasOwn(storage, key) ? { [key]: storage[key] } : {};
  copySlot(storage, key, before);
  awaited = guard;
  try {
    if (Object.hasOwn(after, key)) Reflect.set(view, key, after[key]);
    else Reflect.deleteProperty(view, key);
  } finally {
    // A read-only view swallows the write.
    if (isEcho(guard)) copySlot(storage, key, after);
  }
}

/** Runs a change on behalf of `view`, and lets it know. In an array, slots before `from` are known not to change. */
export function announce<R>(guard: Guard, view: object, act: () => R, from = 0): R {
  if (view === guard.self || guard.storage === guard.self) return act();
  const storage: Bag = asBag(guard.storage);
  const slots = (): Bag =>
    Array.isArray(storage)
      ? Object.fromEntries(storage.slice(from).map((item, at) => [from + at, item]))
      : { ...storage };
  const before = slots();
  const { length } = storage;
  const result = act();
  const after = slots();
  // An array loses slots through its length.
  for (const key of Object.keys(Array.isArray(storage) ? after : { ...before, ...after })) {
    if (key in before !== key in after || !Object.is(before[key], after[key])) replay(guard, asBag(view), key, before);
  }
  if (Array.isArray(storage) && storage.length !== length)
    replay(guard, asBag(view), "length", { length: storage.length + 1 });
  return result;
}
