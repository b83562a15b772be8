// What rules have to do with `null`.

import type { SchemaRequest } from "../kernel/contract.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { holdsShape } from "../kernel/rule-structure.js";
import { onlyTypeRefusesNull } from "../schema/keywords.js";
import type { JsonSchema } from "../types/json-schema.js";
import { newContext } from "./context.js";
import { describePart } from "./part-rule.js";
import { staysMissing } from "./stays-missing.js";

/** Widens a JSON Schema to take `null` too. */
export function orNull(schema: JsonSchema, { target }: SchemaRequest): JsonSchema {
  if (target !== "openapi-3.0") return { anyOf: [schema, { type: "null" }] };
  return onlyTypeRefusesNull(schema)
    ? { ...schema, nullable: true }
    : { anyOf: [schema, { type: "object", nullable: true, enum: [null] }] };
}

/** Whether `null` is a value for the rule. It is none for a `fromNulls` that reads it as missing. */
function takesNull(rule: PartRule): boolean {
  const stored = rule.convert(null, newContext());
  if (stored instanceof Refusal) return false;
  return stored === null || !holdsShape(rule, (shape) => shape.kind === "prepared" && shape.maker === "fromNulls");
}

/**
 * JSON writes `[undefined]` as `[null]`. So if a shape for items takes `undefined` but refuses `null`, as
 * `optional(String)` does, the returned rule reads `null` as `undefined`.
 */
export function readingNull(shape: PartRule): PartRule {
  const losesUndefined = (): boolean => staysMissing(shape) && !takesNull(shape);
  return {
    kind: "nullAsMissing",
    inner: shape,
    convert: (item, context) => (item === null && losesUndefined() ? undefined : shape.convert(item, context)),
    describe: (request) =>
      losesUndefined() ? orNull(describePart(shape, request), request) : describePart(shape, request),
    isInEffect: losesUndefined,
    presence: shape.presence,
    withInnerRules: (replace) => readingNull(replace(shape)),
  };
}
