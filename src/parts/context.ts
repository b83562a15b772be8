// Makes and updates the `InputContext`, which goes along with a value while its parts are converted. The context tells
// each part what is above it, and lists the side effects to undo if the value is refused. For example, in
// `new Order({ lines })` an existing line gets the order as its owner, and must be freed if the order is thrown away.

import type { BoxTable, InputContext, SideEffect, Type, TypeWithParts } from "../kernel/contract.js";
import { Refusal } from "../kernel/refusal.js";
import { newBoxTable } from "./equal-boxes.js";

export function newContext(target?: InputContext["target"]): InputContext {
  return {
    depth: 0,
    keeper: undefined,
    deep: false,
    sealed: false,
    unifiesBoxes: false,
    storesBoxesUnified: false,
    ununifiedParts: 0,
    transformedParts: 0,
    boxTable: undefined,
    target,
    sideEffects: undefined,
    memos: undefined,
  };
}

/** The context for a model, or for a part of one, that is `depth` containers down. */
export function sealedContext(depth: number): InputContext {
  return { ...newContext(), depth, deep: true, sealed: true };
}

/** Whether a container above has a say in what is stored: it is `deep`, or a holder. */
export function isUnderDeepOrHolder({ deep, unifiesBoxes }: InputContext): boolean {
  return deep || unifiesBoxes;
}

/** Moves the context one level down, to the parts of a container of this type. The caller moves it back, if need be. */
export function enterContainer(context: InputContext, { base, isHolder, rewrites, options }: TypeWithParts): void {
  context.depth++;
  context.keeper = base.keeper;
  if (options.deep) context.deep = true;
  if (options.deep && options.frozen) context.sealed = true;
  if (isHolder) context.unifiesBoxes = true;
  if (isHolder && (rewrites || !context.sealed)) context.storesBoxesUnified = true;
}

/** The table of canonical boxes for the part at hand: the target's during a change, and else a new table. */
export function boxTableIn(context: InputContext): BoxTable {
  context.boxTable ??= context.target ? context.target.boxTable() : newBoxTable();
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

function noCopies(): Record<"sealed" | "changeable", Map<unknown, unknown>> {
  return { sealed: new Map(), changeable: new Map() };
}

/**
 * Maps each part of a `deep` type's input to its copy. A copy for a model will not do where it may change, nor the
 * reverse. The context is the memo's key, because `plain` shares the other memos, and throws its copies away.
 */
export function copiesIn(context: InputContext): Map<unknown, unknown> {
  return memoIn(context, context, noCopies)[context.sealed ? "sealed" : "changeable"];
}

/**
 * Undoes the side effects since `mark`, an earlier `sideEffectCount`. Call it when the instances made since then are
 * thrown away.
 */
export function undoSideEffects(context: InputContext, mark = 0): void {
  if (sideEffectCount(context) <= mark) return;
  for (const effect of context.sideEffects?.splice(mark).reverse() ?? []) effect.undo();
  context.memos?.delete(context);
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
