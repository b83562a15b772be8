export { derive } from "./core/derive.js";
export { exclude, isExcluded } from "./core/exclude.js";
export { family } from "./core/family.js";
export { intercept } from "./core/intercept.js";
export { transaction } from "./core/transaction.js";
export { unwrap } from "./core/unwrap.js";
export { ValidationError } from "./core/validation-error.js";
export { NewType } from "./new-type.js";

export type * from "./types/index.js";
