// A record with earlier forms tries several rules on one input. In a recursive type, each level would do so for all the
// levels below it. So those trials run in a context of their own, in which `lazy` remembers its result for each input.

import type { InputContext } from "../kernel/contract.js";
import { isObject, isPlainObject } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import type { Convert, PartRule } from "../kernel/rule.js";
import { admit } from "./admit.js";
import { memoIn, newContext, undoSideEffects } from "./context.js";

type Results = Map<PartRule, Map<unknown, unknown>>;

/** The keys of two memos: of the memos that all trials share, and among those, of `lazy`'s results. */
const TRIAL_MEMOS = "trial memos";
const LAZY_RESULTS = "lazy results";

function newTrialMemos(): Map<unknown, unknown> {
  const memos = new Map<unknown, unknown>([[LAZY_RESULTS, new Map()]]);
  return memos.set(TRIAL_MEMOS, memos);
}

/** What `convert` makes of an input that is at the place of `context`. The result is not stored there. */
export function convertOnTrial(convert: Convert, input: unknown, context: InputContext): unknown {
  const trial = { ...newContext(), depth: context.depth, memos: memoIn(context, TRIAL_MEMOS, newTrialMemos) };
  try {
    return convert(input, trial);
  } finally {
    undoSideEffects(trial);
  }
}

export function isOnTrial(context: InputContext): boolean {
  return !!context.memos?.has(LAZY_RESULTS);
}

/** `rule.convert` for a trial, which converts each object once. */
export function convertOnceOnTrial(rule: PartRule, input: unknown, context: InputContext): unknown {
  if (!isObject(input)) return rule.convert(input, context);
  const byRule = memoIn<Results>(context, LAZY_RESULTS, () => new Map());
  const results = byRule.get(rule) ?? new Map<unknown, unknown>();
  byRule.set(rule, results);
  const known = results.get(input);
  if (known !== undefined) return known instanceof Refusal ? known : admit(known, context);
  const outcome = rule.convert(input, context);
  results.set(input, outcome);
  // An upgrade may hand plain output on, for the next level to try the same form on it.
  if (isPlainObject(outcome)) results.set(outcome, outcome);
  return outcome;
}
