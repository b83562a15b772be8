// For `updateAt(order, ["prices"], (prices) => [...prices, 5])`. The function hands the old prices back in a new array,
// and those must not go through their rule again: one that multiplies by 100 would do so twice.

import { isContainerType } from "../kernel/base-kinds.js";
import { build } from "../kernel/build.js";
import type { InputContext } from "../kernel/contract.js";
import { findType, NO_EXTRA } from "../kernel/identity.js";
import { asBag } from "../kernel/properties.js";
import { caught, Refusal } from "../kernel/refusal.js";
import type { Convert, NewtypeRule, PartRule } from "../kernel/rule.js";
import { allRules, innermostRules, isShape, readsText, storesPlainData } from "../kernel/rule-structure.js";
import { readingAliases } from "../parts/aliases.js";
import { withoutUnknownKeys } from "../parts/unknown-keys.js";

/** Whether the rule, given a part that it has stored, may make something else of it. */
function mayConvertAgain(rule: PartRule): boolean {
  const stopsAt = (shape: PartRule): boolean => storesPlainData(shape) || readsText(shape) || shape.kind === "both";
  return innermostRules(rule, stopsAt).some((inner) => isShape(inner) || inner.kind === "foreign");
}

/** As the rule for a type, but a plain value keeps those parts unconverted that `old`, an instance of the type, has. */
function keepingPartsOf(old: object, rule: NewtypeRule): PartRule {
  const { type } = rule;
  const read = readingAliases(type, (item, context: InputContext) => {
    try {
      const given = type.base.accept(item, type, NO_EXTRA);
      // A record that keeps unknown keys has those of `old`, and refuses new ones.
      const value = type.options.unknownKeys === "drop" ? withoutUnknownKeys(given, type, context) : given;
      return build(type, value, NO_EXTRA, old, context);
    } catch (error) {
      return caught(error);
    }
  });
  const isPlainValue = (item: unknown): boolean => !findType(item) && type.base.is(item);
  return { ...rule, convert: (item, context) => (isPlainValue(item) ? read : rule.convert)(item, context) };
}

/** The same shapes, with `keepingPartsOf` in place of the rule for `old`'s type. */
function withOrigin(old: object, rule: PartRule): PartRule {
  if (rule.kind === "newtype") return old instanceof rule.type.class ? keepingPartsOf(old, rule) : rule;
  if (!isShape(rule)) return rule;
  switch (rule.kind) {
    case "plain":
    case "plainBox":
    case "dictionaryKey":
      return rule;
    case "both": {
      const deciding = withOrigin(old, rule.decidingRules()[0] ?? rule);
      const convert: Convert = (item, context) => {
        const made = deciding.convert(item, context);
        return made instanceof Refusal ? made : rule.convert(made, context);
      };
      return { ...rule, convert };
    }
    default:
      return rule.withInnerRules((inner) => withOrigin(old, inner));
  }
}

/**
 * The rule by which to convert `result`, which a function has returned for the stored part `old`. Undefined if `rule`
 * itself will do, as it would leave the parts of `old` as they are.
 */
export function ruleForResult(result: unknown, old: unknown, rule: PartRule | undefined): PartRule | undefined {
  const type = findType(old);
  if (!rule || !isContainerType(type) || findType(result) || !type.base.is(result)) return undefined;
  return allRules(type.parts).some(mayConvertAgain) ? withOrigin(asBag(old), rule) : undefined;
}
