// The state of one value on its way in, and what each new instance does with it.
import type { BoxTable, Claim, Guard, Intake, Type } from "../core/contract.js";
import { Refusal } from "../core/refusal.js";
import { newTable, tableOf } from "./equal-boxes.js";
import { openChanges, record } from "./journal.js";
import { disown, own } from "./owners.js";
import { owns, rootOf, type Searched } from "./reach.js";

export function newIntake(target?: Guard): Intake {
  return {
    depth: 0,
    owned: false,
    unifies: false,
    deep: false,
    sealed: false,
    target,
    tableOwner: undefined,
    boxes: undefined,
    claims: undefined,
    notes: undefined,
  };
}

/** Makes the intake that of the parts of a container of this type. */
export function enter(intake: Intake, { isHolder, options }: Type): void {
  intake.depth++;
  if (isHolder) intake.owned = intake.unifies = true;
  if (!options.deep) return;
  intake.owned = intake.deep = true;
  if (options.frozen) intake.sealed = true;
}

/** The intake for a new whole value of an instance. What it claims is given back if the change is discarded. */
export function intakeAround(guard: Guard): Intake {
  const intake = newIntake(guard);
  for (let owner = guard.owner; owner; owner = owner.owner) enter(intake, owner.type);
  intake.depth = guard.depth;
  if (intake.unifies || guard.type.isHolder) intake.tableOwner = rootOf(guard);
  if (openChanges()) record(() => abandon(intake));
  return intake;
}

/** The intake for new parts of an instance. */
export function intakeWithin(guard: Guard): Intake {
  const intake = intakeAround(guard);
  enter(intake, guard.type);
  return intake;
}

export function boxesOf(intake: Intake): BoxTable {
  intake.boxes ??= intake.tableOwner ? tableOf(intake.tableOwner) : newTable();
  return intake.boxes;
}

/** One walk's notes, which last as long as the intake. `key` names the walk. */
export function notesOf<T>(intake: Intake, key: unknown, start: () => T): T {
  intake.notes ??= new Map();
  if (!intake.notes.has(key)) intake.notes.set(key, start());
  // Each key is used with one kind of notes.
  return intake.notes.get(key) as T;
}

export function claim(intake: Intake, made: Claim): void {
  intake.claims ??= [];
  intake.claims.push(made);
}

export function claimCount(intake: Intake): number {
  return intake.claims?.length ?? 0;
}

/** The key of the notes on copies made for a deep type. */
export const COPIES = "copies";

/** Gives back what was claimed since `mark`, as the instances made since then are thrown away. */
export function abandon(intake: Intake, mark = 0): void {
  if (claimCount(intake) <= mark) return;
  for (const made of intake.claims?.splice(mark).reverse() ?? []) made.undo();
  intake.notes?.delete(COPIES);
}

/** Runs `act` with a new intake, and gives back what that has claimed if nothing comes of it. */
export function withIntake<R>(act: (intake: Intake) => R): R {
  const intake = newIntake();
  let isKept = false;
  try {
    const outcome = act(intake);
    isKept = !(outcome instanceof Refusal);
    return outcome;
  } finally {
    if (!isKept) abandon(intake);
  }
}

/** Whether an instance that is made now can never change, at any depth. */
export function isSealed({ options }: Type, intake: Intake | undefined): boolean {
  return !!(intake?.sealed || (options.deep && options.frozen));
}

function noneSearched(): Searched {
  return new Map();
}

export function searchedIn(intake: Intake): Searched {
  return notesOf(intake, noneSearched, noneSearched);
}

/** Completes a new instance that has its value: it learns where it stands, and takes over its parts. */
export function place(guard: Guard, intake: Intake | undefined): object {
  if (intake) guard.depth = intake.depth;
  if (isSealed(guard.type, intake)) guard.locked = guard.sealed = true;
  else if (owns(guard)) {
    own(guard, intake && searchedIn(intake));
    if (intake) claim(intake, { undo: () => disown(guard), redo: () => own(guard) });
  }
  return guard.self;
}
