// What `pick`, `omit` and `partial` make of a record type.
import type { AliasesOf, OuterName } from "./aliases.js";
import type { RecordModel } from "./models.js";

/**
 * A record class whose fields are `F`, and whose instances are `I`.
 *
 * @example
 * const type: RecordWith<FieldsOf<typeof User>, User> = User;
 */
export interface RecordWith<out F, out I> {
  readonly "~fields": F;
  readonly prototype: I;
}

/**
 * Infers `Version` from a class, and nothing from an object of fields. The overloads of `pick` and `omit` have too few
 * parameters for the kind that is not theirs. So the compiler reports a misspelt key as it is, and not under "No overload
 * matches this call".
 *
 * @example
 * const probed: ClassProbe<1> = User;
 */
export interface ClassProbe<out Version> {
  readonly "~standard"?: { readonly version: Version };
}

/** The outer names of those of the `Keys` that have one. */
type AliasesFor<Keys extends PropertyKey, Levels> = {
  [Key in Keys as OuterName<Key, Levels> extends Key ? never : Key]: OuterName<Key, Levels>;
};

type SettingsFor<Keys extends PropertyKey, Levels> = [keyof Levels] extends [never]
  ? Record<never, never>
  : // Through `infer`, which makes the compiler print the object.
    AliasesFor<Keys, Levels> extends infer Aliases
    ? { aliases: { [Key in keyof Aliases]: Aliases[Key] } }
    : never;

/**
 * A record model with the `Keys` of the fields `F`, under the aliases that they have in the record `I`.
 *
 * @example
 * type Login = Subset<FieldsOf<typeof User>, "email", User>; // RecordModel<{ email: typeof Email }, {}>
 */
export type Subset<F, Keys extends keyof F, I> = RecordModel<
  { [Key in Keys]: F[Key] },
  SettingsFor<Keys, AliasesOf<I>>
>;
