// Reads the `overrides` option, and finds the override for a rule.
import type * as fc from "fast-check";
import type { PartRule, Type } from "../core/contract.js";
import { isObject } from "../core/properties.js";
import { badDefinition } from "../core/refusal.js";
import { isNewTypeClass } from "../core/registry.js";
import { findLeafRoot } from "../define/given-rules.js";
import { isRule, toPartRule } from "../parts/part-rule.js";
import type { Source } from "./recipe.js";

/** Not by `instanceof`, as `require` and `import` load two copies of fast-check. */
function isArbitrary(value: unknown): value is fc.Arbitrary<unknown> {
  return isObject(value) && typeof value.generate === "function" && typeof value.shrink === "function";
}

export class Overrides {
  /** By class, and by the `PartRule` of any other rule. */
  readonly #byKey = new Map<unknown, fc.Arbitrary<unknown>>();

  /** `caller` is the function that was given them. */
  constructor(given: Iterable<unknown>, caller: string) {
    const wanted = "overrides must be a list of [type, arbitrary] pairs";
    if (!(Symbol.iterator in Object(given))) throw badDefinition(`${caller}()`, wanted);
    for (const pair of given) {
      const [key, values]: unknown[] = Array.isArray(pair) ? pair : [];
      const isClass = typeof key === "function" && isObject(key.prototype);
      if (!(isClass || isRule(key)) || !isArbitrary(values)) throw badDefinition(`${caller}()`, wanted);
      if (isClass) this.#byKey.set(key, values);
      if (isRule(key)) this.#byKey.set(toPartRule(key), values);
      // `Date` and `URL` also stand for their newtypes.
      const root = findLeafRoot(key);
      if (root) this.#byKey.set(root, values);
    }
  }

  /** The override that was given for this very rule. */
  own(rule: PartRule): Source<unknown> {
    return this.#byKey.get(rule) ?? this.#byKey.get(rule.type?.class ?? rule.keptClass);
  }

  /** The override of the nearest ancestor that has one, or else that of a class base. */
  inherited({ base, class: own }: Type): Source<unknown> {
    for (let ancestor: unknown = own; isNewTypeClass(ancestor); ancestor = Object.getPrototypeOf(ancestor)) {
      if (this.#byKey.has(ancestor)) return this.#byKey.get(ancestor);
    }
    return base.kind === "class" ? this.#byKey.get(base.native) : undefined;
  }
}
