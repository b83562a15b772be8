// The ways into a class's constructor: a user's `new`, and the library's own `build`.

import { hasParts } from "./base-kinds.js";
import type { Extra, InputContext, PendingBuild, Type } from "./contract.js";
import { findType, guardOf, NO_EXTRA, plainOf, related, typeByName, typeOf } from "./identity.js";
import { intern, withoutNegativeZero } from "./intern.js";
import { wholeValueOf } from "./kept-keys.js";
import { building, CHECKED } from "./pending-build.js";
import { asBag, isObject } from "./properties.js";
import { badDefinition, orThrow, Refusal } from "./refusal.js";
import { summarize, ValidationError } from "./validation-error.js";

/**
 * `build` for a type that `needsOnlyCheck`, but throws a refusal. Small, so that V8 inlines it along with the rules.
 */
export function checkAndInstantiate(type: Type, input: unknown, operation: string, origin?: object): object {
  return instantiate(type, orThrow(type.check(input, type, NO_EXTRA, origin), type, operation));
}

/** An instance of a type that needs only the check, for a value that has passed its check. */
export function instantiate(type: Type, checked: unknown): object {
  return new type.class(checked, CHECKED);
}

/**
 * The checked primitive for a box's constructor to pass to `super`, or undefined if the call needs `construct`.
 * `target` is `new.target`, `count` the number of arguments, and `token` the second argument.
 */
export function primitiveToBox(target: object, count: number, input: unknown, token: unknown): unknown {
  if (count === 1) return checkPrimitive(target, input);
  return count === 2 && token === CHECKED ? input : undefined;
}

function checkPrimitive(target: object, input: unknown): unknown {
  const type = typeByName(target);
  if (type.class !== target || building.pending || type.pool || typeof input === "object") return undefined;
  return orThrow(type.check(input, type, NO_EXTRA), type, "new");
}

/** Checks `input` and makes an instance, or returns a refusal. Runs the users' constructors, which may throw. */
export function build(
  type: Type,
  input: unknown,
  extra: Extra,
  origin?: object,
  context?: InputContext,
): object | Refusal {
  FAST_PATH: if (type.hasNoConstructor) return checkThenBuild(type, input, extra, origin, context);
  return (hasParts(type.base) ? type.base.runConstructors : runConstructors)({ type, input, origin, context }, extra);
}

/** With no user's constructor in the way the check can come first, and a refusal costs no throw. */
function checkThenBuild(
  type: Type,
  input: unknown,
  extra: Extra,
  origin?: object,
  context?: InputContext,
): object | Refusal {
  const value = type.check(input, type, extra, origin, context);
  if (value instanceof Refusal) return value;
  if (!type.pool) return new type.class(value, CHECKED, extra, context);
  return type.pool.get(value)?.deref() ?? intern(type.pool, new type.class(withoutNegativeZero(value), CHECKED, extra));
}

/** Makes an instance by `new`, and leaves the check to the root constructor. */
export function runConstructors(pending: PendingBuild, extra: Extra): object | Refusal {
  const { type, input } = pending;
  const outer = building.pending;
  building.pending = pending;
  try {
    const instance = new type.class(input, ...extra);
    return type.pool ? intern(type.pool, instance) : instance;
  } catch (error) {
    if (pending.outcome && error === pending.thrown) return pending.outcome;
    throw error;
  } finally {
    building.pending = outer;
  }
}

/** The body of every root constructor. */
export function construct(type: Type, input?: unknown, ...args: Extra): object {
  // Both casts: `build` passes the extras and the context right after `CHECKED`.
  if (args[0] === CHECKED) return type.base.make(input, type, (args[1] ?? NO_EXTRA) as Extra, args[2] as InputContext);
  const { pending } = building;
  if (pending?.type !== type) return constructByNew(type, input, args);
  // During a `build`, `input` is what the users' constructors gave to `super`.
  building.pending = undefined;
  const given = wholeValueOf(type.ignoresValue ? pending.input : input);
  return finishPending(pending, type.check(given, type, args, pending.origin, pending.context), args);
}

/** The root constructor's work for a user's own `new`. */
function constructByNew(type: Type, input: unknown, args: Extra): object {
  if (type.pool) throw badDefinition(type.name, `it is interned; use ${type.name}.parse(value) instead of new`);
  if (findType(input)) return constructFromInstance(type, asBag(input), args);
  const given = input === undefined ? type.base.emptyInput : input;
  return type.base.make(orThrow(type.check(given, type, args), type, "new"), type, args);
}

/** lodash and date-fns copy with `new x.constructor(x)`, which has to keep `x`'s extras. */
function constructFromInstance(type: Type, input: object, args: Extra): object {
  const source = typeOf(input);
  const origin = source === type ? input : undefined;
  const plain = origin ? plainOf(input) : wholeValueOf(input);
  const extra = args.length ? args : ((origin && guardOf(origin)?.extra) ?? NO_EXTRA);
  const value = type.check(isObject(plain) || related(source, type) ? plain : input, type, extra, origin);
  return type.base.make(orThrow(value, type, "new"), type, extra);
}

/** Ends a `build`: makes the instance from the check's result, or throws to stop the users' constructors. */
function finishPending(pending: PendingBuild, value: unknown, extra: Extra): object {
  const { type, context } = pending;
  pending.outcome = value instanceof Refusal ? value : type.pool?.get(value)?.deref();
  if (!pending.outcome) return type.base.make(type.pool ? withoutNegativeZero(value) : value, type, extra, context);
  // Only a throw stops the users' constructors; `build` catches it and returns `pending.outcome`. A constructor that
  // catches it first sees a ValidationError, made without the costly stack trace.
  const issues = value instanceof Refusal ? value.issues : [];
  pending.thrown = Object.assign(Object.create(ValidationError.prototype), {
    name: "ValidationError",
    message: summarize(type.name, "new", issues),
    type: type.name,
    operation: "new",
    issues,
  });
  throw pending.thrown;
}
