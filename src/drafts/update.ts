// The main entry's `update`. Given a function, it makes the draft of a transaction, and reads that back into a new
// instance instead of the old one.

import { atomically, recordUndo } from "../changeable/journal.js";
import { hasChanged, restore } from "../changeable/snapshot.js";
import { isContainerType } from "../kernel/base-kinds.js";
import type { Guard } from "../kernel/contract.js";
import { requireType } from "../kernel/derive.js";
import { requireGuard } from "../kernel/identity.js";
import { orThrow } from "../kernel/refusal.js";
import { withChanges } from "../models/update.js";
import type { ContainerInstance, EditOf } from "../types/instance.js";
import { Draft, type Edit } from "./draft.js";
import { ReadBack } from "./read-back.js";
import { runEdit } from "./run-edit.js";

function deriveByDraft(guard: Guard, edit: Edit): unknown {
  const { type } = guard;
  const draft = new Draft(true);
  try {
    return atomically(() => {
      const root = draft.open(guard.self);
      const { slots, value } = root;
      recordUndo(() => restore(draft.shared));
      runEdit(edit, draft, root, "update");
      if (hasChanged(draft.shared)) {
        throw new TypeError(
          `${type.name}.update(): the function changed an object that cannot be copied, and that the old value has too; replace it instead`,
        );
      }
      const readBack = new ReadBack(draft, value, guard);
      const edited = orThrow(readBack.read(value, type, slots), type, "update");
      draft.release();
      return orThrow(readBack.derive(edited), type, "update");
    });
  } finally {
    draft.release();
  }
}

/**
 * A new instance of the same class, with these fields replaced, or with the edits that a function makes to a plain
 * draft. It is checked once. The instance itself stays as it is, and shares the parts that cannot change with the new
 * one. A dictionary loses each key that is given `undefined`.
 *
 * @example
 * const moved = update(user, { email: "grace@example.com" });
 * const later = update(booking, (draft) => {
 *   draft.guests.push({ name: "Ada" });
 * });
 */
export function update<T extends ContainerInstance>(instance: T, changes: T["~traits"]["changes"] | EditOf<T>): T;
export function update(instance: object, changes: unknown): unknown {
  const type = requireType(instance, "update");
  if (typeof changes !== "function" || !isContainerType(type))
    return orThrow(withChanges(instance, type, changes), type, "update");
  // A function's only argument is the draft.
  return deriveByDraft(requireGuard(instance, "update"), changes as Edit);
}
