// A holder that shares a part is not asked when that part changes, and so may have become invalid. It runs its rules
// again before it is written, or accepted as valid.

import type { Guard, InputContext } from "../kernel/contract.js";
import { isGuardless } from "../kernel/guardless.js";
import { findType, guardOf } from "../kernel/identity.js";
import { asBag, isObject } from "../kernel/properties.js";
import { guardOfProxy } from "../kernel/proxy-guard.js";
import { caught, MAX_ISSUES, orThrow, Refusal } from "../kernel/refusal.js";
import { memoIn } from "../parts/context.js";
import { partsToSearch } from "../parts/parts-of.js";
import { askOwners } from "./ask-owners.js";
import { markBoxTableStale, refreshBoxTable } from "./box-table.js";
import { isBusy, whileBusy } from "./busy.js";
import { searchedIn } from "./context.js";
import type { OwnerGuard } from "./contract.js";
import { atomically } from "./journal.js";
import { mayBeInvalidated, noteRechecked } from "./owners.js";
import { allUnder, ownerOfParts, ownsParts, topOwnerOf } from "./reach.js";

const SHARED_PART_CHANGED = "a shared part was changed; to keep that from happening, use deep: true or record()";

/**
 * Runs the rules of one holder again, if it shares a part. What its `normalize` then does is a change like any other.
 */
function recheckIfSharing(guard: OwnerGuard): Refusal | undefined {
  const { type, self } = guard;
  // A busy holder is about to be checked anyway.
  if (!mayBeInvalidated(guard) || !type.isHolder || isBusy(guard)) return undefined;
  try {
    atomically(() => {
      // The part may have been given a box that stands for its value under its own owner only.
      const topOwner = topOwnerOf(guard);
      markBoxTableStale(topOwner);
      refreshBoxTable(topOwner);
      const before = type.rewrites ? type.base.plain(self) : undefined;
      orThrow(
        whileBusy(guard, () => type.base.recheck(guard)),
        type,
        "set",
      );
      if (type.rewrites && !type.base.same(before, type.base.plain(self))) askOwners(guard, "set");
    });
    return undefined;
  } catch (error) {
    const { issues, thrown } = caught(error);
    const cause = { message: `${type.name} is no longer valid: ${SHARED_PART_CHANGED}`, code: "conflict" };
    return new Refusal([cause, ...issues].slice(0, MAX_ISSUES), thrown);
  }
}

/**
 * The refusal, if any, for an instance that is to be accepted as it is. It covers the holders inside the instance. With
 * a `context`, what many parts of one input refer to is walked once.
 */
export function refuseIfInvalidated(item: unknown, context?: InputContext): Refusal | undefined {
  // Under an owner that shares nothing, no holder does.
  const isSound = (guard: Guard): boolean => ownsParts(guard) && !mayBeInvalidated(guard);
  const own = findType(item) && guardOf(asBag(item));
  const owner = own && ownerOfParts(own);
  if (own && (own.sealed || (owner && isSound(owner)))) return undefined;
  /** The guards and the plain data that have been walked. */
  const walked = context && memoIn(context, refuseIfInvalidated, () => new Set<object>());
  const isDone = (guard: Guard): boolean => isSound(guard) || !!walked?.has(guard);
  // From the inside out, so that the holder that is nearest to the part is named.
  const guards = [...allUnder([item], isDone, context && searchedIn(context), walked)].reverse();
  for (const guard of guards) {
    const refusal = ownsParts(guard) && !walked?.has(guard) && recheckIfSharing(guard);
    if (!refusal) continue;
    // Another member of a union may be given the same input.
    walked?.clear();
    return refusal;
  }
  for (const guard of guards) {
    noteRechecked(guard);
    walked?.add(guard);
  }
  return undefined;
}

/** Whether the part has data under the key `toJSON`, so that `JSON.stringify` gives it no chance to check itself. */
function hidesToJson(part: unknown): boolean {
  return isObject(part) && typeof part.toJSON !== "function" && !!findType(part);
}

/** Throws if an instance is invalid. The holders inside it come first, as its own rules depend on what they compute. */
export function checkBeforeWriting(self: object, operation: string): void {
  const guard = guardOfProxy(self) ?? (isGuardless(self) ? undefined : guardOf(self));
  if (guard && (ownsParts(guard) ? mayBeInvalidated(guard) : partsToSearch(guard).some(hidesToJson)))
    orThrow(refuseIfInvalidated(self), guard.type, operation);
}
