// Translates a JSON Schema into OpenAPI 3.0's dialect. What that cannot say is left out.

import { isObject, isPlainObject } from "../kernel/properties.js";
import type { JsonSchema } from "../types/json-schema.js";
import { BOUNDS, withoutNullableFlag } from "./keywords.js";

/** The keywords of JSON Schema that the dialect lacks. Any that are the user's own are copied, as in other dialects. */
const LACKING =
  /^(\$(?!ref).*|const|examples|patternProperties|propertyNames|prefixItems|additionalItems|if|then|else|(minC|maxC|c)ontains|(content|dependen|unevaluated).*)$/;

/** The dialect has neither a list of types nor the type `null`, but a flag that adds `null` to another type. */
function translateType(type: unknown): JsonSchema {
  const types = [type].flat();
  const [first, second] = types.filter((one) => one !== "null");
  if (second) return { anyOf: types.map(translateType) };
  return {
    type: first ?? "object",
    ...(types.includes("null") && { nullable: true }),
    ...(!first && { enum: [null] }),
    ...(first === "array" && { items: {} }),
  };
}

export function toOpenApi(schema: unknown): JsonSchema {
  // `true`, `false`, or draft 7's list of schemas for a tuple's `items`.
  if (!isPlainObject(schema)) return schema ? {} : { not: {} };
  const { type, ...keywords } = Array.isArray(schema.type) ? withoutNullableFlag(schema) : schema;
  const sum = type ? translateType(type) : {};
  for (const [key, value] of Object.entries(keywords)) {
    if (/^(properties|definitions)$/.test(key))
      sum[key] = Object.fromEntries(Object.entries(Object(value)).map(([name, one]) => [name, toOpenApi(one)]));
    else if (/^(allOf|anyOf|oneOf)$/.test(key)) sum[key] = [value].flat().map(toOpenApi);
    else if (key === "not" || key === "items" || (key === "additionalProperties" && isObject(value)))
      sum[key] = toOpenApi(value);
    else if (!LACKING.test(key)) sum[key] = value;
  }
  // These two would hold for more than they did, now that the keyword beside them is left out.
  if (schema.prefixItems) sum.items = {};
  if (schema.patternProperties) sum.additionalProperties = true;
  if ("const" in schema) sum.enum = [schema.const];
  sum.example ??= Object(schema.examples)[0];
  if (!Object(sum.required).length) delete sum.required;
  for (const [exclusive, inclusive, sign] of BOUNDS) {
    const bound = sum[exclusive];
    if (typeof bound !== "number") continue;
    if (Number(sum[inclusive]) * sign > bound * sign) delete sum[exclusive];
    else Object.assign(sum, { [inclusive]: bound, [exclusive]: true });
  }
  return sum;
}
