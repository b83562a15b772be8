// Reads a JSON Schema's own keywords, and joins schemas into a union.

import { encodeBigInt } from "../kernel/bigint-text.js";
import type { JsonSchema } from "../types/json-schema.js";
import { isSchema } from "./subschemas.js";

const ANNOTATION = /^(title|description|default|examples?|deprecated|readOnly|writeOnly|\$comment|\$id|x-.*)$/;

/** Each exclusive bound, its inclusive one, and the sign of the direction in which they get stricter. */
export const BOUNDS = [
  ["exclusiveMinimum", "minimum", 1],
  ["exclusiveMaximum", "maximum", -1],
] as const;

/** The schema that accepts nothing. Unlike `false`, it is valid in every dialect. */
export const NEVER: JsonSchema = { not: {} };

/** A schema is JSON, so its text serves to copy and to compare it. */
export function textOf(schema: unknown): string {
  return JSON.stringify(schema, (_key, value) => encodeBigInt(value));
}

/** The list without its repeats. */
export function distinct<T>(values: readonly T[]): T[] {
  return [...new Map(values.map((value) => [textOf(value), value])).values()];
}

/** A subschema as an object, although it may be `true`, `false` or missing. */
export function asSchema(subschema: unknown): JsonSchema {
  if (isSchema(subschema)) return subschema;
  return subschema === false ? NEVER : {};
}

/** The keywords of a schema that pass `test`. */
export function keywordsWhere(schema: JsonSchema, test: (keyword: string) => boolean): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword, value]) => value !== undefined && test(keyword)));
}

/** Whether a keyword only informs, as `title` does. The others are constraints. */
export function isAnnotation(keyword: string): boolean {
  return ANNOTATION.test(keyword);
}

export function annotationsOf(schema: JsonSchema): JsonSchema {
  return keywordsWhere(schema, isAnnotation);
}

export function constraintsOf(schema: JsonSchema): JsonSchema {
  return keywordsWhere(schema, (keyword) => !isAnnotation(keyword));
}

/** What `properties` has for a name, which may be one that objects inherit, such as `constructor`. */
export function propertyOf({ properties }: JsonSchema, name: string): unknown {
  return isSchema(properties) && Object.hasOwn(properties, name) ? properties[name] : undefined;
}

/** The value of a keyword that takes a list, such as `required`. Empty if there is none. */
export function listIn(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** An array's schemas for its first positions, and the one for all other items, in the words of either draft. */
export function itemsOf({ prefixItems, items, additionalItems }: JsonSchema): { leading: unknown[]; rest: unknown } {
  return Array.isArray(items)
    ? { leading: items, rest: additionalItems }
    : { leading: listIn(prefixItems), rest: items };
}

/** The keyword and the members of a schema whose only constraint is `anyOf` or `oneOf`. */
export function asUnion(schema: JsonSchema): { keyword: string; members: JsonSchema[] } | undefined {
  const [keyword, other] = Object.keys(constraintsOf(schema));
  if (other || (keyword !== "anyOf" && keyword !== "oneOf")) return undefined;
  return { keyword, members: listIn(schema[keyword]).map(asSchema) };
}

export function acceptsAnything(subschema: unknown): boolean {
  const schema = asSchema(subschema);
  const [keyword, other] = Object.keys(constraintsOf(schema));
  return !keyword || (!other && keyword === "anyOf" && listIn(schema.anyOf).some(acceptsAnything));
}

export function acceptsNothing(subschema: unknown): boolean {
  return textOf(asSchema(subschema).not) === "{}";
}

/** The shortest schema for a choice among these. */
export function unionOf(schemas: readonly JsonSchema[], keyword = "anyOf"): JsonSchema {
  const possible = schemas.filter((schema) => !acceptsNothing(schema));
  const opened = (schema: JsonSchema): JsonSchema[] =>
    schema.anyOf && Object.keys(schema).length === 1 ? listIn(schema.anyOf).map(asSchema) : [schema];
  // In `oneOf` a repeat has a meaning.
  const members = keyword === "anyOf" ? distinct(possible.flatMap(opened)) : possible;
  return members.length > 1 ? { [keyword]: members } : (members[0] ?? NEVER);
}

/** A copy in which an exclusive bound is a number, and not OpenAPI 3.0's flag on the inclusive one. */
export function withoutBoundFlags(schema: JsonSchema): JsonSchema {
  const copy = { ...schema };
  for (const [exclusive, inclusive] of BOUNDS) {
    if (copy[exclusive] === false) delete copy[exclusive];
    if (copy[exclusive] !== true) continue;
    copy[exclusive] = copy[inclusive];
    delete copy[inclusive];
  }
  return copy;
}

/** Whether `null` fails no keyword of the schema but `type`. Only then does OpenAPI 3.0's `nullable` let it pass. */
export function onlyTypeRefusesNull(schema: JsonSchema): boolean {
  const isInEnum = !schema.enum || listIn(schema.enum).includes(null);
  return !!schema.type && isInEnum && !["$ref", "const", "allOf", "anyOf", "oneOf", "not"].some((key) => key in schema);
}

/** A copy that says "or null" as JSON Schema does, and not by OpenAPI 3.0's `nullable`. */
export function withoutNullableFlag({ nullable, ...schema }: JsonSchema): JsonSchema {
  if (!nullable) return schema;
  if (onlyTypeRefusesNull(schema)) return { ...schema, type: distinct([schema.type, "null"].flat()) };
  return { ...annotationsOf(schema), anyOf: [constraintsOf(schema), { type: "null" }] };
}

/** Whether a schema for keys allows them all. */
export function isAnyText({ type = "string", ...keys }: JsonSchema): boolean {
  return type === "string" && acceptsAnything(keys);
}

/** Whether a subschema has definitions of its own, which are found through its `$id`. It must be kept whole. */
export function isResource({ $id, $defs, definitions }: JsonSchema): boolean {
  return !!$id && !!($defs ?? definitions);
}
