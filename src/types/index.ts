// For a standard library older than ES2020. There `BigIntConstructor` would be `any`, and every base pass for BigInt.
/// <reference lib="es2020.bigint" preserve="true" />
/// <reference lib="es2020.string" preserve="true" />

// A user's declaration files have to be able to name every type that a newtype is made of.
export type * from "./aliases.js";
export type * from "./array.js";
export type * from "./base.js";
export type * from "./built-in.js";
export type * from "./call.js";
export type * from "./class.js";
export type * from "./collection.js";
export type * from "./deep.js";
export type * from "./define.js";
export type * from "./dictionary.js";
export type * from "./instance.js";
export type * from "./issue.js";
export type * from "./json.js";
export type * from "./json-schema.js";
export type * from "./keyed.js";
export type * from "./kinds.js";
export type * from "./mistakes.js";
export type * from "./model-functions.js";
export type * from "./model-rules.js";
export type * from "./models.js";
export type * from "./models-entry.js";
export type * from "./new-type.js";
export type * from "./new-type-class.js";
export type * from "./numeric.js";
export type * from "./record.js";
export type * from "./rule.js";
export type * from "./shapes.js";
export type * from "./standard.js";
export type * from "./string.js";
export type * from "./tuple.js";
export type * from "./union.js";
export type * from "./unwrapped.js";
export type * from "./update-at.js";
