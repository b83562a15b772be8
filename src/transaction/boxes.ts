// A draft shows a box as its primitive. This finds the box again, with its class and its extras.

import { rebuild } from "../core/derive.js";
import { findType, guardOf, isBox } from "../core/identity.js";
import { asBag } from "../core/properties.js";
import { Refusal } from "../core/refusal.js";
import { pushTo } from "../data/equal.js";
import type { Slot } from "./draft.js";

/** Whether the slot's rule, given the primitive, could make something else than this box. */
function isSpecial({ part, rule }: Slot): boolean {
  return findType(part) !== rule?.type || !!guardOf(part)?.extra.length;
}

/** `before` are an instance's slots, and `after` those of its edited draft. Returns what each primitive stands for. */
export function boxFinder(before: readonly Slot[], after: readonly Slot[]): (slot: Slot) => unknown {
  const boxed = before.filter(({ part, shown }) => part !== shown && isBox(part));
  if (!boxed.length) return ({ part }) => part;
  const byKey = new Map(boxed.flatMap((slot) => (slot.isKey ? [] : [[slot.key, slot]])));
  const intact = new Set(
    after.flatMap(({ key, part, isKey }) => (!isKey && Object.is(byKey.get(key)?.shown, part) ? key : [])),
  );
  const present = new Set(after.map(({ part }) => part));
  /** By value, the boxes that have left their slots. The last comes first. */
  const left = new Map<unknown, Slot[]>();
  for (const slot of [...boxed].reverse()) if (slot.isKey || !intact.has(slot.key)) pushTo(left, slot.shown, slot);

  return ({ part: value, rule, key, isKey }) => {
    const old = isKey ? undefined : byKey.get(key);
    if (old && intact.has(key)) return old.part;
    const group = left.get(value) ?? [];
    const moved = group[group.length - 1];
    if (moved && moved.rule === rule && Object.is(moved.shown, value))
      return (group.length > 1 ? group.pop() : moved)?.part;
    // A new value in the slot of a box that is gone is an edit of that box.
    const isEdit = old && (typeof key === "string" || !present.has(old.shown)) && typeof value === typeof old.shown;
    const edited = isEdit && isSpecial(old) ? rebuild(asBag(old.part), value, "transaction") : value;
    return edited instanceof Refusal ? value : edited;
  };
}
