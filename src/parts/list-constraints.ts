// The options `minItems`, `maxItems` and `uniqueItems` of a list.

import { equal, pushTo } from "../data/equal.js";
import { type Hashing, hashOf } from "../data/hash.js";
import type { Expectation, Level, PartRules, Step } from "../kernel/contract.js";
import { overridesEquals } from "../kernel/identity.js";
import { COUNT, counted, refuseByKeyword, tooBig, tooSmall } from "../kernel/keywords.js";
import { FLAG } from "../kernel/options.js";
import { badDefinition } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { allRules, innermostRules, isDeferred, storesPlainData, typeOfRule } from "../kernel/rule-structure.js";

export const LIST_CONSTRAINTS: Record<string, Expectation> = { minItems: COUNT, maxItems: COUNT, uniqueItems: FLAG };

/** The keywords that hold for a list, as JSON Schema has them: of each bound, the strictest that a level sets. */
export function listKeywordsOf(levels: readonly Level[]): Pick<Level, "minItems" | "maxItems" | "uniqueItems"> {
  const minItems = Math.max(...levels.map((level) => level.minItems ?? -1));
  const maxItems = Math.min(...levels.map((level) => level.maxItems ?? Infinity));
  return {
    ...(minItems >= 0 && { minItems }),
    ...(maxItems < Infinity && { maxItems }),
    ...(levels.some((level) => level.uniqueItems) && { uniqueItems: true }),
  };
}

/** The check of the number of items, which comes before any item is converted. Undefined if there is no bound. */
export function countCheckOf(levels: readonly Level[], name: string): PartRules["refuseCount"] {
  const { minItems = 0, maxItems = Infinity } = listKeywordsOf(levels);
  if (minItems > maxItems) throw badDefinition(name, "minItems must not be more than maxItems");
  if (!minItems && maxItems === Infinity) return undefined;
  return (count) => {
    if (count < minItems) return tooSmall("minItems", minItems, `must have at least ${counted(minItems, "item")}`);
    return count > maxItems
      ? tooBig("maxItems", maxItems, `must have at most ${counted(maxItems, "item")}`)
      : undefined;
  };
}

function needsMaxItems(name: string): TypeError {
  return badDefinition(
    name,
    "uniqueItems has to compare each pair of items that have an equals of their own; set maxItems too",
  );
}

/** Whether an item can hold a type that has its own `equals`, as far as that is known before the first input. */
function mayHoldOwnEquals(rule: PartRule): boolean {
  // A set visits what is added while it is walked.
  const found = new Set([rule]);
  for (const next of found) {
    for (const type of innermostRules(next, (shape) => isDeferred(shape) || storesPlainData(shape)).map(typeOfRule)) {
      if (type && overridesEquals(type)) return true;
      for (const part of allRules(type?.parts ?? {})) found.add(part);
    }
  }
  return false;
}

/** Undefined if only a comparison of each pair can tell, because something in the items has an `equals` of its own. */
function hasDuplicateByHash(items: readonly unknown[]): boolean | undefined {
  const hashing: Hashing = { hashes: new Map() };
  const buckets = new Map<number, unknown[]>();
  for (const item of items) {
    const hash = hashOf(item, hashing);
    if (hashing.sawOpaque) return undefined;
    if (buckets.get(hash)?.some((other) => equal(other, item))) return true;
    pushTo(buckets, hash, item);
  }
  return false;
}

/** The step for `uniqueItems`, which gets the converted items. Undefined if no level has that option. */
export function uniquenessStepOf(levels: readonly Level[], { items: rule }: PartRules, name: string): Step | undefined {
  const { uniqueItems, maxItems } = listKeywordsOf(levels);
  if (!uniqueItems) return undefined;
  if (maxItems === undefined && rule && mayHoldOwnEquals(rule)) throw needsMaxItems(name);
  return (value) => {
    // The option is for arrays only.
    const items = value as unknown[];
    let hasDuplicate = hasDuplicateByHash(items);
    if (hasDuplicate === undefined && maxItems === undefined) throw needsMaxItems(name);
    hasDuplicate ??= items.some((item, at) => items.slice(0, at).some((other) => equal(other, item)));
    return hasDuplicate
      ? refuseByKeyword("duplicate", "must not have the same item twice", { keyword: "uniqueItems", limit: true })
      : value;
  };
}
