// Reads what users' rules return.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { ConstraintParams, Issue } from "../types/issue.js";
import { wording } from "./issue-sources.js";
import { isObject } from "./properties.js";
import { badDefinition, caught, MAX_ISSUES, Refusal } from "./refusal.js";

/** The refusal for a user's rule that gave a message, or no reason at all. */
export function ruledOut(message?: string | false): Refusal {
  return new Refusal([{ message: message || "is not valid" }]);
}

/** Passes a rule's result on, unless it is a promise. */
export function synchronous<T>(result: T | PromiseLike<unknown>, name: string, rule: string): T {
  if (isObject(result) && typeof result.then === "function") {
    // Its rejection would otherwise end the process, and hide the error below.
    result.then(undefined, () => {});
    throw badDefinition(name, `${rule} returned a promise; rules must be synchronous`);
  }
  // Promises were thrown out above.
  return result as T;
}

function toRefusal(
  issues: readonly (StandardSchemaV1.Issue & { code?: unknown; params?: ConstraintParams })[],
  isForeign: boolean,
): Refusal | undefined {
  const kept = Array.from(issues)
    .slice(0, MAX_ISSUES)
    .map((given) => {
      const { message, path, code, params } = given;
      const issue: Issue = {
        message,
        // Array.from, because ArkType's paths are an Array subclass that `map` would keep.
        ...(path?.length && { path: Array.from(path, (step) => (typeof step === "object" ? step.key : step)) }),
        ...(typeof code === "string" && { code }),
        // A constraint's issue, which has come back through a schema or a rule.
        ...(params?.keyword && { params }),
      };
      wording.sources?.set(issue, { given, isForeign });
      return issue;
    });
  return kept.length ? new Refusal(kept) : undefined;
}

function isIssue(value: unknown): value is Issue {
  return isObject(value) && typeof value.message === "string" && Array.isArray(value.path ?? []);
}

/** The refusal, if any, for what `validate` or a rule like it has returned. `rule` names that in an error. */
export function refusalOf(verdict: unknown, name: string, rule: string): Refusal | undefined {
  if (verdict === true || verdict === undefined) return undefined;
  if (typeof verdict === "string" || verdict === false) return ruledOut(verdict);
  const issues: unknown[] = [synchronous(verdict, name, rule)].flat();
  if (!issues.every(isIssue)) {
    throw badDefinition(name, `${rule} must return true, undefined, false, a string, an issue or an array of issues`);
  }
  return toRefusal(issues, false);
}

/** A Standard Schema's output for a value, or its refusal. */
export function applySchema(schema: StandardSchemaV1, value: unknown, name: string): unknown {
  try {
    const result = synchronous<StandardSchemaV1.Result<unknown>>(schema["~standard"].validate(value), name, "a schema");
    return result.issues ? (toRefusal(result.issues, true) ?? ruledOut()) : result.value;
  } catch (error) {
    return caught(error);
  }
}
