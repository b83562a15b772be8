import type { Keep } from "./instance.js";

/** A text argument: a string, or any String newtype. */
export type Text = string | { readonly value: string; readonly "~traits": unknown };
/** A number argument: a number, or any Number newtype. */
export type Count = number | { readonly value: number; readonly "~traits": unknown };

// The groups that follow `match` are of whatever type the caller declares, as in the standard library.
type Replacer = { bivariant(match: string, ...groups: unknown[]): Text }["bivariant"];
type Locales = string | readonly string[] | Intl.Locale;

/**
 * The methods of a String newtype.
 *
 * @example
 * function shout<T extends StringType>(text: T): T {
 *   return text.toUpperCase();
 * }
 */
export interface StringType<Excluded = never> {
  replace(pattern: Text | RegExp, replacement: Text | Replacer): Keep<"replace", Excluded, this, string>;
  replaceAll(pattern: Text | RegExp, replacement: Text | Replacer): Keep<"replaceAll", Excluded, this, string>;
  slice(start?: Count, end?: Count): Keep<"slice", Excluded, this, string>;
  substring(start: Count, end?: Count): Keep<"substring", Excluded, this, string>;
  substr(start: Count, length?: Count): Keep<"substr", Excluded, this, string>;
  trim(): Keep<"trim", Excluded, this, string>;
  trimStart(): Keep<"trimStart", Excluded, this, string>;
  trimEnd(): Keep<"trimEnd", Excluded, this, string>;
  trimLeft(): Keep<"trimLeft", Excluded, this, string>;
  trimRight(): Keep<"trimRight", Excluded, this, string>;
  padStart(length: Count, fill?: Text): Keep<"padStart", Excluded, this, string>;
  padEnd(length: Count, fill?: Text): Keep<"padEnd", Excluded, this, string>;
  concat(...texts: Text[]): Keep<"concat", Excluded, this, string>;
  repeat(count: Count): Keep<"repeat", Excluded, this, string>;
  normalize(form?: Text): Keep<"normalize", Excluded, this, string>;
  toLowerCase(): Keep<"toLowerCase", Excluded, this, string>;
  toUpperCase(): Keep<"toUpperCase", Excluded, this, string>;
  toLocaleLowerCase(locales?: Locales): Keep<"toLocaleLowerCase", Excluded, this, string>;
  toLocaleUpperCase(locales?: Locales): Keep<"toLocaleUpperCase", Excluded, this, string>;
  toWellFormed(): Keep<"toWellFormed", Excluded, this, string>;

  readonly length: number;
  readonly [index: number]: string;
  at(index: Count): string | undefined;
  charAt(index: Count): string;
  charCodeAt(index: Count): number;
  codePointAt(index: Count): number | undefined;
  includes(search: Text, from?: Count): boolean;
  startsWith(search: Text, from?: Count): boolean;
  endsWith(search: Text, end?: Count): boolean;
  indexOf(search: Text, from?: Count): number;
  lastIndexOf(search: Text, from?: Count): number;
  search(pattern: Text | RegExp): number;
  match(pattern: Text | RegExp): RegExpMatchArray | null;
  matchAll(pattern: RegExp): ReturnType<string["matchAll"]>;
  split(separator: Text | RegExp, limit?: Count): string[];
  localeCompare(other: Text, locales?: Locales, options?: Intl.CollatorOptions): number;
  isWellFormed(): boolean;
  [Symbol.iterator](): ReturnType<string[typeof Symbol.iterator]>;

  toString(): string;
  valueOf(): string;
  toJSON(): string;
}
