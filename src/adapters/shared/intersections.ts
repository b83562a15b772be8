// In an intersection, Zod and Valibot parse the input once for each member, and merge the results. They keep two
// results that are one object. Two different arrays they copy into a plain one, which has lost its class.

import { unchanged } from "../../data/equal.js";
import type { Type } from "../../kernel/contract.js";
import { findType, guardOf } from "../../kernel/identity.js";
import { allRules, keptClassesOf, rulesAtAnyDepth } from "../../kernel/rule-structure.js";

const latestByInput = new WeakMap<object, unknown>();

/** Whether there is an `instanceOf` in the type, at any depth. */
function keepsInstances(type: Type): boolean {
  return keptClassesOf([...rulesAtAnyDepth(allRules(type.parts))]).length > 0;
}

/**
 * The Array instance that this input gave before, if it is just like `value`; otherwise `value`. An instance that can
 * change is never given twice, because the input may as well be one array that is used in two places.
 */
export function sameArrayAsBefore(input: unknown, value: unknown): unknown {
  if (!Array.isArray(value) || !Array.isArray(input) || value === input) return value;
  const type = findType(value);
  const guard = guardOf(value);
  if (!type || (guard && !guard.sealed)) return value;
  const before = latestByInput.get(input);
  // Two objects that `instanceOf` keeps may be alike, and yet are not to be exchanged.
  if (findType(before) === type && !keepsInstances(type) && unchanged(before, value)) return before;
  latestByInput.set(input, value);
  return value;
}
