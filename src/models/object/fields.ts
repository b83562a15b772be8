// Applies a record's `fields`.

import type { InputContext, PartRules, Visit } from "../../kernel/contract.js";
import { asBag, type Bag, isOwnKey, put } from "../../kernel/properties.js";
import { isFull, Refusal, refuse } from "../../kernel/refusal.js";
import type { PartRule } from "../../kernel/rule.js";
import { nestPart, withFields } from "../../parts/convert.js";
import { isRequired } from "../../parts/part-rule.js";

export function unknownKey(advice = ""): Refusal {
  return refuse("unknown_key", `is not a known field${advice}`);
}

/** The rule for a key that `fields` does not name. */
export const UNKNOWN_KEY: PartRule = {
  kind: "unknownKey",
  convert: () => unknownKey(),
  describe: () => ({}),
  presence: isRequired,
};

export function ruleFor({ fields, items }: PartRules, key: string): PartRule | undefined {
  return fields ? (fields.get(key) ?? UNKNOWN_KEY) : items;
}

/** What the loop over an input reads of a rule. These all have one hidden class, which rules do not, and so are quick to read. */
function toField(key: string, rule: PartRule, at: number) {
  return {
    key,
    rule,
    at,
    convert: rule.convert,
    actsIfMissing: rule.kind !== "optional" && rule.kind !== "unknownKey",
  };
}

const UNKNOWN = /* @__PURE__ */ toField("", UNKNOWN_KEY, -1);

/** The object that a record's fields are stored in. */
export interface FieldStore {
  /** Makes that object. Without this, it is a plain one. */
  readonly Storage?: new () => Bag;
  /** Whether the object is known to inherit no field's key, so that plain assignment stores each. */
  readonly assigns: boolean;
}

/**
 * Makes a new object of each of an input's own keys, in their order, and then of each missing field that gets a
 * fallback. Given a context, each field goes through its rule. Given a function, that takes the place of the rules.
 */
export type FieldLoop = (input: Bag, by: InputContext | Visit, store: FieldStore) => Bag | Refusal;

export function fieldLoop(fields: ReadonlyMap<string, PartRule>, dropsUnknown: boolean): FieldLoop {
  const ordered = Array.from(fields, ([key, rule], at) => toField(key, rule, at));
  const byKey = new Map(ordered.map((field) => [field.key, field]));
  const unknownField = dropsUnknown ? undefined : UNKNOWN;
  const needed = ordered.filter(({ actsIfMissing }) => actsIfMissing).length;

  const addMissing = (target: Bag, by: InputContext | Visit, refusalSoFar: Refusal | undefined): Bag | Refusal => {
    let refusal = refusalSoFar;
    for (const { key, rule, convert } of ordered) {
      if (Object.hasOwn(target, key) || isFull(refusal)) continue;
      const fallback = typeof by === "function" ? by(undefined, rule, key) : convert(undefined, by);
      if (fallback instanceof Refusal) refusal = nestPart(refusal, fallback, undefined, rule, key);
      else if (fallback !== undefined) put(target, key, fallback);
    }
    return refusal ? withFields(refusal, target) : target;
  };

  return (input, by, { Storage, assigns }) => {
    const target: Bag = Storage ? new Storage() : {};
    let refusal: Refusal | undefined;
    let next = 0;
    let found = 0;
    for (const key in input) {
      if (!isOwnKey(input, key)) continue;
      // Keys mostly come in the order of the fields.
      const expected = ordered[next];
      const field = expected !== undefined && expected.key === key ? expected : (byKey.get(key) ?? unknownField);
      if (!field) continue;
      const item = input[key];
      const stored = typeof by === "function" ? by(item, field.rule, key) : field.convert(item, by);
      if (typeof stored === "object" && stored instanceof Refusal) {
        refusal = nestPart(refusal, stored, item, field.rule, key);
        if (isFull(refusal)) return refusal;
      }
      if (assigns && field !== UNKNOWN) target[key] = stored;
      else put(target, key, stored);
      next = field.at + 1;
      if (field.actsIfMissing) found++;
    }
    // A function also visits the optional fields that are missing.
    if (found < needed || typeof by === "function") return addMissing(target, by, refusal);
    return refusal ? withFields(refusal, target) : target;
  };
}

/** A plain object, for these fields. */
export function plainStore(fields: ReadonlyMap<string, PartRule>): FieldStore {
  return { assigns: ![...fields.keys()].some((key) => key in Object.prototype) };
}

const visitingLoops = /* @__PURE__ */ new WeakMap<object, { loop: FieldLoop; store: FieldStore }>();

function visitingLoopOf(fields: ReadonlyMap<string, PartRule>): { loop: FieldLoop; store: FieldStore } {
  let visiting = visitingLoops.get(fields);
  if (!visiting) {
    visiting = { loop: fieldLoop(fields, false), store: plainStore(fields) };
    visitingLoops.set(fields, visiting);
  }
  return visiting;
}

/** `mapParts` for an Object newtype. Its stack frame is held at each level of a deep input, and so is kept small. */
export function mapObject(value: Bag, rules: PartRules, visit: Visit): Bag {
  if (!rules.fields) return mapDictionary(value, rules, visit);
  const { loop, store } = visitingLoopOf(rules.fields);
  // A `Visit` returns no refusal.
  return asBag(loop(value, visit, store));
}

function mapDictionary(value: Bag, { keys, items }: PartRules, visit: Visit): Bag {
  const mapped: Bag = {};
  for (const key of Object.keys(value)) {
    // The keys of a dictionary are parts too, if they have a rule.
    const newKey = keys && visit(key, keys, key, true);
    put(mapped, typeof newKey === "string" ? newKey : key, visit(value[key], items, key));
  }
  return mapped;
}
