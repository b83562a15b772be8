// A part from `plain(T)` is written in T's JSON form. Being plain data it does not know T, so the outer names of
// `aliases` are put in by following the rule.

import { isContainerType } from "../core/base-kinds.js";
import type { PartRule, Type } from "../core/contract.js";
import type { Bag } from "../core/properties.js";
import { asBag, isObject } from "../core/properties.js";
import { Refusal } from "../core/refusal.js";
import { innermostRules, rulesAtAnyDepth } from "../data/structure.js";
import { withOuterNames } from "../parts/aliases.js";
import { tryRule } from "../parts/collect.js";

const answers = /* @__PURE__ */ new WeakMap<PartRule, boolean>();

/** Whether a record with aliases can occur anywhere in what a rule stores. */
function reachesAliases(rule: PartRule): boolean {
  let answer = answers.get(rule);
  if (answer === undefined) {
    answer = [...rulesAtAnyDepth([rule])].some(({ type }) => type?.parts.aliases);
    answers.set(rule, answer);
  }
  return answer;
}

/** Whether plain data has the structure of a type.  */
function fitsStructure(value: Bag, { base, parts }: Type): boolean {
  const { fields, positions } = parts;
  if (base.kind !== "container" || !base.is(value)) return false;
  if (!fields) return !positions || positions.length === value.length;
  const fitsField = ([key, rule]: [string, PartRule]): boolean =>
    Object.hasOwn(value, key)
      ? rule.literal === undefined || rule.literal === value[key]
      : rule.presence() === "optional";
  return Object.keys(value).every((key) => fields.has(key)) && [...fields].every(fitsField);
}

/** Plain data that `rule` has made, with the outer names of its records' fields, at every depth. */
export function plainWithOuterNames(rule: PartRule | undefined, value: unknown): unknown {
  if (!rule || !isObject(value) || !reachesAliases(rule)) return value;
  const fitting = innermostRules(rule).filter(({ type }) => type && fitsStructure(value, type));
  // Of several, the one that made it is the first to accept it. None may, if a rule has transformed the data.
  const accepting =
    fitting.length > 1 ? fitting.find((inner) => !(tryRule(inner, value) instanceof Refusal)) : undefined;
  const type = (accepting ?? fitting[0])?.type;
  if (!isContainerType(type)) return value;
  const mapped = type.base.mapParts(value, type.parts, (part, inner) => plainWithOuterNames(inner, part));
  return withOuterNames(asBag(mapped), type.parts);
}
