// Under a holder, equal boxes of one class are stored as one object. So `===` and `new Set` work in its rules, also on
// parts of its parts, and a change costs one lookup.

import { isBoxType } from "../core/base-kinds.js";
import type { BoxTable, BoxType, Guard } from "../core/contract.js";
import { findType, guardOf, NO_EXTRA, plainOf } from "../core/identity.js";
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
const NEGATIVE_ZERO = Symbol();

export function newBoxTable(): BoxTable {
  return { byType: new Map(), roomLeft: MIN_ROOM };
}

/** Whether two boxes of this class differ in nothing but their value, unless they were given extras. */
function isInterchangeable(type: BoxType): boolean {
  return !type.pool && !mayHaveMembers(type);
}

/** The box that stands for a checked value. The first of each value stands for all: `given`, or else a new one. */
export function boxFor(value: unknown, type: BoxType, table: BoxTable, given?: object): object {
  let boxes = table.byType.get(type);
  if (!boxes) {
    boxes = new Map();
    table.byType.set(type, boxes);
  }
  const key = Object.is(value, -0) ? NEGATIVE_ZERO : value;
  const known = boxes.get(key);
  if (known) return known;
  const box = given ?? type.base.make(value, type, NO_EXTRA);
  boxes.set(key, box);
  table.roomLeft--;
  return box;
}

export function canonicalBox(box: object, type: BoxType, table: BoxTable): object {
  return isInterchangeable(type) && (type.needsOnlyCheck || !guardOf(box))
    ? boxFor(plainOf(box), type, table, box)
    : box;
}

/** One walk over instances that exist already. */
export interface BoxWalk {
  readonly table: BoxTable;
  /** What stands for each container that has been met. */
  readonly seen: Map<object, object>;
  readonly searched: Searched;
  /** A copy of a sealed container, which cannot be written to, with other parts. */
  readonly remake?: (instance: object, value: unknown) => object;
  readonly onWrite: (undo: Undo) => void;
}

/** Returns what stands for an item, after making the boxes inside it canonical. */
export function unifyBoxes(item: unknown, walk: BoxWalk): unknown {
  const type = findType(item);
  if (!isObject(item)) return item;
  if (!type) {
    // Plain data is the caller's own, and is not written to. The containers in it are.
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
  // All are visited, so that the table learns of each.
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
    // Its own topmost owner may have another box standing for that value.
    markBoxTableStale(topOwnerOf(guard));
  };
  write(value);
  walk.onWrite(() => write(old));
  return item;
}

/** The table of a topmost owner. It is built at the first change that needs it, and then kept. */
export function boxTableOf(root: BoxTableFlags): BoxTable {
  if (root.boxTable && root.boxTable.roomLeft > 0 && !root.isBoxTableStale) return root.boxTable;
  const table = newBoxTable();
  unifyBoxes(root.self, { table, seen: new Map(), searched: new Map(), onWrite: recordUndo });
  table.roomLeft = 2 * MIN_ROOM - table.roomLeft;
  root.boxTable = table;
  root.isBoxTableStale = false;
  // An outer change, if discarded, can bring back boxes that this table has not seen.
  if (openChanges() > 1) recordUndo(() => markBoxTableStale(root));
  return table;
}

/** Makes equal boxes under a top owner one object again, if they may have become two. */
export function refreshBoxTable(root: BoxTableFlags): void {
  if (root.isBoxTableStale && ownsParts(root)) boxTableOf(root);
}

export function markBoxTableStale(root: BoxTableFlags): void {
  root.isBoxTableStale = true;
}

/** For an instance that gets an owner, and so is no top owner any more. */
export function dropBoxTable(guard: BoxTableFlags): void {
  if (guard.boxTable) guard.boxTable = undefined;
}
