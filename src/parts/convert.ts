// Applies `items`, `keys` and `fields` to the parts of a container.

import type { ContainerType, InputContext, PartRules } from "../kernel/contract.js";
import { plainOf } from "../kernel/identity.js";
import { asBag, type Bag } from "../kernel/properties.js";
import { copyIssue, isFull, nest, Refusal, refuse } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { innermostRules, isShape, keepsIdentity } from "../kernel/rule-structure.js";
import { admit, takeWithoutRule } from "./admit.js";
import { type Converted, findConverted, mayBeConverted } from "./converted.js";
import { keyChecker } from "./dictionary-keys.js";
import { refuseIfSparse } from "./measure.js";

export function convertPart(item: unknown, rule: PartRule | undefined, context: InputContext): unknown {
  return rule ? rule.convert(item, context) : takeWithoutRule(item, context);
}

/** The refusal for a missing field: "is required". Another library's schema keeps its message, and its code if any. */
export function asMissing(refusal: Refusal, rule: PartRule | undefined): Refusal {
  if (rule?.kind === "plain") return asMissing(refusal, rule.inner);
  // A key that is no field cannot be missing.
  if (rule?.kind === "unknownKey") return refusal;
  // The rule has a fallback, so the field was not required: the fallback itself was refused.
  if (rule && isShape(rule) && rule.presence() === "defaulted") return refusal;
  if (!rule || !innermostRules(rule).every(({ kind }) => kind === "foreign")) return refuse("required", "is required");
  const issues = refusal.issues.map((issue) =>
    rule.kind === "foreign" && issue.code ? issue : copyIssue(issue, { code: "required" }),
  );
  return new Refusal(issues, refusal.thrown);
}

/** Adds `one`, the refusal of `item` under `key`, to `all`, the container's refusal so far. Returns the sum. */
export function nestPart(
  all: Refusal | undefined,
  one: Refusal,
  item: unknown,
  rule: PartRule | undefined,
  key: PropertyKey,
  isKey?: boolean,
): Refusal {
  const isMissingField = item === undefined && typeof key === "string";
  const refusal = isMissingField ? asMissing(one, rule) : one;
  const worded = refusal !== one && rule?.kind === "withMessages" ? rule.reword(refusal) : refusal;
  return nest(all, worded, key, isKey && key === plainOf(item));
}

/** The refusal, if any, for an array that is too short or too long. A tuple's names the first position at fault. */
function refuseLength(value: unknown, { positions, refuseCount }: PartRules): Refusal | undefined {
  if (!Array.isArray(value)) return undefined;
  if (!positions) return refuseCount?.(value.length);
  if (value.length === positions.length) return undefined;
  return value.length < positions.length
    ? nest(undefined, refuse("required", "is required"), value.length)
    : nest(
        undefined,
        refuse("too_big", `is past the end: the length must be ${positions.length}`, positions.length),
        positions.length,
      );
}

/** One part, before and after its rule has converted it. */
export interface Pair {
  readonly given: unknown;
  /** Or a `Refusal`. */
  readonly stored: unknown;
  readonly rule: PartRule | undefined;
}

export interface Conversion {
  readonly rules: PartRules;
  /** Where to look for parts that need no converting. */
  readonly converted?: Converted | undefined;
  /** In place of `convertPart`. */
  readonly convert?: (item: unknown, rule: PartRule | undefined, context: InputContext, key: PropertyKey) => unknown;
  /** Is filled with each part, before and after. */
  readonly pairs?: Pair[] | undefined;
}

/** A new plain value with every part converted, or a refusal. */
export function convertParts(value: unknown, type: ContainerType, context: InputContext, how: Conversion): unknown {
  const { converted, convert, pairs } = how;
  const misfit = refuseLength(value, type.parts);
  if (misfit) return misfit;
  const checkKey = type.base.container === "object" && how.rules.keys && keyChecker(type);
  let isConverted: boolean[] | undefined;
  let at = -1;
  let refusal: Refusal | undefined;
  const outcome = type.base.mapParts(value, how.rules, (item, rule, key, isKey) => {
    if (isFull(refusal)) return undefined;
    at++;
    const mayBe = converted && mayBeConverted(item, rule, converted);
    if (mayBe) isConverted ??= findConverted(value, type, converted);
    let stored = item;
    // Not by `convertPart`, as deep input has no stack to spare for its frame.
    if (!(mayBe && isConverted?.[at]))
      stored = convert ? convert(item, rule, context, key) : (rule?.convert ?? takeWithoutRule)(item, context);
    else if (!converted?.isInPlace && !keepsIdentity(rule, item)) stored = admit(item, context);
    if (isKey && checkKey) stored = checkKey(stored);
    pairs?.push({ given: item, stored, rule });
    if (!(stored instanceof Refusal)) return stored;
    refusal = nestPart(refusal, stored, item, rule, key, isKey);
    // Return nothing for a refused item, or a set would go on to compare the item with its other members.
    return undefined;
  });
  return refusal && how.rules.fields ? withFields(refusal, asBag(outcome)) : (refusal ?? outcome);
}

/** Notes on the refusal of a record's fields what they have become. */
export function withFields(refusal: Refusal, value: Bag): Refusal {
  refusal.fields = { value, issues: refusal.issues };
  return refusal;
}

/** What `convertParts` does for a plain array that has no converted parts, without a callback for each. */
export function convertItems(
  items: readonly unknown[],
  rule: PartRule,
  { refuseCount }: PartRules,
  context: InputContext,
): unknown[] | Refusal {
  const misfit = refuseCount?.(items.length) ?? refuseIfSparse(items);
  if (misfit) return misfit;
  const stored = [...items];
  const { convert } = rule;
  let refusal: Refusal | undefined;
  for (let at = 0; at < stored.length; at++) {
    const item = stored[at];
    const outcome = convert(item, context);
    if (!(outcome instanceof Refusal)) stored[at] = outcome;
    else {
      refusal = nestPart(refusal, outcome, item, rule, at);
      if (isFull(refusal)) break;
    }
  }
  return refusal ?? stored;
}

/** An array that is no newtype, nor of any other subclass. */
export function isLiteralArray(input: unknown): input is unknown[] {
  return Array.isArray(input) && Object.getPrototypeOf(input) === Array.prototype;
}
