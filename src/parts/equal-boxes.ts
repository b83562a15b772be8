// Under a holder, equal boxes of one class are stored as one object, called the canonical box. So a `validate` can find
// duplicates with `===` or `new Set(tags).size`, also among parts of parts. A table of the canonical boxes
// goes along with the input, so that a new box costs one lookup.

import { mayHaveMembers } from "../data/members.js";
import { isBoxType } from "../kernel/base-kinds.js";
import type { BoxTable, BoxType, Guard, Visit } from "../kernel/contract.js";
import { findType, guardOf, NO_EXTRA, typeByName } from "../kernel/identity.js";
import { isObject } from "../kernel/properties.js";
import { keepsIdentity } from "../kernel/rule-structure.js";
import { partsOf } from "./parts-of.js";

export const MIN_ROOM = 64;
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
  /** For each container met so far, what to store in its place. */
  readonly seen: Map<object, object>;
  /** Returns what to store for a container, given its value with canonical boxes: a copy, or itself once rewritten. */
  replace(container: Guard, value: unknown): object;
  /** Is given each piece of plain data. Its boxes stay, but it may hold containers that can be rewritten. */
  visitData(data: object): void;
}

/** Replaces each box in `item`, at any depth, by its canonical box. Returns what to store in place of `item`. */
export function unifyBoxes(item: unknown, walk: BoxWalk): unknown {
  if (!isObject(item)) return item;
  const type = findType(item);
  if (isBoxType(type)) return canonicalBox(item, type, walk.table);
  if (type?.parts.arePrimitives) return item;
  if (!type) walk.visitData(item);
  const guard = type && guardOf(item);
  const parts = guard ? partsOf(guard) : [];
  if (!guard || !parts.length) return item;
  const known = walk.seen.get(item);
  if (known) return known;
  walk.seen.set(item, item);
  const { base } = type;
  // `filter`, not `some`: every box has to get into the table.
  const differing = parts.filter((part) => isObject(part) && unifyBoxes(part, walk) !== part);
  if (!differing.length || base.kind !== "container") return item;
  const unify: Visit = (part, rule) => (keepsIdentity(rule, part) ? part : unifyBoxes(part, walk));
  const stored = walk.replace(guard, base.mapParts(base.plain(guard.self), type.parts, unify));
  // `item` may be another library's Proxy in front of the instance.
  if (stored === guard.self) return item;
  walk.seen.set(item, stored);
  return stored;
}
