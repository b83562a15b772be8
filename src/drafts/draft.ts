// Makes the draft: the plain copy of an instance that a transaction hands to its callback. Notes which instance or
// object each piece of the draft stands for, so that read-back.ts can tell what was edited.

import { isClassBase } from "../changeable/base-kinds.js";
import { isBusy, markBusy, markIdle } from "../changeable/busy.js";
import { duplicate } from "../changeable/duplicate.js";
import { changeableKeeper } from "../changeable/keeper.js";
import { allUnder, isUnderDeep } from "../changeable/reach.js";
import { emptySnapshot, type Snapshot, saveAll } from "../changeable/snapshot.js";
import { applyStagedChange } from "../changeable/staged.js";
import { copier } from "../data/copy.js";
import { equal, pushTo } from "../data/equal.js";
import { type DataKind, MAX_WALK, TOO_DEEP } from "../data/kinds.js";
import { isContainerType } from "../kernel/base-kinds.js";
import type { Guard, Type } from "../kernel/contract.js";
import { isGuardless } from "../kernel/guardless.js";
import { findType, guardOf, isBox, NO_EXTRA, plainOf, typeOf } from "../kernel/identity.js";
import { asBag, type Bag, isObject } from "../kernel/properties.js";
import { guardOfProxy } from "../kernel/proxy-guard.js";
import type { PartRule } from "../kernel/rule.js";
import { isInstanceFor, keepsIdentity, typeOfRule } from "../kernel/rule-structure.js";
import { tryRule } from "../parts/collect.js";
import { type Slot as PartSlot, slotsIn } from "../parts/converted.js";
import { canChange } from "../parts/parts-of.js";
import { handLeafTo } from "../values/leaf.js";

/** A user's function that edits a draft. */
export type Edit = (draft: unknown) => unknown;

/** One `part` of an instance. `shown` is what the draft has in its place: "a@b.c" for an Email. */
export interface Slot extends PartSlot {
  shown?: unknown;
}

/** An instance that the draft shows as plain data. */
export interface Drafted {
  readonly self: object;
  /** May be left out for an instance that is sealed. */
  readonly guard: Guard | undefined;
  readonly type: Type;
  readonly slots: readonly Slot[];
  /** The plain copy that stands for `self` in the draft. */
  readonly value: object;
  /** A container's plain value, with its real parts, as it was when the draft was made. */
  readonly original: object | undefined;
  /** The rules of the slots that held `value` before any edit. */
  readonly rules: (PartRule | undefined)[];
  /** How many slots those were. */
  slotCount: number;
  /** Whether the instance was found inside a plain object or array, and not directly in a newtype's slot. */
  isInData?: boolean;
}

/** Whether two boxes or primitives have the same class and equal extras. Their values are not compared. */
export function areAlike(a: unknown, b: unknown): boolean {
  return (
    findType(a) === findType(b) && (!isObject(a) || equal(guardOf(a)?.extra ?? NO_EXTRA, guardOf(b)?.extra ?? NO_EXTRA))
  );
}

/**
 * The primitives that would stand for different things, as "a" does in an array with both an Email and a Name of that
 * text. After a `sort` of the draft nothing would tell which is which, so such boxes stay boxes in the draft.
 */
function ambiguousValues(slots: readonly Slot[], { parts }: Type, isArray: boolean): Set<unknown> {
  // In `tuple([Lat, Lng])` each position has its own class, so the position tells which is which.
  const canTradePlaces = (a: Slot, b: Slot): boolean =>
    !parts.positions || a.rule === b.rule || (canTake(a.rule, b.part) && canTake(b.rule, a.part));
  const earlier = new Map<unknown, Slot[]>();
  const ambiguous = new Set<unknown>();
  for (const slot of slots) {
    const { part, isKey, rule } = slot;
    if (!(isArray || isKey) || isContainerType(typeOfRule(rule)) || (isObject(part) && !isBox(part))) continue;
    const value = plainOf(part);
    const equals = earlier.get(value);
    if (equals?.some((other) => !areAlike(other.part, part) && canTradePlaces(other, slot))) ambiguous.add(value);
    if (!equals || parts.positions) pushTo(earlier, value, slot);
  }
  return ambiguous;
}

/** Whether a rule would store a box or a primitive as it is. */
function canTake(rule: PartRule | undefined, part: unknown): boolean {
  return !rule || (isObject(part) ? isInstanceFor(rule, part) : tryRule(rule, part) === part);
}

export class Draft {
  /** Each drafted instance, by the plain copy that stands for it. */
  readonly instances = new Map<unknown, Drafted>();
  /** For each copy of plain data, and each duplicate of a newtype, what it was made from. */
  readonly copiedFrom = new Map<unknown, object>();
  /** The guards of the instances that the draft has a plain copy or a duplicate of. */
  readonly guards = new Set<Guard>();
  /** The `guards` that this draft made busy, because the commit would overwrite a direct change to them. */
  readonly busyGuards = new Set<Guard>();
  /** A snapshot of the objects that the draft shares uncopied with the instance, to restore on a discard. */
  readonly shared: Snapshot = emptySnapshot();
  /** The same by part, as the draft shows it, for each part that has a rule and is or holds such an object. */
  readonly sharedByPart = new Map<unknown, Snapshot>();
  /** The boxes that the draft shows as they are, because their primitives would be ambiguous. */
  readonly shownBoxes = new Set<unknown>();
  /** Whether any slot of a drafted instance has a box. */
  hasBoxes = false;

  readonly #byInstance = new Map<object, Drafted>();
  readonly #locksKeys: boolean;
  #depth = 0;

  /** Copies data inside a drafted part. Newtypes in the data become plain too, like the rest of that part. */
  readonly #copyAsPlain = this.#copier((instance) => {
    if (isBox(instance)) return plainOf(instance);
    const drafted = this.#open(instance, true);
    drafted.isInData = true;
    return drafted.value;
  });

  /**
   * Copies a part of the transaction's instance that no rule would turn back into a newtype. Newtypes in the part
   * therefore stay newtypes; those that can change are duplicated, so that an edit does not reach the original.
   */
  readonly #copyKeepingNewtypes = this.#copier((instance, copy) => {
    if (!canChange(instance)) return instance;
    this.#keepBusy(guardOf(instance));
    const made = duplicate(instance, copy);
    this.copiedFrom.set(made, instance);
    return made;
  });

  /** With `locksKeys`, the set members and map keys that the draft shares with the instance refuse to be changed. */
  constructor(locksKeys = false) {
    this.#locksKeys = locksKeys;
  }

  /** Drafts the transaction's instance, with all its parts. */
  open(self: object): Drafted {
    return this.#open(self, false);
  }

  /** Lets the instances that this draft made busy be changed again. */
  release(): void {
    for (const guard of this.busyGuards) markIdle(guard);
  }

  releaseOne(guard: Guard | undefined): void {
    if (guard && this.busyGuards.has(guard)) markIdle(guard);
  }

  /** A deep copier that passes newtypes to `newtype`. An instance of any other class is shared, not copied. */
  #copier(newtype: (instance: object, copy: (part: unknown) => unknown) => unknown): (value: unknown) => unknown {
    const isCopied = (item: object, kind: DataKind): boolean => {
      if (kind === "instance") saveAll(this.shared, [item]);
      return kind !== "instance";
    };
    const done = (made: object, source: object): void => void this.copiedFrom.set(made, source);
    return copier({ copies: new Map(), newtype, isCopied, done, refusesCycles: true });
  }

  #keepBusy(guard: Guard | undefined): void {
    // A sealed instance refuses every change as it is, and may be shared with values that are not in this draft.
    if (!guard || guard.sealed) return;
    this.guards.add(guard);
    if (isBusy(guard)) return;
    applyStagedChange(guard);
    handLeafTo(changeableKeeper, guard);
    markBusy(guard);
    this.busyGuards.add(guard);
  }

  /** What the draft has in place of a part. `guard` is that of the container which has the slot. */
  #show({ part, rule, isKey }: Slot, guard: Guard | undefined, isNested: boolean): unknown {
    FAST_PATH: if (rule?.kind === "newtype" && rule.type.parts.areFlat && isObject(part)) {
      const drafted = this.#openFlat(part, rule.type);
      if (drafted) return drafted.value;
    }
    if (keepsIdentity(rule, part)) return part;
    if (isNested || isInstanceFor(rule, part)) {
      return isObject(part) && findType(part) && !isBox(part) ? this.#open(part, true).value : this.#copyAsPlain(part);
    }
    const isReadOnly = guard && (guard.type.options.deep || isUnderDeep(guard));
    if (!isKey || isReadOnly) return this.#copyKeepingNewtypes(part);
    // A key is found by identity, so it has to be the same object.
    saveAll(this.shared, [part]);
    if (this.#locksKeys) for (const under of allUnder([part])) this.#keepBusy(under);
    return part;
  }

  /** What `#open` does for a nested record of boxes and primitives. Undefined if `self` is not just a `type`. */
  #openFlat(self: object, type: Type): Drafted | undefined {
    const known = this.#byInstance.get(self);
    if (known) return known;
    const guard = guardOfProxy(self);
    if (guard ? guard.self !== self || guard.type !== type : !isGuardless(self) || typeOf(self) !== type)
      return undefined;
    this.#keepBusy(guard);
    const original: Bag = { ...asBag(guard?.storage ?? self) };
    const value = { ...original };
    const slots: Slot[] = [];
    const { fields = new Map<string, PartRule>() } = type.parts;
    for (const key of Object.keys(original)) {
      const part = original[key];
      const shown = plainOf(part);
      value[key] = shown;
      this.hasBoxes ||= shown !== part;
      slots.push({ rule: fields.get(key), key, isKey: false, part, shown });
    }
    if (slots.length < fields.size) {
      for (const [key, rule] of fields)
        if (!Object.hasOwn(original, key)) slots.push({ rule, key, isKey: false, part: undefined, shown: undefined });
    }
    return this.#note({ self, guard, type, slots, value, original, rules: [], slotCount: 0 });
  }

  #note(drafted: Drafted): Drafted {
    this.#byInstance.set(drafted.self, drafted);
    this.instances.set(drafted.value, drafted);
    return drafted;
  }

  /** Drafts one instance, once. `isNested` is false only for the transaction's own instance. */
  #open(self: object, isNested: boolean): Drafted {
    const known = this.#byInstance.get(self);
    if (known) return known;
    if (++this.#depth > MAX_WALK / 2) throw new RangeError(`transaction(): the value ${TOO_DEEP}`);
    const type = typeOf(self);
    const { base } = type;
    const guard = guardOf(self);
    this.#keepBusy(guard);
    const plain = guard && isClassBase(base) ? base.draft(guard) : base.plain(self);
    const slots: Slot[] = isContainerType(type) ? slotsIn(plain, type) : [];
    const ambiguous = ambiguousValues(slots, type, Array.isArray(plain));
    for (const slot of slots) {
      this.hasBoxes ||= isBox(slot.part);
      const staysBoxed = ambiguous.size && isBox(slot.part) && ambiguous.has(plainOf(slot.part));
      const sharedCount = this.shared.levels.size;
      slot.shown = staysBoxed ? slot.part : this.#show(slot, guard, isNested);
      if (staysBoxed) this.shownBoxes.add(slot.part);
      const isShared =
        this.shared.levels.size > sharedCount || (sharedCount && this.shared.levels.has(asBag(slot.shown)));
      if (isShared && slot.rule && !findType(slot.part))
        this.sharedByPart.set(slot.shown, saveAll(emptySnapshot(), [slot.part]));
    }
    let next = 0;
    const value = asBag(
      base.kind === "container" ? base.mapParts(plain, type.parts, () => slots[next++]?.shown) : plain,
    );
    for (const { shown, rule } of slots) {
      const part = this.instances.get(shown);
      if (!part) continue;
      if (!part.rules.includes(rule)) part.rules.push(rule);
      part.slotCount++;
    }
    const original = value === plain ? undefined : asBag(plain);
    this.#depth--;
    return this.#note({ self, guard, type, slots, value, original, rules: [], slotCount: 0 });
  }
}
