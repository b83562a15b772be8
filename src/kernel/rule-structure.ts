// Answers questions about a rule by looking through its shapes: `optional(Email)`, for example, stores Emails.

import type { Class, PartRules, Type } from "./contract.js";
import { findType, related } from "./identity.js";
import { isObject } from "./properties.js";
import type { InnermostRule, LiteralRule, PartRule, PrimitiveRule, ShapeRule } from "./rule.js";

export function isShape(rule: PartRule): rule is ShapeRule {
  switch (rule.kind) {
    case "primitive":
    case "literal":
    case "newtype":
    case "foreign":
    case "instanceOf":
    case "unknownKey":
      return false;
    default:
      rule satisfies ShapeRule;
      return true;
  }
}

/** The rules directly inside a shape. */
export function innerRules(shape: ShapeRule): readonly PartRule[] {
  switch (shape.kind) {
    case "lazy":
      return [shape.lookUp()];
    case "oneOf":
      return shape.members;
    case "both":
      return shape.decidingRules();
    default:
      return [shape.inner];
  }
}

/** The rules inside a shape that are no shapes themselves, and those shapes at which `stopsAt` ends the search. */
export function innermostRules(rule: PartRule): InnermostRule[];
export function innermostRules(rule: PartRule, stopsAt: (shape: ShapeRule) => boolean): PartRule[];
export function innermostRules(rule: PartRule, stopsAt?: (shape: ShapeRule) => boolean): PartRule[] {
  const innermost: PartRule[] = [];
  // A set visits what is added while it is walked, and a shape that holds itself only once.
  const found = new Set([rule]);
  for (const next of found) {
    if (!isShape(next) || stopsAt?.(next)) innermost.push(next);
    else for (const inner of innerRules(next)) found.add(inner);
  }
  return innermost;
}

/** Whether the rule is a shape that passes `test`, or has one inside it. The parts of a newtype do not count. */
export function holdsShape(rule: PartRule, test: (shape: ShapeRule) => boolean): boolean {
  return innermostRules(rule, test).some(isShape);
}

/** The type of a rule that is a newtype class. */
export function typeOfRule(rule: PartRule | undefined): Type | undefined {
  return rule?.kind === "newtype" ? rule.type : undefined;
}

/** Whether a rule is `String`, `Number`, `Boolean`, `BigInt` or a literal. */
export function isPrimitiveRule(rule: PartRule): rule is PrimitiveRule | LiteralRule {
  return rule.kind === "primitive" || rule.kind === "literal";
}

export function isLiteralRuleFor(rule: PartRule, value: unknown): boolean {
  return rule.kind === "literal" && rule.literal === value;
}

/** Whether a shape stores plain data, whatever its inner rules are. */
export function storesPlainData({ kind }: PartRule): boolean {
  return kind === "plain" || kind === "plainBox" || kind === "dictionaryKey";
}

/** Whether a rule is `fromText`, perhaps reworded, and so turns blank text into a missing value. */
export function readsText(rule: PartRule): boolean {
  return rule.kind === "fromText" || (rule.kind === "withMessages" && readsText(rule.inner));
}

/** Whether asking for a shape's inner rules would look up a `lazy`, which has to wait for the first input. */
export function isDeferred(rule: PartRule): boolean {
  return rule.kind === "lazy" || (rule.kind === "both" && rule.holdsLazy);
}

/** The classes whose instances the `instanceOf` rules among these keep. */
export function keptClassesOf(rules: readonly PartRule[]): Class[] {
  return rules.flatMap((rule) => (rule.kind === "instanceOf" ? rule.keptClass : []));
}

const storedTypes = new WeakMap<PartRule, readonly Type[]>();

/** The newtypes whose instances a rule stores. */
export function typesOf(rule: PartRule | undefined): readonly Type[] {
  if (!rule) return [];
  const types =
    storedTypes.get(rule) ?? innermostRules(rule, storesPlainData).flatMap((inner) => typeOfRule(inner) ?? []);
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
  if (!rule || rule.kind === "newtype" || !isObject(item)) return false;
  const classes = keptClasses.get(rule) ?? keptClassesOf(innermostRules(rule));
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
  const kept = keptClassesOf(all.flatMap(knownRules));
  const isKept = (part: unknown): boolean =>
    kept.some((keptClass) => part instanceof keptClass) && !all.some((rule) => isInstanceFor(rule, part));
  return parts.filter((part) => !isKept(part));
}

/** The innermost rules as far as they can be known before the first input, which a `lazy` has to wait for. */
export function knownRules(rule: PartRule): PartRule[] {
  return innermostRules(rule, isDeferred);
}

export function hasPartRules({ items, keys, fields, positions }: PartRules): boolean {
  return !!(items || keys || fields || positions);
}

/** The innermost rules of `rules`, and those for the parts of each newtype among them, at any depth. */
export function* rulesAtAnyDepth(rules: readonly PartRule[]): Generator<InnermostRule> {
  // A set visits what is added while it is walked, and the rules of a type that holds itself only once.
  const found = new Set(rules);
  for (const rule of found) {
    for (const inner of innermostRules(rule)) {
      yield inner;
      if (inner.kind === "newtype") for (const part of allRules(inner.type.parts)) found.add(part);
    }
  }
}

/** What an innermost rule takes, for a message: `Email`, `string` or `"open"`. */
export function nameOfRule(rule: InnermostRule): string {
  switch (rule.kind) {
    case "primitive":
      return rule.constraint?.name ?? rule.constraint?.maker ?? rule.primitive;
    case "literal":
      return JSON.stringify(rule.literal);
    case "newtype":
      return rule.type.name;
    case "instanceOf":
      return rule.keptClass.name;
    case "foreign":
      return "a schema";
    case "unknownKey":
      return "nothing";
    default:
      return rule satisfies never;
  }
}

/** Whether a union may offer an instance of `given` to this rule: a related type, or another library's schema. */
export function takesInstanceOf(rule: InnermostRule, given: Type): boolean {
  return rule.kind === "newtype" ? related(rule.type, given) : rule.kind === "foreign";
}

/** The rule of the field that has this name, or this outer name. */
export function fieldRuleFor({ fields, aliases }: PartRules, key: string): PartRule | undefined {
  return fields?.get(aliases?.fieldNames.get(key) ?? key);
}
