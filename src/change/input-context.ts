// The state of one value on its way in, and what each new instance does with it.

import type { BoxTable, Guard, InputContext, SideEffect, Type } from "../core/contract.js";
import { Refusal } from "../core/refusal.js";
import { setDepth } from "./depth.js";
import { boxTableOf, newBoxTable } from "./equal-boxes.js";
import { openChanges, recordUndo } from "./journal.js";
import { seal } from "./lock.js";
import { disownParts, ownParts } from "./owners.js";
import { ownsParts, type Searched, topOwnerOf } from "./reach.js";

export function newContext(target?: Guard): InputContext {
  return {
    depth: 0,
    isOwned: false,
    unifiesBoxes: false,
    deep: false,
    sealed: false,
    target,
    tableOwner: undefined,
    boxTable: undefined,
    sideEffects: undefined,
    memos: undefined,
  };
}

/** Makes the intake that of the parts of a container of this type. */
export function enterContainer(context: InputContext, { isHolder, options }: Type): void {
  context.depth++;
  if (isHolder) context.isOwned = context.unifiesBoxes = true;
  if (!options.deep) return;
  context.isOwned = context.deep = true;
  if (options.frozen) context.sealed = true;
}

/** The intake for a new whole value of an instance. What it claims is given back if the change is discarded. */
export function contextForValue(guard: Guard): InputContext {
  const context = newContext(guard);
  for (let owner = guard.owner; owner; owner = owner.owner) enterContainer(context, owner.type);
  context.depth = guard.depth;
  if (context.unifiesBoxes || guard.type.isHolder) context.tableOwner = topOwnerOf(guard);
  if (openChanges()) recordUndo(() => undoSideEffects(context));
  return context;
}

/** The intake for new parts of an instance. */
export function contextForParts(guard: Guard): InputContext {
  const context = contextForValue(guard);
  enterContainer(context, guard.type);
  return context;
}

export function boxTableIn(context: InputContext): BoxTable {
  context.boxTable ??= context.tableOwner ? boxTableOf(context.tableOwner) : newBoxTable();
  return context.boxTable;
}

/** One walk's notes, which last as long as the intake. `key` names the walk. */
export function memoIn<T>(context: InputContext, key: unknown, start: () => T): T {
  context.memos ??= new Map();
  if (!context.memos.has(key)) context.memos.set(key, start());
  // Each key is used with one kind of notes.
  return context.memos.get(key) as T;
}

export function addSideEffect(context: InputContext, made: SideEffect): void {
  context.sideEffects ??= [];
  context.sideEffects.push(made);
}

export function sideEffectCount(context: InputContext): number {
  return context.sideEffects?.length ?? 0;
}

/** The key of the notes on copies made for a deep type. */
export const COPIES = "copies";

/** Gives back what was claimed since `mark`, as the instances made since then are thrown away. */
export function undoSideEffects(context: InputContext, mark = 0): void {
  if (sideEffectCount(context) <= mark) return;
  for (const made of context.sideEffects?.splice(mark).reverse() ?? []) made.undo();
  context.memos?.delete(COPIES);
}

/** Runs `act` with a new intake, and gives back what that has claimed if nothing comes of it. */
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

export function searchedIn(context: InputContext): Searched {
  return memoIn(context, noneSearched, noneSearched);
}

/** Completes a new instance that has its value: it learns where it stands, and takes over its parts. */
export function finishInstance(guard: Guard, context: InputContext | undefined): object {
  if (context) setDepth(guard, context.depth);
  if (isSealed(guard.type, context)) seal(guard);
  else if (ownsParts(guard)) {
    ownParts(guard, context && searchedIn(context));
    if (context) addSideEffect(context, { undo: () => disownParts(guard), redo: () => ownParts(guard) });
  }
  return guard.self;
}
