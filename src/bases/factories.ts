// Makes a base's static factories, such as `from` and `of`, return the newtype.

import { build } from "../core/build.js";
import { sourceOf } from "../core/constructor-hints.js";
import type { Class, Type } from "../core/contract.js";
import { mapResult } from "../core/derive.js";
import { NO_EXTRA, plainOf } from "../core/identity.js";
import { runInner } from "../core/inner-calls.js";
import { chainOf, isObject, methodsOf } from "../core/properties.js";
import { orThrow } from "../core/refusal.js";
import { typeOfClass } from "../core/registry.js";
import { TYPE_BY_NAME } from "../core/shared-state.js";
import { isMap, isSet, isTypedArray } from "../data/kinds.js";
import { MAX_GENERATED_ITEMS, refuseIfSparse, tooManyItems } from "../parts/measure.js";

const OF_EVERY_CLASS: PropertyKey[] = ["length", "name", "prototype", "arguments", "caller", TYPE_BY_NAME];

function makeStandIn({ base: { native }, class: own }: Type, statics: PropertyKey[]): Class {
  const source = chainOf(native).map(sourceOf).join();
  const overridden = statics
    .filter((key) => !OF_EVERY_CLASS.includes(key))
    .filter(
      (key) => key in native || ["this.", "constructor."].some((reader) => source.includes(reader + String(key))),
    );
  if (!overridden.length) return native;
  return new Proxy(native, {
    get(target, key) {
      if (!overridden.includes(key)) return Reflect.get(target, key);
      const value: unknown = Reflect.get(own, key);
      return typeof value === "function" && !value.prototype ? value.bind(own) : value;
    },
  });
}

const standIns = new WeakMap<Type, { standIn: Class; count: number }>();

/**
 * What base code finds as `this` in a static, and as `this.constructor`: the base, whose constructor takes the base's
 * own arguments, with the statics that the user's class overrides.
 */
export function classForBaseCode(type: Type): Class {
  const statics = type.userClasses.flatMap(Reflect.ownKeys);
  let known = standIns.get(type);
  // A class that uses itself in a static field has more statics to come.
  if (known?.count !== statics.length) {
    known = { standIn: makeStandIn(type, statics), count: statics.length };
    standIns.set(type, known);
  }
  return known.standIn;
}

/** `limit` may stand in for the arguments of a call, or throw. */
export function convertFactories(root: Class, limit?: (type: Type, name: string, args: unknown[]) => unknown[]): void {
  for (const [key, factory] of methodsOf(Object.getPrototypeOf(root))) {
    const name = String(key);
    // Symbol.hasInstance and nested classes are no factories.
    if (key !== name || (factory.prototype && /^[A-Z]/.test(name))) continue;
    Object.defineProperty(root, key, {
      configurable: true,
      // A getter, so that the factory knows its class even when it is called detached.
      get(this: Class) {
        const type = typeOfClass(this);
        return (...given: unknown[]) => {
          const args = limit ? limit(type, name, given) : given;
          return mapResult(type, runInner(factory, classForBaseCode(type), args), (value) =>
            orThrow(build(type, plainOf(value), NO_EXTRA), type, name),
          );
        };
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
  convertFactories(root, (type, name, args) => (args.length ? limitFrom(type, name, args) : args));
}
