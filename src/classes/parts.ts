// Keeps track of the parts of an instance of a class base: the newtypes that its properties lead to.

import { markBoxTableStale } from "../changeable/box-table.js";
import { partsMoved } from "../changeable/change.js";
import { contextForParts } from "../changeable/context.js";
import { recordUndo } from "../changeable/journal.js";
import { isUnderDeep, topOwnerOf } from "../changeable/reach.js";
import { replaceNewtypes } from "../changeable/snapshot.js";
import { childrenOf } from "../data/kinds.js";
import type { Class } from "../kernel/contract.js";
import { findType, guardOf, isBox } from "../kernel/identity.js";
import { type Bag, isObject } from "../kernel/properties.js";
import { orThrow } from "../kernel/refusal.js";
import { admit } from "../parts/admit.js";
import { type ClassGuard, snapshotOf } from "./state.js";

/** The flag that only this module writes. */
interface WithParts extends ClassGuard {
  parts?: readonly object[];
}

export function setParts(guard: WithParts, parts: readonly object[]): void {
  guard.parts = parts;
}

/** The newtypes that count as parts: those with a guard, except boxes. Owners need not follow the others. */
export function partsAmong(newtypes: Iterable<object>): object[] {
  return [...newtypes].filter((instance) => !isBox(instance) && guardOf(instance));
}

/**
 * The newtypes, and the values of the base's own class, in an immutable value's fields and in the plain containers
 * that those hold. It looks no further, as a persistent structure can be large and a full walk would slow every call.
 */
export function shallowInstancesIn(value: Bag, native: Class): object[] {
  const items = Object.values(value).flatMap((field) => (isObject(field) ? (childrenOf(field) ?? [field]) : []));
  return items.filter((item) => isInstance(item, native));
}

function isInstance(item: unknown, native: Class): item is object {
  return isObject(item) && (!!findType(item) || item instanceof native);
}

/** Whether `shallowInstancesIn` would find something in this one field. */
export function holdsInstance(field: Bag, native: Class): boolean {
  const items = childrenOf(field);
  if (!items) return isInstance(field, native);
  for (let at = 0; at < items.length; at++) if (isInstance(items[at], native)) return true;
  return false;
}

/** Brings the links to its parts up to date after a change. Under a deep owner, new parts become copies. */
export function updateParts(guard: ClassGuard, operation: string): void {
  const snapshot = snapshotOf(guard);
  const { newtypes } = snapshot;
  const old = guard.parts ?? [];
  const had = new Set(old);
  let added = partsAmong(newtypes).filter((part) => !had.has(part));
  const removed = old.filter((part) => !newtypes.has(part));
  if (!added.length && !removed.length) return;
  if (isUnderDeep(guard)) {
    const context = contextForParts(guard);
    const copies = new Map<unknown, object>(
      added.map((part) => [part, Object(orThrow(admit(part, context), guard.type, operation))]),
    );
    replaceNewtypes(snapshot, (instance) => copies.get(instance) ?? instance);
    added = [...copies.values()];
  }
  setParts(guard, [...old.filter((part) => newtypes.has(part)), ...added]);
  recordUndo(() => setParts(guard, old));
  // The table of boxes above has not seen the new parts.
  if (added.length) markBoxTableStale(topOwnerOf(guard));
  partsMoved(guard, added, removed);
}
