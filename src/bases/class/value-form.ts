// What the values of a class base have been like so far, which decides how they are copied.
//
// `type.valueForm` is undefined before the first value, then `FLAT` or `GENERAL`. It may go from the first to the
// second, never back. They are symbols so that no data can pass for a type that has one.
import type { Type } from "../../core/contract.js";

/** Immutable, with own properties that plain assignment copies faithfully, and no newtype in them. */
const FLAT = Symbol();
const GENERAL = Symbol();

export function isFlat(type: Type | undefined): boolean {
  return type?.valueForm === FLAT;
}

/** Notes what the first value was like, or that a later one was not flat. */
export function setValueForm(type: Type, isFlatValue: boolean): void {
  type.valueForm = GENERAL;
  FAST_PATH: if (isFlatValue) type.valueForm = FLAT;
}
