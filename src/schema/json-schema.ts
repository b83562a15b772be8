import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { PickPart, Type } from "../core/contract.js";
import { asBag } from "../core/properties.js";
import { isNewTypeClass, typeOfClass } from "../core/registry.js";
import { copyDeep } from "../data/unwrap.js";
import type { JsonSchema, JsonSchemaTarget } from "../types/json-schema.js";
import { inline, intersect } from "./keywords.js";

/** Before or after the schemas' defaults and transforms. */
export type Side = "input" | "output";

const DIALECTS: Record<JsonSchemaTarget, string | undefined> = {
  "draft-2020-12": "https://json-schema.org/draft/2020-12/schema",
  "draft-07": "http://json-schema.org/draft-07/schema#",
  "openapi-3.0": undefined,
};

function isTarget(target: string): target is JsonSchemaTarget {
  return Object.hasOwn(DIALECTS, target);
}

/** What a rule says of itself: nothing, if its library cannot write JSON Schema or not for this rule. */
function describeRule(rule: StandardSchemaV1, target: JsonSchemaTarget, side: Side): JsonSchema {
  if (isNewTypeClass(rule)) return describeType(typeOfClass(rule), target, side);
  const standard: Partial<StandardJSONSchemaV1.Props> = rule["~standard"];
  // Draft 7 is the nearest to OpenAPI 3.0, for a library that cannot write that.
  for (const dialect of target === "openapi-3.0" ? [target, "draft-07"] : [target]) {
    try {
      return inline(standard.jsonSchema?.[side]({ target: dialect }) ?? {});
    } catch {
      // On to the next, or to nothing.
    }
  }
  return {};
}

function describeType(type: Type, target: JsonSchemaTarget, side: Side): JsonSchema {
  const { base, levels, name } = type;
  const describePart = (pick: PickPart): JsonSchema =>
    levels
      .flatMap((level) => pick(level) ?? [])
      .reduce<JsonSchema>((sum, rule) => intersect(sum, describeRule(rule, target, side)), {});
  const generated = base.jsonSchema(type, describePart, target);
  let sum = generated;
  const demanded = new Set<string>();
  for (const { schema, jsonSchema = {} } of levels) {
    // A schema describes the value, which is its JSON form only where the base does not encode it.
    const own: JsonSchema = { ...(schema && !base.encode && describeRule(schema, target, side)), ...jsonSchema };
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

export function toJsonSchema(type: Type, target: string, side: Side): JsonSchema {
  if (!isTarget(target)) {
    throw new TypeError(
      `${type.name}.jsonSchema(): unknown target "${target}"; use ${Object.keys(DIALECTS).join(", ")}`,
    );
  }
  const $schema = DIALECTS[target];
  // Copied, so that a caller who edits the result does not edit the options.
  return { ...($schema && { $schema }), ...asBag(copyDeep(describeType(type, target, side))) };
}
