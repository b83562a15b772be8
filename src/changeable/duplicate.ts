// Copies an instance as what it is: of the same class, with the same extras, and without converting its parts again.

import type { Type } from "../kernel/contract.js";
import { rebuild } from "../kernel/derive.js";
import { guardOf, typeOf } from "../kernel/identity.js";
import { asBag } from "../kernel/properties.js";
import { orThrow } from "../kernel/refusal.js";
import { keepsIdentity } from "../kernel/rule-structure.js";
import { newContext } from "../parts/context.js";
import { isClassBase } from "./base-kinds.js";
import type { DuplicateContext } from "./new-instance.js";
import { ownerOf } from "./reach.js";

/**
 * A plain value with each part replaced. A value of a class base is edited in place: each newtype in it is replaced.
 * What `instanceOf` keeps stays.
 */
export function replaceParts(value: unknown, { base, parts }: Type, replace: (part: unknown) => unknown): unknown {
  if (isClassBase(base)) base.replaceNewtypes(value, replace);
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
  const context: DuplicateContext = {
    ...newContext(),
    isWatched: !guard || guard.storage !== instance || !!ownerOf(guard),
  };
  return orThrow(rebuild(instance, value, "derive", asBag(value), context), type, "derive");
}
