import { NewType } from "newtyped";

/** The most that a Postgres `integer` holds. */
const MAX_INTEGER = 2 ** 31 - 1;

// A `validate` function cannot be described, so these two state each check for the OpenAPI document as well.

export function wholeNumber(minimum: number, maximum: number) {
  return {
    validate: (n: number) =>
      (Number.isInteger(n) && n >= minimum && n <= maximum) || {
        message: `must be a whole number from ${minimum} to ${maximum}`,
        code: "range",
      },
    jsonSchema: { type: "integer", minimum, maximum },
  };
}

function matching(pattern: RegExp, message: string) {
  return {
    validate: (text: string) => pattern.test(text) || { message, code: "format" },
    jsonSchema: { pattern: pattern.source },
  };
}

export class OrderId extends NewType(Number, { name: "OrderId", ...wholeNumber(1, MAX_INTEGER) }) {}
export class Quantity extends NewType(Number, { name: "Quantity", ...wholeNumber(1, 1000) }) {}
export class Cents extends NewType(Number, { name: "Cents", ...wholeNumber(0, MAX_INTEGER) }) {}
export class Moment extends NewType(Date, { name: "Moment", frozen: true }) {}

/** One line of text. Postgres can store neither a NUL nor half of a surrogate pair. */
export class Text extends NewType(String, {
  name: "Text",
  normalize: (text) => text.trim(),
  ...matching(/^[^\p{Cc}\p{Cs}]{1,200}$/u, "must be one line of 1 to 200 characters"),
}) {}

export class Email extends NewType(Text, {
  name: "Email",
  normalize: (text) => text.toLowerCase(),
  ...matching(/^[^@\s]+@[^@\s]+$/, "must look like user@host"),
}) {}

export class Sku extends NewType(String, {
  name: "Sku",
  normalize: (text) => text.toUpperCase(),
  ...matching(/^[A-Z]{3}-\d{1,6}$/, "must look like TEA-1"),
}) {}

export class Last4 extends NewType(String, { name: "Last4", ...matching(/^\d{4}$/, "must be four digits") }) {}

export class Iban extends NewType(String, {
  name: "Iban",
  normalize: (text) => text.replaceAll(" ", "").toUpperCase(),
  ...matching(/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/, "must look like an IBAN"),
}) {}
