// Makes a container like an old one, with some parts replaced. The parts that stay are not converted again.

import type { ContainerType, InputContext, Type } from "../kernel/contract.js";
import { rebuild } from "../kernel/derive.js";
import { findType, hasGuard, isBox, plainOf, related, typeOf } from "../kernel/identity.js";
import { keptKeysOf } from "../kernel/kept-keys.js";
import { CHECKED } from "../kernel/pending-build.js";
import { asBag, type Bag, put } from "../kernel/properties.js";
import { nest, Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { innermostRules, isLiteralRuleFor, keepsIdentity, ruleForItem, typesOf } from "../kernel/rule-structure.js";
import { admit } from "../parts/admit.js";
import { tryRule } from "../parts/collect.js";
import { enterContainer, isSealed, newContext } from "../parts/context.js";
import { convertPart, convertParts } from "../parts/convert.js";
import { doubledKey, existingKey } from "../parts/dictionary-keys.js";
import { copyOfItems } from "./array/guard.js";

/** What is to go into one slot. */
export interface Replacement<Key> {
  readonly key: Key;
  readonly item: unknown;
  /** Whether `item` has been through the slot's rule already. */
  readonly isConverted: boolean;
}

/**
 * The input for `{ price: 8 }`, where the price was 7 euros and the field's rule would make dollars of a plain 7: that
 * is 8 euros, or a `Refusal`. Where the rule gives the old value its class, as for an Email or a Phone, it decides again.
 */
function keepingClass(item: unknown, old: unknown, rule: PartRule | undefined, operation: string): unknown {
  if (!isBox(old) || !rule || typesOf(rule).length < 2 || typeof item !== typeof plainOf(old)) return item;
  const chosen = findType(tryRule(rule, plainOf(old)));
  const isLiteral = innermostRules(rule).some((inner) => isLiteralRuleFor(inner, item));
  return !chosen || isLiteral || related(chosen, typeOf(old)) ? item : rebuild(asBag(old), item, operation);
}

/** False also for a look-alike that a cloning library has made, whose fields may be anything. */
function isRecordWithoutRule(record: object, type: Type): boolean {
  const isPlainModel = isSealed(type, undefined) && !!type.parts.fields && !type.isHolder && type.needsOnlyCheck;
  return isPlainModel && hasGuard(record) && !keptKeysOf(record);
}

/**
 * The instance for `value`, or a refusal, where the type is a record model with no rule on its whole value. The fields
 * that stay cannot have changed, and sit no deeper than they did, so the cost does not depend on their size.
 */
function remakeRecord(
  type: ContainerType,
  value: Bag,
  old: Bag,
  converted: Bag,
  context = newContext(),
): object | Refusal {
  const isIn = (known: Bag, key: PropertyKey, item: unknown): boolean =>
    item !== undefined && item === known[key] && Object.hasOwn(known, key);
  enterContainer(context, type);
  const checked = convertParts(value, type, context, {
    rules: type.parts,
    convert(item, rule, _context, key) {
      if (!isIn(converted, key, item)) return convertPart(item, rule, context);
      return isIn(old, key, item) || keepsIdentity(rule, item) ? item : admit(item, context);
    },
  });
  return checked instanceof Refusal ? checked : new type.class(checked, CHECKED);
}

/** `undefined` removes a field or a key. `context` is for a record that is a part of a model. */
export function replaceFields(
  record: object,
  type: ContainerType,
  replacements: readonly Replacement<string>[],
  operation: string,
  context?: InputContext,
): object | Refusal {
  const { fields, keys, items } = type.parts;
  const old = asBag(plainOf(record));
  const value = { ...old };
  /** The fields that need no converting. */
  const converted = { ...old };
  const changedKeys = new Set<string>();
  for (const { key: givenKey, item, isConverted } of replacements) {
    const key = existingKey(old, givenKey, type.parts);
    if (changedKeys.has(key)) return nest(undefined, doubledKey(), givenKey, true);
    changedKeys.add(key);
    const input = isConverted ? item : keepingClass(item, old[key], fields?.get(key) ?? items, operation);
    if (input instanceof Refusal) return nest(undefined, input, givenKey);
    if (input === undefined && fields?.has(key) !== false) delete value[key];
    else put(value, key, input);
    // A dictionary's key stays converted when its item is replaced.
    if (Object.hasOwn(old, key) || (isConverted && !keys)) put(converted, key, isConverted ? item : undefined);
  }
  FAST_PATH: if (isRecordWithoutRule(record, type)) return remakeRecord(type, value, old, converted, context);
  type.base.keeper.unshareFields(record, value, converted);
  return rebuild(record, value, operation, converted, context);
}

/** The same for one item of a list or a tuple. The index is in range. */
export function replaceItem(
  list: unknown[],
  type: ContainerType,
  { key: at, item, isConverted }: Replacement<number>,
  operation: string,
  context: InputContext,
): object | Refusal {
  const input = isConverted ? item : keepingClass(item, list[at], ruleForItem(type.parts, at), operation);
  if (input instanceof Refusal) return nest(undefined, input, at);
  const value = copyOfItems(list);
  value[at] = input;
  const converted = value.slice();
  if (!isConverted) converted[at] = undefined;
  return rebuild(list, value, operation, converted, context);
}
