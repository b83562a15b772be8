// Wraps the methods and accessors of any class.
import type { Bag, Extra, Method, Type } from "../../core/contract.js";
import { keep, mapResult } from "../../core/derive.js";
import { findType, guardOf, plainOf, typeByName, typeOf } from "../../core/identity.js";
import { isInner, runInner } from "../../core/inner-calls.js";
import { isObject, propertiesOf, wrapMethods } from "../../core/properties.js";
import { orThrow } from "../../core/refusal.js";
import { assertSound, assign, type ClassGuard, isGuarded, supervise, watchUntilEnd } from "./guard.js";

export function isConversion(key: PropertyKey): boolean {
  return /^(toString|valueOf|toJSON|toLocale.*String|Symbol\(Symbol.toPrimitive\))$/.test(String(key));
}

function mayMutate({ options: { mutators } }: Type, name: string): boolean {
  return !mutators || mutators.some((key) => String(key) === name);
}

function rethrow(error: unknown): () => never {
  return () => {
    throw error;
  };
}

/** Checks again when an async method has ended. Any other result passes through. */
function superviseAsync(guard: ClassGuard, name: string, result: unknown): unknown {
  if (!(result instanceof Promise)) return result;
  const end = watchUntilEnd(guard, name);
  return result.then(
    (value) => end(() => value),
    (error) => end(rethrow(error)),
  );
}

/** A method of the user's class could push onto one of the value's arrays, which no assignment would reveal. */
export function wrapOwn(method: Method, name: string): Method {
  return function (...args) {
    const guard = findType(this) && guardOf<ClassGuard | undefined>(this);
    if (!guard || guard.busy || !isGuarded(guard.type) || !mayMutate(guard.type, name)) return method.apply(this, args);
    const end = watchUntilEnd(guard, name);
    let result: unknown;
    try {
      result = method.apply(this, args);
    } catch (error) {
      // A refusal that broke the instance says more than that it is broken.
      return guard.broken === error ? rethrow(error)() : end(rethrow(error));
    }
    end(() => result);
    return superviseAsync(guard, name, result);
  };
}

/** Calls a base's function, and checks the instance afterwards if the call may have changed it. */
function invoke(self: object, fn: Method, name: string, args: Extra, mayChange: boolean): unknown {
  const run = (): unknown => (isInner(self) ? Reflect.apply(fn, self, args) : runInner(fn, self, args));
  const guard = guardOf<ClassGuard | undefined>(self);
  if (!guard || !isGuarded(guard.type)) return run();
  // The base would read a broken argument's private state directly.
  for (const used of [self, ...args]) if (findType(used)) assertSound(guardOf(used) ?? guard);
  if (guard.busy || !(mayChange || guard.pending)) return run();
  const result = supervise(guard, name, run);
  return mayChange ? superviseAsync(guard, name, result) : result;
}

/** A type's `memo` once it is known to be immutable, with values that plain assignment copies faithfully. */
export const SIMPLE: object = {};

function wrapMethod(native: Method, name: string, prototype: object): object {
  const converts = !isConversion(name);
  const convert = (type: Type, self: object, result: unknown): unknown =>
    // Even a result with our prototype is made anew: base code may have cloned it from the receiver.
    converts
      ? mapResult(type, result, (value) => (value === self ? self : keep(type, self, plainOf(value), name)))
      : result;

  const general = function (this: object, ...args: unknown[]): unknown {
    const type = typeOf(this);
    // Some libraries borrow a method from one value for another.
    if (!type) return Reflect.apply(native, this, args);
    const result = invoke(this, native, name, args, mayMutate(type, name));
    return isInner(this) ? result : convert(type, this, result);
  };

  return function (this: object, ...args: unknown[]) {
    const type: Type | undefined = typeByName(this);
    // No data can pass for a type here, as it cannot hold the token.
    if (type?.memo !== SIMPLE) return general.apply(this, args);
    if (isInner(this)) return native.apply(this, args);
    const result = runInner(native, this, args);
    const isWhole = converts && isObject(result) && Object.getPrototypeOf(result) === prototype;
    return isWhole ? keep(type, this, result, name) : convert(type, this, result);
  };
}

function wrapSetter(key: PropertyKey, set: Method): (this: object, value: unknown) => void {
  return function (value) {
    const guard = guardOf<ClassGuard | undefined>(this);
    const write = (given: unknown): void => {
      if (guard?.hidden && !guard.busy) {
        // Private state cannot be put back, so a copy takes the risk first.
        const { type } = guard;
        const trial = type.base.plain(this);
        set.call(trial, given);
        orThrow(type.check(trial, type, guard.extra), type, "set");
      }
      invoke(this, set, "set", [given], true);
    };
    if (guard) assign(guard, key, value, write);
    else write(value);
  };
}

export function wrapClass(prototype: object): Bag {
  const table = wrapMethods(prototype, (native, name) => wrapMethod(native, name, prototype));
  for (const [key, { get, set }] of propertiesOf(prototype)) {
    if (!get && !set) continue;
    Object.defineProperty(table, key, {
      configurable: true,
      get:
        get &&
        function (this: object) {
          return invoke(this, get, String(key), [], false);
        },
      set: set && wrapSetter(key, set),
    });
  }
  return table;
}
