// Combines the rules that a type and its ancestors have for the same parts. A level is the options of one `NewType`
// call. Throughout, `older` is an ancestor's rule and `newer` is a refinement's.

import { equal, unchanged } from "../data/equal.js";
import { toPlainData } from "../data/unwrap.js";
import { isBoxType } from "../kernel/base-kinds.js";
import { disagreement } from "../kernel/check.js";
import type { ContainerBase, InputContext, Level, PartRules } from "../kernel/contract.js";
import { findType } from "../kernel/identity.js";
import { badDefinition, Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import {
  allRules,
  innermostRules,
  isDeferred,
  isInstanceFor,
  isPrimitiveRule,
  isShape,
  keptClassesOf,
  knownRules,
  storesPlainData,
  typeOfRule,
  typesOf,
} from "../kernel/rule-structure.js";
import { aliasesOf } from "./aliases.js";
import { tryRule } from "./collect.js";
import { sideEffectCount, undoSideEffects } from "./context.js";
import { describeBoth } from "./describe-schema.js";
import { textKeyRule } from "./dictionary-keys.js";
import { countCheckOf } from "./list-constraints.js";
import { readingNull } from "./null.js";
import { describePart, toPartRule } from "./part-rule.js";

/** Whether every newtype of `newer` descends from one of `older`'s, and `newer` stores nothing else. */
function narrows(newer: PartRule, older: PartRule): boolean {
  return innermostRules(newer, storesPlainData)
    .map(typeOfRule)
    .every((type) => type && typesOf(older).some((old) => type === old || type.class.prototype instanceof old.class));
}

/** Runs both rules. What is stored is a newtype if either makes one, and satisfies each. */
function convertByBoth(older: PartRule, newer: PartRule, item: unknown, context: InputContext): unknown {
  const mark = sideEffectCount(context);
  let first = older.convert(typesOf(newer).length && !typesOf(older).length ? toPlainData(item) : item, context);
  if (first instanceof Refusal) return first;
  const second = newer.convert(toPlainData(first), context);
  if (second instanceof Refusal) return second;
  const plain = toPlainData(second);
  if (!unchanged(first, plain)) {
    undoSideEffects(context, mark);
    first = older.convert(plain, context);
  }
  if (first instanceof Refusal) return first;
  if (!equal(first, plain)) return disagreement();
  return findType(first) && !isInstanceFor(older, second) ? first : second;
}

/** The rule for a part that both an ancestor and a refinement have a rule for. */
function both(older: PartRule, newer: PartRule): PartRule {
  if (older === newer || (older.kind === "newtype" && newer.kind === "newtype" && narrows(newer, older))) return newer;
  let isNarrowing: boolean | undefined;
  const narrowing = (): boolean => {
    // Not before it is needed, as a lazy shape may name a class that does not exist yet.
    isNarrowing ??= narrows(newer, older);
    return isNarrowing;
  };
  return {
    kind: "both",
    convert(given, context) {
      // The nearest fallback wins.
      const item =
        given === undefined && isShape(newer) && newer.presence() === "defaulted"
          ? newer.convert(given, context)
          : given;
      if (item instanceof Refusal) return item;
      return item != null && narrowing() ? newer.convert(item, context) : convertByBoth(older, newer, item, context);
    },
    describe: (request) =>
      // The older rule still has a say on `null`.
      narrowing() && !(isShape(newer) && tryRule(newer, null) === null && tryRule(older, null) !== null)
        ? describePart(newer, request)
        : describeBoth(older, newer, request),
    presence() {
      const [first, second] = [older.presence(), newer.presence()];
      return first === "optional" || (second === "defaulted" && isShape(newer)) ? second : first;
    },
    holdsLazy: [older, newer].flatMap(knownRules).some(isDeferred),
    decidingRules: () => (narrowing() ? [newer] : typesOf(older).length ? [older] : [newer, older]),
  };
}

function add(older: PartRule | undefined, newer: PartRule): PartRule {
  return older ? both(older, newer) : newer;
}

/** The rule for a part that JSON writes into an array: an item, or a Map's key or value. */
function ruleInArray(given: unknown): PartRule {
  const rule = toPartRule(given);
  const mayTakeMissing = rule.kind === "foreign" || (isShape(rule) && rule.kind !== "plainBox");
  return mayTakeMissing ? readingNull(rule) : rule;
}

/** Adds a level's `items` to the rules of an Array. A tuple's positions also have to pass any rule for all items. */
function addToArray({ items, positions }: PartRules, given: unknown, name: string): PartRules {
  if (!Array.isArray(given)) {
    const rule = ruleInArray(given);
    return positions ? { positions: positions.map((older) => both(older, rule)) } : { items: add(items, rule) };
  }
  if (positions && positions.length !== given.length) {
    throw badDefinition(name, `items must list ${positions.length} rules, one for each position of the parent`);
  }
  return { positions: given.map((one, at) => add(positions?.[at] ?? items, ruleInArray(one))) };
}

function addToKeyed(
  older: PartRules,
  { items, keys }: Level,
  toKeyRule = ruleInArray,
  toItemRule = ruleInArray,
): PartRules {
  return {
    keys: keys === undefined ? older.keys : add(older.keys, toKeyRule(keys)),
    items: items === undefined ? older.items : add(older.items, toItemRule(items)),
  };
}

function addToObject(older: PartRules, level: Level, name: string): PartRules {
  const { fields } = level;
  const isDictionary = [older.keys, older.items, level.keys, level.items].some((rule) => rule !== undefined);
  if (isDictionary && (fields || older.fields)) {
    throw badDefinition(name, "it can have fields, or keys and items, but not both; make the dictionary one field");
  }
  if (isDictionary) return addToKeyed(older, level, (given) => textKeyRule(toPartRule(given), name), toPartRule);
  const known = new Map(older.fields);
  for (const [key, given] of Object.entries(fields ?? {})) known.set(key, add(known.get(key), toPartRule(given)));
  return { fields: known };
}

/** For each level, the part rules that hold there. Levels that add none share one object. */
export function partRulesByLevel({ container }: ContainerBase, levels: readonly Level[], name: string): PartRules[] {
  let rules: PartRules = {};
  return levels.map((level) => {
    if (level.items === undefined && level.keys === undefined && !level.fields) return rules;
    if (container === "array") rules = addToArray(rules, level.items, name);
    else rules = container === "object" ? addToObject(rules, level, name) : addToKeyed(rules, level);
    return rules;
  });
}

/** Another library's rule may transform its result again, and `plain` of a container copies it. */
export function returnsOwnOutput(rule: PartRule, trustsForeign: boolean): boolean {
  const reached = innermostRules(rule, (shape) => isDeferred(shape) || shape.kind === "plain");
  return reached.every(({ kind }) => (trustsForeign || kind !== "foreign") && kind !== "plain");
}

/** A type's own part rules, with what follows from all its levels together. */
export function completePartRules(rules: PartRules, levels: readonly Level[], name: string): PartRules {
  const { items, keys, fields, positions } = rules;
  const known = allRules(rules).flatMap(knownRules);
  const keepsInstances = keptClassesOf(known).length > 0;
  const keepsOwnOutput =
    !!(items ?? fields ?? positions) && allRules(rules).every((rule) => returnsOwnOutput(rule, false));
  // A `schema` can put anything in a slot, and a kept key can hold any JSON.
  const areFlat =
    !!fields &&
    !levels.some(({ schema, unknownKeys }) => schema || unknownKeys === "keep") &&
    known.every((rule) => isPrimitiveRule(rule) || isBoxType(typeOfRule(rule)));
  // One literal, so that the rules of all types have one shape.
  return {
    items,
    keys,
    fields,
    positions,
    refuseCount: countCheckOf(levels, name),
    aliases: aliasesOf(rules, levels, name),
    keepsInstances,
    keepsOwnOutput,
    areFlat,
    arePrimitives: areFlat && known.every(isPrimitiveRule),
  };
}
