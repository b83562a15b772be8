// Tells the records of a union apart by their tags: fields with literal values, such as `kind: "card"`.

import type { PartRule, Type } from "../core/contract.js";
import type { Bag } from "../core/properties.js";
import { nest, type Refusal, refuse } from "../core/refusal.js";
import { innermostRules } from "../data/structure.js";
import { tryRule } from "../parts/collect.js";
import { toPartRule, unboxed } from "../parts/part-rule.js";

/** A field that has one of a few fixed values, `undefined` among them if it may be missing. */
interface Tag {
  readonly key: string;
  /** Its name in JSON, which `aliases` may make another. */
  readonly outerKey: string;
  readonly values: readonly unknown[];
}

/** The tags of one record. */
export type Tags = readonly Tag[];

/** The values that the nearest level allows for a field, with `undefined` for a rule that is no literal. */
function literalsFor(key: string, { levels }: Type): unknown[] {
  const written = levels.flatMap(({ fields = {} }) => (Object.hasOwn(fields, key) ? [fields[key]] : []));
  return innermostRules(toPartRule(written.at(-1))).map(({ literal }) => literal);
}

function literalFields({ type }: PartRule): Tags {
  if (!type?.parts.fields) return [];
  return [...type.parts.fields].flatMap(([key, rule]) => {
    // Any other rule may make a literal of something else, as one that reads text does.
    if (!innermostRules(rule, ({ readsText }) => readsText).every(({ primitive }) => primitive)) return [];
    const values = literalsFor(key, type);
    if (values.includes(undefined)) return [];
    if (rule.presence() !== "required") values.push(undefined);
    if (tryRule(rule, null) === null) values.push(null);
    return { key, outerKey: type.parts.aliases?.outerNames.get(key) ?? key, values };
  });
}

/**
 * Returns tags by union member, then by rule inside that member (as `innermostRules` lists them). A record's tags are
 * the literal fields in which it differs from another record, or all its literal fields if none differs.
 */
export function tagsOf(members: readonly PartRule[]): Tags[][] {
  const fields = members.map((member) => innermostRules(member).map(literalFields));
  const all = fields.flat(2);
  const setsApart = ({ key, values }: Tag): boolean =>
    all.some((other) => other.key === key && other.values.some((value) => !values.includes(value)));
  return fields.map((records) => records.map((tags) => (tags.some(setsApart) ? tags.filter(setsApart) : tags)));
}

/** The name under which an input has a tag, or its outer name if the input lacks it. */
export function keyIn(input: Bag, { key, outerKey }: Tag): string {
  return key === outerKey || Object.hasOwn(input, key) ? key : outerKey;
}

function valueAt(input: Bag, tag: Tag): unknown {
  const key = keyIn(input, tag);
  return unboxed(Object.hasOwn(input, key) ? input[key] : undefined);
}

/** Whether an input has the tags of one of these records. */
export function isTaggedAs(input: Bag, records: readonly Tags[]): boolean {
  return records.some((tags) => tags.length && tags.every((tag) => tag.values.includes(valueAt(input, tag))));
}

/** Whether the input could be one of these records: it has a record's tags, or some record has no tags. */
export function tagsAllow(input: Bag, records: readonly Tags[]): boolean {
  return records.some((tags) => !tags.length) || isTaggedAs(input, records);
}

/** The refusal for an input that fits none of these records: it is about the field that rules out the most. */
export function refuseTag(input: Bag, records: readonly Tags[]): Refusal {
  const misses = records.flat().filter((tag) => !tag.values.includes(valueAt(input, tag)));
  const count = (key: string): number => misses.filter((tag) => tag.key === key).length;
  const missed = misses.reduce((best, tag) => (count(tag.key) > count(best.key) ? tag : best));
  const allowed = misses.flatMap((tag) => (tag.key === missed.key ? tag.values : [])).filter((value) => value != null);
  const wanted = [...new Set(allowed)].map((value) => JSON.stringify(value)).join(" or ");
  return nest(
    undefined,
    refuse(valueAt(input, missed) === undefined ? "required" : "literal", `must be ${wanted}`, [...new Set(allowed)]),
    keyIn(input, missed),
  );
}
