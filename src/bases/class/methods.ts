// Wraps the methods and accessors of any class.

import type { Extra, Type } from "../../core/contract.js";
import { keepType, mapResult } from "../../core/derive.js";
import { findType, guardOf, isMutable, plainOf, typeByName } from "../../core/identity.js";
import { isInner, runInner } from "../../core/inner-calls.js";
import { asBag, type Bag, isObject, type Method, propertiesOf, wrapMethods } from "../../core/properties.js";
import { orThrow } from "../../core/refusal.js";
import { dispatch } from "../../intercept/dispatch.js";
import { nearbyValues } from "./parts.js";
import { assertUsable, type ClassGuard, snapshotOf } from "./state.js";
import { needsSupervision, supervise, watchUntilEnd, whileWatching } from "./supervise.js";
import { isFlat } from "./value-form.js";

const CONVERSIONS: PropertyKey[] = ["toString", "valueOf", "toJSON", String(Symbol.toPrimitive)];

export function isConversion(key: PropertyKey): boolean {
  return CONVERSIONS.includes(String(key)) || /^toLocale.*String$/.test(String(key));
}

function mayMutate({ options: { mutators } }: Type, name: string): boolean {
  return !mutators || mutators.some((key) => String(key) === name);
}

/** Checks again when an async method has ended. Any other result passes through. */
function superviseAsync(guard: ClassGuard, name: string, result: unknown): unknown {
  if (!(result instanceof Promise)) return result;
  const { check, end } = watchUntilEnd(guard, name);
  const finish = (): void => {
    try {
      check();
    } finally {
      end();
    }
  };
  return result.then(
    (value) => {
      finish();
      return value;
    },
    (error) => {
      try {
        finish();
      } catch {
        // The method's own error says more than ours would.
      }
      throw error;
    },
  );
}

/** A method of the user's class could push onto one of the value's arrays, which no assignment would reveal. */
export function wrapOwn(method: Method, name: string): Method {
  return function (...args) {
    const guard = findType(this) && guardOf<ClassGuard>(this);
    if (!guard || guard.inMethod || !needsSupervision(guard, args)) return method.apply(this, args);
    return superviseAsync(
      guard,
      name,
      whileWatching([this, ...args], name, () => method.apply(this, args)),
    );
  };
}

/** Calls a base's function, and checks the instance afterwards if the call may have changed it. */
function invoke(
  self: object,
  fn: Method,
  name: string,
  args: Extra,
  mayChange: boolean,
  finish = (result: unknown): unknown => result,
): unknown {
  const act = (): unknown => (isInner(self) ? Reflect.apply(fn, self, args) : runInner(fn, self, args));
  const guard = guardOf<ClassGuard>(self);
  if (!guard || !needsSupervision(guard, args)) return finish(act());
  // The base would read a broken argument's private state directly.
  for (const used of [self, ...args]) if (findType(used)) assertUsable(guardOf(used) ?? guard);
  if (guard.inMethod || !mayChange) return finish(act());
  const call = (): unknown =>
    supervise(guard, { operation: name, act, finish: (result) => finish(superviseAsync(guard, name, result)) });
  const others = args.filter((arg) => arg !== self && findType(arg)?.base.kind === "class");
  return others.length ? whileWatching(others, name, call) : call();
}

/** Whether a result of the base type is one that the receiver holds, or an instance that says more than its value. */
function staysAsItIs(result: object, self: object, type: Type): boolean {
  if (result === self) return true;
  const own = findType(result) && guardOf(result);
  if (own?.self === result && (own.extra.length || (own.type !== type && result instanceof type.class))) return true;
  const guard = guardOf<ClassGuard>(self);
  if (!guard || !isMutable(type)) return nearbyValues(asBag(self), type.base.native).includes(result);
  const { levels, newtypes } = snapshotOf(guard);
  return levels.has(result) || newtypes.has(result);
}

function wrapMethod(native: Method, name: string, prototype: object): object {
  const converts = !isConversion(name);
  const convert = (type: Type, self: object, result: unknown): unknown =>
    // Even a result with our prototype is made anew: base code may have cloned it from the receiver.
    converts
      ? mapResult(type, result, (value) =>
          staysAsItIs(asBag(value), self, type) ? value : keepType(type, self, plainOf(value), name),
        )
      : result;

  const general = function (this: object, ...args: unknown[]): unknown {
    const type = findType(this);
    // Some libraries borrow a method from one value for another.
    if (!type) return Reflect.apply(native, this, args);
    const finish = isInner(this) ? undefined : (result: unknown) => convert(type, this, result);
    return invoke(this, native, name, args, mayMutate(type, name), finish);
  };

  return function (this: object, ...args: unknown[]) {
    const type: Type | undefined = typeByName(this);
    if (!isFlat(type)) return general.apply(this, args);
    if (isInner(this)) return native.apply(this, args);
    const result = runInner(native, this, args);
    const isWhole = converts && isObject(result) && Object.getPrototypeOf(result) === prototype;
    return isWhole ? keepType(type, this, result, name) : convert(type, this, result);
  };
}

function wrapSetter(key: PropertyKey, set: Method): (this: object, value: unknown) => void {
  return function (value) {
    const guard = guardOf<ClassGuard>(this);
    const write = (_key: unknown, given: unknown): void => {
      if (guard?.hidden && !guard.inMethod) {
        // Private state cannot be put back, so a copy takes the risk first.
        const { type } = guard;
        const rehearsal = type.base.plain(this);
        set.call(rehearsal, given);
        orThrow(type.check(rehearsal, type, guard.extra), type, "set");
      }
      invoke(this, set, "set", [given], true);
    };
    // A step of a change that is under way is not reported to the interceptors.
    if (guard && !guard.inMethod) dispatch(guard.self, "set", [key, value], write);
    else write(key, value);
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
