// The JSON form of a bigint, alone or in a typed array.
import { type Refusal, refuse } from "./refusal.js";

export const DECIMAL: RegExp = /^-?[0-9]+$/;
/** A limit on input, because `BigInt(text)` takes more than linear time. */
const MAX_DIGITS = 10_000;

/** The least bigint that has too many digits, and its negative. Not made before it is needed: some engines lack BigInt. */
let bounds: [low: bigint, high: bigint] | undefined;

function tooManyDigits(): Refusal {
  return refuse("too_big", `must have at most ${MAX_DIGITS} digits`, MAX_DIGITS);
}

/** Whether this is a bigint whose JSON form can be read back. */
export function isReadableBigInt(value: unknown): value is bigint {
  if (typeof value !== "bigint") return false;
  bounds ??= [BigInt(`-1${"0".repeat(MAX_DIGITS)}`), BigInt(`1${"0".repeat(MAX_DIGITS)}`)];
  return value > bounds[0] && value < bounds[1];
}

export function acceptBigInt(value: unknown): bigint | Refusal {
  if (isReadableBigInt(value)) return value;
  return typeof value === "bigint" ? tooManyDigits() : refuse("type", "must be a bigint", "bigint");
}

export function decodeBigInt(json: unknown): unknown {
  if (typeof json === "number") {
    return Number.isSafeInteger(json)
      ? BigInt(json)
      : refuse("format", "must be a safe integer, or digits as text", "bigint");
  }
  if (typeof json !== "string") return json;
  if (json.replace("-", "").length > MAX_DIGITS) return tooManyDigits();
  return DECIMAL.test(json) ? BigInt(json) : refuse("format", "must be a bigint or its decimal digits", "bigint");
}

/** Anything but a bigint passes through. */
export function encodeBigInt(value: unknown): unknown {
  return typeof value === "bigint" ? `${value}` : value;
}

/** A BSON integer has 64 bits, and `bson` would wrap a larger one round without a word. Anything else passes through. */
export function bigIntForBson(value: unknown): unknown {
  return typeof value === "bigint" && BigInt.asIntN(64, value) !== value ? `${value}` : value;
}
