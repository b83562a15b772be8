// Shows a record's converted fields to a rule that has to run even though some fields were refused.

import type { PartRules } from "../kernel/contract.js";
import type { Bag } from "../kernel/properties.js";
import { isFull, type Refusal } from "../kernel/refusal.js";

/** What a record has made of its fields so far. */
export interface FieldState {
  /** The fields that have passed their own rules. */
  readonly accepted: Bag;
  readonly refusedKeys: ReadonlySet<string>;
}

const NO_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set();

export function allAccepted(value: Bag): FieldState {
  return { accepted: value, refusedKeys: NO_KEYS };
}

/** Undefined if the record was refused before it got to its fields, or gave up among them. */
export function fieldStateOf(refusal: Refusal): FieldState | undefined {
  if (!refusal.fields || isFull(refusal)) return undefined;
  const { value, issues } = refusal.fields;
  const refusedKeys = new Set(issues.map(({ path = [] }) => String(path[0])));
  const accepted = Object.fromEntries(Object.entries(value).filter(([key]) => !refusedKeys.has(key)));
  return { accepted, refusedKeys };
}

/** One rule's own copy of the fields. */
export interface FieldView {
  readonly value: Bag;
  /** Set once the rule has asked for a refused field. Whatever it then returns or throws does not count. */
  isVoid: boolean;
}

/** Each of `refusedKeys` that is one of `fields` gets a getter, which throws so as to end the rule. */
export function viewOf(accepted: Bag, refusedKeys: ReadonlySet<string>, { fields }: PartRules): FieldView {
  const view: FieldView = { value: { ...accepted }, isVoid: false };
  for (const key of refusedKeys) {
    if (!fields?.has(key)) continue;
    const get = (): never => {
      view.isVoid = true;
      throw new Error(`the field "${key}" was refused, so this rule does not count`);
    };
    // Enumerable, so that spreading gets it too.
    Object.defineProperty(view.value, key, { get, enumerable: true });
  }
  return view;
}
