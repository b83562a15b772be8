import { integer, NewType, number, type OutputOf, string } from "newtyped/models";

/** The highest value of Postgres's `integer`. */
const MAX_INT32 = 2 ** 31 - 1;

/** Postgres can store neither a NUL nor half of a surrogate pair. */
const ONE_LINE = /^[^\p{Cc}\p{Cs}]{1,200}$/u;

// A named constraint gives the primitive, so `===` and `*` work. The compiler still tells one name from another.

export const OrderId = integer({ name: "OrderId", minimum: 1, maximum: MAX_INT32 });
export type OrderId = OutputOf<typeof OrderId>;

export const Quantity = integer({ name: "Quantity", minimum: 1, maximum: 1000 });
export const Cents = integer({ name: "Cents", minimum: 0, maximum: MAX_INT32 });
export const Latitude = number({ name: "Latitude", minimum: -90, maximum: 90 });
export const Longitude = number({ name: "Longitude", minimum: -180, maximum: 180 });
export const Last4 = string({ name: "Last4", pattern: /^\d{4}$/, message: "must be four digits" });

// These are classes, because they normalise their text.

export class Text extends NewType(String, {
  name: "Text",
  normalize: (text) => text.trim(),
  schema: string({ pattern: ONE_LINE, message: "must be one line of 1 to 200 characters" }),
}) {}

export class Email extends NewType(String, {
  name: "Email",
  normalize: (email) => email.trim().toLowerCase(),
  schema: string({ format: "email", maxLength: 200 }),
}) {}

export class Sku extends NewType(String, {
  name: "Sku",
  normalize: (sku) => sku.trim().toUpperCase(),
  schema: string({ pattern: /^[A-Z]{3}-\d{1,6}$/, message: "must look like TEA-1" }),
}) {}

export class Iban extends NewType(String, {
  name: "Iban",
  normalize: (iban) => iban.replaceAll(" ", "").toUpperCase(),
  schema: string({ pattern: /^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/, message: "must look like NO93 8601 1117 947" }),
}) {}
