// The two functions that are narrower in "newtyped/models". They make the same types as those of the main entry.

import type { AliasesOption } from "./aliases.js";
import type { Define, Root } from "./define.js";
import type { EarlierRules } from "./earlier.js";
import type { ContainerInstance, DraftOf, Frozen, Traits, Unnamed } from "./instance.js";
import type { WithJsonForm } from "./json-form.js";
import type { UnknownKeysOption, WithUnknownKeys } from "./kept-keys.js";
import type { CheckedFields, ItemAdvice, JsonFormAdvice, Mistake, NeedsRule } from "./mistakes.js";
import type { ModelInstance } from "./models.js";
import type { MethodOf, Options } from "./options.js";
import type { AnySchema, BuiltInRule, ClassOf, Rule } from "./rule.js";

interface InstanceOfKind<Kind> {
  readonly "~traits": Traits<Kind>;
}

/**
 * A base whose newtypes never change, whatever their options.
 *
 * @example
 * const named = <B extends ImmutableBase>(base: B) => NewType(base, { name: "Named" });
 */
export type ImmutableBase =
  | StringConstructor
  | NumberConstructor
  | BigIntConstructor
  | ClassOf<InstanceOfKind<"string" | "number" | "bigint"> | (InstanceOfKind<"date" | "url"> & Frozen) | ModelInstance>;

/**
 * Takes a base whose newtype never changes with this `frozen` option, and gives the advice for any other.
 *
 * @example
 * const base: NeedsImmutableBase<BaseAdvice, true> = Date;
 */
export type NeedsImmutableBase<Advice, IsFrozen> =
  | ImmutableBase
  | ([IsFrozen] extends [true] ? BuiltInRule | ClassOf<InstanceOfKind<"date" | "url">> : never)
  | Mistake<Advice>;

/**
 * The advice for a base that "newtyped/models" does not take.
 *
 * @example
 * const base: NeedsImmutableBase<BaseAdvice, false> = String;
 */
export type BaseAdvice =
  "for a type that can change, import NewType from 'newtyped'; here a Date or URL needs frozen: true";

/**
 * The type of `NewType` in "newtyped/models".
 *
 * @example
 * const define: ModelsNewTypeFunction = NewType;
 */
export interface ModelsNewTypeFunction {
  // Given real options, this has too few parameters. That leaves the other overload as the only one that can match, so
  // the compiler reports a mistake as it is, and not under "No overload matches this call".
  /** The root type of String, Number or BigInt: it has no rules, and the same base gives the same class. */
  <B extends NeedsImmutableBase<BaseAdvice, false>, Given extends unknown[] = []>(
    base: B,
    ...options: Given extends [undefined?] ? Given : []
  ): Root<B>;
  /**
   * A checked subtype of String, Number or BigInt, of Date or URL with `frozen: true`, or of such a newtype or a model:
   * a class to extend, or to use as it is. For any other base, import `NewType` from "newtyped".
   *
   * @example
   * class Email extends NewType(String, { name: "Email", validate: (text) => text.includes("@") }) {}
   * class Birthday extends NewType(Date, { name: "Birthday", frozen: true }) {}
   */
  <
    B extends NeedsImmutableBase<BaseAdvice, IsFrozen>,
    const Name extends string = Unnamed,
    const Excluded extends MethodOf<B> = never,
    Schema extends AnySchema | undefined = undefined,
    const Items extends NeedsRule<ItemAdvice> | undefined = undefined,
    const Keys extends Rule | undefined = undefined,
    const F extends (CheckedFields<F> & object) | undefined = undefined,
    IsFrozen extends boolean = false,
    ValidateExtra extends unknown[] = unknown[],
    NormalizeExtra extends unknown[] = unknown[],
    Intern extends boolean = boolean,
    Deep extends boolean = false,
    const Aliases extends AliasesOption | undefined = undefined,
    const Slots extends readonly Rule[] = never,
    Form extends NeedsRule<JsonFormAdvice> = never,
    Unknown extends UnknownKeysOption = "refuse",
    Earlier extends EarlierRules = [],
  >(
    base: B,
    options: Options<
      B,
      Name,
      Excluded,
      Schema,
      Items,
      Keys,
      F,
      IsFrozen,
      ValidateExtra,
      NormalizeExtra,
      Intern,
      Deep,
      Aliases,
      Slots,
      Form,
      Unknown,
      Earlier
    >,
  ): WithJsonForm<
    WithUnknownKeys<
      Define<
        B,
        Name,
        Excluded,
        Schema,
        Items,
        Keys,
        F,
        IsFrozen,
        ValidateExtra,
        NormalizeExtra,
        Intern,
        Deep,
        Aliases,
        Slots
      >,
      Unknown
    >,
    Form
  >;
}

/**
 * Takes no function, but types its parameter, so that the advice is the only error. While `T` is generic, as `this` is,
 * the condition keeps the compiler from checking an object's keys against it.
 */
type RefusedEdit<Advice, T extends ContainerInstance> = [T] extends [unknown]
  ? { (draft: DraftOf<T>): unknown; readonly "~advice": Advice }
  : never;

/**
 * Takes an object of changes for `T`, and gives the advice for a function.
 *
 * @example
 * const changes: NeedsChanges<"write an object", Money> = { cents: 1 };
 */
export type NeedsChanges<Advice, T extends ContainerInstance> = T["~traits"]["changes"] | RefusedEdit<Advice, T>;

/**
 * The type of `update` in "newtyped/models".
 *
 * @example
 * const replace: ModelsUpdateFunction = update;
 */
export interface ModelsUpdateFunction {
  /**
   * A new instance of the same class, with these fields replaced. It is checked once, and shares the other fields with
   * the old one. A dictionary loses each key that is given `undefined`. To edit deeper, use `updateAt`.
   *
   * @example
   * const moved = update(user, { email: "grace@example.com" });
   */
  // biome-ignore lint/style/useShorthandFunctionType: only a call signature has hover text of its own at a call
  <T extends ContainerInstance>(
    instance: T,
    changes: NeedsChanges<
      "takes an object of known fields; in place of a function, use updateAt, or import update from 'newtyped'",
      T
    >,
  ): T;
}
