// Passes a change up to the owners above it.
import type { Guard } from "../core/contract.js";
import { orThrow } from "../core/refusal.js";
import { changedSoFar } from "./journal.js";

/**
 * Runs `act` while the instance refuses other changes to itself. A change to one of its parts meanwhile goes no
 * further up: it only marks the instance as stirred.
 */
export function whileBusy<R>(guard: Guard, act: () => R): R {
  guard.busy = true;
  guard.hasChangedPart = false;
  try {
    return act();
  } finally {
    guard.busy = false;
  }
}

function askFrom(first: Guard | undefined, operation: string): void {
  for (let next = first; next; next = next.owner) {
    const owner = next;
    if (owner.busy) {
      // It will check itself, and ask its own owners, when it is done.
      owner.hasChangedPart = true;
      return;
    }
    owner.needsRecheck = !!owner.deferringCalls;
    if (owner.needsRecheck) return;
    owner.applyStaged?.();
    const refusal = whileBusy(owner, () => owner.type.base.recheck?.(owner));
    orThrow(refusal, owner.type, operation);
  }
}

/** Checks each owner of an instance that has changed, from the inside out. */
export function askOwners(guard: Guard, operation: string): void {
  changedSoFar().push(guard);
  askFrom(guard.owner, operation);
}

export function ownersOf(guard: Guard): Guard[] {
  const owners: Guard[] = [];
  for (let { owner } = guard; owner; owner = owner.owner) owners.push(owner);
  return owners;
}

/**
 * Runs a call that may change several parts of the same owners, such as a transfer between two accounts. Those owners
 * are not asked meanwhile, but by `askDue` afterwards.
 */
export function deferringOwners<R>(owners: readonly Guard[], act: () => R): R {
  for (const owner of owners) owner.deferringCalls = (owner.deferringCalls ?? 0) + 1;
  try {
    return act();
  } finally {
    for (const owner of owners) owner.deferringCalls = (owner.deferringCalls ?? 1) - 1;
  }
}

export function askDeferredOwners(owners: readonly Guard[], operation: string): void {
  for (const owner of owners) if (owner.needsRecheck) askFrom(owner, operation);
}
