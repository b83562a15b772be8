// Finds input that may give its items only once, as a generator does. Generated code must not read such input: after a
// later miss, the general path would find it used up. So it is looked for first, before any of the user's code has run.
//
// A quick search looks only where the rule may read an iterator: for a list of records of numbers, at the list alone.
// If that one is in doubt, `holdsIterator` looks everywhere.

import { childrenOf, isTypedArray, MAX_DEPTH } from "../data/kinds.js";
import { isBoxType, isContainerType, isKeyedType } from "../kernel/base-kinds.js";
import type { Type } from "../kernel/contract.js";
import { findType } from "../kernel/identity.js";
import { asBag, isObject } from "../kernel/properties.js";
import type { LazyRule, OneOfRule, PartRule } from "../kernel/rule.js";
import { isLiteralObject } from "../models/object/base.js";
import { isLiteralArray } from "../parts/convert.js";
import { MAX_GENERATED_ITEMS } from "../parts/measure.js";

function holdsIterator(input: object): boolean {
  // A set visits what is added while it is walked.
  const found = new Set([input]);
  for (const item of found) {
    const children = childrenOf(item);
    const isOwnData = Array.isArray(item) || item instanceof Set || item instanceof Map || isTypedArray(item);
    if (Symbol.iterator in item && !isOwnData && !findType(item)) return true;
    // So long an array may be all holes, which the general path refuses without visiting each.
    if (children && children.length > MAX_GENERATED_ITEMS) return true;
    for (const child of children ?? []) if (isObject(child)) found.add(child);
  }
  return false;
}

/** How far a quick search has gone through `lazy` rules, under which input may be cyclic or repeat its objects. */
interface Progress {
  depth: number;
  visits: number;
}

/** A quick search is in doubt after so many visits. */
const MAX_VISITS = 100_000;

/** False if no rule can find an iterator in `input`. */
type Search = (input: unknown, progress: Progress) => boolean;

const searchEverywhere: Search = (input) => isObject(input) && holdsIterator(input);

/** Whether the input for a list is another object than an array, or an array too long for generated code. */
function isDoubtfulList(input: unknown): boolean {
  return Array.isArray(input) ? input.length > MAX_GENERATED_ITEMS : isObject(input);
}

const searches = /* @__PURE__ */ new WeakMap<PartRule, Search | undefined>();

/** Undefined for a rule that reads no iterator. `depth` counts the types above it. */
function searchFor(rule: PartRule | undefined, depth: number): Search | undefined {
  if (!rule || depth > MAX_DEPTH) return searchEverywhere;
  if (!searches.has(rule)) searches.set(rule, newSearch(rule, depth));
  return searches.get(rule);
}

function newSearch(rule: PartRule, depth: number): Search | undefined {
  switch (rule.kind) {
    case "primitive":
    case "literal":
    case "instanceOf":
    case "unknownKey":
    case "dictionaryKey":
      return undefined;
    case "newtype":
      return searchInType(rule.type, depth + 1);
    case "optional":
    case "defaulted":
    case "nullable":
    case "nullAsMissing":
    case "withMessages":
    case "plain":
    case "plainBox":
      return searchFor(rule.inner, depth);
    case "oneOf":
      return searchInUnion(rule, depth);
    case "lazy":
      return searchInLazy(rule);
    case "foreign":
    case "fromText":
    case "prepared":
    case "both":
      return searchEverywhere;
    default:
      return rule satisfies never;
  }
}

function searchInUnion({ members, pickMember }: OneOfRule, depth: number): Search | undefined {
  const byMember = new Map(members.map((member) => [member, searchFor(member, depth)]));
  if (![...byMember.values()].some(Boolean)) return undefined;
  return (input, progress) => {
    const member = isObject(input) && pickMember(input);
    return !!(member ? byMember.get(member) : searchEverywhere)?.(input, progress);
  };
}

function searchInLazy({ lookUp }: LazyRule): Search {
  let search: Search | undefined;
  return (input, progress) => {
    if (!isObject(input)) return false;
    search ??= searchFor(lookUp(), 0) ?? (() => false);
    const isFound = ++progress.depth > MAX_DEPTH || ++progress.visits > MAX_VISITS || search(input, progress);
    progress.depth--;
    return isFound;
  };
}

function searchInType(type: Type, depth: number): Search | undefined {
  if (type.options.decode || type.options.jsonForm || type.options.earlier) return searchEverywhere;
  if (isBoxType(type)) return undefined;
  if (!isContainerType(type) || isKeyedType(type) || type.rewrites || !type.hasNoConstructor) return searchEverywhere;
  const { fields, positions, items, aliases } = type.parts;
  const isArray = type.base.container === "array";
  const slots = [...(fields ?? positions?.entries() ?? [])].flatMap(([key, rule]) => {
    const search = searchFor(rule, depth);
    const outer = aliases?.outerNames.get(`${key}`);
    return search ? (outer === undefined ? [key] : [key, outer]).map((name) => ({ name, search })) : [];
  });
  const inItems = fields || positions ? undefined : searchFor(items, depth);
  if (!slots.length && !inItems) return isArray ? isDoubtfulList : undefined;
  const isLiteral = isArray ? isLiteralArray : isLiteralObject;
  return (input, progress) => {
    if (!isLiteral(input)) return searchEverywhere(input, progress);
    if (isArray && isDoubtfulList(input)) return true;
    for (const { name, search } of slots) if (search(asBag(input)[name], progress)) return true;
    if (inItems)
      for (const item of Array.isArray(input) ? input : Object.values(input)) if (inItems(item, progress)) return true;
    return false;
  };
}

/** Returns a test of whether an input for `rule` has to go to the general path; undefined if none has to. */
export function iteratorTestFor(rule: PartRule): ((input: unknown) => boolean) | undefined {
  const search = searchFor(rule, 0);
  return search && ((input) => isObject(input) && search(input, { depth: 0, visits: 0 }) && holdsIterator(input));
}
