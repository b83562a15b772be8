import type { Arbitrary } from "fast-check";
import { ruleFrom } from "../shapes/wrap-rule.js";
import type { Rule, TypesOf } from "../types/index.js";
import { outputOf } from "./checks.js";
import { renewable } from "./fresh.js";
import { recipesFor } from "./from-rule.js";
import type { ArbitraryOptions } from "./options.js";

/**
 * Valid values of any rule, which shrink to valid values. Throws if too few generated values pass a type in the rule.
 *
 * @example
 * fc.assert(fc.property(arbitrary(Order), (order) => order.lines.total >= 0));
 * arbitrary(Order, { overrides: [[Iban, fc.constant("NO9386011117947")]] });
 */
export function arbitrary<const R extends Rule>(rule: R, options?: ArbitraryOptions): Arbitrary<TypesOf<R>["stored"]>;
export function arbitrary(given: unknown, options?: ArbitraryOptions): Arbitrary<unknown> {
  const rule = ruleFrom(given, "arbitrary");
  const recipes = recipesFor(rule, options?.overrides, "arbitrary");
  return recipes.map((recipe) => renewable(rule, () => outputOf(rule, recipe)));
}
