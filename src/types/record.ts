// Object newtypes with `fields`.

import type { AnyInstance, Changes, Traits } from "./instance.js";
import type { MarksOf, MayBeMissing, Portable, RuleTypes, TypesOf } from "./rule.js";
import type { Optional } from "./shapes.js";

/** Keeps a key if the field is required. It does not take the key, so that each rule is worked out once. */
type IfRequired<R, Side extends "input" | "output"> = [MayBeMissing<R, Side>] extends [never] ? unknown : never;

/**
 * Has the keys of `F`, optional where the field is.
 *
 * @example
 * type Keys = Presence<{ note: Optional<StringConstructor> }, "input">; // { note?: unknown }
 */
export type Presence<F, Side extends "input" | "output"> = { [Key in keyof F]?: unknown } & {
  [Key in keyof F as Key & IfRequired<F[Key], Side>]: unknown;
};

/** As with `Pick`, each key is optional if it is in `Model`. No rule is looked at until a key is asked for. */
type FieldTypes<F, Which extends keyof RuleTypes, Model, Keys extends keyof Model> = {
  -readonly [Key in Keys]: TypesOf<F[Key & keyof F]>[Which];
};

/**
 * What a record with these fields holds.
 *
 * @example
 * type Value = StoredFields<{ to: typeof Email }>; // { to: Email }
 */
export type StoredFields<F> = FieldTypes<F, "stored", Presence<F, "output">, keyof F>;

/**
 * What `new` takes for a record with these fields.
 *
 * @example
 * type Input = InputFields<{ to: typeof Email }>; // { to: Email | string }
 */
export type InputFields<F> = FieldTypes<F, "taken", Presence<F, "input">, keyof F>;

/**
 * What a transaction hands out for a record with these fields.
 *
 * @example
 * type Draft = DraftFields<{ to: typeof Email }>; // { to: string }
 */
export type DraftFields<F> = FieldTypes<F, "drafted", Presence<F, "output">, keyof F>;

/**
 * A refinement's fields over its parent's. A parent without fields has any key.
 *
 * @example
 * type Value = Over<{ id: string; to: string }, { to: Email }>; // { id: string; to: Email }
 */
export type Over<Older, Newer> = string extends keyof Older ? Newer : Omit<Older, keyof Newer> & Newer;

/**
 * The traits of a record with the fields `F`, over those of its base.
 *
 * @example
 * type Value = User["~traits"]["value"];
 */
export interface RecordTraits<F, From extends Traits> {
  readonly kind: "object";
  readonly value: Over<From["value"], StoredFields<F>>;
  readonly input: Over<From["input"], InputFields<F>>;
  readonly draft: Over<From["draft"], DraftFields<F>>;
  readonly changes: Changes<Over<From["input"], InputFields<F>>>;
  readonly writtenParts?: MarksOf<F>;
  /** Tells a record with `fields` from any other object. */
  readonly fields: true;
}

/**
 * The rules of a record: its own over those that it inherits.
 *
 * @example
 * type All = AllFields<FieldsOf<typeof User>, { role: "admin" }>;
 */
export type AllFields<Inherited, Own> = Own extends undefined
  ? Inherited
  : { [Key in keyof Inherited | keyof Own]: Key extends keyof Own ? Own[Key] : Inherited[Key & keyof Inherited] };

/**
 * The `fields` option, as a type remembers it.
 *
 * @example
 * type Rules = OwnFields<{ readonly age: z.ZodNumber }>; // { age: ForeignSchema<number, number> }
 */
export type OwnFields<F> = F extends undefined ? undefined : { -readonly [Key in keyof F]: Portable<F[Key]> };

/**
 * An Object newtype that has `fields`.
 *
 * @example
 * const type: RecordClass = User;
 */
export interface RecordClass {
  readonly "~fields": object;
}

/**
 * What `fieldsOf` returns.
 *
 * @example
 * type Rules = FieldsOf<typeof Card>; // { kind: "card"; last4: typeof Last4 }
 */
export type FieldsOf<C extends RecordClass> = C["~fields"];

/**
 * What `partial` returns.
 *
 * @example
 * type Rules = PartialFields<{ to: typeof Email }>; // { to: Optional<typeof Email> }
 */
export type PartialFields<F> = { -readonly [Key in keyof F]: Optional<F[Key]> };

/**
 * An instance of an Object newtype.
 *
 * @example
 * const record: RecordInstance = user;
 */
export interface RecordInstance extends AnyInstance {
  readonly "~traits": Traits<"object">;
}

/**
 * An instance of any record, dictionary or other Object newtype. Under this bound, generic code can spread its data.
 *
 * @example
 * const withKey = <P extends AnyRecord>(props: P, key: string) => ({ ...unwrap(props), key });
 */
export interface AnyRecord extends RecordInstance {
  readonly "~traits": Traits<"object", object>;
}

/**
 * What `update` takes for a record.
 *
 * @example
 * const changes: ChangesOf<User> = { email: "ada@example.com" };
 */
export type ChangesOf<T extends RecordInstance> = T["~traits"]["changes"];
