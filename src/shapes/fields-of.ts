// `fieldsOf`: gives a record's field rules back, for use in another record.

import type { Type } from "../kernel/contract.js";
import type { Bag } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";
import { isNewTypeClass, typeOfClass } from "../kernel/registry.js";
import { isShape } from "../kernel/rule-structure.js";
import type { FieldsOf, RecordClass } from "../types/index.js";
import { shapeFor } from "./wrap-rule.js";

/**
 * A record's `fields`, inherited ones included, to spread or to pick from.
 *
 * @example
 * const { id, ...fields } = fieldsOf(User);
 * class NewUser extends NewType(Object, { name: "NewUser", fields }) {}
 */
export function fieldsOf<C extends RecordClass>(type: C): FieldsOf<C>;
export function fieldsOf(target: unknown): unknown {
  const type = isNewTypeClass(target) ? typeOfClass(target) : undefined;
  if (!type?.parts.fields) throw badDefinition("fieldsOf()", "it takes an Object newtype that has fields");
  return writtenFieldsOf(type);
}

/** A record's fields, each as a user would write its rule. */
export function writtenFieldsOf(type: Type): Bag {
  const written = type.levels.flatMap(({ fields = {} }) => Object.entries(fields));
  const entries = Array.from(type.parts.fields ?? [], ([key, rule]) => {
    const given = written.flatMap(([name, one]) => (name === key ? [one] : []));
    const last = given[given.length - 1];
    // A refinement may give a field a second rule. If the resulting rule combines several, a shape stands for it.
    return [key, given.length === 1 || !isShape(rule) ? last : shapeFor(key, rule)];
  });
  return Object.fromEntries(entries);
}
