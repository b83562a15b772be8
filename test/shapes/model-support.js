// What the tests of shapes share. support.js has the same names for tests on data that can change.
import { fromText, lazy, list, NewType, nullable, oneOf, optional, record } from "newtyped/models";
import { Email } from "../support/fixtures.js";

export class Port extends NewType(Number, {
  name: "Port",
  validate: (n) => (Number.isInteger(n) && n >= 0 && n < 65536) || "must be a port",
}) {}
export class Usd extends NewType(Number, { name: "Usd" }) {}
export class Eur extends NewType(Number, { name: "Eur" }) {}
export class Serial extends NewType(BigInt, { name: "Serial" }) {}
export class When extends NewType(Date, { name: "When", frozen: true }) {}
export class Emails extends list(Email, { name: "Emails" }) {}
export class Last4 extends NewType(String, {
  name: "Last4",
  validate: (text) => /^\d{4}$/.test(text) || "must be four digits",
}) {}
export class Card extends record({ kind: "card", last4: Last4 }, { name: "Card" }) {}
export class Bank extends record({ kind: "bank", iban: String }, { name: "Bank" }) {}

/** Each issue as "path: code", or with its message if it has no code. Undefined if the input is accepted. */
export function faults(rule, input) {
  return rule
    .safeParse(input)
    .issues?.map(({ path, code, message }) => (path ? `${path.join(".")}: ` : "") + (code ?? message));
}

export const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** Whether there is a newtype instance at any depth. */
export function holdsInstance(value) {
  if (Object(value) !== value) return false;
  if ("~standard" in Object(Object.getPrototypeOf(value)?.constructor)) return true;
  return (value instanceof Map || value instanceof Set ? [...value] : Object.values(value)).some(holdsInstance);
}

/** By name, the shapes that keep an instance of the rule that they wrap. */
export const keepers = {
  optional,
  fallback: (rule) =>
    optional(rule, () => {
      throw new Error("the fallback must not be used");
    }),
  nullable,
  oneOf: (rule) => oneOf(Bank, rule),
  lazy: (rule) => lazy(() => rule),
  fromText,
};
