// Runs one change to one instance, such as `order.lines.push(x)`. The instance's own rules are checked first, then
// those of each owner above it. If any rule refuses, the whole change is undone.

import type { Guard, Type } from "../kernel/contract.js";
import { frozenError, isFrozen } from "../kernel/lock.js";
import { isObject } from "../kernel/properties.js";
import { orThrow, type Refusal } from "../kernel/refusal.js";
import { withoutKept } from "../kernel/rule-structure.js";
import { askOwners } from "./ask-owners.js";
import { refreshBoxTable, startBoxTable } from "./box-table.js";
import { hasChangedPart, isBusy, repeatWhilePartsChange, whileBusy } from "./busy.js";
import { isDeeplyNested, resetDepths } from "./depth.js";
import { atomically, openChanges } from "./journal.js";
import { relink } from "./owners.js";
import { ownerOf, ownerOfParts, topOwnerOf } from "./reach.js";
import { applyStagedChange } from "./staged.js";

/** Whether a change has no whole-value rule to pass, and nothing that could discard it afterwards. */
export function needsNoUndo(guard: Guard): boolean {
  return standsAlone(guard) && !openChanges() && !isDeeplyNested(guard);
}

/** Whether an instance has no rule for its whole value, is not `deep`, and has no owner. */
export function standsAlone(guard: Guard): boolean {
  const { type } = guard;
  return !(type.isHolder || type.options.deep || ownerOf(guard));
}

/** Throws if the instance may not change now. */
export function assertChangeable(guard: Guard, operation: string): void {
  if (isFrozen(guard)) throw frozenError(guard, operation);
  if (isBusy(guard)) throw busyError(guard, operation);
}

function busyError({ type }: Guard, operation: string): TypeError {
  return new TypeError(
    `${type.name}.${operation}(): the value is already being changed, by a transaction, a rule or a method's callback`,
  );
}

/**
 * Makes a change and asks the owners; at a refusal, undoes the change and throws. `operation` names the change in the
 * error. `edit` alters the storage, calls `recordUndo`, and runs the instance's own rules. `edit` returns whether
 * anything changed, or a refusal.
 */
export function change(guard: Guard, operation: string, edit: () => boolean | Refusal): void {
  atomically(() => {
    assertChangeable(guard, operation);
    applyStagedChange(guard);
    const topOwner = topOwnerOf(guard);
    refreshBoxTable(topOwner);
    if (topOwner !== guard && topOwner !== ownerOfParts(guard)) startBoxTable(topOwner);
    if (orThrow(whileBusy(guard, edit), guard.type, operation) || hasChangedPart(guard)) askOwners(guard, operation);
    applyStagedChange(guard);
  });
}

/** Runs the `validate` rules on the plain value that a busy instance has, or is about to have. */
export function validateAs<V>(guard: Guard<V>, value: V): Refusal | undefined {
  const type: Type<V> = guard.type;
  return type.validate && repeatWhilePartsChange(guard, () => type.validate?.(value, type, guard.extra));
}

/** Updates the parts' owners and depths. Call it once the storage has gained `added` and lost `removed`. */
export function partsMoved(guard: Guard, added: readonly unknown[], removed: readonly unknown[]): void {
  if (!added.some(isObject) && !removed.some(isObject)) return;
  relink(guard, withoutKept(added, guard.type.parts), withoutKept(removed, guard.type.parts));
  if (isDeeplyNested(guard))
    resetDepths(
      guard,
      removed.filter((item) => !added.includes(item)),
    );
}
