// For `updateAt(order, ["prices"], (prices) => [...prices, 5])`. The function hands the old prices back in a new array,
// and those must not go through their rule again: one that multiplies by 100 would do so twice.

import { isContainerType } from "../kernel/base-kinds.js";
import { build } from "../kernel/build.js";
import type { ContainerType, InputContext, Type } from "../kernel/contract.js";
import { findType, NO_EXTRA } from "../kernel/identity.js";
import { asBag } from "../kernel/properties.js";
import { caught, nest, Refusal } from "../kernel/refusal.js";
import type { Convert, NewtypeRule, PartRule } from "../kernel/rule.js";
import { allRules, innermostRules, isShape, readsText, storesPlainData, typesOf } from "../kernel/rule-structure.js";
import { readingAliases } from "../parts/aliases.js";
import { withoutUnknownKeys } from "../parts/unknown-keys.js";

/** Whether the rule, given a part that it has stored, may make something else of it. */
function mayConvertAgain(rule: PartRule): boolean {
  const stopsAt = (shape: PartRule): boolean => storesPlainData(shape) || readsText(shape) || shape.kind === "both";
  return innermostRules(rule, stopsAt).some((inner) => isShape(inner) || inner.kind === "foreign");
}

/** Whether that holds for a rule of the type, or the type keeps unknown keys; or so for a container at any depth. */
function needsOldValue(type: Type): boolean {
  // A set visits what is added while it is walked.
  const found = new Set([type]);
  for (const { parts, options } of found) {
    if (options.unknownKeys === "keep" || allRules(parts).some(mayConvertAgain)) return true;
    for (const rule of allRules(parts)) for (const inner of typesOf(rule)) found.add(inner);
  }
  return false;
}

/**
 * `value` with each plain container converted that stands where `old` has an instance, as the list does in
 * `{ ...line, prices: [...line.prices, 5] }`. A list's items have no such fixed place. Returns a refusal if one fails.
 */
function withNestedResults(value: unknown, old: object, type: ContainerType, context: InputContext): unknown {
  if (Array.isArray(value) && !type.parts.positions) return value;
  let refusal: Refusal | undefined;
  const converted = type.base.mapParts(value, type.parts, (item, rule, key, isKey) => {
    const ownRule = !isKey && Object.hasOwn(old, key) ? ruleForResult(item, asBag(old)[key], rule) : undefined;
    const part = ownRule ? ownRule.convert(item, { ...context, depth: context.depth + 1 }) : item;
    if (!(part instanceof Refusal)) return part;
    refusal = nest(refusal, part, key);
    return undefined;
  });
  return refusal ?? converted;
}

/** As the rule for a type, but a plain value keeps those parts unconverted that `old`, an instance of the type, has. */
function keepingPartsOf(old: object, rule: NewtypeRule): PartRule {
  const { type } = rule;
  const read = readingAliases(type, (item, context: InputContext) => {
    try {
      const given = type.base.accept(item, type, NO_EXTRA);
      if (given instanceof Refusal || !isContainerType(type)) return given;
      // A record that keeps unknown keys has those of `old`, and refuses new ones.
      const known = type.options.unknownKeys === "drop" ? withoutUnknownKeys(given, type, context) : given;
      const value = withNestedResults(known, old, type, context);
      return value instanceof Refusal ? value : build(type, value, NO_EXTRA, old, context);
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
 * itself will do, as it would leave the parts of `old` as they are, and `old` has no kept keys to pass on.
 */
export function ruleForResult(result: unknown, old: unknown, rule: PartRule | undefined): PartRule | undefined {
  const type = findType(old);
  if (!rule || !isContainerType(type) || findType(result) || !type.base.is(result)) return undefined;
  return needsOldValue(type) ? withOrigin(asBag(old), rule) : undefined;
}
