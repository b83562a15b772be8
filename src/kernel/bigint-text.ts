// The JSON form of a bigint, alone or in a typed array.
import { refuse } from "./refusal.js";

export const DECIMAL: RegExp = /^-?[0-9]+$/;
/** A limit on input, because `BigInt(text)` takes more than linear time. */
const MAX_DIGITS = 10_000;

export function decodeBigInt(json: unknown): unknown {
  if (typeof json === "number") {
    return Number.isSafeInteger(json)
      ? BigInt(json)
      : refuse("format", "must be a safe integer, or digits as text", "bigint");
  }
  if (typeof json !== "string") return json;
  if (json.replace("-", "").length > MAX_DIGITS)
    return refuse("too_big", `must have at most ${MAX_DIGITS} digits`, MAX_DIGITS);
  return DECIMAL.test(json) ? BigInt(json) : refuse("format", "must be a bigint or its decimal digits", "bigint");
}

/** Anything but a bigint passes through. */
export function encodeBigInt(value: unknown): unknown {
  return typeof value === "bigint" ? `${value}` : value;
}
