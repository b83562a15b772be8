// A draft shows a box as its primitive: an Email is a string there. When the draft is read back, this file finds the
// box that each primitive stands for, so that the box keeps its class and its extra constructor arguments.
//
// A primitive in a changed slot can stand for a box of the draft that has its value, which was moved or copied there,
// or for an edit of the box that it replaced. If all those boxes are alike, that is the answer. If they differ, the
// primitive is refused as ambiguous. If there is none, it is input for the slot's rule.

import type { Type } from "../kernel/contract.js";
import { rebuild } from "../kernel/derive.js";
import { findType, isBox, plainOf } from "../kernel/identity.js";
import { asBag } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { innermostRules, isInstanceFor, isLiteralRuleFor, typeOfRule, typesOf } from "../kernel/rule-structure.js";
import { tryRule } from "../parts/collect.js";
import { hasExtras, makesOnly, refuseAmbiguous, refuseMove, wouldRelabel } from "./classes.js";
import { areAlike, type Draft, type Slot } from "./draft.js";
import { isBoxValue, SlotChanges } from "./slot-changes.js";
import type { Source, Whereabouts } from "./whereabouts.js";

/** One of each class among `parts`, and a second if their extras differ. More than one means that they are unlike. */
function samplesOf(parts: readonly unknown[]): unknown[] {
  const samples: unknown[] = [];
  for (const part of parts) {
    const [first, second] = samples.filter((sample) => findType(sample) === findType(part));
    if (first === undefined || (!second && !areAlike(first, part))) samples.push(part);
  }
  return samples;
}

function partsIn(slots: readonly Slot[]): unknown[] {
  return slots.map(({ part }) => part);
}

/** A box like `box` with another value, or a `Refusal`. */
function editBox(box: unknown, value: unknown): unknown {
  return rebuild(asBag(box), value, "transaction");
}

/** The edits to `value` that these boxes accept. */
function acceptedEdits(boxes: readonly unknown[], value: unknown): unknown[] {
  return boxes.map((box) => editBox(box, value)).filter((made) => !(made instanceof Refusal));
}

/** Remembers an answer for each rule and key, so that a thousand equal primitives are looked up once. */
class Memo<T> {
  readonly #answers = new Map<PartRule | undefined, Map<unknown, T>>();

  get(rule: PartRule | undefined, key: unknown, find: () => T): T {
    const answers = this.#answers.get(rule) ?? new Map<unknown, T>();
    const answer = answers.get(key) ?? find();
    this.#answers.set(rule, answers.set(key, answer));
    return answer;
  }
}

/** The draft's boxes that have one value, as one rule sees them. */
interface Matches {
  /** Samples of the boxes that the rule can hold: of those that have left their slots, if any has. */
  readonly samples: readonly unknown[];
  /** What is now in the slots that those boxes have left. */
  readonly successors: ReadonlySet<unknown>;
  /** Whether one of them was taken out of its container, and so was not edited. */
  readonly isTakenOut: boolean;
  /** A box that was taken out of its container, and that the rule would relabel. */
  readonly misfit: unknown;
}

/** One container that is being read back. */
interface Reading {
  readonly before: readonly Slot[];
  readonly changes: SlotChanges;
  /** By primitive, the container's displaced parts that a rule can hold. Reversed, so that `pop` keeps their order. */
  readonly movable: Memo<{ parts: unknown[]; areAlike: boolean }>;
  /** Samples of the boxes that a primitive with no fixed place may be an edit of. */
  readonly editable: Memo<unknown[]>;
  /** By primitive, one of the container's parts. Equal ones in an array are alike, or the draft shows them boxed. */
  partByValue?: Map<unknown, unknown>;
}

export class BoxFinder {
  readonly #draft: Draft;
  readonly #whereabouts: Whereabouts;
  readonly #matches = new Memo<Matches>();
  readonly #dropped = new Memo<unknown[]>();

  constructor(draft: Draft, whereabouts: Whereabouts) {
    this.#draft = draft;
    this.#whereabouts = whereabouts;
  }

  /**
   * `before` are an instance's slots, and `after` the slots of its edited draft. Returns a function that gives the part
   * for a primitive in `after`: a box, the primitive itself for the slot's rule to convert, or a `Refusal`.
   */
  within(type: Type, before: readonly Slot[], after: readonly Slot[]): (slot: Slot) => unknown {
    if (!this.#draft.hasBoxes) return ({ part }) => part;
    let reading: Reading | undefined;
    let hasBoxes: boolean | undefined;
    return (slot) => {
      const { part: value, rule } = slot;
      if (!isBoxValue(value)) return value;
      hasBoxes ??= before.some(({ part }) => isBox(part));
      if (!(hasBoxes || !rule || typesOf(rule).length)) return value;
      reading ??= { before, changes: new SlotChanges(type, before, after), movable: new Memo(), editable: new Memo() };
      const old = reading.changes.oldOf(slot);
      return old && Object.is(old.shown, value) ? old.part : this.#findChanged(slot, old, reading);
    };
  }

  #findChanged(slot: Slot, old: Slot | undefined, reading: Reading): unknown {
    const { part: value, rule } = slot;
    const { changes } = reading;
    const hasPlace = changes.hasFixedPlace(slot);
    const own = takeMoved(slot, reading);
    if (own !== undefined && (changes.isRearranged || !hasPlace)) return own;
    // A literal, as "none" in `oneOf("none", Name)`, is a tag and no edit of a Name.
    if (rule && innermostRules(rule).some((inner) => isLiteralRuleFor(inner, value))) return own ?? value;

    const replaced =
      hasPlace && isBox(old?.part) && typeof plainOf(old?.shown) === typeof value ? old?.part : undefined;
    const matches = this.#matchesFor(rule, value);
    const samples = samplesOf([...(own === undefined ? [] : [own]), ...matches.samples, ...equalItems(slot, reading)]);
    const editable = hasPlace ? (replaced ? [replaced] : []) : editableIn(slot, reading);
    if (samples.length) {
      const isSwap = !!old && matches.successors.has(old.shown);
      const unlike = matches.isTakenOut || isSwap ? [] : editable.filter((box) => !areAlike(box, samples[0]));
      const answers = [...samples, ...acceptedEdits(unlike, value)];
      if (answers.length > 1) return refuseAmbiguous(answers);
      return own ?? (makesOnly(rule, answers[0]) ? value : answers[0]);
    }

    const misfit = misfitIn(slot, changes) ?? (!replaced && !isNewField(slot, reading) && matches.misfit);
    if (misfit) return refuseMove(misfit);
    if (replaced) return editInPlace(replaced, slot);
    if (!reading.before.length) return this.#refuseIfRebuilt(slot) ?? value;
    if (editable.every((box) => makesOnly(rule, box))) return value;
    const edits = acceptedEdits(editable, value);
    return edits.length > 1 ? refuseAmbiguous(edits) : (edits[0] ?? value);
  }

  #matchesFor(rule: PartRule | undefined, value: unknown): Matches {
    const whereabouts = this.#whereabouts;
    return this.#matches.get(rule, value, () => {
      // Another library's rule takes the primitive.
      const sources = rule && !typesOf(rule).length ? [] : whereabouts.sourcesOf(value);
      const fitting = sources.filter(({ slot }) => canHold(rule, slot) && Object.is(slot.shown, value));
      const isTakenOut = (source: Source): boolean => whereabouts.isTakenOut(source);
      // After `draft.bonus = 9; draft.counts.push(2)`, the 2 is a new Count, even if the bonus was 2 and refines Count.
      const isCoincidence = (source: Source): boolean =>
        source.slot.rule !== rule &&
        typesOf(rule).length === 1 &&
        typesOf(rule)[0] !== findType(source.slot.part) &&
        !isTakenOut(source);
      const displaced = fitting.filter((source) => whereabouts.isDisplaced(source) && !isCoincidence(source));
      // A box that is still in its slot counts only where the rule leaves the class open. So after
      // `draft.contact = draft.verified`, a field whose rule is `Email` has a plain Email.
      const mayBeCopied = ({ slot }: Source): boolean => !!rule && (slot.rule === rule || typesOf(rule).length > 1);
      return {
        samples: samplesOf((displaced.length ? displaced : fitting.filter(mayBeCopied)).map(({ slot }) => slot.part)),
        successors: new Set(displaced.map((source) => whereabouts.nowIn(source))),
        isTakenOut: displaced.some(isTakenOut),
        misfit: sources.find((source) => wouldRelabel(rule, source.slot.part) && isTakenOut(source))?.slot.part,
      };
    });
  }

  /**
   * A new container may be a dropped one rebuilt, as `{ ...line, price: line.price * 2 }` is. Refuses its primitive if
   * the rule would make something other than the box which a dropped container had in that field.
   */
  #refuseIfRebuilt({ part: value, rule, key }: Slot): Refusal | undefined {
    if (!rule || !typesOf(rule).length) return undefined;
    const field = typeof key === "string" ? key : undefined;
    const dropped = this.#dropped.get(rule, field, () => {
      const slots = this.#whereabouts.droppedUnder(rule).filter((old) => field === undefined || old.key === field);
      return samplesOf(partsIn(slots)).filter((box) => !makesOnly(rule, box));
    });
    const edits = acceptedEdits(dropped, value);
    if (!edits.length) return undefined;
    const made = tryRule(rule, value);
    const answers = samplesOf([made, ...edits]);
    return answers.length > 1 && !(made instanceof Refusal) ? refuseAmbiguous(answers) : undefined;
  }
}

function canHold(rule: PartRule | undefined, old: Slot): boolean {
  return old.rule === rule || isInstanceFor(rule, old.part);
}

/** The next of the container's own displaced parts that has the slot's value, if there is one and all are alike. */
function takeMoved({ part: value, rule }: Slot, { changes, movable }: Reading): unknown {
  const group = movable.get(rule, value, () => {
    const slots = changes.displaced.get(value) ?? [];
    const parts = partsIn(slots.filter((old) => canHold(rule, old) && Object.is(old.shown, value))).reverse();
    return { parts, areAlike: samplesOf(parts).length === 1 };
  });
  return group.areAlike ? group.parts.pop() : undefined;
}

/** An array's own part with the slot's value. After `unshift(5)` on `[5]`, either 5 could be the old one. */
function equalItems({ part: value, rule, isKey }: Slot, reading: Reading): unknown[] {
  if (!reading.changes.canShift || isKey || !typesOf(rule).length) return [];
  reading.partByValue ??= new Map(reading.before.flatMap((old) => (old.isKey ? [] : [[old.shown, old.part]])));
  return reading.partByValue.has(value) ? [reading.partByValue.get(value)] : [];
}

/**
 * For a slot with no fixed place: if a box has gone from the container, any displaced box may have been edited. Once
 * `[5, 10]` is doubled, for example, its 10 need not be the old 10.
 */
function editableIn({ part: value, rule, isKey }: Slot, { changes, editable }: Reading): unknown[] {
  return editable.get(rule, `${isKey} ${typeof value}`, () => {
    const slots = [...changes.displaced.values()]
      .flat()
      .filter(
        (old) => old.isKey === isKey && typeof plainOf(old.shown) === typeof value && isInstanceFor(rule, old.part),
      );
    return slots.some((old) => changes.isGone(old)) ? samplesOf(partsIn(slots)) : [];
  });
}

/** A box that a rearrangement put under a rule which would relabel it, as `reverse` does in `[Usd, Eur]`. */
function misfitIn({ part: value, rule }: Slot, changes: SlotChanges): unknown {
  const moved = changes.isRearranged ? changes.displaced.get(value)?.[0]?.part : undefined;
  return wouldRelabel(rule, moved) ? moved : undefined;
}

/** Whether the slot is a field of an object that the callback wrote, such as `{ qty: 1 }`. */
function isNewField({ key }: Slot, { before }: Reading): boolean {
  return typeof key === "string" && !before.length;
}

/** The part for `draft.price = 5`, where `box` was the price: a box like it, a primitive for the rule, or a `Refusal`. */
function editInPlace(box: unknown, { part: value, rule }: Slot): unknown {
  if (findType(box) === typeOfRule(rule) && !hasExtras(box)) return value;
  const edited = editBox(box, value);
  // The container's `normalize` may yet mend the value, so the rule is left to refuse it where no class is at stake.
  return edited instanceof Refusal && (makesOnly(rule, box) || !typesOf(rule).length) ? value : edited;
}
