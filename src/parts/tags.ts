// Tells the records of a union apart by their tags: fields with literal values, such as `kind: "card"`.

import type { Type } from "../kernel/contract.js";
import type { Bag } from "../kernel/properties.js";
import { innermostRules, isPrimitiveRule, readsText } from "../kernel/rule-structure.js";
import { tryRule } from "./collect.js";
import { toPartRule, unboxed } from "./part-rule.js";

/** A field that has one of a few fixed values, `undefined` among them if it may be missing. */
export interface Tag {
  readonly key: string;
  /** Its name in JSON, which `aliases` may make another. */
  readonly outerKey: string;
  readonly values: readonly unknown[];
  /** Whether its rule is `fromText`, so that an input may have text in place of one of the values. */
  readonly isReadFromText: boolean;
}

/** The tags of one record. */
export type Tags = readonly Tag[];

function findTags({ parts, levels }: Type): Tags {
  return [...(parts.fields ?? [])].flatMap(([key, rule]) => {
    if (!innermostRules(rule).every(isPrimitiveRule)) return [];
    // A refinement may narrow a tag, so the values are those of the nearest level that has the field.
    const written = levels.flatMap(({ fields = {} }) => (Object.hasOwn(fields, key) ? [fields[key]] : []));
    const allowed = innermostRules(toPartRule(written.at(-1)));
    if (!allowed.every((one) => one.kind === "literal")) return [];
    const values = allowed.map(({ literal }) => literal);
    if (rule.presence() !== "required") values.push(undefined);
    if (tryRule(rule, null) === null) values.push(null);
    const isReadFromText = innermostRules(rule, readsText).some(readsText);
    return { key, outerKey: parts.aliases?.outerNames.get(key) ?? key, values, isReadFromText };
  });
}

const knownTags = /* @__PURE__ */ new WeakMap<Type, Tags>();

/** The tags of a type's values. Only a record has any. */
export function tagsOf(type: Type): Tags {
  const tags = knownTags.get(type) ?? findTags(type);
  knownTags.set(type, tags);
  return tags;
}

/** Those tags that an input has to have as they are. */
export function inputTagsOf(type: Type | undefined): Tags {
  return type ? tagsOf(type).filter(({ isReadFromText }) => !isReadFromText) : [];
}

/** The name under which an input has a tag, or its outer name if the input lacks it. */
export function keyIn(input: Bag, { key, outerKey }: Tag): string {
  return key === outerKey || Object.hasOwn(input, key) ? key : outerKey;
}

export function valueOfTag(input: Bag, tag: Tag): unknown {
  const key = keyIn(input, tag);
  return unboxed(Object.hasOwn(input, key) ? input[key] : undefined);
}

/**
 * Whether an object is meant for the record that has these tags. For the tag `kind: "card"`, `{ kind: "card" }` gives
 * `"same"` and `{ kind: "bank" }` gives `"other"`. `{}` and `{ kind: null }` give `"missing"`.
 */
export function tagFit(value: Bag, tags: Tags): "same" | "missing" | "other" {
  let fit: "same" | "missing" = "same";
  for (const tag of tags) {
    const given = valueOfTag(value, tag);
    if (tag.values.includes(given)) continue;
    if (given != null) return "other";
    fit = "missing";
  }
  return fit;
}

/** Whether each key of an object is a field of the type. */
export function hasOnlyFields(value: object, { parts }: Type): boolean {
  return Object.keys(value).every((key) => parts.fields?.has(key));
}
