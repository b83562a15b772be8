// `pick` and `omit`: some of the fields of a record.

import type { Bag } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";
import type { Fields } from "../types/rule.js";
import { withFieldsChanged } from "./subset.js";

/** The fields that `keys` lists, or else all the others. Throws for a key that is no field. */
function select(given: Bag, keys: readonly unknown[], name: string, keepsListed: boolean): Bag {
  const known = Object.keys(given);
  for (const key of keys) {
    if (Array.isArray(key)) throw badDefinition(name, "it takes each key as an argument of its own, not an array");
    if (typeof key !== "string" || !known.includes(key))
      throw badDefinition(name, `"${String(key)}" is no field; there are: ${known.join(", ")}`);
  }
  return Object.fromEntries(Object.entries(given).filter(([key]) => keys.includes(key) === keepsListed));
}

/**
 * Only these of the fields.
 *
 * @example
 * class Login extends record(pick(fieldsOf(User), "email", "password")) {}
 */
export function pick<const F extends Fields, const Key extends keyof F & string>(
  fields: F,
  ...keys: Key[]
): Pick<F, Key>;
export function pick(fields: unknown, ...keys: unknown[]): unknown {
  return withFieldsChanged(fields, "pick()", (all) => select(all, keys, "pick()", true));
}

/**
 * All of the fields but these.
 *
 * @example
 * class NewUser extends record(omit(fieldsOf(User), "id")) {}
 */
export function omit<const F extends Fields, const Key extends keyof F & string>(
  fields: F,
  ...keys: Key[]
): Omit<F, Key>;
export function omit(fields: unknown, ...keys: unknown[]): unknown {
  return withFieldsChanged(fields, "omit()", (all) => select(all, keys, "omit()", false));
}
