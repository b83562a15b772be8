// Vue and its kind hold an instance through a Proxy of their own, a view, which notices only the writes that pass
// through it. So after a change, each changed slot is put back for a moment and written again from there.
import type { Guard } from "../core/contract.js";
import { asBag, type Bag, put } from "../core/properties.js";
import { sharedState } from "../core/shared-state.js";

const PROBE = Symbol("newtyped");
const replayedWrite: { awaited: Guard | undefined } = sharedState("echo", { awaited: undefined });

/** Whether the write that a guard has just been handed is one of these, to be let through. True only once. */
export function isReplayedWrite(guard: Guard): boolean {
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
  if (!isForeignView(guard, view)) return false;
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

function replay(guard: Guard, view: Bag, key: PropertyKey, before: Bag): void {
  const storage: Bag = asBag(guard.storage);
  const after: Bag = Object.hasOwn(storage, key) ? { [key]: storage[key] } : {};
  copySlot(storage, key, before);
  replayedWrite.awaited = guard;
  try {
    if (Object.hasOwn(after, key)) Reflect.set(view, key, after[key]);
    else Reflect.deleteProperty(view, key);
  } finally {
    if (isReplayedWrite(guard)) copySlot(storage, key, after);
  }
}

/** Runs a change on behalf of `view`, and lets it know. In an array, slots before `from` are known not to change. */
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
