// `openApiComponents`: the schemas of many types, as the named components of one OpenAPI document.

import type { Expectation } from "../kernel/contract.js";
import { isPlainObject } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";
import { readRule } from "../models/given-rules.js";
import { toPartRule } from "../parts/part-rule.js";
import { isResource, keywordsWhere, listIn, textOf } from "../schema/keywords.js";
import { toOpenApi } from "../schema/openapi.js";
import { mapSubschemas, schemasIn } from "../schema/subschemas.js";
import type { JsonSchema } from "../types/json-schema.js";
import type { OpenApiOptions } from "../types/open-api.js";
import type { Rule } from "../types/rule.js";
import { withDiscriminators } from "./open-api-discriminator.js";
import { findEntries } from "./open-api-entries.js";
import { nameEntries, REFERENCE_PREFIX } from "./open-api-names.js";

const NAME = "openApiComponents()";

const EXPECTED: Record<string, Expectation> = {
  target: [
    (value) => value === "draft-2020-12" || value === "openapi-3.0",
    '"draft-2020-12", for OpenAPI 3.1, or "openapi-3.0"',
  ],
  side: [(value) => value === "input" || value === "output", '"input" or "output"'],
};

function checkArguments(rules: unknown, options: unknown): void {
  if (!Array.isArray(rules)) throw badDefinition(NAME, "it takes an array of rules, such as [Order, Customer]");
  if (!isPlainObject(options)) throw badDefinition(NAME, "its options must be an object: { target, side }");
  for (const [key, value] of Object.entries(options)) {
    const expectation = Object.hasOwn(EXPECTED, key) && EXPECTED[key];
    if (!expectation) throw badDefinition(NAME, `"${key}" is no option; use target, side`);
    if (value !== undefined && !expectation[0](value)) throw badDefinition(NAME, `${key} must be ${expectation[1]}`);
  }
}

/** An `$id` may stand once in a document, and not around a local reference, whose meaning it would change. */
function withSoundIds(schema: JsonSchema, allIds: readonly unknown[]): JsonSchema {
  if (isResource(schema)) return schema;
  const { $id } = schema;
  const isSound =
    $id === undefined ||
    (allIds.indexOf($id) === allIds.lastIndexOf($id) && !schemasIn(schema).some(({ $ref }) => /^#/.test(`${$ref}`)));
  return mapSubschemas(isSound ? schema : { ...schema, $id: undefined }, (inner) => withSoundIds(inner, allIds));
}

/** OpenAPI 3.0 ignores whatever stands beside a `$ref`, such as a `default`. Beside `allOf` it counts. */
function withLoneReferences(given: JsonSchema): JsonSchema {
  const schema = mapSubschemas(given, withLoneReferences);
  const others = keywordsWhere(schema, (keyword) => keyword !== "$ref");
  if (!schema.$ref || !Object.keys(others).length) return schema;
  return { ...others, allOf: [{ $ref: schema.$ref }, ...listIn(others.allOf)] };
}

/**
 * What goes under `components.schemas` in an OpenAPI document: an entry for each type with the option `name` that the
 * rules reach. The entries refer to each other by `$ref`. Two different schemas with one name are a `TypeError`.
 *
 * @example
 * const document = { openapi: "3.1.0", info, paths, components: { schemas: openApiComponents([Order, Customer]) } };
 */
export function openApiComponents(rules: readonly Rule[], options: OpenApiOptions = {}): Record<string, JsonSchema> {
  checkArguments(rules, options);
  const { target = "draft-2020-12", side = "output" } = options;
  const partRules = Array.from(rules, (rule, at) =>
    toPartRule(readRule(rule, NAME, "each of the rules must be", `the one at ${at}`)),
  );
  const components = [...nameEntries(findEntries(partRules, { target, side }))];
  const byReference = new Map<unknown, JsonSchema>(components.map(([key, schema]) => [REFERENCE_PREFIX + key, schema]));
  const allIds = components.flatMap(([, schema]) => schemasIn(schema)).flatMap(({ $id }) => $id ?? []);
  const finish = (schema: JsonSchema): JsonSchema => {
    const discriminated = withDiscriminators(schema, (reference) => byReference.get(reference));
    // Through text, which copies it and leaves out the keywords that are undefined.
    const copy = JSON.parse(textOf(discriminated));
    return target === "openapi-3.0" ? withLoneReferences(toOpenApi(copy)) : withSoundIds(copy, allIds);
  };
  return JSON.parse(textOf(Object.fromEntries(components.map(([key, schema]) => [key, finish(schema)]))));
}
