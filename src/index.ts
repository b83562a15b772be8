export { derive } from "./core/derive.js";
export { exclude, isExcluded } from "./core/exclude.js";
export { family } from "./core/family.js";
export { intercept } from "./core/intercept.js";
export { transaction } from "./core/transaction.js";
export { unwrap } from "./core/unwrap.js";
export { ValidationError } from "./core/validation-error.js";
export { NewType } from "./new-type.js";

// A user's declaration files have to be able to name every type that a newtype is made of.
export type * from "./types/array.js";
export type * from "./types/built-in.js";
export type * from "./types/call.js";
export type * from "./types/class.js";
export type * from "./types/define.js";
export type * from "./types/instance.js";
export type * from "./types/issue.js";
export type * from "./types/json-schema.js";
export type * from "./types/keyed.js";
export type * from "./types/numeric.js";
export type * from "./types/string.js";
export type * from "./types/unwrapped.js";
