// The journal makes a change all or nothing. Code that alters an instance calls `recordUndo` with a function that takes
// the step back. If the change throws, `atomically` runs those functions, last first.
import { sharedState } from "../kernel/shared-state.js";

/** Takes one step of a change back. `cause` is the error that ended the change. */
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

/** Adds a step to undo if the open change is discarded. Does nothing while no change is open. */
export function recordUndo(undo: Undo): void {
  if (journal.open) journal.undos.push(undo);
}

/** The guards of the instances that the open changes have altered, in order. Callers add to this very array. */
export function changedSoFar(): object[] {
  return journal.changed;
}

/**
 * Runs `act`. If it throws, undoes the steps that it passed to `recordUndo`. Calls may nest: the steps of an inner call
 * that succeeded are still undone if the outer call throws.
 */
export function atomically<R>(act: () => R): R {
  const mark = openChange();
  try {
    return act();
  } catch (error) {
    throw discardChange(mark, error);
  } finally {
    closeChange();
  }
}

// The three steps of `atomically`, for a fast path that cannot afford its callback.

/** Returns the mark that `discardChange` takes. */
export function openChange(): number {
  journal.open++;
  return journal.undos.length;
}

/** Takes back all that was recorded since `mark`. Returns `cause`, the error to throw. */
export function discardChange(mark: number, cause: unknown): unknown {
  const { undos } = journal;
  journal.discards++;
  while (undos.length > mark) undos.pop()?.(cause);
  return cause;
}

export function closeChange(): void {
  if (--journal.open) return;
  const { undos, changed } = journal;
  // `length = 0` would free the arrays' memory, which the next change would have to allocate again.
  while (undos.length) undos.pop();
  while (changed.length) changed.pop();
}
