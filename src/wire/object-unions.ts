// `fromObject` reads no key that a record does not declare. So in a union, only a tag can tell it which record to read.

import { isContainerType } from "../kernel/base-kinds.js";
import type { ContainerType, Type } from "../kernel/contract.js";
import { badDefinition } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import {
  allRules,
  innermostRules,
  isDeferred,
  knownRules,
  rulesAtAnyDepth,
  typeOfRule,
} from "../kernel/rule-structure.js";
import { tagsOf } from "../parts/tags.js";

/** The types among a slot's rules that are read from an object, or else those that are read from a collection. */
export function containersIn(rule: PartRule, areCollections: boolean): ContainerType[] {
  // Where a refinement has a second rule for a slot, the first that decides will do.
  const deciding = (one: PartRule): PartRule[] =>
    innermostRules(one, ({ kind }) => kind === "both").flatMap((inner) =>
      inner.kind === "both"
        ? (inner
            .decidingRules()
            .map(deciding)
            .find((rules) => rules.some(typeOfRule)) ?? [])
        : inner,
    );
  const types = deciding(rule).map(typeOfRule).filter(isContainerType);
  return [...new Set(types)].filter((type) => (type.base.container !== "object") === areCollections);
}

function haveOtherTags(one: Type, other: Type): boolean {
  return tagsOf(one).some(({ key, values }) =>
    tagsOf(other).some((tag) => tag.key === key && !tag.values.some((value) => values.includes(value))),
  );
}

function holdsRecord({ parts }: Type): boolean {
  return [...rulesAtAnyDepth(allRules(parts))].some((rule) => typeOfRule(rule)?.parts.fields);
}

/** Throws if the rule is a union in which `fromObject` would have to guess. */
export function checkUnion(rule: PartRule): void {
  const [objects, collections] = [containersIn(rule, false), containersIn(rule, true)];
  const isUntagged = objects.some((one, at) => objects.slice(0, at).some((other) => !haveOtherTags(one, other)));
  if (isUntagged || (collections.length > 1 && collections.some(holdsRecord)))
    throw badDefinition(
      "fromObject()",
      'a union needs a tag to tell which fields to read; give each of its records a literal field, such as kind: "card"',
    );
}

/** `checkUnion` at every depth, as far as that is known before the first input. */
export function checkKnownUnions(root: PartRule): void {
  // A set visits what is added while it is walked.
  const found = new Set([root]);
  for (const rule of found) {
    const known = knownRules(rule);
    const parts = known.flatMap((inner) => allRules(typeOfRule(inner)?.parts ?? {}));
    // Looking for tags would look up a `lazy` field.
    if (![rule, ...parts].flatMap(knownRules).some(isDeferred)) checkUnion(rule);
    for (const part of parts) found.add(part);
  }
}
