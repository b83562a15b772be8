// The option `earlier` of a record.
import type { NeedsRule } from "./mistakes.js";
import type { HoldsLazy, TypesOf } from "./rule.js";
import type { ForeignSchema } from "./standard.js";

/**
 * The rules of a record's earlier forms.
 *
 * @example
 * const rules: EarlierRules = [OrderV1, OrderV2];
 */
export type EarlierRules = readonly NeedsRule<"an earlier form needs a rule; write record({ ... })">[];

type OnTrust<R> = R extends HoldsLazy
  ? R extends { readonly "~fields": unknown }
    ? ForeignSchema<object, never>
    : ForeignSchema<unknown, never>
  : R;

/**
 * The fields against which an upgrade's result is checked. One that holds a `lazy` is taken on trust, and checked only
 * at run time: the compiler would need the class that is being defined.
 *
 * @example
 * type Input = ModelInput<TrustingFields<FieldsOf<typeof Tree>>>; // { size: number; kids: object }
 */
export type TrustingFields<F> = F extends undefined ? undefined : { [Key in keyof F]: OnTrust<F[Key]> };

/**
 * The option `earlier`: each of the `Rules`, with a function that turns what it gives into the record's `Input`.
 *
 * @example
 * record({ title: String }, { earlier: [[record({ name: String }), ({ name }) => ({ title: name })]] });
 */
export type EarlierForms<Rules extends readonly unknown[], Input> = {
  readonly [At in keyof Rules]: readonly [
    rule: Rules[At],
    upgrade: NoInfer<(old: TypesOf<Rules[At]>["stored"]) => Input>,
  ];
};
