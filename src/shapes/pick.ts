// `pick` and `omit`: some of the fields of a record.

import type { Bag } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";
import type { Fields } from "../types/rule.js";
import type { ClassProbe, RecordWith, Subset } from "../types/subset.js";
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
 * A record model with only these of a record type's fields. It has their aliases and the type's `unknownKeys`, with `"drop"` for
 * `"keep"`, and none of the type's other options or members.
 *
 * @example
 * class Login extends pick(User, "email", "password") {}
 */
export function pick<F extends object, const Keys extends (keyof F & string)[], I, Version = unknown>(
  type: RecordWith<F, I> & ClassProbe<Version>,
  ...keys: unknown extends Version ? [] : Keys
): Subset<F, Keys[number], I>;
/**
 * Only these of the fields.
 *
 * @example
 * class Login extends record(pick(fieldsOf(User), "email", "password")) {}
 */
export function pick<
  const F extends Fields,
  Key extends keyof F & string,
  const Keys extends Key[] = Key[],
  Version = unknown,
>(fields: F & ClassProbe<Version>, ...keys: unknown extends Version ? Keys : []): Pick<F, Keys[number]>;
export function pick(fields: unknown, ...keys: unknown[]): unknown {
  return withFieldsChanged(fields, "pick()", (all) => select(all, keys, "pick()", true));
}

/**
 * A record model with all of a record type's fields but these. It has their aliases and the type's `unknownKeys`, with `"drop"` for
 * `"keep"`, and none of the type's other options or members.
 *
 * @example
 * class NewUser extends omit(User, "id") {}
 */
export function omit<F extends object, const Keys extends (keyof F & string)[], I, Version = unknown>(
  type: RecordWith<F, I> & ClassProbe<Version>,
  ...keys: unknown extends Version ? [] : Keys
): Subset<F, Exclude<keyof F, Keys[number]>, I>;
/**
 * All of the fields but these.
 *
 * @example
 * class NewUser extends record(omit(fieldsOf(User), "id")) {}
 */
export function omit<
  const F extends Fields,
  Key extends keyof F & string,
  const Keys extends Key[] = Key[],
  Version = unknown,
>(fields: F & ClassProbe<Version>, ...keys: unknown extends Version ? Keys : []): Omit<F, Keys[number]>;
export function omit(fields: unknown, ...keys: unknown[]): unknown {
  return withFieldsChanged(fields, "omit()", (all) => select(all, keys, "omit()", false));
}
