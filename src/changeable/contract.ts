// What a base adds to the kernel's contract if its instances can change in place. Types only.

import type { ClassBase, ContainerBase, Guard, LeafBase, Level, Type } from "../kernel/contract.js";
import type { Bag } from "../kernel/properties.js";
import type { Refusal } from "../kernel/refusal.js";

/** What an owner needs of the bases that have parts. */
interface PartChanges<V> {
  /** Checks an instance again after one of its parts has changed. */
  recheck(guard: Guard<V>): Refusal | undefined;
  /** Starts to notice writes to an instance that has no rules of its own, because it has got an owner. */
  watchWrites(guard: Guard<V>): void;
}

export interface ChangeableContainerBase<V = unknown> extends ContainerBase<V>, PartChanges<V> {
  /** Replaces an instance's whole value, unchecked. */
  write(guard: Guard<V>, value: V): void;
}

/** What the main entry's `NewType` replaces in, and adds to, the base that models have for Array or Object. */
export type ContainerChanges<V> = Pick<
  ChangeableContainerBase<V>,
  "keeper" | "make" | "write" | "recheck" | "watchWrites"
>;

export interface ChangeableClassBase<V = unknown> extends ClassBase<V>, PartChanges<V> {
  /** Throws if the options, taken together, cannot support this class. */
  require(options: Level, name: string): void;
  /** Whether all of an instance's state can be replaced, which private state cannot. */
  isWritable(guard: Guard<V>): boolean;
  /** Puts something else in the place of each newtype in a plain value, in that value itself. */
  replaceNewtypes(value: V, replace: (instance: object) => unknown): void;
  /** A plain copy for a transaction to edit. */
  draft(guard: Guard<V>): V;
  /** Checks an edited draft and writes it into the instance. Returns whether anything changed. */
  commit(guard: Guard<V>, draft: unknown): boolean | Refusal;
}

export type ClassType = Type<Bag, ChangeableClassBase<Bag>>;

export type ContainerGuard<V = unknown> = Guard<V, ChangeableContainerBase<V>>;
/** The guard of an instance that can have parts, and so can own them. */
export type OwnerGuard = Guard<unknown, ChangeableContainerBase | ChangeableClassBase>;
/** The guard of an instance whose whole value can be replaced in place, and put back. */
export type WritableGuard<V = unknown> = Guard<V, LeafBase<V> | ChangeableContainerBase<V>>;

/** What all the parts of one owner refer to it by. Just one of the two is set; owners.ts says when. */
export interface OwnerLink {
  readonly strong: OwnerGuard | undefined;
  readonly weak: { deref(): OwnerGuard | undefined } | undefined;
}

export interface OwnedGuard extends Guard {
  /**
   * Leads to the nearest instance above this one whose rules have a say in its changes; undefined if there is none.
   * Written by owners.ts. Read by every change, through `ownerOf`.
   */
  readonly ownerLink?: OwnerLink | undefined;
}
