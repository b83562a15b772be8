// Makes a new instance from an old one.

import type { AnyInstance, InputOf } from "../types/instance.js";
import { build, checkAndInstantiate } from "./build.js";
import type { InputContext, Type } from "./contract.js";
import { findType, guardOf, NO_EXTRA, plainOf, typeOf } from "./identity.js";
import { keptKeysOf, setKeptKeys } from "./kept-keys.js";
import { badDefinition, orThrow, type Refusal } from "./refusal.js";

/** An instance of `self`'s class, with its extras and another value. */
export function rebuild(
  self: object,
  value: unknown,
  operation: string,
  origin = self,
  context?: InputContext,
): object | Refusal {
  const type = typeOf(self);
  const extra = guardOf(self)?.extra ?? NO_EXTRA;
  if (type.arity > extra.length + 1) {
    throw badDefinition(
      type.name,
      `${operation}() cannot replay the constructor's arguments; forward them with super(value, ...extra)`,
    );
  }
  // A record takes its kept keys from the origin.
  if (origin !== self) setKeptKeys(origin, keptKeysOf(self));
  return build(type, value, extra, origin, context);
}

/**
 * Turns a base method's plain result into an instance like `self`, so that `email.trim()` is an Email. The result stays
 * plain if the method is excluded, or if `self` is no newtype and so `type` is undefined. `type` is the first parameter
 * because V8 can fold its lookup only before anything else has run.
 */
export function keepType(type: Type | undefined, self: object, value: unknown, method: string, origin = self): unknown {
  FAST_PATH: if (type?.needsOnlyCheck) return checkAndInstantiate(type, value, method, origin);
  return keepTypeInFull(type, self, value, method, origin);
}

function keepTypeInFull(type: Type | undefined, self: object, value: unknown, method: string, origin: object): unknown {
  return !type || isExcludedIn(type, method) ? value : orThrow(rebuild(self, value, method, origin), type, method);
}

export function isExcludedIn(type: Type, method: string): boolean {
  return !!type.options.exclude?.some((key) => String(key) === method);
}

/** Passes a result of the base type, or a promise's, through `convert`. Any other result stays as it is. */
export function mapResult(type: Type, result: unknown, convert: (value: unknown) => unknown): unknown {
  if (result instanceof Promise) return result.then((value) => mapResult(type, value, convert));
  const isWhole = findType(result) ? result instanceof type.base.native : type.base.is(result);
  return isWhole ? convert(result) : result;
}

/**
 * An instance of `instance`'s class, with its extra arguments and a new value. For a type's own methods.
 *
 * @example
 * class Slug extends NewType(String, { name: "Slug" }) {
 *   child(name: string): this {
 *     return derive(this, `${this.value}-${name}`);
 *   }
 * }
 */
export function derive<T extends AnyInstance>(instance: T, value: InputOf<T>): T {
  const type = requireType(instance, "derive");
  // `rebuild` makes an instance of the same class.
  return orThrow(rebuild(instance, plainOf(value), "derive"), type, "derive") as T;
}

/** The type of the first argument of a public function. */
export function requireType(instance: unknown, caller: string): Type {
  const type = findType(instance);
  if (!type) throw new TypeError(`${caller}() takes an instance of a newtype first`);
  return type;
}
