// Under a holder, equal boxes of one class are stored as one object, called the canonical box. So a `validate` can find
// duplicates with `===` or `new Set(tags).size`, also among parts of parts. The top owner keeps a table of the
// canonical boxes, so that a new box costs one lookup.

import { isBoxType } from "../core/base-kinds.js";
import type { BoxTable, BoxType, Guard } from "../core/contract.js";
import { findType, guardOf, NO_EXTRA, typeByName } from "../core/identity.js";
import { isObject } from "../core/properties.js";
import { mayHaveMembers } from "../data/members.js";
import { openChanges, recordUndo, type Undo } from "./journal.js";
import { dropPlainCopy } from "./plain-copy.js";
import { forEachPart, ownsParts, partsOf, type Searched, topOwnerOf } from "./reach.js";

/** The flags that only this module reads and writes. They have a meaning on a top owner only. */
interface BoxTableFlags extends Guard {
  /** The one box that stands for each value under this owner. Undefined until a change needs it. */
  boxTable?: BoxTable | undefined;
  /** True if equal boxes under this owner may have become two objects, until the table is rebuilt. */
  isBoxTableStale?: boolean;
}

const MIN_ROOM = 64;
/** The table's key for -0, which a Map would take for 0. */
const NEGATIVE_ZERO = Symbol();

export function newBoxTable(): BoxTable {
  return { firsts: new Map(), others: undefined, roomLeft: MIN_ROOM };
}

/**
 * Whether a box of this class may be swapped for an equal box. Not if the class may give its instances members of their
 * own; and an interned class has one box for each value already.
 */
function isInterchangeable(type: BoxType): boolean {
  return !type.pool && !mayHaveMembers(type);
}

/** The canonical box for a checked value. If the table has none yet, `given` becomes that box, or else a new box. */
export function boxFor(value: unknown, type: BoxType, table: BoxTable, given?: object): object {
  const key = Object.is(value, -0) ? NEGATIVE_ZERO : value;
  let boxes = table.firsts;
  let known = boxes.get(key);
  if (known && typeByName(known) !== type) {
    table.others ??= new Map();
    boxes = table.others.get(type) ?? new Map<unknown, object>();
    table.others.set(type, boxes);
    known = boxes.get(key);
  }
  if (known) return known;
  const box = given ?? type.base.make(value, type, NO_EXTRA);
  boxes.set(key, box);
  table.roomLeft--;
  return box;
}

/** The box to store in place of `box`. A box with state of its own, such as extra arguments, is never replaced. */
export function canonicalBox(box: object, type: BoxType, table: BoxTable): object {
  return isInterchangeable(type) && (type.needsOnlyCheck || !guardOf(box))
    ? boxFor(type.base.plain(box), type, table, box)
    : box;
}

/** The state of one run of `unifyBoxes`. */
export interface BoxWalk {
  readonly table: BoxTable;
  /** For each container met so far, what to store in its place: the container itself, or the result of `remake`. */
  readonly seen: Map<object, object>;
  readonly searched: Searched;
  /** Makes a copy of a sealed container with `value` for its value, as the container cannot be written to. */
  readonly remake?: (instance: object, value: unknown) => object;
  /** Called after each write to a container, with the function that undoes the write. */
  readonly onWrite: (undo: Undo) => void;
}

/** Replaces each box in `item`, at any depth, by its canonical box. Returns what to store in place of `item`. */
export function unifyBoxes(item: unknown, walk: BoxWalk): unknown {
  const type = findType(item);
  if (!isObject(item)) return item;
  if (!type) {
    // Plain data belongs to the user, so its boxes stay. Only the newtype containers inside it are rewritten.
    forEachPart([item], ({ self }) => unifyBoxes(self, walk), walk.searched);
    return item;
  }
  if (isBoxType(type)) return canonicalBox(item, type, walk.table);
  const guard = guardOf(item);
  const parts = guard ? partsOf(guard) : [];
  if (!guard || !parts.length) return item;
  const known = walk.seen.get(item);
  if (known) return known;
  walk.seen.set(item, item);
  const { base } = type;
  // `filter`, not `some`: every box has to get into the table.
  const differing = parts.filter((part) => isObject(part) && unifyBoxes(part, walk) !== part);
  if (!differing.length || base.kind !== "container") return item;

  const old = base.plain(guard.self);
  const value = base.mapParts(old, type.parts, (part) => unifyBoxes(part, walk));
  if (guard.sealed) {
    const copy = walk.remake?.(item, value) ?? item;
    walk.seen.set(item, copy);
    return copy;
  }
  const write = (whole: unknown): void => {
    base.write(guard, whole);
    dropPlainCopy(guard);
    // The container may belong to another top owner, whose table has a different box for the same value.
    markBoxTableStale(topOwnerOf(guard));
  };
  write(value);
  walk.onWrite(() => write(old));
  return item;
}

/** The table of a top owner. Built when first needed, and again whenever it is stale or has no room left. */
export function boxTableOf(topOwner: BoxTableFlags): BoxTable {
  if (topOwner.boxTable && topOwner.boxTable.roomLeft > 0 && !topOwner.isBoxTableStale) return topOwner.boxTable;
  const table = newBoxTable();
  unifyBoxes(topOwner.self, { table, seen: new Map(), searched: new Map(), onWrite: recordUndo });
  // The walk took one from `roomLeft` for each box. Leave room for as many again, so that rebuilds stay rare.
  table.roomLeft = 2 * MIN_ROOM - table.roomLeft;
  topOwner.boxTable = table;
  topOwner.isBoxTableStale = false;
  // An outer change, if discarded, can bring back boxes that this table has not seen.
  if (openChanges() > 1) recordUndo(() => markBoxTableStale(topOwner));
  return table;
}

/** Makes equal boxes under a top owner one object again, if they may have become two. */
export function refreshBoxTable(topOwner: BoxTableFlags): void {
  if (topOwner.isBoxTableStale && ownsParts(topOwner)) boxTableOf(topOwner);
}

/**
 * Under a top owner that is only `deep`, each holder was made with boxes of its own, and the first table rewrites them.
 * That has to happen before a change takes its copy of a value, or the copy would keep the old boxes.
 */
export function startBoxTable(topOwner: BoxTableFlags): void {
  if (!topOwner.boxTable && !topOwner.type.isHolder && ownsParts(topOwner)) boxTableOf(topOwner);
}

export function markBoxTableStale(topOwner: BoxTableFlags): void {
  topOwner.isBoxTableStale = true;
}

/** For an instance that gets an owner, and so is no top owner any more. */
export function dropBoxTable(guard: BoxTableFlags): void {
  if (guard.boxTable) guard.boxTable = undefined;
}
