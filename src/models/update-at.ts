// `updateAt`: follows a path down into a model, replaces the part at its end, and remakes each model on the way back up.

import { isContainerType, isKeyedType } from "../kernel/base-kinds.js";
import type { ContainerType, Type } from "../kernel/contract.js";
import { requireType } from "../kernel/derive.js";
import { isGuardless } from "../kernel/guardless.js";
import { findType, guardOf, plainOf } from "../kernel/identity.js";
import { asBag } from "../kernel/properties.js";
import { nest, orThrow, Refusal, refuse } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { holdsShape, keepsIdentity, ruleForItem } from "../kernel/rule-structure.js";
import { synchronous } from "../kernel/verdict.js";
import { isSealed, sealedContext } from "../parts/context.js";
import { existingKey } from "../parts/dictionary-keys.js";
import { modelKeeper } from "../parts/model-keeper.js";
import { unboxed } from "../parts/part-rule.js";
import { canChange } from "../parts/parts-of.js";
import type { UpdateAtFunction } from "../types/update-at.js";
import { ruleForResult } from "./handed-back.js";
import { ruleFor, unknownKey } from "./object/fields.js";
import { type Replacement, replaceFields, replaceItem } from "./replace-parts.js";

const OPERATION = "updateAt";

/** One call of `updateAt`. */
interface Call {
  /** The outermost type. */
  readonly name: string;
  readonly path: readonly unknown[];
  readonly change: unknown;
}

/** The slot that a step leads to. */
interface StepTarget {
  readonly key: string | number;
  readonly rule: PartRule | undefined;
  /** Whether the model has the slot. Only a record or a dictionary can get a new one. */
  readonly exists: boolean;
}

function misuse({ name }: Call, at: number, problem: string): TypeError {
  return new TypeError(`${name}.updateAt(): the path's step at index ${at} ${problem}`);
}

/** The type of a record, a list, a tuple or a dictionary that cannot change; undefined for anything else. */
function modelTypeOf(value: unknown): ContainerType | undefined {
  const type = findType(value);
  if (!isContainerType(type) || isKeyedType(type)) return undefined;
  // A model takes in a `frozen` instance as it is, without sealing it, if nothing in that can change.
  return isGuardless(asBag(value)) || (guardOf(value) && !canChange(asBag(value))) ? type : undefined;
}

function slotAt(model: object, { parts }: Type, call: Call, at: number): StepTarget {
  const step = unboxed(call.path[at]);
  if (Array.isArray(model)) {
    if (typeof step !== "number") throw misuse(call, at, "goes into a list or a tuple, and so must be a number");
    return { key: step, rule: ruleForItem(parts, step), exists: Object.hasOwn(model, step) };
  }
  if (typeof step !== "string" && typeof step !== "number") throw misuse(call, at, "must be a field's name or a key");
  // A class's own members are no part of the value, and a guardless model has none.
  const value = asBag(isGuardless(model) ? model : plainOf(model));
  const key = existingKey(value, `${step}`, parts);
  return { key, rule: ruleFor(parts, key), exists: Object.hasOwn(value, key) };
}

/** The refusal for a part that is not there. It has the rest of the path, from the step `from` on. */
function refuseMissing({ path }: Call, from: number): Refusal {
  const rest = path.slice(from).map(unboxed);
  const nestUnder = (refusal: Refusal, step: unknown): Refusal =>
    nest(undefined, refusal, typeof step === "number" ? step : String(step));
  return rest.reduceRight(nestUnder, refuse("required", "is required"));
}

/** What goes into the slot at the end of the path, which is `depth` containers down; or a refusal. */
function newPart(old: unknown, { rule }: StepTarget, { name, change }: Call, depth: number): NewPart | Refusal {
  if (typeof change !== "function") return { item: change, state: "input" };
  const result: unknown = synchronous(change(old), name, "updateAt's function");
  const ownRule = ruleForResult(result, old, rule);
  if (!ownRule) return { item: result, state: result !== undefined && Object.is(result, old) ? "converted" : "input" };
  const item = ownRule.convert(result, { ...sealedContext(depth), keeper: modelKeeper });
  return item instanceof Refusal ? item : { item, state: "converted" };
}

type NewPart = Omit<Replacement<never>, "key">;

/** Whether the rule is `fromObject`, which may take a model apart, and no refinement has a second rule for the slot. */
function wouldReadAgain(rule: PartRule | undefined): boolean {
  if (!rule || rule.kind === "newtype") return false;
  return holdsShape(rule, ({ kind }) => kind === "prepared") && !holdsShape(rule, ({ kind }) => kind === "both");
}

/** What goes into a slot that the path passes through, by its step `at`; or a refusal. */
function descendInto(old: unknown, { rule }: StepTarget, call: Call, at: number): NewPart | Refusal {
  if (rule?.kind === "unknownKey") return unknownKey();
  if (old == null) return refuseMissing(call, at + 1);
  // `instanceOf` may hold a model too, but promises to leave it untouched.
  const type = keepsIdentity(rule, old) ? undefined : modelTypeOf(old);
  if (!type) throw misuse(call, at + 1, "goes into a part that is no model; replace that part as a whole");
  const item = remakeAlongPath(asBag(old), type, call, at + 1);
  return item instanceof Refusal ? item : { item, state: wouldReadAgain(rule) ? "converted" : "remade" };
}

/** A model like `model`, with the change made at the path from its step `at` on; or a refusal. */
function remakeAlongPath(model: object, type: ContainerType, call: Call, at: number): object | Refusal {
  const slot = slotAt(model, type, call, at);
  const { key, exists } = slot;
  if (!exists && Array.isArray(model)) return refuseMissing(call, at);
  const old = exists ? asBag(model)[key] : undefined;
  const part = at === call.path.length - 1 ? newPart(old, slot, call, at + 1) : descendInto(old, slot, call, at);
  if (part instanceof Refusal) return nest(undefined, part, key);
  const { item, state } = part;
  return Array.isArray(model)
    ? replaceItem(model, type, { key: Number(key), item, state }, OPERATION, at)
    : replaceFields(model, type, [{ key: String(key), item, state }], OPERATION, at);
}

/**
 * A new model of the same class, with one place inside it replaced: by a value, or by what a function makes of the old
 * one. Each model on the path is checked again, and all else is shared. `undefined` removes an optional field or a key.
 *
 * @example
 * updateAt(order, ["lines", 3, "quantity"], 5);
 * updateAt(order, ["lines"], (lines) => [...lines, line]);
 */
export const updateAt = ((model: object, path: unknown, change: unknown): object => {
  const { name } = requireType(model, OPERATION);
  const type = modelTypeOf(model);
  if (!type || !isSealed(type, undefined))
    throw new TypeError(`${name}.updateAt(): it takes a record, a list, a tuple or a dictionary that cannot change`);
  if (!Array.isArray(path) || !path.length)
    throw new TypeError(`${name}.updateAt(): the path must be an array of one step or more, such as ["lines", 0]`);
  return orThrow(remakeAlongPath(model, type, { name, path: [...path], change }, 0), type, OPERATION);
  // The cast: this is where the static types meet the code.
}) as UpdateAtFunction;
