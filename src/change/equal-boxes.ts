// Under a holder, equal boxes of one class are stored as one object. So `===` and `new Set` work in its rules, also on
// parts of its parts, and a change costs one lookup.
import type { BoxTable, Guard, Type } from "../core/contract.js";
import { findType, guardOf, NO_EXTRA, plainOf } from "../core/identity.js";
import { isObject } from "../core/properties.js";
import { mayHaveMembers } from "../data/members.js";
import { openChanges, recordUndo, type Undo } from "./journal.js";
import { forEachPart, partsOf, type Searched, topOwnerOf } from "./reach.js";

const MIN_ROOM = 64;
const NEGATIVE_ZERO = Symbol();

export function newBoxTable(): BoxTable {
  return { byType: new Map(), roomLeft: MIN_ROOM };
}

/** Whether two boxes of this class differ in nothing but their value, unless they were given extras. */
function isInterchangeable(type: Type): boolean {
  // A box has no other use for its layout.
  type.layout ??= !type.pool && !mayHaveMembers(type);
  return type.layout === true;
}

/** The box that stands for a checked value. The first of each value stands for all: `given`, or else a new one. */
export function boxFor(value: unknown, type: Type, table: BoxTable, given?: object): object {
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

export function canonicalBox(box: object, type: Type, table: BoxTable): object {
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
  if (type.base.isBox) return canonicalBox(item, type, walk.table);
  const guard = guardOf(item);
  const parts = guard ? partsOf(guard) : [];
  if (!guard || !parts.length) return item;
  const known = walk.seen.get(item);
  if (known) return known;
  walk.seen.set(item, item);
  const { base } = type;
  // All are visited, so that the table learns of each.
  const differing = parts.filter((part) => isObject(part) && unifyBoxes(part, walk) !== part);
  if (!differing.length || !base.mapParts) return item;

  const old = base.plain(guard.self);
  const value = base.mapParts(old, type.parts, (part) => unifyBoxes(part, walk));
  if (guard.sealed) {
    const copy = walk.remake?.(item, value) ?? item;
    walk.seen.set(item, copy);
    return copy;
  }
  const write = (whole: unknown): void => {
    base.write?.(guard, whole);
    guard.plainCopy = undefined;
    // Its own topmost owner may have another box standing for that value.
    topOwnerOf(guard).isBoxTableStale = true;
  };
  write(value);
  walk.onWrite(() => write(old));
  return item;
}

/** The table of a topmost owner. It is built at the first change that needs it, and then kept. */
export function boxTableOf(root: Guard): BoxTable {
  if (root.boxTable && root.boxTable.roomLeft > 0 && !root.isBoxTableStale) return root.boxTable;
  const table = newBoxTable();
  unifyBoxes(root.self, { table, seen: new Map(), searched: new Map(), onWrite: recordUndo });
  table.roomLeft = 2 * MIN_ROOM - table.roomLeft;
  root.boxTable = table;
  root.isBoxTableStale = false;
  // An outer change, if discarded, can bring back boxes that this table has not seen.
  if (openChanges() > 1) recordUndo(() => Object.assign(root, { isBoxTableStale: true }));
  return table;
}
