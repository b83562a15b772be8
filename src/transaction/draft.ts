// Makes the plain copy that a transaction hands out, and notes what each piece of it stands for.

import { isBusy, markBusy, markIdle } from "../change/busy.js";
import { isUnderDeep } from "../change/reach.js";
import { emptySnapshot, type Snapshot, saveAll } from "../change/snapshot.js";
import { applyStagedChange } from "../change/staged.js";
import { isContainerType } from "../core/base-kinds.js";
import type { Guard, PartRule, Type } from "../core/contract.js";
import { findType, guardOf, isBox, NO_EXTRA, plainOf, typeOf } from "../core/identity.js";
import { asBag, isObject } from "../core/properties.js";
import { copier } from "../data/copy.js";
import { equal } from "../data/equal.js";
import { type DataKind, MAX_WALK, TOO_DEEP } from "../data/kinds.js";
import { type Slot as PartSlot, slotsIn } from "../parts/converted.js";
import { canChange, duplicate } from "../parts/duplicate.js";
import { isInstanceFor } from "../parts/structure.js";

/** One part of an instance, and what the draft has in its place. */
export interface Slot extends PartSlot {
  shown?: unknown;
}

/** An instance that the draft shows as plain data. */
export interface Drafted {
  readonly self: object;
  readonly type: Type;
  readonly slots: readonly Slot[];
  readonly value: object;
  /** A container's plain value, with its real parts, as it was when the draft was made. */
  readonly original: object | undefined;
  /** For each rule that it stands under, one container of the draft that has it there. */
  readonly places: Map<PartRule | undefined, object>;
  /** Whether it stands inside plain data. */
  isInData?: boolean;
}

/** Whether nothing but the value tells two boxes apart. */
export function areAlike(a: unknown, b: unknown): boolean {
  return (
    findType(a) === findType(b) && (!isObject(a) || equal(guardOf(a)?.extra ?? NO_EXTRA, guardOf(b)?.extra ?? NO_EXTRA))
  );
}

/** The values that unlike parts have in common. Once moved, such parts could not be told apart as primitives. */
function ambiguousValues(slots: readonly Slot[], isArray: boolean): Set<unknown> {
  const firsts = new Map<unknown, unknown>();
  const ambiguous = new Set<unknown>();
  for (const { part, isKey } of slots) {
    if (!(isArray || isKey) || (isObject(part) && !isBox(part))) continue;
    const value = plainOf(part);
    if (!firsts.has(value)) firsts.set(value, part);
    else if (!areAlike(firsts.get(value), part)) ambiguous.add(value);
  }
  return ambiguous;
}

export class Draft {
  /** By the plain value that stands for it. */
  readonly instances = new Map<unknown, Drafted>();
  /** For each copy of plain data, and each duplicate of a newtype, what it was made from. */
  readonly sources = new Map<unknown, object>();
  /** The guards of all instances that it stands for. */
  readonly guards = new Set<Guard>();
  /** Those that refuse direct changes until the transaction is over, as those would be overwritten. */
  readonly held = new Set<Guard>();
  /** What the draft shares with the instance, to be put back if the transaction is discarded. */
  readonly shared: Snapshot = emptySnapshot();

  readonly #byInstance = new Map<object, Drafted>();
  #depth = 0;

  /** For plain data inside a part: it is all plain, as the part's own draft is. */
  readonly #unwrap = this.#copier((instance) => {
    if (isBox(instance)) return plainOf(instance);
    const drafted = this.#open(instance, true);
    drafted.isInData = true;
    return drafted.value;
  });

  /** For the instance's own parts that no rule would make again: newtypes in them stay newtypes. */
  readonly #detach = this.#copier((instance, copy) => {
    if (!canChange(instance)) return instance;
    this.#hold(instance);
    const made = duplicate(instance, copy);
    this.sources.set(made, instance);
    return made;
  });

  open(self: object): Drafted {
    return this.#open(self, false);
  }

  release(): void {
    for (const guard of this.held) markIdle(guard);
  }

  releaseOne(instance: object): void {
    const guard = guardOf(instance);
    if (guard && this.held.has(guard)) markIdle(guard);
  }

  #copier(newtype: (instance: object, copy: (part: unknown) => unknown) => unknown): (value: unknown) => unknown {
    const isCopied = (item: object, kind: DataKind): boolean => {
      if (kind === "instance") saveAll(this.shared, [item]);
      return kind !== "instance";
    };
    const done = (made: object, source: object): void => void this.sources.set(made, source);
    return copier({ copies: new Map(), newtype, isCopied, done, refusesCycles: true });
  }

  #hold(instance: object): void {
    const guard = guardOf(instance);
    if (guard) this.guards.add(guard);
    if (!guard || isBusy(guard)) return;
    applyStagedChange(guard);
    markBusy(guard);
    this.held.add(guard);
  }

  #show({ part, rule, isKey }: Slot, guard: Guard | undefined, isNested: boolean): unknown {
    if (isNested || isInstanceFor(rule, part)) {
      return isObject(part) && findType(part) && !isBox(part) ? this.#open(part, true).value : this.#unwrap(part);
    }
    const isReadOnly = guard && (guard.type.options.deep || isUnderDeep(guard));
    if (!isKey || isReadOnly) return this.#detach(part);
    // A key is found by identity, so it has to be the same object.
    saveAll(this.shared, [part]);
    return part;
  }

  #open(self: object, isNested: boolean): Drafted {
    const known = this.#byInstance.get(self);
    if (known) return known;
    if (++this.#depth > MAX_WALK / 2) throw new RangeError(`transaction(): the value ${TOO_DEEP}`);
    this.#hold(self);
    const type = typeOf(self);
    const { base } = type;
    const guard = guardOf(self);
    const plain = guard && base.kind === "class" ? base.draft(guard) : base.plain(self);
    const slots: Slot[] = isContainerType(type) ? slotsIn(plain, type) : [];
    const ambiguous = ambiguousValues(slots, Array.isArray(plain));
    for (const slot of slots) {
      const staysBoxed = ambiguous.size && isBox(slot.part) && ambiguous.has(plainOf(slot.part));
      slot.shown = staysBoxed ? slot.part : this.#show(slot, guard, isNested);
    }
    let next = 0;
    const value = asBag(
      base.kind === "container" ? base.mapParts(plain, type.parts, () => slots[next++]?.shown) : plain,
    );
    for (const { shown, rule } of slots) this.instances.get(shown)?.places.set(rule, value);
    const original = value === plain ? undefined : asBag(plain);
    const drafted: Drafted = { self, type, slots, value, original, places: new Map() };
    this.#byInstance.set(self, drafted);
    this.instances.set(value, drafted);
    this.#depth--;
    return drafted;
  }
}
