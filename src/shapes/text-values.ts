// Reads one primitive from text, as environments, query strings, forms and CSV give it.
import { decodeBigInt } from "../core/bigint-text.js";
import { type Refusal, refuse } from "../core/refusal.js";

export const NUMBER_TEXT: RegExp = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?\s*$/;
export const INTEGER_TEXT: RegExp = /^\s*[+-]?\d+\s*$/;
const TRUE_WORDS = ["true", "1", "yes", "on"];
const FALSE_WORDS = ["false", "0", "no", "off"];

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

/** `primitive` is what `typeof` says of the wanted value. A string stays as it was typed. */
export function readPrimitive(text: string, primitive: string | undefined): unknown {
  if (primitive === "number") return readNumber(text.trim());
  if (primitive === "boolean") return readBoolean(text.trim());
  return primitive === "bigint" ? decodeBigInt(text.trim().replace(/^\+(?=\d)/, "")) : text;
}
