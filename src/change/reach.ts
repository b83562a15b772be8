// Finds the parts that an owner could own, directly or inside plain data.

import { canHaveParts, isBoxType } from "../core/base-kinds.js";
import type { Guard, OwnerGuard } from "../core/contract.js";
import { findType, guardOf } from "../core/identity.js";
import { isObject } from "../core/properties.js";
import { childrenOf, MAX_WALK } from "../data/kinds.js";

/** For each piece of plain data that has been walked, whether a part was found in it. */
export type Searched = Map<object, boolean>;

/** A short list of primitives is quicker to walk again than to remember. */
export const WORTH_REMEMBERING = 16;

export function partsOf(guard: Guard): readonly unknown[] {
  return canHaveParts(guard) ? guard.type.base.partsOf(guard) : [];
}

/** Whether a type owns its parts: it has a rule for its whole value, or is `deep`. */
export function ownsParts(guard: Guard): guard is OwnerGuard {
  const { type } = guard;
  return canHaveParts(guard) && (type.isHolder || !!type.options.deep);
}

/** The instance that owns what is put into this one. */
export function ownerOfParts(guard: Guard): OwnerGuard | undefined {
  return ownsParts(guard) ? guard : guard.owner;
}

/** Whether a `deep` instance is above this one. */
export function isUnderDeep({ owner }: Guard): boolean {
  return !!owner && (!!owner.type.options.deep || isUnderDeep(owner));
}

export function topOwnerOf<G extends Guard>(guard: G): G | OwnerGuard {
  let root: G | OwnerGuard = guard;
  while (root.owner) root = root.owner;
  return root;
}

/**
 * Visits the guard of each newtype among `items` that can change, or that holds one. `isDirect` is false for one
 * inside plain data. `searched` lets later walks pass over plain data that holds none. Returns whether any was found.
 */
export function forEachPart(
  items: readonly unknown[],
  visit: (part: Guard, isDirect: boolean) => void,
  searched?: Searched,
  seen?: Set<object>,
  depth = 0,
): boolean {
  let found = false;
  for (const item of items) {
    if (!isObject(item)) continue;
    const type = findType(item);
    if (type) {
      const part = isBoxType(type) ? undefined : guardOf(item);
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
export function allUnder(items: readonly unknown[]): Set<Guard> {
  const found = new Set<Guard>();
  const searched: Searched = new Map();
  const add = (part: Guard): void => void found.add(part);
  forEachPart(items, add, searched);
  // A set visits what is added while it is walked.
  for (const part of found) forEachPart(partsOf(part), add, searched);
  return found;
}
