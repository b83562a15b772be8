import { defineOnAnyBase } from "./define/all-roots.js";
import type { NewTypeFunction } from "./types/index.js";

export { compile } from "./compile/compile.js";
export { derive } from "./core/derive.js";
export { exclude, isExcluded } from "./core/exclude.js";
export { family } from "./core/family.js";
export { ValidationError } from "./core/validation-error.js";
export { unwrap } from "./data/unwrap.js";
export { dictionary } from "./define/dictionary.js";
export { list } from "./define/list.js";
export { record } from "./define/record.js";
export { tuple } from "./define/tuple.js";
export { intercept } from "./intercept/intercept.js";
export { fieldsOf } from "./shapes/fields-of.js";
export { fromText } from "./shapes/from-text.js";
export { instanceOf } from "./shapes/instance-of.js";
export { jsonOf } from "./shapes/json-of.js";
export { lazy } from "./shapes/lazy.js";
export { nullable } from "./shapes/nullable.js";
export { oneOf } from "./shapes/one-of.js";
export { optional } from "./shapes/optional.js";
export { partial } from "./shapes/partial.js";
export { omit, pick } from "./shapes/pick.js";
export { plain } from "./shapes/plain.js";
export { update } from "./shapes/update.js";
export { withMessages } from "./shapes/with-messages.js";
export { transaction } from "./transaction/transaction.js";
export type * from "./types/index.js";

/** Defines a checked subtype of a built-in, of any class or of another newtype. */
export const NewType = ((base: unknown, options?: unknown) =>
  // The cast: this is where the static types meet the code.
  defineOnAnyBase(base, options)) as unknown as NewTypeFunction;
