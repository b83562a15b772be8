// The error that users catch, and the wording of its message.
import type { Issue, RuleIssue } from "../types/issue.js";
import { define } from "./properties.js";
import { sharedState } from "./shared-state.js";

const BRAND = Symbol.for("newtyped.ValidationError");
const LONGEST_KEY = 80;

/**
 * Thrown when a value breaks a rule. The library's own wording never contains the value.
 *
 * @example
 * try {
 *   email.replace("@", "");
 * } catch (error) {
 *   if (error instanceof ValidationError) console.log(error.type, error.operation, error.issues);
 * }
 */
export class ValidationError extends Error {
  override name = "ValidationError";
  /** The name of the type that refused. */
  declare readonly type: string;
  /** `"new"`, `"parse"`, `"set"`, `"delete"` or a method's name. */
  declare readonly operation: string;
  /** Why, in at most 100 issues. */
  declare readonly issues: readonly Issue[];

  constructor(type: string, operation: string, issues: readonly RuleIssue[], options?: { cause?: unknown }) {
    super(summarize(type, operation, issues), options);
    Object.assign(this, { type, operation, issues });
  }

  static {
    // A bundler may rename the class.
    Object.defineProperty(ValidationError, "name", { value: "ValidationError" });
    // `instanceof` also holds for the errors of a second installed copy.
    define(ValidationError.prototype, BRAND, true);
    define(ValidationError, Symbol.hasInstance, function (this: unknown, value: unknown): boolean {
      return this === ValidationError ? BRAND in Object(value) : Function[Symbol.hasInstance].call(this, value);
    });
  }
}

/** Issues whose paths end in a refused map key, which the message must not show. */
export const privatePaths: WeakSet<Issue> = sharedState("privatePaths", new WeakSet());

/** Quoted if it could be misread or break a line of a log, and cut short if it could flood one. */
function showKey(key: PropertyKey): string {
  if (typeof key !== "string") return String(key);
  const shown = key.length > LONGEST_KEY ? `${key.slice(0, LONGEST_KEY)}…` : key;
  return /^[\w$@-]+$/.test(shown) ? shown : JSON.stringify(shown);
}

/** An issue in words, with its path. */
export function showIssue(issue: Issue): string {
  return (issue.path && !privatePaths.has(issue) ? `${issue.path.map(showKey).join(".")}: ` : "") + issue.message;
}

export function summarize(type: string, operation: string, issues: readonly Issue[]): string {
  const shown = issues.slice(0, 3).map(showIssue);
  if (issues.length > 3) shown.push(`and ${issues.length - 3} more`);
  return `${operation === "new" ? `new ${type}` : `${type}.${operation}`}(): ${shown.join("; ")}`;
}
