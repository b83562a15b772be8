// Valibot's converter copies metadata as it is, and does not say which dialect it writes. So whatever depends on the
// dialect or on the document is handed to it as a Valibot schema: an *outline*, which is converted but never run.
import * as v from "valibot";
import type { JsonSchema, NewTypeSchema } from "../../index.js";
import { annotationsOf, asSchema, constraintsOf, listIn, onlyTypeRefusesNull } from "../../schema/keywords.js";
import { isSchema, mapValues, schemasIn } from "../../schema/subschemas.js";
import { Definition, inline, oncePerDefinition } from "../shared/definitions.js";
import { describe, type Side } from "../shared/describe.js";

/** A Valibot schema that stands for some keywords of a JSON Schema. */
interface Structure {
  readonly schema: v.GenericSchema;
  readonly keywords: readonly string[];
}

const VARYING_KEYWORDS: readonly string[] = [
  "$ref",
  "const",
  "prefixItems",
  "propertyNames",
  "exclusiveMinimum",
  "exclusiveMaximum",
];

function isSameEverywhere(schema: JsonSchema): boolean {
  return schemasIn(schema).every(
    (part) => part.type !== "null" && !Array.isArray(part.type) && !VARYING_KEYWORDS.some((key) => key in part),
  );
}

const referenceTo = oncePerDefinition((definition): v.GenericSchema => {
  let target: v.GenericSchema | undefined;
  return v.lazy(() => {
    target ??= outline(definition.schema);
    return target;
  });
});

/** In OpenAPI 3.0 `v.nullable` only sets the flag `nullable`, which is not enough beside an `enum` or a reference. */
function outlineOfUnion(members: readonly JsonSchema[]): v.GenericSchema {
  const [only, another] = members.filter(({ type }) => type !== "null");
  const isFlagEnough = only && !another && members.length > 1 && onlyTypeRefusesNull(only) && !Array.isArray(only.type);
  return isFlagEnough ? v.nullable(outline(only)) : v.union(members.map(outline));
}

/** In OpenAPI 3.0, which cannot describe keys, the converter refuses a pipe here. A title is not worth that. */
function outlineOfKeys(keys: JsonSchema): v.GenericSchema<string> {
  const saysNothing = Object.keys(keys).every((keyword) => keyword === "type" || keyword === "title");
  return saysNothing ? v.string() : v.pipe(v.string(), v.metadata(inline(keys)));
}

function structuresOf(schema: JsonSchema): Structure[] {
  const { $ref, type, properties, additionalProperties, propertyNames, prefixItems, items, anyOf, oneOf, allOf } =
    schema;
  const found: Structure[] = [];
  const add = (structure: v.GenericSchema, ...keywords: string[]): void => {
    found.push({ schema: structure, keywords });
  };
  if ($ref instanceof Definition) add(referenceTo($ref), "$ref");
  if (type === "null") add(v.null(), "type");
  if (typeof schema.const === "string" || typeof schema.const === "number" || typeof schema.const === "boolean") {
    add(v.literal(schema.const), "const");
  }
  if (isSchema(propertyNames) && !isSchema(properties)) {
    add(v.record(outlineOfKeys(propertyNames), outline(additionalProperties)), "propertyNames", "additionalProperties");
  } else if (isSchema(properties) || isSchema(additionalProperties)) {
    // The keyword `required` says which are not optional.
    const entries = mapValues(isSchema(properties) ? properties : {}, (field) => v.optional(outline(field)));
    if (!isSchema(additionalProperties)) add(v.looseObject(entries), "properties");
    else add(v.objectWithRest(entries, outline(additionalProperties)), "properties", "additionalProperties");
  }
  if (Array.isArray(prefixItems)) {
    const leading = prefixItems.map(outline);
    const isClosed = items === false || schema.maxItems === leading.length;
    add(isClosed ? v.strictTuple(leading) : v.tupleWithRest(leading, outline(items)), "prefixItems", "items");
  } else if (isSchema(items)) add(v.array(outline(items)), "items");
  if (Array.isArray(anyOf)) add(outlineOfUnion(anyOf.map(asSchema)), "anyOf");
  else if (Array.isArray(oneOf)) add(v.union(oneOf.map(outline)), "oneOf");
  if (Array.isArray(allOf)) add(v.intersect(allOf.map(outline)), "allOf");
  return found;
}

/** The converter takes these only for a number, and has no way to write them in OpenAPI 3.0, where it says so. */
function boundsOf({
  type,
  exclusiveMinimum,
  exclusiveMaximum,
}: JsonSchema): Record<string, v.GenericPipeAction<number, number>> {
  if (type !== "number" && type !== "integer") return {};
  return {
    ...(typeof exclusiveMinimum === "number" && { exclusiveMinimum: v.gtValue(exclusiveMinimum) }),
    ...(typeof exclusiveMaximum === "number" && { exclusiveMaximum: v.ltValue(exclusiveMaximum) }),
  };
}

/** The same schema as a union with one member for each of its types, as OpenAPI 3.0 has no list of types. */
function withTypesApart(schema: JsonSchema): JsonSchema {
  const members = listIn(schema.type).map((type) =>
    type === "null" && onlyTypeRefusesNull(schema) ? { type } : { ...constraintsOf(schema), type },
  );
  return { ...annotationsOf(schema), anyOf: members };
}

function outline(schema: unknown): v.GenericSchema {
  if (!isSchema(schema)) return schema === false ? v.never() : v.unknown();
  if (isSameEverywhere(schema)) return v.pipe(v.unknown(), v.metadata(schema));
  if (Array.isArray(schema.type)) return outline(withTypesApart(schema));
  const structures = structuresOf(schema);
  const bounds = boundsOf(schema);
  const covered = [...structures.flatMap(({ keywords }) => keywords), ...Object.keys(bounds)];
  const rest = Object.fromEntries(Object.entries(schema).filter(([keyword]) => !covered.includes(keyword)));
  // The converter would write an empty list, which OpenAPI 3.0 forbids.
  if (covered.includes("properties")) rest.required = schema.required;
  const schemas = structures.map((structure) => structure.schema);
  const structure = schemas.length > 1 ? v.intersect(schemas) : (schemas[0] ?? v.unknown());
  // There are bounds only if the schema is a number's.
  const annotated = v.pipe(structure, v.metadata(inline(rest))) as v.GenericSchema<number>;
  return v.pipe(annotated, ...Object.values(bounds));
}

/** A step of a pipe that has the JSON Schema of one side of a rule. It is made when the converter looks inside. */
export function described(rule: NewTypeSchema<unknown, unknown>, side: Side): v.GenericSchema {
  return Object.defineProperty(v.unknown(), "pipe", { get: () => [outline(describe(rule, side))] });
}
