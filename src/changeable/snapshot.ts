// Saves objects that have no guard, such as an array inside an instance of a class base. Writes to them cannot be
// intercepted, so they are found by comparing with the snapshot, and undone by refilling the same objects.

import { refill, shallowCopy } from "../data/copy.js";
import { mustKeepIdentity } from "../data/hidden-state.js";
import { childrenOf, type DataKind, dataKindOf, sameSlots, slotsOf, stateKeysOf } from "../data/kinds.js";
import { findType } from "../kernel/identity.js";
import { isObject } from "../kernel/properties.js";

/**
 * `levels` has a shallow copy of each object that was reached. `newtypes` has the instances that were met on the way.
 * Those are not copied, because their own guards put their changes in the journal.
 */
export interface Snapshot {
  readonly levels: Map<object, { kind: DataKind; saved: object }>;
  readonly newtypes: Set<object>;
}

export function emptySnapshot(): Snapshot {
  return { levels: new Map(), newtypes: new Set() };
}

/** Saves one level of an object, and nothing below it. */
export function saveLevel(snapshot: Snapshot, object: object, kind: DataKind): object {
  const saved = shallowCopy(object, kind);
  snapshot.levels.set(object, { kind, saved });
  return saved;
}

/** The values of an object's own properties, without calling a getter. */
export function ownValuesOf(object: object, isLeftOut?: (key: PropertyKey) => boolean): unknown[] {
  return stateKeysOf(object).map((key) =>
    isLeftOut?.(key) ? undefined : Object.getOwnPropertyDescriptor(object, key)?.value,
  );
}

/** Saves all that can be reached from `starts`. */
export function saveAll(snapshot: Snapshot, starts: readonly unknown[]): Snapshot {
  // A set visits what is added while it is walked.
  const waiting = new Set(starts.filter(isObject));
  for (const item of waiting) {
    if (findType(item)) snapshot.newtypes.add(item);
    else if (!snapshot.levels.has(item)) {
      const kind = dataKindOf(item);
      if (kind === "instance" && mustKeepIdentity(item)) continue;
      const saved = saveLevel(snapshot, item, kind);
      for (const child of kind === "instance" ? ownValuesOf(saved) : (childrenOf(saved) ?? [])) {
        if (isObject(child)) waiting.add(child);
      }
    }
  }
  return snapshot;
}

export function hasChanged({ levels }: Snapshot): boolean {
  for (const [object, { kind, saved }] of levels) if (!sameSlots(object, saved, kind)) return true;
  return false;
}

export function restore({ levels }: Snapshot): void {
  for (const [object, { kind, saved }] of levels) if (!sameSlots(object, saved, kind)) refill(object, saved, kind);
}

/**
 * Replaces each newtype of the snapshot by what `replace` returns. Writes to the live objects, not the saved copies.
 */
export function replaceNewtypes({ levels, newtypes }: Snapshot, replace: (instance: object) => unknown): void {
  const others = new Map<unknown, unknown>(Array.from(newtypes, (instance) => [instance, replace(instance)]));
  const swap = (item: unknown): unknown => others.get(item) ?? item;
  for (const [object, { kind }] of levels) {
    if (Array.from(slotsOf(object, kind)).some((slot) => !Object.is(swap(slot), slot)))
      refill(object, object, kind, swap);
  }
}
