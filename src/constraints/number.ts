// `number` and `integer`: numbers with JSON Schema's keywords for them.

import type { Expectation } from "../kernel/contract.js";
import { refuseByKeyword, tooBig, tooSmall } from "../kernel/keywords.js";
import { badDefinition, type Refusal, refuse } from "../kernel/refusal.js";
import type { NumberFunction } from "../types/constraints.js";
import { readKeywords, TEXT } from "./keywords.js";
import { isMultiple } from "./multiples.js";
import { constraintShape, type NameAndMessage } from "./shape.js";

interface Keywords extends NameAndMessage {
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
}

const FINITE: Expectation = [Number.isFinite, "a finite number"];

const EXPECTED: Record<keyof Keywords, Expectation> = {
  minimum: FINITE,
  maximum: FINITE,
  exclusiveMinimum: FINITE,
  exclusiveMaximum: FINITE,
  multipleOf: [(value) => Number.isFinite(value) && Number(value) > 0, "a number above 0"],
  name: TEXT,
  message: TEXT,
};

/** The keywords with the bounds of a safe integer, where they have no stricter ones. */
function withSafeBounds(keywords: Keywords): Keywords {
  const {
    minimum = -Infinity,
    maximum = Infinity,
    exclusiveMinimum = -Infinity,
    exclusiveMaximum = Infinity,
  } = keywords;
  const { MIN_SAFE_INTEGER, MAX_SAFE_INTEGER } = Number;
  return {
    ...keywords,
    ...(Math.max(minimum, exclusiveMinimum) < MIN_SAFE_INTEGER && { minimum: MIN_SAFE_INTEGER }),
    ...(Math.min(maximum, exclusiveMaximum) > MAX_SAFE_INTEGER && { maximum: MAX_SAFE_INTEGER }),
  };
}

/** Whether the bounds leave room for a number; with `step`, for a multiple of that. */
function hasRoom(keywords: Keywords, step: number | undefined): boolean {
  const {
    minimum = -Infinity,
    maximum = Infinity,
    exclusiveMinimum = -Infinity,
    exclusiveMaximum = Infinity,
  } = keywords;
  const [low, high] = [Math.max(minimum, exclusiveMinimum), Math.min(maximum, exclusiveMaximum)];
  if (low > high || (low === high && (low === exclusiveMinimum || high === exclusiveMaximum))) return false;
  if (!step || !Number.isSafeInteger(Math.round(low / step)) || !Number.isFinite(high)) return true;
  // Each in units of `step`.
  const isOn = (bound: number): boolean => isMultiple(bound, step);
  const first = isOn(low) ? Math.round(low / step) + Number(low === exclusiveMinimum) : Math.ceil(low / step);
  const last = isOn(high) ? Math.round(high / step) - Number(high === exclusiveMaximum) : Math.floor(high / step);
  return first <= last;
}

function numberShape(maker: "number" | "integer", given: unknown): object {
  const isInteger = maker === "integer";
  const { name, message, ...written } = readKeywords<Keywords>(given, EXPECTED, `${maker}()`);
  const keywords = isInteger ? withSafeBounds(written) : written;
  const {
    minimum = -Infinity,
    maximum = Infinity,
    exclusiveMinimum = -Infinity,
    exclusiveMaximum = Infinity,
  } = keywords;
  const { multipleOf } = keywords;
  if (!hasRoom(keywords, multipleOf) || (isInteger && !hasRoom(keywords, 1)))
    throw badDefinition(`${maker}()`, `no ${maker} can pass these keywords; widen the bounds`);

  const check = (value: number): number | Refusal => {
    if (isInteger && !Number.isInteger(value)) return refuse("type", "must be a whole number", "integer");
    if (value < minimum) return tooSmall("minimum", minimum, `must be at least ${minimum}`);
    if (value > maximum) return tooBig("maximum", maximum, `must be at most ${maximum}`);
    if (value <= exclusiveMinimum)
      return tooSmall("exclusiveMinimum", exclusiveMinimum, `must be more than ${exclusiveMinimum}`);
    if (value >= exclusiveMaximum)
      return tooBig("exclusiveMaximum", exclusiveMaximum, `must be less than ${exclusiveMaximum}`);
    if (multipleOf && !isMultiple(value, multipleOf))
      return refuseByKeyword("multiple_of", `must be a multiple of ${multipleOf}`, {
        keyword: "multipleOf",
        limit: multipleOf,
      });
    return value;
  };
  return constraintShape({
    maker,
    primitive: "number",
    jsonSchema: { type: maker, ...keywords },
    check,
    name,
    message,
  });
}

/**
 * A finite number that passes these keywords, as the primitive. `multipleOf` is decimal.
 *
 * @example
 * const Price = number({ minimum: 0, multipleOf: 0.01 });
 */
export const number = ((keywords: unknown = {}) =>
  // The cast: this is where the static types meet the code.
  numberShape("number", keywords)) as NumberFunction;

/**
 * A safe integer that passes these keywords, as the primitive.
 *
 * @example
 * class Quantity extends NewType(Number, { name: "Quantity", schema: integer({ minimum: 1 }) }) {}
 */
export const integer = ((keywords: unknown = {}) =>
  // The cast: this is where the static types meet the code.
  numberShape("integer", keywords)) as NumberFunction;
