// Surveys an edited draft as a whole: which of its containers are still in it, and what became of each box's slot.

import { pushTo } from "../data/equal.js";
import { childrenOf } from "../data/kinds.js";
import { isContainerType } from "../kernel/base-kinds.js";
import { isBox, NO_EXTRA } from "../kernel/identity.js";
import { isObject } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { slotsIn } from "../parts/converted.js";
import type { Draft, Drafted, Slot } from "./draft.js";
import { isBoxValue, SlotChanges } from "./slot-changes.js";

/** A slot that was drafted as a primitive, and the container that had it. */
export interface Source {
  readonly slot: Slot;
  readonly home: Drafted;
}

/** How many slots hold each object that can be reached from `root`. */
function countUses(root: object): Map<object, number> {
  const uses = new Map([[root, 1]]);
  // A map visits what is added while it is walked.
  for (const item of uses.keys()) {
    for (const child of childrenOf(item) ?? []) if (isObject(child)) uses.set(child, (uses.get(child) ?? 0) + 1);
  }
  return uses;
}

/** Each answer is worked out when it is first asked for, as most edits need none. */
export class Whereabouts {
  readonly #draft: Draft;
  readonly #root: object;
  readonly #changes = new Map<Drafted, SlotChanges>();
  #uses: Map<object, number> | undefined;
  #hasSearched = false;
  #byValue: Map<unknown, Source[]> | undefined;
  #droppedByRule: Map<PartRule | undefined, Slot[]> | undefined;

  /** `root` is the object that the callback was given. */
  constructor(draft: Draft, root: object) {
    this.#draft = draft;
    this.#root = root;
  }

  /** Whether no slot holds the part any more, as after `draft.lines.pop()`. */
  isDropped(drafted: Drafted): boolean {
    return !this.#usesOf(drafted);
  }

  /** Whether more slots hold the part than before: after `draft.ship = draft.bill`, but not after a swap. */
  isCopied(drafted: Drafted): boolean {
    return this.#usesOf(drafted) > drafted.slotCount;
  }

  /** The slots that were drafted as this primitive. */
  sourcesOf(value: unknown): readonly Source[] {
    if (this.#byValue) return this.#byValue.get(value) ?? [];
    // Most edits ask once, and one search costs less than an index.
    const isFirst = !this.#hasSearched;
    this.#hasSearched = true;
    const byValue = new Map<unknown, Source[]>();
    for (const home of this.#draft.instances.values()) {
      for (const slot of home.slots) {
        if (isFirst ? slot.shown === value : isBoxValue(slot.shown)) pushTo(byValue, slot.shown, { slot, home });
      }
    }
    if (!isFirst) this.#byValue = byValue;
    return byValue.get(value) ?? [];
  }

  /** The slots with this rule that had a box, in the containers that were dropped. */
  droppedUnder(rule: PartRule | undefined): readonly Slot[] {
    if (!this.#droppedByRule) {
      this.#droppedByRule = new Map();
      for (const home of this.#draft.instances.values()) {
        if (!this.isDropped(home)) continue;
        for (const slot of home.slots) if (isBox(slot.part)) pushTo(this.#droppedByRule, slot.rule, slot);
      }
    }
    return this.#droppedByRule.get(rule) ?? [];
  }

  /** Whether the primitive has left its slot, or the slot has left the draft. */
  isDisplaced({ slot, home }: Source): boolean {
    return this.isDropped(home) || !Object.is(this.#changesIn(home).nowIn(slot), slot.shown);
  }

  /** Whether the primitive was taken out of a container that is still in the draft. */
  isTakenOut(source: Source): boolean {
    const { slot, home } = source;
    return !this.isDropped(home) && this.isDisplaced(source) && this.#changesIn(home).isTakenOut(slot);
  }

  /** What the edited draft has in the source's slot. */
  nowIn({ slot, home }: Source): unknown {
    return this.#changesIn(home).nowIn(slot);
  }

  #usesOf({ value }: Drafted): number {
    this.#uses ??= countUses(this.#root);
    return this.#uses.get(value) ?? 0;
  }

  #changesIn(home: Drafted): SlotChanges {
    const known = this.#changes.get(home);
    if (known) return known;
    const { type, slots, value } = home;
    const accepted = type.base.accept(value, type, NO_EXTRA);
    const after = isContainerType(type) && !(accepted instanceof Refusal) ? slotsIn(accepted, type) : [];
    const changes = new SlotChanges(type, slots, after);
    this.#changes.set(home, changes);
    return changes;
  }
}
