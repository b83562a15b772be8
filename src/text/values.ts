// Reads one value from text, as environments, query strings, forms and CSV give it.

import { fromBase64 } from "../data/json-forms.js";
import { decodeBigInt } from "../kernel/bigint-text.js";
import type { Type } from "../kernel/contract.js";
import { Refusal, refuse } from "../kernel/refusal.js";
import { readDate } from "../values/date-text.js";
import { toIsoDate } from "./dates.js";

/** Text that cannot be read stays in `value` as it is, and `refusal` says why. */
export interface Reading {
  readonly value: unknown;
  readonly refusal?: Refusal | undefined;
  /** Set if it took a loose form to read it, such as `t` for true. A union prefers a member that needs none. */
  readonly isLoose?: boolean | undefined;
}

export const NUMBER_TEXT: RegExp = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?\s*$/;
export const INTEGER_TEXT: RegExp = /^\s*[+-]?\d+\s*$/;
const TRUE_WORDS = ["true", "1", "yes", "on", "t", "y"];
const FALSE_WORDS = ["false", "0", "no", "off", "f", "n"];

/** JSON Schema has no flag for letter case. */
export function booleanPattern(): string {
  const words = [...TRUE_WORDS, ...FALSE_WORDS].join("|");
  return `^\\s*(${words.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)})\\s*$`;
}

/** Why text is no number, without repeating it. */
function notANumber(text: string): Refusal {
  if (/^[+-]?0[box]/i.test(text))
    return refuse("format", "must be a decimal number, not hexadecimal, octal or binary", "number");
  if (/^[+-]?[\d.]*,[\d.,]*$/.test(text)) {
    return refuse(
      "ambiguous",
      "has a comma, which could mark thousands or a fraction; write a point for a fraction",
      "number",
    );
  }
  if (/^[+-]?[\d.]+[\s'_][\d\s'_.,]+$/.test(text))
    return refuse("format", "must be a decimal number without separators", "number");
  if (/^(\([\d.,]+\)|[\d.,]+-)$/.test(text))
    return refuse("format", "must have a minus sign in front if it is negative", "number");
  return /\d/.test(text)
    ? refuse("format", "must be a decimal number alone, with no unit or other text", "number")
    : refuse("format", "must be a decimal number", "number");
}

function readNumber(text: string): number | Refusal {
  if (!NUMBER_TEXT.test(text)) return notANumber(text);
  // The sum turns -0 into 0.
  const value = Number(text) + 0;
  if (!Number.isFinite(value)) return refuse("range", "is too large for a number", "number");
  if (value === 0 && /^[^e]*[1-9]/i.test(text)) return refuse("range", "is too small for a number", "number");
  // A long id would silently become another one.
  const [, digits] = /^([+-]?\d+)(\.0*)?$/.exec(text) ?? [];
  const isRounded = digits && !Number.isSafeInteger(value) && BigInt(digits) !== BigInt(value);
  return isRounded ? refuse("range", "has more digits than a number can hold", "number") : value;
}

function readBoolean(text: string): boolean | Refusal {
  const word = text.toLowerCase();
  if (TRUE_WORDS.includes(word)) return true;
  return FALSE_WORDS.includes(word)
    ? false
    : refuse("format", "must be true or false, 1 or 0, yes or no, on or off", "boolean");
}

/** Replaces the minus sign of typeset text, and the full-width signs and digits of East Asian keyboards. */
function withAsciiDigits(text: string): string {
  return text.replace(/^\u2212/, "-").replace(/[＋－．０-９]/g, (wide) => wide.normalize("NFKC"));
}

function toReading(text: string, outcome: unknown, isLoose?: boolean): Reading {
  return outcome instanceof Refusal ? { value: text, refusal: outcome } : { value: outcome, isLoose };
}

/** `primitive` is what `typeof` says of the wanted value. A string stays as it was typed. */
export function readPrimitive(text: string, primitive: string | undefined): Reading {
  const trimmed = text.trim();
  if (primitive === "boolean") return toReading(text, readBoolean(trimmed), /^[a-z]$/i.test(trimmed));
  if (primitive !== "number" && primitive !== "bigint") return { value: text };
  const digits = withAsciiDigits(trimmed);
  const value = primitive === "number" ? readNumber(digits) : decodeBigInt(digits.replace(/^\+(?=\d)/, ""));
  return toReading(text, value, digits !== trimmed);
}

/** Whether the text would be base64 with "+" for each space, which is how a query string spoils it. */
function mayHaveLostPlus(text: string): boolean {
  return text.includes(" ") && !(fromBase64(text.replaceAll(" ", "+")) instanceof Refusal);
}

/** The text to give to a date, a URL or a typed array. */
export function readLeaf(text: string, { base }: Type): Reading {
  const trimmed = text.trim();
  if (base.native.name === "Uint8Array" && mayHaveLostPlus(text)) {
    const message = 'has a space, which may have been a "+"; write that as %2B, or use base64url';
    return toReading(text, refuse(trimmed.includes(" ") ? "format" : "ambiguous", message, "base64"));
  }
  const isOtherDate = base.native.name === "Date" && readDate(trimmed) instanceof Refusal;
  const iso = isOtherDate ? toIsoDate(trimmed) : undefined;
  return toReading(text, iso ?? trimmed, iso !== undefined);
}
