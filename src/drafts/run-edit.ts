// Calls the user's function with the draft, and catches one that returns its result instead of editing the draft.

import { hasChanged } from "../changeable/snapshot.js";
import { editFinder } from "../data/equal.js";
import { childrenOf, dataKindOf, sameSlots } from "../data/kinds.js";
import { isContainerType } from "../kernel/base-kinds.js";
import { asBag, define, isObject } from "../kernel/properties.js";
import { synchronous } from "../kernel/verdict.js";
import type { Draft, Drafted, Edit } from "./draft.js";

/** Whether `result` is a plain container of the draft's kind that has parts. `splice` returns an empty one unasked. */
function looksLikeNewValue(result: unknown, { value }: Drafted): boolean {
  return isObject(result) && !!childrenOf(result)?.length && dataKindOf(result) === dataKindOf(value);
}

/**
 * A `filter` that keeps nothing returns an empty array too, and that is the same mistake. So this returns the set that
 * will hold what the draft's `filter` returns.
 */
function noteFilters({ value }: Drafted): Set<unknown> {
  const results = new Set<unknown>();
  if (!Array.isArray(value) || !value.length) return results;
  define(value, "filter", function (this: unknown, ...args: unknown[]) {
    const kept: unknown = Reflect.apply(Array.prototype.filter, this, args);
    results.add(kept);
    return kept;
  });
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
  const filtered = noteFilters(root);
  const result = synchronous(edit(root.value), name, operation === "update" ? "update's function" : "a transaction");
  if ((looksLikeNewValue(result, root) || filtered.has(result)) && !isInDraft(result, root) && isUntouched(draft)) {
    throw new TypeError(
      `${name}.${operation}(): the function returned a new value and left the draft as it was; change the draft itself, as with splice or an assignment, and return nothing`,
    );
  }
}
