// Shows an ancestor's rule the value as it would be in the ancestor: without the fields that a refinement adds, and
// with plain data where only the refinement makes newtypes.

import { newContext } from "../change/input-context.js";
import type { ContainerBase, PartRule, PartRules, Step, Type } from "../core/contract.js";
import { findType, typeOf } from "../core/identity.js";
import { asBag, type Bag, put } from "../core/properties.js";
import { Refusal } from "../core/refusal.js";
import { editFinder, pushTo } from "../data/equal.js";
import { unwrapper } from "../data/unwrap.js";
import { typesOf } from "./structure.js";

/** How V8, JavaScriptCore and SpiderMonkey say that a member is not there. */
const MISSING_MEMBER = /is not a function|Cannot read prop|undefined is not an object| is undefined$/;

function ruleAt({ fields, keys, items }: PartRules, key: PropertyKey, isMapKey: boolean): PartRule | undefined {
  return fields ? fields.get(String(key)) : isMapKey ? keys : items;
}

function asKnownTo(rule: PartRule | undefined, instance: unknown, toPlainData: (value: unknown) => unknown): unknown {
  const known = typesOf(rule).find((type) => instance instanceof type.class);
  if (!known) return toPlainData(instance);
  // The ancestor's own type, if the refinement's has other rules for its parts.
  const { items, keys, fields } = typeOf(instance).parts;
  if (!(items || keys || fields) || sameRules(known, typeOf(instance))) return instance;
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

/** `seen` holds at the rule's own level, and `all` in the refinement. */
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
    const view = mapParts(value, all, (item, rule, key, isKey) => {
      const older = ruleAt(seen, key, !!isKey && container === "map");
      const shown = findType(item) && rule !== older ? asKnownTo(older, item, toPlainData) : item;
      if (shown !== item) pushTo(originals, shown, item);
      return shown;
    });
    const added = takeAddedFields(asBag(view), seen, all);
    const outcome = step(view, type, extra, origin, context);
    if (outcome instanceof Refusal) {
      // A rule that trips over plain data was written for instances.
      const cause = outcome.thrown?.cause;
      const wantsInstances = originals.size && cause instanceof TypeError && MISSING_MEMBER.test(cause.message);
      return wantsInstances ? step(value, type, extra, origin, context) : outcome;
    }
    if (!rewrites) return value;
    for (const [key, item] of added) put(asBag(outcome), key, item);
    const isEdited = editFinder("order");
    // What the rule has left alone is the part that it stood for.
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
