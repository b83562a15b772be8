// What the guard of an instance of a class base knows, and how to read and snapshot that instance's state.

import type { ChangeableClassBase } from "../changeable/contract.js";
import { emptySnapshot, ownValuesOf, type Snapshot, saveAll, saveLevel } from "../changeable/snapshot.js";
import { outlineOf } from "../data/class-source.js";
import { shallowCopy } from "../data/copy.js";
import { stateKeysOf } from "../data/kinds.js";
import { memberNames } from "../data/members.js";
import type { Guard, Type } from "../kernel/contract.js";
import { type Bag, chainOf } from "../kernel/properties.js";

/** Each flag has one writer, as on `Guard`. */
export interface ClassGuard extends Guard<Bag, ChangeableClassBase<Bag>> {
  /**
   * True, for good, if some of the instance's state is private, and so cannot be copied or put back. Written by this
   * module. Read wherever a change may have to be undone.
   */
  readonly hasHiddenState?: boolean;
  /**
   * True while base code runs on the instance. Written by this module. Read by the wrappers of methods and fields,
   * which then let each step pass unchecked.
   */
  readonly isInInnerStep?: boolean;
  /**
   * The newtypes inside that can change, or that hold one that can, as of the last change. Written by parts.ts. Read by
   * owners, through the base's `partsOf`.
   */
  readonly parts?: readonly object[];
  /**
   * The field values of an instance that has accessors in place of a Proxy; undefined until the accessors are
   * installed. Written by fields-guard.ts. Read for copies and snapshots.
   */
  readonly fields?: Bag;
  /**
   * The error of a refused change that could not be undone; undefined while the instance is usable. Written by
   * supervise.ts. Read by `parse`, and before each use of the instance.
   */
  readonly broken?: unknown;
}

/** The flags that only this module writes. */
interface StateFlags extends ClassGuard {
  hasHiddenState?: boolean;
  isInInnerStep?: boolean;
}

export function markHiddenState(guard: StateFlags): void {
  guard.hasHiddenState = true;
}

const members = new WeakMap<Type<Bag>, Set<PropertyKey>>();

/**
 * The names of the fields that the user's class adds, such as a cache. They are no part of the value, so the rules do
 * not see them. A field of the base class is left out, unless the `members` option lists it.
 */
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

export function assertUsable({ broken, type }: ClassGuard): void {
  if (broken)
    throw new TypeError(`${type.name}: a refused change could not be undone, so this instance is unusable`, {
      cause: broken,
    });
}

/** Runs `act` as an inner step: the calls and assignments that it makes on the instance are not checked singly. */
export function asInnerStep<R>(guard: StateFlags, act: () => R): R {
  const { isInInnerStep } = guard;
  guard.isInInnerStep = true;
  try {
    return act();
  } finally {
    guard.isInInnerStep = !!isInInnerStep;
  }
}

/** The instance's own properties as data: the accessors from fields-guard.ts are replaced by their values. */
export function stateOf({ storage, fields }: ClassGuard): object {
  if (!fields) return storage;
  const state = shallowCopy(storage, "instance");
  for (const key of stateKeysOf(fields)) {
    if (Object.getOwnPropertyDescriptor(state, key)?.set) Object.defineProperty(state, key, { value: fields[key] });
  }
  return state;
}

/** A snapshot of the instance and of all that its properties lead to, except through the user's class's members. */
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
