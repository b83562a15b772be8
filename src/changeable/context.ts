// The contexts in which new parts go into an instance that exists already.

import type { BoxTable, ContainerBase, Guard, InputContext } from "../kernel/contract.js";
import { addSideEffect, enterContainer, memoIn, newContext, undoSideEffects } from "../parts/context.js";
import { newBoxTable } from "../parts/equal-boxes.js";
import { canHaveParts } from "./base-kinds.js";
import { boxTableOf } from "./box-table.js";
import { depthOf, increaseDepth, restoreDepths } from "./depth.js";
import { openChanges, recordUndo } from "./journal.js";
import { ownerOf, ownerOfParts, type Searched, topOwnerOf } from "./reach.js";

/** An instance that is being changed. */
class Target {
  readonly self: object;
  readonly #guard: Guard;

  constructor(guard: Guard) {
    this.self = guard.self;
    this.#guard = guard;
  }

  boxTable(): BoxTable {
    const guard = this.#guard;
    // The top owner's, also where no holder is above: one that comes in now will use this table for its later changes.
    return !guard.sealed && ownerOfParts(guard) ? boxTableOf(topOwnerOf(guard)) : newBoxTable();
  }
}

/** The context for a new whole value of an instance. Its side effects are undone if the open change is discarded. */
export function contextForValue(guard: Guard): InputContext {
  const context = newContext(new Target(guard));
  for (let owner = ownerOf(guard); owner; owner = ownerOf(owner)) enterContainer(context, owner.type);
  context.depth = depthOf(guard);
  if (openChanges()) undoOnDiscard(context);
  return context;
}

/** The context for new parts of an instance, such as `x` in `lines.push(x)`. */
export function contextForParts(guard: Guard): InputContext {
  const context = contextForValue(guard);
  if (canHaveParts(guard)) enterContainer(context, guard.type);
  return context;
}

/** The same for an instance that `needsNoUndo`, and so has no owner and asks nothing of its parts. */
export function contextAlone(guard: Guard<unknown, ContainerBase>): InputContext {
  const context = newContext(new Target(guard));
  context.depth = depthOf(guard) + 1;
  context.keeper = guard.type.base.keeper;
  return context;
}

function noneSearched(): Searched {
  return new Map();
}

/** The context's memo for `forEachPart`, so that plain data without parts is searched only once. */
export function searchedIn(context: InputContext): Searched {
  return memoIn(context, noneSearched, noneSearched);
}

/** Lets the open change undo the context's side effects if it is discarded. */
export function undoOnDiscard(context: InputContext): void {
  recordUndo(() => undoSideEffects(context));
}

/** Notes that an existing container goes in at the context's depth, as a side effect. */
export function noteDepth(item: object, context: InputContext): void {
  const { depth } = context;
  const oldDepths = increaseDepth(item, depth);
  if (oldDepths.length)
    addSideEffect(context, { undo: () => restoreDepths(oldDepths), redo: () => increaseDepth(item, depth) });
}
