// `normalize` runs before the parts' rules, and is typed to get what `new` takes: a bigint, say, and not the text that
// JSON has for it. So the JSON forms in its input are decoded first, at every depth. No rule but `decode` runs for
// that, and what cannot be decoded stays as it is, for `normalize` to mend or for the part's rule to refuse.

import { isContainerType } from "../kernel/base-kinds.js";
import { decodeBigInt } from "../kernel/bigint-text.js";
import type { ContainerType, InputContext } from "../kernel/contract.js";
import { findType, NO_EXTRA } from "../kernel/identity.js";
import { toBaseValue } from "../kernel/parse.js";
import { asBag, isObject } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import type { InnermostRule, PartRule } from "../kernel/rule.js";
import { innermostRules, readsText, typeOfRule } from "../kernel/rule-structure.js";
import { noteRenamed, withFieldNames } from "./aliases.js";
import { memoIn } from "./context.js";
import { inPresentForm } from "./earlier.js";
import { inputTagsOf, tagFit } from "./tags.js";

/** Whether `new` takes `item` as it is for this rule, or nothing is known of what it takes. */
function takesAsItIs(rule: InnermostRule, item: unknown): boolean {
  switch (rule.kind) {
    case "primitive":
      return typeof item === rule.primitive;
    case "literal":
      return item === rule.literal;
    case "newtype": {
      const { base, options } = rule.type;
      if (options.jsonForm) return base.kind !== "container" && base.is(item);
      // A date and a URL take text, and have no other JSON form.
      return base.kind !== "container" && (base.is(item) || (!isObject(item) && !base.decode && base.kind === "leaf"));
    }
    case "foreign":
    case "instanceOf":
    case "unknownKey":
      return true;
    default:
      return rule satisfies never;
  }
}

/** What `item` is for one newtype or for `BigInt`, one level deep. Undefined if it is no form of that. */
function decodeBy(rule: PartRule, item: unknown): unknown {
  const type = typeOfRule(rule);
  if (!type) {
    const value = rule.kind === "primitive" && rule.primitive === "bigint" ? decodeBigInt(item) : undefined;
    return typeof value === "bigint" ? value : undefined;
  }
  const value = toBaseValue(type, item);
  // `accept` would use an iterator up.
  if (value instanceof Refusal || (isContainerType(type) && !type.base.is(value) && !Array.isArray(value)))
    return undefined;
  if (type.base.accept(value, type, NO_EXTRA) instanceof Refusal) return undefined;
  const { aliases } = type.parts;
  // A needless copy would be new to every memo, and so be walked again.
  if (!aliases || !Object.keys(asBag(value)).some((key) => aliases.fieldNames.has(key))) return value;
  const renamed = withFieldNames(asBag(value), aliases);
  return renamed instanceof Refusal ? undefined : renamed;
}

/** For each rule, what each object came to. Nested types with `normalize` then walk their input once in all. */
function noResults(): Map<PartRule, Map<unknown, unknown>> {
  return new Map();
}

/** The key of a second such memo, for the parts that lie under `fromText`. */
const UNDER_TEXT = "under text";

/** Under `fromText` the input is text, which stays as it was typed. Only the fields get their own names there. */
function decodePart(item: unknown, rule: PartRule | undefined, context: InputContext, isInsideText: boolean): unknown {
  if (!rule || item === undefined || findType(item)) return item;
  // In an array, JSON has `null` for an item that is missing.
  if (item === null) return rule.kind === "nullAsMissing" && rule.isInEffect() ? undefined : item;
  const isText = isInsideText || innermostRules(rule, readsText).some(readsText);
  const inner = innermostRules(rule).filter((one) => !isText || typeOfRule(one)?.base.is(item));
  if (inner.some((one) => takesAsItIs(one, item))) return item;
  const byRule = memoIn(context, isText ? UNDER_TEXT : noResults, noResults);
  const results = byRule.get(rule) ?? new Map<unknown, unknown>();
  if (results.has(item)) return results.get(item);
  const readings = inner
    .map((one) => ({
      type: typeOfRule(one),
      value: decodeBy(one, one.kind === "newtype" ? inPresentForm(one.type, item, context) : item),
    }))
    .filter(({ value }) => value !== undefined)
    .filter(({ type, value }) => inner.length === 1 || tagFit(Object(value), inputTagsOf(type)) === "same");
  const [{ type, value } = { type: undefined, value: item }] = readings;
  let result = value;
  // Only its rules can tell which of several containers a union will take the value for.
  if (isContainerType(type))
    result = readings.length > 1 ? item : decodeParts(value, type, context, { isInsideText: isText });
  if (type?.parts.aliases && isObject(item) && result !== item) noteRenamed(asBag(result), item);
  if (isObject(item)) byRule.set(rule, results.set(item, result).set(result, result));
  return result;
}

/**
 * A container's value with its parts decoded; `value` itself if none needs that. `isConverted` marks the slots to leave
 * alone: a decoded copy of a stored part would pass for new input, and go through its rule a second time.
 */
export function decodeParts(
  value: unknown,
  type: ContainerType,
  context: InputContext,
  { isInsideText = false, isConverted }: { isInsideText?: boolean; isConverted?: readonly boolean[] | undefined },
): unknown {
  let isChanged = false;
  let at = 0;
  const decoded = type.base.mapParts(type.base.accept(value, type, NO_EXTRA), type.parts, (item, rule) => {
    const part = isConverted?.[at++] ? item : decodePart(item, rule, context, isInsideText);
    isChanged ||= !Object.is(part, item);
    return part;
  });
  return isChanged ? decoded : value;
}
