// Turns an edited draft into a new plain value for the instance that it was made from, the target. A part that was not
// edited stays the same object. An edited part is replaced by a new instance of its own class, unless a transaction has
// handed over commit.ts's `PartsInPlace` and that can change the part itself.

import { hasChangedPart, isBusy } from "../changeable/busy.js";
import { assertChangeable } from "../changeable/change.js";
import { contextForParts } from "../changeable/context.js";
import { duplicate, replaceParts } from "../changeable/duplicate.js";
import { refuseIfGapTooWide } from "../changeable/gaps.js";
import { forEachPart, isUnderDeep, ownerOf, type Searched } from "../changeable/reach.js";
import { hasChanged, restore } from "../changeable/snapshot.js";
import { copier } from "../data/copy.js";
import { editFinder } from "../data/equal.js";
import { MAX_DEPTH, sameSlots } from "../data/kinds.js";
import { isCollectionType, isContainerType } from "../kernel/base-kinds.js";
import type { Guard, Type } from "../kernel/contract.js";
import { rebuild } from "../kernel/derive.js";
import { findType, guardOf, NO_EXTRA, typeOf } from "../kernel/identity.js";
import { asBag, isObject, isPlainObject } from "../kernel/properties.js";
import { nest, orThrow, Refusal } from "../kernel/refusal.js";
import { isInstanceFor, keepsIdentity, typesOf } from "../kernel/rule-structure.js";
import { tryRule } from "../parts/collect.js";
import { isSealed, newContext } from "../parts/context.js";
import { slotsIn } from "../parts/converted.js";
import { duplicator } from "../parts/duplicator.js";
import { hasOnlyFields } from "../parts/tags.js";
import { BoxFinder } from "./boxes.js";
import { hasExtras, hasOtherTag, isRemadeAlike, refuseMove, wouldRelabel } from "./classes.js";
import type { PartsInPlace } from "./commit.js";
import type { Draft, Drafted, Slot } from "./draft.js";
import { Spreads } from "./spreads.js";
import { Whereabouts } from "./whereabouts.js";

/**
 * The plain set members and map keys that a replaced instance has in common with its replacement, as after `update`. A
 * draft does not copy a key, so its edit would reach the other instance, whose rules would not be asked.
 */
const keysOfTwoValues = new WeakSet<object>();

export class ReadBack {
  /**
   * Goes up each time that a part is met which has changed in place. If the count rises while a container is read, the
   * container has to be checked again, even though its slots hold the same objects.
   */
  inPlaceChanges = 0;

  readonly #draft: Draft;
  readonly #target: Guard;
  readonly #whereabouts: Whereabouts;
  readonly #boxes: BoxFinder;
  readonly #spreads: Spreads;
  readonly #inPlace: PartsInPlace | undefined;
  readonly #isEdited = editFinder("order");
  /** The draft's duplicates of newtypes that the callback has edited. */
  readonly #editedDuplicates = new Set<unknown>();
  readonly #slotsByKey = new Map<readonly Slot[], Map<PropertyKey, Slot>>();
  readonly #searched: Searched = new Map();
  readonly #outcomes = new Map<object, { outcome: unknown; changedInPlace: boolean }>();
  #depth = 0;
  /** True while the parts of a model are read. What replaces one of them is sealed, and so can share the rest. */
  #isInModel = false;
  /**
   * Set once a part is refused whose class or extras would be lost if it were retried as plain data. Each container
   * above it is refused in turn, and must not be retried either.
   */
  #isRefusalFinal = false;

  /** Copies plain data out of the draft, because the callback may keep the draft and edit it later. */
  readonly #copyData = copier({
    copies: new Map(),
    newtype: (instance) => this.#readDuplicate(instance),
    standIn: (item) => this.#readInData(item),
  });
  readonly #copyWhole = duplicator();

  /** `root` is the object that the callback was given. Without `inPlace`, no existing instance is written to. */
  constructor(draft: Draft, root: object, target: Guard, inPlace?: PartsInPlace) {
    this.#draft = draft;
    this.#target = target;
    this.#whereabouts = new Whereabouts(draft, root);
    this.#boxes = new BoxFinder(draft, this.#whereabouts);
    this.#spreads = new Spreads(draft, this.#whereabouts);
    this.#inPlace = inPlace;
    // Compared now, before anything is written: an original may also be reached, and changed, through another slot.
    for (const [made, source] of draft.copiedFrom) {
      if (findType(made) && this.#isEdited(source, made)) this.#editedDuplicates.add(made);
    }
  }

  /**
   * Returns the plain value, with real parts, for the draft object `edited`, or a `Refusal`. `before` are the slots of
   * the instance of `type` that `edited` stands for; none if the object is new. With `isRetry`, the value is input
   * for a rule, and has each refused part in its plain form.
   */
  read(edited: object, type: Type, before: readonly Slot[], isRetry = false): unknown {
    if (!isContainerType(type)) return edited;
    const { base } = type;
    const isDraftedArray = Array.isArray(edited) && this.#draft.instances.has(edited);
    const accepted = (isDraftedArray && refuseIfGapTooWide(edited)) || base.accept(edited, type, NO_EXTRA);
    if (accepted instanceof Refusal) return accepted;
    const after = slotsIn(accepted, type);
    const findBox = this.#boxes.within(type, before, after);
    let refusal: Refusal | undefined;
    const parts = after.map((slot, at) => {
      const old = before[at];
      FAST_PATH: if (old && this.#releaseIfUntouched(old, slot)) return old.part;
      const { inPlaceChanges } = this;
      const part = isObject(slot.part)
        ? this.#checkIfChanged(this.#readObject(slot, before, isRetry || type.rewrites), slot, inPlaceChanges)
        : findBox(slot);
      if (!(part instanceof Refusal)) return part;
      refusal = nest(refusal, part, slot.key);
      if (!isObject(slot.part)) this.#isRefusalFinal = true;
      return part;
    });
    let next = 0;
    return refusal ?? base.mapParts(accepted, type.parts, () => parts[next++]);
  }

  /** A new instance like the target, for the value that `read` gave for its draft; or a `Refusal`. */
  derive(value: unknown): unknown {
    const { self, type } = this.#target;
    // A `deep` type copies what it takes in by itself.
    return type.options.deep ? rebuild(self, value, "update") : this.#replace(self, value, newContext());
  }

  /**
   * Whether the slot still has its primitive, or its record of primitives with none of them edited. Such a record is
   * done with, and so no longer busy.
   */
  #releaseIfUntouched(old: Slot, { key, isKey, part }: Slot): boolean {
    if (isKey || old.key !== key || !Object.is(old.shown, part)) return false;
    if (!isObject(part)) return true;
    const drafted = this.#draft.instances.get(part);
    if (!drafted?.type.parts.areFlat || !hasSameFields(drafted)) return false;
    this.#draft.releaseOne(drafted.guard);
    return true;
  }

  /** Runs `read` once for the draft object `key`, however many slots hold that object. */
  #readOnce(key: object, read: () => unknown): unknown {
    let known = this.#outcomes.get(key);
    if (!known) {
      const { inPlaceChanges } = this;
      // While `read` runs, a cycle back to `key` gets the draft's own object, which the check later refuses.
      known = { outcome: key, changedInPlace: false };
      this.#outcomes.set(key, known);
      if (++this.#depth <= MAX_DEPTH) known.outcome = read();
      this.#depth--;
      known.changedInPlace = this.inPlaceChanges !== inPlaceChanges;
    }
    if (known.changedInPlace) this.inPlaceChanges++;
    return known.outcome;
  }

  /**
   * A part that is still the same object counts as converted, and its container's check skips its rule. So a rule such
   * as Zod's is run here, if the part has changed inside. `inPlaceChanges` is the count from before the part was read.
   */
  #checkIfChanged(part: unknown, { part: shown, rule }: Slot, inPlaceChanges: number): unknown {
    if (!rule || part instanceof Refusal || isInstanceFor(rule, part) || keepsIdentity(rule, part)) return part;
    const shared = this.#draft.sharedByPart.get(shown);
    const isOld = part === (this.#draft.instances.get(shown)?.self ?? this.#draft.copiedFrom.get(shown) ?? shown);
    if (!isOld || !(this.inPlaceChanges !== inPlaceChanges || (shared && hasChanged(shared)))) return part;
    if (shared && keysOfTwoValues.has(asBag(part))) {
      // The edit goes to a copy, which the container converts, and the other value keeps its member as it was.
      const copy = this.#copyWhole(part);
      restore(shared);
      return copy;
    }
    const made = tryRule(rule, part);
    if (made instanceof Refusal) return made;
    // The rule would alter the part, as by trimming a name. A copy is new to the container, which converts it.
    return this.#isEdited(part, made) ? this.#copyWhole(part) : part;
  }

  /** The part to store for a slot in which the draft has an object. `mayBeMended`: a `normalize` or `schema` follows. */
  #readObject(slot: Slot, before: readonly Slot[], mayBeMended: boolean): unknown {
    const { rule, isKey } = slot;
    const item = asBag(slot.part);
    const drafted = this.#draft.instances.get(item);
    if (drafted?.slotCount && (drafted.rules.includes(rule) || isInstanceFor(rule, drafted.self)))
      return this.#commitPart(drafted, slot, before, mayBeMended);
    const moved = drafted ? this.#movedRecord(drafted) : this.#draft.shownBoxes.has(item) && item;
    if (wouldRelabel(rule, moved)) return this.#refuseFinally(refuseMove(moved));
    const source = this.#draft.copiedFrom.get(item);
    if (!source && !drafted && keepsIdentity(rule, item)) return item;
    if (source && !findType(item) && !this.#isEdited(source, item)) return source;
    if (!findType(item) && typesOf(rule).length) return this.#readOnce(item, () => this.#readNew(slot, before));
    return isKey && !source ? item : this.#copyData(item);
  }

  /** The instance, if it is a record that has left its slot, and has not been given other keys or another tag. */
  #movedRecord(drafted: Drafted): object | undefined {
    const { self, type, value } = drafted;
    const isIntact = !!type.parts.fields && mayBeRecordOf(value, type);
    return isIntact && !this.#whereabouts.isCopied(drafted) ? self : undefined;
  }

  /** The slot of `before` that has the same key or index. A set's member has none. */
  #oldSlot({ key, isKey }: Slot, before: readonly Slot[]): Slot | undefined {
    if (isKey || !before.length) return undefined;
    const byKey = this.#slotsByKey.get(before) ?? new Map(before.flatMap((old) => (old.isKey ? [] : [[old.key, old]])));
    this.#slotsByKey.set(before, byKey);
    return byKey.get(key);
  }

  #refuseFinally(refusal: Refusal): Refusal {
    this.#isRefusalFinal = true;
    return refusal;
  }

  #writeOnce(drafted: Drafted): unknown {
    return this.#readOnce(drafted.value, () => {
      const written = this.#write(drafted);
      // No longer busy, because the `normalize` of a container above may change this part.
      this.#draft.releaseOne(drafted.guard);
      return written;
    });
  }

  /** If `item` stands for a newtype that was inside plain data: that newtype, with its edits. Else undefined. */
  #readInData(item: object): unknown {
    const drafted = this.#draft.instances.get(item);
    return drafted?.isInData ? orThrow(this.#writeOnce(drafted), drafted.type, "transaction") : undefined;
  }

  /** The part to store for a drafted instance that is now in `slot`. */
  #commitPart(drafted: Drafted, slot: Slot, before: readonly Slot[], mayBeMended: boolean): unknown {
    const { rule } = slot;
    const { self, type, value, rules } = drafted;
    const outcome = this.#writeOnce(drafted);
    if (outcome instanceof Refusal) {
      // A refused part is handed on as plain data in two cases: a new tag makes it another member of a union, or it may
      // be mended and would then get its own class again.
      const types = typesOf(rule);
      const isRetagged = types.length > 1 && types.includes(type) && !hasExtras(self) && hasOtherTag(value, type);
      if (!isRetagged && !isRemadeAlike(rule, self, value)) return this.#refuseFinally(outcome);
      if (this.#isRefusalFinal || !(isRetagged || mayBeMended)) return outcome;
      const plain = this.read(value, type, drafted.slots, true);
      return plain instanceof Refusal ? plain : this.#copyPartsOwnedElsewhere(plain, type);
    }
    // After `draft.ship = draft.bill`, `ship` gets a copy if the two fields have different rules, or under `deep`.
    const mayShare = rules.includes(rule) && !this.#isUnderDeepHere(guardOf(self));
    const needsOwnCopy =
      !mayShare && this.#whereabouts.isCopied(drafted) && this.#oldSlot(slot, before)?.shown !== value;
    return needsOwnCopy ? duplicator()(outcome) : outcome;
  }

  /** Whether the part is under a `deep` owner that the target is in or holds. A list that only shares the part is not. */
  #isUnderDeepHere(part: Guard | undefined): boolean {
    const owner = part && isUnderDeep(part) ? ownerOf(part) : undefined;
    return !!owner && (isUnderDeep(this.#target) || this.#draft.guards.has(owner));
  }

  /** Applies the edits to one drafted part. Returns the same instance, a replacement for it, or a `Refusal`. */
  #write({ self, type, slots, value: edited, original }: Drafted): unknown {
    const { inPlaceChanges } = this;
    const wasInModel = this.#isInModel;
    this.#isInModel ||= isSealed(type, undefined);
    const value = this.read(edited, type, slots);
    this.#isInModel = wasInModel;
    if (value instanceof Refusal) return value;
    const { base } = type;
    const guard = guardOf(self);
    // The second comparison: an owner outside the transaction may have swapped boxes in the part for equal ones since
    // it was drafted, which is no edit.
    const isSame =
      base.kind === "class"
        ? !this.#isEdited(self, value)
        : (!!original && sameSlots(asBag(value), original)) || sameSlots(asBag(value), asBag(base.plain(self)));
    if (isSame && this.inPlaceChanges === inPlaceChanges && !(guard && hasChangedPart(guard))) return self;
    const inPlace = this.#inPlace;
    if (guard && inPlace?.has(guard) && (isSame || inPlace.canWrite(guard))) {
      this.inPlaceChanges++;
      const outcome = isSame ? inPlace.recheck(guard) : inPlace.write(guard, value);
      return outcome instanceof Refusal ? outcome : self;
    }
    // Throws if the part is busy for another reason: an outer transaction, or a call that is still running.
    if (!isSame && guard && isBusy(guard) && !this.#draft.busyGuards.has(guard)) assertChangeable(guard, "transaction");
    if (!isSame) return this.#replace(self, value);
    this.inPlaceChanges++;
    return self;
  }

  /** A new instance with the class and extras of `self` and with this value, or a `Refusal`. */
  #replace(self: object, value: unknown, context = contextForParts(this.#target)): unknown {
    const type = typeOf(self);
    const guard = guardOf(self);
    for (const { part, isKey } of isContainerType(type) ? slotsIn(type.base.plain(self), type) : []) {
      if (isKey && isPlainObject(part)) keysOfTwoValues.add(part);
    }
    if (this.#isInModel) context.deep = context.sealed = true;
    if (guard && this.#inPlace?.has(guard)) return rebuild(self, value, "transaction", self, context);
    const copies = new Map<unknown, unknown>();
    const copied = this.#copyPartsOwnedElsewhere(value, type, copies);
    // `origin` tells `rebuild` which parts need no converting, so it has to list the copies in place of their
    // originals. No further part is copied for it: a copy that is thrown away could become the owner of something in
    // the new instance.
    const asCopied = (part: unknown): unknown => copies.get(part) ?? part;
    const origin = isContainerType(type) ? asBag(replaceParts(type.base.plain(self), type, asCopied)) : self;
    return rebuild(self, copied, "transaction", origin, context);
  }

  /**
   * Prepares `value` for a new instance of `type`. A part has only one owner, so each drafted part that stays with an
   * owner outside the transaction is replaced by a copy. `copies` receives each copy, under its original.
   */
  #copyPartsOwnedElsewhere(value: unknown, type: Type, copies?: Map<unknown, unknown>): unknown {
    // The newtypes in an instance of a class are not drafted, but shared with the draft.
    const staysWithOwner = (guard: Guard): boolean =>
      !!ownerOf(guard) && !this.#inPlace?.has(guard) && (type.base.kind === "class" || this.#draft.guards.has(guard));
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

  /**
   * Reads a plain container that the callback put into the draft, such as `{ qty: 1 }` or `[...draft.lines]`. The
   * slot's rule will convert it, but it may hold drafted parts, which have to become their instances again.
   */
  #readNew(slot: Slot, before: readonly Slot[]): unknown {
    const { part, rule, key, isKey } = slot;
    const item = asBag(part);
    const isField = typeof key === "string" && !isKey;
    const old = this.#draft.instances.get(this.#oldSlot(slot, before)?.shown);
    // As in `draft.lines = draft.lines.filter(…)`: the same collection, with other parts.
    if (isField && old && isCollectionType(old.type) && old.type.base.is(item) && typesOf(rule).length === 1) {
      const value = this.read(item, old.type, old.slots);
      return value instanceof Refusal ? value : this.#replace(old.self, value);
    }
    const fitting = typesOf(rule).filter(({ base }) => base.kind === "container" && base.is(item));
    const type = fitting.length === 1 ? fitting[0] : fitting.find((one) => mayBeRecordOf(item, one));
    const value = type ? this.read(item, type, []) : this.#copyData(item);
    if (value instanceof Refusal) return value;
    const input = type ? this.#copyPartsOwnedElsewhere(value, type) : value;
    const refusal = rule && this.#spreads.refuseIfRelabelled(item, input, rule, old);
    return refusal ? this.#refuseFinally(refusal) : input;
  }

  /** The part to store for a newtype in the draft: either the callback put it there, or it duplicates a part. */
  #readDuplicate(instance: object): unknown {
    const source = this.#draft.copiedFrom.get(instance);
    if (!source) return instance;
    const outcome = this.#writeDuplicate(instance, source);
    this.#draft.releaseOne(guardOf(source));
    return outcome;
  }

  /** Applies the edits of the duplicate `instance` to its original, `source`. Returns `source` or a replacement. */
  #writeDuplicate(instance: object, source: object): unknown {
    if (!this.#editedDuplicates.has(instance)) return source;
    const guard = guardOf(source);
    const type = typeOf(source);
    const copy = (part: unknown): unknown => {
      const original = this.#draft.copiedFrom.get(part);
      return original && !this.#isEdited(original, part) ? original : this.#copyData(part);
    };
    if (!guard || !this.#inPlace?.canWrite(guard)) return duplicate(instance, this.#copyWhole);
    const plain = type.base.plain(instance);
    const value = asBag(isContainerType(type) ? type.base.mapParts(plain, type.parts, copy) : plain);
    this.inPlaceChanges++;
    orThrow(this.#inPlace.write(guard, value, value), type, "transaction");
    return source;
  }
}

function hasSameFields({ value, slots }: Drafted): boolean {
  let at = 0;
  for (const key of Object.keys(value)) {
    const slot = slots[at++];
    if (slot?.key !== key || slot.part === undefined || !Object.is(slot.shown, asBag(value)[key])) return false;
  }
  return slots.every(({ part }, position) => position < at || part === undefined);
}

/** Whether `item` has only keys and tags that the record type allows. Picks among a union's records. */
function mayBeRecordOf(item: object, type: Type): boolean {
  return hasOnlyFields(item, type) && !hasOtherTag(item, type);
}
