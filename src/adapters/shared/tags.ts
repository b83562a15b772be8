// The values that tell records apart, read from a linked JSON Schema, so that it does not matter how they were written.

import type { JsonSchema } from "../../index.js";
import { innermostRules, typeOfRule } from "../../kernel/rule-structure.js";
import { isSchema } from "../../schema/subschemas.js";
import { Definition } from "./definitions.js";
import { describe } from "./describe.js";
import type { Adapted } from "./rule.js";

type Tags = Map<string, unknown[]>;

function schemasOf(list: unknown): JsonSchema[] {
  return Array.isArray(list) ? list.filter(isSchema) : [];
}

/** A schema, and those that a value must satisfy along with it. */
function conjunctsOf(schema: JsonSchema): JsonSchema[] {
  const referred = schema.$ref instanceof Definition ? [schema.$ref.schema] : [];
  return [schema, ...[...referred, ...schemasOf(schema.allOf)].flatMap(conjunctsOf)];
}

/** All the values that a schema allows, if it lists them. */
function valuesOf(schema: JsonSchema): unknown[] | undefined {
  for (const part of conjunctsOf(schema)) {
    if ("const" in part) return [part.const];
    if (Array.isArray(part.enum)) return part.enum;
    if (part.type === "null") return [null];
    const members = schemasOf(part.anyOf ?? part.oneOf).map(valuesOf);
    if (members.length > 0 && members.every(Boolean)) return members.flat();
  }
  return undefined;
}

function tagsOfRecord({ properties, required }: JsonSchema): Tags {
  const tags: Tags = new Map();
  for (const [key, field] of Object.entries(isSchema(properties) ? properties : {})) {
    const values = isSchema(field) && valuesOf(field);
    if (values) tags.set(key, Array.isArray(required) && required.includes(key) ? values : [...values, undefined]);
  }
  return tags;
}

function tagsOfUnion({ anyOf, oneOf }: JsonSchema): Tags {
  const members = schemasOf(anyOf ?? oneOf).map(tagsOf);
  const shared = [...(members[0]?.keys() ?? [])].filter((key) => members.every((tags) => tags.has(key)));
  return new Map(shared.map((key) => [key, members.flatMap((tags) => tags.get(key) ?? [])]));
}

/** The keys of a record, or of a union of records, that allow only listed values, with those values. */
function tagsOf(schema: JsonSchema): Tags {
  return new Map(conjunctsOf(schema).flatMap((part) => [...tagsOfUnion(part), ...tagsOfRecord(part)]));
}

/** The tags of a rule's input. One that has an alias is listed under its outer name and under its field's name. */
export function tagsUnderBothNames(rule: Adapted): Tags {
  const tags = tagsOf(describe(rule.source, "input"));
  const types = rule.shape ? innermostRules(rule.shape).flatMap((inner) => typeOfRule(inner) ?? []) : [rule.type];
  for (const [field, outer] of types.flatMap(({ parts }) => [...(parts.aliases?.outerNames ?? [])])) {
    const values = tags.get(outer);
    if (values && !tags.has(field)) tags.set(field, values);
  }
  return tags;
}
