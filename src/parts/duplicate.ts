// Copies an instance as what it is: of the same class, with the same extras, and without converting its parts again.

import { newContext } from "../change/input-context.js";
import { ownerOf, partsOf } from "../change/reach.js";
import { isBoxType } from "../core/base-kinds.js";
import type { Type } from "../core/contract.js";
import { rebuild } from "../core/derive.js";
import { guardOf, isMutable, typeOf } from "../core/identity.js";
import { asBag } from "../core/properties.js";
import { orThrow } from "../core/refusal.js";
import { copier } from "../data/copy.js";
import { keepsIdentity } from "../data/structure.js";

/** Whether an instance, or anything in it, can change. */
export function canChange(instance: object): boolean {
  const type = typeOf(instance);
  const guard = guardOf(instance);
  // No guard can stop a typed array from being written by index.
  if (ArrayBuffer.isView(instance)) return true;
  if (!guard || isBoxType(type)) return false;
  return !guard.sealed && ((isMutable(type) && !type.options.frozen) || partsOf(guard).length > 0);
}

/**
 * A plain value with each part replaced. A value of a class base is edited in place: each newtype in it is replaced.
 * What `instanceOf` keeps stays.
 */
export function replaceParts(value: unknown, { base, parts }: Type, replace: (part: unknown) => unknown): unknown {
  if (base.kind === "class") base.replaceNewtypes(value, replace);
  return base.kind === "container"
    ? base.mapParts(value, parts, (part, rule) => (keepsIdentity(rule, part) ? part : replace(part)))
    : value;
}

/** A new instance like this one, with each of its parts passed through `copy`. */
export function duplicate(instance: object, copy: (part: unknown) => unknown): object {
  const type = typeOf(instance);
  const value = replaceParts(type.base.plain(instance), type, copy);
  const guard = guardOf(instance);
  // An array with no rules has a Proxy only if it is made for an owner. The copy of an owned one is.
  const context = { ...newContext(), isOwned: !guard || guard.storage !== instance || !!ownerOf(guard) };
  return orThrow(rebuild(instance, value, "derive", asBag(value), context), type, "derive");
}

/** Returns a function that copies plain data, and each newtype in it that can change. */
export function duplicator(): (value: unknown) => unknown {
  return copier({
    copies: new Map(),
    newtype: (instance, copy) => (canChange(instance) ? duplicate(instance, copy) : instance),
  });
}
