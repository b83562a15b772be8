// Runs a container's `normalize`, and converts its parts.
//
// `normalize` comes first, so that it can mend input. But converting changes parts: a Tag is lower-cased, a fallback is
// filled in. A list that was sorted as ["B", "a"] is then unsorted. So `normalize` runs again on what the parts have
// become, until it leaves the value as it is. No part is converted twice for that.

import { editFinder, pushTo } from "../data/equal.js";
import { type Hashing, hashOf } from "../data/hash.js";
import { childrenOf } from "../data/kinds.js";
import { toPlainDataIfWhole } from "../data/unwrap.js";
import type { ContainerType, Extra, InputContext, Step } from "../kernel/contract.js";
import { findType } from "../kernel/identity.js";
import { asBag, isObject } from "../kernel/properties.js";
import { isFull, Refusal } from "../kernel/refusal.js";
import { keepsIdentity } from "../kernel/rule-structure.js";
import { refuseDataIfTooDeep } from "./admit.js";
import { tryRule } from "./collect.js";
import { convertPart, convertParts, type Pair, withoutUnknownKeys } from "./convert.js";
import { decodeParts } from "./json-forms-of-parts.js";
import { keepsChanging, MAX_ROUNDS } from "./rounds.js";

/** What the container's check was called with. */
export interface CheckCall {
  readonly type: ContainerType;
  readonly extra: Extra;
  readonly origin: object | undefined;
  readonly context: InputContext;
}

/** One run of `normalize`, and the conversion after it. */
interface Round {
  readonly normalized: unknown;
  readonly pairs: readonly Pair[];
  /** The converted value, or a refusal. */
  readonly outcome: unknown;
}

/** Runs `normalize` on a copy of the value's first level. Unknown keys are dropped from outside input only. */
function normalizeOnce(normalize: Step, value: unknown, { type, extra, origin, context }: CheckCall): unknown {
  const result = normalize(type.base.accept(value, type, extra), type, extra, origin, context);
  return origin || result instanceof Refusal ? result : withoutUnknownKeys(result, type);
}

/** A converted part, as a `normalize` that has met plain input only is shown it. It may not expect instances. */
function asPlainInput(pair: Pair): unknown {
  const { given, stored, rule } = pair;
  // Another library's schema may give a type that it does not take, and `normalize` is typed for what it takes.
  const isOtherType = !findType(stored) && given !== undefined && typeof given !== typeof stored;
  // But text may be just the JSON form of a bigint or a date, which `z.coerce.bigint()` takes as well.
  const mayBeJsonForm = typeof given === "string" && (typeof stored === "bigint" || isObject(stored));
  if (isOtherType && (!mayBeJsonForm || isChangedAgain(pair, stored))) return given;
  return keepsIdentity(rule, stored) ? stored : toPlainDataIfWhole(stored);
}

/** Returns a `convertPart` that gives a part its earlier outcome, if `normalize` has left it as `shown` has it. */
function reusing(pairs: readonly Pair[], shown: readonly unknown[]): typeof convertPart {
  const isEdited = editFinder("order");
  const hashing: Hashing = { hashes: new Map() };
  const bucketOf = (part: unknown): unknown => (isObject(part) && !findType(part) ? hashOf(part, hashing) : part);
  // Last first, so that the first of equal parts is found first, and is cheap to take out.
  const unused = new Map<unknown, number[]>();
  for (let at = pairs.length - 1; at >= 0; at--) pushTo(unused, bucketOf(shown[at]), at);
  return (item, rule, context) => {
    const positions = unused.get(bucketOf(item)) ?? [];
    const found = positions.findLastIndex((at) => pairs[at]?.rule === rule && !isEdited(shown[at], item));
    const [at] = found < 0 ? [] : positions.splice(found, 1);
    return at === undefined ? convertPart(item, rule, context) : pairs[at]?.stored;
  };
}

/** Whether a part's rule would refuse its own result, or make something else of it. */
function isChangedAgain({ rule }: Pair, result: unknown): boolean {
  if (!rule || findType(result)) return false;
  const again = tryRule(rule, result);
  return again instanceof Refusal || isEdit(again, result);
}

/** The first run of `normalize`, on the input. Returns its result, or a refusal. */
export function normalizeInput(normalize: Step, input: unknown, call: CheckCall): unknown {
  const { type, context } = call;
  for (const child of childrenOf(asBag(input)) ?? []) {
    // Before anything walks the input.
    const refusal = refuseDataIfTooDeep(child, context);
    if (refusal) return refusal;
  }
  return normalizeOnce(normalize, decodeParts(input, type, context), call);
}

/**
 * The further runs, after the `first` round. Returns the converted value, or a refusal. The caller converts the parts
 * of that round, so that this function's large stack frame is not held at each level of a deep input.
 */
export function normalizeConverted(normalize: Step, input: unknown, first: Round, call: CheckCall): unknown {
  const { type, context } = call;
  const { normalized } = first;
  const hasMetInstances = [input, normalized].some((value) => childrenOf(asBag(value))?.some(findType));
  // A part that was refused stays as it is, and may be mended yet: a total of NaN, once its lines have their fallbacks.
  const show = (pair: Pair): unknown =>
    pair.stored instanceof Refusal ? pair.given : hasMetInstances ? pair.stored : asPlainInput(pair);

  let round = first;
  for (let count = 0; count < MAX_ROUNDS; count++) {
    const { pairs, outcome } = round;
    if (outcome instanceof Refusal && isFull(outcome)) return outcome;
    const shown = pairs.map(show);
    const isConverted = ({ given }: Pair, at: number): boolean =>
      hasMetInstances ? !Object.is(given, shown[at]) : isEdit(given, shown[at]);
    if (!pairs.some(isConverted)) return outcome;

    const valueWith = (parts: readonly unknown[]): unknown => {
      let at = 0;
      return type.base.mapParts(round.normalized, type.parts, () => parts[at++]);
    };
    // `normalize` may edit plain data in place, so it gets a second copy of that.
    const next = normalizeOnce(normalize, valueWith(pairs.map(show)), call);
    // A TypeError comes from a `normalize` that was written for one form alone, such as a date as text.
    if (next instanceof Refusal) return next.thrown?.cause instanceof TypeError ? outcome : next;
    const before = valueWith(shown);
    if (!isEdit(before, next)) return outcome;
    // A rule that changes its own result, by adding 1 to a version or multiplying by 100, must count once only.
    if (round === first && isEdit(normalized, normalizeOnce(normalize, normalized, call))) return outcome;
    if (round === first && pairs.some((pair, at) => isConverted(pair, at) && isChangedAgain(pair, shown[at])))
      return outcome;
    const nextPairs: Pair[] = [];
    const how = { rules: type.parts, pairs: nextPairs, convert: reusing(pairs, shown) };
    round = { normalized: next, pairs: nextPairs, outcome: convertParts(next, type, context, how) };
    // The parts' rules have undone what `normalize` did, as a Tag does after `toUpperCase`.
    if (!isEdit(before, valueWith(round.pairs.map(show)))) return round.outcome;
  }
  return keepsChanging();
}

function isEdit(before: unknown, after: unknown): boolean {
  return isObject(before) || isObject(after) ? editFinder("order")(before, after) : !Object.is(before, after);
}
