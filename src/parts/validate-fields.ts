// The option `validateFields` of a record: rules that see all fields, and whose issues go under one.

import { type Adapt, validating } from "../kernel/check.js";
import type { Expectation, Extra, Level, PartRules, Step, Type } from "../kernel/contract.js";
import { asBag, isPlainObject } from "../kernel/properties.js";
import { badDefinition, nest, Refusal, withIssues } from "../kernel/refusal.js";
import { type FieldState, viewOf } from "./field-view.js";

export const FIELD_RULES: Expectation = [
  (value) =>
    isPlainObject(value) && Object.values(value).every((rule) => rule === undefined || typeof rule === "function"),
  "an object with a function for each field that it names",
];

/** Throws if `rules` has a key that is no field. `option` names them in the message. */
export function checkFieldNames(rules: object, { fields }: PartRules, name: string, option: string): void {
  if (!fields) throw badDefinition(name, `${option} needs a record, which has fields; use validate`);
  const unknown = Object.keys(rules).find((key) => !fields.has(key));
  if (unknown !== undefined)
    throw badDefinition(
      name,
      `${option} names "${unknown}", which is no field; there are: ${[...fields.keys()].join(", ")}`,
    );
}

/** Adds the issues of all the rules to `earlier`, the refusal of the fields' own rules. Undefined if there is none. */
export type ValidateFields = (state: FieldState, type: Type, extra: Extra, earlier?: Refusal) => Refusal | undefined;

/** `byLevel` has the rules for parts as each level knows them. Undefined if no level has the option. */
export function validateFieldsOf(
  levels: readonly Level[],
  byLevel: readonly PartRules[],
  name: string,
  adapt: Adapt,
): ValidateFields | undefined {
  const rules = levels.flatMap(({ validateFields }, level) => {
    const parts = byLevel[level] ?? {};
    if (validateFields) checkFieldNames(validateFields, parts, name, "validateFields");
    return Object.entries(validateFields ?? {}).flatMap(([key, rule]) =>
      rule ? { key, level, parts, step: validating(rule, `validateFields.${key}`) } : [],
    );
  });
  if (!rules.length) return undefined;
  return ({ accepted, refusedKeys }, type, extra, earlier) => {
    let refusal = earlier && withIssues(earlier, [...earlier.issues]);
    for (const { key, level, parts, step } of rules) {
      // As with `validate`, a refinement's rule runs only on what its ancestors' have passed.
      if (refusal?.issues.some(({ path }) => path?.[0] === key)) continue;
      const onView: Step = (value) => {
        const view = viewOf(asBag(value), refusedKeys, parts);
        const outcome = step(view.value, type, extra);
        return view.isVoid ? value : outcome;
      };
      const outcome = adapt(onView, level, false)(accepted, type, extra);
      if (outcome instanceof Refusal) refusal = nest(refusal, outcome, key);
    }
    return refusal;
  };
}
