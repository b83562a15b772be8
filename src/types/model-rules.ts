// What a rule stores and takes inside a model. It differs from `TypesOf` in four ways: what is stored is read-only, a
// primitive with an unrelated brand is refused, a draft's lists take instances, and the input of the Standard Schema is
// plain data. As there, each answer is worked out when it is first read.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { FrozenUrl } from "./built-in.js";
import type { DeepTypes, Inside } from "./deep.js";
import type { FieldInput } from "./field-input.js";
import type { AnyInstance, Frozen } from "./instance.js";
import type { BuiltInInstance, BuiltInRule, ClassOf, InstanceTypes, IsLazy, RuleTypes, TypesOf } from "./rule.js";
import type { OwnInput } from "./standard.js";
import type { IsData, Primitive } from "./unwrapped.js";
import type { WrittenMark } from "./written.js";

/**
 * Lets a primitive have no brand, or that of `I` or of a relative, but no other.
 *
 * @example
 * const id: string & NoOtherBrand<UserId> = "u1";
 */
export interface NoOtherBrand<out I> {
  /** For the compiler only. */
  readonly "~brand"?: I extends { readonly "~related": { readonly "~brand": infer Names } } ? Names : never;
}

/**
 * An input without its instances, and with arrays for its iterables.
 *
 * @example
 * type Sent = AsData<{ to: Iterable<Email | string> }>; // { to: string[] }
 */
export type AsData<T> = T extends Primitive
  ? T
  : T extends AnyInstance
    ? never
    : T extends readonly unknown[]
      ? T[number][] extends T
        ? AsData<T[number]>[]
        : DataFields<T>
      : T extends Iterable<infer Item>
        ? keyof T extends typeof Symbol.iterator
          ? AsData<Item>[]
          : T
        : T extends object
          ? IsData<T> extends true
            ? DataFields<T>
            : T
          : T;

/**
 * The same for an object or a tuple. It has a name, so that a declaration file can write a recursive one.
 *
 * @example
 * type Sent = DataFields<{ to: Email | string }>; // { to: string }
 */
export type DataFields<T> = { -readonly [Key in keyof T]: AsData<T[Key]> };

/** One of an instance's traits. It needs no proof that `I` is an instance, for which the compiler would read them all. */
type Trait<I, Key> = I extends { readonly "~traits": infer Known } ? Known[Key & keyof Known] : never;

interface BoxTypes<I> {
  readonly stored: I;
  readonly taken: I | (FieldInput<I> & NoOtherBrand<I>);
  readonly drafted: Trait<I, "draft"> & NoOtherBrand<I>;
  readonly sent: InstanceTypes<I>["sent"];
  readonly kept: never;
}

interface NestedModelTypes<I> {
  readonly stored: I;
  /** A list or a tuple is among its own inputs, and is slow to compare with an array. */
  readonly taken: FieldInput<I> | (Trait<I, "kind"> extends "array" ? never : I);
  readonly drafted: Trait<I, "draft">;
  readonly sent: OwnInput<I, Trait<I, "sent">>;
  readonly kept: never;
}

/** Any other newtype, of which a model holds a frozen copy. */
interface CopiedTypes<I, Kind> {
  readonly stored: Kind extends "url"
    ? I extends { searchParams: unknown }
      ? FrozenUrl<I> & Frozen
      : I
    : Inside<I, true>;
  readonly taken: I | (Kind extends "object" ? Inside<FieldInput<I>, false> : FieldInput<I>);
  readonly drafted: InstanceTypes<I>["drafted"];
  readonly sent: Kind extends "url" ? OwnInput<I, string> : AsData<InstanceTypes<I>["sent"]>;
  readonly kept: never;
}

type InstanceInModel<I> =
  Trait<I, "kind"> extends "string" | "number" | "bigint" ? BoxTypes<I> : CopiedTypes<I, Trait<I, "kind">>;

interface ForeignTypes<Input, Output> {
  readonly stored: Inside<Output, true>;
  readonly taken: Inside<Input, false>;
  readonly drafted: Output;
  readonly sent: Input;
  readonly kept: never;
}

interface GivenTypes<T> extends RuleTypes<T, unknown> {
  readonly kept: never;
}

/**
 * One of the types of a rule inside a model. `kept` is the class of an `instanceOf`, and else `never`.
 *
 * @example
 * type Taken = InModel<typeof UserId, "taken">; // UserId | (string & NoOtherBrand<UserId>)
 */
export type InModel<R, Which extends keyof RuleTypes | "kept"> = R extends string | number | boolean
  ? Which extends "kept"
    ? never
    : R
  : R extends { readonly "~inModel": infer Types }
    ? Types[Which & keyof Types]
    : // A model is told by its class, so that its instance need not be looked into for what is stored.
      R extends { readonly "~model": true }
      ? // Through `infer`, which lets the compiler accept `out` on the shapes.
        R extends infer C
        ? NestedModelTypes<C["prototype" & keyof C]>[Which]
        : never
      : R extends ClassOf<infer I>
        ? InstanceInModel<I>[Which]
        : R extends { readonly "~gives"?: [infer T] }
          ? GivenTypes<T>[Which]
          : R extends StandardSchemaV1<infer Input, infer Output>
            ? ForeignTypes<Input, Output>[Which]
            : R extends BuiltInRule
              ? InstanceInModel<BuiltInInstance<R>>[Which]
              : Which extends keyof RuleTypes
                ? TypesOf<R>[Which]
                : never;

/**
 * The types of a rule inside a model, each with one more member.
 *
 * @example
 * type Stored = InModelWith<typeof Email, null>["stored"]; // Email | null
 */
export interface InModelWith<R, Also> {
  readonly stored: InModel<R, "stored"> | Also;
  readonly taken: InModel<R, "taken"> | Also;
  readonly drafted: InModel<R, "drafted"> | Also;
  readonly sent: InModel<R, "sent"> | Also;
  readonly kept: InModel<R, "kept">;
}

/**
 * The types of the items of a list, a tuple or a dictionary.
 *
 * @example
 * type Item = ModelItems<typeof Guest>["stored"]; // Guest
 */
export interface ModelItems<R> {
  /** An item that may be the collection itself keeps its type: making it read-only would have to look into it. */
  readonly stored: IsLazy<R> extends true ? TypesOf<R>["stored"] : InModel<R, "stored">;
  readonly taken: InModel<R, "taken">;
  readonly drafted: InModel<R, "drafted">;
  readonly sent: InModel<R, "sent">;
  readonly written?: WrittenMark<TypesOf<R>>;
}

/**
 * How a container holds its parts. `"sealed"` is `deep` with `frozen`.
 *
 * @example
 * const holding: Holding = "model";
 */
export type Holding = "shared" | "deep" | "sealed" | "model";

/**
 * The types of a rule in a container that holds its parts in this way.
 *
 * @example
 * type Item = HeldTypes<typeof Email, "shared">["stored"]; // Email
 */
export type HeldTypes<R, How extends Holding> = How extends "model"
  ? ModelItems<R>
  : How extends "shared"
    ? TypesOf<R>
    : DeepTypes<TypesOf<R>, How extends "sealed" ? true : false>;

/**
 * What the traits of a model have besides those of every newtype.
 *
 * @example
 * type Body = Booking["~traits"]["sent"];
 */
export interface ModelTraits {
  readonly model: true;
  /** Its input as a Standard Schema, under the names of the fields. */
  readonly sent: unknown;
  /** The classes of its parts that are `instanceOf`. */
  readonly kept: unknown;
}
