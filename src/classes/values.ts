// Accepts, copies and compares the plain values of one class base, and learns whether they have hidden state: state
// outside their own properties, such as `#private` fields.

import { refuseIfInvalidated } from "../changeable/shared-parts.js";
import { type Copying, refill } from "../data/copy.js";
import { equal, fieldsIn } from "../data/equal.js";
import { isReadable } from "../data/hidden-state.js";
import { stateKeysOf } from "../data/kinds.js";
import type { Class, InputContext, Type } from "../kernel/contract.js";
import { findType, guardOf, isMutable } from "../kernel/identity.js";
import { type Bag, chainOf, isObject } from "../kernel/properties.js";
import { caught, orThrow, type Refusal, refuse } from "../kernel/refusal.js";
import { admit } from "../parts/admit.js";
import { mayHoldParts } from "../parts/parts-of.js";
import { assignOwn, copyByOption, innerCopier } from "./copy.js";
import { fingerprint, holdsClosure, needsCopy, sampleHidesState } from "./hidden.js";
import { asInnerStep, assertUsable, type ClassGuard, membersOf, stateOf } from "./state.js";
import { isFlat } from "./value-form.js";
import { copiedFrom } from "./write-back.js";

/** Notes where each object of a copy came from, so that the copy can be written back in place. */
export const NOTING_ORIGINALS: Partial<Copying> = { done: (made, source) => void copiedFrom.set(made, source) };

export class ClassValues {
  /** Whether the first value with any properties had hidden state; undefined until such a value is seen. */
  #sampleHidesState: boolean | undefined;

  /** Set once a type has the `copy` option while the class's source cannot be read, which suggests hidden state. */
  #copyImpliesHiddenState = false;

  constructor(readonly native: Class) {}

  /** Whether values have hidden state. Assumed until a value with own properties has been seen. */
  hasHiddenState({ options }: Type<Bag>): boolean {
    // Without source text, `copy` is the only sign of it.
    return (this.#sampleHidesState ?? true) || (!!options.copy && !isReadable(this.native.prototype));
  }

  is(input: unknown): input is Bag {
    const { native } = this;
    if (!isObject(input)) return false;
    const own: object | null = Object.getPrototypeOf(input);
    if (own === native.prototype) return true;
    // A copy would lose a subclass's overrides, and with them the meaning of its state.
    const overrides = (owner: object): boolean =>
      owner instanceof native && Reflect.ownKeys(owner).some((key) => key !== "constructor" && key in native.prototype);
    return input instanceof native && (!!findType(input) || !chainOf(own).some(overrides));
  }

  /**
   * A copy of `source` with the prototype `into`. With `how`, what `source` holds is copied as `how` says; without, it
   * is shared. The type's `copy` option, if there is one, does the copying instead.
   */
  copy(source: Bag, type: Type<Bag>, how: Partial<Copying> | undefined, into = this.native.prototype): Bag {
    const guard = guardOf<ClassGuard>(source);
    if (guard) assertUsable(guard);
    if (type.options.copy) {
      // As an inner step, so that the methods which `copy` calls on the instance do not start a check, and copy again.
      const made = guard ? asInnerStep(guard, () => copyByOption(source, type)) : copyByOption(source, type);
      if (made && how?.newtype) refill(made, made, "instance", (item) => this.#replaceIfNewtype(item, how));
      if (made) return Object.setPrototypeOf(made, into);
    }
    const blank: Bag = Object.create(into);
    return this.fill(blank, blank, source, type, how);
  }

  #replaceIfNewtype(item: unknown, how: Partial<Copying> | undefined): unknown {
    return isObject(item) && findType(item) && how?.newtype ? how.newtype(item, (part) => part) : item;
  }

  /** Copies own properties into `blank`. Where the value refers to itself, the copy refers to `self`. */
  fill(blank: Bag, self: object, source: Bag, type: Type<Bag>, how: Partial<Copying> | undefined): Bag {
    if (this.hasHiddenState(type)) throw needsCopy(type.name, this.native.name);
    if (!how && isFlat(type)) return assignOwn(blank, source);
    const guard = guardOf<ClassGuard>(source);
    const members = membersOf(type);
    const copy = how && how.maxDepth !== 0 ? innerCopier(guard?.self ?? source, self, how) : undefined;
    // If `source` is a view, such as Vue's Proxy, read through it, so that its library can track the reads.
    const isView = guard && guard.self !== source;
    refill(blank, guard ? stateOf(guard) : source, "instance", (stored, key = "") => {
      if (members.has(key)) return stored;
      const item = isView && stored !== guard.self ? source[key] : stored;
      return copy ? copy(item) : this.#replaceIfNewtype(item, how);
    });
    return blank;
  }

  /** How `accept` copies an input. An immutable value shares what it holds, unless a `deep` type is above it. */
  #copying(input: Bag, type: Type<Bag>, context: InputContext | undefined): Partial<Copying> | undefined {
    const notesOriginals = (type.rewrites && !!guardOf(input)) || copiedFrom.has(input);
    const fits = context && (context.unifiesBoxes || context.deep);
    const isFromOutside = isMutable(type) && !type.options.copy && !findType(input) && !copiedFrom.has(input);
    const takeIn = (instance: object): unknown => {
      if (isFromOutside && mayHoldParts(instance)) orThrow(refuseIfInvalidated(instance, context), type, "parse");
      return fits ? orThrow(admit(instance, context), type, "parse") : instance;
    };
    const newtype = fits || isFromOutside ? takeIn : undefined;
    if (isMutable(type) || context?.deep)
      return { ...(notesOriginals && NOTING_ORIGINALS), ...(newtype && { newtype }) };
    return newtype && Object.values(input).some(findType) ? { newtype, maxDepth: 0 } : undefined;
  }

  accept(input: unknown, type: Type<Bag>, context: InputContext | undefined): Bag | Refusal {
    const { native } = this;
    if (!this.is(input)) {
      return refuse(
        "type",
        input instanceof native
          ? `is of a subclass that overrides ${native.name}'s methods; make that subclass the base`
          : `must be an instance of ${native.name}`,
        native.name,
      );
    }
    try {
      if (!findType(input) && !copiedFrom.has(input)) this.#detectHiddenState(input, type);
      const how = this.#copying(input, type, context);
      const value = this.copy(input, type, how);
      if (how?.done) copiedFrom.set(value, input);
      return value;
    } catch (error) {
      return caught(error);
    }
  }

  #detectHiddenState(input: Bag, type: Type<Bag>): void {
    if (type.options.copy && !this.#sampleHidesState)
      this.#copyImpliesHiddenState ||= !isReadable(this.native.prototype);
    if (this.#sampleHidesState === undefined) {
      if (stateKeysOf(input).length) this.#sampleHidesState = sampleHidesState(input, this.native);
    } else if (
      !type.options.copy &&
      isMutable(type) &&
      Object.values(input).some(isFunction) &&
      holdsClosure(input, this.native)
    ) {
      throw needsCopy(type.name, this.native.name);
    }
  }

  equal(a: Bag, b: Bag): boolean {
    if (typeof a.equals === "function") return !!a.equals(b);
    const hasHiddenState = (this.#sampleHidesState ?? true) || this.#copyImpliesHiddenState;
    const { prototype } = this.native;
    return (
      equal(fieldsIn(a), fieldsIn(b)) &&
      (!hasHiddenState || equal(fingerprint(a, prototype), fingerprint(b, prototype)))
    );
  }
}

function isFunction(value: unknown): boolean {
  return typeof value === "function";
}
