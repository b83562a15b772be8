// Answers questions about a rule by looking through its shapes: `optional(Email)`, for example, stores Emails.
import type { Class, PartRule, PartRules, Type } from "../core/contract.js";
import { findType } from "../core/identity.js";
import { isObject } from "../core/properties.js";

/** The rules inside a shape that are no shapes themselves, and those shapes at which `stopsAt` ends the search. */
export function innermostRules(rule: PartRule, stopsAt?: (shape: PartRule) => unknown): PartRule[] {
  const innermost: PartRule[] = [];
  // A set visits what is added while it is walked, and a shape that holds itself only once.
  const found = new Set([rule]);
  for (const next of found) {
    if (!next.innerRules || stopsAt?.(next)) innermost.push(next);
    else for (const inner of next.innerRules()) found.add(inner);
  }
  return innermost;
}

const storedTypes = new WeakMap<PartRule, readonly Type[]>();

/** The newtypes whose instances a rule stores. */
export function typesOf(rule: PartRule | undefined): readonly Type[] {
  if (!rule) return [];
  const types =
    storedTypes.get(rule) ?? innermostRules(rule, ({ isPlain }) => isPlain).flatMap(({ type }) => type ?? []);
  storedTypes.set(rule, types);
  return types;
}

/** Whether `item` is an instance of a newtype that `rule` stores. */
export function isInstanceFor(rule: PartRule | undefined, item: unknown): boolean {
  return !!findType(item) && typesOf(rule).some((type) => item instanceof type.class);
}

/** All the rules that a container has for its parts. */
export function allRules({ items, keys, fields, positions = [] }: PartRules): PartRule[] {
  return [items, keys, ...(fields?.values() ?? []), ...positions].filter((rule) => rule !== undefined);
}

/** The rule for the item at an index of an array. */
export function ruleForItem({ items, positions }: PartRules, at: number): PartRule | undefined {
  return positions ? positions[at] : items;
}

const keptClasses = new WeakMap<PartRule, readonly Class[]>();

/** Whether `rule` stores `item` by an `instanceOf`, so that nothing may copy or freeze it. */
export function keepsIdentity(rule: PartRule | undefined, item: unknown): boolean {
  if (!rule || rule.type || !isObject(item)) return false;
  const classes = keptClasses.get(rule) ?? innermostRules(rule).flatMap(({ keptClass }) => keptClass ?? []);
  keptClasses.set(rule, classes);
  return classes.some((kept) => item instanceof kept) && !isInstanceFor(rule, item);
}

/**
 * Those of a container's parts that an owner may follow: all but the ones that `instanceOf` keeps. This goes by class
 * and not by slot, so that a part gets the same answer when it comes and when it leaves.
 */
export function withoutKept(parts: readonly unknown[], rules: PartRules): readonly unknown[] {
  if (!rules.keepsInstances) return parts;
  const all = allRules(rules);
  const kept = all.flatMap(knownRules).flatMap(({ keptClass }) => keptClass ?? []);
  const isKept = (part: unknown): boolean =>
    kept.some((keptClass) => part instanceof keptClass) && !all.some((rule) => isInstanceFor(rule, part));
  return parts.filter((part) => !isKept(part));
}

/** The innermost rules as far as they can be known before the first input, which a `lazy` has to wait for. */
export function knownRules(rule: PartRule): PartRule[] {
  return innermostRules(rule, ({ isDeferred }) => isDeferred);
}

export function hasPartRules({ items, keys, fields, positions }: PartRules): boolean {
  return !!(items || keys || fields || positions);
}

/** The innermost rules of `rules`, and those for the parts of each newtype among them, at any depth. */
export function* rulesAtAnyDepth(rules: readonly PartRule[]): Generator<PartRule> {
  // A set visits what is added while it is walked, and the rules of a type that holds itself only once.
  const found = new Set(rules);
  for (const rule of found) {
    for (const inner of innermostRules(rule)) {
      yield inner;
      if (inner.type) for (const part of allRules(inner.type.parts)) found.add(part);
    }
  }
}

/** What an innermost rule takes, for a message: `Email`, `string` or `"open"`. Undefined for another library's. */
export function nameOfRule({ type, keptClass, literal, primitive }: PartRule): string | undefined {
  return (type ?? keptClass)?.name ?? (literal === undefined ? primitive : JSON.stringify(literal));
}
