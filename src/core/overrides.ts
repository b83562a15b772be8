// Wraps the members of a user's class, when that class is first used.

import type { Type } from "./contract.js";
import { keepType, mapResult } from "./derive.js";
import { isExcluded, markExcluded } from "./exclude.js";
import { findType, plainOf } from "./identity.js";
import { isInner } from "./inner-calls.js";
import { asBag, type Bag, define, type Method } from "./properties.js";

/** Makes an override of a type-keeping method keep the type too. */
function converting(override: Method, key: PropertyKey): Method {
  return function (...args) {
    const result = override.apply(this, args);
    const type = findType(this);
    if (!type || isInner(this) || type.options.exclude?.includes(key)) return result;
    return mapResult(type, result, (value) =>
      value instanceof type.class ? value : keepType(type, asBag(this), plainOf(value), String(key)),
    );
  };
}

export function wrapOwnMethods(prototype: Bag, { base }: Type): void {
  const wrapOwn = base.kind === "class" ? base.wrapOwn : undefined;
  for (const key of Reflect.ownKeys(prototype)) {
    const { value: own, set } = Object.getOwnPropertyDescriptor(prototype, key) ?? {};
    if (set && wrapOwn) Object.defineProperty(prototype, key, { set: wrapOwn(set, "set") });
    const keeps = base.keeps.includes(key);
    if (typeof own !== "function" || key === "constructor" || !(keeps || wrapOwn)) continue;
    const plain = wrapOwn?.(own, String(key)) ?? own;
    const converted = keeps ? converting(plain, key) : plain;
    // The mark is looked for on each call: a legacy decorator runs after static fields, and so may find this wrapper.
    const wrapper: Method = function (...args) {
      return (isExcluded(wrapper) ? plain : converted).apply(this, args);
    };
    define(prototype, key, define(isExcluded(own) ? markExcluded(wrapper) : wrapper, "name", own.name));
  }
}
