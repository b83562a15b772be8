// Wraps the members of a user's class, when that class is first used.

import type { Base } from "./contract.js";
import { isExcludedIn, keepType, mapResult } from "./derive.js";
import { isExcluded, markExcluded } from "./exclude.js";
import { findType, plainOf } from "./identity.js";
import { asBag, type Bag, define, type Method } from "./properties.js";

/** Makes an override of a type-keeping method keep the type too. */
function converting(override: Method, name: string, isInner?: (self: unknown) => boolean): Method {
  const wrapper: Method = function (...args) {
    const result = override.apply(this, args);
    const type = findType(this);
    // The mark is looked for on each call: a legacy decorator runs after static fields, and so may find this wrapper.
    if (!type || isExcluded(wrapper) || isInner?.(this) || isExcludedIn(type, name)) return result;
    return mapResult(type, result, (value) =>
      value instanceof type.class ? value : keepType(type, asBag(this), plainOf(value), name),
    );
  };
  return wrapper;
}

/** `isInner` tells the calls that a class base makes on its own instance, whose results stay as they are. */
export function wrapOverrides(prototype: Bag, base: Base, isInner?: (self: unknown) => boolean): void {
  for (const key of base.keeps) {
    const own = Object.getOwnPropertyDescriptor(prototype, key)?.value;
    if (typeof own === "function") replaceMethod(prototype, key, own, converting(own, String(key), isInner));
  }
}

/** Puts `wrapper` in the place of the method `own`, with that one's name and its mark of `exclude`. */
export function replaceMethod(prototype: Bag, key: PropertyKey, own: Method, wrapper: Method): void {
  define(prototype, key, define(isExcluded(own) ? markExcluded(wrapper) : wrapper, "name", own.name));
}
