// Writes the JSON Schema of a type.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { SchemaRequest, Type } from "../kernel/contract.js";
import type { JsonSchema } from "../types/json-schema.js";
import { inline, intersect } from "./keywords.js";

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

export function describeType(type: Type, request: SchemaRequest): JsonSchema {
  const { base, levels, name } = type;
  const generated = base.jsonSchema(type, request);
  let sum = generated;
  const demanded = new Set<string>();
  for (const { schema, jsonSchema = {} } of levels) {
    // A schema describes the value, which is its JSON form only where the base does not encode it.
    const own: JsonSchema = {
      ...(schema &&
        !base.encode &&
        (base.kind === "container" ? base.describeSchema : askLibrary)(schema, request, type)),
      ...jsonSchema,
    };
    // The option replaces what the base generated, but never what an ancestor demands.
    for (const key of Object.keys(jsonSchema)) {
      if (!(key in generated) || demanded.has(key)) continue;
      sum = { ...sum, [key]: own[key] };
      demanded.add(key);
      delete own[key];
    }
    for (const key of Object.keys(own)) if (own[key] !== generated[key]) demanded.add(key);
    sum = intersect(sum, own);
  }
  const title = levels.at(-1)?.jsonSchema?.title ?? (name === base.native.name ? undefined : name);
  return title === undefined ? sum : { ...sum, title };
}
