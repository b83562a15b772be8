// `update`: derives a record with some fields replaced. A PATCH record, below, is a newtype instance that is given as
// the changes, typically one whose fields come from `partial`.

import { isContainerType } from "../kernel/base-kinds.js";
import type { Type } from "../kernel/contract.js";
import { rebuild } from "../kernel/derive.js";
import { findType, isBox, plainOf, related, typeOf } from "../kernel/identity.js";
import { asBag, put } from "../kernel/properties.js";
import { nest, Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { innermostRules, isLiteralRuleFor, typesOf } from "../kernel/rule-structure.js";
import { tryRule } from "../parts/collect.js";
import { doubledKey, existingKey } from "../parts/dictionary-keys.js";
import { presentRule } from "../parts/present-rule.js";
import { isRecord } from "./object/base.js";
import { isModelWithoutRule, updateModel } from "./update-model.js";

/** Whether the PATCH record's field went through the same rule as the record's, and so need not be converted again. */
function isConvertedAlike(key: string, type: Type, patchType: Type | undefined): boolean {
  const [ours, theirs] = [type, patchType].map((one) => one?.parts.fields?.get(key) ?? one?.parts.items);
  // A `schema` may have put something else in the field since.
  return !!ours && !!theirs && presentRule(ours) === presentRule(theirs) && !patchType?.options.schema;
}

/**
 * The input for `{ price: 8 }`, where the price was 7 euros and the field's rule would make dollars of a plain 7: that
 * is 8 euros, or a `Refusal`. Where the rule gives the old value its class, as for an Email or a Phone, it decides again.
 */
function keepingClass(item: unknown, old: unknown, rule: PartRule | undefined): unknown {
  if (!isBox(old) || !rule || typesOf(rule).length < 2 || typeof item !== typeof plainOf(old)) return item;
  const chosen = findType(tryRule(rule, plainOf(old)));
  const isLiteral = innermostRules(rule).some((inner) => isLiteralRuleFor(inner, item));
  return !chosen || isLiteral || related(chosen, typeOf(old)) ? item : rebuild(asBag(old), item, "update");
}

export function withChanges(record: object, type: Type, changes: unknown): object | Refusal {
  const given = plainOf(changes);
  if (!isContainerType(type) || type.base.container !== "object" || !isRecord(given)) {
    throw new TypeError(
      "update() takes an instance of an Object newtype, and an object of fields; or any container, and a function",
    );
  }
  const patchType = findType(changes);
  const value = asBag(plainOf(record));
  const converted = { ...value };
  const changedKeys = new Set<string>();
  for (const [givenKey, item] of Object.entries(given)) {
    // In a PATCH record, `undefined` means that the field was left out, not that it is to be removed.
    if (item === undefined && patchType) continue;
    const key = existingKey(converted, givenKey, type.parts);
    if (changedKeys.has(key)) return nest(undefined, doubledKey(), givenKey, true);
    changedKeys.add(key);
    const input = keepingClass(item, value[key], type.parts.fields?.get(key) ?? type.parts.items);
    if (input instanceof Refusal) return nest(undefined, input, givenKey);
    if (input === undefined && type.parts.fields?.has(key) !== false) delete value[key];
    else put(value, key, input);
    // A dictionary's key stays converted when its item is replaced.
    const isAlike = isConvertedAlike(key, type, patchType);
    if (Object.hasOwn(converted, key) || (isAlike && !type.parts.keys)) put(converted, key, isAlike ? item : undefined);
  }
  FAST_PATH: if (isModelWithoutRule(record, type)) return updateModel(type, value, converted);
  type.base.keeper.unshareFields(record, value, converted);
  return rebuild(record, value, "update", converted);
}
