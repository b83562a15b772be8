// The signatures of `string`, `number` and `integer`, and the shape that they return.
import type { Brand } from "./instance.js";
import type { NoOtherBrand } from "./model-rules.js";
import type { MayHoldLazy, RuleTypes } from "./rule.js";
import type { Shape } from "./shapes.js";

/**
 * The keywords that `string`, `number` and `integer` all take.
 *
 * @example
 * integer({ name: "Seats", message: "must be a number of seats" });
 */
export interface SharedKeywords<Name extends string> {
  /** Brands the primitive for the compiler, so that two ids cannot be swapped. */
  readonly name?: Name | undefined;
  /** The message of a refusal, in place of the library's. */
  readonly message?: string | undefined;
}

/**
 * The keywords of `string`. They have JSON Schema's meanings.
 *
 * @example
 * const title = { minLength: 1, maxLength: 80 } satisfies StringKeywords;
 */
export interface StringKeywords<Name extends string = string> extends SharedKeywords<Name> {
  /** The fewest code points. */
  readonly minLength?: number | undefined;
  /** The most code points. */
  readonly maxLength?: number | undefined;
  /** Must match somewhere in the text, so anchor it with `^` and `$`. It runs with the flag `u`, and may have no other. */
  readonly pattern?: RegExp | undefined;
  /** What the text must be. It is kept as it was written. */
  readonly format?: "email" | "uuid" | "uri" | "date" | "date-time" | undefined;
}

/**
 * The keywords of `number` and `integer`. They have JSON Schema's meanings.
 *
 * @example
 * const price = { minimum: 0, multipleOf: 0.01 } satisfies NumberKeywords;
 */
export interface NumberKeywords<Name extends string = string> extends SharedKeywords<Name> {
  /** The lowest number that passes. */
  readonly minimum?: number | undefined;
  /** The highest number that passes. */
  readonly maximum?: number | undefined;
  /** Only higher numbers pass. */
  readonly exclusiveMinimum?: number | undefined;
  /** Only lower numbers pass. */
  readonly exclusiveMaximum?: number | undefined;
  /** Counts in decimals: 19.99 is a multiple of 0.01. */
  readonly multipleOf?: number | undefined;
}

/**
 * A primitive with the brand `Name`, if the compiler knows that name.
 *
 * @example
 * type OrderId = NamedPrimitive<string, "OrderId">; // string & Brand<1, "OrderId">
 */
export type NamedPrimitive<Value, Name extends string> = string extends Name ? Value : Value & Brand<1, Name>;

/**
 * Marks a primitive that the guard of a shape without a name has passed. Without the mark, the compiler would conclude
 * that a string which fails the guard is no string.
 *
 * @example
 * if (Title.is(input)) input; // string & Passed
 */
export interface Passed {
  /** For the compiler only. */
  readonly "~passed": true;
}

type Bare<Value> = Value extends string ? string : number;
type IsBranded = { readonly "~related": unknown };
type Taken<Value> = Value extends IsBranded ? Bare<Value> & NoOtherBrand<Value> : Value;

/**
 * What `string`, `number` and `integer` return. A field with this rule takes a primitive with its brand or with none.
 *
 * @example
 * const Title: Constrained<string> = string({ minLength: 1 });
 */
export interface Constrained<Value> extends Shape, MayHoldLazy<false> {
  readonly "~types": RuleTypes<Value, Taken<Value>, Taken<Value>, Bare<Value>>;
  readonly "~inModel": RuleTypes<Value, Taken<Value>, Taken<Value>, Bare<Value>> & { readonly kept: never };
  readonly "~missing": { readonly input: never; readonly output: never };
  /** For the compiler only. */
  readonly "~constrained": true;
  /** Whether the input is a primitive that passes. */
  readonly is: (input: unknown) => input is Value & (Value extends IsBranded ? unknown : Passed);
}

/**
 * The type of `string`.
 *
 * @example
 * const text: StringFunction = string;
 */
export type StringFunction = <const Name extends string = string>(
  keywords?: StringKeywords<Name>,
) => Constrained<NamedPrimitive<string, NoInfer<Name>>>;

/**
 * The type of `number` and of `integer`.
 *
 * @example
 * const whole: NumberFunction = integer;
 */
export type NumberFunction = <const Name extends string = string>(
  keywords?: NumberKeywords<Name>,
) => Constrained<NamedPrimitive<number, NoInfer<Name>>>;
