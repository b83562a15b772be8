import type { Brand, FirstNames, FirstRelatives, Instance, Keep, Traits } from "./instance.js";
import type { NumberArgument } from "./string.js";

/**
 * A plain value, or any newtype of it.
 *
 * @example
 * price.mul(quantity);
 */
export type Operand<Value> = Value | { readonly value: Value; readonly "~traits": unknown };

/**
 * An instance of an ancestor or a descendant of `T`.
 *
 * @example
 * const total: Related<Usd> = new Money(1);
 */
export interface Related<T extends { readonly "~traits": Traits; readonly "~related": { readonly "~brand": object } }> {
  readonly "~traits": { readonly kind: T["~traits"]["kind"] };
  readonly "~brand": T["~related"]["~brand"];
}

/**
 * What Number and BigInt newtypes share. Sums and comparisons refuse an unrelated newtype.
 *
 * @example
 * price.add(1).gt(limit);
 */
export interface Arithmetic<Value, Excluded>
  extends Instance<Traits<Value extends bigint ? "bigint" : "number", Value, Value, Value>> {
  /** For the compiler only. */
  get "~related"(): { readonly "~brand": object };
  /** The primitive, branded. Use it for `===`, `fs`, JSX and workers. */
  get value(): Value;

  add(other: Value | this | Related<this>): Keep<"add", Excluded, this, Value>;
  sub(other: Value | this | Related<this>): Keep<"sub", Excluded, this, Value>;
  min(...others: (Value | this | Related<this>)[]): Keep<"min", Excluded, this, Value>;
  max(...others: (Value | this | Related<this>)[]): Keep<"max", Excluded, this, Value>;
  mul(other: Operand<Value>): Keep<"mul", Excluded, this, Value>;
  div(other: Operand<Value>): Keep<"div", Excluded, this, Value>;
  mod(other: Operand<Value>): Keep<"mod", Excluded, this, Value>;
  pow(other: Operand<Value>): Keep<"pow", Excluded, this, Value>;
  neg(): Keep<"neg", Excluded, this, Value>;
  abs(): Keep<"abs", Excluded, this, Value>;

  lt(other: Value | this | Related<this>): boolean;
  lte(other: Value | this | Related<this>): boolean;
  gt(other: Value | this | Related<this>): boolean;
  gte(other: Value | this | Related<this>): boolean;
  compare(other: Value | this | Related<this>): -1 | 0 | 1;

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

/**
 * An instance of `NewType(Number, options)`. One interface, because an intersection takes twice as long to check.
 *
 * @example
 * type Made = NumberInstance<"Id", never, number, number>;
 */
export interface NumberInstance<Name extends string, Excluded, Value extends number, Input extends number>
  extends NumberType<Excluded> {
  get "~level1"(): Name;
  get "~brand"(): FirstNames<Name>;
  get "~related"(): FirstRelatives<Name>;
  get "~traits"(): Traits<"number", Value, Input, Value>;
  get value(): Value & Brand<1, Name>;
}

/**
 * An instance of `NewType(BigInt, options)`. One interface, because an intersection takes twice as long to check.
 *
 * @example
 * type Made = BigIntInstance<"Id", never, bigint, bigint>;
 */
export interface BigIntInstance<Name extends string, Excluded, Value extends bigint, Input extends bigint>
  extends BigIntType<Excluded> {
  get "~level1"(): Name;
  get "~brand"(): FirstNames<Name>;
  get "~related"(): FirstRelatives<Name>;
  get "~traits"(): Traits<"bigint", Value, Input, Value>;
  get value(): Value & Brand<1, Name>;
}
