import type { Bag, Type } from "./contract.js";
import { keep, mapResult } from "./derive.js";
import { isExcluded } from "./exclude.js";
import { isInner } from "./frame.js";
import { plainOf, typeOf } from "./identity.js";
import { define } from "./objects.js";

/** Makes a user's overrides of type-keeping methods keep the type too. */
export function convertOverrides(prototype: Bag, { base }: Type): void {
  for (const key of base.keeps) {
    const override: unknown = Object.getOwnPropertyDescriptor(prototype, key)?.value;
    if (typeof override !== "function" || isExcluded(override)) continue;
    const converting = function (this: object, ...args: unknown[]): unknown {
      const result: unknown = override.apply(this, args);
      const type = typeOf(this);
      // A legacy decorator runs after static fields, so it may find this wrapper in the override's place.
      if (isInner(this) || isExcluded(converting) || type.options.exclude?.includes(key)) return result;
      return mapResult(type, result, (value) =>
        value instanceof type.class ? value : keep(type, this, plainOf(value), String(key)),
      );
    };
    define(prototype, key, define(converting, "name", override.name));
  }
}
