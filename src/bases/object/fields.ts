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

/** What the loop over an input reads of a rule. These all have one shape, which rules do not, and so are quick to read. */
function toField(key: string, rule: PartRule, at: number) {
  return { key, rule, at, convert: rule.convert, isNeeded: !rule.ignoresMissing };
}

const UNKNOWN = /* @__PURE__ */ toField("", STRAY, 0);

/**
 * Converts an input's fields into a new `Storage`, or else into a plain object. `assigns` promises that this inherits
 * none of their keys.
 */
export type ReadFields = (
  input: Bag,
  context: InputContext,
  into: { readonly Storage?: new () => Bag; readonly assigns: boolean },
) => Bag | Refusal;

/**
 * What `mapFields` and `convertParts` do, in one pass over the input and with no copy in between.
 */
export function fieldReader(fields: ReadonlyMap<string, PartRule>, dropsUnknown: boolean): ReadFields {
  const ordered = Array.from(fields, ([key, rule], at) => toField(key, rule, at));
  const byKey = new Map(ordered.map((field) => [field.key, field]));
  const needed = ordered.filter(({ isNeeded }) => isNeeded).length;

  const addMissing = (target: Bag, context: InputContext, earlier: Refusal | undefined): Bag | Refusal => {
    let refusal = earlier;
    for (const [key, rule] of fields) {
      if (Object.hasOwn(target, key) || isFull(refusal)) continue;
      const fallback = rule.convert(undefined, context);
      if (fallback instanceof Refusal) refusal = nestPart(refusal, fallback, undefined, rule, key);
      else if (fallback !== undefined) put(target, key, fallback);
    }
    return refusal ?? target;
  };

  return (input, context, { Storage, assigns }) => {
    const target: Bag = Storage ? new Storage() : {};
    let refusal: Refusal | undefined;
    let next = 0;
    let found = 0;
    for (const key in input) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 drops this form from a loop over keys, and not `Object.hasOwn`
      if (!Object.prototype.hasOwnProperty.call(input, key)) continue;
      // Keys mostly come in the order of the fields.
      const field =
        (ordered[next]?.key === key ? ordered[next] : byKey.get(key)) ?? (dropsUnknown ? undefined : UNKNOWN);
      if (!field) continue;
      const item = input[key];
      const stored = field.convert(item, context);
      if (stored !== item && stored instanceof Refusal) {
        refusal = nestPart(refusal, stored, item, field.rule, key);
        if (isFull(refusal)) return refusal;
      }
      if (field === UNKNOWN) continue;
      if (assigns) target[key] = stored;
      else put(target, key, stored);
      next = field.at + 1;
      if (field.isNeeded) found++;
    }
    return found < needed ? addMissing(target, context, refusal) : (refusal ?? target);
  };
}
