// Whether the values of a class base are flat, so that copying their own properties one level deep is enough.
// `type.valueForm` is undefined before the first value, then `FLAT` or `GENERAL`. It may go from `FLAT` to `GENERAL`,
// never back. The two are symbols so that input data with a `valueForm` key cannot pass for a flat type.

import type { Type } from "../kernel/contract.js";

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
