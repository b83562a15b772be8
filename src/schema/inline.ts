// Makes another library's JSON Schema document fit to stand inside one of ours, and to be merged with our schemas.

import type { JsonSchema } from "../types/json-schema.js";
import {
  annotationsOf,
  asSchema,
  distinct,
  isResource,
  keywordsWhere,
  listIn,
  propertyOf,
  textOf,
  withoutBoundFlags,
  withoutNullableFlag,
} from "./keywords.js";
import { extend, intersect } from "./merge.js";
import { mapSubschemas, mapValues } from "./subschemas.js";

/** Where a subschema that accepts too much makes the whole accept too little, and the keywords that then have to go. */
const NEGATING = /* @__PURE__ */ new Map([
  ["not", ["not"]],
  ["if", ["if", "then", "else"]],
  ["contains", ["maxContains"]],
]);

/** What a local `$ref` points to. Undefined if there is nothing, or if it names an anchor. */
function targetOf(reference: string, document: JsonSchema): unknown {
  // Not the whole text, as some libraries leave a lone "%" in a name unencoded.
  const [start, ...steps] = reference.replace(/(%[\da-f]{2})+/gi, decodeURIComponent).split("/");
  if (start !== "#") return undefined;
  return steps.reduce<unknown>((at, step) => Object(at)[step.replaceAll("~1", "/").replaceAll("~0", "~")], document);
}

/** Whether some key is required by all the members, and no two allow the same value for it. */
function haveTag(members: readonly JsonSchema[]): boolean {
  return listIn(members[0]?.required).some((key) => {
    const tags = members.map((member) => {
      const tag = asSchema(
        member.type === "object" && listIn(member.required).includes(key) && propertyOf(member, `${key}`),
      );
      return "const" in tag ? [tag.const] : listIn(tag.enum);
    });
    return tags.every(({ length }) => length) && distinct(tags.flat()).length === tags.flat().length;
  });
}

/**
 * A library's description of a member may accept more than the member does, as with a refinement, a date or a
 * recursion. `oneOf` would then refuse a valid value for matching twice. So it stays only where a tag rules that out.
 */
function withSafeUnion(schema: JsonSchema): JsonSchema {
  const { oneOf, ...rest } = schema;
  if (!Array.isArray(oneOf) || haveTag(oneOf.map(asSchema))) return schema;
  return rest.anyOf ? intersect(rest, { anyOf: oneOf }) : { ...rest, anyOf: oneOf };
}

/**
 * A copy with each local `$ref` replaced by its target, because a reference breaks once the schema is nested in
 * another. A recursive one accepts anything. The members of an `allOf` are merged.
 */
export function inline(given: JsonSchema): JsonSchema {
  // Through text, so that it is plain JSON, whatever the library or its hooks have put there.
  const document: JsonSchema = JSON.parse(textOf(given));
  /** How many references have not been followed. */
  let gaps = 0;

  // `open` lists the schemas that references have led to, on the way to this one.
  function copy(original: JsonSchema, open: readonly unknown[]): JsonSchema {
    if (isResource(original) && !open.includes(original)) return { allOf: [original] };
    const { $schema, id, $defs, definitions, ...schema } = withoutBoundFlags(withoutNullableFlag(original));
    const { $ref } = schema;
    const isLocal = typeof $ref === "string" && $ref.startsWith("#");
    const dropped = isLocal ? ["$ref"] : [];
    // The document and its definitions may be copied more than once, which an `$id` must not.
    if (original === document || open.length > 1) dropped.push("$id");
    const copied = mapValues(schema, (value, keyword) => {
      const gapsBefore = gaps;
      const inner = mapSubschemas({ [keyword]: value }, (subschema) => copy(subschema, open))[keyword];
      if (gaps > gapsBefore) dropped.push(...(NEGATING.get(keyword) ?? []));
      return inner;
    });
    const { allOf, ...own } = withSafeUnion(keywordsWhere(copied, (keyword) => !dropped.includes(keyword)));
    // Not `intersect`: for an intersection of two objects, a library may close each to the other's keys.
    const merged = { ...[own, ...listIn(allOf).map(asSchema)].reduce(extend), ...annotationsOf(own) };
    if (!isLocal) return merged;
    const target = targetOf($ref, document);
    if (target !== undefined && !open.includes(target))
      return intersect(copy(asSchema(target), [...open, target]), merged);
    gaps++;
    return merged;
  }

  return copy(document, [document]);
}
