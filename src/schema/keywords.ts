// Combines and cleans JSON Schemas.
import { encodeBigInt } from "../core/bigint-text.js";
import { asBag, isObject } from "../core/properties.js";
import type { JsonSchema } from "../types/json-schema.js";

const ANNOTATION = /^(title|description|default|examples?|deprecated|readOnly|writeOnly|\$comment|\$id|x-.*)$/;
/** These mean something only beside each other, so they cannot be taken from two schemas. */
const STRUCTURE =
  /^(properties|patternProperties|additionalProperties|items|prefixItems|additionalItems|if|then|else)$/;
/** So do these in OpenAPI 3.0, where `exclusiveMinimum` is a flag on `minimum`. */
const FLAGGED_BOUNDS = [/inimum$/, /aximum$/];

/** A schema is JSON, so its text serves to copy and to compare it. */
export function textOf(schema: unknown): string {
  return JSON.stringify(schema, (_key, value) => encodeBigInt(value));
}

function saysNothing(schema: unknown): boolean {
  return textOf(schema) === "{}";
}

/** The groups of keywords that `older` has taken for itself. */
function takenGroups(older: JsonSchema, newer: JsonSchema): RegExp[] {
  const flagged = (group: RegExp): boolean =>
    [older, newer].flatMap(Object.entries).some(([key, value]) => group.test(key) && value === true);
  return [STRUCTURE, ...FLAGGED_BOUNDS.filter(flagged)].filter((group) =>
    Object.entries(older).some(([key, value]) => group.test(key) && !saysNothing(value)),
  );
}

/** A schema that accepts what both accept: the stricter bound wins, and other clashes go under `allOf`. */
export function intersect(older: JsonSchema, newer: JsonSchema): JsonSchema {
  const sum = { ...older };
  const clashes: JsonSchema = {};
  const taken = takenGroups(older, newer);
  for (const [key, value] of Object.entries(newer)) {
    const held = sum[key];
    if (held !== undefined && saysNothing(value)) continue;
    if (taken.some((group) => group.test(key))) clashes[key] = value;
    else if (held === undefined || saysNothing(held) || textOf(held) === textOf(value) || ANNOTATION.test(key)) {
      sum[key] = value;
    } else if (typeof held === "number" && typeof value === "number" && /^(exclusive)?m(in|ax)/i.test(key)) {
      sum[key] = (/min/i.test(key) ? Math.max : Math.min)(held, value);
    } else if (key === "type" && [held, value].sort().join() === "integer,number") sum.type = "integer";
    else clashes[key] = value;
  }
  // With its type, as strict validators want one beside a keyword.
  if (Object.keys(clashes).length)
    sum.allOf = [sum.allOf ?? [], { ...(sum.type ? { type: sum.type } : {}), ...clashes }].flat();
  return sum;
}

/** OpenAPI 3.0 has a flag on the bound where the other dialects have an exclusive one. */
function withFlaggedBounds(schema: JsonSchema): JsonSchema {
  for (const [flag, key, sign] of [
    ["exclusiveMinimum", "minimum", 1],
    ["exclusiveMaximum", "maximum", -1],
  ] as const) {
    const bound = schema[flag];
    if (typeof bound !== "number") continue;
    if (Number(schema[key]) * sign > bound * sign) delete schema[flag];
    else Object.assign(schema, { [key]: bound, [flag]: true });
  }
  return schema;
}

/**
 * A copy with each local `$ref` replaced by its target, because a reference breaks once the schema is nested in
 * another. A recursive one becomes `{}`, which accepts anything.
 */
export function inline(document: JsonSchema, isOpenApi: boolean): JsonSchema {
  const walk = (node: unknown, open: string[]): unknown => {
    if (Array.isArray(node)) return node.map((item) => walk(item, open));
    if (!isObject(node)) return node;
    const { $ref, ...rest } = node;
    if (typeof $ref !== "string" || !$ref.startsWith("#")) {
      const copy = Object.fromEntries(Object.entries(node).map(([key, value]) => [key, walk(value, open)]));
      return isOpenApi ? withFlaggedBounds(copy) : copy;
    }
    const steps = $ref.split("/").slice(1);
    const target = steps.reduce<unknown>(
      (at, step) => Object(at)[step.replaceAll("~1", "/").replaceAll("~0", "~")],
      document,
    );
    return walk({ ...(open.includes($ref) ? {} : Object(target)), ...rest }, [...open, $ref]);
  };
  const { $schema, $id, id, $defs, definitions, ...body } = document;
  return asBag(walk(body, ["#"]));
}
