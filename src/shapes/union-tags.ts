// The tags by which a union chooses among its members, and the refusal for an input that has none of them.

import type { Bag } from "../kernel/properties.js";
import { nest, type Refusal, refuse } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { innermostRules, typeOfRule } from "../kernel/rule-structure.js";
import { rulesOfEarlierForms } from "../parts/earlier.js";
import { inputTagsOf, keyIn, type Tag, type Tags, tagFit, valueOfTag } from "../parts/tags.js";

/**
 * Returns tags by union member, then by rule inside that member (as `innermostRules` lists them, and then their
 * earlier forms). A record's tags are
 * the literal fields in which it differs from another record, or all its literal fields if none differs.
 */
export function tagsOfMembers(members: readonly PartRule[]): Tags[][] {
  const fields = members.map((member) => {
    const rules = innermostRules(member);
    const earlier = rules.flatMap((rule) => (rule.kind === "newtype" ? rulesOfEarlierForms(rule.type) : []));
    return [...rules, ...earlier].map(typeOfRule).map(inputTagsOf);
  });
  const all = fields.flat(2);
  const setsApart = ({ key, values }: Tag): boolean =>
    all.some((other) => other.key === key && other.values.some((value) => !values.includes(value)));
  return fields.map((records) => records.map((tags) => (tags.some(setsApart) ? tags.filter(setsApart) : tags)));
}

/** Whether an input has the tags of one of these records. */
export function isTaggedAs(input: Bag, records: readonly Tags[]): boolean {
  return records.some((tags) => tags.length && tagFit(input, tags) === "same");
}

/** Whether the input could be one of these records: it has a record's tags, or some record has no tags. */
export function tagsAllow(input: Bag, records: readonly Tags[]): boolean {
  return records.some((tags) => !tags.length) || isTaggedAs(input, records);
}

/** The refusal for an input that fits none of these records: it is about the field that rules out the most. */
export function refuseTag(input: Bag, records: readonly Tags[]): Refusal {
  const misses = records.flat().filter((tag) => !tag.values.includes(valueOfTag(input, tag)));
  const count = (key: string): number => misses.filter((tag) => tag.key === key).length;
  const missed = misses.reduce((best, tag) => (count(tag.key) > count(best.key) ? tag : best));
  const allowed = misses.flatMap((tag) => (tag.key === missed.key ? tag.values : [])).filter((value) => value != null);
  const wanted = [...new Set(allowed)].map((value) => JSON.stringify(value)).join(" or ");
  return nest(
    undefined,
    refuse(valueOfTag(input, missed) === undefined ? "required" : "literal", `must be ${wanted}`, [
      ...new Set(allowed),
    ]),
    keyIn(input, missed),
  );
}
