// Object newtypes with a rule for their keys and one for their items.
import type { RuleTypes } from "./rule.js";
import type { MarkAround, WrittenBy } from "./written.js";

/**
 * Whether a type of keys has no end, as `string` has and a union of literals has not.
 *
 * @example
 * type No = IsOpen<"net" | "gross">; // false
 */
export type IsOpen<Key extends string> = Record<never, never> extends Record<Key, true> ? true : false;

/**
 * A plain object of what a rule stores, takes or drafts. Literal keys are optional.
 *
 * @example
 * type Value = DictionaryOf<string, TypesOf<typeof Money>, "stored">; // { [key: string]: Money }
 */
export type DictionaryOf<Key extends string, Items extends RuleTypes, Which extends keyof RuleTypes> =
  IsOpen<Key> extends true ? { [Text in Key]: Items[Which] } : { [Text in Key]?: Items[Which] };

/** The text in `T`. What a named `string` takes, which is text with its brand or with none, counts as any text. */
type AsKey<T> = T extends string ? ([string, "~brand"] extends [T, keyof T] ? string : T) : never;

/**
 * The keys that a rule gives or takes, which are text whatever the rule.
 *
 * @example
 * type Key = KeyText<TypesOf<typeof Day>, "drafted">; // string
 */
export type KeyText<Keys extends RuleTypes, Which extends "drafted" | "sent"> = unknown extends Keys[Which]
  ? string
  : AsKey<Keys[Which]>;

/**
 * The traits of a dictionary.
 *
 * @example
 * type Value = Prices["~traits"]["value"]; // { [key: string]: Money }
 */
export interface DictionaryTraits<in out Keys extends RuleTypes, in out Items extends RuleTypes> {
  readonly kind: "object";
  readonly value: DictionaryOf<KeyText<Keys, "drafted">, Items, "stored">;
  readonly input: DictionaryOf<KeyText<Keys, "sent">, Items, "taken">;
  readonly draft: DictionaryOf<KeyText<Keys, "drafted">, Items, "drafted">;
  readonly changes: { readonly [Text in KeyText<Keys, "sent">]?: Items["taken"] | undefined };
  readonly written?: MarkAround<Items, DictionaryOf<KeyText<Keys, "drafted">, RuleTypes<WrittenBy<Items>>, "stored">>;
  /** Tells a dictionary from any other object. */
  readonly dictionary: true;
}

/**
 * Any text. It lets a type have two index signatures for the same keys: see `Lookup`.
 *
 * @example
 * const key: string & KeyCopy<1> = "EUR";
 */
export interface KeyCopy<Copy> {
  /** For the compiler only. */
  readonly "~copy"?: Copy;
}

/**
 * Any method, because the standard library leaves a function's `prototype` untyped. No value is two different copies,
 * or a copy and a newtype.
 *
 * @example
 * const method: MethodCopy<1> = () => 0;
 */
export type MethodCopy<Copy> = object & { readonly prototype: Copy; readonly "~traits"?: undefined };

/**
 * A dictionary's items by key, each possibly missing. A class's methods must fit each index signature that it inherits,
 * while a lookup gets the intersection of them all. So there are two, whose types for a method cancel out.
 *
 * @example
 * prices["2030-01-01"]; // Money | undefined
 */
export type Lookup<Key extends string, Items extends RuleTypes> =
  IsOpen<Key> extends true
    ? { [Text in Key & KeyCopy<1>]: Items["stored"] | undefined | MethodCopy<1> } & {
        [Text in Key & KeyCopy<2>]: Items["stored"] | undefined | MethodCopy<2>;
      }
    : { [Text in Key]?: Items["stored"] };

/**
 * The same for a dictionary that cannot change.
 *
 * @example
 * type Items = ReadonlyLookup<string, TypesOf<typeof Money>>;
 */
export type ReadonlyLookup<Key extends string, Items extends RuleTypes> =
  // Written out, because `Readonly` would ask for the items at once, and they may be the dictionary itself.
  IsOpen<Key> extends true
    ? { readonly [Text in Key & KeyCopy<1>]: Items["stored"] | undefined | MethodCopy<1> } & {
        readonly [Text in Key & KeyCopy<2>]: Items["stored"] | undefined | MethodCopy<2>;
      }
    : { readonly [Text in Key]?: Items["stored"] };
