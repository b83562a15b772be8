// Reads an object as the entries of a Map.

import type { Entry } from "../data/kinds.js";
import type { Type } from "../kernel/contract.js";
import { isFull, nest, Refusal, refuse } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { innermostRules, isPrimitiveRule, typeOfRule } from "../kernel/rule-structure.js";
import { tryRule } from "./collect.js";

/** An object's keys are text. Where the rule for keys wants numbers or flags, they are read as JSON writes those. */
export function entriesFor(object: object, { parts }: Type): Entry[] {
  const innermost = parts.keys ? innermostRules(parts.keys) : [];
  const readKey = (text: string): unknown => {
    const value = text === "true" || text === "false" ? text === "true" : Number(text);
    if (!parts.keys || `${value}` !== text || !(tryRule(parts.keys, text) instanceof Refusal)) return text;
    return tryRule(parts.keys, value) instanceof Refusal && !innermost.some((rule) => typeOfRule(rule)?.base.is(value))
      ? text
      : value;
  };
  return Object.entries(object).map(([key, item]) => [readKey(key), item]);
}

/**
 * `entriesFor`, or a refusal for each key that is meant as a number but is not as JSON writes it. The rule for keys
 * would only say that such a key must be a number.
 */
export function decodeEntries(object: object, type: Type): Entry[] | Refusal {
  const entries = entriesFor(object, type);
  const { keys } = type.parts;
  const isNumberRule = (rule: PartRule): boolean =>
    isPrimitiveRule(rule) ? rule.primitive === "number" : !!typeOfRule(rule)?.base.is(0);
  // `normalize` or a constructor may yet read the keys in its own way.
  if (!keys || type.options.normalize || !type.hasNoConstructor) return entries;
  const wantsNumbers = innermostRules(keys).some(isNumberRule);
  let refusal: Refusal | undefined;
  for (const [key] of entries) {
    if (typeof key !== "string" || !key.trim() || !Number.isFinite(+key) || `${+key}` === key) continue;
    if (!(tryRule(keys, key) instanceof Refusal) || (!wantsNumbers && tryRule(keys, +key) instanceof Refusal)) continue;
    const cause = /[1-9](\.?\d){15}/.test(key)
      ? refuse("range", "has more digits than a number can hold", "number")
      : refuse("format", "must be a number as JSON writes it", "number");
    refusal = nest(refusal, cause, key, true);
    if (isFull(refusal)) break;
  }
  return refusal ?? entries;
}
