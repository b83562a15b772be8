// Finds the rule that has stored a piece of plain data: for `oneOf(plain(Card), plain(Bank))`, `Card` or `Bank`.

import { unchanged } from "../data/equal.js";
import { toPlainData } from "../data/unwrap.js";
import { isContainerType } from "../kernel/base-kinds.js";
import { asBag } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import type { InnermostRule, PartRule } from "../kernel/rule.js";
import { innerRules, isShape, rulesAtAnyDepth, storesPlainData, typeOfRule } from "../kernel/rule-structure.js";
import { holdsCodec, runBackward } from "../schema/codecs.js";
import { tryRule } from "./collect.js";
import { hasOnlyFields, tagFit, tagsOf } from "./tags.js";

export interface StoredBy {
  readonly rule: InnermostRule;
  /** Whether there is a `plain` between the slot's rule and this one. */
  readonly isUnderPlain: boolean;
}

/** Whether the data is of the kind that the rule gives. */
function hasKindOf(data: unknown, rule: InnermostRule): boolean {
  switch (rule.kind) {
    case "primitive":
      return typeof data === rule.primitive;
    case "literal":
      return data === rule.literal;
    case "newtype":
      return rule.type.base.is(data);
    case "instanceOf":
      return data instanceof rule.keptClass;
    case "foreign":
      return true;
    case "unknownKey":
      return false;
    default:
      return rule satisfies never;
  }
}

/** False if the data lacks the fields, the tags or the length that the rule's type has. */
function hasStructureOf(data: unknown, rule: InnermostRule): boolean {
  if (rule.kind !== "newtype") return true;
  const { type } = rule;
  const { fields, positions } = type.parts;
  const value = asBag(data);
  if (!fields) return !positions || positions.length === value.length;
  const isComplete = [...fields].every(([key, field]) => Object.hasOwn(value, key) || field.presence() === "optional");
  return isComplete && hasOnlyFields(value, type) && tagFit(value, tagsOf(type)) === "same";
}

function accepts(rule: InnermostRule, data: unknown): boolean {
  if (rule.kind === "foreign" && holdsCodec(rule.schema)) return !(runBackward(rule.schema, data) instanceof Refusal);
  return !(tryRule(rule, data) instanceof Refusal);
}

/**
 * Whether a rule with a `jsonForm` in it would alter the data, as an Epoch does a date with milliseconds. Such a form can
 * write only what its type has made.
 */
function isUnfitForJsonForm(rule: InnermostRule, data: unknown): boolean {
  const hasJsonForm = [...rulesAtAnyDepth([rule])].some((inner) => typeOfRule(inner)?.options.jsonForm);
  return hasJsonForm && !unchanged(toPlainData(tryRule(rule, data)), data);
}

/** The first member that accepts the data. One that cannot write it is passed over if another can. */
function firstToAccept(members: readonly StoredBy[], data: unknown): StoredBy | undefined {
  let unfit: StoredBy | undefined;
  for (const member of members) {
    if (!accepts(member.rule, data)) continue;
    if (!isUnfitForJsonForm(member.rule, data)) return member;
    unfit ??= member;
  }
  return unfit;
}

function search(data: unknown, rule: PartRule, isUnderPlain: boolean, isInsidePlain: boolean): StoredBy | undefined {
  if (!isShape(rule)) {
    const storesInstances = rule.kind === "newtype" && !isUnderPlain && !isInsidePlain;
    return !storesInstances && hasKindOf(data, rule) ? { rule, isUnderPlain } : undefined;
  }
  const found = innerRules(rule).flatMap(
    (inner) => search(data, inner, isUnderPlain || storesPlainData(rule), isInsidePlain) ?? [],
  );
  if (found.length < 2) return found[0];
  // Both rules have passed the data, and a type knows the most about its form.
  if (rule.kind === "both") return found.find((one) => one.rule.kind === "newtype") ?? found[0];
  const fitting = found.filter((one) => hasStructureOf(data, one.rule));
  // A union takes the first member that accepts. None may accept it again, if a rule has transformed the data. A
  // container whose structure fits is then the best evidence.
  const accepting = fitting.length > 1 ? firstToAccept(fitting, data) : undefined;
  return accepting ?? fitting.find((one) => isContainerType(typeOfRule(one.rule))) ?? fitting[0] ?? found[0];
}

/**
 * The rule inside `slotRule` that has stored `data`, which is no instance. `isInsidePlain` says that the slot lies in the
 * result of `plain`, where a newtype's rule gives plain data too.
 */
export function ruleThatStored(data: unknown, slotRule: PartRule, isInsidePlain: boolean): StoredBy | undefined {
  return search(data, slotRule, false, isInsidePlain);
}
