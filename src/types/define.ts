// The class that a `NewType` call returns.

import type { Aliased, AliasesOf, AliasLevel } from "./aliases.js";
import type { TraitsOf, WithSchema } from "./base.js";
import type { Overlay } from "./class.js";
import type {
  AnyInstance,
  Boxed,
  Brand,
  Deep,
  FirstBrand,
  Frozen,
  Instance,
  Interned,
  LevelName,
  Traits,
} from "./instance.js";
import type { InheritedJsonForm } from "./json-form.js";
import type { Kind, KindOf, KindOptions } from "./kinds.js";
import type { ModelMark } from "./models.js";
import type { NewTypeClass, OwnStatics } from "./new-type-class.js";
import type { BigIntInstance, NumberInstance } from "./numeric.js";
import type { OpenIfKeeping } from "./other-keys.js";
import type { AllFields, OwnFields } from "./record.js";
import type { ClassOf, HoldsLazy, MayReachLazy, Portable } from "./rule.js";
import type { NewTypeSchema } from "./standard.js";
import type { StringInstance } from "./string.js";
import type { IsUnion, UnionStatics } from "./union.js";

/**
 * Anything that can be a base.
 *
 * @example
 * const base: BaseClass = Date;
 */
export type BaseClass = { readonly prototype: object; readonly name: string };

/**
 * A class from `family`. One that adds nothing to its newtype is typed as that, because a declaration file would
 * write `any` for an anonymous class's own type.
 *
 * @example
 * class Seed extends Phrase(12) {}
 */
export type FamilyMember<C> = C extends NewTypeSchema<unknown, infer I extends AnyInstance> &
  (new (
    ...args: infer Args
  ) => infer Own)
  ? [I, keyof Own | keyof C] extends [
      Own,
      keyof I | keyof NewTypeClass<never, never> | keyof HoldsLazy | keyof MayReachLazy<never> | keyof ModelMark,
    ]
    ? NewTypeClass<I, Args, C["~fields" & keyof C]>
    : C
  : C;

/** What a level adds to an instance besides its brand: its traits. A base's own `equals` stays as it is. */
type Level<Known extends Traits, Branded> = Known["kind"] extends "string" | "number" | "bigint"
  ? Instance<Known> & Boxed<Known["value"] & Branded>
  : Known["kind"] extends "class"
    ? Known["value"] extends { equals: (other: never) => unknown }
      ? Omit<Instance<Known>, "equals">
      : Instance<Known>
    : Instance<Known>;

/** The marks that refinements inherit. */
type Marks<IsFrozen, IsDeep, IsInterned> = ([IsFrozen] extends [true] ? Frozen : unknown) &
  ([IsDeep] extends [true] ? Deep : unknown) &
  ([IsInterned] extends [true] ? Interned : unknown);

/**
 * The first level that an instance has no name for.
 *
 * @example
 * type Two = NextDepth<Email>; // 2
 */
export type NextDepth<I, Count extends unknown[] = [0]> = I extends { readonly "~brand": infer Names }
  ? Count["length"] extends keyof Names
    ? NextDepth<I, [...Count, 0]>
    : Count["length"]
  : never;

/**
 * The extra arguments that a rule declares, if it declares any.
 *
 * @example
 * type Extra = Declared<[most: number], []>; // [most: number]
 */
export type Declared<Extra, Otherwise> = Extra extends [] ? Otherwise : unknown[] extends Extra ? Otherwise : Extra;

/** The arguments of `new`. A collection needs no value, unless an extra argument has to follow it. */
type Arguments<Input, Extra, MayBeEmpty> = Extra extends unknown[]
  ? [MayBeEmpty, []] extends [true, Extra]
    ? [value?: Input, ...extra: Extra]
    : [value: Input, ...extra: Extra]
  : never;

type IsCollection<Known extends Traits> = Known["kind"] extends "array" | "set" | "map" ? true : false;

type Statics<B, K extends Kind> = K["traits"]["kind"] extends "class"
  ? Overlay<OwnStatics<B>, K["traits"]["value"], never, true> & OwnStatics<B>
  : K["statics"];

/** Puts the statics for a union in front of a class that needs them. */
type ForUnion<C, Known extends Traits, Schema> = [Schema] extends [undefined]
  ? C
  : [Known["kind"], true] extends ["object", IsUnion<Known["value"]>]
    ? C extends { readonly prototype: infer I; new (...args: infer Args): unknown }
      ? UnionStatics<I, Known["value"], Args> & C
      : C
    : C;

/**
 * What `NewType(Base)` returns.
 *
 * @example
 * const Text: Root<StringConstructor> = NewType(String);
 */
export type Root<B> = B extends { readonly prototype: AnyInstance; readonly "~standard": unknown }
  ? B
  : RootOf<B, KindOf<TraitsOf<B>, undefined, undefined, undefined, KindOptions<never, false, false>>>;

type RootOf<B, K extends Kind> = NewTypeClass<
  K["members"] & Brand<0, ""> & Level<K["traits"], unknown>,
  Arguments<K["traits"]["input"], unknown[], IsCollection<K["traits"]>>
> &
  Statics<B, K>;

type FirstInstance<Known extends Traits, Members, Name extends string, Excluded> = Known["kind"] extends "string"
  ? StringInstance<Name, Excluded, Known["value"] & string, Known["input"] & string>
  : Known["kind"] extends "number"
    ? NumberInstance<Name, Excluded, Known["value"] & number, Known["input"] & number>
    : Known["kind"] extends "bigint"
      ? BigIntInstance<Name, Excluded, Known["value"] & bigint, Known["input"] & bigint>
      : FirstBrand<Name> & Members & Level<Known, unknown>;

/** The members of a record that has aliases at any level. They stand first, so that theirs is the `toJSON` that is called. */
type AliasMembers<Known extends Traits, Levels> = [keyof Levels] extends [never]
  ? unknown
  : Aliased<Known["value"], Levels>;

/** A type whose base is no newtype. */
type FirstLevel<B, K extends Kind, Name extends string, Marked, Extra, Schema, F, Excluded, Aliases> = ForUnion<
  NewTypeClass<
    FirstInstance<K["traits"], K["members"], Name, Excluded> &
      Marked &
      AliasMembers<K["traits"], AliasLevel<1, Aliases>>,
    Arguments<K["traits"]["input"], Extra, IsCollection<K["traits"]>>,
    F
  >,
  K["traits"],
  Schema
> &
  Statics<B, K>;

type NextInstance<Members, Known extends Traits, Depth extends number, Name extends string> = LevelName<Depth, Name> &
  Members &
  Brand<Depth, Name> &
  Level<Known, Brand<Depth, Name>>;

/** A refinement's members, which stand in front of its parent's: all if its parts differ, else what it excludes. */
type NewMembers<K extends Kind, Excluded, PartRules> = [PartRules] extends [undefined]
  ? [Excluded] extends [never]
    ? unknown
    : Pick<K["members"], Excluded & keyof K["members"]>
  : K["members"];

/** A type whose base is a newtype. It keeps its parent's first parameter, unless it has rules that say more. */
type Refinement<
  B,
  K extends Kind,
  Name extends string,
  Marked,
  Extra,
  Schema,
  F,
  Excluded,
  PartRules,
  Aliases,
> = B extends abstract new (
  value: infer First,
  ...extra: infer ParentExtra
) => infer Parent
  ? ForUnion<
      NewTypeClass<
        NextInstance<
          InheritedJsonForm<Parent> &
            AliasMembers<K["traits"], AliasesOf<Parent> & AliasLevel<NextDepth<Parent>, Aliases>> &
            NewMembers<K, Excluded, PartRules> &
            Parent &
            Marked,
          K["traits"],
          NextDepth<Parent>,
          Name
        >,
        Arguments<
          [Schema | PartRules] extends [undefined] ? First : OpenIfKeeping<Parent, K["traits"]["input"]>,
          Declared<Extra, ParentExtra>,
          B extends abstract new () => unknown ? true : false
        >,
        F
      >,
      K["traits"],
      Schema
    > &
      OwnStatics<B>
  : never;

/** `true` if the parent has the mark, else the refinement's own option. */
type Inherited<Parent, Mark, Own> = Parent extends Mark ? true : Own;

/** With no `validate` to say otherwise, a constructor may forward anything. */
type FirstExtra<Validate, Normalize> = Declared<Validate, Declared<Normalize, Validate extends [] ? [] : unknown[]>>;

/** `FirstLevel`, from the options. */
type FromOptions<
  B,
  Name extends string,
  Excluded,
  Schema,
  Items,
  Keys,
  F,
  IsFrozen,
  IsInterned,
  IsDeep,
  Extra,
  Aliases,
  Slots extends readonly unknown[],
> = FirstLevel<
  B,
  KindOf<
    WithSchema<TraitsOf<B>, Schema>,
    Items,
    Keys,
    F,
    KindOptions<Excluded, IsFrozen, IsDeep, [Aliases] extends [undefined] ? false : true>,
    Slots
  >,
  Name,
  Marks<IsFrozen, IsDeep, IsInterned>,
  Extra,
  Schema,
  F extends undefined ? unknown : F,
  Excluded,
  Aliases
>;

/**
 * Says nothing new of a class. It makes an alias an intersection, for which the compiler keeps the alias's name.
 *
 * @example
 * const type: KeepsName = Email;
 */
export interface KeepsName {
  readonly "~fields": unknown;
}

/**
 * What `NewType(Object, { fields })` returns. It mentions its rules once, so that a declaration file grows in step with
 * the source.
 *
 * @example
 * const Point = NewType(Object, { fields: { x: Number } }); // RecordNewType<{ x: NumberConstructor }, Unnamed, …>
 */
export type RecordNewType<F, Name extends string, IsFrozen, IsDeep, Extra, Aliases> = FromOptions<
  ObjectConstructor,
  Name,
  never,
  undefined,
  undefined,
  undefined,
  F,
  IsFrozen,
  false,
  IsDeep,
  Extra,
  Aliases,
  never
> &
  KeepsName;

/**
 * The same for an Array, Set, Map or Object with `items` or `keys`.
 *
 * @example
 * const Emails = NewType(Array, { items: Email }); // CollectionNewType<ArrayConstructor, typeof Email, …>
 */
export type CollectionNewType<B, Items, Keys, Name extends string, Excluded, IsFrozen, IsDeep, Extra> = FromOptions<
  B,
  Name,
  Excluded,
  undefined,
  Items,
  Keys,
  undefined,
  IsFrozen,
  false,
  IsDeep,
  Extra,
  undefined,
  never
> &
  KeepsName;

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Not `Array<number>` and the like, which a declaration file would write out member by member. */
type IsBareContainer<B> =
  IsSame<B, ArrayConstructor> | IsSame<B, SetConstructor> | IsSame<B, MapConstructor> | IsSame<B, ObjectConstructor>;

/** The base is asked first, so that generic options leave the answer open for no other base. */
type IsPlainRecord<B, Rules, Others> = B extends ObjectConstructor
  ? [Rules, Others] extends [undefined, never]
    ? true
    : false
  : false;

/**
 * A collection's class: under its name, unless a declaration file would then have to name another library's schema.
 *
 * @example
 * const listOf = <R extends Rule>(items: R) => NewType(Array, { items }); // CollectionOf<ArrayConstructor, R, …>
 */
export type CollectionOf<B, Items, Keys, Name extends string, Excluded, IsFrozen, IsDeep, Extra> = [
  Portable<Items | Keys>,
] extends [Items | Keys]
  ? CollectionNewType<B, Items, Keys, Name, Excluded, IsFrozen, IsDeep, Extra>
  : FromOptions<B, Name, Excluded, undefined, Items, Keys, undefined, IsFrozen, false, IsDeep, Extra, undefined, never>;

/**
 * A type whose base is no newtype: under a name if it is a record or a collection that no `schema` narrows.
 *
 * @example
 * const pairOf = <S extends readonly Rule[]>(items: S) => NewType(Array, { items }); // FirstLevelOf<ArrayConstructor, …>
 */
export type FirstLevelOf<
  B,
  Name extends string,
  Excluded,
  Schema,
  Items,
  Keys,
  F,
  IsFrozen,
  IsInterned,
  IsDeep,
  Extra,
  Aliases,
  Slots extends readonly unknown[],
> = [true, Schema, Slots, F, Aliases] extends [IsBareContainer<B>, undefined, never, undefined, undefined]
  ? CollectionOf<B, Items, Keys, Name, Excluded, IsFrozen, IsDeep, Extra>
  : IsPlainRecord<B, Schema | Items | Keys, Excluded | Slots> extends true
    ? RecordNewType<OwnFields<F>, Name, IsFrozen, IsDeep, Extra, Aliases>
    : FromOptions<
        B,
        Name,
        Excluded,
        Schema,
        Items,
        Keys,
        OwnFields<F>,
        IsFrozen,
        IsInterned,
        IsDeep,
        Extra,
        Aliases,
        Slots
      >;

/**
 * What `NewType(Base, options)` returns.
 *
 * @example
 * class Email extends NewType(String, { name: "Email" }) {}
 */
export type Define<
  B,
  Name extends string,
  Excluded,
  Schema,
  Items,
  Keys,
  F,
  IsFrozen,
  Validate,
  Normalize,
  IsInterned = false,
  IsDeep = false,
  Aliases = undefined,
  Slots extends readonly unknown[] = never,
> =
  // While any of these is generic, this keeps the whole unresolved, so that a declaration file writes it by name.
  [B, Schema, F] extends [unknown, unknown, unknown]
    ? B extends ClassOf<infer Parent>
      ? Refinement<
          B,
          KindOf<
            WithSchema<TraitsOf<B>, Schema>,
            Items,
            Keys,
            OwnFields<F>,
            KindOptions<Excluded, Inherited<Parent, Frozen, IsFrozen>, Inherited<Parent, Deep, IsDeep>>,
            Slots
          >,
          Name,
          Marks<IsFrozen, IsDeep, IsInterned>,
          Declared<Validate, Normalize>,
          Schema,
          AllFields<B["~fields" & keyof B], OwnFields<F>>,
          Excluded,
          Items | Keys | F | Slots,
          Aliases
        >
      : FirstLevelOf<
          B,
          Name,
          Excluded,
          Schema,
          Items,
          Keys,
          F,
          IsFrozen,
          IsInterned,
          IsDeep,
          FirstExtra<Validate, Normalize>,
          Aliases,
          Slots
        >
    : never;
