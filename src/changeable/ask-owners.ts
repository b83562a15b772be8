// After a part has changed, lets each owner above the part check itself again. So `order.lines.push(x)` runs the
// order's `validate`, which may refuse the change.

import type { Guard } from "../kernel/contract.js";
import { orThrow } from "../kernel/refusal.js";
import { isBusy, noteChangedPart, whileBusy } from "./busy.js";
import type { OwnerGuard } from "./contract.js";
import { changedSoFar } from "./journal.js";
import { ownerOf } from "./reach.js";
import { applyStagedChange } from "./staged.js";

/** The flags that only this module reads and writes. */
interface DeferralFlags extends OwnerGuard {
  /** How many running calls have put off asking this owner until they end. Undefined counts as 0. */
  deferringCalls?: number;
  /** True if a part changed during those calls, so that `askDeferredOwners` has to check this owner. */
  needsRecheck?: boolean;
}

/** Checks `first` and each owner above it, and throws at a refusal. Stops at an owner that will be checked later. */
function askFrom(first: OwnerGuard | undefined, operation: string): void {
  for (let next = first; next; next = ownerOf(next)) {
    const owner: DeferralFlags = next;
    if (isBusy(owner)) {
      // The owner will check itself, and ask its own owners, when it is done.
      noteChangedPart(owner);
      return;
    }
    owner.needsRecheck = !!owner.deferringCalls;
    if (owner.needsRecheck) return;
    applyStagedChange(owner);
    const refusal = whileBusy(owner, () => owner.type.base.recheck(owner));
    orThrow(refusal, owner.type, operation);
  }
}

/** Lists `guard` as changed in the journal, and checks its owners, nearest first. Throws if an owner refuses. */
export function askOwners(guard: Guard, operation: string): void {
  changedSoFar().push(guard);
  askFrom(ownerOf(guard), operation);
}

export function ownersOf(guard: Guard): OwnerGuard[] {
  const owners: OwnerGuard[] = [];
  for (let owner = ownerOf(guard); owner; owner = ownerOf(owner)) owners.push(owner);
  return owners;
}

/**
 * Runs a call that may change several parts of the same owners, such as a transfer between two accounts. Those owners
 * are not asked meanwhile, but by `askDeferredOwners` afterwards.
 */
export function deferringOwners<R>(owners: readonly DeferralFlags[], act: () => R): R {
  for (const owner of owners) owner.deferringCalls = (owner.deferringCalls ?? 0) + 1;
  try {
    return act();
  } finally {
    for (const owner of owners) owner.deferringCalls = (owner.deferringCalls ?? 1) - 1;
  }
}

/** Checks those of `owners` that had a part changed during `deferringOwners`. Throws if an owner refuses. */
export function askDeferredOwners(owners: readonly DeferralFlags[], operation: string): void {
  for (const owner of owners) if (owner.needsRecheck) askFrom(owner, operation);
}
