// Writes the JSON Schema of a type.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { isOwnJsonForm } from "../kernel/base-kinds.js";
import type { SchemaRequest, Type } from "../kernel/contract.js";
import type { JsonSchema } from "../types/json-schema.js";
import { inline } from "./inline.js";
import { annotationsOf, asUnion, keywordsWhere, propertyOf } from "./keywords.js";
import { commonTypes, extend, intersect } from "./merge.js";
import { isSchema, mapValues } from "./subschemas.js";

/** What another library's schema says of itself: nothing, if it cannot write JSON Schema or not for this rule. */
export function askLibrary(schema: StandardSchemaV1, request: SchemaRequest): JsonSchema | undefined {
  const standard: Partial<StandardJSONSchemaV1.Props> = schema["~standard"];
  // Zod would give up on the whole for one part that JSON cannot hold.
  const libraryOptions = { ...(standard.vendor === "zod" && { unrepresentable: "any" }), ...request.libraryOptions };
  // Draft 7 is the nearest to OpenAPI 3.0, for a library that cannot write that.
  for (const target of request.target === "openapi-3.0" ? [request.target, "draft-07"] : [request.target]) {
    try {
      return standard.jsonSchema && inline(standard.jsonSchema[request.side]({ target, libraryOptions }));
    } catch {
      // On to the next, or to nothing.
    }
  }
  return undefined;
}

/** `schema` without what `option` states in its place. Of `properties`, only the named ones are taken out. */
function withRoomFor(schema: JsonSchema, option: JsonSchema): JsonSchema {
  return mapValues(schema, (value, keyword) => {
    if (!(keyword in option)) return value;
    if (keyword !== "properties" || !isSchema(value)) return undefined;
    return mapValues(value, (property, name) => (propertyOf(option, name) === undefined ? property : {}));
  });
}

/** The first level whose `jsonSchema` gives the JSON another type than `type`, as a number for a date. Or -1. */
export function levelOfOtherType({ levels }: Type, type: unknown): number {
  const formLevel = levels.findIndex((level) => level.jsonForm);
  return levels.findIndex(
    ({ jsonSchema }, at) => at >= formLevel && type && jsonSchema?.type && !commonTypes(type, jsonSchema.type).length,
  );
}

function describeLevels(type: Type, generated: JsonSchema, request: SchemaRequest): JsonSchema {
  const { base, levels } = type;
  // What an ancestor says of its JSON does not hold for another form.
  const formLevel = levels.findIndex((level) => level.jsonForm);
  const options = levels.map(({ jsonSchema = {} }, at) =>
    at < formLevel ? keywordsWhere(jsonSchema, (key) => key === "description") : jsonSchema,
  );
  const start = levelOfOtherType(type, generated.type);
  // What was said of the base's form, such as a date's `format`, does not hold for another type.
  if (start >= 0) return options.map((option, at) => (at < start ? annotationsOf(option) : option)).reduce(extend, {});

  // A schema describes the value, which is its JSON form only where the base does not encode it.
  const describeSchema = base.kind === "container" ? base.describeSchema : askLibrary;
  const schemas = levels.map(({ schema, jsonSchema = {} }) =>
    withRoomFor((schema && isOwnJsonForm(type) && describeSchema(schema, request, type)) || {}, jsonSchema),
  );
  // An option replaces what the base and its own level's schema say, but never what an ancestor demands beyond the base.
  const demands = schemas.map((schema) => (schema.type === generated.type ? { ...schema, type: undefined } : schema));
  const sum = options.reduce(extend, demands.reduce(intersect, options.reduce(withRoomFor, generated)));
  return Object.assign(sum, ...schemas.flatMap((schema, at) => [schema, options[at] ?? {}].map(annotationsOf)));
}

/** `isRoot` says that the type is the whole document. */
export function describeType(type: Type, request: SchemaRequest, isRoot = false): JsonSchema {
  const { base, levels, name } = type;
  const { jsonForm } = type.options;
  const generated = jsonForm ? jsonForm.describe(request) : base.jsonSchema(type, request);
  let sum = describeLevels(type, generated, request);
  if (request.adaptObject && !jsonForm && base.kind === "container" && base.container === "object")
    sum = request.adaptObject(type, sum, request);
  const title = levels.at(-1)?.jsonSchema?.title ?? (name === base.native.name ? undefined : name);
  return {
    // A tool's parameters must say at their root that they are an object, even if that is a union of objects.
    ...(isRoot && asUnion(sum) && generated.type === "object" && { type: "object" }),
    ...sum,
    ...(title !== undefined && { title }),
  };
}
