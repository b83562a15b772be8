import { isDate } from "../data/kinds.js";
import { notingSources, rewordedIssues, wording } from "../kernel/issue-sources.js";
import { asBag, isObject } from "../kernel/properties.js";
import { badDefinition, copyIssue, Refusal, withIssues } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { describePart } from "../parts/part-rule.js";
import type { Issue, IssueParams, Rule, WithMessages, Wording } from "../types/index.js";
import { ruleFrom, shapeFor } from "./wrap-rule.js";

/** For each code of the library's own, the name that the issue's detail has in `params`. */
const DETAIL_NAMES: Record<string, string> = {
  type: "expected",
  format: "expected",
  range: "expected",
  ambiguous: "expected",
  literal: "allowed",
  union: "allowed",
  too_big: "limit",
  too_deep: "limit",
};

/** The keys that an issue has anyway, and those under which Zod, Valibot and ArkType keep the refused value. */
const WITHHELD = ["message", "path", "code", "input", "received", "data", "actual", "problem", "value"];

/** An object that is none of these may be, or lead to, the input: nested issues, or a library's context. */
function isPlainFact(value: unknown): boolean {
  if (Array.isArray(value)) return value.every((item) => !isObject(item));
  return isObject(value)
    ? value instanceof RegExp || isDate(value)
    : value !== undefined && typeof value !== "function";
}

function paramsOf(issue: object, code = ""): IssueParams {
  // A constraint's issue has them on it.
  if (Object(asBag(issue).params).keyword) return Object(asBag(issue).params);
  const { detail, given, isForeign } = wording.sources?.get(issue) ?? {};
  if (!given) {
    const name = DETAIL_NAMES[code];
    return name && detail !== undefined ? { [name]: detail } : {};
  }
  // An issue of ours that has come back through `T.schema()`.
  if (wording.sources?.has(given)) return paramsOf(given, code);
  const facts = isForeign
    ? Object.entries(given).filter(([key, value]) => !WITHHELD.includes(key) && isPlainFact(value))
    : [];
  return { ...Object.fromEntries(facts), ...Object(asBag(given).params) };
}

function reworded(issue: Issue, word: Wording): Issue {
  let message: unknown;
  try {
    message = word(issue, paramsOf(issue, issue.code));
  } catch (cause) {
    // Not an issue of the input, in whose place it would otherwise be reported.
    throw Object.assign(badDefinition("withMessages()", "the function threw"), { cause });
  }
  if (message === undefined) return issue;
  if (typeof message !== "string")
    throw badDefinition("withMessages()", "the function must return a string, or undefined to keep the message");
  const copy = copyIssue(issue, { message });
  rewordedIssues.add(copy);
  return copy;
}

function withMessagesRule(inner: PartRule, word: Wording): PartRule {
  const reword = (refusal: Refusal): Refusal =>
    withIssues(
      refusal,
      refusal.issues.map((issue) => reworded(issue, word)),
    );
  return {
    kind: "withMessages",
    inner,
    convert: (item, context) =>
      notingSources(wording.sources ?? new WeakMap(), () => {
        const outcome = inner.convert(item, context);
        return outcome instanceof Refusal ? reword(outcome) : outcome;
      }),
    reword,
    describe: (request) => describePart(inner, request),
    presence: inner.presence,
    withInnerRules: (replace) => withMessagesRule(replace(inner), word),
  };
}

/**
 * The same rule, with each issue reworded, at any depth. `word` returns the message, or `undefined` to keep it.
 *
 * @example
 * const german = withMessages(Signup, ({ code }) => (code === "required" ? "Bitte ausfüllen" : undefined));
 */
export function withMessages<const R extends Rule>(rule: R, word: Wording): WithMessages<R>;
export function withMessages(rule: unknown, word: Wording): unknown {
  const inner = ruleFrom(rule, "withMessages");
  if (typeof word !== "function")
    throw badDefinition("withMessages()", "it takes a rule, and a function that words an issue");
  return shapeFor("withMessages", withMessagesRule(inner, word), inner);
}
