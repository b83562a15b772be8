// Makes a base's static factories, such as `from` and `of`, return the newtype.

import { isMap, isSet, isTypedArray } from "../data/kinds.js";
import { build } from "../kernel/build.js";
import type { Class, Type } from "../kernel/contract.js";
import { mapResult } from "../kernel/derive.js";
import { NO_EXTRA, plainOf } from "../kernel/identity.js";
import { runInner } from "../kernel/inner-calls.js";
import { define, isObject, methodsOf } from "../kernel/properties.js";
import { orThrow } from "../kernel/refusal.js";
import { typeOfClass } from "../kernel/registry.js";
import { MAX_GENERATED_ITEMS, refuseIfSparse, tooManyItems } from "../parts/measure.js";

/** Gives what a factory finds as `this`, and its arguments. It may throw. */
type PrepareCall = (type: Type, name: string, args: unknown[]) => [receiver: Class, args: unknown[]];

/** Makes native methods return plain values, so that they never call a user's constructor with their own arguments. */
export function keepSpeciesNative(root: Class): void {
  const native: object = Object.getPrototypeOf(root);
  if (Symbol.species in native) define(root, Symbol.species, native);
}

export function convertFactories(root: Class, prepareCall: PrepareCall): void {
  keepSpeciesNative(root);
  for (const [key, factory] of methodsOf(Object.getPrototypeOf(root))) {
    const name = String(key);
    // Symbol.hasInstance and nested classes are no factories.
    if (key !== name || (factory.prototype && /^[A-Z]/.test(name))) continue;
    Object.defineProperty(root, key, {
      configurable: true,
      // A getter, so that the factory knows its class even when it is called detached.
      get(this: Class) {
        const type = typeOfClass(this);
        return (...args: unknown[]) =>
          mapResult(type, runInner(factory, ...prepareCall(type, name, args)), (value) =>
            orThrow(build(type, plainOf(value), NO_EXTRA), type, name),
          );
      },
      // Where static fields are compiled to assignments, this is how a subclass overrides the factory.
      set(this: Class, value: unknown) {
        Object.defineProperty(this, key, { value, writable: true, configurable: true });
      },
    });
  }
}

/** The native `from` would follow an endless iterator, or fill in any number of holes. */
function limitFrom(type: Type, name: string, [source, ...rest]: unknown[]): unknown[] {
  if (name !== "from" || !isObject(source)) return [source, ...rest];
  const [map] = rest;
  const { [Symbol.iterator]: iterate } = source;
  if (typeof iterate !== "function" || Array.isArray(source)) {
    // A function may fill the holes.
    if (!map) orThrow(refuseIfSparse(Object(source)), type, name);
    return [source, ...rest];
  }
  function* limited(): Generator<unknown> {
    let count = 0;
    for (const item of Object(source)) yield ++count > MAX_GENERATED_ITEMS ? orThrow(tooManyItems(), type, name) : item;
  }
  return [isSet(source) || isMap(source) || isTypedArray(source) ? source : limited(), ...rest];
}

/** For Array and the typed arrays. */
export function convertListFactories(root: Class): void {
  convertFactories(root, (type, name, args) => [type.base.native, args.length ? limitFrom(type, name, args) : args]);
}
