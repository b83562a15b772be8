// `normalize`, `schema` and transactions work on a copy of an instance of a class base. This file writes the copy back
// into the instance, reusing the instance's inner objects, so that a reference to `cart.items` stays live.

import { repeatWhilePartsChange } from "../changeable/busy.js";
import { recordUndo } from "../changeable/journal.js";
import { restore } from "../changeable/snapshot.js";
import { cannotNormalize } from "../changeable/whole.js";
import { equal, unchanged } from "../data/equal.js";
import { stateKeysOf } from "../data/kinds.js";
import { isMutable } from "../kernel/identity.js";
import { asBag, type Bag, put } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import { innerCopier, isCopied } from "./copy.js";
import { visibleState } from "./hidden.js";
import { updateParts } from "./parts.js";
import { asInnerStep, type ClassGuard, membersOf, snapshotOf } from "./state.js";

/** For each object in a copy that may be written back, the object that it was copied from. */
export const copiedFrom: WeakMap<object, object> = new WeakMap();

function writeBack(guard: ClassGuard, value: Bag): void {
  const { storage, type } = guard;
  const before = snapshotOf(guard);
  recordUndo(() => restore(before));
  const reusable = new Set(before.levels.keys());
  // Finds the instance's own object that `copy` stems from, perhaps through several copies. Each is refilled once.
  const into = (copy: object): object | undefined => {
    let source = copiedFrom.get(copy);
    while (source && !before.levels.has(source)) source = copiedFrom.get(source);
    return source && reusable.delete(source) && Object.isExtensible(source) ? source : undefined;
  };
  const copyIntoInstance = innerCopier(value, guard.self, {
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
      if (!Object.hasOwn(storage, key)) put(storage, key, copyIntoInstance(value[key]));
      // The `copy` option does not fill `copiedFrom`, so an unchanged field is skipped to keep its identity.
      else if (!type.options.copy || !unchanged(storage[key], value[key]))
        Reflect.set(storage, key, copyIntoInstance(value[key]));
    }
  });
  updateParts(guard, "set");
}

/** Whether the instance already has this value, as far as its properties and getters show. */
function matchesInstance(value: Bag, guard: ClassGuard): boolean {
  const { type, self, hasHiddenState } = guard;
  const { prototype } = type.base.native;
  const members = membersOf(type);
  const dataOf = (source: object): unknown =>
    Object.fromEntries(Object.entries(source).filter(([key]) => !members.has(key)));
  return asInnerStep(
    guard,
    () =>
      unchanged(dataOf(value), dataOf(guard.storage)) &&
      (!hasHiddenState || equal(visibleState(value, prototype), visibleState(asBag(self), prototype))),
  );
}

/** Checks a busy instance as it stands, and stores what the rules make of it. */
export function recheck(guard: ClassGuard): Refusal | undefined {
  const { type, self } = guard;
  return repeatWhilePartsChange(guard, () => {
    const outcome = type.check(self, type, guard.extra);
    if (outcome instanceof Refusal) return outcome;
    if (!type.rewrites || matchesInstance(outcome, guard)) return undefined;
    if (isMutable(type)) writeBack(guard, outcome);
    return matchesInstance(outcome, guard) ? undefined : cannotNormalize();
  });
}

/** Checks a transaction's draft, and writes it into a busy instance. */
export function commitClassDraft(guard: ClassGuard, draft: unknown): boolean | Refusal {
  const { type } = guard;
  const value = type.check(draft, type, guard.extra);
  if (value instanceof Refusal) return value;
  if (guard.hasHiddenState) throw new TypeError(`${type.name}: private state cannot be replaced; use derive()`);
  writeBack(guard, value);
  return true;
}
