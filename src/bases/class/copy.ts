// Copies a value of any class, so that the caller's object, and any that a library shares, is never touched.
import type { Bag, Class, Type } from "../../core/contract.js";
import { findType, GUARD, SHOWN } from "../../core/identity.js";
import { runInner } from "../../core/inner-calls.js";
import { chainOf, isObject, isPlainObject, propertiesOf } from "../../core/properties.js";
import { badDefinition } from "../../core/refusal.js";
import { hidesState, sourceOf } from "../../data/class-source.js";
import { copyLevel, MAX_DEPTH, TOO_DEEP } from "../../data/kinds.js";
import { itemsOf } from "../../parts/collect.js";

export function needsCopy(name: string, base: string): TypeError {
  return badDefinition(
    name,
    `${base} keeps state outside its own properties; pass copy: (value) => a new ${base} like it`,
  );
}

/** The own properties that hold state. */
export function keysOf(value: object): PropertyKey[] {
  return Reflect.ownKeys(value).filter((key) => key !== GUARD && key !== SHOWN);
}

/** Copies own properties, with their attributes, passing each value through `copy`. */
export function copyOwn(target: Bag, source: object, copy: (item: unknown, key: PropertyKey) => unknown): Bag {
  for (const key of keysOf(source)) {
    const descriptor = Object.getOwnPropertyDescriptor(source, key) ?? {};
    if ("value" in descriptor) Object.assign(descriptor, { value: copy(descriptor.value, key), writable: true });
    Object.defineProperty(target, key, { ...descriptor, configurable: true });
  }
  return target;
}

/** Whether an object within a value has an identity that matters, or a state that cannot be copied. */
function isShared(item: Bag): boolean {
  const prototype: Bag = Object.getPrototypeOf(item);
  // A static property makes it a constant, such as `Status.ACTIVE`, which is compared with `===`.
  const constants = Object.values(Object.getOwnPropertyDescriptors(prototype.constructor));
  return Object.isFrozen(item) || hidesState(prototype) || constants.some(({ value }) => value === item);
}

/** Returns a function that copies deeply and keeps cycles. `copies` says what stands for the outermost value. */
export function deepCopier(copies: Map<unknown, unknown>): (item: unknown) => unknown {
  let depth = 0;
  const copy = (item: unknown): unknown => {
    // A newtype guards itself.
    if (!isObject(item) || copies.has(item) || findType(item)) return copies.get(item) ?? item;
    if (++depth > MAX_DEPTH) throw new RangeError(TOO_DEEP);
    // Keys and set members are found by identity, so they stay.
    let made = copyLevel(item, copy, copies, (key) => key);
    const prototype: object | null = Object.getPrototypeOf(item);
    if (made !== item) {
      // A subclass of Array or Map would lose its methods.
      if (prototype !== Object.getPrototypeOf(made) && !isPlainObject(item)) made = item;
    } else if (!isShared(item)) {
      const blank: Bag = Object.create(prototype);
      copies.set(item, blank);
      made = copyOwn(blank, item, copy);
    }
    copies.set(item, made);
    depth--;
    return made;
  };
  return copy;
}

/** What a value shows through its getters and conversions, by name. One that throws shows nothing. */
export function observe(value: Bag, prototype: object): Map<PropertyKey, unknown> {
  const shown = new Map<PropertyKey, unknown>();
  for (const [key, { get, value: method }] of propertiesOf(prototype)) {
    const isConversion = key === "toJSON" || key === "toString" || key === Symbol.iterator;
    try {
      const result: unknown = (isConversion ? method : get)?.call(value);
      if (result !== undefined) shown.set(key, key === Symbol.iterator ? itemsOf(value, "") : result);
    } catch {
      // Left out.
    }
  }
  return shown;
}

/**
 * Whether a sample has state that a copy of its own properties would lose. The class's source tells much; the rest
 * shows in closures that its constructor made, and in getters that work on the sample but not on such a copy.
 */
export function sampleHidesState(sample: Bag, native: Class): boolean {
  const { prototype } = native;
  const source = [native, ...chainOf(prototype).map((owner) => owner.constructor)].map(sourceOf).join();
  const isClosure = ([key, { value, get }]: [string, PropertyDescriptor]): boolean => {
    const fn: unknown = get ?? value;
    return (
      key !== "constructor" &&
      typeof fn === "function" &&
      (fn.name.startsWith("bound ") || source.includes(sourceOf(fn)))
    );
  };
  if (hidesState(prototype) || !Reflect.ownKeys(sample).length) return true;
  if (Object.entries(Object.getOwnPropertyDescriptors(sample)).some(isClosure)) return true;
  const blank: Bag = Object.create(prototype);
  const shown = observe(copyOwn(blank, sample, deepCopier(new Map([[sample, blank]]))), prototype);
  // The sample is asked only where the copy failed, because a getter may write a cache into it.
  const lost = [...propertiesOf(prototype)].filter(([key]) => !shown.has(key));
  return observe(sample, Object.defineProperties({}, Object.fromEntries(lost))).size > 0;
}

/** A plain base value like `source`, made by the user's `copy`; undefined if that gave back what it was given. */
export function copyByOption(source: object, { options, base, name }: Type<Bag>): Bag | undefined {
  const made = runInner(options.copy ?? Object, undefined, [source]);
  if (made === source) return undefined;
  if (!isObject(made) || !(made instanceof base.native) || !Object.isExtensible(made)) {
    throw badDefinition(name, `copy must return a new ${base.native.name} that is not frozen or sealed`);
  }
  return findType(made) ? Object.setPrototypeOf(made, base.native.prototype) : made;
}
