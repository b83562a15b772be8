// Translates a JSON Schema into OpenAPI 3.0's dialect. What that cannot say is left out.
import { isObject } from "../core/properties.js";
import type { JsonSchema } from "../types/json-schema.js";
import { ANNOTATION, BOUNDS } from "./keywords.js";

const CONSTRAINT =
  /^(type|format|enum|nullable|required|pattern|multipleOf|uniqueItems|(exclusiveM|m)(in|ax)(imum|Length|Items|Properties)|discriminator|xml|externalDocs|\$ref)$/;

function translateEach(schemas: unknown): JsonSchema {
  return Object.fromEntries(Object.entries(Object(schemas)).map(([key, schema]) => [key, toOpenApi(schema)]));
}

/** The dialect has neither a list of types nor the type `null`, but a flag that adds `null` to another type. */
function translateType(type: unknown): JsonSchema {
  const types = [type].flat();
  const others = types.filter((one) => one !== "null");
  if (others.length > 1) return { anyOf: types.map((one) => toOpenApi({ type: one })) };
  return {
    type: others[0] ?? "object",
    ...(types.includes("null") && { nullable: true }),
    ...(!others.length && { enum: [null] }),
    ...(types.includes("array") && { items: {} }),
  };
}

export function toOpenApi(schema: unknown): JsonSchema {
  if (!isObject(schema)) return schema ? {} : { not: {} };
  const sum = schema.type ? translateType(schema.type) : {};
  for (const [key, value] of Object.entries(schema)) {
    if (key === "type" || key === "examples") continue;
    if (key === "properties" || key === "definitions") sum[key] = translateEach(value);
    else if (/^(all|any|one)Of$/.test(key)) sum[key] = [value].flat().map(toOpenApi);
    else if (key === "not") sum.not = toOpenApi(value);
    // The next two would hold for more than they do now, once the keyword beside them is left out.
    else if (key === "items") sum.items = schema.prefixItems || Array.isArray(value) ? {} : toOpenApi(value);
    else if (key === "additionalProperties")
      sum[key] = !!schema.patternProperties || (isObject(value) ? toOpenApi(value) : value);
    else if (CONSTRAINT.test(key) || (ANNOTATION.test(key) && !key.startsWith("$"))) sum[key] = value;
  }
  if ("const" in schema) sum.enum = [schema.const];
  if (Array.isArray(schema.examples)) sum.example ??= schema.examples[0];
  if (!Object(sum.required).length) delete sum.required;
  for (const [exclusive, inclusive, sign] of BOUNDS) {
    const bound = sum[exclusive];
    if (typeof bound !== "number") continue;
    if (Number(sum[inclusive]) * sign > bound * sign) delete sum[exclusive];
    else Object.assign(sum, { [inclusive]: bound, [exclusive]: true });
  }
  return sum;
}
