// A user's declaration files have to be able to name every type that a newtype is made of.
export type * from "./array.js";
export type * from "./built-in.js";
export type * from "./call.js";
export type * from "./class.js";
export type * from "./define.js";
export type * from "./instance.js";
export type * from "./issue.js";
export type * from "./json-schema.js";
export type * from "./keyed.js";
export type * from "./new-type.js";
export type * from "./numeric.js";
export type * from "./string.js";
export type * from "./unwrapped.js";
