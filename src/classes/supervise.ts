// Runs code that may change an instance of a class base, such as `account.withdraw(5)`, as one change. A method can
// write anywhere inside the instance, so a snapshot is taken first. Afterwards the instance and its owners are checked,
// and the snapshot is restored if any of them refuses.

import { askDeferredOwners, askOwners, deferringOwners, ownersOf } from "../changeable/ask-owners.js";
import { hasChangedPart, isBusy, whileBusy } from "../changeable/busy.js";
import { assertChangeable } from "../changeable/change.js";
import type { OwnerGuard } from "../changeable/contract.js";
import { atomically, discardCount, openChanges, recordUndo, type Undo } from "../changeable/journal.js";
import { ownerOf } from "../changeable/reach.js";
import { hasChanged, restore, type Snapshot } from "../changeable/snapshot.js";
import { equal } from "../data/equal.js";
import type { Extra } from "../kernel/contract.js";
import { findType, guardOf, isBox, isMutable } from "../kernel/identity.js";
import { asBag } from "../kernel/properties.js";
import { asValidationError, caught, orThrow, Refusal, refuse } from "../kernel/refusal.js";
import { visibleState } from "./hidden.js";
import { updateParts } from "./parts.js";
import { asInnerStep, assertUsable, type ClassGuard, snapshotOf } from "./state.js";
import { recheck } from "./write-back.js";

/** The flags that only this module writes. Apart from `broken`, only this module reads them. */
interface Supervised extends ClassGuard {
  broken?: unknown;
  /** How many calls from `beginOpenCall` have not ended yet. Undefined counts as 0. */
  openCalls?: number;
  /** While a call is open: the state that last passed its check. */
  lastValid?: Snapshot | undefined;
  /** The open calls that are async. Undefined until the first. */
  asyncCalls?: Set<AsyncCall>;
  /** Those of them that may have written since `lastValid`, as of the start of the outermost call now running. */
  possibleWriters?: AsyncCall[];
  /** True if `lastValid` was saved by a checked step that came after unnoticed writes. Read by `undoTo`. */
  lastStepFollowedWrites?: boolean;
}

interface AsyncCall {
  /** Set once an undo has taken back writes that may have been this call's. `cause` is the error behind the undo. */
  undone?: { cause: unknown };
}

/** The caller must call `end` last, even after a throw. */
interface OpenCall {
  /** Checks the changes that went unnoticed, and throws if they are refused. */
  check(): void;
  end(): void;
}

/** The `act` of a call that only checks what has been written already. */
const DO_NOTHING = (): void => {};

/** One call on an instance. */
export interface Call<R> {
  readonly operation: string;
  readonly act: () => R;
  /** True if `act` writes own properties only, so that hidden state need not be compared. */
  readonly writesOwnPropertiesOnly?: boolean;
  /** Runs after the check, and may still refuse. */
  readonly finish?: ((result: R) => R) | undefined;
}

/** Whether a call with these arguments could be refused or undone, and so has to go through `supervise`. */
export function needsSupervision(guard: ClassGuard, args: Extra = []): boolean {
  if (!isMutable(guard.type)) return false;
  if (
    guard.type.canRefuseChange ||
    ownerOf(guard) ||
    guard.locked ||
    isBusy(guard) ||
    guard.parts?.length ||
    openChanges()
  )
    return true;
  return args.some((arg) => findType(arg) && !isBox(arg));
}

/**
 * Runs `act`, `verify` and `finish` atomically, with one exception. If `act` throws an error of its own, not a refusal,
 * and `verify` passes, the changes stay and the error is rethrown: a method of the base class that throws halfway also
 * keeps what it has done.
 */
function asOneCall<R>(act: () => R, verify: () => void, finish: (result: R) => R = (result) => result): R {
  const discards = discardCount();
  const outcome = atomically(() => {
    let result: R;
    try {
      result = act();
    } catch (error) {
      if (asValidationError(error) || discardCount() !== discards) throw error;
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

function visibleStateOf(guard: ClassGuard): Map<PropertyKey, unknown> {
  return asInnerStep(guard, () => visibleState(asBag(guard.self), guard.type.base.native.prototype));
}

/** Marks the instance as unusable if it is still invalid after an undo, which means that hidden state has changed. */
function breakIfInvalid(guard: Supervised, cause: unknown): void {
  // Too early to tell if an outer change is still to be undone, or if a part may yet be changed back.
  if (guard.broken || openChanges() || (guard.parts?.length && !guard.hasHiddenState)) return;
  const { type } = guard;
  if (type.check(guard.self, type, guard.extra) instanceof Refusal) guard.broken = cause;
}

function saveAsLastValid(guard: Supervised, followedWrites: boolean): void {
  const { lastValid } = guard;
  guard.lastValid = snapshotOf(guard);
  guard.possibleWriters = [];
  guard.lastStepFollowedWrites = followedWrites;
  recordUndo(() => {
    if (guard.openCalls) guard.lastValid = lastValid;
  });
}

/**
 * Returns the undo that goes back to `snapshot`. If the instance differs from it already, an async call has made an
 * unnoticed write, such as `this.names.push(name)`, which the undo takes back too. Nothing tells whose write it is, so
 * the undo marks every async call that is open now.
 *
 * The exception is a method that ends its writes with a checked step, as in `this.entries.push(x); this.balance += x`.
 * If the last step to pass had that form, the writes before this step (`isStep`) count as those of its own call.
 */
function undoTo(snapshot: Snapshot, guard: Supervised, isStep = false): Undo {
  const { asyncCalls, openCalls } = guard;
  if (!asyncCalls?.size) return () => restore(snapshot);
  // No async call can resume inside a synchronous one, so what is written there is the synchronous call's.
  const isInSynchronousCall = openCalls !== asyncCalls.size;
  const areOwnWrites = isStep && guard.lastStepFollowedWrites;
  if (!isInSynchronousCall) guard.possibleWriters = !areOwnWrites && hasChanged(snapshot) ? [...asyncCalls] : [];
  const { possibleWriters = [] } = guard;
  return (cause) => {
    restore(snapshot);
    for (const call of possibleWriters) call.undone ??= { cause };
  };
}

/** Runs one call as a change of the instance, and returns its result. Throws if the change is refused. */
export function supervise<R>(guard: Supervised, { operation, act, writesOwnPropertiesOnly, finish }: Call<R>): R {
  assertUsable(guard);
  if (guard.isInInnerStep) return finish ? finish(act()) : act();
  // During an open call the value may have changed since its last check, so an undo goes back to that check.
  const before: Snapshot = guard.lastValid ?? snapshotOf(guard);
  const mayChangeHiddenState = !!guard.hasHiddenState && !writesOwnPropertiesOnly;
  const gettersBefore = mayChangeHiddenState ? visibleStateOf(guard) : undefined;
  // A busy instance may still be read, as when its owner's `validate` calls a method. `verify` refuses a write.
  const wasBusy = isBusy(guard);
  const isStep = act !== DO_NOTHING;
  const followsWrites = isStep && !!guard.asyncCalls?.size && hasChanged(before);
  const owners = ownersOf(guard);
  let gettersChanged = false;
  // While the rules run, a refusal may be due to hidden state that no getter shows.
  let isRunningRules = false;
  let partChangedDuringCall = false;

  const run = (): R => {
    recordUndo(undoTo(before, guard, isStep));
    recordUndo((cause) => {
      // Hidden state cannot be put back.
      if (gettersChanged || (isRunningRules && mayChangeHiddenState)) guard.broken = cause;
    });
    if (wasBusy) return asInnerStep(guard, act);
    try {
      return deferringOwners(owners, () => whileBusy(guard, () => asInnerStep(guard, act)));
    } finally {
      partChangedDuringCall = hasChangedPart(guard);
      gettersChanged = mayChangeHiddenState && !equal(gettersBefore, visibleStateOf(guard));
    }
  };

  const verify = (): void => {
    const isChanged = gettersChanged || hasChanged(before);
    if (isChanged) assertChangeable(guard, operation);
    if (wasBusy) return;
    if (isChanged) updateParts(guard, operation);
    isRunningRules = true;
    if (guard.type.isHolder)
      orThrow(
        whileBusy(guard, () => recheck(guard)),
        guard.type,
        operation,
      );
    // Hidden state may have changed unseen, so the owners are asked in any case. Not if one of them is busy: its own
    // `validate` may be what is calling, and would have to run again without end.
    const mayHaveChanged = mayChangeHiddenState && !owners.some(isBusy);
    if (isChanged || partChangedDuringCall || hasChangedPart(guard) || mayHaveChanged) askOwners(guard, operation);
    askDeferredOwners(owners, operation);
    isRunningRules = false;
    // Without a Proxy, a field that the call has added needs accessors too.
    if (guard.fields) guard.type.base.watchWrites(guard);
    if (guard.openCalls) saveAsLastValid(guard, followsWrites);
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
 * Begins an open call: code such as an async method, or a method of the user's class, whose assignments are checked one
 * by one but which can also make unnoticed changes (`this.items.push(x)`).
 */
function beginOpenCall(guard: Supervised, operation: string): OpenCall {
  assertUsable(guard);
  const start = guard.lastValid ?? snapshotOf(guard);
  guard.lastValid = start;
  recordUndo(undoTo(start, guard));
  guard.openCalls = (guard.openCalls ?? 0) + 1;
  return {
    check() {
      // Private state is changed by the base's methods only, and those have been checked.
      if (guard.lastValid && hasChanged(guard.lastValid))
        supervise(guard, { operation, act: DO_NOTHING, writesOwnPropertiesOnly: true });
    },
    end() {
      guard.openCalls = (guard.openCalls ?? 1) - 1;
      if (!guard.openCalls) guard.lastValid = undefined;
    },
  };
}

/** Begins the open call of an async method. Its `check` also throws if writes of the call may have been undone. */
export function beginAsyncCall(guard: Supervised, operation: string): OpenCall {
  const { check, end } = beginOpenCall(guard, operation);
  const call: AsyncCall = {};
  guard.asyncCalls ??= new Set();
  guard.asyncCalls.add(call);
  return {
    check() {
      const { undone } = call;
      check();
      if (!undone) return;
      const conflict = refuse("conflict", "a change was refused while this call ran, and may have undone its writes");
      orThrow(new Refusal([...caught(undone.cause).issues, ...conflict.issues], undone), guard.type, operation);
    },
    end() {
      guard.asyncCalls?.delete(call);
      end();
    },
  };
}

/**
 * Runs `act` as one change, then checks each of `instances` that has a class base, as `act` may have changed it. In
 * `from.transfer(to, 5)` those are both accounts.
 */
export function superviseAll<R>(instances: Extra, operation: string, act: () => R): R {
  const calls: OpenCall[] = [];
  const owners: OwnerGuard[] = [];
  const start = (): R => {
    for (const instance of new Set(instances)) {
      const guard = findType(instance)?.base.kind === "class" ? guardOf<ClassGuard>(instance) : undefined;
      if (!guard || !isMutable(guard.type) || guard.isInInnerStep) continue;
      calls.push(beginOpenCall(guard, operation));
      owners.push(...ownersOf(guard));
    }
    return deferringOwners(owners, act);
  };
  try {
    return asOneCall(start, () => {
      for (const { check } of calls) check();
      askDeferredOwners(owners, operation);
    });
  } finally {
    for (const { end } of calls) end();
  }
}
