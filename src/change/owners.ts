// Keeps the link from each part that can change to its one owner.
//
// An owner counts the slots that hold a part, so that taking one out costs nothing more. The count is exact until a
// part is shared with another holder, or sits in plain data that can change unseen. Such a part is marked `loose`, and
// the owners above it `irregular`. Where both marks meet, taking a part out makes the whole tree count again.
import type { Guard } from "../core/contract.js";
import { record } from "./journal.js";
import { allUnder, forEachPart, isUnderDeep, ownerWithin, owns, partsOf, rootOf, type Searched } from "./reach.js";

type Link = (part: Guard, owner: Guard | undefined, holds: number) => void;

const link: Link = (part, owner, holds) => {
  part.owner = owner;
  part.holds = holds;
};

const linkUndoably: Link = (part, owner, holds) => {
  const { owner: oldOwner, holds: oldHolds = 0 } = part;
  if (oldOwner === owner && oldHolds === holds) return;
  record(() => link(part, oldOwner, oldHolds));
  link(part, owner, holds);
};

function markUpward(start: Guard | undefined, mark: "irregular" | "lends"): void {
  for (let guard = start; guard; guard = guard.owner) guard[mark] = true;
}

function takeIn(owner: Guard, items: readonly unknown[], setLink: Link, searched?: Searched): void {
  const root = rootOf(owner);
  const visit = (part: Guard, isDirect: boolean): void => {
    // An instance of a class may refer back to what holds it.
    if (part === root) return;
    const isShared = !!part.owner && part.owner !== owner;
    if (isShared || !isDirect) {
      part.loose = true;
      markUpward(owner, "irregular");
    }
    if (isShared) markUpward(part.owner, "lends");
    else if (part.owner) setLink(part, owner, (part.holds ?? 0) + 1);
    else adopt(part);
  };
  const adopt = (part: Guard): void => {
    setLink(part, owner, 1);
    if (part.boxes) part.boxes = undefined;
    if (part.irregular) markUpward(owner, "irregular");
    if (part.lends) markUpward(owner, "lends");
    if (!part.type.guarded) part.type.base.watch?.(part);
    if (!owns(part)) forEachPart(partsOf(part), visit, searched);
  };
  forEachPart(items, visit, searched);
}

/** Returns the parts that `owner` has let go of. */
function takeOut(owner: Guard, items: readonly unknown[]): Guard[] {
  const freed: Guard[] = [];
  const searched: Searched = new Map();
  const visit = (part: Guard): void => {
    if (part.owner !== owner) return;
    const holds = part.loose && owner.irregular ? 0 : (part.holds ?? 1) - 1;
    linkUndoably(part, holds ? owner : undefined, holds);
    if (holds) return;
    freed.push(part);
    if (!owns(part)) forEachPart(partsOf(part), visit, searched);
  };
  forEachPart(items, visit, searched);
  return freed;
}

/** Whether a holder takes over a part that it has, but does not own. */
type Takes = (part: Guard, holder: Guard) => boolean;

/** Counts what is under `owner` again, and lets each holder on the way take parts over. */
function recount(owner: Guard, takes: Takes, searched: Searched): void {
  const counts = new Map<Guard, number>();
  let irregular = false;
  const visit = (part: Guard, isDirect: boolean): void => {
    if (part.owner !== owner && !takes(part, owner)) {
      irregular = true;
      return;
    }
    if (part.owner && part.owner !== owner) {
      // The old owner goes on sharing it.
      markUpward(part.owner, "irregular");
      markUpward(owner, "lends");
    }
    part.loose ||= part.owner !== owner || !isDirect;
    const holds = (counts.get(part) ?? 0) + 1;
    counts.set(part, holds);
    linkUndoably(part, owner, holds);
    if (holds === 1 && owns(part)) recount(part, takes, searched);
    else if (holds === 1) forEachPart(partsOf(part), visit, searched);
    if (part.lends) owner.lends = true;
    irregular ||= !isDirect || (owns(part) && !!part.irregular);
  };
  forEachPart(partsOf(owner), visit, searched);
  if (owner.irregular) record(() => markUpward(owner, "irregular"));
  owner.irregular = irregular;
}

/**
 * Finds owners for the `freed` parts that are still under `root`, and for those that belong to a holder which has
 * left. So `order.lines = order.lines.filter(…)` leaves the lines with the new list.
 */
function handOver(owner: Guard, root: Guard, freed: ReadonlySet<Guard>): void {
  const searched: Searched = new Map();
  // The old owner first: it keeps what it still holds.
  recount(owner, (part, holder) => holder === owner && !part.owner && freed.has(part), searched);
  const staying = allUnder(partsOf(root)).add(root);
  const isOrphan = (part: Guard): boolean =>
    freed.has(rootOf(part)) && !(part.owner && staying.has(part.owner)) && !isUnderDeep(part);
  recount(root, isOrphan, searched);
}

/** Brings the links up to date after `added` and `removed` have come into, and left, the storage of `guard`. */
export function relink(guard: Guard, added: readonly unknown[], removed: readonly unknown[]): void {
  const owner = ownerWithin(guard);
  if (!owner) return;
  if (added.length) takeIn(owner, added, linkUndoably, new Map());
  const freed = removed.length ? takeOut(owner, removed) : [];
  const root = rootOf(owner);
  if (root.irregular && freed.some((part) => part.loose || part.lends)) handOver(owner, root, new Set(freed));
}

/** Makes a new instance the owner of those of its parts that have none. */
export function own(guard: Guard, searched?: Searched): void {
  takeIn(guard, partsOf(guard), link, searched);
}

/** Frees the parts of a new instance that is thrown away. */
export function disown(guard: Guard): void {
  const searched: Searched = new Map();
  const visit = (part: Guard): void => {
    if (part.owner !== guard) return;
    link(part, undefined, 0);
    if (!owns(part)) forEachPart(partsOf(part), visit, searched);
  };
  forEachPart(partsOf(guard), visit, searched);
}
