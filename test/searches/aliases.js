// The outer names of a record's fields. They differ only in case, which `score` ignores, so that a rule above the record
// says the same of its input under either name.
import { Refusal } from "./world.js";

export const ALIASES = { upper: "SNAKE_CASE", listed: { a: "A" } };

export function outerName({ aliases }, key) {
  return aliases === "upper" || (aliases === "listed" && key === "a") ? key.toUpperCase() : key;
}

/** The input under its fields' own names. One that has both names of a field is refused. */
export function withFieldNames(type, input) {
  if (!type.aliases || input?.constructor !== Object) return input;
  const fieldName = (name) => Object.keys(type.fields).find((key) => outerName(type, key) === name) ?? name;
  const entries = Object.entries(input).map(([name, item]) => [fieldName(name), item]);
  if (new Set(entries.map(([key]) => key)).size < entries.length) throw new Refusal("invalid");
  return Object.fromEntries(entries);
}
