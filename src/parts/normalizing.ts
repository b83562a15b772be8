// Runs a container's `normalize`, and converts its parts.
//
// `normalize` comes first, so that it can mend input. But converting changes parts: a Tag is lower-cased, a fallback is
// filled in. A list that was sorted as ["B", "a"] is then unsorted. So `normalize` runs again on what the parts have
// become, until it leaves the value as it is. No part is converted twice for that. It stops sooner if a rule would
// change its own result, or if `normalize` throws a TypeError on the converted parts.

import { editFinder, pushTo } from "../data/equal.js";
import { hashOf } from "../data/hash.js";
import { childrenOf } from "../data/kinds.js";
import { isContainerType } from "../kernel/base-kinds.js";
import type { ContainerType, Extra, InputContext, Step } from "../kernel/contract.js";
import { findType, plainOf } from "../kernel/identity.js";
import { asBag, isObject } from "../kernel/properties.js";
import { isFull, Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { keepsIdentity } from "../kernel/rule-structure.js";
import { refuseDataIfTooDeep } from "./admit.js";
import { tryRule } from "./collect.js";
import { convertPart, convertParts, type Pair } from "./convert.js";
import { findConverted, type Slot, slotsIn } from "./converted.js";
import { decodeParts } from "./json-forms-of-parts.js";
import { forgetPlainViews, type PlainViews, plainViewsIn } from "./plain-views.js";
import { withRecordsRestored } from "./rewritten-kept-keys.js";
import { keepsChanging, MAX_ROUNDS } from "./rounds.js";
import { withoutUnknownKeys } from "./unknown-keys.js";

/** What the container's check was called with. */
export interface CheckCall {
  readonly type: ContainerType;
  readonly extra: Extra;
  readonly origin: object | undefined;
  readonly context: InputContext;
}

/** One run of `normalize`, and the conversion after it. */
export interface Round {
  readonly normalized: unknown;
  readonly pairs: readonly Pair[];
  /** The converted value, or a refusal. */
  readonly outcome: unknown;
}

/** Runs `normalize` on a copy of the value's first level. Unknown keys are dropped from outside input only. */
function normalizeOnce(normalize: Step, value: unknown, { type, extra, origin, context }: CheckCall): unknown {
  const output = normalize(type.base.accept(value, type, extra), type, extra, origin, context);
  const result = withRecordsRestored(value, output);
  return origin || result instanceof Refusal ? result : withoutUnknownKeys(result, type, context);
}

/** Whether a rule would refuse its own result, or make something else of it. */
function isChangedAgain(rule: PartRule | undefined, result: unknown): boolean {
  if (!rule || findType(result)) return false;
  const again = tryRule(rule, result);
  return again instanceof Refusal || isEdit(again, result);
}

/** The same of the rules for the primitives and the plain data in a stored part, at any depth. */
function hasRuleThatChangesAgain(stored: unknown, rule: PartRule | undefined, views: PlainViews): boolean {
  const type = findType(stored);
  if (keepsIdentity(rule, stored) || stored === undefined) return false;
  if (!isContainerType(type)) return isChangedAgain(rule, views.copy(stored));
  const answer =
    views.changesAgain.get(stored) ??
    slotsIn(plainOf(stored), type).some((slot) => hasRuleThatChangesAgain(slot.part, slot.rule, views));
  views.changesAgain.set(stored, answer);
  return answer;
}

/** A converted part, as a `normalize` that has met plain input only is shown it. It may not expect instances. */
function asPlainInput({ given, stored, rule }: Pair, toPlain: (part: unknown) => unknown): unknown {
  // Another library's schema may give a type that it does not take, and `normalize` is typed for what it takes.
  const isOtherType = !findType(stored) && given !== undefined && typeof given !== typeof stored;
  // But text may be just the JSON form of a bigint or a date, which `z.coerce.bigint()` takes as well.
  const mayBeJsonForm = typeof given === "string" && (typeof stored === "bigint" || isObject(stored));
  if (isOtherType && (!mayBeJsonForm || isChangedAgain(rule, stored))) return given;
  return !isObject(stored) || keepsIdentity(rule, stored) ? stored : toPlain(stored);
}

/**
 * Returns a function that finds the pair for a part which `normalize` has left as `shown` has it. Each pair is found
 * once at most.
 */
function pairFinder(pairs: readonly Pair[], shown: readonly unknown[], { hashing }: PlainViews) {
  const isEdited = editFinder("order");
  const bucketOf = (part: unknown): unknown => (isObject(part) && !findType(part) ? hashOf(part, hashing) : part);
  // Last first, so that the first of equal parts is found first, and is cheap to take out.
  const unused = new Map<unknown, number[]>();
  for (let at = pairs.length - 1; at >= 0; at--) pushTo(unused, bucketOf(shown[at]), at);
  return ({ part, rule }: Slot): Pair | undefined => {
    const positions = unused.get(bucketOf(part)) ?? [];
    const found = positions.findLastIndex((at) => pairs[at]?.rule === rule && !isEdited(shown[at], part));
    const [at] = found < 0 ? [] : positions.splice(found, 1);
    return at === undefined ? undefined : pairs[at];
  };
}

/** The first run of `normalize`, on the input. Returns its result, or a refusal. */
export function normalizeInput(normalize: Step, input: unknown, call: CheckCall): unknown {
  const { type, origin, context } = call;
  for (const child of childrenOf(asBag(input)) ?? []) {
    // Before anything walks the input.
    const refusal = refuseDataIfTooDeep(child, context);
    if (refusal) return refusal;
  }
  const isConverted = origin && findConverted(input, type, { container: origin, isInPlace: false });
  return normalizeOnce(normalize, decodeParts(input, type, context, { isConverted }), call);
}

/**
 * The further runs, after the `first` round. Returns the converted value, or a refusal. The caller converts the parts
 * of that round, so that this function's large stack frame is not held at each level of a deep input.
 */
export function normalizeConverted(normalize: Step, input: unknown, first: Round, call: CheckCall): unknown {
  const { type, context } = call;
  const { normalized } = first;
  const hasMetInstances = [input, normalized].some((value) => childrenOf(asBag(value))?.some(findType));
  if (hasMetInstances) forgetPlainViews(context);
  const views = plainViewsIn(context);
  // A part that was refused stays as it is, and may be mended yet: a total of NaN, once its lines have their fallbacks.
  const showBy = (toPlain: (part: unknown) => unknown) => (pair: Pair) =>
    pair.stored instanceof Refusal ? pair.given : hasMetInstances ? pair.stored : asPlainInput(pair, toPlain);
  const [showShared, showCopy] = [showBy(views.shared), showBy((part) => views.copy(part))];

  let round = first;
  for (let count = 0; count < MAX_ROUNDS; count++) {
    const { pairs, outcome } = round;
    if (outcome instanceof Refusal && isFull(outcome)) return outcome;
    const shown = pairs.map(showShared);
    const changedPairs = pairs.filter(({ given }, at) =>
      hasMetInstances ? !Object.is(given, shown[at]) : views.comparing(() => views.isEdited(given, shown[at])),
    );
    if (!changedPairs.length) return outcome;

    const valueWith = (parts: readonly unknown[]): unknown => {
      let at = 0;
      return type.base.mapParts(round.normalized, type.parts, () => parts[at++]);
    };
    // `normalize` may edit plain data in place, so it gets a copy of its own.
    const next = normalizeOnce(normalize, valueWith(pairs.map(showCopy)), call);
    // A TypeError comes from a `normalize` that was written for one form alone, such as a date as text.
    if (next instanceof Refusal) return next.thrown?.cause instanceof TypeError ? outcome : next;
    const before = valueWith(shown);
    if (!views.comparing(() => isEdit(before, next))) return outcome;

    const reused = views.comparing(() => slotsIn(next, type).map(pairFinder(pairs, shown, views)));
    // A rule that changes its own result, by adding 1 to a version or multiplying by 100, must count once only.
    if (round === first) {
      if (isEdit(normalized, normalizeOnce(normalize, normalized, call))) return outcome;
      const kept = new Set(reused);
      // A part that `normalize` has edited would be converted anew, with every rule in it.
      const changesAgain = (pair: Pair): boolean =>
        kept.has(pair) && !hasMetInstances && isContainerType(findType(pair.stored))
          ? hasRuleThatChangesAgain(pair.stored, pair.rule, views)
          : isChangedAgain(pair.rule, showCopy(pair));
      if (changedPairs.some(changesAgain)) return outcome;
    }
    const nextPairs: Pair[] = [];
    const convert = (item: unknown, rule: PartRule | undefined): unknown => {
      const pair = reused[nextPairs.length];
      return pair ? pair.stored : convertPart(item, rule, context);
    };
    const how = { rules: type.parts, pairs: nextPairs, convert };
    round = { normalized: next, pairs: nextPairs, outcome: convertParts(next, type, context, how) };
    // The parts' rules have undone what `normalize` did, as a Tag does after `toUpperCase`.
    if (!isEdit(before, valueWith(round.pairs.map(showShared)))) return round.outcome;
  }
  return keepsChanging();
}

function isEdit(before: unknown, after: unknown): boolean {
  return isObject(before) || isObject(after) ? editFinder("order")(before, after) : !Object.is(before, after);
}
