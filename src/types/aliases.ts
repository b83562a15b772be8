// The outer names of a record's fields. `parts/aliases.ts` works out the same names at run time.

/**
 * The `aliases` option of a record whose fields are `Field`.
 *
 * @example
 * const aliases: AliasesOption<"createdAt"> = { createdAt: "created" };
 */
export type AliasesOption<Field extends PropertyKey = string> =
  Convention | OuterNames<Field> | readonly [convention: Convention, exceptions: OuterNames<Field>];

type Convention = "snake_case" | "SNAKE_CASE";
type OuterNames<Field extends PropertyKey> = { readonly [Key in Field]?: string };

type IsCapital<Letter extends string> = Letter extends Lowercase<Letter> ? false : true;
type IsSmall<Letter extends string> = Letter extends Uppercase<Letter> ? false : true;
type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
type First<Text> = Text extends `${infer Letter}${string}` ? Letter : "";

/** A word starts at a capital after a small letter or a digit, and at the last capital of a run that is no plural. */
type StartsWord<Before extends string, Letter extends string, After extends string> =
  IsCapital<Letter> extends false
    ? false
    : Before extends Digit
      ? true
      : IsCapital<Before> extends true
        ? After extends "s"
          ? false
          : IsSmall<First<After>>
        : IsSmall<Before>;

type SplitWords<
  Rest,
  Before extends string = "",
  Done extends string = "",
> = Rest extends `${infer Letter}${infer Tail}`
  ? SplitWords<Tail, Letter, `${Done}${StartsWord<Before, Letter, Tail> extends true ? "_" : ""}${Letter}`>
  : Done;

type Renamed<Field, Option> = Option extends "snake_case"
  ? Lowercase<SplitWords<Field>>
  : Option extends "SNAKE_CASE"
    ? Uppercase<SplitWords<Field>>
    : Option extends readonly [infer Others, infer Exceptions]
      ? Renamed<Field, Field extends keyof Exceptions ? Exceptions : Others>
      : Option[Field & keyof Option];

/** The depths of the levels that say anything of a field. */
type DepthsNaming<Field, Levels> = {
  [Depth in keyof Levels]: Levels[Depth] extends string | readonly unknown[]
    ? Depth
    : Field extends keyof Levels[Depth]
      ? Depth
      : never;
}[keyof Levels];

type Largest<Depths, Count extends unknown[] = [0]> = [Depths] extends [Count["length"]]
  ? Depths
  : Exclude<Depths, Count["length"]> extends infer Rest
    ? Largest<Rest, [...Count, 0]>
    : never;

/** The nearest level that says anything of a field decides. */
type NearestName<Field, Levels, Depths = DepthsNaming<Field, Levels>> = [Depths] extends [never]
  ? Field
  : Largest<Depths> extends infer Depth extends keyof Levels
    ? Renamed<Field, Levels[Depth]>
    : never;

/**
 * A field's name in JSON. `Levels` has the `aliases` option of each level that gives one.
 *
 * @example
 * type Name = OuterName<"userID", { 1: "snake_case" }>; // "user_id"
 */
export type OuterName<Field, Levels> = string extends Field
  ? Field
  : Field extends string
    ? // Through `infer`, so that for a generic name the compiler stops at `string`, and does not unroll the recursion.
      NearestName<Field, Levels> extends infer Outer extends string
      ? Outer
      : Field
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
export declare class Aliased<in out Value, in out Levels> {
  /** For the compiler only. */
  get "~aliases"(): Levels;
  toJSON(): OuterFields<Value, Levels>;
}
