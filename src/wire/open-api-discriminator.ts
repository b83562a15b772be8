// Gives OpenAPI's `discriminator` to a union of components that one field with fixed texts tells apart. It reads the
// schemas and not the rules, so that the field has its outer name, and is required on the side that is described.

import { asSchema, distinct, listIn, propertyOf } from "../schema/keywords.js";
import { mapSubschemas } from "../schema/subschemas.js";
import type { JsonSchema } from "../types/json-schema.js";

/** Returns the component for a `$ref`, if it is one of ours. */
type LookUp = (reference: unknown) => JsonSchema | undefined;

/** The members of an `anyOf`, with those that are nothing but an `anyOf` themselves opened. */
function membersOf({ anyOf }: JsonSchema): JsonSchema[] {
  return listIn(anyOf)
    .map(asSchema)
    .flatMap((member) => (member.anyOf && Object.keys(member).length === 1 ? membersOf(member) : [member]));
}

/** A member's `$ref`, which stands inside `allOf` if more is said of the member. */
function referenceIn({ $ref, allOf }: JsonSchema): unknown {
  return $ref ?? asSchema(listIn(allOf)[0]).$ref;
}

/** The values that a schema lists as its only ones. If it lists none, the result has `undefined` in it. */
function listedValues(schema: JsonSchema): unknown[] {
  if (schema.nullable) return [undefined];
  if ("const" in schema) return [schema.const];
  if (schema.enum) return listIn(schema.enum);
  return schema.anyOf ? membersOf(schema).flatMap(listedValues) : [undefined];
}

/** The `mapping` from each text of the field to a reference. Undefined unless the field tells all the members apart. */
function mappingFor(field: string, references: readonly unknown[], lookUp: LookUp): JsonSchema | undefined {
  const mapping = new Map<string, unknown>();
  for (const reference of references) {
    const component = lookUp(reference);
    if (component?.type !== "object" || component.nullable || !listIn(component.required).includes(field))
      return undefined;
    for (const tag of distinct(listedValues(asSchema(propertyOf(component, field))))) {
      if (typeof tag !== "string" || mapping.has(tag)) return undefined;
      mapping.set(tag, reference);
    }
  }
  return Object.fromEntries(mapping);
}

function discriminated(schema: JsonSchema, lookUp: LookUp): JsonSchema {
  const members = distinct(membersOf(schema));
  if (members.length < 2 || schema.oneOf || schema.discriminator) return schema;
  const references = members.map(referenceIn);
  for (const propertyName of listIn(lookUp(references[0])?.required).map(String)) {
    const mapping = mappingFor(propertyName, references, lookUp);
    // No value has the tags of two members, so `oneOf` says the same as `anyOf`. Code generators want `oneOf`.
    if (mapping) return { ...schema, anyOf: undefined, oneOf: members, discriminator: { propertyName, mapping } };
  }
  return schema;
}

/** A copy of a schema, with a `discriminator` on each union in it that can have one. */
export function withDiscriminators(schema: JsonSchema, lookUp: LookUp): JsonSchema {
  return mapSubschemas(discriminated(schema, lookUp), (inner) => withDiscriminators(inner, lookUp));
}
