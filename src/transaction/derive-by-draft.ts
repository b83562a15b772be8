// `update` with a function: the draft of a transaction, read back into a new instance instead of the old one.

import { atomically, recordUndo } from "../change/journal.js";
import { hasChanged, restore } from "../change/snapshot.js";
import type { Guard } from "../core/contract.js";
import { orThrow } from "../core/refusal.js";
import type { Edit } from "./draft.js";
import { Draft } from "./draft.js";
import { ReadBack } from "./read-back.js";
import { runEdit } from "./run-edit.js";

export function deriveByDraft(guard: Guard, edit: Edit): unknown {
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
      const readBack = new ReadBack(draft, value, guard, false);
      const edited = orThrow(readBack.read(value, type, slots), type, "update");
      draft.release();
      return orThrow(readBack.derive(edited), type, "update");
    });
  } finally {
    draft.release();
  }
}
