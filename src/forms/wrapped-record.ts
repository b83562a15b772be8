// Reaches the one record inside shapes that only wrap it, such as `withMessages(fromForm(Invoice), word)`.

import type { Type } from "../kernel/contract.js";
import type { Convert, NewtypeRule, PartRule, PlainRule } from "../kernel/rule.js";
import { typeOfRule } from "../kernel/rule-structure.js";

/** A record, or `plain` of one. */
export type RecordRule = NewtypeRule | PlainRule;

export interface WrappedRecord {
  readonly type: Type;
  readonly record: RecordRule;
  /** The same shapes around the same record, with `convert` in place of the record's own. */
  withConvert(convert: Convert): PartRule;
}

/** Undefined if the rule is anything else. */
export function findWrappedRecord(rule: PartRule): WrappedRecord | undefined {
  if (rule.kind === "newtype" || (rule.kind === "plain" && rule.inner.kind === "newtype")) {
    const type = typeOfRule(rule.kind === "plain" ? rule.inner : rule);
    return type?.parts.fields && { type, record: rule, withConvert: (convert) => ({ ...rule, convert }) };
  }
  if (!("inner" in rule && "withInnerRules" in rule)) return undefined;
  const { inner } = rule;
  if (rule.kind === "plain") {
    // `plain(fromForm(T))` is `fromForm(plain(T))`.
    const plainOf = (wrapped: PartRule): PartRule => rule.withInnerRules(() => wrapped);
    return "inner" in inner && "withInnerRules" in inner ? findWrappedRecord(inner.withInnerRules(plainOf)) : undefined;
  }
  const found = findWrappedRecord(inner);
  return found && { ...found, withConvert: (convert) => rule.withInnerRules(() => found.withConvert(convert)) };
}
