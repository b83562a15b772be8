// What `fromObject` and `fromNulls` return.

import type { AliasesOf, EitherNames } from "./aliases.js";
import type { AnyInstance } from "./instance.js";
import type { InModel } from "./model-rules.js";
import type { OrOtherKeys } from "./other-keys.js";
import type { TypesOf } from "./rule.js";
import type { Wrapping } from "./shapes.js";
import type { SchemaInput } from "./standard.js";
import type { IsData, Primitive } from "./unwrapped.js";
import type { WrittenMark } from "./written.js";

type Trait<I extends AnyInstance, Key extends "kind" | "value" | "input"> = I["~traits"][Key];

/**
 * What `fromObject` reads a stored part from, besides what `new` takes for that part.
 *
 * @example
 * const row: ObjectSource<User> = { email, password_hash: "…" };
 */
export type ObjectSource<Stored> = Stored extends bigint
  ? string
  : Stored extends AnyInstance
    ? Stored extends { readonly "~form": unknown }
      ? SchemaInput<Stored>
      : "fields" extends keyof Stored["~traits"]
        ? OrOtherKeys<EitherNames<SourceFields<Trait<Stored, "input">, Trait<Stored, "value">>, AliasesOf<Stored>>>
        : Trait<Stored, "kind"> extends "array" | "set"
          ? "tuple" extends keyof Stored["~traits"]
            ? SourceFields<Trait<Stored, "input">, Trait<Stored, "value">>
            : SourceItems<Trait<Stored, "input">, Trait<Stored, "value">> & object
          : "dictionary" extends keyof Stored["~traits"]
            ? SourceFields<Trait<Stored, "input">, Trait<Stored, "value">>
            : SchemaInput<Stored>
    : never;

/**
 * The same for a record, a tuple or a dictionary with this input and this plain value.
 *
 * @example
 * const row: SourceFields<InputOf<User>, User> = { email };
 */
export type SourceFields<Input, Value> = {
  readonly [Key in keyof Input]: Input[Key] | ObjectSource<Value[Key & keyof Value]>;
};

type ItemOf<T> = T extends Iterable<infer Item> ? Item : never;

/**
 * The same for a list or a set.
 *
 * @example
 * const rows: SourceItems<InputOf<Users>, User[]> = entities;
 */
export interface SourceItems<Input, Value> {
  [Symbol.iterator](): Iterator<ItemOf<Input> | ObjectSource<ItemOf<Value>>>;
}

type FromAnyObject<R> = InModel<R, "taken"> | InModel<R, "sent"> | ObjectSource<TypesOf<R>["stored"]>;

/**
 * What `fromObject` returns.
 *
 * @example
 * fromObject(PublicUser).parse(entity); // PublicUser
 */
export interface FromObject<out R> extends Wrapping<R> {
  readonly "~types": {
    readonly stored: TypesOf<R>["stored"];
    readonly taken: FromAnyObject<R>;
    readonly drafted: TypesOf<R>["drafted"];
    readonly sent: FromAnyObject<R>;
    readonly written?: WrittenMark<TypesOf<R>>;
  };
  readonly "~inModel": {
    readonly stored: InModel<R, "stored">;
    readonly taken: FromAnyObject<R>;
    readonly drafted: InModel<R, "drafted">;
    readonly sent: FromAnyObject<R>;
    readonly kept: InModel<R, "kept">;
  };
}

/**
 * An input that takes `null` wherever it takes `undefined`, at any depth.
 *
 * @example
 * type Row = OrNulls<{ note?: string }>; // { note?: string | null }
 */
export type OrNulls<T> = T extends undefined
  ? T | null
  : T extends Primitive | AnyInstance
    ? T
    : T extends readonly unknown[]
      ? T[number][] extends T
        ? T extends unknown[]
          ? OrNulls<T[number]>[]
          : readonly OrNulls<T[number]>[]
        : NullFields<T>
      : T extends object
        ? IsData<T> extends true
          ? NullFields<T>
          : T
        : T;

/**
 * The same for an object or a tuple. It has a name, so that a declaration file can write a recursive one.
 *
 * @example
 * const row: NullFields<{ note?: string }> = { note: null };
 */
export type NullFields<T> = { [Key in keyof T]: OrNulls<T[Key]> };

/**
 * What `fromNulls` returns.
 *
 * @example
 * fromNulls(User).parse(row); // User
 */
export interface FromNulls<out R> extends Wrapping<R> {
  readonly "~types": {
    readonly stored: TypesOf<R>["stored"];
    readonly taken: OrNulls<TypesOf<R>["taken"]>;
    readonly drafted: TypesOf<R>["drafted"];
    readonly sent: OrNulls<TypesOf<R>["sent"]>;
    readonly written?: WrittenMark<TypesOf<R>>;
  };
  readonly "~inModel": {
    readonly stored: InModel<R, "stored">;
    readonly taken: InModel<R, "taken"> extends infer T ? OrNulls<T> : never;
    readonly drafted: InModel<R, "drafted">;
    readonly sent: InModel<R, "sent"> extends infer T ? OrNulls<T> : never;
    readonly kept: InModel<R, "kept">;
  };
}
