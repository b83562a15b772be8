import type { AliasesOption } from "./aliases.js";
import type { BaseClass, Define, Root } from "./define.js";
import type { EarlierRules } from "./earlier.js";
import type { Unnamed } from "./instance.js";
import type { WithJsonForm } from "./json-form.js";
import type { UnknownKeysOption, WithUnknownKeys } from "./kept-keys.js";
import type { CheckedFields, ItemAdvice, JsonFormAdvice, NeedsRule } from "./mistakes.js";
import type { MethodOf, Options } from "./options.js";
import type { AnySchema, Rule } from "./rule.js";

/**
 * The type of `NewType`, in "newtyped" and "newtyped/primitives".
 *
 * @example
 * const define: NewTypeFunction = NewType;
 */
export interface NewTypeFunction {
  /** The root type of a base: it has no rules, and the same base gives the same class. */
  <B extends BaseClass>(base: B): Root<B>;
  // Given real options, this has too few parameters. That leaves the last overload as the only one that can match, so
  // the compiler reports a mistake in them as it is, and not under "No overload matches this call".
  /** The root type of a base: it has no rules, and the same base gives the same class. */
  <B extends BaseClass, Given extends unknown[]>(base: B, ...options: Given extends [undefined?] ? Given : []): Root<B>;
  // For a call that writes out `B`, and so leaves `Inferred` at its default. In any other call it is inferred from the
  // base's name, and this overload has too few parameters for any options.
  /** The root type of a base: it has no rules, and the same base gives the same class. */
  <B extends BaseClass, Inferred = unknown>(
    base: B & { readonly name?: Inferred },
    ...options: unknown extends Inferred ? [undefined?] : []
  ): Root<B>;
  /**
   * A checked subtype of a built-in, of any class or of another newtype: a class to extend, or to use as it is.
   * Whatever its base's methods return or change is checked again and keeps the type.
   *
   * @example
   * class Email extends NewType(String, {
   *   name: "Email",
   *   normalize: (text) => text.trim(),
   *   validate: (text) => /^[^@\s]+@[^@\s]+$/.test(text) || "must look like user@host",
   * }) {}
   *
   * new Email(" ada@example.com ").replace("ada", "grace"); // an Email
   */
  <
    B extends BaseClass,
    const Name extends string = Unnamed,
    const Excluded extends MethodOf<B> = never,
    Schema extends AnySchema | undefined = undefined,
    const Items extends NeedsRule<ItemAdvice> | undefined = undefined,
    const Keys extends Rule | undefined = undefined,
    const F extends (CheckedFields<F> & object) | undefined = undefined,
    Frozen extends boolean = false,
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
      Frozen,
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
        Frozen,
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
