import type { Bag, Extra, Guard, Type } from "./contract.js";
import { isObject } from "./properties.js";

// Symbol keys rather than a WeakMap or #private fields, because they can be read through another library's Proxy.
export const TYPE: unique symbol = Symbol("newtyped.type");
export const GUARD: unique symbol = Symbol("newtyped.guard");
/** An enumerable key for a value that test runners would not see otherwise, and so take for equal to any other. */
export const SHOWN: unique symbol = Symbol("newtyped.value");
export const INSPECT: symbol = Symbol.for("nodejs.util.inspect.custom");
export const NO_EXTRA: Extra = [];

/** The type of something known to be an instance. */
export function typeOf<V = unknown>(self: unknown): Type<V> {
  // Every prototype in a newtype's chain carries its Type under this key.
  return (self as Bag)[TYPE] as Type<V>;
}

/**
 * As `typeOf`, but not for containers. V8 folds a named lookup into a constant where it cannot fold one by symbol,
 * which halves the cost of arithmetic. An object's own data could bear the same name; a class's or a box's cannot.
 */
export function typeByName(owner: object): Type {
  // `register` defines it.
  return (owner as Bag)["~newtyped"] as Type;
}

/** The type of a value that may or may not be an instance. */
export function findType(value: unknown): Type | undefined {
  return isObject(value) ? typeOf(value) : undefined;
}

/** An instance's guard. Bases that always attach one name its type as `G`. */
export function guardOf<G extends Guard | undefined = Guard | undefined>(self: unknown): G {
  // Only `attach` and the Proxy answer to this key.
  const found = (self as Bag)[GUARD] as G | (() => G);
  return typeof found === "function" ? found() : found;
}

/** The plain value of an instance, one level deep. Anything else is returned as it is. */
export function plainOf(value: unknown): unknown {
  return isObject(value) && value[TYPE] ? typeOf(value).base.plain(value) : value;
}

/** Whether instances can change in place. All that can have a guard. */
export function isMutable({ base, options }: Type): boolean {
  return !!base.write && options.mutators?.length !== 0;
}

/** Whether one type is the other's ancestor, or they are the same. */
export function related(a: Type, b: Type): boolean {
  return a === b || a.class.prototype instanceof b.class || b.class.prototype instanceof a.class;
}
