// The option `earlier` of a record.
import type { NeedsRule } from "./mistakes.js";
import type { TypesOf } from "./rule.js";

/**
 * The rules of a record's earlier forms.
 *
 * @example
 * const rules: EarlierRules = [OrderV1, OrderV2];
 */
export type EarlierRules = readonly NeedsRule<"an earlier form needs a rule; write record({ ... })">[];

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
