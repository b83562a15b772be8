// Changes that check and replace an instance's whole value, rather than one slot. A type with `normalize` needs them,
// as that rule may alter any slot.

import { editFinder } from "../data/equal.js";
import { childrenOf, sameSlots } from "../data/kinds.js";
import type { Guard, LeafGuard } from "../kernel/contract.js";
import { isFrozen } from "../kernel/lock.js";
import { asBag } from "../kernel/properties.js";
import { Refusal, refuse } from "../kernel/refusal.js";
import { SAME_PARTS } from "../parts/converted.js";
import { detectingPartChange } from "./busy.js";
import { change, partsMoved, validateAs } from "./change.js";
import { contextForValue } from "./context.js";
import type { ContainerGuard, WritableGuard } from "./contract.js";
import { recordUndo } from "./journal.js";
import { dropPlainCopy } from "./plain-copy.js";

export type Write<V> = (guard: WritableGuard<V>, value: V, old: V) => void;

/** Replaces the storage, undoably. */
function writeWhole<V>(guard: WritableGuard<V>, value: V, old: V): void {
  const write = (whole: V): void => {
    guard.type.base.write(guard, whole);
    dropPlainCopy(guard);
  };
  write(value);
  recordUndo(() => write(old));
}

export function cannotNormalize(): Refusal {
  return refuse("conflict", "cannot be normalised in place");
}

/**
 * Checks `draft` and writes the result into a busy instance. Returns whether anything changed, or a refusal. `origin`
 * holds the parts that need no converting. The caller asks the owners.
 */
export function commitWhole<V>(
  guard: ContainerGuard<V>,
  draft: unknown,
  origin = guard.self,
  write: Write<V> = writeWhole,
): boolean | Refusal {
  const { type } = guard;
  const { base } = type;

  const check = (): V | Refusal => type.check(draft, type, guard.extra, origin, contextForValue(guard));
  const { outcome: value, changedPart } = detectingPartChange(guard, check);
  if (value instanceof Refusal) return value;

  const old = base.plain(guard.self);
  const isSame =
    sameSlots(asBag(old), asBag(value)) ||
    (isFrozen(guard) && !editFinder(base.container === "object" ? "fields" : "order")(old, value));
  if (!isSame) {
    if (isFrozen(guard)) return cannotNormalize();

    write(guard, value, old);
    if (origin !== SAME_PARTS) partsMoved(guard, childrenOf(asBag(value)) ?? [], childrenOf(asBag(old)) ?? []);
  }
  // If the check itself changed a part, `validate` has to see the value once more.
  return (changedPart && validateAs(guard, value)) || !isSame;
}

/** Lets `edit` change a plain copy, checks that as a whole, and writes it back.  */
export function editWhole<V>(
  guard: ContainerGuard<V>,
  operation: string,
  edit: (draft: V) => void,
  origin?: object,
): void {
  change(guard, operation, () => {
    const draft = guard.type.base.plain(guard.self);
    edit(draft);
    return commitWhole(guard, draft, origin);
  });
}

/** Checks a container again after a change inside one of its parts. `plainValueOf` gives the value for `validate`. */
export function recheckContainer<V>(
  guard: ContainerGuard<V>,
  plainValueOf: (guard: Guard<V>) => V,
): Refusal | undefined {
  const { type } = guard;
  if (!type.rewrites) return type.validate && validateAs(guard, plainValueOf(guard));
  const outcome = commitWhole(guard, type.base.plain(guard.self));
  return outcome instanceof Refusal ? outcome : undefined;
}

/** `commitWhole` for a Date, a URL or a typed array. */
export function commitLeaf<V>(guard: LeafGuard<V>, draft: unknown): boolean | Refusal {
  const { type } = guard;
  const value = type.check(draft, type, guard.extra);
  if (value instanceof Refusal) return value;
  const old = type.base.plain(guard.self);
  if (sameSlots(asBag(old), asBag(value))) return false;

  if (asBag(value).length !== asBag(old).length) return refuse("conflict", "cannot change its length in place");
  writeWhole(guard, value, old);
  return true;
}
