// Reads an object as the entries of a Map.

import type { Entry } from "../data/kinds.js";
import type { Type } from "../kernel/contract.js";
import { Refusal } from "../kernel/refusal.js";
import { innermostRules, typeOfRule } from "../kernel/rule-structure.js";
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
