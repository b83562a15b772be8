// Compares the slots of one container, as they were drafted, with those of its edited draft. Only boxes and primitives
// are compared: an object in the draft is known by its identity.

import { pushTo } from "../data/equal.js";
import type { Type } from "../kernel/contract.js";
import { isBox } from "../kernel/identity.js";
import { isObject } from "../kernel/properties.js";
import type { Slot } from "./draft.js";

/** Whether a box could have this value. */
export function isBoxValue(value: unknown): boolean {
  return typeof value === "string" || typeof value === "number" || typeof value === "bigint";
}

/** Finds a slot by its key. A set's member or a map's key has none, and is found by the value that the draft shows. */
function slotFinder(slots: readonly Slot[], shownIn: (slot: Slot) => unknown) {
  const items = new Map<unknown, Slot>();
  const keys = new Map<unknown, Slot>();
  for (const slot of slots) (slot.isKey ? keys : items).set(slot.isKey ? shownIn(slot) : slot.key, slot);
  return ({ isKey, key }: Slot, shown: unknown): Slot | undefined => (isKey ? keys.get(shown) : items.get(key));
}

export class SlotChanges {
  /** The old slots that no longer show their primitive or box, by what they showed. */
  readonly displaced = new Map<unknown, Slot[]>();
  /** Whether each primitive in a changed slot is one of `displaced`, as after `reverse` or a swap. */
  readonly isRearranged: boolean;
  /** Whether the slots are numbered, so that taking one item out moves the others. A tuple's are not. */
  readonly canShift: boolean;

  readonly #findOld: ReturnType<typeof slotFinder>;
  readonly #findNew: ReturnType<typeof slotFinder>;
  readonly #present: Set<unknown>;
  readonly #hasShifted: boolean;

  constructor(type: Type, before: readonly Slot[], after: readonly Slot[]) {
    this.#findOld = slotFinder(before, ({ shown }) => shown);
    this.#findNew = slotFinder(after, ({ part }) => part);
    this.#present = new Set(after.map(({ part }) => part));
    for (const old of before) {
      const isTracked = isBoxValue(old.shown) || isBox(old.shown);
      if (isTracked && !Object.is(this.nowIn(old), old.shown)) pushTo(this.displaced, old.shown, old);
    }

    const isMove = ({ part }: Slot): boolean => this.displaced.has(part);
    const written = after.filter(
      (slot) => (isBoxValue(slot.part) || isMove(slot)) && !Object.is(this.oldOf(slot)?.shown, slot.part),
    );
    this.isRearranged = written.every(isMove);
    // A map's item is numbered too if its key is an object.
    this.canShift =
      type.base.kind === "container" && type.base.container === "array"
        ? !type.parts.positions
        : before.some(({ isKey, shown }) => isKey && isObject(shown));
    this.#hasShifted = this.canShift && (after.length < before.length || written.some(isMove));
  }

  /** The slot as it was drafted, for a slot of the edited draft. */
  oldOf(slot: Slot): Slot | undefined {
    return this.#findOld(slot, slot.part);
  }

  /** What the edited draft has in an old slot. */
  nowIn(old: Slot): unknown {
    return this.#findNew(old, old.shown)?.part;
  }

  /** Whether the slot's key tells which part was there before. It does not in a set, nor in an array after `shift`. */
  hasFixedPlace({ isKey }: Slot): boolean {
    return !isKey && !this.#hasShifted;
  }

  /** Whether an old slot's primitive is nowhere in the container. */
  isGone({ shown }: Slot): boolean {
    return !this.#present.has(shown);
  }

  /** Whether a displaced primitive was taken out, as by `pop` or `draft.tip = null`, rather than written over. */
  isTakenOut(old: Slot): boolean {
    return this.hasFixedPlace(old) ? !isBoxValue(this.nowIn(old)) : this.isGone(old);
  }
}
