export { derive } from "./core/derive.js";
export { exclude, isExcluded } from "./core/exclude.js";
export { family } from "./core/family.js";
export { ValidationError } from "./core/validation-error.js";
export { unwrap } from "./data/unwrap.js";
export { intercept } from "./intercept/intercept.js";
export { NewType } from "./new-type.js";
export { transaction } from "./transaction/transaction.js";

export type * from "./types/index.js";
