// Reads text for another library's schema. Text that the schema takes stays as it is, so `z.coerce.number()` and
// `z.stringbool()` do their own reading. Text that it refuses is read by the type that its JSON Schema has there.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { asBag, isObject } from "../kernel/properties.js";
import { MAX_ISSUES, nest, Refusal } from "../kernel/refusal.js";
import type { ForeignRule } from "../kernel/rule.js";
import { synchronous } from "../kernel/verdict.js";
import { isRecord } from "../models/object/base.js";
import { refuseIfSparse } from "../parts/measure.js";
import { isSchema, mapValues } from "../schema/subschemas.js";
import type { JsonSchema } from "../types/json-schema.js";
import { type Reading, readPrimitive } from "./values.js";

/** Zod's codes for a value whose type is right. The schema has read such text already, perhaps as another number. */
const UNDERSTOOD: readonly unknown[] = ["too_big", "too_small", "not_multiple_of", "custom"];

/** The schemas among `given`, and the members of their unions and intersections. */
function alternativesOf(given: readonly unknown[]): JsonSchema[] {
  return given.filter(isSchema).flatMap((one) => [one, ...alternativesOf([one.anyOf, one.oneOf, one.allOf].flat())]);
}

const inputSchemas = /* @__PURE__ */ new WeakMap<ForeignRule, JsonSchema[]>();

export function inputSchemasOf(rule: ForeignRule): JsonSchema[] {
  const request = { target: "draft-2020-12", side: "input", libraryOptions: undefined, document: {} } as const;
  const schemas = inputSchemas.get(rule) ?? alternativesOf([rule.describe(request)]);
  inputSchemas.set(rule, schemas);
  return schemas;
}

/** The types that some schemas name, with "number" for "integer". */
export function typesIn(schemas: readonly JsonSchema[]): unknown[] {
  return schemas.flatMap(({ type = [] }) => type).map((type) => (type === "integer" ? "number" : type));
}

/** A text for a path, which no other path has. */
function pathText(path: readonly unknown[]): string {
  return JSON.stringify(Array.from(path, (step) => String(isObject(step) ? step.key : step)));
}

/** The places in `input` that a schema refuses. It is asked directly, as its rule would stop at 100 issues. */
function refusedPaths({ "~standard": standard }: StandardSchemaV1, input: unknown): Set<string> {
  try {
    const { issues = [] } = synchronous<StandardSchemaV1.Result<unknown>>(
      standard.validate(input),
      "fromText()",
      "a schema",
    );
    return new Set(
      [...issues].flatMap((one) => (UNDERSTOOD.includes(asBag(one).code) ? [] : pathText(one.path ?? []))),
    );
  } catch {
    // The rule will meet the same throw, and report it.
    return new Set();
  }
}

export function readForeign(rule: ForeignRule, input: unknown): Reading {
  let refused: Set<string> | undefined;
  let refusal: Refusal | undefined;
  let changes = 0;

  const isRefused = (path: readonly PropertyKey[], mayBeText: boolean): boolean => {
    refused ??= refusedPaths(rule.schema, input);
    // A union has one issue for all that is in it.
    return refused.has(pathText(path)) || (!mayBeText && path.length > 0 && isRefused(path.slice(0, -1), false));
  };

  const readText = (text: string, schemas: readonly JsonSchema[], path: readonly PropertyKey[]): unknown => {
    const types = typesIn(schemas);
    const readings = ["number", "boolean"].flatMap((type) => (types.includes(type) ? readPrimitive(text, type) : []));
    const mayBeText = types.includes("string");
    if (!(readings.length || types.includes("array")) || !isRefused(path, mayBeText)) return text;
    changes++;
    if (!text.trim()) return undefined;
    const reading = readings.find((one) => !one.refusal);
    if (reading) return reading.value;
    if (types.includes("array")) return read([text], schemas, path);
    const cause = !mayBeText && readings[0]?.refusal;
    if (cause) {
      const issues = path.reduceRight((inner, key) => nest(undefined, inner, key), cause).issues;
      refusal = new Refusal([...(refusal?.issues ?? []), ...issues].slice(0, MAX_ISSUES));
    }
    return text;
  };

  const read = (value: unknown, schemas: readonly JsonSchema[], path: readonly PropertyKey[]): unknown => {
    if (!typesIn(schemas).length) return value;
    if (typeof value === "string") return readText(value, schemas, path);
    const readPart = (part: unknown, key: string | number): unknown => {
      const inner = schemas.map((one) => {
        const [listed, others] =
          typeof key === "number" ? [one.prefixItems, one.items] : [one.properties, one.additionalProperties];
        return isObject(listed) && Object.hasOwn(listed, key) ? listed[key] : others;
      });
      return read(part, alternativesOf(inner), [...path, key]);
    };
    if (Array.isArray(value)) return refuseIfSparse(value) ? value : value.map(readPart);
    return isRecord(value) ? mapValues(value, readPart) : value;
  };

  const value = read(input, inputSchemasOf(rule), []);
  return changes ? { value, refusal, isLoose: true } : { value: input };
}
