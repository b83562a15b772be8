// `fromText`: a shape that has text-reader.ts turn text into values, and then applies the rule inside.

import type { SchemaRequest } from "../kernel/contract.js";
import { rewordedIssues } from "../kernel/issue-sources.js";
import { copyIssue, MAX_ISSUES, Refusal, withIssues } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { innerRules, isShape, typeOfRule } from "../kernel/rule-structure.js";
import { sideEffectCount, undoSideEffects } from "../parts/context.js";
import { asMissing } from "../parts/convert.js";
import { describePart } from "../parts/part-rule.js";
import { mapSubschemas } from "../schema/subschemas.js";
import { ruleFrom, shapeFor } from "../shapes/wrap-rule.js";
import type { FromText, Issue, JsonSchema, Rule } from "../types/index.js";
import { typesIn } from "./foreign.js";
import { isList, primitiveOf, TextReader } from "./reader.js";
import { booleanPattern, INTEGER_TEXT, NUMBER_TEXT } from "./values.js";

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
    above.every((key, at) => key === path[at]);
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

function orText(schema: JsonSchema, pattern: string): JsonSchema {
  return { anyOf: [schema, { type: "string", pattern }] };
}

/** What `withText` does, for each level of another library's schema. */
function withForeignText(given: JsonSchema): JsonSchema {
  const patterns: Record<string, string> = { number: NUMBER_TEXT.source, boolean: booleanPattern(), array: "\\S" };
  return typesIn([given])
    .flatMap((type) => patterns[`${type}`] ?? [])
    .reduce(orText, mapSubschemas(given, withForeignText));
}

/** Adds the text that stands for a rule's values to their description. */
function withText(rule: PartRule, schema: JsonSchema): JsonSchema {
  const text = (pattern: string): JsonSchema => orText(schema, pattern);
  if (rule.kind === "foreign") return withForeignText(schema);
  // `plain(Age)` describes its box without going through the inner rule, so the text form is added here.
  if (rule.kind === "plainBox") return withText(rule.inner, schema);
  if (isShape(rule)) {
    const addsMissing = rule.presence() !== "required" && innerRules(rule)[0]?.presence() === "required";
    return addsMissing ? text("^\\s*$") : schema;
  }
  const primitive = primitiveOf(rule);
  if (primitive === "number") return text(NUMBER_TEXT.source);
  if (primitive === "bigint") return text(INTEGER_TEXT.source);
  if (primitive === "boolean") return text(booleanPattern());
  if (primitive === "string" && rule.kind !== "literal") return { allOf: [schema, { type: "string", pattern: "\\S" }] };
  const type = typeOfRule(rule);
  return isList(type) && (type?.parts.positions?.length ?? 1) === 1 ? text("\\S") : schema;
}

function fromTextRule(inner: PartRule): PartRule {
  return {
    kind: "fromText",
    inner,
    convert(item, context) {
      const { value, refusal } = new TextReader().read(inner, item);
      const mark = sideEffectCount(context);
      const outcome = withItemsRequired(inner.convert(value, context), value);
      if (refusal) undoSideEffects(context, mark);
      const missing = value === undefined && outcome instanceof Refusal ? asMissing(outcome, inner) : outcome;
      const result = refusal ? combine(refusal, outcome) : missing;
      return result instanceof Refusal ? inFormWords(result) : result;
    },
    describe: (request: SchemaRequest) =>
      describePart(inner, request.side === "input" ? { ...request, adapt: withText } : request),
    presence: inner.presence,
    withInnerRules: (replace) => fromTextRule(replace(inner)),
  };
}

/**
 * Reads text as environments, query strings, forms and CSV give it: decimal numbers, and words for booleans. Blank
 * text is a missing value. On a record it applies to each field, and also takes `URLSearchParams` and `FormData`.
 *
 * @example
 * const settings = fromText(Settings).parse(process.env);
 */
export function fromText<const R extends Rule>(rule: R): FromText<R>;
export function fromText(rule: unknown): unknown {
  const inner = ruleFrom(rule, "fromText");
  return shapeFor("fromText", fromTextRule(inner), inner);
}
