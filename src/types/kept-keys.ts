// What `unknownKeys: "keep"` makes of a record's class and of its instances.

import type { AnyInstance } from "./instance.js";
import type { NewTypeClass, OwnStatics } from "./new-type-class.js";
import type { OrOtherKeys, OtherKeys } from "./other-keys.js";

/**
 * The option `unknownKeys`.
 *
 * @example
 * const policy: UnknownKeysOption = "keep";
 */
export type UnknownKeysOption = "drop" | "keep" | "refuse";

/**
 * Marks a record that keeps unknown keys. Its traits are intersected with the record's, which opens their input.
 *
 * @example
 * class Sender extends record({ id: Number }, { unknownKeys: "keep" }) {} // Model<…> & KeepsKeys
 */
export declare class KeepsKeys {
  /** For the compiler only. */
  get "~keeps"(): true;
  /** For the compiler only. */
  get "~traits"(): { readonly input: OtherKeys | NonNullable<unknown> };
}

type InstanceOf<C> = C extends { readonly prototype: infer I extends AnyInstance } ? I : never;
type ExtraOf<C> = C extends new (value: never, ...extra: infer Rest) => unknown ? Rest : never;

/**
 * The record class `C`, keeping unknown keys.
 *
 * @example
 * const Sender = record({ id: Number }, { unknownKeys: "keep" }); // KeepingClass<RecordModel<…>>
 */
export type KeepingClass<C> = NewTypeClass<
  InstanceOf<C> & KeepsKeys,
  [value: OrOtherKeys<InstanceOf<C>["~traits"]["input"]>, ...extra: ExtraOf<C>],
  C["~fields" & keyof C]
> &
  OwnStatics<C>;

/**
 * The class `C` under the option `unknownKeys`.
 *
 * @example
 * type Same = WithUnknownKeys<typeof User, "drop">; // typeof User
 */
export type WithUnknownKeys<C, Option> = [Option] extends ["keep"] ? KeepingClass<C> : C;
