// How a check says no: with a `Refusal`, which becomes a `ValidationError` only when it has to be thrown.

import type { Issue, IssueCode } from "../types/issue.js";
import { rewordedIssues, wording } from "./issue-sources.js";
import { type Bag, isObject } from "./properties.js";
import { sharedByAllVersions, sharedState } from "./shared-state.js";
import { privatePaths, ValidationError } from "./validation-error.js";

export const MAX_ISSUES = 100;

/** A refused value, passed around as a result: an Error would cost a hundred times the check. */
export interface Refusal {
  readonly issues: Issue[];
  /** Holds what a rule threw. */
  thrown: { cause: unknown } | undefined;
  /** Set when the input is too deep or too big to look at any further. */
  final?: boolean;
  /** Set by a record that has got as far as its fields, for the rules that run although some were refused. */
  fields?: ConvertedFields | undefined;
}

export interface ConvertedFields {
  /** The record's value. What it has under a refused key means nothing. */
  readonly value: Bag;
  /** The issues of the fields' own rules. Each path starts with the refused key. */
  readonly issues: readonly Issue[];
}

export const Refusal: new (issues: Issue[], thrown?: { cause: unknown }) => Refusal = sharedState(
  "Refusal",
  class {
    declare readonly issues: Issue[];
    declare thrown: { cause: unknown } | undefined;

    constructor(issues: Issue[], thrown?: { cause: unknown }) {
      this.issues = issues;
      this.thrown = thrown;
    }
  },
);

/** A refusal of the library's own. `detail` is what was expected, what is allowed, or the limit, as the code has it. */
export function refuse(code: IssueCode, message: string, detail?: unknown): Refusal {
  const issue = { message, code };
  wording.sources?.set(issue, { detail });
  return new Refusal([issue]);
}

/** A refusal that ends the search for further issues. */
export function refuseFinally(code: IssueCode, message: string, limit?: number): Refusal {
  return Object.assign(refuse(code, message, limit), { final: true });
}

/**
 * Adds `one`, the refusal of the part at `key`, to `all`, its container's refusal so far. Returns the sum.
 * `keyIsRefused` says that the key itself is the refused value, which the error's message must then not show.
 */
export function nest(all: Refusal | undefined, one: Refusal, key: PropertyKey, keyIsRefused?: boolean): Refusal {
  const sum = all ?? new Refusal([]);
  sum.thrown ??= one.thrown;
  if (one.final) sum.final = true;
  for (const issue of one.issues.slice(0, MAX_ISSUES - sum.issues.length)) {
    const nested = copyIssue(issue, { path: [key, ...(issue.path ?? [])] });
    if (keyIsRefused) privatePaths.add(nested);
    sum.issues.push(nested);
  }
  return sum;
}

/** Whether a container should stop looking at its parts. */
export function isFull(refusal: Refusal | undefined): boolean {
  return !!refusal && (!!refusal.final || refusal.issues.length >= MAX_ISSUES);
}

/** A type, or a shape, which has no options. */
interface Refuser {
  readonly name: string;
  readonly options?: { readonly error?: (refusal: ValidationError) => unknown };
}

/** Returns an outcome, or throws it if it is a refusal: as a `ValidationError`, or as the type's own error. */
export function orThrow<V>(outcome: V | Refusal, type: Refuser, operation: string): V {
  if (outcome instanceof Refusal) throw toError(outcome, type, operation);
  return outcome;
}

/** For each error that an `error` option has made, the `ValidationError` that it stands for. */
const replacedErrors = sharedState("replacedErrors", new WeakMap<object, ValidationError>());

function toError({ issues, thrown }: Refusal, { name, options }: Refuser, operation: string): object {
  const refusal = new ValidationError(name, operation, issues, thrown);
  if (!options?.error) return refusal;
  const error = options.error(refusal);
  if (!isObject(error)) throw badDefinition(name, "error must return the error to throw");
  replacedErrors.set(error, refusal);
  return error;
}

/** The `ValidationError` that something thrown is, or stands for. */
export function asValidationError(thrown: unknown): ValidationError | undefined {
  return thrown instanceof ValidationError ? thrown : replacedErrors.get(Object(thrown));
}

const faults = sharedByAllVersions("faults", new WeakSet<object>());

/** The error for a bad definition. It passes through every `catch` that turns a throw into an issue. */
export function badDefinition(name: string, advice: string): TypeError {
  const error = new TypeError(`${name}: ${advice}`);
  faults.add(error);
  return error;
}

/** Lets what a user's code threw pass in the same way. A primitive cannot be marked, and becomes an error's cause. */
export function passThrough(thrown: unknown, name: string): unknown {
  if (!isObject(thrown)) return Object.assign(badDefinition(name, "a getter threw"), { cause: thrown });
  faults.add(thrown);
  return thrown;
}

/** Turns what a user's code threw into a refusal. */
export function caught(cause: unknown): Refusal {
  if (isObject(cause) && faults.has(cause)) throw cause;
  const said = isObject(cause) ? cause.message : cause;
  const message = (typeof said === "string" && said) || "is not valid";
  // A stack overflow is final. Otherwise a union would take it for one rule's refusal, and try a looser rule.
  // No RegExp, as V8 aborts the process if it has to compile one while the stack is full.
  if (
    cause instanceof Error &&
    (message.startsWith("Maximum call stack") || message.startsWith("too much recursion"))
  ) {
    return refuseFinally("too_deep", "is nested too deeply");
  }
  return new Refusal(asValidationError(cause)?.issues.slice(0, MAX_ISSUES) ?? [{ message }], { cause });
}

/** An issue like this one, with some keys replaced. What is noted about the issue holds for the copy too. */
export function copyIssue(issue: Issue, changes: Partial<Issue>): Issue {
  const copy = { ...issue, ...changes };
  if (privatePaths.has(issue)) privatePaths.add(copy);
  if (rewordedIssues.has(issue)) rewordedIssues.add(copy);
  wording.sources?.set(copy, wording.sources.get(issue));
  return copy;
}

/** A refusal like this one, with other issues. */
export function withIssues({ thrown, final, fields }: Refusal, issues: Issue[]): Refusal {
  return Object.assign(new Refusal(issues, thrown), { final: !!final, fields });
}

/** A refusal like this one, with this message in each issue. */
export function withMessage(refusal: Refusal, message: string): Refusal {
  return withIssues(
    refusal,
    refusal.issues.map((issue) => copyIssue(issue, { message })),
  );
}
