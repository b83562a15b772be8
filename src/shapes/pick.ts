// Fields from fields.

import type { Bag } from "../kernel/properties.js";
import { asBag } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";
import { readFields } from "../models/given-rules.js";
import type { Fields } from "../types/rule.js";

/** The fields that `keys` lists, or else all the others. Throws for a key that is no field. */
function select(given: unknown, keys: readonly unknown[], name: string, keepsListed: boolean): Bag {
  const known = Object.keys(readFields(given, name, "the fields must be"));
  for (const key of keys) {
    if (Array.isArray(key)) throw badDefinition(name, "it takes each key as an argument of its own, not an array");
    if (typeof key !== "string" || !known.includes(key))
      throw badDefinition(name, `"${String(key)}" is no field; there are: ${known.join(", ")}`);
  }
  return Object.fromEntries(Object.entries(asBag(given)).filter(([key]) => keys.includes(key) === keepsListed));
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
  return select(fields, keys, "pick()", true);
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
  return select(fields, keys, "omit()", false);
}
