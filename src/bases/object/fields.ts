// Applies a record's `fields`.
import type { InputContext, PartRule, PartRules, Visit } from "../../core/contract.js";
import { type Bag, put } from "../../core/properties.js";
import { isFull, Refusal, refuse } from "../../core/refusal.js";
import { nestPart } from "../../parts/convert.js";
import { isRequired } from "../../parts/part-rule.js";

export function unknownKey(advice = ""): Refusal {
  return refuse("unknown_key", `is not a known field${advice}`);
}

/** The rule for a key that `fields` does not name. */
export const STRAY: PartRule = {
  convert: () => unknownKey(),
  describe: () => ({}),
  presence: isRequired,
  primitive: "none",
};

export function ruleFor({ fields, items }: PartRules, key: string): PartRule | undefined {
  return fields ? (fields.get(key) ?? STRAY) : items;
}

/** Visits each key in order, and then each field that is missing, which is added if something comes of it. */
export function mapFields(value: Bag, rules: PartRules, visit: Visit): Bag {
  const mapped: Bag = {};
  for (const key of Object.keys(value)) {
    // The keys of a dictionary are parts too, if they have a rule.
    const newKey = rules.keys && visit(key, rules.keys, key, true);
    put(mapped, typeof newKey === "string" ? newKey : key, visit(value[key], ruleFor(rules, key), key));
  }
  for (const [key, rule] of rules.fields ?? []) {
    const fallback = Object.hasOwn(value, key) ? undefined : visit(undefined, rule, key);
    if (fallback !== undefined) put(mapped, key, fallback);
  }
  return mapped;
}

/** Converts an input's fields into `target`. `assigns` promises that `target` inherits none of their keys. */
export type ReadFields = (input: Bag, target: Bag, assigns: boolean, context: InputContext) => Bag | Refusal;

/**
 * What `mapFields` and `convertParts` do, in one pass over the input and with no copy in between.
 */
export function fieldReader(fields: ReadonlyMap<string, PartRule>, dropsUnknown: boolean): ReadFields {
  const keys = [...fields.keys()];
  const rules = [...fields.values()];
  const positions = new Map(keys.map((key, at) => [key, at]));
  const needed = rules.filter((rule) => !rule.ignoresMissing).length;
  const { hasOwnProperty: isOwn } = Object.prototype;

  const addMissing = (target: Bag, context: InputContext, earlier: Refusal | undefined): Bag | Refusal => {
    let refusal = earlier;
    for (const [key, rule] of fields) {
      if (isOwn.call(target, key) || isFull(refusal)) continue;
      const fallback = rule.convert(undefined, context);
      if (fallback instanceof Refusal) refusal = nestPart(refusal, fallback, undefined, rule, key);
      else if (fallback !== undefined) put(target, key, fallback);
    }
    return refusal ?? target;
  };

  return (input, target, assigns, context) => {
    let refusal: Refusal | undefined;
    let next = 0;
    let found = 0;
    for (const key in input) {
      if (!isOwn.call(input, key)) continue;
      // Keys mostly come in the order of the fields.
      const at = keys[next] === key ? next : positions.get(key);
      if (at === undefined && dropsUnknown) continue;
      const rule = (at !== undefined && rules[at]) || STRAY;
      const item = input[key];
      const stored = rule.convert(item, context);
      if (stored instanceof Refusal) {
        refusal = nestPart(refusal, stored, item, rule, key);
        if (isFull(refusal)) return refusal;
      }
      if (at === undefined) continue;
      if (assigns) target[key] = stored;
      else put(target, key, stored);
      next = at + 1;
      if (!rule.ignoresMissing) found++;
    }
    return found < needed ? addMissing(target, context, refusal) : (refusal ?? target);
  };
}
