// Runs code that may change an instance of any class as one change: checked at its end, and put back if refused.

import { askDeferredOwners, askOwners, deferringOwners, ownersOf } from "../../change/ask-owners.js";
import { hasChangedPart, isBusy, whileBusy } from "../../change/busy.js";
import { assertChangeable } from "../../change/change.js";
import { atomically, discardCount, openChanges, recordUndo } from "../../change/journal.js";
import { hasChanged, restore, type Snapshot } from "../../change/snapshot.js";
import type { Extra, OwnerGuard } from "../../core/contract.js";
import { findType, guardOf, isBox, isMutable } from "../../core/identity.js";
import { asBag } from "../../core/properties.js";
import { orThrow, Refusal } from "../../core/refusal.js";
import { ValidationError } from "../../core/validation-error.js";
import { equal } from "../../data/equal.js";
import { observe } from "./hidden.js";
import { followParts } from "./parts.js";
import { asInnerStep, assertUsable, type ClassGuard, snapshotOf } from "./state.js";
import { recheck } from "./write-back.js";

/** The flags that only this module writes. Apart from `broken`, only this module reads them. */
interface Supervised extends ClassGuard {
  broken?: unknown;
  /** How many calls that `watchUntilEnd` has started on the instance have not ended. Undefined counts as 0. */
  openCalls?: number;
  /** While there are any: the state that last passed its check. */
  lastValid?: Snapshot | undefined;
}

/** One call on an instance. */
export interface Call<R> {
  readonly operation: string;
  readonly act: () => R;
  /** Promises that `act` touches own properties only. */
  readonly isPublic?: boolean;
  /** Runs after the check, and may still refuse. */
  readonly finish?: ((result: R) => R) | undefined;
}

/** Whether a change to the instance has a rule to pass, or could be part of something that is refused. */
export function needsSupervision(guard: ClassGuard, args: Extra = []): boolean {
  if (!isMutable(guard.type)) return false;
  if (
    guard.type.canRefuseChange ||
    guard.owner ||
    guard.locked ||
    isBusy(guard) ||
    guard.parts?.length ||
    openChanges()
  )
    return true;
  return args.some((arg) => findType(arg) && !isBox(arg));
}

/**
 * As `atomically`. But where `act` throws an error of its own, and nothing in it was refused, what it did stays if
 * `verify` passes, as it would on the base.
 */
export function asOneCall<R>(act: () => R, verify: () => void, finish: (result: R) => R = (result) => result): R {
  const discards = discardCount();
  const outcome = atomically(() => {
    let result: R;
    try {
      result = act();
    } catch (error) {
      if (error instanceof ValidationError || discardCount() !== discards) throw error;
      try {
        verify();
      } catch {
        // The method's own error says more than ours would.
        throw error;
      }
      return { error };
    }
    verify();
    return { result: finish(result) };
  });
  if ("error" in outcome) throw outcome.error;
  return outcome.result;
}

function shownState(guard: ClassGuard): Map<PropertyKey, unknown> {
  return asInnerStep(guard, () => observe(asBag(guard.self), guard.type.base.native.prototype));
}

/** After a discarded change: an instance that is invalid even so has been changed where nothing could see it. */
function breakIfInvalid(guard: Supervised, cause: unknown): void {
  // An outer change is still to be undone, and a part that it shares may be changed back.
  if (guard.broken || openChanges() || (guard.parts?.length && !guard.hidden)) return;
  const { type } = guard;
  if (type.check(guard.self, type, guard.extra) instanceof Refusal) guard.broken = cause;
}

function keepAsValid(guard: Supervised): void {
  const { lastValid } = guard;
  guard.lastValid = snapshotOf(guard);
  recordUndo(() => {
    if (guard.openCalls) guard.lastValid = lastValid;
  });
}

export function supervise<R>(guard: Supervised, { operation, act, isPublic, finish }: Call<R>): R {
  assertUsable(guard);
  if (guard.inMethod) return finish ? finish(act()) : act();
  // Within a watched stretch, the value may have changed since its last check.
  const before: Snapshot = guard.lastValid ?? snapshotOf(guard);
  const shown = guard.hidden && !isPublic ? shownState(guard) : undefined;
  // It is busy when its owner's transaction, or a rule, only reads it.
  const wasBusy = isBusy(guard);
  const owners = ownersOf(guard);
  let isBeyondUndo = false;
  let hadChangedPart = false;

  const run = (): R => {
    recordUndo((cause) => {
      restore(before);
      if (isBeyondUndo) guard.broken = cause;
    });
    if (wasBusy) return asInnerStep(guard, act);
    try {
      return deferringOwners(owners, () => whileBusy(guard, () => asInnerStep(guard, act)));
    } finally {
      hadChangedPart = hasChangedPart(guard);
      isBeyondUndo = !!shown && !equal(shown, shownState(guard));
    }
  };

  const verify = (): void => {
    const isChanged = isBeyondUndo || hasChanged(before);
    if (isChanged) assertChangeable(guard, operation);
    if (wasBusy) return;
    if (isChanged) followParts(guard, operation);
    const wasBeyondUndo = isBeyondUndo;
    // Private state that shows nowhere may be what is refused.
    isBeyondUndo = !!shown;
    if (guard.type.isHolder)
      orThrow(
        whileBusy(guard, () => recheck(guard)),
        guard.type,
        operation,
      );
    if (isChanged || hadChangedPart || hasChangedPart(guard) || (shown && !owners.some(isBusy)))
      askOwners(guard, operation);
    askDeferredOwners(owners, operation);
    isBeyondUndo = wasBeyondUndo;
    if (guard.fields) guard.type.base.watchWrites(guard);
    if (guard.openCalls) keepAsValid(guard);
  };

  const discards = discardCount();
  try {
    return asOneCall(run, verify, finish);
  } catch (error) {
    if (discardCount() !== discards) breakIfInvalid(guard, error);
    throw error;
  }
}

/**
 * Starts a stretch of code whose steps are checked one by one, but which may also change what lies deeper unseen.
 * `check` checks that, and `end` ends the stretch.
 */
export function watchUntilEnd(guard: Supervised, operation: string): { check(): void; end(): void } {
  assertUsable(guard);
  const start = guard.lastValid ?? snapshotOf(guard);
  guard.lastValid = start;
  guard.openCalls = (guard.openCalls ?? 0) + 1;
  recordUndo(() => restore(start));
  return {
    check() {
      // Private state is changed by the base's methods only, and those have been checked.
      if (guard.lastValid && hasChanged(guard.lastValid)) supervise(guard, { operation, act() {}, isPublic: true });
    },
    end() {
      guard.openCalls = (guard.openCalls ?? 1) - 1;
      if (!guard.openCalls) guard.lastValid = undefined;
    },
  };
}

/** Runs `act` as one change, watching some instances that it may reach into. */
export function whileWatching<R>(instances: Extra, operation: string, act: () => R): R {
  const stretches: ReturnType<typeof watchUntilEnd>[] = [];
  const owners: OwnerGuard[] = [];
  const start = (): R => {
    for (const instance of new Set(instances)) {
      const guard = findType(instance)?.base.kind === "class" ? guardOf<ClassGuard>(instance) : undefined;
      if (!guard || !isMutable(guard.type) || guard.inMethod) continue;
      stretches.push(watchUntilEnd(guard, operation));
      owners.push(...ownersOf(guard));
    }
    return deferringOwners(owners, act);
  };
  try {
    return asOneCall(start, () => {
      for (const { check } of stretches) check();
      askDeferredOwners(owners, operation);
    });
  } finally {
    for (const { end } of stretches) end();
  }
}
