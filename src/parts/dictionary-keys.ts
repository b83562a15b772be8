// The keys of a dictionary: an Object newtype with `keys` or `items`. Their rule checks and normalises them, and they
// stay strings.

import { isBoxType } from "../kernel/base-kinds.js";
import type { ContainerType, PartRules } from "../kernel/contract.js";
import type { Bag } from "../kernel/properties.js";
import { badDefinition, Refusal, refuse } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { isDeferred, isPrimitiveRule, knownRules } from "../kernel/rule-structure.js";
import { describeForeign, mayBeText } from "../schema/foreign.js";
import { tryRule } from "./collect.js";
import { describePart, isRequired, unboxed } from "./part-rule.js";

function mayGiveText(rule: PartRule): boolean {
  if (rule.kind === "newtype")
    return isBoxType(rule.type) && rule.type.base.primitive === "string" && !rule.type.options.jsonForm;
  if (rule.kind === "foreign") return mayBeText(rule.schema);
  return isPrimitiveRule(rule) ? rule.primitive === "string" : isDeferred(rule);
}

/** The rule that passes a key through `rule`, and gives the text of the result. */
export function textKeyRule(rule: PartRule, name: string): PartRule {
  const notText = (): TypeError =>
    badDefinition(
      name,
      "the rule for a dictionary's keys must give text; for other keys, use NewType(Map, { keys, items })",
    );
  if (!knownRules(rule).every(mayGiveText)) throw notText();
  return {
    kind: "dictionaryKey",
    inner: rule,
    convert(key) {
      const outcome = unboxed(tryRule(rule, key));
      if (typeof outcome === "string" || outcome instanceof Refusal) return outcome;
      throw notText();
    },
    // A key is written as it is stored, even if a codec has made it.
    describe: (request) =>
      rule.kind === "foreign" ? describeForeign(rule.schema, request) : describePart(rule, request),
    presence: isRequired,
  };
}

export function reservedKey(): Refusal {
  return refuse("unknown_key", "is a member of the class, and cannot be data");
}

export function doubledKey(): Refusal {
  return refuse("ambiguous", "is the same key as another, once both are normalised");
}

/** Returns a check for the converted keys of one value, in turn. It passes a key on, or refuses it. */
export function keyChecker({ recordLayout }: ContainerType): (key: unknown) => unknown {
  const seen = new Set<unknown>();
  return (key) => {
    if (typeof key !== "string") return key;
    if (recordLayout?.reserved.has(key)) return reservedKey();
    if (seen.has(key)) return doubledKey();
    seen.add(key);
    return key;
  };
}

/** The key under which `value` has an entry for `given`, such as "eur" for "EUR". `given` itself if it has none. */
export function existingKey(value: Bag, given: string, { keys }: PartRules): string {
  if (!keys || Object.hasOwn(value, given)) return given;
  const key = tryRule(keys, given);
  return typeof key === "string" && Object.hasOwn(value, key) ? key : given;
}
