// Arrays, sets, maps and objects, for a newtype or for another library's schema.
import * as fc from "fast-check";
import type { ContainerBase, PartRules } from "../kernel/contract.js";
import { plainOf } from "../kernel/identity.js";
import type { PartRule } from "../kernel/rule.js";
import { type Constraints, type Lengths, lengthsOf, listed, schemasAmong, stated } from "./constraints.js";
import { allOf, anyOf, type Recipe, type Source, weighted } from "./recipe.js";
import { shrunkBy } from "./shrunk-by.js";

/** A greatest length above this is kept to, but not reached. */
const LONGEST_REACHED = 256;

const MISSING: Recipe = () => undefined;

export interface Container {
  /** Empty for another library's schema. */
  readonly rules: PartRules;
  readonly constraints: Constraints;
  /** How many items a collection usually has at most, beyond those that it must have. */
  readonly spread: number;
  /** Whether a collection is now and then as long as it may be. One that holds itself would grow too large by that. */
  readonly reachesMax: boolean;
  /** The recipes for one part. `constraints` is what the container's schemas say of it, and `label` names it. */
  part(rule: PartRule | undefined, constraints: Constraints, label: string): Source;
}

/** Lists of recipes. With `identify`, no two in a list have the same identity. */
function listsOf<T>(
  item: Source<T>,
  { min, max }: Lengths,
  { spread, reachesMax }: Container,
  identify?: (item: T) => string,
): Source<T[]> {
  if (min > max) return undefined;
  if (!item) return min > 0 ? undefined : fc.constant([]);
  const lists = (minLength: number, maxLength: number): fc.Arbitrary<T[]> => {
    if (!identify) return fc.array(item, { minLength, maxLength, size: "max" });
    // Given a `minLength`, `uniqueArray` tries for ever if there are too few different items. So it is asked for
    // more than is wanted, and the rule refuses a list that is still too short.
    const surplus = fc.uniqueArray(item, { maxLength: maxLength + 3 * minLength, size: "max", selector: identify });
    return surplus.map((items) => items.slice(0, maxLength));
  };
  const usual = lists(min, Math.min(max, min + spread));
  if (!reachesMax || max <= min + spread || max > LONGEST_REACHED) return usual;
  // This length is `max` when it is drawn, and can shrink.
  const lengths = shrunkBy(fc.constant(max), fc.integer({ min, max }));
  const longest = lengths && fc.tuple(lengths, lists(max, max)).map(([length, items]) => items.slice(0, length));
  return weighted([15, usual], [1, longest]);
}

function identityOf(recipe: Recipe): string {
  return fc.stringify(recipe("data"));
}

function itemsOf(container: Container, isUnique: boolean): Source<Recipe[]> {
  const { rules, constraints, part } = container;
  const prefixes = stated(constraints, "prefixItems").filter(Array.isArray);
  const count = rules.positions?.length ?? Math.max(0, ...prefixes.map(({ length }) => length));
  const constraintsAt = (at: number): Constraints =>
    schemasAmong(constraints.map(({ prefixItems, items }) => Object(prefixItems)[at] ?? items));
  const first = allOf(
    Array.from({ length: count }, (_, at) => part(rules.positions?.[at] ?? rules.items, constraintsAt(at), `[${at}]`)),
  );
  const { min, max } = lengthsOf(constraints, "Items");
  if (rules.positions || max <= count || stated(constraints, "items").includes(false)) return first;
  const item = part(rules.items, constraintsAt(count), "[]");
  const lengths = { min: Math.max(min - count, 0), max: max - count };
  const rest = listsOf(item, lengths, container, isUnique ? identityOf : undefined);
  return count && rest ? first && fc.tuple(first, rest).map((both) => both.flat()) : rest;
}

function arrays(container: Container): Source {
  const isUnique = stated(container.constraints, "uniqueItems").includes(true);
  return itemsOf(container, isUnique)?.map((items) => (form) => items.map((item) => item(form)));
}

function sets(container: Container): Source {
  return itemsOf(container, true)?.map((items) => (form) => new Set(items.map((item) => item(form))));
}

type Entry = readonly [key: Recipe, item: Recipe];

function entriesOf({ rules, part }: Container, keys: Constraints, items: Constraints): Source<Entry> {
  const [key, item] = [part(rules.keys, keys, "'s keys"), part(rules.items, items, "[]")];
  return key && item && fc.tuple(key, item);
}

function identityOfKey([key]: Entry): string {
  return identityOf(key);
}

function maps(container: Container): Source {
  const { constraints } = container;
  // `type: "map"` is from foreign-request.ts. In the JSON form, `items` describes a pair and not a value.
  const ofMap = constraints.filter(({ type }) => type === "map");
  const entry = entriesOf(
    container,
    schemasAmong(stated(ofMap, "propertyNames")),
    schemasAmong(stated(ofMap, "items")),
  );
  return listsOf(entry, lengthsOf(constraints, "Items"), container, identityOfKey)?.map(
    (entries) => (form) => new Map(entries.map(([key, item]) => [key(form), item(form)])),
  );
}

/** The entries whose keys are known beforehand. One that is left out has the item `undefined`. */
function namedEntries({ rules, constraints, part }: Container): Source<Entry[]> {
  const required = listed(constraints, "required").map(String);
  const described = schemasAmong(stated(constraints, "properties")).flatMap(Object.keys);
  const keys = [...(rules.fields?.keys() ?? new Set([...described, ...required]))];
  const itemFor = (key: string): Source => {
    const names = [key, rules.aliases?.outerNames.get(key) ?? key];
    const constraintOf = ({ properties = {}, additionalProperties }: Record<string, unknown>): unknown =>
      Object.entries(Object(properties)).find(([name]) => names.includes(name))?.[1] ?? additionalProperties;
    const item = part(rules.fields?.get(key) ?? rules.items, schemasAmong(constraints.map(constraintOf)), `.${key}`);
    // A field's own rule says whether it may be missing.
    return rules.fields || required.includes(key) ? item : weighted([1, fc.constant(MISSING)], [3, item]);
  };
  return allOf(keys.map(itemFor))?.map((items) => items.map((item, at): Entry => [() => keys[at], item]));
}

/** The entries of a dictionary, or those that a schema allows beside its `properties`. */
function otherEntries(container: Container): Source<Entry[]> {
  const { rules, constraints } = container;
  const keys = schemasAmong(stated(constraints, "propertyNames"));
  const items = schemasAmong(stated(constraints, "additionalProperties"));
  const patterns = schemasAmong(stated(constraints, "patternProperties")).flatMap(Object.entries);
  const isClosed = stated(constraints, "additionalProperties").includes(false);
  const wantsOthers = items.length > 0 || stated(constraints, "properties").length + patterns.length === 0;
  if (rules.fields || (!patterns.length && (isClosed || !wantsOthers))) return fc.constant([]);
  // A key's own rule gives text without being told.
  const text = rules.keys ? keys : [{ type: "string" }, ...keys];
  const entry = anyOf([
    wantsOthers && !isClosed ? entriesOf(container, text, items) : undefined,
    ...patterns.map(([pattern, item]) => entriesOf(container, [...text, { pattern }], schemasAmong([item]))),
  ]);
  return listsOf(entry, lengthsOf(constraints, "Properties"), container, identityOfKey);
}

function objects(container: Container): Source {
  const [others, named] = [otherEntries(container), namedEntries(container)];
  if (!others || !named) return undefined;
  return fc.tuple(others, named).map((both) => (form) => {
    const entries = both.flat().map(([key, item]) => [plainOf(key(form)), item(form)]);
    return Object.fromEntries(entries.filter(([key, item]) => key !== undefined && item !== undefined));
  });
}

export const CONTAINERS: Readonly<Record<ContainerBase["container"], (container: Container) => Source>> = {
  array: arrays,
  set: sets,
  map: maps,
  object: objects,
};
