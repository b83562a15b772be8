// Any class as a base. An instance is a copy of the value, with the newtype's prototype.

import { attach } from "../../change/change.js";
import type { Bag, Base, Class, Extra, Type } from "../../core/contract.js";
import { findType, guardOf, isMutable, SHOWN, typeOf } from "../../core/identity.js";
import { isInner, whileBusy } from "../../core/inner-calls.js";
import { asBag, assignOwn, chainOf, isObject, methodsOf, propertiesOf } from "../../core/properties.js";
import { caught, type Refusal, refuse } from "../../core/refusal.js";
import { hidesState } from "../../data/class-source.js";
import { equal } from "../../data/equal.js";
import { copyByOption, copyOwn, deepCopier, needsCopy, observe, sampleHidesState } from "./copy.js";
import { assertSound, type ClassGuard, FieldsGuard, isGuarded, overwrite, watchFields } from "./guard.js";
import { isConversion, SIMPLE, wrapClass, wrapOwn } from "./methods.js";

export function classBase(native: Class): Base<Bag> {
  const { prototype } = native;
  /** Learned from the first value. */
  let hidden: boolean | undefined;

  /** A copy would lose a subclass's overrides, and with them the meaning of its state. */
  const overrides = (owner: object): boolean =>
    owner instanceof native && Reflect.ownKeys(owner).some((key) => key !== "constructor" && key in prototype);

  const is = (input: unknown): input is Bag => {
    if (!isObject(input)) return false;
    const own: object | null = Object.getPrototypeOf(input);
    return own === prototype || (input instanceof native && (!!findType(input) || !chainOf(own).some(overrides)));
  };

  /** A plain base value like `source`, which shares nothing with it that could change. */
  const copy = (source: Bag, type: Type<Bag>, deep = isMutable(type), into = prototype): Bag => {
    const guard = guardOf<ClassGuard | undefined>(source);
    if (guard) assertSound(guard);
    if (type.options.copy) {
      // Busy, so that the methods which `copy` calls on the instance do not start a check, which would copy again.
      const made = guard ? whileBusy(guard, () => copyByOption(source, type)) : copyByOption(source, type);
      if (made) return Object.setPrototypeOf(made, into);
    }
    const blank: Bag = Object.create(into);
    return fill(blank, blank, source, type, deep);
  };

  /** Copies own properties into `blank`. Where the value refers to itself, the copy refers to `self`. */
  const fill = (blank: Bag, self: object, source: Bag, type: Type<Bag>, deep: boolean): Bag => {
    if (hidden) throw needsCopy(type.name, native.name);
    const guard = guardOf<ClassGuard | undefined>(source);
    const state = guard?.storage ?? source;
    if (!deep && type.memo === SIMPLE) return assignOwn(blank, state);
    const copyItem = deepCopier(new Map([[guard?.self ?? source, self]]));
    return copyOwn(blank, state, (item, key) => (deep && !type.members.has(key) ? copyItem(item) : item));
  };

  /** What tells one value with hidden state from another. With nothing to go by, it is like no other. */
  const fingerprint = (value: Bag): unknown => {
    const shown = observe(value, prototype);
    return shown.size ? shown : Symbol();
  };

  /** Runs once for each type, when its first value is at hand. */
  const prepare = (sample: Bag, type: Type<Bag>): void => {
    const own = Object.getOwnPropertyDescriptors(sample);
    const inherited = propertiesOf(type.class.prototype);
    const isSimple = (key: PropertyKey): boolean =>
      typeof key === "string" &&
      !!Reflect.get(own, key).enumerable &&
      "value" in Reflect.get(own, key) &&
      inherited.get(key)?.writable !== false &&
      !inherited.get(key)?.get;
    type.memo = !isMutable(type) && !type.options.copy && Reflect.ownKeys(own).every(isSimple) && SIMPLE;
    if (Object.hasOwn(own, "constructor")) return;
    // Base code says `new this.constructor(…)` with the base's own arguments, so it must find the base there.
    Object.defineProperty(type.class.prototype, "constructor", {
      get(this: object) {
        return isInner(this) ? native : type.class;
      },
    });
  };

  const make = (value: Bag, type: Type<Bag>, extra: Extra): object =>
    type.memo === SIMPLE && !extra.length && !type.members.size
      ? assignOwn(Object.create(type.class.prototype), value)
      : makeInFull(value, type, extra);

  const makeInFull = (value: Bag, type: Type<Bag>, extra: Extra): object => {
    if (type.memo === undefined) prepare(value, type);
    // What the base value holds is no member, even if the user's class assigns it too.
    if (type.members.size) for (const key of Object.keys(value)) type.members.delete(key);
    if (isGuarded(type) && !type.options.copy) {
      const { storage, self } = new FieldsGuard(Object.create(type.class.prototype), type, extra);
      fill(storage, self, value, type, true);
      return self;
    }
    const self = copy(value, type, undefined, type.class.prototype);
    if (hidden) Object.defineProperty(self, SHOWN, { enumerable: true, get: () => fingerprint(self) });
    if (isMutable(type) || extra.length) attach(self, type, extra, { hidden });
    if (isGuarded(type)) watchFields(guardOf<ClassGuard>(self));
    return self;
  };

  const accept = (input: unknown, type: Type<Bag>): Bag | Refusal => {
    if (!is(input)) {
      return refuse(
        input instanceof native
          ? `is of a subclass that overrides ${native.name}'s methods; make that subclass the base`
          : `must be an instance of ${native.name}`,
      );
    }
    try {
      if (!findType(input)) hidden ??= sampleHidesState(input, native);
      return copy(input, type);
    } catch (error) {
      return caught(error);
    }
  };

  return {
    native,
    options: ["copy", "mutators"],
    keeps: methodsOf(prototype).flatMap(([key]) => (isConversion(key) ? [] : [key])),
    methods: wrapClass(prototype),
    statics: "factories",
    require(options, name) {
      if (!options.copy && hidesState(prototype)) throw needsCopy(name, native.name);
    },
    is,
    // A method's immutable result needs no copy before `make`'s.
    accept: (input, type, _extra, previous) =>
      previous && type.memo === SIMPLE && !type.rewrites && is(input) ? input : accept(input, type),
    encode: (value) => (typeof value.toJSON === "function" ? value.toJSON() : { ...value }),
    jsonSchema: () => (prototype.toJSON ? {} : { type: "object" }),
    make,
    plain(self) {
      const type = typeOf<Bag>(self);
      const value = copy(asBag(self), type, true);
      for (const key of type.members) Reflect.deleteProperty(value, key);
      return value;
    },
    equal(a, b) {
      if (typeof a.equals === "function") return !!a.equals(b);
      return equal({ ...a }, { ...b }) && (!hidden || equal(fingerprint(a), fingerprint(b)));
    },
    write: overwrite,
    wrapOwn,
  };
}
