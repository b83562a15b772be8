// Keeps the link from each part that can change to its one owner.
//
// An owner counts the slots that hold a part, so that taking one out costs nothing more. The count is exact until a
// part is shared with another holder, or sits in plain data that can change unseen. Such a part is marked `isCountInexact`, and
// the owners above it `hasInexactCounts`. Where both marks meet, taking a part out makes the whole tree count again.

import { canHaveParts } from "../core/base-kinds.js";
import type { Guard, OwnerGuard } from "../core/contract.js";
import { dropBoxTable } from "./equal-boxes.js";
import { recordUndo } from "./journal.js";
import {
  allUnder,
  forEachPart,
  isUnderDeep,
  ownerOfParts,
  ownsParts,
  partsOf,
  type Searched,
  topOwnerOf,
} from "./reach.js";

/** The flags that only this module writes. Apart from `owner`, only this module reads them. */
interface Linked extends Guard {
  owner?: LinkedOwner | undefined;
  /** On a part: how many slots under its owner hold it. 0 or undefined while it has no owner. */
  slotCount?: number;
  /** On a part: true, for good, once it has been shared or held inside plain data. `slotCount` may then be wrong. */
  isCountInexact?: boolean;
  /** On an owner: true, for good, once another holder has shared a part that is under it, at any depth. */
  ownsSharedPart?: boolean;
  /** On an owner: true while something under it shares a part, or holds one inside plain data. `recount` resets it. */
  hasInexactCounts?: boolean;
}

interface LinkedOwner extends Linked {
  readonly type: OwnerGuard["type"];
}

type Link = (part: Linked, owner: LinkedOwner | undefined, count: number) => void;

const link: Link = (part, owner, count) => {
  part.owner = owner;
  part.slotCount = count;
};

const linkUndoably: Link = (part, owner, count) => {
  const { owner: oldOwner, slotCount: oldCount = 0 } = part;
  if (oldOwner === owner && oldCount === count) return;
  recordUndo(() => link(part, oldOwner, oldCount));
  link(part, owner, count);
};

function markUpward(start: Linked | undefined, mark: "hasInexactCounts" | "ownsSharedPart"): void {
  for (let guard = start; guard; guard = guard.owner) guard[mark] = true;
}

function linkParts(owner: LinkedOwner, items: readonly unknown[], setLink: Link, searched?: Searched): void {
  const root = topOwnerOf(owner);
  const visit = (part: Linked, isDirect: boolean): void => {
    // An instance of a class may refer back to what holds it.
    if (part === root) return;
    const isShared = !!part.owner && part.owner !== owner;
    if (isShared || !isDirect) {
      part.isCountInexact = true;
      markUpward(owner, "hasInexactCounts");
    }
    if (isShared) markUpward(part.owner, "ownsSharedPart");
    else if (part.owner) setLink(part, owner, (part.slotCount ?? 0) + 1);
    else adopt(part);
  };
  const adopt = (part: Linked): void => {
    setLink(part, owner, 1);
    dropBoxTable(part);
    if (part.hasInexactCounts) markUpward(owner, "hasInexactCounts");
    if (part.ownsSharedPart) markUpward(owner, "ownsSharedPart");
    if (!part.type.canRefuseChange && canHaveParts(part)) part.type.base.watchWrites(part);
    if (!ownsParts(part)) forEachPart(partsOf(part), visit, searched);
  };
  forEachPart(items, visit, searched);
}

/** Returns the parts that `owner` has let go of. */
function unlinkParts(owner: LinkedOwner, items: readonly unknown[]): Linked[] {
  const freed: Linked[] = [];
  const searched: Searched = new Map();
  const visit = (part: Linked): void => {
    if (part.owner !== owner) return;
    const count = part.isCountInexact && owner.hasInexactCounts ? 0 : (part.slotCount ?? 1) - 1;
    linkUndoably(part, count ? owner : undefined, count);
    if (count) return;
    freed.push(part);
    if (!ownsParts(part)) forEachPart(partsOf(part), visit, searched);
  };
  forEachPart(items, visit, searched);
  return freed;
}

/** Whether a holder takes over a part that it has, but does not own. */
type Takes = (part: Linked, holder: Guard) => boolean;

/** Counts what is under `owner` again, and lets each holder on the way take parts over. */
function recount(owner: LinkedOwner, takes: Takes, searched: Searched): void {
  const counts = new Map<Guard, number>();
  let isInexact = false;
  const visit = (part: Linked, isDirect: boolean): void => {
    if (part.owner !== owner && !takes(part, owner)) {
      isInexact = true;
      return;
    }
    if (part.owner && part.owner !== owner) {
      // The old owner goes on sharing it.
      markUpward(part.owner, "hasInexactCounts");
      markUpward(owner, "ownsSharedPart");
    }
    part.isCountInexact ||= part.owner !== owner || !isDirect;
    const count = (counts.get(part) ?? 0) + 1;
    counts.set(part, count);
    linkUndoably(part, owner, count);
    if (count === 1 && ownsParts(part)) recount(part, takes, searched);
    else if (count === 1) forEachPart(partsOf(part), visit, searched);
    if (part.ownsSharedPart) owner.ownsSharedPart = true;
    isInexact ||= !isDirect || (!!part.hasInexactCounts && ownsParts(part));
  };
  forEachPart(partsOf(owner), visit, searched);
  if (owner.hasInexactCounts) recordUndo(() => markUpward(owner, "hasInexactCounts"));
  owner.hasInexactCounts = isInexact;
}

/**
 * Finds owners for the `freed` parts that are still under `root`, and for those that belong to a holder which has
 * left. So `order.lines = order.lines.filter(…)` leaves the lines with the new list.
 */
function handOver(owner: LinkedOwner, root: LinkedOwner, freed: ReadonlySet<Guard>): void {
  const searched: Searched = new Map();
  // The old owner first: it keeps what it still holds.
  recount(owner, (part, holder) => holder === owner && !part.owner && freed.has(part), searched);
  const staying = allUnder(partsOf(root)).add(root);
  const isOrphan = (part: Linked): boolean =>
    freed.has(topOwnerOf(part)) && !(part.owner && staying.has(part.owner)) && !isUnderDeep(part);
  recount(root, isOrphan, searched);
}

/** Brings the links up to date after `added` and `removed` have come into, and left, the storage of `guard`. */
export function relink(guard: Guard, added: readonly unknown[], removed: readonly unknown[]): void {
  const owner = ownerOfParts(guard);
  if (!owner) return;
  if (added.length) linkParts(owner, added, linkUndoably, new Map());
  const freed = removed.length ? unlinkParts(owner, removed) : [];
  const root: LinkedOwner = topOwnerOf(owner);
  if (root.hasInexactCounts && freed.some((part) => part.isCountInexact || part.ownsSharedPart))
    handOver(owner, root, new Set(freed));
}

/** Makes a new instance the owner of those of its parts that have none. */
export function ownParts(guard: OwnerGuard, searched?: Searched): void {
  linkParts(guard, partsOf(guard), link, searched);
}

/** Frees the parts of a new instance that is thrown away. */
export function disownParts(guard: Guard): void {
  const searched: Searched = new Map();
  const visit = (part: Linked): void => {
    if (part.owner !== guard) return;
    link(part, undefined, 0);
    if (!ownsParts(part)) forEachPart(partsOf(part), visit, searched);
  };
  forEachPart(partsOf(guard), visit, searched);
}
