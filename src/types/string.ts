import type { Brand, FirstNames, FirstRelatives, Instance, Keep, Traits } from "./instance.js";

/**
 * A text argument: a string, or any String newtype.
 *
 * @example
 * email.concat("a", name);
 */
export type TextArgument = string | { readonly value: string; readonly "~traits": unknown };
/**
 * A number argument: a number, or any Number newtype.
 *
 * @example
 * email.slice(0, limit);
 */
export type NumberArgument = number | { readonly value: number; readonly "~traits": unknown };

// The groups that follow `match` are of whatever type the caller declares, as in the standard library.
type Replacer = { bivariant(match: string, ...groups: unknown[]): TextArgument }["bivariant"];
type Locales = string | readonly string[] | Intl.Locale;

/**
 * The methods of a String newtype.
 *
 * @example
 * function shout<T extends StringType>(text: T): T {
 *   return text.toUpperCase();
 * }
 */
export interface StringType<Excluded = never> extends StringReads, Instance<Traits<"string", string, string, string>> {
  replace(
    pattern: TextArgument | RegExp,
    replacement: TextArgument | Replacer,
  ): Keep<"replace", Excluded, this, string>;
  replaceAll(
    pattern: TextArgument | RegExp,
    replacement: TextArgument | Replacer,
  ): Keep<"replaceAll", Excluded, this, string>;
  slice(start?: NumberArgument, end?: NumberArgument): Keep<"slice", Excluded, this, string>;
  substring(start: NumberArgument, end?: NumberArgument): Keep<"substring", Excluded, this, string>;
  substr(start: NumberArgument, length?: NumberArgument): Keep<"substr", Excluded, this, string>;
  trim(): Keep<"trim", Excluded, this, string>;
  trimStart(): Keep<"trimStart", Excluded, this, string>;
  trimEnd(): Keep<"trimEnd", Excluded, this, string>;
  trimLeft(): Keep<"trimLeft", Excluded, this, string>;
  trimRight(): Keep<"trimRight", Excluded, this, string>;
  padStart(length: NumberArgument, fill?: TextArgument): Keep<"padStart", Excluded, this, string>;
  padEnd(length: NumberArgument, fill?: TextArgument): Keep<"padEnd", Excluded, this, string>;
  concat(...texts: TextArgument[]): Keep<"concat", Excluded, this, string>;
  repeat(count: NumberArgument): Keep<"repeat", Excluded, this, string>;
  normalize(form?: TextArgument): Keep<"normalize", Excluded, this, string>;
  toLowerCase(): Keep<"toLowerCase", Excluded, this, string>;
  toUpperCase(): Keep<"toUpperCase", Excluded, this, string>;
  toLocaleLowerCase(locales?: Locales): Keep<"toLocaleLowerCase", Excluded, this, string>;
  toLocaleUpperCase(locales?: Locales): Keep<"toLocaleUpperCase", Excluded, this, string>;
  toWellFormed(): Keep<"toWellFormed", Excluded, this, string>;
}

/** The methods that give no text of the type. Kept apart, so that the compiler shares them among all types. */
interface StringReads {
  /** The primitive, branded. Use it for `===`, `fs`, JSX and workers. */
  get value(): string;
  readonly length: number;
  readonly [index: number]: string;
  at(index: NumberArgument): string | undefined;
  charAt(index: NumberArgument): string;
  charCodeAt(index: NumberArgument): number;
  codePointAt(index: NumberArgument): number | undefined;
  includes(search: TextArgument, from?: NumberArgument): boolean;
  startsWith(search: TextArgument, from?: NumberArgument): boolean;
  endsWith(search: TextArgument, end?: NumberArgument): boolean;
  indexOf(search: TextArgument, from?: NumberArgument): number;
  lastIndexOf(search: TextArgument, from?: NumberArgument): number;
  search(pattern: TextArgument | RegExp): number;
  match(pattern: TextArgument | RegExp): RegExpMatchArray | null;
  matchAll(pattern: RegExp): ReturnType<string["matchAll"]>;
  split(separator: TextArgument | RegExp, limit?: NumberArgument): string[];
  localeCompare(other: TextArgument, locales?: Locales, options?: Intl.CollatorOptions): number;
  isWellFormed(): boolean;
  [Symbol.iterator](): ReturnType<string[typeof Symbol.iterator]>;

  toString(): string;
  valueOf(): string;
  toJSON(): string;
}

/**
 * An instance of `NewType(String, options)`. One interface, because an intersection takes twice as long to check.
 *
 * @example
 * type Made = StringInstance<"Id", never, string, string>;
 */
export interface StringInstance<Name extends string, Excluded, Value extends string, Input extends string>
  extends StringType<Excluded> {
  get "~level1"(): Name;
  get "~brand"(): FirstNames<Name>;
  get "~related"(): FirstRelatives<Name>;
  get "~traits"(): Traits<"string", Value, Input, Value>;
  get value(): Value & Brand<1, Name>;
}
