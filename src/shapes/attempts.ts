// Remembers the results of nested unions. If `A` and `B` both have a field with the same union, `oneOf(A, B)` converts
// that field for `A` and, when `A` refuses, again for `B`. Over many levels that would take exponential time, so `B`
// reuses the result that was made for `A`.

import { pushTo } from "../data/equal.js";
import type { InputContext, SideEffect } from "../kernel/contract.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { admit } from "../parts/admit.js";
import { addSideEffect, isUnderDeepOrHolder, memoIn, sideEffectCount, undoSideEffects } from "../parts/context.js";

/** The result of one union for one input. */
interface Result {
  readonly union: PartRule;
  readonly input: unknown;
  readonly outcome: unknown;
  /** What the context said of the owners above. A success can be reused only under the same flags. */
  readonly ownerFlags: string;
  readonly sideEffects: readonly SideEffect[];
}

interface UnionMemo {
  /** Whether a union is trying its members. */
  isOpen: boolean;
  /** The outermost successes inside the member that is being tried. That member holds them, so no other may. */
  readonly inUse: Result[];
  /** By input: refusals, reusable any number of times, and successes inside failed members, reusable once. */
  readonly reusable: Map<unknown, Result[]>;
}

function newUnionMemo(): UnionMemo {
  return { isOpen: false, inUse: [], reusable: new Map() };
}

function ownerFlagsOf(context: InputContext): string {
  return `${isUnderDeepOrHolder(context)} ${context.deep} ${context.sealed}`;
}

/** Finds an earlier result of `union` for `input`. A success is taken off the list, and its side effects redone. */
function reuse({ reusable }: UnionMemo, union: PartRule, input: unknown, context: InputContext): Result | undefined {
  const results = reusable.get(input) ?? [];
  const ownerFlags = ownerFlagsOf(context);
  const at = results.findIndex(
    (one) => one.union === union && (one.outcome instanceof Refusal || one.ownerFlags === ownerFlags),
  );
  const result = results[at];
  if (!result || result.outcome instanceof Refusal) return result;
  results.splice(at, 1);
  for (const made of result.sideEffects) {
    made.redo();
    addSideEffect(context, made);
  }
  // The result's boxes were unified with those of the failed member, so they are fitted to the present owners.
  return context.unifiesBoxes && !context.deep ? { ...result, outcome: admit(result.outcome, context) } : result;
}

/** Frees the successes from index `start` of `inUse` on, because the member that held them has been thrown away. */
function makeReusable({ inUse, reusable }: UnionMemo, start: number): void {
  for (const result of inUse.splice(start)) pushTo(reusable, result.input, result);
}

/** Returns a test of whether a rule accepts an input. It stores nothing, but remembers the unions that it has met. */
export function acceptanceTester(context: InputContext): (rule: PartRule, input: unknown) => boolean {
  const memo = memoIn(context, newUnionMemo, newUnionMemo);
  memo.isOpen = true;
  return (rule, input) => {
    const outcome = rule.convert(input, context);
    undoSideEffects(context);
    makeReusable(memo, 0);
    return !(outcome instanceof Refusal);
  };
}

/** Whether a union further out is trying its members, and so may come back to the input at hand. */
export function isInsideUnion(context: InputContext): boolean {
  return !!context.memos?.has(newUnionMemo) && memoIn(context, newUnionMemo, newUnionMemo).isOpen;
}

/** One union's attempt at one input. The union calls its members itself, so that deep input needs few frames. */
export interface UnionAttempt {
  /** An earlier result for the same union and input, if one can be reused. */
  readonly known: Result | undefined;
  /** Undoes the side effects of a member that failed, and frees its nested results for the next member. */
  undoMember(): void;
  /** Notes the outcome, and returns it. */
  noteOutcome(outcome: unknown): unknown;
  /** To be called last, even after a throw. */
  end(): void;
}

/** Stands in for an attempt where no result can be needed twice. */
export const UNREMEMBERED: UnionAttempt = {
  known: undefined,
  undoMember() {},
  noteOutcome: (outcome) => outcome,
  end() {},
};

/**
 * A union calls this before it tries its members. It then uses `known` if that is set, calls `undoMember` after each
 * member that fails, passes every outcome through `noteOutcome`, and calls `end` last.
 */
export function startAttempt(union: PartRule, input: unknown, context: InputContext): UnionAttempt {
  const memo = memoIn(context, newUnionMemo, newUnionMemo);
  const { inUse, reusable } = memo;
  const start = inUse.length;
  const mark = sideEffectCount(context);
  const known = reuse(memo, union, input, context);
  const isOutermost = !memo.isOpen;
  memo.isOpen = true;
  return {
    known,
    undoMember() {
      undoSideEffects(context, mark);
      makeReusable(memo, start);
    },
    noteOutcome(outcome) {
      if (isOutermost || known?.outcome instanceof Refusal) return outcome;
      const result = {
        union,
        input,
        outcome,
        ownerFlags: ownerFlagsOf(context),
        sideEffects: context.sideEffects?.slice(mark) ?? [],
      };
      inUse.length = start;
      if (outcome instanceof Refusal) pushTo(reusable, input, result);
      else inUse.push(result);
      return outcome;
    },
    end() {
      if (!isOutermost) return;
      memo.isOpen = false;
      inUse.length = 0;
      reusable.clear();
    },
  };
}
