import type { AnyInstance, InputOf } from "../types/instance.js";
import { build, buildQuickly } from "./build.js";
import type { Type } from "./contract.js";
import { findType, guardOf, NO_EXTRA, plainOf } from "./identity.js";
import { badDefinition, orThrow } from "./refusal.js";

function rebuild(type: Type, self: object, value: unknown, operation: string, previous = self): object {
  const extra = guardOf(self)?.extra ?? NO_EXTRA;
  if (type.arity > extra.length + 1) {
    throw badDefinition(
      type.name,
      `${operation}() cannot replay the constructor's arguments; forward them with super(value, ...extra)`,
    );
  }
  return orThrow(build(type, value, extra, previous), type, operation);
}

/**
 * What a base method returns for a new value: an instance like `self`, unless the method is excluded. The type comes
 * first, because V8 can fold its lookup only before anything else has run.
 */
export function keep(type: Type, self: object, value: unknown, method: string, previous = self): unknown {
  return type.quick ? buildQuickly(type, value, method, previous) : keepSlowly(type, self, value, method, previous);
}

function keepSlowly(type: Type, self: object, value: unknown, method: string, previous: object): unknown {
  return type.options.exclude?.some((key) => String(key) === method)
    ? value
    : rebuild(type, self, value, method, previous);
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
  // `rebuild` makes an instance of the same class.
  return rebuild(requireType(instance, "derive"), instance, plainOf(value), "derive") as T;
}

/** The type of the first argument of a public function. */
export function requireType(instance: unknown, caller: string): Type {
  const type = findType(instance);
  if (!type) throw new TypeError(`${caller}() takes an instance of a newtype first`);
  return type;
}
