// Passes a change up to the owners above it.
import type { Guard } from "../core/contract.js";
import { orThrow } from "../core/refusal.js";
import { changedSoFar } from "./journal.js";

/**
 * Runs `act` while the instance refuses other changes to itself. A change to one of its parts meanwhile goes no
 * further up: it only marks the instance as stirred.
 */
export function occupy<R>(guard: Guard, act: () => R): R {
  guard.busy = true;
  guard.stirred = false;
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
      owner.stirred = true;
      return;
    }
    owner.isDue = !!owner.waiting;
    if (owner.isDue) return;
    owner.finish?.();
    const refusal = occupy(owner, () => owner.type.base.recheck?.(owner));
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
export function whileOwnersWait<R>(owners: readonly Guard[], act: () => R): R {
  for (const owner of owners) owner.waiting = (owner.waiting ?? 0) + 1;
  try {
    return act();
  } finally {
    for (const owner of owners) owner.waiting = (owner.waiting ?? 1) - 1;
  }
}

export function askDue(owners: readonly Guard[], operation: string): void {
  for (const owner of owners) if (owner.isDue) askFrom(owner, operation);
}
