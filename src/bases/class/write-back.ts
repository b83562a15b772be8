// Writes what the rules or a transaction have made of a copy back into the instance, in place.
import { repeatWhilePartsChange } from "../../change/busy.js";
import { recordUndo } from "../../change/journal.js";
import { restore } from "../../change/snapshot.js";
import { cannotNormalize } from "../../change/whole.js";
import { isMutable } from "../../core/identity.js";
import { asBag, type Bag, put } from "../../core/properties.js";
import { Refusal } from "../../core/refusal.js";
import { equal, unchanged } from "../../data/equal.js";
import { stateKeysOf } from "../../data/kinds.js";
import { innerCopier, isCopied } from "./copy.js";
import { observe } from "./hidden.js";
import { followParts } from "./parts.js";
import { asInnerStep, type ClassGuard, membersOf, snapshotOf } from "./state.js";

/** What each object in a copy that may be written back was copied from. */
export const sources: WeakMap<object, object> = new WeakMap();

function writeBack(guard: ClassGuard, value: Bag): void {
  const { storage, type } = guard;
  const before = snapshotOf(guard);
  recordUndo(() => restore(before));
  const unclaimed = new Set(before.levels.keys());
  const into = (copy: object): object | undefined => {
    let source = sources.get(copy);
    while (source && !before.levels.has(source)) source = sources.get(source);
    return source && unclaimed.delete(source) && Object.isExtensible(source) ? source : undefined;
  };
  const place = innerCopier(value, guard.self, {
    into,
    isCopied: (item, kind) => !before.levels.has(item) && isCopied(item, kind),
  });
  const members = membersOf(type);
  asInnerStep(guard, () => {
    for (const key of stateKeysOf(storage)) {
      if (!Object.hasOwn(value, key) && !members.has(key)) Reflect.deleteProperty(storage, key);
    }
    for (const key of stateKeysOf(value)) {
      if (members.has(key)) continue;
      if (!Object.hasOwn(storage, key)) put(storage, key, place(value[key]));
      // A user's `copy` leaves no trace of what it was made from.
      else if (!type.options.copy || !unchanged(storage[key], value[key])) Reflect.set(storage, key, place(value[key]));
    }
  });
  followParts(guard, "set");
}

function looksAlike(value: Bag, guard: ClassGuard): boolean {
  const { type, self, hidden } = guard;
  const { prototype } = type.base.native;
  const members = membersOf(type);
  const dataOf = (source: object): unknown =>
    Object.fromEntries(Object.entries(source).filter(([key]) => !members.has(key)));
  return asInnerStep(
    guard,
    () =>
      unchanged(dataOf(value), dataOf(guard.storage)) &&
      (!hidden || equal(observe(value, prototype), observe(asBag(self), prototype))),
  );
}

/** Checks a busy instance as it stands, and stores what the rules make of it. */
export function recheck(guard: ClassGuard): Refusal | undefined {
  const { type, self } = guard;
  return repeatWhilePartsChange(guard, () => {
    const outcome = type.check(self, type, guard.extra);
    if (outcome instanceof Refusal) return outcome;
    if (!type.rewrites || looksAlike(outcome, guard)) return undefined;
    if (isMutable(type)) writeBack(guard, outcome);
    return looksAlike(outcome, guard) ? undefined : cannotNormalize();
  });
}

/** Checks a transaction's draft, and writes it into a busy instance. */
export function commitClassDraft(guard: ClassGuard, draft: unknown): boolean | Refusal {
  const { type } = guard;
  const value = type.check(draft, type, guard.extra);
  if (value instanceof Refusal) return value;
  if (guard.hidden) throw new TypeError(`${type.name}: private state cannot be replaced; use derive()`);
  writeBack(guard, value);
  return true;
}
