// Keeps the link from each part that can change to its one owner, whose rules have to pass the part's changes.
//
// One part may sit in several slots, as in `[line, line]`, and keeps its owner until it has left the last. So each part
// has a count of its slots, and a removal needs no search. The count may be wrong once the part is shared with another
// holder, or sits in plain data, which can change unseen. Such a part is marked `wasSharedOrInData`, and the owners
// above it `hasInexactCounts`. Only removing such a part from such an owner makes the whole tree count again.

import type { Guard } from "../kernel/contract.js";
import { partsOf, partsToSearch } from "../parts/parts-of.js";
import { handLeafTo } from "../values/leaf.js";
import { canHaveParts } from "./base-kinds.js";
import { dropBoxTable } from "./box-table.js";
import type { OwnerGuard, OwnerLink } from "./contract.js";
import { recordUndo } from "./journal.js";
import {
  allUnder,
  forEachPart,
  isUnderDeep,
  ownerOf,
  ownerOfParts,
  ownsParts,
  type Searched,
  topmostOwnersIn,
  topOwnerOf,
} from "./reach.js";

/** The flags that only this module writes. Apart from `ownerLink`, only this module reads them. */
interface Linked extends Guard {
  ownerLink?: OwnerLink | undefined;
  /** On an owner: the link that its parts have, once it has had a part. */
  linkForParts?: { strong: OwnerGuard | undefined; weak: OwnerLink["weak"] };
  /** On a part: how many slots under its owner hold it. 0 or undefined while it has no owner. */
  slotCount?: number;
  /** On a part: true, for good, once it has been shared or held inside plain data. `slotCount` may then be wrong. */
  wasSharedOrInData?: boolean;
  /** On an owner: true, for good, once another holder has shared a part that is under it, at any depth. */
  ownsSharedPart?: boolean;
  /** On an owner: true while something under it shares a part, or holds one inside plain data. `recount` resets it. */
  hasInexactCounts?: boolean;
  /**
   * On an owner: true once it, or an owner under it, has stopped sharing. A part may have changed while it was shared.
   * `noteRechecked` resets it.
   */
  mayHaveMissedChange?: boolean;
}

interface LinkedOwner extends Linked {
  readonly type: OwnerGuard["type"];
}

type Link = (part: Linked, owner: LinkedOwner | undefined, count: number) => void;

const link: Link = (part, owner, count) => {
  if (owner) owner.linkForParts ??= { strong: owner, weak: undefined };
  part.ownerLink = owner?.linkForParts;
  part.slotCount = count;
};

const linkUndoably: Link = (part, owner, count) => {
  const oldOwner = ownerOf(part);
  const oldCount = part.slotCount ?? 0;
  if (oldOwner === owner && oldCount === count) return;
  recordUndo(() => link(part, oldOwner, oldCount));
  link(part, owner, count);
};

function markUpward(
  start: Linked | undefined,
  mark: "hasInexactCounts" | "ownsSharedPart" | "mayHaveMissedChange",
): void {
  for (let guard = start; guard; guard = ownerOf(guard)) guard[mark] = true;
}

/**
 * Notes that another holder has a part of `owner` too. From then on the parts do not keep `owner` alive: in
 * `list = list.concat([x])`, each `x` would otherwise keep the version of the list that it first came into.
 */
function noteSharedPart(owner: LinkedOwner): void {
  markUpward(owner, "ownsSharedPart");
  const link = owner.linkForParts;
  // Some engines have no WeakRef.
  if (!link?.strong || !globalThis.WeakRef) return;
  link.weak = new WeakRef(owner);
  link.strong = undefined;
}

/**
 * Counts one more slot under `owner` for each part in `items`. A part that has another owner keeps that owner. Where a
 * part owns nothing itself, such as a list without `validate`, the parts inside it go to `owner` too.
 */
function linkParts(owner: LinkedOwner, items: readonly unknown[], setLink: Link, searched?: Searched): void {
  const topOwner = topOwnerOf(owner);
  const visit = (part: Linked, isInSlot: boolean): void => {
    // An instance of a class may refer back to what holds it.
    if (part === topOwner) return;
    const firstOwner = ownerOf(part);
    const isShared = !!firstOwner && firstOwner !== owner;
    if (isShared || !isInSlot) {
      part.wasSharedOrInData = true;
      markUpward(owner, "hasInexactCounts");
    }
    if (isShared) noteSharedPart(firstOwner);
    else if (firstOwner) setLink(part, owner, (part.slotCount ?? 0) + 1);
    else adopt(part);
  };
  const adopt = (part: Linked): void => {
    setLink(part, owner, 1);
    handLeafTo(owner.type.base.keeper, part);
    dropBoxTable(part);
    if (part.hasInexactCounts) markUpward(owner, "hasInexactCounts");
    if (part.ownsSharedPart) markUpward(owner, "ownsSharedPart");
    if (part.mayHaveMissedChange) markUpward(owner, "mayHaveMissedChange");
    if (!part.type.canRefuseChange && canHaveParts(part)) part.type.base.watchWrites(part);
    if (!ownsParts(part)) forEachPart(partsToSearch(part), visit, searched);
  };
  forEachPart(items, visit, searched);
}

/** Counts one slot less for each part in `items`. Returns the parts that have lost `owner` as their owner. */
function unlinkParts(owner: LinkedOwner, items: readonly unknown[]): Linked[] {
  const freed: Linked[] = [];
  const searched: Searched = new Map();
  const visit = (part: Linked): void => {
    if (ownerOf(part) !== owner) return;
    const count = part.wasSharedOrInData && owner.hasInexactCounts ? 0 : (part.slotCount ?? 1) - 1;
    linkUndoably(part, count ? owner : undefined, count);
    if (count) return;
    freed.push(part);
    if (!ownsParts(part)) forEachPart(partsToSearch(part), visit, searched);
  };
  forEachPart(items, visit, searched);
  return freed;
}

/** Whether `holder` should become the owner of a part that it contains, but does not own. */
type TakesOver = (part: Linked, holder: Guard) => boolean;

/**
 * Counts the slots of every part under `owner` afresh, and does the same for each part that is an owner itself. Each of
 * those owners also adopts the parts for which `takesOver` is true. `searched` remembers plain data with no part in it.
 */
function recount(owner: LinkedOwner, takesOver: TakesOver, searched: Searched): void {
  const counts = new Map<Guard, number>();
  let isInexact = false;
  const visit = (part: Linked, isInSlot: boolean): void => {
    const oldOwner = ownerOf(part);
    if (oldOwner !== owner && !takesOver(part, owner)) {
      isInexact = true;
      return;
    }
    if (oldOwner && oldOwner !== owner) {
      // The old owner still contains the part, and from now on shares it.
      markUpward(oldOwner, "hasInexactCounts");
      markUpward(owner, "ownsSharedPart");
    }
    part.wasSharedOrInData ||= oldOwner !== owner || !isInSlot;
    const count = (counts.get(part) ?? 0) + 1;
    counts.set(part, count);
    linkUndoably(part, owner, count);
    if (count === 1 && ownsParts(part)) recount(part, takesOver, searched);
    else if (count === 1) forEachPart(partsToSearch(part), visit, searched);
    if (part.ownsSharedPart) owner.ownsSharedPart = true;
    if (part.mayHaveMissedChange) markUpward(owner, "mayHaveMissedChange");
    isInexact ||= !isInSlot || (!!part.hasInexactCounts && ownsParts(part));
  };
  forEachPart(partsOf(owner), visit, searched);
  // An undo brings back the old links, and so has to bring back this mark. The other marks are never cleared.
  if (owner.hasInexactCounts) recordUndo(() => markUpward(owner, "hasInexactCounts"));
  if (owner.hasInexactCounts && !isInexact) markUpward(owner, "mayHaveMissedChange");
  owner.hasInexactCounts = isInexact;
}

/**
 * Finds owners for the `freed` parts that are still under `topOwner`, and for those that belong to a holder which has
 * left. So `order.lines = order.lines.filter(…)` leaves the lines with the new list.
 */
function handOver(owner: LinkedOwner, topOwner: LinkedOwner, freed: ReadonlySet<Guard>): void {
  const searched: Searched = new Map();
  // `owner` comes first: it gets back each freed part that it still contains.
  recount(owner, (part, holder) => holder === owner && !ownerOf(part) && freed.has(part), searched);
  recount(topOwner, isOrphanedBy(freed, topOwner), searched);
}

/** Returns a test of whether a part has lost its owner, or belongs to one that has `left` and is not under `top`. */
function isOrphanedBy(left: ReadonlySet<Guard>, top: Guard): TakesOver {
  const staying = allUnder(partsOf(top)).add(top);
  return (part) => {
    const owner = ownerOf(part);
    return left.has(topOwnerOf(part)) && !(owner && staying.has(owner)) && !isUnderDeep(part);
  };
}

/**
 * `handOver` for a container with no owner in or above it: after `cart.lines = cart.lines.filter(…)` the lines belong
 * to the new list, though the cart has no rule.
 */
function handOverWithoutOwner(container: Guard, added: readonly unknown[], removed: readonly unknown[]): void {
  const isFree = (guard: Guard): boolean => !ownerOf(guard);
  const left = topmostOwnersIn(removed).filter(isFree);
  // A change of the whole value lists the holders that stay as both removed and added. They replace nothing.
  const wasThere = new Set<Guard>(left);
  const sharers = left.length
    ? topmostOwnersIn(added).filter((one) => isFree(one) && !wasThere.has(one) && mayShareParts(one))
    : [];
  if (!sharers.length) return;
  const isOrphan = isOrphanedBy(wasThere, container);
  for (const sharer of sharers) recount(sharer, isOrphan, new Map());
}

/** Whether an owner may have a part, at any depth, of whose changes it is not told. */
function mayShareParts(guard: Linked): boolean {
  return !!guard.hasInexactCounts;
}

/** Whether a part, at any depth, may have changed without an owner's rules having run. */
export function mayBeInvalidated(guard: Linked): boolean {
  return !!guard.hasInexactCounts || !!guard.mayHaveMissedChange;
}

/** Notes that an owner and all under it have passed their rules just now. */
export function noteRechecked(guard: Linked): void {
  if (!guard.mayHaveMissedChange) return;
  recordUndo(() => markUpward(guard, "mayHaveMissedChange"));
  guard.mayHaveMissedChange = false;
}

/** Brings the links up to date after `added` and `removed` have come into, and left, the storage of `guard`. */
export function relink(guard: Guard, added: readonly unknown[], removed: readonly unknown[]): void {
  const owner = ownerOfParts(guard);
  if (!owner) {
    handOverWithoutOwner(guard, added, removed);
    return;
  }
  if (added.length) linkParts(owner, added, linkUndoably, new Map());
  const freed = removed.length ? unlinkParts(owner, removed) : [];
  const topOwner: LinkedOwner = topOwnerOf(owner);
  if (topOwner.hasInexactCounts && freed.some((part) => part.wasSharedOrInData || part.ownsSharedPart))
    handOver(owner, topOwner, new Set(freed));
}

/** Makes a new instance the owner of those of its parts that have none. */
export function adoptParts(guard: OwnerGuard, searched?: Searched): void {
  linkParts(guard, partsOf(guard), link, searched);
}

/** Frees the parts of a new instance that is thrown away. */
export function releaseParts(guard: Guard): void {
  const searched: Searched = new Map();
  const visit = (part: Linked): void => {
    if (ownerOf(part) !== guard) return;
    link(part, undefined, 0);
    if (!ownsParts(part)) forEachPart(partsToSearch(part), visit, searched);
  };
  forEachPart(partsOf(guard), visit, searched);
}
