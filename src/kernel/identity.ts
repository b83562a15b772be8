// Finds the type and the guard of an instance.

import { isBoxType } from "./base-kinds.js";
import type { Base, Extra, Guard, Type } from "./contract.js";
import { refuseOtherVersionsInstance } from "./other-versions.js";
import { asBag, define, isObject } from "./properties.js";

// Symbol keys rather than a WeakMap or #private fields, because they can be read through another library's Proxy.
// They are registered, so that a second installed copy of this version knows them.
export const TYPE: symbol = Symbol.for("newtyped.3.type");
export const GUARD: symbol = Symbol.for("newtyped.3.guard");
export const INSPECT: symbol = Symbol.for("nodejs.util.inspect.custom");
/** An enumerable key for an instance with private state. Without it, test runners take any two for equal. */
export const SHOWN_STATE: symbol = Symbol.for("newtyped.state");
export const NO_EXTRA: Extra = [];

/**
 * A Number or BigInt box has an enumerable key, without which code that compares by keys takes any two for equal.
 * It is written out where it is set, as V8 stores a named key several times faster than a computed one.
 */
export interface NumericBox {
  "~value": unknown;
}

/** What an instance shows under `GUARD`. */
export interface GuardHandle {
  open(): Guard;
}

/** Keeps a guard from code that walks or compares every own property, such as a deep freeze or a test's matcher. */
class PrivateHandle implements GuardHandle {
  readonly #guard: Guard;

  constructor(guard: Guard) {
    this.#guard = guard;
  }

  open(): Guard {
    return this.#guard;
  }

  /** Vue leaves an object alone if it does not know its tag. */
  get [Symbol.toStringTag](): string {
    return "Guard";
  }
}

/** The type of something known to be an instance. A base names its own kind as `B`. */
export function typeOf<V = unknown, B extends Base<V> = Base<V>>(self: unknown): Type<V, B> {
  // Every prototype in a newtype's chain carries its Type under this key.
  return asBag(self)[TYPE] as Type<V, B>;
}

/**
 * As `typeOf`, but not for containers. V8 folds a named lookup into a constant where it cannot fold one by symbol,
 * which halves the cost of arithmetic. An object's own data could bear the same name; a class's or a box's cannot.
 */
export function typeByName(owner: object): Type {
  // `register` defines it. The name is written out, as V8 would not fold `TYPE_BY_NAME` either.
  return asBag(owner)["~newtyped.3"] as Type;
}

/** The type of a value that may or may not be an instance. */
export function findType(value: unknown): Type | undefined {
  return isObject(value) ? (typeOf(value) ?? refuseOtherVersionsInstance(value)) : undefined;
}

/** Whether a value is a String, Number or BigInt instance. */
export function isBox(value: unknown): boolean {
  return isBoxType(findType(value));
}

/** An instance's guard, if it has one. A base names the type of its own guards as `G`. */
export function guardOf<G extends Guard = Guard>(self: unknown): G | undefined {
  // Only `showGuard` and the Proxies answer to this key.
  return (asBag(self)[GUARD] as GuardHandle | undefined)?.open() as G | undefined;
}

/** A guard for an instance that is its own storage. */
export function attach<V, B extends Base<V>>(self: object, type: Type<V, B>, extra: Extra): Guard<V, B> {
  // The instance is a value of its base.
  return showGuard({ type, extra, storage: self as V, self });
}

/** Lets `guardOf` find the guard of an instance that has no Proxy. */
export function showGuard<G extends Guard>(guard: G): G {
  if (guard.extra.length) guard.type.needsOnlyCheck = false;
  define(guard.self, GUARD, new PrivateHandle(guard));
  return guard;
}

/** The plain value of an instance, one level deep. Anything else is returned as it is. */
export function plainOf(value: unknown): unknown {
  const type = findType(value);
  return type ? type.base.plain(asBag(value)) : value;
}

/** Whether instances can change in place. Every such instance has a guard. */
export function isMutable({ base, options }: Type): boolean {
  return base.kind !== "box" && options.mutators?.length !== 0;
}

/** False for a look-alike, which a cloning library has made from the prototype of a type whose instances have guards. */
export function hasGuard(self: object): boolean {
  return !!guardOf(self);
}

/** Whether one type is the other's ancestor, or they are the same. */
export function related(a: Type, b: Type): boolean {
  return a === b || a.class.prototype instanceof b.class || b.class.prototype instanceof a.class;
}

/** Whether a user's class has replaced `equals`. */
export function overridesEquals(type: Type): boolean {
  return type.class.prototype.equals !== type.root.equals;
}

/** The guard of a method's `this`. Throws for an object that only has the prototype, such as a library's clone. */
export function requireGuard<G extends Guard>(self: unknown, method: string): G {
  const guard = isObject(self) ? guardOf<G>(self) : undefined;
  if (!guard) throw new TypeError(`${method}() was called on something that is no instance of this newtype`);
  return guard;
}
