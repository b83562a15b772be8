// The change in progress. Whatever alters an instance records here how to take that back, and `atomically` is the
// one place that commits or discards.
import { sharedState } from "../core/shared-state.js";

/** Takes one step back. It is told what was thrown. */
export type Undo = (cause: unknown) => void;

const journal: { undos: Undo[]; changed: object[]; open: number; discards: number } = sharedState("journal", {
  undos: [],
  changed: [],
  open: 0,
  discards: 0,
});

/** How many changes are open, each inside the last. */
export function openChanges(): number {
  return journal.open;
}

/** Goes up whenever a change is discarded. */
export function discardCount(): number {
  return journal.discards;
}

export function recordUndo(undo: Undo): void {
  if (journal.open) journal.undos.push(undo);
}

/** The instances that the open changes have altered, in order. */
export function changedSoFar(): object[] {
  return journal.changed;
}

/** Runs `act`, and takes back all that it recorded if it throws. Inside another change, that one has the last word. */
export function atomically<R>(act: () => R): R {
  const { undos, changed } = journal;
  const mark = undos.length;
  journal.open++;
  try {
    return act();
  } catch (error) {
    journal.discards++;
    while (undos.length > mark) undos.pop()?.(error);
    throw error;
  } finally {
    if (!--journal.open) {
      // Setting the length would give up the room, which the next change needs again.
      while (undos.length) undos.pop();
      while (changed.length) changed.pop();
    }
  }
}
