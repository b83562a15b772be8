// Tells the records of a union apart by their literal fields.
import type { PartRule } from "../core/contract.js";
import type { Bag } from "../core/properties.js";
import { nest, type Refusal, refuse } from "../core/refusal.js";
import { tryRule } from "../parts/collect.js";
import { unboxed } from "../parts/part-rule.js";
import { leavesOf } from "../parts/structure.js";

/** A field that has one of a few fixed values, `undefined` among them if it may be missing. */
interface Tag {
  readonly key: string;
  readonly values: readonly unknown[];
}

/** For each record that a member can be, its tags. Undefined if it can also be something without any. */
export type Tags = readonly (readonly Tag[])[] | undefined;

function tagsOfRecord({ type }: PartRule): Tag[] {
  return [...(type?.parts.fields ?? [])].flatMap(([key, rule]) => {
    const values = leavesOf(rule).map(({ literal }) => literal);
    if (values.includes(undefined)) return [];
    if (rule.presence() !== "required") values.push(undefined);
    if (tryRule(rule, null) === null) values.push(null);
    return { key, values };
  });
}

export function tagsOf(member: PartRule): Tags {
  const records = leavesOf(member).map(tagsOfRecord);
  return records.every((tags) => tags.length) ? records : undefined;
}

function valueAt(input: Bag, key: string): unknown {
  return unboxed(Object.hasOwn(input, key) ? input[key] : undefined);
}

export function fits(input: Bag, records: NonNullable<Tags>): boolean {
  return records.some((tags) => tags.every(({ key, values }) => values.includes(valueAt(input, key))));
}

/** The refusal for an input that fits none of these records: it is about the field that rules out the most. */
export function refuseTag(input: Bag, records: NonNullable<Tags>): Refusal {
  const misses = records.flat().filter(({ key, values }) => !values.includes(valueAt(input, key)));
  const count = (key: string): number => misses.filter((tag) => tag.key === key).length;
  const { key } = misses.reduce((best, tag) => (count(tag.key) > count(best.key) ? tag : best));
  const allowed = misses.flatMap((tag) => (tag.key === key ? tag.values : [])).filter((value) => value != null);
  const wanted = [...new Set(allowed)].map((value) => JSON.stringify(value)).join(" or ");
  return nest(undefined, refuse(valueAt(input, key) === undefined ? "required" : "literal", `must be ${wanted}`), key);
}
