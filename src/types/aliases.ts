// The outer names of a record's fields. `parts/aliases.ts` works out the same names at run time.

/**
 * The `aliases` option of a record whose fields are `Field`.
 *
 * @example
 * const aliases: AliasesOption<"createdAt"> = { createdAt: "created" };
 */
export type AliasesOption<Field extends PropertyKey = string> =
  "snake_case" | "SNAKE_CASE" | { readonly [Key in Field]?: string };

type IsCapital<Letter extends string> = Letter extends Lowercase<Letter> ? false : true;
type IsSmall<Letter extends string> = Letter extends Uppercase<Letter> ? false : true;
type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
type First<Text> = Text extends `${infer Letter}${string}` ? Letter : "";

/** A word starts at a capital after a small letter or a digit, and at the last capital of a run. */
type StartsWord<Before extends string, Letter extends string, After extends string> =
  IsCapital<Letter> extends false
    ? false
    : Before extends Digit
      ? true
      : IsCapital<Before> extends true
        ? IsSmall<After>
        : IsSmall<Before>;

type SplitWords<
  Rest,
  Before extends string = "",
  Done extends string = "",
> = Rest extends `${infer Letter}${infer Tail}`
  ? SplitWords<Tail, Letter, `${Done}${StartsWord<Before, Letter, First<Tail>> extends true ? "_" : ""}${Letter}`>
  : Done;

/** What one level's option makes of a field that the levels before it call `Outer`. */
type Renamed<Field, Option, Outer> = Option extends "snake_case"
  ? Lowercase<SplitWords<Field>>
  : Option extends "SNAKE_CASE"
    ? Uppercase<SplitWords<Field>>
    : Field extends keyof Option
      ? Option[Field] & string
      : Outer;

/** Goes from the first level to the last, so that the nearest one that says anything of the field decides. */
type ThroughLevels<Field, Levels, Left, Outer, Count extends unknown[]> = [Left] extends [never]
  ? Outer
  : ThroughLevels<
      Field,
      Levels,
      Exclude<Left, Count["length"]>,
      Count["length"] extends keyof Levels ? Renamed<Field, Levels[Count["length"]], Outer> : Outer,
      [...Count, 0]
    >;

/**
 * A field's name in JSON. `Levels` has the `aliases` option of each level that gives one.
 *
 * @example
 * type Name = OuterName<"userID", { 1: "snake_case" }>; // "user_id"
 */
export type OuterName<Field, Levels> = string extends Field
  ? Field
  : Field extends string
    ? ThroughLevels<Field, Levels, keyof Levels, Field, [0]> & string
    : Field;

/**
 * An object under its outer names.
 *
 * @example
 * type Row = OuterFields<{ userId: string }, { 1: "snake_case" }>; // { user_id: string }
 */
export type OuterFields<T, Levels> = [keyof Levels] extends [never]
  ? T
  : { [Key in keyof T as OuterName<Key, Levels>]: T[Key] };

/**
 * An input under either set of names. Each set has the other's keys as optional ones, so that a form library, which
 * reads its errors from both, finds every key in each.
 *
 * @example
 * const body: EitherNames<{ userId: string }, { 1: "snake_case" }> = { user_id: "1" };
 */
export type EitherNames<T, Levels> = [keyof Levels] extends [never]
  ? T
  : (T & Partial<OuterFields<T, Levels>>) | (OuterFields<T, Levels> & Partial<T>);

/**
 * One level's `aliases`, or nothing if it has none.
 *
 * @example
 * type Levels = AliasLevel<1, "snake_case">; // { 1: "snake_case" }
 */
export type AliasLevel<Depth extends number, Option> = [Option] extends [undefined]
  ? unknown
  : { readonly [Level in Depth]: Option };

/**
 * The `aliases` of each level of an instance's class.
 *
 * @example
 * type Levels = AliasesOf<Webhook>; // { 1: "snake_case" }
 */
export type AliasesOf<T> = T extends { readonly "~aliases": infer Levels } ? Levels : unknown;

/**
 * A record whose JSON form may have other names than its fields.
 *
 * @example
 * webhook.toJSON(); // { paid_at: … }
 */
export declare class Aliased<Value, Levels> {
  /** For the compiler only. */
  get "~aliases"(): Levels;
  toJSON(): OuterFields<Value, Levels>;
}
