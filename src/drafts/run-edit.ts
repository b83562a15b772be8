// Calls the user's function with the draft, and catches one that returns its result instead of editing the draft.

import { hasChanged } from "../changeable/snapshot.js";
import { editFinder } from "../data/equal.js";
import { childrenOf, dataKindOf, sameSlots } from "../data/kinds.js";
import { isContainerType } from "../kernel/base-kinds.js";
import { findType } from "../kernel/identity.js";
import { asBag, define, isObject } from "../kernel/properties.js";
import { synchronous } from "../kernel/verdict.js";
import type { Draft, Drafted, Edit } from "./draft.js";

/** Whether `result` is a plain container of the draft's kind that has parts, and for a record one of its fields. */
function looksLikeNewValue(result: unknown, { value, type }: Drafted): boolean {
  if (!isObject(result) || !childrenOf(result)?.length || dataKindOf(result) !== dataKindOf(value)) return false;
  const { fields } = type.parts;
  return !fields || Object.keys(result).some((key) => fields.has(key));
}

/** Returns the set that will hold what a method of these arrays returns. */
function noteResults(arrays: readonly unknown[], method: "filter" | "splice"): Set<unknown> {
  const results = new Set<unknown>();
  function noting(this: unknown, ...args: unknown[]): unknown {
    const result: unknown = Reflect.apply(Array.prototype[method], this, args);
    results.add(result);
    return result;
  }
  for (const array of arrays)
    if (Array.isArray(array) && array.length && !findType(array)) define(array, method, noting);
  return results;
}

/** Whether `result` is the draft or a piece of it, as `draft.sort()` and `(draft.ship = address)` are. */
function isInDraft(result: unknown, { value }: Drafted): boolean {
  const found = new Set<unknown>([value]);
  // A set visits what is added while it is walked.
  for (const item of found) for (const child of childrenOf(asBag(item)) ?? []) if (isObject(child)) found.add(child);
  return found.has(result);
}

function isUntouched(draft: Draft): boolean {
  const isEdited = editFinder("order");
  const isAsDrafted = ({ self, type, slots, value, original }: Drafted): boolean => {
    if (!isContainerType(type)) return !isEdited(self, value);
    let next = 0;
    return sameSlots(value, asBag(type.base.mapParts(original, type.parts, () => slots[next++]?.shown)));
  };
  return (
    [...draft.instances.values()].every(isAsDrafted) &&
    [...draft.copiedFrom].every(([made, source]) => !isEdited(source, made)) &&
    !hasChanged(draft.shared)
  );
}

export function runEdit(edit: Edit, draft: Draft, root: Drafted, operation: "transaction" | "update"): void {
  const { name } = root.type;
  // A `filter` that keeps nothing gives an empty array, and is the same mistake as one that keeps something.
  const filtered = noteResults([root.value], "filter");
  // `splice` is an edit, also where it puts in what it takes out. What it returns is no new value.
  const inDraft = Array.isArray(root.value) ? [...draft.instances.keys(), ...draft.copiedFrom.keys()] : [];
  const spliced = noteResults(inDraft, "splice");
  const result = synchronous(edit(root.value), name, operation === "update" ? "update's function" : "a transaction");
  const isNewValue = filtered.has(result) || (looksLikeNewValue(result, root) && !spliced.has(result));
  if (isNewValue && !isInDraft(result, root) && isUntouched(draft)) {
    throw new TypeError(
      `${name}.${operation}(): the function returned a new value and left the draft as it was; change the draft itself, as with splice or an assignment, and return nothing`,
    );
  }
}
