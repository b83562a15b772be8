// A part from `plain(T)` is written in T's JSON form. Being plain data it does not know T, so the outer names of
// `aliases` are put in by following the rule.

import { isContainerType } from "../kernel/base-kinds.js";
import type { Type } from "../kernel/contract.js";
import { asBag, type Bag, isObject } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { innermostRules, rulesAtAnyDepth, typeOfRule } from "../kernel/rule-structure.js";
import { withOuterNames } from "../parts/aliases.js";
import { tryRule } from "../parts/collect.js";
import { hasOnlyFields, tagFit, tagsOf } from "../parts/tags.js";

const answers = /* @__PURE__ */ new WeakMap<PartRule, boolean>();

/** Whether a record with aliases can occur anywhere in what a rule stores. */
function reachesAliases(rule: PartRule): boolean {
  let answer = answers.get(rule);
  if (answer === undefined) {
    answer = [...rulesAtAnyDepth([rule])].some((inner) => typeOfRule(inner)?.parts.aliases);
    answers.set(rule, answer);
  }
  return answer;
}

/** Whether plain data has the structure of a type. */
function fitsStructure(value: Bag, type: Type): boolean {
  const { fields, positions } = type.parts;
  if (type.base.kind !== "container" || !type.base.is(value)) return false;
  if (!fields) return !positions || positions.length === value.length;
  const isComplete = [...fields].every(([key, rule]) => Object.hasOwn(value, key) || rule.presence() === "optional");
  return isComplete && hasOnlyFields(value, type) && tagFit(value, tagsOf(type)) === "same";
}

/** Plain data that `rule` has made, with the outer names of its records' fields, at every depth. */
export function plainWithOuterNames(rule: PartRule | undefined, value: unknown): unknown {
  if (!rule || !isObject(value) || !reachesAliases(rule)) return value;
  const fitting = innermostRules(rule).filter((inner) => inner.kind === "newtype" && fitsStructure(value, inner.type));
  // Of several, the one that made it is the first to accept it. None may, if a rule has transformed the data.
  const accepting =
    fitting.length > 1 ? fitting.find((inner) => !(tryRule(inner, value) instanceof Refusal)) : undefined;
  const type = typeOfRule(accepting ?? fitting[0]);
  if (!isContainerType(type)) return value;
  const mapped = type.base.mapParts(value, type.parts, (part, inner) => plainWithOuterNames(inner, part));
  return withOuterNames(asBag(mapped), type.parts);
}
