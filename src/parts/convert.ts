// Applies `items`, `keys` and `fields` to the parts of a container.
import { intakeWithin } from "../change/intake.js";
import type { Guard, Intake, PartRule, PartRules, Type } from "../core/contract.js";
import { findType, plainOf } from "../core/identity.js";
import { isObject } from "../core/properties.js";
import { isFull, nest, orThrow, Refusal } from "../core/refusal.js";
import { settle, takeAsItIs } from "./settle.js";

export function convertPart(item: unknown, rule: PartRule | undefined, intake: Intake): unknown {
  return rule ? rule.convert(item, intake) : takeAsItIs(item, intake);
}

/** Gives the refusal of a missing value its code. Another library's own code stays. */
export function asMissing(refusal: Refusal, rule: PartRule | undefined): Refusal {
  // It is the fallback that was refused.
  if (rule?.members && rule.presence() === "defaulted") return refusal;
  const issues = refusal.issues.map((issue) =>
    issue.code === "unknown_key" || (rule?.isForeign && issue.code) ? issue : { ...issue, code: "required" },
  );
  return new Refusal(issues, refusal.thrown);
}

/** Adds the refusal of one part to that of its container. */
export function nestPart(
  all: Refusal | undefined,
  one: Refusal,
  item: unknown,
  rule: PartRule | undefined,
  key: PropertyKey,
  isKey?: boolean,
): Refusal {
  const isMissingField = item === undefined && typeof key === "string";
  return nest(all, isMissingField ? asMissing(one, rule) : one, key, isKey && key === plainOf(item));
}

/** Parts that need not be converted again: that would be wasted work, and a schema need not accept its own output. */
export interface Converted {
  /** An instance, or a plain value, that holds them. */
  readonly holder: object;
  /** Whether they are in their place already, and so need not be settled either. */
  readonly isInPlace: boolean;
}

/** Returns a test of whether a part is among the converted ones, which is true once for each time that it is. */
function finder({ holder, isInPlace }: Converted, type: Type): (item: unknown, rule: PartRule | undefined) => boolean {
  // A newtype's rule and a primitive's pass their own output through, so for them it matters in place only.
  const matters = (item: unknown, rule: PartRule | undefined): boolean =>
    (!!rule && !rule.type && !rule.primitive) || (isInPlace && isObject(item) && !findType(item)?.base.isBox);
  const items: unknown[] = [];
  const rules: unknown[] = [];
  let isListed = false;
  let next = 0;
  let counts: Map<unknown, Map<unknown, number>> | undefined;
  return (item, rule) => {
    if (item === undefined || !matters(item, rule)) return false;
    if (!isListed) {
      isListed = true;
      type.base.mapParts?.(plainOf(holder), type.parts, (held, heldRule) => {
        if (held !== undefined && matters(held, heldRule)) rules[items.push(held) - 1] = heldRule;
        return held;
      });
    }
    // Most changes leave the parts in order, so they are only counted from the first that is out of place.
    if (!counts && rules[next] === rule && items[next] === item) return ++next > 0;
    if (!counts) {
      counts = new Map();
      for (; next < items.length; next++) {
        const ofRule = counts.get(rules[next]) ?? new Map<unknown, number>();
        counts.set(rules[next], ofRule.set(items[next], (ofRule.get(items[next]) ?? 0) + 1));
      }
    }
    const count = counts.get(rule)?.get(item);
    if (count) counts.get(rule)?.set(item, count - 1);
    return !!count;
  };
}

export interface Conversion {
  readonly rules: PartRules;
  readonly converted?: Converted | undefined;
  /** In place of `convertPart`. */
  readonly convert?: typeof convertPart;
  /** Hears of each part, before and after. */
  readonly onPart?: (given: unknown, stored: unknown) => void;
}

/** A new plain value with every part converted, or a refusal. */
export function convertParts(value: unknown, type: Type, intake: Intake, how: Conversion): unknown {
  const { converted, convert = convertPart, onPart } = how;
  const isConverted = converted && finder(converted, type);
  let refusal: Refusal | undefined;
  const outcome = type.base.mapParts?.(value, how.rules, (item, rule, key, isKey) => {
    if (isFull(refusal)) return undefined;
    let stored = item;
    if (!isConverted?.(item, rule)) stored = convert(item, rule, intake);
    else if (!converted?.isInPlace) stored = settle(item, intake);
    onPart?.(item, stored);
    if (!(stored instanceof Refusal)) return stored;
    refusal = nestPart(refusal, stored, item, rule, key, isKey);
    // Not the item, which a set would go on to compare with its other members.
    return undefined;
  });
  return refusal ?? outcome;
}

/**
 * Converts one part on its way into an instance, or throws. A type that rewrites its value gets the part as it
 * is, because `normalize` comes first and the whole check converts it afterwards.
 */
export function admit(
  guard: Guard,
  operation: string,
  item: unknown,
  rule: PartRule | undefined,
  key: PropertyKey,
  isKey?: boolean,
  intake?: Intake,
): unknown {
  const { type } = guard;
  if (type.rewrites || !(rule || isObject(item))) return item;
  const stored = convertPart(item, rule, intake ?? intakeWithin(guard));
  return stored instanceof Refusal
    ? orThrow(nestPart(undefined, stored, item, rule, key, isKey), type, operation)
    : stored;
}
