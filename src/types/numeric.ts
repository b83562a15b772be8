import type { Keep } from "./instance.js";
import type { NumberArgument } from "./string.js";

/**
 * A plain value, or any newtype of it.
 *
 * @example
 * price.mul(quantity);
 */
export type Operand<Value> = Value | { readonly value: Value; readonly "~traits": unknown };

/**
 * What Number and BigInt newtypes share. Sums and comparisons refuse an unrelated newtype.
 *
 * @example
 * price.add(1).gt(limit);
 */
export interface Arithmetic<Value, Excluded> {
  /** For the compiler only. */
  get "~related"(): { readonly "~traits": { readonly value: Value } };

  add(other: Value | this["~related"]): Keep<"add", Excluded, this, Value>;
  sub(other: Value | this["~related"]): Keep<"sub", Excluded, this, Value>;
  min(...others: (Value | this["~related"])[]): Keep<"min", Excluded, this, Value>;
  max(...others: (Value | this["~related"])[]): Keep<"max", Excluded, this, Value>;
  mul(other: Operand<Value>): Keep<"mul", Excluded, this, Value>;
  div(other: Operand<Value>): Keep<"div", Excluded, this, Value>;
  mod(other: Operand<Value>): Keep<"mod", Excluded, this, Value>;
  pow(other: Operand<Value>): Keep<"pow", Excluded, this, Value>;
  neg(): Keep<"neg", Excluded, this, Value>;
  abs(): Keep<"abs", Excluded, this, Value>;

  lt(other: Value | this["~related"]): boolean;
  lte(other: Value | this["~related"]): boolean;
  gt(other: Value | this["~related"]): boolean;
  gte(other: Value | this["~related"]): boolean;
  compare(other: Value | this["~related"]): -1 | 0 | 1;

  toString(radix?: NumberArgument): string;
  toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string;
  valueOf(): Value;
}

/**
 * The methods of a Number newtype.
 *
 * @example
 * function half<T extends NumberType>(amount: T): T {
 *   return amount.div(2);
 * }
 */
export interface NumberType<Excluded = never> extends Arithmetic<number, Excluded> {
  round(): Keep<"round", Excluded, this, number>;
  floor(): Keep<"floor", Excluded, this, number>;
  ceil(): Keep<"ceil", Excluded, this, number>;
  trunc(): Keep<"trunc", Excluded, this, number>;

  toFixed(digits?: NumberArgument): string;
  toExponential(digits?: NumberArgument): string;
  toPrecision(digits?: NumberArgument): string;
  toJSON(): number;
}

/**
 * The methods of a BigInt newtype.
 *
 * @example
 * function next<T extends BigIntType>(id: T): T {
 *   return id.add(1n);
 * }
 */
export interface BigIntType<Excluded = never> extends Arithmetic<bigint, Excluded> {
  toJSON(): string;
}
