// Takes random steps on types whose rules depend on conversion and whose unions overlap. It predicts no outcome, and
// checks the laws after each step.
import { Random } from "../random.js";
import { EDITS } from "./edits.js";
import { findLostLabel, labelledCopy } from "./labels.js";
import { attempt, Laws } from "./laws.js";
import { defineLeaves } from "./leaves.js";
import { follow, partAt, placesIn, showPath } from "./places.js";
import { Steps } from "./steps.js";
import { randomTypes, showType } from "./types.js";
import { classNameOf, hasParts, show } from "./values.js";

export const LAWS = [1, 2, 3, 4];
const MOST_ROOTS = 10;
const MOST_PLACES = 120;

function applyEdit(top, edit, part = edit.part) {
  EDITS[edit.name](follow(top, edit.at), { ...edit, part, other: edit.to && follow(top, edit.to) });
}

function showStep({ kind, type, input, root, target, edit }) {
  if (kind === "create") return `new ${type.name}(${show(input)})`;
  const subject = `${kind} ${root.name}${target ? showPath(target) : ""}`;
  if (!edit) return subject;
  const { name, at, key, field, part, to, otherKey } = edit;
  const path = (place, last) => `it${showPath(place)}${last === undefined ? "" : `.${last}`}`;
  const args = [path(at, key), field, "part" in edit && show(part), to && path(to, otherKey)];
  return `${subject}: ${name}(${args.filter(Boolean).join(", ")})`;
}

/** Whether one container is in two places. Its draft may then be one object too, so that an edit shows in both. */
function holdsPartTwice(places) {
  const containers = places.map(({ value }) => value).filter(hasParts);
  return new Set(containers).size < containers.length;
}

/** Whether the edit writes an amount over an equal one. A draft shows both as one number, so that is no edit. */
function overwritesEqualAmount({ at, key, to, otherKey }) {
  if (!to) return false;
  const amount = partAt(at.value, key);
  const targets = to.value instanceof Set ? [...to.value] : [partAt(to.value, otherKey)];
  return amount instanceof Number && targets.some((target) => target instanceof Number && +target === +amount);
}

class Scenario {
  /** The instances that steps have made and that are still checked. `text` is how each was when last seen. */
  roots = [];
  /** For each part that has been seen, the first container that held it. This keeps every owner alive, too. */
  firstParents = new Map();
  /** The instances that have held a part of another container, at any depth. */
  sharers = new Set();
  lines = [];
  rootCount = 0;

  constructor({ library, leaves, laws }, seed, tally) {
    Object.assign(this, { library, laws, tally });
    const random = new Random();
    random.seed(seed);
    this.types = randomTypes(library, leaves, random, (type, value) => {
      this.jsonText ??= `the normalize of ${type.name} is given ${show(value)}`;
    });
    this.steps = new Steps(this.types, this.roots);
  }

  /** Returns the instance that the step makes, if it makes one. */
  perform({ kind, type, input, root, target, edit }) {
    if (kind === "create") return new type.rule(input);
    if (kind === "copy")
      return new type.rule(/record|dictionary/.test(type.base) ? { ...target.value } : [...target.value]);
    if (kind === "change") return applyEdit(root.value, edit);
    const result = this.library[kind](target.value, (draft) => applyEdit(draft, edit));
    return kind === "update" ? result : undefined;
  }

  /** Returns false if the values have grown too large to go on. */
  take(given) {
    const { laws, library } = this;
    // A build that has no models has no `update` with a function either.
    const step = given.kind === "update" && !library.record ? { ...given, kind: "transaction" } : given;
    const { kind, type, target, edit, places } = step;
    this.lines.push(`${showStep(step)}${target ? `  // it is ${show(target.value)}` : ""}`);
    const copy = places && !holdsPartTwice(places) && !overwritesEqualAmount(edit) && labelledCopy(target.value);
    if (copy) applyEdit(copy, edit, labelledCopy(edit.part));

    const { result, error } = attempt(() => this.perform(step));
    this.tally.count(edit ? `${kind}, ${edit.name}` : kind, !!error);
    if (error) this.checkRefusal(error);
    else if (copy) {
      const edited = result ?? target.value;
      const lost = findLostLabel(type, copy, edited);
      laws.check(3, !lost, () => `there is no ${lost} in ${show(edited)}`);
    }
    if (result) this.addRoot(type, result);
    this.checkChangedRoots();
    laws.check(1, !this.jsonText, () => this.jsonText);
    return this.roots.every((root) => root.places.length < MOST_PLACES);
  }

  checkRefusal(error) {
    this.lines.push(`  // ${error}`);
    // A slip in the library is a TypeError too.
    const isLocked =
      error instanceof TypeError && !/Cannot read prop|is not a function|is not iterable/.test(error.message);
    if (!isLocked && !(error instanceof this.library.ValidationError)) throw error;
    // A sharer that the step has offered as a part may have been normalised by that.
    const changed = this.roots.find(({ value, text }) => !this.sharers.has(value) && show(value) !== text);
    this.laws.check(3, !changed, () => `a refused step has changed ${changed.name} to ${show(changed.value)}`);
  }

  addRoot(type, value) {
    const name = `r${this.rootCount++}`;
    this.lines.push(`  // ${name} = ${show(value)}`);
    this.roots.push({ name, type, value });
    if (this.roots.length > MOST_ROOTS) this.roots.shift();
  }

  noteSharers({ places }) {
    const { firstParents, sharers } = this;
    for (const { value, parent } of places) {
      if (!hasParts(value) || !classNameOf(value)) continue;
      if (!firstParents.get(value)) firstParents.set(value, parent?.value);
      if (!parent || (firstParents.get(value) === parent.value && !sharers.has(value))) continue;
      sharers.add(firstParents.get(value));
      for (let above = parent; above; above = above.parent) sharers.add(above.value);
    }
  }

  readRoots() {
    for (const root of this.roots) root.places = placesIn(root.type, root.value);
    for (const root of this.roots) this.noteSharers(root);
  }

  /** Writing a sharer can change it, and so other roots, which then have their turn. */
  checkChangedRoots() {
    for (let isSettled = false; !isSettled; ) {
      this.readRoots();
      isSettled = true;
      for (const root of this.roots) {
        const text = show(root.value);
        if (text === root.text) continue;
        root.text = text;
        this.laws.checkStored(root, (value) => this.sharers.has(value));
        const isAccepted = this.laws.checkUses(root, this.steps.oneIn(2));
        if (!isAccepted) this.tally.invalidSharers++;
        if (this.sharers.has(root.value) && show(root.value) !== text) isSettled = false;
      }
    }
  }

  report() {
    return [...this.types.map(showType), "", ...this.lines].join("\n");
  }
}

/** The scenarios for `search` that check the laws with these numbers on `library`, the exports of a build. */
export function lawScenarios(library, numbers = LAWS) {
  const setting = { library, leaves: defineLeaves(library), laws: new Laws(numbers, library) };
  return { start: (seed, tally) => new Scenario(setting, seed, tally) };
}
