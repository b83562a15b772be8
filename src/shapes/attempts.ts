// When one member of a union fails, the next may hold the same unions again. Remembering what those came to keeps
// nested unions from taking exponential time.
import { addSideEffect, memoIn, newContext, sideEffectCount, undoSideEffects } from "../change/input-context.js";
import type { InputContext, PartRule, SideEffect } from "../core/contract.js";
import { Refusal } from "../core/refusal.js";
import { pushTo } from "../data/equal.js";
import { fitToOwners } from "../parts/fit-to-owners.js";

/** What one union came to for one input. */
interface Result {
  readonly union: PartRule;
  readonly input: unknown;
  readonly outcome: unknown;
  /** The kind of owners that it was made for. */
  readonly setting: string;
  readonly sideEffects: readonly SideEffect[];
}

interface Attempts {
  /** Whether a union is trying its members. */
  isOpen: boolean;
  /** The outermost successes so far in the member that is being tried. */
  readonly inUse: Result[];
  /** By input: the refusals, and the successes of members that failed, which can serve once more. */
  readonly spare: Map<unknown, Result[]>;
}

function noAttempts(): Attempts {
  return { isOpen: false, inUse: [], spare: new Map() };
}

function settingOf({ isOwned, deep, sealed }: InputContext): string {
  return `${isOwned} ${deep} ${sealed}`;
}

function reuse({ spare }: Attempts, union: PartRule, input: unknown, context: InputContext): Result | undefined {
  const results = spare.get(input) ?? [];
  const setting = settingOf(context);
  const at = results.findIndex(
    (one) => one.union === union && (one.outcome instanceof Refusal || one.setting === setting),
  );
  const result = results[at];
  if (!result || result.outcome instanceof Refusal) return result;
  results.splice(at, 1);
  for (const made of result.sideEffects) {
    made.redo();
    addSideEffect(context, made);
  }
  // Its boxes were made for another holder.
  return context.unifiesBoxes && !context.deep ? { ...result, outcome: fitToOwners(result.outcome, context) } : result;
}

/** Lets the successes since `start` serve again, as what they were part of is thrown away. */
function release({ inUse, spare }: Attempts, start: number): void {
  for (const result of inUse.splice(start)) pushTo(spare, result.input, result);
}

/** Returns a test of whether a rule accepts an input. It stores nothing, but remembers the unions that it has met. */
export function trials(): (rule: PartRule, input: unknown) => boolean {
  const context = newContext();
  const attempts = memoIn(context, noAttempts, noAttempts);
  attempts.isOpen = true;
  return (rule, input) => {
    const outcome = rule.convert(input, context);
    undoSideEffects(context);
    release(attempts, 0);
    return !(outcome instanceof Refusal);
  };
}

/** Whether a union further out is trying its members, and so may come back to the input at hand. */
export function isRetrying(context: InputContext): boolean {
  return !!context.memos?.has(noAttempts) && memoIn(context, noAttempts, noAttempts).isOpen;
}

/** One union's turn at one input. The union calls its members itself, so that a deep input takes few stack frames. */
export interface Turn {
  /** What it came to before, if that can serve again. */
  readonly known: Result | undefined;
  /** Throws away what a member has made. */
  discard(): void;
  /** Notes the outcome, and returns it. */
  keep(outcome: unknown): unknown;
  /** To be called last, even after a throw. */
  end(): void;
}

/** The turn of a union that nothing will come back to. */
export const ONCE: Turn = { known: undefined, discard() {}, keep: (outcome) => outcome, end() {} };

export function startTurn(union: PartRule, input: unknown, context: InputContext): Turn {
  const attempts = memoIn(context, noAttempts, noAttempts);
  const { inUse, spare } = attempts;
  const start = inUse.length;
  const mark = sideEffectCount(context);
  const known = reuse(attempts, union, input, context);
  const isOutermost = !attempts.isOpen;
  attempts.isOpen = true;
  return {
    known,
    discard() {
      undoSideEffects(context, mark);
      release(attempts, start);
    },
    keep(outcome) {
      if (isOutermost || known?.outcome instanceof Refusal) return outcome;
      const result = {
        union,
        input,
        outcome,
        setting: settingOf(context),
        sideEffects: context.sideEffects?.slice(mark) ?? [],
      };
      inUse.length = start;
      if (outcome instanceof Refusal) pushTo(spare, input, result);
      else inUse.push(result);
      return outcome;
    },
    end() {
      if (!isOutermost) return;
      attempts.isOpen = false;
      inUse.length = 0;
      spare.clear();
    },
  };
}
