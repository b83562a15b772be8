// Random types from the tables in leaves.js, shapes.js and traits.js, so that each search here tries what is added to
// those. A type is a description with a `name`, the real `rule`, the descriptions of its `parts`, and a function that
// makes `input` for it. A container's has a `base`, and a shape's a `shape`.
import { Random } from "../random.js";
import { BASES, describeContainer } from "./containers.js";
import { describeShape, describeUnion, holds, SHAPES, suitsFromObject } from "./shapes.js";
import { TRAITS } from "./traits.js";

export const FIELDS = ["partA", "partB", "partC"];
const BASE_CHOICES = ["record", "record", "record", "list", "list", ...Object.keys(BASES)];
const STORAGES = ["model", "model", "model", "model", "changeable", "changeable", "deep", "frozen"];

/** Makes input for types. A search overrides `of` to change the input for each part. */
export class Inputs extends Random {
  of(type) {
    return type.input(this);
  }
}

/** As a set's members or a map's keys, values that differ only in what their JSON leaves out would read back as one. */
const isAmbiguous = (type) => holds(type, (part) => part.isAmbiguousInJson);

const constant = (name, rule, value) => ({ name, rule, parts: [], input: () => value });

export class TypeMaker extends Inputs {
  /** The containers that it has made, the innermost first. */
  containers = [];
  /** The objects and primitives that it has given as fallbacks. */
  fallbacks = [];
  shapes = ["plain", "plain", ...Object.keys(SHAPES)];
  traits = Object.keys(TRAITS);

  /** `onRule` is called with a container and an option's name, whenever that rule of it runs. */
  constructor(library, seed, onRule = () => {}) {
    super();
    this.seed(seed);
    this.setting = { library, onRule, makeFallback: (type) => this.makeFallback(type) };
  }

  makeFallback(type) {
    const fallback = this.of(type);
    // A fallback that its rule refuses is a bad definition.
    if (!this.setting.library.optional(type.rule).safeParse(fallback).success) return undefined;
    this.fallbacks.push(fallback);
    return fallback;
  }

  /** The type in up to two shapes. */
  wrap(type, isField) {
    let wrapped = type;
    for (let count = this.pick([0, 0, 0, 1, 1, 2]); count > 0; count--) {
      const shape = this.pick(this.shapes);
      if (shape === "fromObject" && !suitsFromObject(wrapped)) continue;
      const next = describeShape(shape, wrapped, this.setting);
      // docs/schemas.md: where an array's items may be `undefined` or `null`, both read back as `null`.
      if (isField || !next.takesUndefined || !next.takesNull) wrapped = next;
    }
    return wrapped;
  }

  /**
   * A container of the `parts`, in shapes. A record has `moreSlots` too. A collection has the first part for its items,
   * and a map may have the third for its keys.
   */
  container(base, parts, moreSlots) {
    const name = `T${this.containers.length}`;
    const plan = { name, base, storage: this.pick(STORAGES) };
    // docs/containers.md: the stored value may not be fully normalised if a rule changes its own output.
    const mayRewrite = !parts.some((part) => holds(part, (type) => type.refusesOwnOutput));
    const traits = this.traits.filter((trait) => mayRewrite || !TRAITS[trait].rewrites);
    plan.traits = this.oneIn(4) ? [] : this.several(() => this.pick(traits), 4);
    const slots = (keys) => parts.map((part, at) => [keys[at], this.wrap(part, base === "record")]);
    if (base === "record") plan.slots = { ...Object.fromEntries(slots(FIELDS)), ...moreSlots };
    else if (base === "tuple") plan.slots = Object.fromEntries(slots([0, 1, 2]));
    else plan.item = this.wrap(parts[0], false);
    if (base === "map" && parts[2] && !isAmbiguous(parts[2]) && this.oneIn(2)) plan.key = this.wrap(parts[2], false);
    const type = describeContainer(plan, this.setting);
    this.containers.push(type);
    return type;
  }

  /**
   * A union of two containers. Their JSON always differs, as `parse` takes the first member that accepts it: by a tag,
   * by a last field that only one has, or as an object differs from an array.
   */
  union(makeParts) {
    const member = (base, moreSlots) => this.container(base, makeParts(), moreSlots);
    const makeMember = this.pick([
      (letter) => member("record", { kind: constant(`"${letter}"`, letter, letter) }),
      (letter) => member("record", { [`is${letter}`]: constant("Boolean", Boolean, true) }),
      (letter) => member(this.pick(letter === "X" ? ["record", "dictionary"] : ["list", "tuple"])),
    ]);
    return describeUnion(["X", "Y"].map(makeMember), this.setting);
  }

  /** A container, or now and then a union. */
  compound(makeParts) {
    if (this.oneIn(6)) return this.union(makeParts);
    const [base, parts] = [this.pick(BASE_CHOICES), makeParts()];
    return this.container(base === "set" && isAmbiguous(parts[0]) ? "list" : base, parts);
  }

  /** Makes containers in three levels, from a few of the `leaves`. */
  fill(leaves) {
    const chosen = Array.from({ length: 4 }, () => this.pick(leaves));
    let below = [];
    for (let level = 0; level < 3; level++) {
      const part = (odds) => this.pick(below.length && !this.oneIn(odds) ? below : chosen);
      const make = () => this.compound(() => [part(6), part(2), this.pick(chosen)]);
      below = [make(), make()];
    }
    return this.containers;
  }
}
