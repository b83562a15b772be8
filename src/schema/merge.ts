// Makes one JSON Schema of two. `allOf` is the last resort, as the strict output of language models cannot have it.

import { encodeBigInt } from "../kernel/bigint-text.js";
import type { JsonSchema } from "../types/json-schema.js";
import {
  acceptsAnything,
  acceptsNothing,
  annotationsOf,
  asSchema,
  asUnion,
  constraintsOf,
  distinct,
  isAnnotation,
  isResource,
  itemsOf,
  keywordsWhere,
  listIn,
  NEVER,
  propertyOf,
  textOf,
  unionOf,
  withoutBoundFlags,
  withoutNullableFlag,
} from "./keywords.js";
import { isSchema, mapSubschemas, mapValues } from "./subschemas.js";

/** The keywords of a group mean something only beside each other, so they cannot be taken from two schemas. */
const GROUPS = [/^(if|then|else)$/, /^(contains|minContains|maxContains)$/];
const OBJECT_KEYWORDS = /^(properties|patternProperties|additionalProperties)$/;

/** Whether a value of `type`, which may be a list, allows every value of the type `one`. */
function allows(type: unknown, one: unknown): boolean {
  return [type].flat().includes(one) || (one === "integer" && allows(type, "number"));
}

/** Given two values of `type`, the types that both allow. */
export function commonTypes(older: unknown, newer: unknown): unknown[] {
  return distinct([older, newer].flat().filter((one) => allows(older, one) && allows(newer, one)));
}

function typeOfJson(value: unknown): string {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return Number.isInteger(value) ? "integer" : typeof encodeBigInt(value);
}

function commonValues(older: unknown, newer: unknown): unknown[] {
  const texts = new Set(listIn(newer).map(textOf));
  return listIn(older).filter((value) => texts.has(textOf(value)));
}

/** As `intersect`, for subschemas that may be `true`, `false` or missing. */
function intersectSubschemas(older: unknown, newer: unknown): unknown {
  if (older === false || newer === false) return false;
  return isSchema(older) && isSchema(newer)
    ? intersect(older, newer)
    : ([older, newer].find(isSchema) ?? older ?? newer);
}

/** One value for a keyword that says what two different ones do. Undefined if there is none. */
function mergeValues(keyword: string, older: unknown, newer: unknown): unknown {
  if (isAnnotation(keyword)) return newer;
  if (typeof older === "number" && typeof newer === "number") {
    if (/^(min|exclusiveMin)/.test(keyword)) return Math.max(older, newer);
    if (/^(max|exclusiveMax)/.test(keyword)) return Math.min(older, newer);
    if (keyword === "multipleOf") return [older, newer].find((one) => one % older === 0 && one % newer === 0);
  }
  switch (keyword) {
    case "type": {
      const types = commonTypes(older, newer);
      return types.length === 1 ? types[0] : types;
    }
    case "enum":
      return commonValues(older, newer);
    case "required":
    case "allOf":
      return distinct([older, newer].flat());
    case "uniqueItems":
      return older || newer;
    case "properties":
    case "patternProperties": {
      const [first, second] = [{ properties: older }, { properties: newer }];
      return mapValues({ ...asSchema(older), ...asSchema(newer) }, (_, name) =>
        intersectSubschemas(propertyOf(first, name), propertyOf(second, name)),
      );
    }
    case "prefixItems":
    case "items":
    case "additionalItems":
    case "additionalProperties":
    case "propertyNames":
      if (!Array.isArray(older) && !Array.isArray(newer)) return intersectSubschemas(older, newer);
      if (!Array.isArray(older) || !Array.isArray(newer)) return undefined;
      return (older.length > newer.length ? older : newer).map((_, at) => intersectSubschemas(older[at], newer[at]));
    default:
      return undefined;
  }
}

/** Merges keyword by keyword. Those of `newer` that cannot be merged, or that match a group, go under `allOf`. */
function mergeKeywords(older: JsonSchema, newer: JsonSchema, groups = GROUPS): JsonSchema {
  const clashingGroups = groups.filter((group) => {
    const [first, second] = [older, newer].map((schema) => textOf(keywordsWhere(schema, (key) => group.test(key))));
    return first !== "{}" && first !== second;
  });
  const sum = withoutBoundFlags(older);
  const clashes: JsonSchema = {};
  for (const [keyword, value] of Object.entries(withoutBoundFlags(newer))) {
    if (value === undefined) continue;
    const held = sum[keyword];
    const merged = held === undefined || textOf(held) === textOf(value) ? value : mergeValues(keyword, held, value);
    if (merged === undefined || clashingGroups.some((group) => group.test(keyword))) clashes[keyword] = value;
    else sum[keyword] = merged;
  }
  // With its type, as strict validators want one beside a keyword.
  if (Object.keys(clashes).length) sum.allOf = distinct([...listIn(sum.allOf), { type: sum.type, ...clashes }]);
  return sum;
}

/** `schema` with an entry in `properties` for each name that `other` has, so that the two can be merged by name. */
function withPropertiesOf(other: JsonSchema, schema: JsonSchema): JsonSchema {
  if (!other.properties || acceptsAnything(schema.additionalProperties)) return schema;
  const names = { ...asSchema(schema.properties), ...asSchema(other.properties) };
  return {
    ...schema,
    properties: mapValues(names, (_, name) => propertyOf(schema, name) ?? schema.additionalProperties),
  };
}

/** `schema` with as many positions as `other` has, so that the two can be merged by position. */
function withPositionsOf(other: JsonSchema, schema: JsonSchema): JsonSchema {
  const { leading, rest } = itemsOf(schema);
  const positions = itemsOf(other).leading.map((_, at) => leading[at] ?? rest ?? {});
  if (positions.length <= leading.length) return schema;
  if (other.prefixItems) return { ...schema, prefixItems: positions };
  return { ...schema, items: positions, additionalItems: rest };
}

/** Takes out what the other keywords rule out. Gives `NEVER` if that shows that no value can pass. */
function withoutImpossible(schema: JsonSchema): JsonSchema {
  const { type, properties, required, additionalProperties, patternProperties } = schema;
  const possible = { ...schema };
  if (textOf(type) === "[]") return NEVER;
  if ("const" in schema || schema.enum) {
    const listed =
      "const" in schema ? commonValues([schema.const], schema.enum ?? [schema.const]) : listIn(schema.enum);
    const values = listed.filter((value) => !type || allows(type, typeOfJson(value)));
    if (!values.length) return NEVER;
    if ("const" in schema) delete possible.enum;
    else possible.enum = values;
  }
  if (patternProperties) return possible;
  const isForbidden = (name: unknown): boolean => acceptsNothing(propertyOf(schema, `${name}`) ?? additionalProperties);
  if (type === "object" && listIn(required).some(isForbidden)) return NEVER;
  if (isSchema(properties) && additionalProperties === false) {
    possible.properties = keywordsWhere(properties, (name) => !isForbidden(name));
  }
  return possible;
}

/** A schema that is about to be copied may have no `$id` in it, as each may stand once in a document. */
function withoutIds(schema: JsonSchema): JsonSchema {
  const { $id, ...rest } = schema;
  return isResource(schema) ? schema : mapSubschemas(rest, withoutIds);
}

/** If `schema` is a union: the union of what `merge` makes of each member and the constraints of `other`. */
function mergeIntoMembers(
  schema: JsonSchema,
  other: JsonSchema,
  merge: (member: JsonSchema, constraints: JsonSchema) => JsonSchema,
): JsonSchema | undefined {
  const union = asUnion(schema);
  if (!union) return undefined;
  const constraints = withoutIds(constraintsOf(other));
  return unionOf(
    union.members.map((member) => merge(member, constraints)),
    union.keyword,
  );
}

/** For two schemas without a `$ref` of their own. */
function intersectConjuncts(older: JsonSchema, newer: JsonSchema): JsonSchema {
  if (acceptsAnything(newer)) return older;
  if (acceptsAnything(older)) return newer;
  if (acceptsNothing(older) || acceptsNothing(newer)) return NEVER;
  const union =
    mergeIntoMembers(older, newer, intersect) ??
    mergeIntoMembers(newer, older, (member, constraints) => intersect(constraints, member));
  if (union) return union;
  const [first, second] = [withPositionsOf(newer, older), withPositionsOf(older, newer)];
  // With patterns, which cannot be compared, there is no telling which names are "additional".
  return withoutImpossible(
    older.patternProperties || newer.patternProperties
      ? mergeKeywords(first, second, [...GROUPS, OBJECT_KEYWORDS])
      : mergeKeywords(withPropertiesOf(second, first), withPropertiesOf(first, second)),
  );
}

/** The schemas without `allOf` that together say what this one does. */
function conjunctsOf(schema: JsonSchema): JsonSchema[] {
  if (isResource(schema)) return [schema];
  const { allOf, ...own } = schema;
  return [own, ...listIn(allOf).flatMap((member) => conjunctsOf(withoutNullableFlag(asSchema(member))))];
}

function intersectConstraints(older: JsonSchema, newer: JsonSchema): JsonSchema {
  if (acceptsAnything(newer) || textOf(older) === textOf(newer)) return older;
  if (acceptsAnything(older)) return newer;
  const conjuncts = distinct([older, newer].flatMap(conjunctsOf));
  const references = conjuncts.filter((one) => one.$ref || isResource(one));
  const merged = conjuncts.filter((one) => !references.includes(one)).reduce(intersectConjuncts, {});
  if (!references.length || acceptsNothing(merged)) return merged;
  // Before draft 2019-09, what stands beside a reference does not count.
  return { allOf: acceptsAnything(merged) ? references : [...references, merged] };
}

/** A schema that accepts what both accept. Where both have an annotation, it has that of `newer`. */
export function intersect(older: JsonSchema, newer: JsonSchema): JsonSchema {
  const [first, second] = [withoutNullableFlag(older), withoutNullableFlag(newer)];
  const constraints = intersectConstraints(constraintsOf(first), constraintsOf(second));
  return { ...constraints, ...annotationsOf(first), ...annotationsOf(second) };
}

/**
 * Adds keywords to a schema, as if they had been written there. Unlike in `intersect`, they complete the schema's own:
 * `additionalProperties: false` in one of the two allows the `properties` of both.
 */
export function extend(schema: JsonSchema, keywords: JsonSchema): JsonSchema {
  const union = acceptsAnything(keywords) ? undefined : mergeIntoMembers(schema, keywords, extend);
  if (union) return { ...union, ...annotationsOf(schema), ...annotationsOf(keywords) };
  const sum = mergeKeywords(schema, keywords);
  return textOf(sum.type) === "[]" ? NEVER : sum;
}
