// Turns an edited draft into the instance's new value. A part that was left alone is put back as it was. One that was
// edited is changed in place if the instance owns it, and else replaced by a new instance of its own class.

import { hasChangedPart, isBusy } from "../change/busy.js";
import { assertChangeable } from "../change/change.js";
import { contextForParts } from "../change/input-context.js";
import { isFrozen } from "../change/lock.js";
import { forEachPart, ownerOfParts, type Searched } from "../change/reach.js";
import { isCollectionType, isContainerType } from "../core/base-kinds.js";
import type { Guard, PartRule, Type } from "../core/contract.js";
import { rebuild } from "../core/derive.js";
import { findType, guardOf, NO_EXTRA, typeOf } from "../core/identity.js";
import { asBag, isObject } from "../core/properties.js";
import { nest, orThrow, Refusal } from "../core/refusal.js";
import { copier } from "../data/copy.js";
import { editFinder } from "../data/equal.js";
import { childrenOf, MAX_DEPTH, sameSlots } from "../data/kinds.js";
import { slotsIn } from "../parts/converted.js";
import { duplicate, duplicator, replaceParts } from "../parts/duplicate.js";
import { isInstanceFor, typesOf } from "../parts/structure.js";
import { boxFinder } from "./boxes.js";
import { commitDraft } from "./commit-draft.js";
import type { Draft, Drafted, Slot } from "./draft.js";

export class ReadBack {
  /** Goes up whenever a part is met that has changed in place, so that what holds it knows to check itself. */
  touches = 0;

  readonly #draft: Draft;
  readonly #root: Guard;
  /** The parts that are changed in place: every owner between one of them and the instance will check itself. */
  readonly #owned: Set<Guard>;
  readonly #isEdited = editFinder("order");
  readonly #editedDuplicates = new Set<unknown>();
  readonly #searched: Searched = new Map();
  readonly #outcomes = new Map<object, { outcome: unknown; isTouched: boolean }>();
  #depth = 0;
  /** Set once a part has refused whose class or extras would be lost if it were made again from plain data. */
  #isRefusedForGood = false;

  /** The caller may keep the draft, so no plain data of it is stored. */
  readonly #copyData = copier({
    copies: new Map(),
    newtype: (instance) => this.#readDuplicate(instance),
    standIn: (item) => this.#readInData(item),
  });
  readonly #copyWhole = duplicator();

  /** `isInPlace` is false where another library has to notice the edit, which it does for the instance's own slots only. */
  constructor(draft: Draft, root: Guard, isInPlace: boolean) {
    this.#draft = draft;
    this.#root = root;
    const top = isInPlace ? ownerOfParts(root) : undefined;
    const isOwned = (guard: Guard): boolean =>
      !!guard.owner && draft.held.has(guard) && (guard.owner === top || isOwned(guard.owner));
    // Now, as their sources may be written to by another way.
    for (const [made, source] of draft.sources) {
      if (findType(made) && this.#isEdited(source, made)) this.#editedDuplicates.add(made);
    }
    this.#owned = new Set(top ? [...draft.held].filter(isOwned) : []);
  }

  /** The plain value for `edited`, which stands where an instance with these slots stood. */
  read(edited: object, type: Type, before: readonly Slot[]): unknown {
    if (!isContainerType(type)) return edited;
    const { base } = type;
    const accepted = base.accept(edited, type, NO_EXTRA);
    if (accepted instanceof Refusal) return accepted;
    const after = slotsIn(accepted, type);
    const findBox = boxFinder(before, after);
    let refusal: Refusal | undefined;
    const parts = after.map((slot) => {
      const part = isObject(slot.part) ? this.#readObject(slot, type, before) : findBox(slot);
      if (part instanceof Refusal) refusal = nest(refusal, part, slot.key);
      return part;
    });
    let next = 0;
    return refusal ?? base.mapParts(accepted, type.parts, () => parts[next++]);
  }

  #once(key: object, read: () => unknown): unknown {
    let known = this.#outcomes.get(key);
    if (!known) {
      const { touches } = this;
      // Until it is known, a cycle leads to the draft's own object, which the check refuses.
      known = { outcome: key, isTouched: false };
      this.#outcomes.set(key, known);
      if (++this.#depth <= MAX_DEPTH) known.outcome = read();
      this.#depth--;
      known.isTouched = this.touches !== touches;
    }
    if (known.isTouched) this.touches++;
    return known.outcome;
  }

  #readObject(slot: Slot, within: Type, before: readonly Slot[]): unknown {
    const { rule, isKey } = slot;
    const item = asBag(slot.part);
    const drafted = this.#draft.instances.get(item);
    if (drafted?.places.size && (drafted.places.has(rule) || isInstanceFor(rule, drafted.self)))
      return this.#readPart(drafted, rule, within);
    const source = this.#draft.sources.get(item);
    if (source && !findType(item) && !this.#isEdited(source, item)) return source;
    if (!findType(item) && typesOf(rule).length) return this.#once(item, () => this.#readNew(slot, before));
    return isKey && !source ? item : this.#copyData(item);
  }

  #writeOnce(drafted: Drafted): unknown {
    return this.#once(drafted.value, () => {
      const written = this.#write(drafted);
      // The `normalize` of what holds it may change it.
      this.#draft.releaseOne(drafted.self);
      return written;
    });
  }

  /** The instance that a piece of a part's plain data stands for, if any. */
  #readInData(item: object): unknown {
    const drafted = this.#draft.instances.get(item);
    return drafted?.isInData ? orThrow(this.#writeOnce(drafted), drafted.type, "transaction") : undefined;
  }

  #readPart(drafted: Drafted, rule: PartRule | undefined, within: Type): unknown {
    const { self, type, value, places } = drafted;
    const outcome = this.#writeOnce(drafted);
    if (outcome instanceof Refusal) {
      // A `normalize` above may mend it, or another member of a union take it.
      this.#isRefusedForGood ||= !typesOf(rule).includes(type) || !!guardOf(self)?.extra.length;
      if (this.#isRefusedForGood || !(within.rewrites || typesOf(rule).length > 1)) return outcome;
      const plain = this.read(value, type, drafted.slots);
      return plain instanceof Refusal ? this.#copyData(value) : this.#withoutOwned(plain, type);
    }
    // Put under a second rule while it stays under the first, it is a part of its own.
    const isSecond = !places.has(rule) && [...places.values()].some((place) => childrenOf(place)?.includes(value));
    return isSecond ? this.#copyWhole(outcome) : outcome;
  }

  #write({ self, type, slots, value: edited, original }: Drafted): unknown {
    const { touches } = this;
    const value = this.read(edited, type, slots);
    if (value instanceof Refusal) return value;
    const { base } = type;
    const guard = guardOf(self);
    // An owner outside the transaction may have put equal boxes into it since it was drafted, which is no edit.
    const isSame =
      base.kind === "class"
        ? !this.#isEdited(self, value)
        : (!!original && sameSlots(asBag(value), original)) || sameSlots(asBag(value), asBag(base.plain(self)));
    if (isSame && this.touches === touches && !(guard && hasChangedPart(guard))) return self;
    if (guard && this.#owned.has(guard) && (isSame || canWrite(guard))) {
      this.touches++;
      const outcome = commitDraft(guard, isSame ? base.plain(self) : value);
      return outcome instanceof Refusal ? outcome : self;
    }
    // It belongs to an outer transaction, or to a call that is still running.
    if (!isSame && guard && isBusy(guard) && !this.#draft.held.has(guard)) assertChangeable(guard, "transaction");
    if (!isSame) return this.#replace(self, value);
    this.touches++;
    return self;
  }

  #replace(self: object, value: unknown): unknown {
    const type = typeOf(self);
    const guard = guardOf(self);
    const context = contextForParts(this.#root);
    if (guard && this.#owned.has(guard)) return rebuild(self, value, "transaction", self, context);
    const copies = new Map<unknown, unknown>();
    const copied = this.#withoutOwned(value, type, copies);
    // The copies are converted already, as their originals were. No other part is copied: a copy that is thrown away
    // could become the owner of something that the new instance holds.
    const asCopied = (part: unknown): unknown => copies.get(part) ?? part;
    const origin = isContainerType(type) ? asBag(replaceParts(type.base.plain(self), type, asCopied)) : self;
    return rebuild(self, copied, "transaction", origin, context);
  }

  /**
   * For a new container: copies of those drafted parts that would stay with another owner. The instance's own owner hands
   * over what it has. Each copy is noted in `copies`, under its original.
   */
  #withoutOwned(value: unknown, type: Type, copies?: Map<unknown, unknown>): unknown {
    // The newtypes in an instance of a class are not drafted, but shared with the draft.
    const staysWithOwner = (guard: Guard): boolean =>
      !!guard.owner && !this.#owned.has(guard) && (type.base.kind === "class" || this.#draft.guards.has(guard));
    const copyIfOwned = (part: unknown): unknown => {
      let isOwned = false;
      forEachPart([part], (guard) => (isOwned ||= staysWithOwner(guard)), this.#searched);
      if (!isOwned) return part;
      const copy = this.#copyWhole(part);
      copies?.set(part, copy);
      return copy;
    };
    return replaceParts(value, type, copyIfOwned);
  }

  /** A plain container that is new in the draft. It is input for its rule, but may hold parts that are not. */
  #readNew({ part, rule, key, isKey }: Slot, before: readonly Slot[]): unknown {
    const item = asBag(part);
    const isField = typeof key === "string" && !isKey;
    const old = isField ? this.#draft.instances.get(before.find((slot) => slot.key === key)?.shown) : undefined;
    // As in `draft.lines = draft.lines.filter(…)`: the same collection, with other parts.
    if (old && isCollectionType(old.type) && old.type.base.is(item) && typesOf(rule).length === 1) {
      const value = this.read(item, old.type, old.slots);
      return value instanceof Refusal ? value : this.#replace(old.self, value);
    }
    const fitting = typesOf(rule).filter(({ base }) => base.kind === "container" && base.is(item));
    const type = fitting.length === 1 ? fitting[0] : fitting.find((one) => hasFieldsOf(item, one));
    const value = type ? this.read(item, type, []) : this.#copyData(item);
    return type && !(value instanceof Refusal) ? this.#withoutOwned(value, type) : value;
  }

  /** A newtype in the draft: one that the caller put there, or the duplicate of a part that has no rule. */
  #readDuplicate(instance: object): unknown {
    const source = this.#draft.sources.get(instance);
    if (!source) return instance;
    const outcome = this.#writeDuplicate(instance, source);
    this.#draft.releaseOne(source);
    return outcome;
  }

  #writeDuplicate(instance: object, source: object): unknown {
    if (!this.#editedDuplicates.has(instance)) return source;
    const guard = guardOf(source);
    const type = typeOf(source);
    const copy = (part: unknown): unknown => {
      const original = this.#draft.sources.get(part);
      return original && !this.#isEdited(original, part) ? original : this.#copyData(part);
    };
    if (!guard || !this.#owned.has(guard) || !canWrite(guard)) return duplicate(instance, this.#copyWhole);
    const plain = type.base.plain(instance);
    const value = asBag(isContainerType(type) ? type.base.mapParts(plain, type.parts, copy) : plain);
    this.touches++;
    orThrow(commitDraft(guard, value, value), type, "transaction");
    return source;
  }
}

function canWrite(guard: Guard): boolean {
  const { base } = guard.type;
  return !isFrozen(guard) && (base.kind !== "class" || base.isWritable(guard));
}

function hasFieldsOf(item: object, { parts }: Type): boolean {
  const fits = ([key, value]: [string, unknown]): boolean => {
    const rule = parts.fields?.get(key);
    return !!rule && (rule.literal === undefined || rule.literal === value);
  };
  return Object.entries(item).every(fits);
}
