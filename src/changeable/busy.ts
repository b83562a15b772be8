// Keeps two changes to one instance from overlapping. An instance is busy while it is being changed or checked, or
// while a transaction's draft stands for it.
import type { Guard } from "../kernel/contract.js";
import { Refusal } from "../kernel/refusal.js";
import { keepsChanging, MAX_ROUNDS } from "../parts/rounds.js";

/** The flags that only this module writes. */
interface BusyFlags extends Guard {
  /** True while the instance is busy. `assertChangeable` then refuses any other change to it. */
  busy?: boolean;
  /**
   * True if a part changed since the instance last became busy. Such a change is not passed further up at once: whoever
   * made the instance busy reads this flag, checks the instance again, and asks its owners.
   */
  hasChangedPart?: boolean;
}

export function isBusy(guard: BusyFlags): boolean {
  return !!guard.busy;
}

export function markBusy(guard: BusyFlags): void {
  guard.busy = true;
  guard.hasChangedPart = false;
}

export function markIdle(guard: BusyFlags): void {
  guard.busy = false;
}

export function whileBusy<R>(guard: Guard, act: () => R): R {
  markBusy(guard);
  try {
    return act();
  } finally {
    markIdle(guard);
  }
}

/** Lifts the busy mark while `act` runs, so that `act` may change the instance. The instance is busy afterwards. */
export function whileIdle<R>(guard: BusyFlags, act: () => R): R {
  markIdle(guard);
  try {
    return act();
  } finally {
    guard.busy = true;
  }
}

export function hasChangedPart(guard: BusyFlags): boolean {
  return !!guard.hasChangedPart;
}

export function noteChangedPart(guard: BusyFlags): void {
  guard.hasChangedPart = true;
}

/** Runs a check of a busy instance, and also tells whether that very check changed one of the instance's parts. */
export function detectingPartChange<R>(guard: BusyFlags, check: () => R): { outcome: R; changedPart: boolean } {
  const hadChangedPart = hasChangedPart(guard);
  guard.hasChangedPart = false;
  const outcome = check();
  const changedPart = hasChangedPart(guard);
  guard.hasChangedPart = changedPart || hadChangedPart;
  return { outcome, changedPart };
}

/** Runs a check of a busy instance, and again for as long as that check changes one of the instance's parts. */
export function repeatWhilePartsChange(guard: Guard, check: () => unknown): Refusal | undefined {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { outcome, changedPart } = detectingPartChange(guard, check);
    if (outcome instanceof Refusal) return outcome;
    if (!changedPart) return undefined;
  }
  return keepsChanging();
}
