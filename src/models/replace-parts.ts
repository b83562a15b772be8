// Makes a container like an old one, with some parts replaced. The parts that stay are not converted again.

import { isInert } from "../data/members.js";
import type { ContainerType, Type } from "../kernel/contract.js";
import { rebuild } from "../kernel/derive.js";
import { isGuardless } from "../kernel/guardless.js";
import { findType, guardOf, isBox, NO_EXTRA, plainOf, related, typeOf } from "../kernel/identity.js";
import { keptKeysOf, setKeptKeys } from "../kernel/kept-keys.js";
import { CHECKED } from "../kernel/pending-build.js";
import { asBag, put } from "../kernel/properties.js";
import { nest, Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { innermostRules, isLiteralRuleFor, keepsIdentity, ruleForItem, typesOf } from "../kernel/rule-structure.js";
import { admit } from "../parts/admit.js";
import { tryRule } from "../parts/collect.js";
import { enterContainer, isSealed, sealedContext } from "../parts/context.js";
import { convertPart } from "../parts/convert.js";
import { doubledKey, existingKey } from "../parts/dictionary-keys.js";
import { withBoxesUnified } from "../parts/shared-models.js";
import { copyOfItems } from "./array/guard.js";
import { ruleFor } from "./object/fields.js";

/** What is to go into one slot. */
export interface Replacement<Key> {
  readonly key: Key;
  readonly item: unknown;
  /**
   * `"input"` has yet to go through the slot's rule, and `"converted"` has been through it. `"remade"` is the model that
   * the slot has now, with a change inside it that was checked at that depth.
   */
  readonly state: "input" | "converted" | "remade";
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

/**
 * Whether the instance is a model that no rule rewrites as a whole, and that no constructor makes. Its parts cannot have
 * changed, and sit no deeper than they did, so those that stay need not be looked at. False also for a look-alike that a
 * cloning library has made, whose parts may be anything.
 */
function needsNewPartsOnly(model: object, type: Type): boolean {
  if (!isSealed(type, undefined) || type.rewrites || !type.hasNoConstructor) return false;
  return isGuardless(model) || guardOf(model)?.extra.length === 0;
}

/** Whether the rule stores any instance of its types as it is. A refinement's second rule for a slot checks it again. */
function takesOwnInstances(rule: PartRule | undefined): boolean {
  return (
    !!rule &&
    (rule.kind === "newtype" ||
      innermostRules(rule, ({ kind }) => kind === "both").every(({ kind }) => kind !== "both"))
  );
}

/**
 * The new model, for one that `needsNewPartsOnly`; or the refusal of its rule for the whole value. Undefined if a part is
 * refused, or if a dictionary gains or loses a key. The general path sees to those.
 */
function remakeModel(
  model: object,
  type: ContainerType,
  replacements: readonly Replacement<string | number>[],
  operation: string,
  depth: number,
): object | Refusal | undefined {
  const { base, parts, validate } = type;
  const value = asBag(base.plain(model));
  const context = sealedContext(depth);
  enterContainer(context, type);
  for (const { key, item, state } of replacements) {
    const rule = typeof key === "number" ? ruleForItem(parts, key) : ruleFor(parts, key);
    if (typeof key === "string" && !parts.fields && (item === undefined || !Object.hasOwn(value, key)))
      return undefined;
    let stored = state === "input" ? keepingClass(item, value[key], rule, operation) : item;
    if (stored instanceof Refusal) return undefined;
    if (state === "converted" && item !== undefined) stored = keepsIdentity(rule, item) ? item : admit(item, context);
    else if (state !== "remade" || !takesOwnInstances(rule)) stored = convertPart(stored, rule, context);
    if (stored instanceof Refusal) return undefined;
    if (stored === undefined && parts.fields) delete value[key];
    else put(value, key, stored);
  }
  const outcome = validate?.(withBoxesUnified(value, type, context), type, NO_EXTRA);
  if (outcome instanceof Refusal) return outcome;
  if (type.options.unknownKeys === "keep") setKeptKeys(value, keptKeysOf(model));
  return isInert(type) ? base.make(value, type, NO_EXTRA, context) : new type.class(value, CHECKED);
}

/** `undefined` removes a field or a key. `depth` is set for a record that lies so many levels down in a model. */
export function replaceFields(
  record: object,
  type: ContainerType,
  replacements: readonly Replacement<string>[],
  operation: string,
  depth?: number,
): object | Refusal {
  FAST_PATH: if (needsNewPartsOnly(record, type)) {
    const made = remakeModel(record, type, replacements, operation, depth ?? 0);
    if (made) return made;
  }
  const { fields, keys, items } = type.parts;
  const old = asBag(plainOf(record));
  const value = { ...old };
  /** The fields that need no converting. */
  const converted = { ...old };
  const changedKeys = new Set<string>();
  for (const { key: givenKey, item, state } of replacements) {
    const isConverted = state === "converted";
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
  type.base.keeper.unshareFields(record, value, converted);
  return rebuild(record, value, operation, converted, depth === undefined ? undefined : sealedContext(depth));
}

/** The same for one item of a list or a tuple. The index is in range. */
export function replaceItem(
  list: unknown[],
  type: ContainerType,
  replacement: Replacement<number>,
  operation: string,
  depth: number,
): object | Refusal {
  FAST_PATH: if (needsNewPartsOnly(list, type)) {
    const made = remakeModel(list, type, [replacement], operation, depth);
    if (made) return made;
  }
  const { key: at, item, state } = replacement;
  const isConverted = state === "converted";
  const input = isConverted ? item : keepingClass(item, list[at], ruleForItem(type.parts, at), operation);
  if (input instanceof Refusal) return nest(undefined, input, at);
  const value = copyOfItems(list);
  value[at] = input;
  const converted = value.slice();
  if (!isConverted) converted[at] = undefined;
  return rebuild(list, value, operation, converted, sealedContext(depth));
}
