// Wraps the methods and accessors of a class base, so that a result of the base's class becomes the newtype, as in
// `price.plus(1)`, and a call that changes the instance is checked.

import { checkBeforeWriting } from "../changeable/shared-parts.js";
import type { Base, Extra, Type } from "../kernel/contract.js";
import { keepType, mapResult } from "../kernel/derive.js";
import { dispatch } from "../kernel/dispatch.js";
import { findType, guardOf, isMutable, plainOf, typeByName } from "../kernel/identity.js";
import { isInner, runInner } from "../kernel/inner-calls.js";
import { replaceMethod, wrapOverrides } from "../kernel/overrides.js";
import { asBag, type Bag, isObject, type Method, propertiesOf, wrapMethods } from "../kernel/properties.js";
import { orThrow } from "../kernel/refusal.js";
import { shallowInstancesIn } from "./parts.js";
import { withClassName } from "./stand-in.js";
import { assertUsable, type ClassGuard, snapshotOf } from "./state.js";
import { beginAsyncCall, needsSupervision, supervise, superviseAll } from "./supervise.js";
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
  const { check, end } = beginAsyncCall(guard, name);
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

/**
 * Wraps a method of the user's own class as one change. The method could do `this.items.push(x)`, which assigns no
 * field and so would otherwise go unnoticed.
 */
export function wrapOwn(method: Method, name: string): Method {
  return function (...args) {
    const guard = findType(this) && guardOf<ClassGuard>(this);
    if (!guard || guard.isInInnerStep || !needsSupervision(guard, args)) return method.apply(this, args);
    return superviseAsync(
      guard,
      name,
      superviseAll([this, ...args], name, () => method.apply(this, args)),
    );
  };
}

export function wrapOwnMembers(prototype: Bag, base: Base): void {
  for (const key of Reflect.ownKeys(prototype)) {
    const { value, set } = Object.getOwnPropertyDescriptor(prototype, key) ?? {};
    if (set) Object.defineProperty(prototype, key, { set: wrapOwn(set, "set") });
    if (typeof value === "function" && key !== "constructor")
      replaceMethod(prototype, key, value, wrapOwn(value, String(key)));
  }
  wrapOverrides(prototype, base, isInner);
}

/**
 * Calls a method or accessor of the base, and checks the instance afterwards if `mayChange`. `finish` converts the
 * result; if it throws after a checked change, the change is undone too.
 */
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
  for (const used of [self, ...args]) if (findType(used)) assertUsable(guardOf<ClassGuard>(used) ?? guard);
  if (guard.isInInnerStep || !mayChange) return finish(act());
  const call = (): unknown =>
    supervise(guard, { operation: name, act, finish: (result) => finish(superviseAsync(guard, name, result)) });
  const others = args.filter((arg) => arg !== self && findType(arg)?.base.kind === "class");
  return others.length ? superviseAll(others, name, call) : call();
}

/**
 * Whether a method's result of the base's class is returned as it is. That holds for the receiver, for an object that
 * the receiver holds (`node.parent()`), and for an instance whose extras or subclass would be lost.
 */
function isReturnedUnconverted(result: object, self: object, type: Type): boolean {
  if (result === self) return true;
  const own = findType(result) && guardOf(result);
  if (own?.self === result && (own.extra.length || (own.type !== type && result instanceof type.class))) return true;
  const guard = guardOf<ClassGuard>(self);
  if (!guard || !isMutable(type)) return shallowInstancesIn(asBag(self), type.base.native).includes(result);
  const { levels, newtypes } = snapshotOf(guard);
  return levels.has(result) || newtypes.has(result);
}

function wrapMethod(native: Method, name: string, prototype: object): object {
  const converts = !isConversion(name);
  const convert = (type: Type, self: object, result: unknown): unknown =>
    // Even a result with our prototype is made anew: base code may have cloned it from the receiver.
    converts
      ? mapResult(type, result, (value) =>
          isReturnedUnconverted(asBag(value), self, type) ? value : keepType(type, self, plainOf(value), name),
        )
      : result;

  const general = function (this: object, ...args: unknown[]): unknown {
    const type = findType(this);
    // Some libraries borrow a method from one value for another.
    if (!type) return Reflect.apply(native, this, args);
    if (name === "toJSON" && !isInner(this)) checkBeforeWriting(this, name);
    const finish = isInner(this) ? undefined : (result: unknown) => convert(type, this, result);
    return invoke(this, native, name, args, mayMutate(type, name), finish);
  };

  return function (this: object, ...args: unknown[]) {
    const type: Type | undefined = typeByName(this);
    if (!isFlat(type)) return general.apply(this, args);
    if (isInner(this)) return native.apply(this, args);
    const result = runInner(native, this, args);
    const isPlainBaseValue = converts && isObject(result) && Object.getPrototypeOf(result) === prototype;
    return isPlainBaseValue ? keepType(type, this, result, name) : convert(type, this, result);
  };
}

function wrapSetter(key: PropertyKey, set: Method): (this: object, value: unknown) => void {
  return function (value) {
    const guard = guardOf<ClassGuard>(this);
    const write = (_key: unknown, given: unknown): void => {
      if (guard?.hasHiddenState && !guard.isInInnerStep) {
        // Hidden state cannot be restored after a refusal, so the setter is tried on a copy first.
        const { type } = guard;
        const trialCopy = type.base.plain(this);
        set.call(trialCopy, given);
        orThrow(type.check(trialCopy, type, guard.extra), type, "set");
      }
      invoke(this, set, "set", [given], true);
    };
    // A step of a change that is under way is not reported to the interceptors.
    if (guard && !guard.isInInnerStep) dispatch(guard.self, "set", [key, value], write);
    else write(key, value);
  };
}

export function wrapClass(prototype: object): Bag {
  const table = wrapMethods(prototype, (native, name) => wrapMethod(withClassName(native), name, prototype));
  for (const [key, { get, set }] of propertiesOf(prototype)) {
    if (!get && !set) continue;
    const read = get && withClassName(get);
    Object.defineProperty(table, key, {
      configurable: true,
      get:
        read &&
        function (this: object) {
          return invoke(this, read, String(key), [], false);
        },
      set: set && wrapSetter(key, set),
    });
  }
  return table;
}
