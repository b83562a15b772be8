// `fromText`: a shape that has reader.ts turn text into values, and then applies the rule inside.

import type { SchemaRequest } from "../kernel/contract.js";
import type { PartRule } from "../kernel/rule.js";
import { innerRules, isShape, typeOfRule } from "../kernel/rule-structure.js";
import { describePart } from "../parts/part-rule.js";
import { mapSubschemas } from "../schema/subschemas.js";
import { ruleFrom, shapeFor } from "../shapes/wrap-rule.js";
import type { FromText, JsonSchema, Rule } from "../types/index.js";
import { convertReading } from "./convert-reading.js";
import { typesIn } from "./foreign.js";
import { isList, primitiveOf, textReaderIn } from "./reader.js";
import { booleanPattern, INTEGER_TEXT, NUMBER_TEXT } from "./values.js";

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
  return isList(type) && !type?.options.jsonForm && (type?.parts.positions?.length ?? 1) === 1 ? text("\\S") : schema;
}

function fromTextRule(inner: PartRule): PartRule {
  return {
    kind: "fromText",
    inner,
    convert: (item, context) => convertReading(textReaderIn(context).read(inner, item), inner, context),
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
