// Applies a rule to what has been read from text, and words the issues for the person who typed it.

import type { InputContext } from "../kernel/contract.js";
import { rewordedIssues } from "../kernel/issue-sources.js";
import { copyIssue, MAX_ISSUES, Refusal, withIssues } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { sideEffectCount, undoSideEffects } from "../parts/context.js";
import { asMissing } from "../parts/convert.js";
import type { Issue } from "../types/index.js";
import type { Reading } from "./values.js";

/** Whether the issue is only that an item of a list in `value` was left blank. */
function isAboutBlankItem({ code = "", path = [] }: Issue, value: unknown): boolean {
  const at = path.at(-1);
  if (typeof at !== "number" || !["type", "literal", "union"].includes(code)) return false;
  const list = path.slice(0, -1).reduce<unknown>((holder, key) => Object(holder)[key], value);
  return Array.isArray(list) && at in list && list[at] === undefined;
}

/** A container calls only a field required. The reader cannot say so of an item, which `normalize` may yet remove. */
function withItemsRequired(outcome: unknown, value: unknown): unknown {
  if (!(outcome instanceof Refusal)) return outcome;
  const issues = outcome.issues.map((issue) =>
    isAboutBlankItem(issue, value) ? copyIssue(issue, { code: "required", message: "is required" }) : issue,
  );
  return withIssues(outcome, issues);
}

/** Joins the issues of unreadable text with those that the inner rule, in `outcome`, found elsewhere in the input. */
function combine(unread: Refusal, outcome: unknown): Refusal {
  const isBelow = ({ path = [] }: Issue, { path: above = [] }: Issue): boolean =>
    // A map's key may be text in one path, and the number that it was read as in the other.
    above.every((key, at) => at < path.length && String(key) === String(path[at]));
  const others = outcome instanceof Refusal ? outcome.issues : [];
  // An issue at, above or below the path of unreadable text probably has the same cause, and is dropped.
  const kept = others.filter((issue) => !unread.issues.some((one) => isBelow(issue, one) || isBelow(one, issue)));
  return new Refusal([...unread.issues, ...kept].slice(0, MAX_ISSUES));
}

/** Whoever left a field blank is not helped by hearing that it must be a string. */
function inFormWords(refusal: Refusal): Refusal {
  for (const issue of refusal.issues)
    if (issue.code === "required" && !rewordedIssues.has(issue)) Object.assign(issue, { message: "is required" });
  return refusal;
}

/** What `rule` stores for a reading, or one refusal with the issues of both. */
export function convertReading({ value, refusal }: Reading, rule: PartRule, context: InputContext): unknown {
  const mark = sideEffectCount(context);
  const outcome = withItemsRequired(rule.convert(value, context), value);
  if (refusal) undoSideEffects(context, mark);
  const missing = value === undefined && outcome instanceof Refusal ? asMissing(outcome, rule) : outcome;
  const result = refusal ? combine(refusal, outcome) : missing;
  return result instanceof Refusal ? inFormWords(result) : result;
}
