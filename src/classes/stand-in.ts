// What a base's code finds as `this` in a static, and as `this.constructor` in a method. It cannot be the user's class,
// because `new this(…)` passes the base's own arguments. So it is the base, or a Proxy of the base that shows the user's
// class's statics and name. A Proxy fails `=== Base` and has no private statics, so only code that needs one gets one.

import { codeIn } from "../data/class-source.js";
import { sourceOf } from "../kernel/constructor-hints.js";
import type { Class, Type } from "../kernel/contract.js";
import { chainOf, type Method } from "../kernel/properties.js";
import { TYPE_BY_NAME } from "../kernel/shared-state.js";

const OF_EVERY_CLASS: PropertyKey[] = ["length", "name", "prototype", "arguments", "caller", TYPE_BY_NAME];

interface StandIns {
  /** How many statics the user's classes had when these were made. */
  readonly count: number;
  /** Has the base's name. */
  readonly unnamed: Class;
  /** Has the name of the user's class. */
  readonly named: Class;
  /** One of those two. */
  readonly forStatics: Class;
}

/** The base, with the statics under `keys` taken from the user's class. */
function showing(keys: PropertyKey[], { base: { native }, class: own }: Type): Class {
  if (!keys.length) return native;
  return new Proxy(native, {
    get(target, key, standIn) {
      // A static getter may read the name too.
      if (!keys.includes(key)) return Reflect.get(target, key, keys.includes("name") ? standIn : target);
      const value: unknown = Reflect.get(own, key);
      return typeof value === "function" && !value.prototype ? value.bind(own) : value;
    },
  });
}

/** The code of a class's static methods and getters, with those that it inherits. */
function staticCodeOf(native: Class): string {
  return chainOf(native)
    .filter((owner) => typeof owner === "function")
    .flatMap((owner) => Object.values(Object.getOwnPropertyDescriptors(owner)))
    .flatMap(({ get, value = get }) => (typeof value === "function" ? codeIn(sourceOf(value)) : []))
    .join();
}

function makeStandIns(type: Type, statics: PropertyKey[]): StandIns {
  const { native } = type.base;
  const source = chainOf(native).map(sourceOf).join();
  const overridden = statics
    .filter((key) => !OF_EVERY_CLASS.includes(key))
    .filter(
      (key) => key in native || ["this.", "constructor."].some((reader) => source.includes(reader + String(key))),
    );
  const unnamed = showing(overridden, type);
  const named = showing([...overridden, "name"], type);
  const staticCode = staticCodeOf(native);
  const staticsReadName = staticCode.includes("this.name") && !staticCode.includes("this.#");
  return { count: statics.length, unnamed, named, forStatics: staticsReadName ? named : unnamed };
}

const known = new WeakMap<Type, StandIns>();

function standInsOf(type: Type): StandIns {
  const statics = type.userClasses.flatMap(Reflect.ownKeys);
  let standIns = known.get(type);
  // A class that uses itself in a static field has more statics to come.
  if (standIns?.count !== statics.length) {
    standIns = makeStandIns(type, statics);
    known.set(type, standIns);
  }
  return standIns;
}

/** What a static of the base finds as `this`. */
export function classForStatics(type: Type): Class {
  return standInsOf(type).forStatics;
}

/** The instances on which a method that reads `this.constructor.name` is running. */
const readingName = new Set<unknown>();

/** What a method of the base finds as `this.constructor`. */
export function classForMethods(type: Type, self: object): Class {
  const { named, unnamed } = standInsOf(type);
  return readingName.has(self) ? named : unnamed;
}

/** Lets a method or getter of the base find the name of the user's class as `this.constructor.name`, if it reads that. */
export function withClassName(method: Method): Method {
  if (!sourceOf(method).includes("this.constructor.name")) return method;
  return function (...args) {
    if (readingName.has(this)) return method.apply(this, args);
    readingName.add(this);
    try {
      return method.apply(this, args);
    } finally {
      readingName.delete(this);
    }
  };
}
