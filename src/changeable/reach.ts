// Walks between owners and parts: up to the owners of an instance, and down to the parts that an owner could own. Such
// a part sits in a slot, or inside plain data in a slot, as `line` does in `{ extras: [line] }`.

import { childrenOf, MAX_WALK } from "../data/kinds.js";
import { isBoxType } from "../kernel/base-kinds.js";
import type { Guard } from "../kernel/contract.js";
import { findType, guardOf } from "../kernel/identity.js";
import { isObject } from "../kernel/properties.js";
import { guardOfProxy } from "../kernel/proxy-guard.js";
import { partsToSearch, WORTH_REMEMBERING } from "../parts/parts-of.js";
import { canHaveParts } from "./base-kinds.js";
import type { OwnedGuard, OwnerGuard } from "./contract.js";

/** For each piece of plain data that has been walked, whether a part was found in it. */
export type Searched = Map<object, boolean>;

export function ownerOf({ ownerLink }: OwnedGuard): OwnerGuard | undefined {
  return ownerLink && (ownerLink.strong ?? ownerLink.weak?.deref());
}

/** Whether a type owns its parts: it has a rule for its whole value, or is `deep`. */
export function ownsParts(guard: Guard): guard is OwnerGuard {
  const { type } = guard;
  return canHaveParts(guard) && (type.isHolder || !!type.options.deep);
}

/** The owner that a new part of this instance gets: the instance itself if it owns parts, and else its own owner. */
export function ownerOfParts(guard: Guard): OwnerGuard | undefined {
  return ownsParts(guard) ? guard : ownerOf(guard);
}

/** Whether a `deep` instance is above this one. */
export function isUnderDeep(guard: Guard): boolean {
  const owner = ownerOf(guard);
  return !!owner && (!!owner.type.options.deep || isUnderDeep(owner));
}

/** The last in the chain of owners above `guard`, or `guard` itself if it has no owner. */
export function topOwnerOf<G extends Guard>(guard: G): G | OwnerGuard {
  let top: G | OwnerGuard = guard;
  for (let owner = ownerOf(guard); owner; owner = ownerOf(owner)) top = owner;
  return top;
}

/**
 * Visits the guard of each newtype in `items`, except boxes and sealed instances. Looks inside plain data, but not
 * inside newtypes. `isInSlot` is false for a part that was found inside plain data. `searched` lets later walks skip
 * plain data without parts; `seen` and `depth` are for the recursion. Returns whether any part was found.
 */
export function forEachPart(
  items: readonly unknown[],
  visit: (part: Guard, isInSlot: boolean) => void,
  searched?: Searched,
  seen?: Set<object>,
  depth = 0,
): boolean {
  let found = false;
  for (const item of items) {
    if (!isObject(item)) continue;
    // One trap is quicker than the two reads through a Proxy that find its type and its guard.
    const proxied = guardOfProxy(item);
    const type = proxied?.type ?? findType(item);
    if (type) {
      const part = proxied ?? (isBoxType(type) ? undefined : guardOf(item));
      if (!part || part.sealed) continue;
      found = true;
      visit(part, depth === 0);
    } else if (seen?.has(item)) found ||= searched?.get(item) ?? true;
    else if (searched?.get(item) !== false && depth < MAX_WALK) {
      const children = childrenOf(item) ?? [];
      if (children.length < WORTH_REMEMBERING && !children.some(isObject)) continue;
      seen ??= new Set();
      const holdsPart = forEachPart(children, visit, searched, seen.add(item), depth + 1);
      searched?.set(item, holdsPart);
      found ||= holdsPart;
    }
  }
  return found;
}

/** The guards that `forEachPart` finds, and all under them, whoever owns them. */
export function allUnder(
  items: readonly unknown[],
  stopsAt?: (part: Guard) => boolean,
  searched: Searched = new Map(),
  seen?: Set<object>,
): Set<Guard> {
  const found = new Set<Guard>();
  const add = (part: Guard): void => void found.add(part);
  forEachPart(items, add, searched, seen);
  // A set visits what is added while it is walked.
  for (const part of found) if (!stopsAt?.(part)) forEachPart(partsToSearch(part), add, searched, seen);
  return found;
}

/** The guards among and under `items` that own their parts, without looking under those. */
export function topmostOwnersIn(items: readonly unknown[]): OwnerGuard[] {
  return [...allUnder(items, ownsParts)].filter(ownsParts);
}
