// `annotate`: the same rule, with more in its JSON Schema.

import type { Expectation, SchemaRequest } from "../kernel/contract.js";
import { FLAG } from "../kernel/options.js";
import { asBag } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { textOf } from "../schema/keywords.js";
import { ruleFrom, shapeFor } from "../shapes/wrap-rule.js";
import type { AnnotateFunction } from "../types/annotate.js";
import type { JsonSchema } from "../types/json-schema.js";
import { readKeywords, TEXT } from "./keywords.js";

const EXPECTED = {
  description: TEXT,
  examples: [Array.isArray, "an array of values in their JSON form"],
  deprecated: FLAG,
  readOnly: FLAG,
  writeOnly: FLAG,
} satisfies Record<string, Expectation>;

/** A copy of the rule, of the same kind, so that all code but `describe` treats it as it does the rule. */
function annotated(rule: PartRule, annotations: JsonSchema): PartRule {
  const annotate = (made: PartRule): PartRule => annotated(rule.annotate?.(made) ?? made, annotations);
  const describe = (request: SchemaRequest): JsonSchema => {
    const schema = rule.describe(request);
    // The older dialects ignore whatever stands beside a reference.
    return { ...(schema.$ref && request.target !== "draft-2020-12" ? { allOf: [schema] } : schema), ...annotations };
  };
  const copy = { ...rule, annotate, describe };
  if ("withInnerRules" in copy && "withInnerRules" in rule)
    copy.withInnerRules = (replace) => annotated(rule.withInnerRules(replace), annotations);
  return copy;
}

/**
 * The same rule, with these keywords in the JSON Schema of this one use. They check nothing.
 *
 * @example
 * class User extends record({ id: annotate(UserId, { description: "Set by the server", readOnly: true }) }) {}
 */
export const annotate = ((given: unknown, keywords: unknown) => {
  const rule = ruleFrom(given, "annotate");
  const annotations = readKeywords<Record<keyof typeof EXPECTED, unknown>>(keywords, EXPECTED, "annotate()");
  if (annotations.readOnly && annotations.writeOnly)
    throw badDefinition("annotate()", "a value cannot be both readOnly and writeOnly; leave one out");
  // What a union and a primitive's shape have besides parsing.
  const { is, members } = typeof given === "object" && rule.kind !== "foreign" ? asBag(given) : asBag({});
  const made = annotated(rule, JSON.parse(textOf(annotations)));
  return shapeFor("annotate", made, rule, { ...(!!is && { is }), ...(!!members && { members }) });
  // The cast: this is where the static types meet the code.
}) as AnnotateFunction;
