// What a guard knows of an instance of any class, and where that instance's state is.

import { emptySnapshot, ownValuesOf, type Snapshot, saveAll, saveLevel } from "../../change/snapshot.js";
import type { ClassBase, Guard, Type } from "../../core/contract.js";
import { type Bag, chainOf } from "../../core/properties.js";
import { outlineOf } from "../../data/class-source.js";
import { shallowCopy } from "../../data/copy.js";
import { stateKeysOf } from "../../data/kinds.js";
import { memberNames } from "../../data/members.js";

/** Each flag has one writer, as on `Guard`. */
export interface ClassGuard extends Guard<Bag, ClassBase<Bag>> {
  /**
   * True, for good, if some of the instance's state is private, and so cannot be copied or put back. Written by this
   * module. Read wherever a change may have to be undone.
   */
  readonly hidden?: boolean;
  /**
   * True while base code runs on the instance. Written by this module. Read by the wrappers of methods and fields,
   * which then let each step pass unchecked.
   */
  readonly inMethod?: boolean;
  /**
   * The newtypes inside that can change, or that hold one that can, as of the last change. Written by parts.ts. Read by
   * owners, through the base's `partsOf`.
   */
  readonly parts?: readonly object[];
  /**
   * The values behind the accessors that watch the fields of an instance with no Proxy; undefined until those are put
   * in place. Written by fields-guard.ts. Read for copies and snapshots.
   */
  readonly fields?: Bag;
}

/** The flags that only this module writes. */
interface StateFlags extends ClassGuard {
  hidden?: boolean;
  inMethod?: boolean;
}

export function markHidden(guard: StateFlags): void {
  guard.hidden = true;
}

const members = new WeakMap<Type<Bag>, Set<PropertyKey>>();

/** The fields of the user's class. What the base itself stores is never among them. */
export function membersOf(type: Type<Bag>): Set<PropertyKey> {
  let names = members.get(type);
  if (!names) {
    names = memberNames(type, ({ declared, constructed }) =>
      [...declared, ...constructed].filter((name) => name[0] !== "#"),
    );
    const listed = type.levels.flatMap((level) => level.members ?? []);
    for (const { declared, assigned } of names.size ? chainOf(type.base.native).map(outlineOf) : []) {
      for (const name of [...declared, ...assigned]) if (!listed.includes(name)) names.delete(name);
    }
    members.set(type, names);
  }
  return names;
}

export function assertUsable({ broken, type }: Guard): void {
  if (broken)
    throw new TypeError(`${type.name}: a refused change could not be undone, so this instance is unusable`, {
      cause: broken,
    });
}

/** Runs `act` as an inner step of the instance. */
export function asInnerStep<R>(guard: StateFlags, act: () => R): R {
  const { inMethod } = guard;
  guard.inMethod = true;
  try {
    return act();
  } finally {
    guard.inMethod = !!inMethod;
  }
}

/** An object whose own properties are the instance's, with values in place of the accessors that watch them. */
export function stateOf({ storage, fields }: ClassGuard): object {
  if (!fields) return storage;
  const state = shallowCopy(storage, "instance");
  for (const key of stateKeysOf(fields)) {
    if (Object.getOwnPropertyDescriptor(state, key)?.set) Object.defineProperty(state, key, { value: fields[key] });
  }
  return state;
}

/** All of an instance's state that can be reached, but for what lies below its members. */
export function snapshotOf(guard: ClassGuard): Snapshot {
  const snapshot = emptySnapshot();
  const names = membersOf(guard.type);
  saveLevel(snapshot, guard.storage, "instance");
  if (guard.fields) saveLevel(snapshot, guard.fields, "instance");
  saveAll(
    snapshot,
    ownValuesOf(stateOf(guard), (key) => names.has(key)),
  );
  snapshot.newtypes.delete(guard.self);
  return snapshot;
}
