// Lets a reactive library such as Vue notice a change. `reactive(list)` is a view: that library's own Proxy in front of
// the instance. A view notices only the writes that pass through it, and `view.push(x)` writes straight to the storage.
// So after a change, each changed slot gets its old value back for a moment, and the new value is written again through
// the view. That second write is a replayed write.
import type { Base, Guard } from "../kernel/contract.js";
import { guardOf } from "../kernel/identity.js";
import { asBag, type Bag, put } from "../kernel/properties.js";
import { sharedState } from "../kernel/shared-state.js";
import { SlotGuard } from "../models/slot-guard.js";

/** A key that no instance has, so that deleting it is harmless. */
const PROBE = Symbol("newtyped");
/** `awaited` is the guard that a replayed write is on its way to, if any. */
const replayedWrite: { awaited: Guard | undefined } = sharedState("replayedWrite", { awaited: undefined });

/** Whether the write that has just reached `guard` is a replayed write, which needs no check. True once per replay. */
function isReplayedWrite(guard: Guard): boolean {
  if (replayedWrite.awaited !== guard) return false;
  replayedWrite.awaited = undefined;
  return true;
}

/** Whether `view` is another library's Proxy in front of ours. */
export function isForeignView(guard: Guard, view: object): boolean {
  return view !== guard.self && guard.storage !== guard.self;
}

/** Whether a view swallows writes, as Vue's `readonly` does. A change through it must not happen. */
export function isReadOnlyView(guard: Guard, view: object): boolean {
  // A sealed instance refuses the change in any case.
  if (guard.sealed || !isForeignView(guard, view)) return false;
  replayedWrite.awaited = guard;
  try {
    Reflect.deleteProperty(view, PROBE);
    return replayedWrite.awaited === guard;
  } finally {
    replayedWrite.awaited = undefined;
  }
}

/** Sets a slot to what `source` has under that key, or removes it. */
function copySlot(target: Bag, key: PropertyKey, source: Bag): void {
  if (Object.hasOwn(source, key)) put(target, key, source[key]);
  else delete target[key];
}

/** Puts the slot `key` back to what `before` has, then writes the slot's new value through `view`. */
function replay(guard: Guard, view: Bag, key: PropertyKey, before: Bag): void {
  const storage: Bag = asBag(guard.storage);
  const after: Bag = Object.hasOwn(storage, key) ? { [key]: storage[key] } : {};
  copySlot(storage, key, before);
  replayedWrite.awaited = guard;
  try {
    if (Object.hasOwn(after, key)) Reflect.set(view, key, after[key]);
    else Reflect.deleteProperty(view, key);
  } finally {
    // If the write never reached the guard, the storage still has the old value.
    if (isReplayedWrite(guard)) copySlot(storage, key, after);
  }
}

/**
 * Runs the change `act`, then replays through `view` each slot that changed. `view` is the `this` of the user's call,
 * and may be the instance itself. In an array, the slots before index `from` are known not to change.
 */
export function notifyingView<R>(guard: Guard, view: object, act: () => R, from = 0): R {
  if (!isForeignView(guard, view)) return act();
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

/** The traps of a guard whose instance can change behind a view. Its class installs them in place of `SlotGuard`'s. */
export const TRAPS_BEHIND_VIEWS: ProxyHandler<Bag> & ThisType<SlotGuard<object, Base<object>>> = {
  set(target, key, value, receiver) {
    if (isReplayedWrite(this)) {
      put(target, key, value);
      return true;
    }
    // A view has seen this write, but must be told of other slots that `normalize` changes.
    return this.type.rewrites && typeof key === "string" && this.isSlot(key) && guardOf(receiver) === this
      ? assignThroughView(this, receiver, key, value)
      : SlotGuard.prototype.set.call(this, target, key, value, receiver);
  },
  deleteProperty(target, key) {
    return isReplayedWrite(this)
      ? Reflect.deleteProperty(target, key)
      : SlotGuard.prototype.deleteProperty.call(this, target, key);
  },
};

function assignThroughView(guard: SlotGuard<object, Base<object>>, view: object, key: string, value: unknown): true {
  return notifyingView(guard, view, () => guard.assign(key, value));
}
