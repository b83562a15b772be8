// `transaction`: makes a draft (draft.ts), lets the callback edit it, reads it back (read-back.ts), and commits the
// result as one change.

import { askDeferredOwners, deferringOwners, ownersOf } from "../changeable/ask-owners.js";
import { startBoxTable } from "../changeable/box-table.js";
import { change } from "../changeable/change.js";
import { isForeignView, isReadOnlyView, notifyingView } from "../changeable/foreign-view.js";
import { atomically, recordUndo } from "../changeable/journal.js";
import { changeableKeeper } from "../changeable/keeper.js";
import { topOwnerOf } from "../changeable/reach.js";
import { restore } from "../changeable/snapshot.js";
import type { Guard } from "../kernel/contract.js";
import { requireType } from "../kernel/derive.js";
import { dispatch } from "../kernel/dispatch.js";
import { guardOf, isMutable } from "../kernel/identity.js";
import { Refusal } from "../kernel/refusal.js";
import type { AnyInstance, DraftOf } from "../types/instance.js";
import { handLeafTo } from "../values/leaf.js";
import { commitDraft, PartsInPlace } from "./commit.js";
import { Draft, type Edit } from "./draft.js";
import { ReadBack } from "./read-back.js";
import { runEdit } from "./run-edit.js";

/**
 * Returns whether anything may have changed, or a `Refusal`. If `isInPlace` is false, edited parts are replaced instead
 * of changed.
 */
function transact(guard: Guard, edit: Edit, isInPlace: boolean): boolean | Refusal {
  startBoxTable(topOwnerOf(guard));
  const draft = new Draft();
  try {
    const root = draft.open(guard.self);
    const { type, slots, value } = root;
    recordUndo(() => restore(draft.shared));
    runEdit(edit, draft, root, "transaction");
    const readBack = new ReadBack(draft, value, guard, isInPlace ? new PartsInPlace(draft, guard) : undefined);
    const edited = readBack.read(value, type, slots);
    // The instance's own `normalize` may change its parts.
    draft.release();
    return edited instanceof Refusal
      ? edited
      : commitDraft(guard, edited) || readBack.inPlaceChanges > 0 || draft.shared.levels.size > 0;
  } finally {
    draft.release();
  }
}

/**
 * Several changes with one check. `edit` gets a plain copy; its outcome is checked and written into `instance`,
 * which is returned. A throw or a refusal leaves `instance` as it was.
 *
 * @example
 * transaction(range, (draft) => {
 *   draft.start = new Date("2030-01-01"); // past the old end, for a moment
 *   draft.end = new Date("2030-02-01");
 * });
 */
export function transaction<T extends AnyInstance>(instance: T, edit: (draft: DraftOf<T>) => unknown): T {
  const type = requireType(instance, "transaction");
  const guard = guardOf(instance);
  if (!guard || !isMutable(type)) throw new TypeError(`${type.name} cannot change in place; use derive()`);
  handLeafTo(changeableKeeper, guard);
  if (isReadOnlyView(guard, instance)) return instance;
  const run = (given: Edit): void =>
    atomically(() => {
      const owners = ownersOf(guard);
      // A view, such as Vue's Proxy, is told of changes to the instance's own slots only.
      const isInPlace = !isForeignView(guard, instance);
      deferringOwners(owners, () => change(guard, "transaction", () => transact(guard, given, isInPlace)));
      askDeferredOwners(owners, "transaction");
    });
  dispatch(guard.self, "transaction", [edit], (given: Edit) => notifyingView(guard, instance, () => run(given)));
  return instance;
}
