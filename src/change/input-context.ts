// Makes and updates the `InputContext`, which goes along with a value while its parts are converted. The context tells
// each part what is above it, and lists the side effects to undo if the value is refused. For example, in
// `new Order({ lines })` an existing line gets the order as its owner, and must be freed if the order is thrown away.

import type { BoxTable, Guard, InputContext, SideEffect, Type } from "../core/contract.js";
import { Refusal } from "../core/refusal.js";
import { increaseDepth, restoreDepths, setDepth } from "./depth.js";
import { boxTableOf, newBoxTable } from "./equal-boxes.js";
import { openChanges, recordUndo } from "./journal.js";
import { seal } from "./lock.js";
import { changeables } from "./optional-changes.js";
import { ownerOf, ownerOfParts, ownsParts, type Searched, topOwnerOf } from "./reach.js";

export function newContext(target?: Guard): InputContext {
  return {
    depth: 0,
    isOwned: false,
    unifiesBoxes: false,
    deep: false,
    storesBoxesUnified: false,
    ununifiedParts: 0,
    sealed: false,
    target,
    tableOwner: undefined,
    boxTable: undefined,
    sideEffects: undefined,
    memos: undefined,
  };
}

/** Moves the context one level down, to the parts of a container of this type. The caller moves it back, if need be. */
export function enterContainer(context: InputContext, { isHolder, rewrites, options }: Type): void {
  context.depth++;
  if (options.deep) context.isOwned = context.deep = true;
  if (options.deep && options.frozen) context.sealed = true;
  if (isHolder) context.isOwned = context.unifiesBoxes = true;
  if (isHolder && (rewrites || !context.sealed)) context.storesBoxesUnified = true;
}

/** The context for a new whole value of an instance. Its side effects are undone if the open change is discarded. */
export function contextForValue(guard: Guard): InputContext {
  const context = newContext(guard);
  for (let owner = ownerOf(guard); owner; owner = ownerOf(owner)) enterContainer(context, owner.type);
  context.depth = guard.depth;
  // Also where no holder is above: one that comes in now will use this table for its later changes.
  if (!guard.sealed && ownerOfParts(guard)) context.tableOwner = topOwnerOf(guard);
  if (openChanges()) undoOnDiscard(context);
  return context;
}

/** The context for new parts of an instance, such as `x` in `lines.push(x)`. */
export function contextForParts(guard: Guard): InputContext {
  const context = contextForValue(guard);
  enterContainer(context, guard.type);
  return context;
}

/** The same for an instance that `needsNoUndo`, and so has no owner and asks nothing of its parts. */
export function contextAlone(guard: Guard): InputContext {
  const context = newContext(guard);
  context.depth = guard.depth + 1;
  return context;
}

/** The table of canonical boxes for the part at hand: the top owner's during a change, and else a new table. */
export function boxTableIn(context: InputContext): BoxTable {
  context.boxTable ??= context.tableOwner ? boxTableOf(context.tableOwner) : newBoxTable();
  return context.boxTable;
}

/** The memo that the context keeps under `key`, for one kind of walk. `start` makes the memo at its first use. */
export function memoIn<T>(context: InputContext, key: unknown, start: () => T): T {
  context.memos ??= new Map();
  if (!context.memos.has(key)) context.memos.set(key, start());
  // Each key is used with one type of memo.
  return context.memos.get(key) as T;
}

export function addSideEffect(context: InputContext, effect: SideEffect): void {
  context.sideEffects ??= [];
  context.sideEffects.push(effect);
}

export function sideEffectCount(context: InputContext): number {
  return context.sideEffects?.length ?? 0;
}

/** The key of the memo that maps each part of a `deep` type's input to its copy. */
export const COPIES = "copies";

/**
 * Undoes the side effects since `mark`, an earlier `sideEffectCount`. Call it when the instances made since then are
 * thrown away.
 */
export function undoSideEffects(context: InputContext, mark = 0): void {
  if (sideEffectCount(context) <= mark) return;
  for (const effect of context.sideEffects?.splice(mark).reverse() ?? []) effect.undo();
  context.memos?.delete(COPIES);
}

/** Runs `act` with a new context, and undoes the context's side effects if `act` refuses or throws. */
export function withContext<R>(act: (context: InputContext) => R): R {
  const context = newContext();
  let isKept = false;
  try {
    const outcome = act(context);
    isKept = !(outcome instanceof Refusal);
    return outcome;
  } finally {
    if (!isKept) undoSideEffects(context);
  }
}

/** Whether an instance that is made now can never change, at any depth. */
export function isSealed({ options }: Type, context: InputContext | undefined): boolean {
  return !!(context?.sealed || (options.deep && options.frozen));
}

function noneSearched(): Searched {
  return new Map();
}

/** The context's memo for `forEachPart`, so that plain data without parts is searched only once. */
export function searchedIn(context: InputContext): Searched {
  return memoIn(context, noneSearched, noneSearched);
}

/** The last step in making an instance: sets its depth, and seals it or lets it own its parts. Returns the instance. */
export function finishInstance(guard: Guard, context: InputContext | undefined): object {
  if (context) setDepth(guard, context.depth);
  if (isSealed(guard.type, context)) seal(guard);
  else if (ownsParts(guard)) {
    changeables.ifProvided()?.adoptParts(guard, context && searchedIn(context));
    if (context)
      addSideEffect(context, {
        undo: () => changeables.ifProvided()?.releaseParts(guard),
        redo: () => changeables.ifProvided()?.adoptParts(guard),
      });
  }
  return guard.self;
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
