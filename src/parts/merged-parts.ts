// `normalize` runs before the parts' rules, so it cannot see that two parts will turn out equal. Say `normalize`
// removes duplicates, and the item rule lower-cases: `["A", "a"]` would still end with a duplicate. This file detects
// such cases, so that `normalize` can run once more.

import { partsOf } from "../change/reach.js";
import { isContainerType } from "../core/base-kinds.js";
import type { ContainerType } from "../core/contract.js";
import { findType, guardOf, isBox } from "../core/identity.js";
import { isObject } from "../core/properties.js";
import type { Pair } from "./convert.js";

function addBoxes(item: unknown, found: Set<object>): Set<object> {
  const type = findType(item);
  if (!type || !isObject(item) || found.has(item)) return found;
  found.add(item);
  const guard = isContainerType(type) && guardOf(item);
  if (guard) for (const part of partsOf(guard)) addBoxes(part, found);
  return found;
}

/** Whether a part that was just made has a box in common with another part, at any depth. */
function sharesBox(pairs: readonly Pair[]): boolean {
  const made = pairs.filter(([given, stored]) => given !== stored);
  const sources = new Map<object, unknown>();
  const clashes = ([given, stored]: Pair): boolean =>
    [...addBoxes(stored, new Set())].some((box) => {
      if (!isBox(box)) return false;
      if (given !== stored && !sources.has(box)) sources.set(box, given);
      return sources.has(box) && sources.get(box) !== given;
    });
  return made.length > 0 && (made.some(clashes) || pairs.some(clashes));
}

/** Whether a rule has turned a part into a primitive that another part is too. */
function sharesPrimitive(pairs: readonly Pair[]): boolean {
  const made = pairs.flatMap(([given, stored]) => (Object.is(given, stored) || isObject(stored) ? [] : [stored]));
  const wanted = new Set(made);
  return made.length > 0 && pairs.filter(([, stored]) => wanted.has(stored)).length > wanted.size;
}

/**
 * Whether `normalize` should run again on the converted parts. That is so when `value` mixed converted parts with new
 * input, as after a `push`, and converting has made two parts share a box or a primitive.
 */
export function needsConvertedPass(value: unknown, pairs: readonly Pair[], hasOrigin: boolean): boolean {
  if (pairs.some(([given]) => findType(given)) && sharesBox(pairs)) return true;
  return hasOrigin && Array.isArray(value) && sharesPrimitive(pairs);
}

/**
 * The input, with parts that converted to the same value all spelled like the first: `["A", "a"]` gives `["A", "A"]`.
 * Undefined if that changes nothing. For a `normalize` that has seen only plain input, and may not expect instances.
 */
export function unifySpellings(value: unknown, type: ContainerType, pairs: readonly Pair[]): unknown {
  const spellings = new Map<unknown, unknown>();
  const parts = pairs.map(([given, stored]) => {
    // Equal primitives may come from different rules, so they count only in an array, where all parts have one rule.
    const counts = isObject(stored) ? isBox(stored) : Array.isArray(value);
    if (given === undefined || !counts) return given;
    if (!spellings.has(stored)) spellings.set(stored, given);
    return spellings.get(stored);
  });
  if (parts.every((part, at) => Object.is(part, pairs[at]?.[0]))) return undefined;
  let next = 0;
  return type.base.mapParts(value, type.parts, () => parts[next++]);
}
