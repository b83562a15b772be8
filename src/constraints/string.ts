// `string`: text with JSON Schema's keywords for it.

import type { Expectation } from "../kernel/contract.js";
import { COUNT, counted, refuseByKeyword, tooBig, tooSmall } from "../kernel/keywords.js";
import { badDefinition, type Refusal } from "../kernel/refusal.js";
import type { StringFunction } from "../types/constraints.js";
import { FORMATS } from "./formats.js";
import { readKeywords, TEXT } from "./keywords.js";
import { constraintShape, type NameAndMessage } from "./shape.js";

interface Keywords extends NameAndMessage {
  minLength?: number;
  maxLength?: number;
  pattern?: RegExp;
  format?: keyof typeof FORMATS;
}

const EXPECTED: Record<keyof Keywords, Expectation> = {
  minLength: COUNT,
  maxLength: COUNT,
  // By its tag, which holds in every realm.
  pattern: [(value) => Object.prototype.toString.call(value) === "[object RegExp]", "a RegExp, such as /^[a-z]+$/"],
  format: [
    (value) => typeof value === "string" && Object.hasOwn(FORMATS, value),
    '"email", "uuid", "uri", "date" or "date-time"',
  ],
  name: TEXT,
  message: TEXT,
};

/** As JSON Schema counts: an emoji is one character, and two units of `length`. */
function codePointsIn(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

/** The pattern as JSON Schema runs it. */
function withFlagU({ source, flags }: RegExp): RegExp {
  if (flags && flags !== "u")
    throw badDefinition(
      "string()",
      `pattern can have no flag but u, as JSON Schema has none; write the pattern without "${flags.replace("u", "")}", or use validate`,
    );
  try {
    return new RegExp(source, "u");
  } catch (error) {
    throw badDefinition("string()", `pattern must be valid with the flag u: ${Object(error).message}`);
  }
}

/**
 * Text that passes these keywords, as the primitive. With `name`, the compiler keeps it apart from other text.
 *
 * @example
 * const OrderId = string({ name: "OrderId", format: "uuid" });
 * class Line extends record({ title: string({ minLength: 1, maxLength: 80 }) }) {}
 */
export const string = ((given: unknown = {}) => {
  const { name, message, ...keywords } = readKeywords<Keywords>(given, EXPECTED, "string()");
  const { minLength = 0, maxLength = Infinity, format } = keywords;
  if (minLength > maxLength) throw badDefinition("string()", "minLength must not be more than maxLength");
  const pattern = keywords.pattern && withFlagU(keywords.pattern);
  const [hasFormat, wanted] = format ? FORMATS[format] : [];

  const check = (text: string): string | Refusal => {
    // A code point is one or two units long, so most text need not be counted.
    if (text.length < 2 * minLength && codePointsIn(text) < minLength)
      return tooSmall("minLength", minLength, `must have at least ${counted(minLength, "character")}`);
    if (text.length > maxLength && (text.length > 2 * maxLength || codePointsIn(text) > maxLength))
      return tooBig("maxLength", maxLength, `must have at most ${counted(maxLength, "character")}`);
    if (pattern && !pattern.test(text))
      return refuseByKeyword("pattern", `must match /${pattern.source}/`, {
        keyword: "pattern",
        limit: pattern.source,
      });
    if (hasFormat && !hasFormat(text))
      return refuseByKeyword("format", `must be ${wanted}`, { keyword: "format", expected: `${format}` });
    return text;
  };
  const jsonSchema = { type: "string", ...keywords, ...(pattern && { pattern: pattern.source }) };
  return constraintShape({ maker: "string", primitive: "string", jsonSchema, check, name, message });
  // The cast: this is where the static types meet the code.
}) as StringFunction;
