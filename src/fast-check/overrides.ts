// Reads the `overrides` option, and finds the override for a rule.
import type * as fc from "fast-check";
import type { Type } from "../kernel/contract.js";
import { isObject } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";
import { isNewTypeClass } from "../kernel/registry.js";
import type { PartRule } from "../kernel/rule.js";
import {
  innerRules,
  isDeferred,
  isLiteralRuleFor,
  isShape,
  readsText,
  storesPlainData,
  typeOfRule,
} from "../kernel/rule-structure.js";
import { isRule, toPartRule } from "../parts/part-rule.js";
import { findLeafRoot } from "../values/shared-roots.js";
import { keepsNull } from "./checks.js";
import type { Source } from "./recipe.js";

/** Not by `instanceof`, as `require` and `import` load two copies of fast-check. */
function isArbitrary(value: unknown): value is fc.Arbitrary<unknown> {
  return isObject(value) && typeof value.generate === "function" && typeof value.shrink === "function";
}

/** Whether two rules were written alike. `partial` makes each shape anew, so a shape is not known by its identity. */
function isAlike(a: PartRule, b: PartRule | undefined): boolean {
  if (a === b || !b) return a === b;
  if (a.kind === "literal") return isLiteralRuleFor(b, a.literal);
  if (a.kind === "newtype") return a.type === typeOfRule(b);
  if (!isShape(a) || !isShape(b)) return false;
  const traitsOf = (shape: PartRule): string =>
    `${[storesPlainData(shape), readsText(shape), isDeferred(shape), shape.presence(), keepsNull(shape)]}`;
  const [ours, theirs] = [innerRules(a), innerRules(b)];
  return (
    ours.length === theirs.length &&
    ours.every((inner, at) => isAlike(inner, theirs[at])) &&
    traitsOf(a) === traitsOf(b)
  );
}

export class Overrides {
  readonly #byClass = new Map<unknown, fc.Arbitrary<unknown>>();
  readonly #byRule = new Map<PartRule, fc.Arbitrary<unknown>>();

  /** `caller` is the function that was given them. */
  constructor(given: Iterable<unknown>, caller: string) {
    const wanted = "overrides must be a list of [type, arbitrary] pairs";
    if (!(Symbol.iterator in Object(given))) throw badDefinition(`${caller}()`, wanted);
    for (const pair of given) {
      const [key, values]: unknown[] = Array.isArray(pair) ? pair : [];
      const isClass = typeof key === "function" && isObject(key.prototype);
      if (!(isClass || isRule(key)) || !isArbitrary(values)) throw badDefinition(`${caller}()`, wanted);
      if (isClass) this.#byClass.set(key, values);
      if (isRule(key)) this.#byRule.set(toPartRule(key), values);
      // `Date` and `URL` also stand for their newtypes.
      const root = findLeafRoot(key);
      if (root) this.#byClass.set(root.class, values);
    }
  }

  /** The override that was given for this rule itself. */
  own(rule: PartRule): Source<unknown> {
    const alike = [...this.#byRule].find(([key]) => isAlike(key, rule));
    return alike?.[1] ?? this.#byClass.get(rule.kind === "instanceOf" ? rule.keptClass : typeOfRule(rule)?.class);
  }

  /** The override of the nearest ancestor that has one, or else that of a class base. */
  inherited({ base, class: own }: Type): Source<unknown> {
    for (let ancestor: unknown = own; isNewTypeClass(ancestor); ancestor = Object.getPrototypeOf(ancestor)) {
      if (this.#byClass.has(ancestor)) return this.#byClass.get(ancestor);
    }
    return base.kind === "class" ? this.#byClass.get(base.native) : undefined;
  }
}
