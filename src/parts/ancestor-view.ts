// Shows an ancestor's rule the value as it would be in the ancestor. If `Admin` refines `User` and adds a field `role`,
// `User`'s `validate` does not see `role`. And where only `Admin` turns a field into a newtype, `User`'s `validate`
// sees plain data.

import { editFinder, pushTo } from "../data/equal.js";
import { bareBoxUnwrapper, unwrapper } from "../data/unwrap.js";
import type { ContainerBase, PartRules, Step, Type } from "../kernel/contract.js";
import { findType, typeOf } from "../kernel/identity.js";
import { asBag, type Bag, put } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { hasPartRules, keepsIdentity, ruleForItem, typesOf } from "../kernel/rule-structure.js";
import { newContext } from "./context.js";

function ruleAt(rules: PartRules, key: PropertyKey, isKey: boolean): PartRule | undefined {
  if (rules.fields) return rules.fields.get(String(key));
  return isKey ? rules.keys : ruleForItem(rules, Number(key));
}

/** The form in which an ancestor whose rule for the slot is `rule` would hold `instance`. */
function asKnownTo(rule: PartRule | undefined, instance: unknown, toPlainData: (value: unknown) => unknown): unknown {
  const known = typesOf(rule).find((type) => instance instanceof type.class);
  if (!known) return toPlainData(instance);
  // If the instance's type adds rules for its own parts, convert the instance to the type that the ancestor knows.
  if (!hasPartRules(typeOf(instance).parts) || sameRules(known, typeOf(instance))) return instance;
  const made = rule?.convert(toPlainData(instance), newContext());
  return made instanceof Refusal ? instance : made;
}

function sameRules(ancestor: Type, type: Type): boolean {
  return type.levels.slice(ancestor.levels.length).every(({ items, keys, fields }) => !(items || keys || fields));
}

/** Takes the fields that only a refinement knows out of a record, and returns them. */
function takeAddedFields(record: Bag, seen: PartRules, all: PartRules): [string, unknown][] {
  const added = seen.fields
    ? Object.entries(record).filter(([key]) => all.fields?.has(key) && !seen.fields?.has(key))
    : [];
  for (const [key] of added) delete record[key];
  return added;
}

/**
 * Whether a rule that refused plain data was written for instances, as `(list) => list[0].domain.length > 0` is.
 * `runOnBareBoxes` runs it on objects such as `Object("a")`, which compare as instances do but lack their members. A
 * rule that needs a member fails there in the same way. One that failed over the value does not: for `["draft"]`,
 * `list.find((tag) => tag !== "draft").length` throws, and with a bare box or an instance it would wrongly pass.
 */
function needsInstances({ thrown }: Refusal, runOnBareBoxes: () => unknown): boolean {
  if (!(thrown?.cause instanceof TypeError)) return false;
  const outcome = runOnBareBoxes();
  return outcome instanceof Refusal && `${outcome.thrown?.cause}` === `${thrown.cause}`;
}

/**
 * Wraps `step`, an ancestor's `normalize`, `schema` or `validate`. `seen` has the ancestor's rules for parts, and `all`
 * the refinement's. `rewrites` says that the step's result replaces the value, and so has to get back what was hidden.
 */
export function asInAncestor(
  { mapParts, container }: ContainerBase,
  step: Step,
  seen: PartRules,
  all: PartRules,
  rewrites: boolean,
): Step {
  return (value, type, extra, origin, context) => {
    const toPlainData = unwrapper();
    const originals = new Map<unknown, unknown[]>();
    const shownValue = mapParts(value, all, (item, rule, key, isKey) => {
      const older = ruleAt(seen, key, !!isKey && container !== "set");
      const shown =
        findType(item) && rule !== older && !keepsIdentity(older, item) ? asKnownTo(older, item, toPlainData) : item;
      if (shown !== item) pushTo(originals, shown, item);
      return shown;
    });
    const added = takeAddedFields(asBag(shownValue), seen, all);
    const run = (shown: unknown): unknown => step(shown, type, extra, origin, context);
    const runOnBareBoxes = (): unknown => {
      const replaced = new Set([...originals.values()].flat());
      const toBareBoxes = bareBoxUnwrapper();
      const bare = mapParts(value, all, (item) => (replaced.has(item) ? toBareBoxes(item) : item));
      takeAddedFields(asBag(bare), seen, all);
      return run(bare);
    };
    const outcome = run(shownValue);
    if (outcome instanceof Refusal)
      return originals.size && needsInstances(outcome, runOnBareBoxes) ? run(value) : outcome;
    if (!rewrites) return value;
    for (const [key, item] of added) put(asBag(outcome), key, item);
    const isEdited = editFinder("order");
    // Where the rule left the stand-in for a part unchanged, put the original instance back.
    return mapParts(outcome, all, (item, rule) => {
      const original = originals.get(item)?.find((one) => typesOf(rule).some((known) => one instanceof known.class));
      return original !== undefined && !isEdited(original, item) ? rotate(originals.get(item), original) : item;
    });
  };
}

/** Moves one of several equal parts to the end, so that the next lookup finds the next. */
function rotate(parts: unknown[] = [], used: unknown): unknown {
  parts.push(...parts.splice(parts.indexOf(used), 1));
  return used;
}
