// The option `jsonForm`, and what it makes of a class and of its instances.

import type { AnyInstance } from "./instance.js";
import type { InModel } from "./model-rules.js";
import type { NewTypeClass, OwnStatics } from "./new-type-class.js";
import type { OnTrust } from "./on-trust.js";
import type { Portable, TypesOf } from "./rule.js";

/**
 * The option `jsonForm`, for the rule `R` and a type with this plain value and this input. It is in two pieces, because
 * the compiler would infer no `R` from an object in which `read` or `write` is misspelt, and then blame `rule`.
 *
 * @example
 * NewType(Date, { frozen: true, jsonForm: { rule: integer(), read: (ms) => new Date(ms), write: Number } });
 */
export type JsonFormOption<R, Value, Input> = {
  /** The rule for the JSON. It must be of another kind than the value: text for a record, a number for a Date. */
  readonly rule: R;
} & {
  /** Turns what `rule` gives into what `new` takes. A throw is a refusal. */
  readonly read: NoInfer<(json: TypesOf<R>["stored"]) => Input>;
  /** Turns the plain value into an input for `rule`. A value that would not be read back is refused. */
  readonly write: NoInfer<(value: Value) => InModel<OnTrust<R>, "taken">>;
};

type OwnJson<T> = T extends AnyInstance & { toJSON(): infer Json } ? Json : T;

/**
 * The types of the JSON form whose rule is `R`.
 *
 * @example
 * type Seconds = Epoch["~form"]["json"]; // number
 */
export interface JsonFormTypes<in out R> {
  /** What a field takes in this form. */
  readonly taken: InModel<R, "taken">;
  /** The input of the type's Standard Schema. */
  readonly sent: InModel<R, "sent">;
  /** What `toJSON` returns. For another library's schema, which may transform, that is its input. */
  readonly json: R extends { readonly "~types": unknown } | { readonly "~fields": unknown }
    ? OwnJson<TypesOf<R>["stored"]>
    : R extends { readonly "~standard": unknown }
      ? TypesOf<R>["sent"]
      : OwnJson<TypesOf<R>["stored"]>;
}

/**
 * The members that a `jsonForm` gives. They stand in front of the base's, so that theirs is the `toJSON` that is called.
 *
 * @example
 * epoch.toJSON(); // number
 */
export declare class JsonFormMembers<in out Types extends { readonly json: unknown }> {
  /** For the compiler only. */
  get "~form"(): Types;
  toJSON(): Types["json"];
}

/**
 * The same `toJSON` behind the base's, as `ReturnType` reads the last overload. The parameter keeps the two apart.
 *
 * @example
 * type Json = ReturnType<Epoch["toJSON"]>; // number
 */
export declare class LastToJson<in out Types extends { readonly json: unknown }> {
  toJSON(key?: string): Types["json"];
}

/**
 * An instance `I` with the JSON form whose rule is `R`.
 *
 * @example
 * const at: InJsonForm<DateInstance, NumberConstructor> = Epoch.parse(5);
 */
export type InJsonForm<I, R> = JsonFormMembers<JsonFormTypes<R>> & I & LastToJson<JsonFormTypes<R>>;

/**
 * The members of a parent's `jsonForm`, which have to stand in front of a refinement's own.
 *
 * @example
 * type None = InheritedJsonForm<Email>; // unknown
 */
export type InheritedJsonForm<Parent> = Parent extends {
  readonly "~form": infer Types extends { readonly json: unknown };
}
  ? JsonFormMembers<Types>
  : unknown;

type InstanceOf<C> = C extends { readonly prototype: infer I extends AnyInstance } ? I : never;
type ArgumentsOf<C> = C extends new (...args: infer Args) => unknown ? Args : never;

/**
 * The class `C` with the JSON form whose rule is `R`.
 *
 * @example
 * const Hex = NewType(Number, { jsonForm }); // JsonFormClass<NewTypeClass<…>, StringConstructor>
 */
export type JsonFormClass<C, R> = NewTypeClass<InJsonForm<InstanceOf<C>, R>, ArgumentsOf<C>, C["~fields" & keyof C]> &
  OwnStatics<C>;

/**
 * The class `C` under the option `jsonForm`, whose rule is `never` if it was not given.
 *
 * @example
 * type Same = WithJsonForm<typeof Email, never>; // typeof Email
 */
export type WithJsonForm<C, R> = [R] extends [never] ? C : JsonFormClass<C, Portable<R>>;
