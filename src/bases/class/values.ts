// Takes in, copies and compares the values of one class.

import type { Class, InputContext, Type } from "../../core/contract.js";
import { findType, guardOf, isMutable } from "../../core/identity.js";
import { type Bag, chainOf, isObject } from "../../core/properties.js";
import { caught, orThrow, type Refusal, refuse } from "../../core/refusal.js";
import { type Copying, refill } from "../../data/copy.js";
import { equal, fieldsIn } from "../../data/equal.js";
import { isReadable } from "../../data/hidden-state.js";
import { stateKeysOf } from "../../data/kinds.js";
import { fitToOwners } from "../../parts/fit-to-owners.js";
import { assignOwn, copyByOption, innerCopier } from "./copy.js";
import { fingerprint, holdsClosure, needsCopy, sampleHidesState } from "./hidden.js";
import { asInnerStep, assertUsable, type ClassGuard, membersOf, stateOf } from "./state.js";
import { isFlat } from "./value-form.js";
import { sources } from "./write-back.js";

/** Notes where each object of a copy came from, so that the copy can be written back in place. */
export const TRACED: Partial<Copying> = { done: (made, source) => void sources.set(made, source) };

export class ClassValues {
  /** Learnt from the first value that has any properties. */
  #hidden: boolean | undefined;

  /** Set once a type has said so by its `copy`, where there is no source text to go by. */
  #isSaidToHide = false;

  constructor(readonly native: Class) {}

  /** Whether values keep state outside their own properties. One that has none may keep all of it there. */
  isHidden({ options }: Type<Bag>): boolean {
    // Without source text, `copy` is the only sign of it.
    return (this.#hidden ?? true) || (!!options.copy && !isReadable(this.native.prototype));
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

  /** A plain base value like `source`. With `how`, it shares nothing with it that could change. */
  copy(source: Bag, type: Type<Bag>, how: Partial<Copying> | undefined, into = this.native.prototype): Bag {
    const guard = guardOf<ClassGuard>(source);
    if (guard) assertUsable(guard);
    if (type.options.copy) {
      // As an inner step, so that the methods which `copy` calls on the instance do not start a check, and copy again.
      const made = guard ? asInnerStep(guard, () => copyByOption(source, type)) : copyByOption(source, type);
      if (made && how?.newtype) refill(made, made, "instance", (item) => this.#shallowly(item, how));
      if (made) return Object.setPrototypeOf(made, into);
    }
    const blank: Bag = Object.create(into);
    return this.fill(blank, blank, source, type, how);
  }

  #shallowly(item: unknown, how: Partial<Copying> | undefined): unknown {
    return isObject(item) && findType(item) && how?.newtype ? how.newtype(item, (part) => part) : item;
  }

  /** Copies own properties into `blank`. Where the value refers to itself, the copy refers to `self`. */
  fill(blank: Bag, self: object, source: Bag, type: Type<Bag>, how: Partial<Copying> | undefined): Bag {
    if (this.isHidden(type)) throw needsCopy(type.name, this.native.name);
    if (!how && isFlat(type)) return assignOwn(blank, source);
    const guard = guardOf<ClassGuard>(source);
    const members = membersOf(type);
    const copy = how && how.maxDepth !== 0 ? innerCopier(guard?.self ?? source, self, how) : undefined;
    // Through another library's Proxy, if one stands in front: it wants to see the reads.
    const isView = guard && guard.self !== source;
    refill(blank, guard ? stateOf(guard) : source, "instance", (stored, key = "") => {
      if (members.has(key)) return stored;
      const item = isView && stored !== guard.self ? source[key] : stored;
      return copy ? copy(item) : this.#shallowly(item, how);
    });
    return blank;
  }

  /** How a value that is taken in is copied. An immutable one shares what it holds, unless it comes under `deep`. */
  #copying(input: Bag, type: Type<Bag>, context: InputContext | undefined): Partial<Copying> | undefined {
    const isTraced = (type.rewrites && !!guardOf(input)) || sources.has(input);
    const newtype =
      context && (context.unifiesBoxes || context.deep)
        ? (instance: object) => orThrow(fitToOwners(instance, context), type, "parse")
        : undefined;
    if (isMutable(type) || context?.deep) return { ...(isTraced && TRACED), ...(newtype && { newtype }) };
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
      );
    }
    try {
      if (!findType(input) && !sources.has(input)) this.#examine(input, type);
      const how = this.#copying(input, type, context);
      const value = this.copy(input, type, how);
      if (how?.done) sources.set(value, input);
      return value;
    } catch (error) {
      return caught(error);
    }
  }

  #examine(input: Bag, type: Type<Bag>): void {
    if (type.options.copy && !this.#hidden) this.#isSaidToHide ||= !isReadable(this.native.prototype);
    if (this.#hidden === undefined) {
      if (stateKeysOf(input).length) this.#hidden = sampleHidesState(input, this.native);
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
    const isHidden = (this.#hidden ?? true) || this.#isSaidToHide;
    const { prototype } = this.native;
    return (
      equal(fieldsIn(a), fieldsIn(b)) && (!isHidden || equal(fingerprint(a, prototype), fingerprint(b, prototype)))
    );
  }
}

function isFunction(value: unknown): boolean {
  return typeof value === "function";
}
