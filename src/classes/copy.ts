// Copies a value of any class, so that the caller's object, and any that a library shares, is never touched.

import { type Copying, copier } from "../data/copy.js";
import { mustKeepIdentity } from "../data/hidden-state.js";
import { type DataKind, MAX_DEPTH } from "../data/kinds.js";
import type { Type } from "../kernel/contract.js";
import { findType } from "../kernel/identity.js";
import { runInner } from "../kernel/inner-calls.js";
import { type Bag, define, isObject } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";

/**
 * Whether an object inside a value is copied, or else shared. A subclass of Array or Map is shared, as a copy would
 * lose its methods. The test counts prototypes, so that it also knows the built-ins of another realm.
 */
export function isCopied(item: object, kind: DataKind): boolean {
  if (kind === "instance") return !mustKeepIdentity(item);
  if (kind === "object" || kind === "date" || kind === "bytes") return true;
  return !Object.getPrototypeOf(Object.getPrototypeOf(Object.getPrototypeOf(item)) ?? {});
}

/** Returns a function that copies what a value holds. Where that refers to `source`, the copy refers to `standIn`. */
export function innerCopier(source: object, standIn: object, how?: Partial<Copying>): (item: unknown) => unknown {
  return copier({ copies: new Map([[source, standIn]]), isCopied, keepsKeys: true, maxDepth: MAX_DEPTH, ...how });
}

/**
 * As `Object.assign` for string keys, in half the time: V8 is slow on a computed key that is "constructor". Gives up,
 * and returns undefined, at an object for which `isRefused` is true.
 */
export function assignOwn(target: Bag, source: Bag): Bag;
export function assignOwn(target: Bag, source: Bag, isRefused: (field: Bag) => boolean): Bag | undefined;
export function assignOwn(target: Bag, source: Bag, isRefused?: (field: Bag) => boolean): Bag | undefined {
  for (const key of Object.keys(source)) {
    if (key === "constructor") {
      target.constructor = source.constructor;
      continue;
    }
    const field = source[key];
    if (isObject(field) && isRefused?.(field)) return undefined;
    if (key === "__proto__") define(target, key, field, true);
    else target[key] = field;
  }
  return target;
}

/** A plain base value like `source`, made by the `copy` option; undefined if `copy` returned `source` itself. */
export function copyByOption(source: object, { options, base, name }: Type<Bag>): Bag | undefined {
  const made = runInner(options.copy ?? Object, undefined, [source]);
  if (made === source) return undefined;
  if (!isObject(made) || !(made instanceof base.native) || !Object.isExtensible(made)) {
    throw badDefinition(name, `copy must return a new ${base.native.name} that is not frozen or sealed`);
  }
  return findType(made) ? Object.setPrototypeOf(made, base.native.prototype) : made;
}
