// A draft shows a box as its primitive: an Email is a string there. When the draft is read back, this file finds the
// box that each primitive stands for, so that the box keeps its class and its extra constructor arguments.

import { rebuild } from "../core/derive.js";
import { findType, guardOf, isBox } from "../core/identity.js";
import { asBag } from "../core/properties.js";
import { Refusal } from "../core/refusal.js";
import { pushTo } from "../data/equal.js";
import type { Slot } from "./draft.js";

/** Whether the slot's box has a class other than its rule's, or extras, which converting its primitive would lose. */
function hasOwnClassOrExtras({ part, rule }: Slot): boolean {
  return findType(part) !== rule?.type || !!guardOf(part)?.extra.length;
}

/**
 * `before` are an instance's slots, and `after` the slots of its edited draft. Returns a function that gives the part
 * for a primitive in `after`: the old box if the primitive stayed or only moved, a new box like the old one if the
 * primitive was edited, or else the primitive itself, for the slot's rule to convert.
 */
export function boxFinder(before: readonly Slot[], after: readonly Slot[]): (slot: Slot) => unknown {
  const boxed = before.filter(({ part, shown }) => part !== shown && isBox(part));
  if (!boxed.length) return ({ part }) => part;
  const byKey = new Map(boxed.flatMap((slot) => (slot.isKey ? [] : [[slot.key, slot]])));
  const unchangedKeys = new Set(
    after.flatMap(({ key, part, isKey }) => (!isKey && Object.is(byKey.get(key)?.shown, part) ? key : [])),
  );
  const present = new Set(after.map(({ part }) => part));
  /** By primitive, the boxes that may have moved. Each list is reversed, so that `pop` gives them in slot order. */
  const displaced = new Map<unknown, Slot[]>();
  for (const slot of [...boxed].reverse())
    if (slot.isKey || !unchangedKeys.has(slot.key)) pushTo(displaced, slot.shown, slot);

  return ({ part: value, rule, key, isKey }) => {
    const old = isKey ? undefined : byKey.get(key);
    if (old && unchangedKeys.has(key)) return old.part;
    const group = displaced.get(value) ?? [];
    const moved = group[group.length - 1];
    if (moved && moved.rule === rule && Object.is(moved.shown, value))
      return (group.length > 1 ? group.pop() : moved)?.part;
    // `draft.price = 5` edits the box in that field. At an index, a new value counts as an edit only if the old value
    // is gone from the draft; otherwise the items may just have shifted.
    const isEdit = old && (typeof key === "string" || !present.has(old.shown)) && typeof value === typeof old.shown;
    const edited = isEdit && hasOwnClassOrExtras(old) ? rebuild(asBag(old.part), value, "transaction") : value;
    return edited instanceof Refusal ? value : edited;
  };
}
