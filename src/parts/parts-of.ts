// Lists the parts of an instance.

import { hasParts, isBoxType } from "../kernel/base-kinds.js";
import type { Guard } from "../kernel/contract.js";
import { guardOf, isBox, isMutable, typeOf } from "../kernel/identity.js";
import { isObject } from "../kernel/properties.js";
import { withoutKept } from "../kernel/rule-structure.js";

/** Those of an instance's parts that may be objects, but for the ones that `instanceOf` keeps. */
export function partsOf(guard: Guard): readonly unknown[] {
  const { base, parts } = guard.type;
  return hasParts(base) ? withoutKept(base.partsOf(guard), parts) : [];
}

/** `partsOf`, for a walk that has no use for boxes. */
export function partsToSearch(guard: Guard): readonly unknown[] {
  return guard.type.parts.areFlat ? [] : partsOf(guard);
}

/** Whether an item is, or may hold, an instance that has parts. */
export function mayHoldParts(item: unknown): boolean {
  return isObject(item) && !isBox(item);
}

/** A list of primitives that is shorter than this is faster to walk again than to put in a memo. */
export const WORTH_REMEMBERING = 16;

/** Whether an instance, or anything in it, can change. */
export function canChange(instance: object): boolean {
  const type = typeOf(instance);
  const guard = guardOf(instance);
  // No guard can stop a typed array from being written by index.
  if (ArrayBuffer.isView(instance)) return true;
  if (!guard || isBoxType(type)) return false;
  return !guard.sealed && ((isMutable(type) && !type.options.frozen) || partsOf(guard).length > 0);
}
