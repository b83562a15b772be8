// `checkAsync`: parses a record, and then runs checks that may ask a database.
//
// The shapes around the record, such as `fromForm` and `withMessages`, rename and reword its issues. They are
// synchronous. So if a check has an issue they run a second time, around a stand-in for the record that only gives the
// record's issues and the checks' together.

import { unwrap } from "../data/unwrap.js";
import type { InputContext, Type } from "../kernel/contract.js";
import { plainOf } from "../kernel/identity.js";
import { type IssueSource, notingSources } from "../kernel/issue-sources.js";
import { toResult } from "../kernel/parse.js";
import { asBag, type Method } from "../kernel/properties.js";
import { badDefinition, MAX_ISSUES, nest, orThrow, Refusal, withIssues } from "../kernel/refusal.js";
import type { Convert } from "../kernel/rule.js";
import { refusalOf } from "../kernel/verdict.js";
import { inNamesOf } from "../parts/aliases.js";
import { undoSideEffects } from "../parts/context.js";
import { allAccepted, type FieldState, fieldStateOf, viewOf } from "../parts/field-view.js";
import { checkFieldNames, FIELD_RULES } from "../parts/validate-fields.js";
import { jsonSchemaMethod, toStandardSchema } from "../schema/standard-schema.js";
import { readByRule, ruleFrom } from "../shapes/wrap-rule.js";
import type { CheckAsyncFunction } from "../types/field-checks.js";
import { findWrappedRecord, type WrappedRecord } from "./wrapped-record.js";

/** What the record was given, and what it made of that. */
interface RecordRun {
  readonly input: unknown;
  readonly outcome: unknown;
  readonly context: InputContext;
}

/** The result of one check. */
type CheckResult = readonly [key: string, verdict: unknown];

/** The fields to check. Undefined if the record was refused before it got to them. */
function stateAfter({ outcome }: RecordRun, { record }: WrappedRecord): FieldState | undefined {
  const state = outcome instanceof Refusal ? fieldStateOf(outcome) : allAccepted(asBag(plainOf(outcome)));
  return state && record.kind === "plain" ? { ...state, accepted: asBag(unwrap(state.accepted)) } : state;
}

/** Runs the checks side by side. A field that has an issue already is not checked. */
async function runChecks(checks: [string, Method][], run: RecordRun, wrapped: WrappedRecord): Promise<CheckResult[]> {
  const state = stateAfter(run, wrapped);
  if (!state) return [];
  const { parts } = wrapped.type;
  const issues = run.outcome instanceof Refusal ? run.outcome.issues : [];
  const keysAtFault = new Set(issues.map(({ path = [] }) => parts.aliases?.fieldNames.get(String(path[0])) ?? path[0]));
  const runOne = async ([key, check]: [string, Method]): Promise<CheckResult> => {
    const view = viewOf(state.accepted, state.refusedKeys, parts);
    try {
      const verdict = await check(view.value);
      return [key, view.isVoid || verdict];
    } catch (error) {
      if (view.isVoid) return [key, true];
      throw error;
    }
  };
  const settled = await Promise.allSettled(checks.filter(([key]) => !keysAtFault.has(key)).map(runOne));
  return settled.map((result) => {
    if (result.status === "rejected") throw result.reason;
    return result.value;
  });
}

/** The record's own issues, and then those of the checks. Undefined if the checks have none. */
function joinIssues(
  { input, outcome }: RecordRun,
  verdicts: readonly CheckResult[],
  { name, parts }: Type,
): Refusal | undefined {
  let found: Refusal | undefined;
  for (const [key, verdict] of verdicts) {
    const refusal = refusalOf(verdict, name, `the check of "${key}"`);
    if (refusal) found = nest(found, refusal, key);
  }
  if (found && parts.aliases) found = inNamesOf(Object(input), parts.aliases, found);
  if (!found || !(outcome instanceof Refusal)) return found;
  return withIssues(outcome, [...outcome.issues, ...found.issues].slice(0, MAX_ISSUES));
}

/** The output for an input, or a refusal. */
async function parseAndCheck(input: unknown, wrapped: WrappedRecord, checks: [string, Method][]): Promise<unknown> {
  // One map for both runs, so that `withMessages` still knows the details of the first run's issues.
  const sources = new WeakMap<object, IssueSource | undefined>();
  const readWith = (convert: Convert): unknown =>
    notingSources(sources, () => readByRule(wrapped.withConvert(convert), input));

  let run: RecordRun | undefined;
  const outcome = readWith((item, context) => {
    run = { input: item, outcome: wrapped.record.convert(item, context), context };
    return run.outcome;
  });
  // The cast: the function above has set it, unless a shape has kept the input from the record.
  const recordRun = run as RecordRun | undefined;
  if (!recordRun) return outcome;
  const verdicts = await runChecks(checks, recordRun, wrapped);
  const refusal = notingSources(sources, () => joinIssues(recordRun, verdicts, wrapped.type));
  if (!refusal) return outcome;
  undoSideEffects(recordRun.context);
  return readWith(() => refusal);
}

/**
 * Parses by `rule`, which is one record, and runs the checks on its fields, also if other fields are refused. A check
 * that throws rejects the promise. The result is for the boundary: it is no rule, and `update` never runs it.
 *
 * @example
 * const Form = checkAsync(fromForm(Signup), { email: async ({ email }) => !(await isTaken(email)) || "is taken" });
 * const { value, issues } = await Form.safeParse(await request.formData());
 */
export const checkAsync = ((given: unknown, givenChecks: unknown) => {
  const rule = ruleFrom(given, "checkAsync");
  const wrapped = findWrappedRecord(rule);
  if (!wrapped)
    throw badDefinition("checkAsync()", "it takes one record, perhaps inside shapes such as fromForm and withMessages");
  if (!FIELD_RULES[0](givenChecks)) throw badDefinition("checkAsync()", `the checks must be ${FIELD_RULES[1]}`);
  const { type } = wrapped;
  checkFieldNames(asBag(givenChecks), type.parts, "checkAsync()", "a check");
  const checks = Object.entries<Method>(Object(givenChecks)).filter(([, check]) => check);
  const { jsonSchema, ...standard } = toStandardSchema(type.name, () => undefined, rule.describe)["~standard"];
  return {
    parse: async (input: unknown) => orThrow(await parseAndCheck(input, wrapped, checks), type, "parse"),
    safeParse: async (input: unknown) => toResult(await parseAndCheck(input, wrapped, checks)),
    jsonSchema: jsonSchemaMethod(type.name, jsonSchema),
    "~standard": {
      ...standard,
      jsonSchema,
      isAsync: true,
      async validate(input: unknown) {
        const value = await parseAndCheck(input, wrapped, checks);
        return value instanceof Refusal ? { issues: value.issues } : { value };
      },
    },
  };
  // The cast: this is where the static types meet the code.
}) as unknown as CheckAsyncFunction;
