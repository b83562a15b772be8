// Array, Object, Date and URL each have one root class, which immutable types and changeable ones both extend. So a
// list is an instance of `NewType(Array)`.
//
// An immutable type is given the base that is described here. The root's own type has a copy of that base. The main
// entry's `NewType` adds the code for changes to the copy, before it hands the root out or extends it.

import { RealDate } from "../data/real-date.js";
import type { Base, Class } from "../kernel/contract.js";
import { dateBase } from "./date.js";
import { rootFor } from "./define-type.js";
import { urlBase } from "./url.js";

export interface SharedRoot {
  readonly class: Class;
  /** The base for an immutable type that extends the class. */
  readonly base: Base;
}

const sharedRoots = new WeakMap<object, SharedRoot>();

/** `describe` is called the first time only. */
export function sharedRoot(native: object, describe: () => Base): SharedRoot {
  let root = sharedRoots.get(native);
  if (!root) {
    const base = describe();
    root = { class: rootFor(native, () => ({ ...base })), base };
    sharedRoots.set(native, root);
  }
  return root;
}

/** The root for `Date` or `URL`; undefined for anything else. */
export function findLeafRoot(base: unknown): SharedRoot | undefined {
  // Fake timers put a class of their own in the place of Date. Some engines have no URL.
  if (base === Date || base === RealDate) return sharedRoot(RealDate, dateBase);
  return base && base === globalThis.URL ? sharedRoot(URL, urlBase) : undefined;
}
