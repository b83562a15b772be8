// Values without their newtypes: what `unwrap` returns, and what `plain` does.

import type { AliasesOf, OuterFields, OuterName } from "./aliases.js";
import type { AnyInstance } from "./instance.js";
import type { WrittenValue } from "./written.js";

/**
 * A value that has nothing inside, with or without a brand.
 *
 * @example
 * const text: Primitive = email.value;
 */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/**
 * Whether an object is plain data, and no instance of a class. An object literal's type is: only it has an implicit
 * index signature. An interface is, unless it has methods.
 *
 * @example
 * type No = IsData<Date>; // false
 */
export type IsData<T> = T extends { readonly [key: symbol]: unknown }
  ? true
  : [Extract<T | T[keyof T], (...args: never[]) => unknown>] extends [never]
    ? true
    : false;

/** A draft is unbranded too, but its lists take instances. "written" is for `JsonOf`: see `WrittenPlain`. */
type Brands = "branded" | "unbranded" | "draft" | "written";

/**
 * A value with no newtype left in it. Exported, because a generic function's declaration has to name it.
 *
 * @example
 * type Text = Opened<Email, "unbranded">; // string
 */
export type Opened<T, Mode extends Brands> = T extends Primitive
  ? T
  : T extends AnyInstance
    ? Mode extends "written"
      ? WrittenPlain<T>
      : OpenedInstance<T, Mode>
    : OpenedData<T, Mode>;

/**
 * What is written for the plain value of an instance. That is the instance's own JSON, but primitives keep their brands.
 */
type WrittenPlain<T extends AnyInstance> = T extends { readonly "~form": unknown }
  ? T
  : T["~traits"]["kind"] extends "string" | "number"
    ? T["value" & keyof T]
    : T["~traits"]["kind"] extends "object" | "array" | "set" | "map"
      ? "fields" extends keyof T["~traits"]
        ? WrittenRecord<T>
        : OpenedData<OuterFields<WrittenValue<T["~traits"]>, AliasesOf<T>>, "written">
      : T["~traits"]["kind"] extends "class"
        ? T["~traits"]["value"]
        : T;

type OpenedInstance<T extends AnyInstance, Mode extends Brands> = T["~traits"]["kind"] extends
  | "string"
  | "number"
  | "bigint"
  ? Mode extends "branded"
    ? T["value" & keyof T]
    : T["~traits"]["value"]
  : T["~traits"]["kind"] extends "class"
    ? T["~traits"]["value"]
    : "fields" extends keyof T["~traits"]
      ? Mode extends "branded"
        ? PlainRecord<T>
        : Mode extends "draft"
          ? DraftedRecord<T>
          : UnwrappedRecord<T>
      : [KeptIn<T>] extends [never]
        ? WritesOf<T, Mode> & OpenedData<T["~traits"]["value"], Mode>
        : OpenedParts<T["~traits"]["value"], KeptIn<T>, Mode>;

/**
 * What a list in a draft takes besides plain data: instances. It stands in front of the array in an intersection, so
 * that a generic function still infers the plain item.
 *
 * @example
 * transaction(user, (draft) => draft.posts.push(postId));
 */
export interface DraftWrites<Items extends { readonly stored: unknown; readonly drafted: unknown }> {
  push(...items: Items["stored" | "drafted"][]): number;
  unshift(...items: Items["stored" | "drafted"][]): number;
  splice(start: number, count: number, ...items: Items["stored" | "drafted"][]): Items["drafted"][];
}

/**
 * `DraftWrites` for a list of instances. The draft of any other list is an array and no more.
 *
 * @example
 * type Nothing = WritesFor<RuleTypes<number>>; // unknown
 */
export type WritesFor<Items extends { readonly stored: unknown; readonly drafted: unknown }> = [
  Items["stored"],
] extends [{ readonly "~traits": unknown }]
  ? DraftWrites<Items>
  : unknown;

/**
 * The items of a list that is a part of a draft.
 *
 * @example
 * type Item = DraftedItems<Email[]>["drafted"]; // string
 */
export interface DraftedItems<List> {
  readonly stored: List[number & keyof List];
  readonly drafted: Opened<List[number & keyof List], "draft">;
}

type WritesOf<T extends AnyInstance, Mode> = [Mode, T["~traits"]["kind"], "tuple" & keyof T["~traits"]] extends [
  "draft",
  "array",
  never,
]
  ? WritesFor<DraftedItems<T["~traits"]["value"]>>
  : unknown;

/** The classes of a model's parts that are `instanceOf`. Such a part stays as it is. */
type KeptIn<T extends AnyInstance> = T["~traits"] extends { readonly kept: infer Kept } ? Kept : never;
type OpenedPart<Part, Kept, Mode extends Brands> = Part extends Kept ? Part : Opened<Part, Mode>;
type OpenedParts<Parts, Kept, Mode extends Brands> = {
  -readonly [Key in keyof Parts]: OpenedPart<Parts[Key], Kept, Mode>;
};

type OpenedData<T, Mode extends Brands> =
  T extends ReadonlyMap<infer Key, infer Item>
    ? Map<Opened<Key, Mode>, Opened<Item, Mode>>
    : T extends ReadonlySet<infer Item>
      ? Set<Opened<Item, Mode>>
      : T extends readonly unknown[]
        ? T[number][] extends T
          ? Opened<T[number], Mode>[]
          : { -readonly [Index in keyof T]: Opened<T[Index], Mode> }
        : T extends Date
          ? IsData<T> extends true
            ? Date
            : T
          : T extends object
            ? IsData<T> extends true
              ? { -readonly [Key in keyof T]: Opened<T[Key], Mode> }
              : T
            : T;

/**
 * What `unwrap` returns.
 *
 * @example
 * type Row = Unwrapped<{ to: Email[] }>; // { to: string[] }
 */
export type Unwrapped<T> = Opened<T, "unbranded">;

/**
 * What `plain` makes of a value: the same as `unwrap`, but primitives keep their brands.
 *
 * @example
 * type Row = PlainOf<{ to: Email[] }>; // { to: Email["value"][] }
 */
export type PlainOf<T> = Opened<T, "branded">;

/**
 * An unwrapped record. It has a name, so that a declaration file can write a recursive one.
 *
 * @example
 * unwrap(category); // UnwrappedRecord<Category>
 */
export type UnwrappedRecord<T extends AnyInstance> = {
  -readonly [Key in keyof T["~traits"]["value"]]: OpenedPart<T["~traits"]["value"][Key], KeptIn<T>, "unbranded">;
};

/**
 * A record from `plain`. It has a name, so that a declaration file can write a recursive one.
 *
 * @example
 * plain(Category).parse(row); // PlainRecord<Category>
 */
export type PlainRecord<T extends AnyInstance> = {
  -readonly [Key in keyof T["~traits"]["value"]]: OpenedPart<T["~traits"]["value"][Key], KeptIn<T>, "branded">;
};

/**
 * A record that is a part of a draft. It has a name, so that a declaration file can write a recursive one.
 *
 * @example
 * transaction(category, (draft) => draft.parent); // DraftedRecord<Category> | undefined
 */
export type DraftedRecord<T extends AnyInstance> = {
  -readonly [Key in keyof T["~traits"]["value"]]: OpenedPart<T["~traits"]["value"][Key], KeptIn<T>, "draft">;
};

/**
 * What is written for a record under `plain`. It has a name, so that a declaration file can write a recursive one.
 *
 * @example
 * type Json = JsonOf<WrittenRecord<Category>>;
 */
export type WrittenRecord<T extends AnyInstance> = {
  [Key in keyof WrittenValue<T["~traits"]> as OuterName<Key, AliasesOf<T>>]: Opened<
    WrittenValue<T["~traits"]>[Key],
    "written"
  >;
};
