// Combines and cleans JSON Schemas.
import { encodeBigInt } from "../kernel/bigint-text.js";
import type { JsonSchema } from "../types/json-schema.js";

const ANNOTATION = /^(title|description|default|examples?|deprecated|readOnly|writeOnly|\$comment|\$id|x-.*)$/;
/** These mean something only beside each other, so they cannot be taken from two schemas. */
const STRUCTURE =
  /^(properties|patternProperties|additionalProperties|items|prefixItems|additionalItems|if|then|else)$/;
/** Each exclusive bound, its inclusive one, and the sign of the direction in which they get stricter. */
export const BOUNDS = [
  ["exclusiveMinimum", "minimum", 1],
  ["exclusiveMaximum", "maximum", -1],
] as const;

/** A schema is JSON, so its text serves to copy and to compare it. */
export function textOf(schema: unknown): string {
  return JSON.stringify(schema, (_key, value) => encodeBigInt(value));
}

function saysNothing(schema: unknown): boolean {
  return textOf(schema) === "{}";
}

/** A copy in which an exclusive bound is a number, and not OpenAPI 3.0's flag on the inclusive one. */
function withoutFlags(schema: JsonSchema): JsonSchema {
  const copy = { ...schema };
  for (const [exclusive, inclusive] of BOUNDS) {
    if (copy[exclusive] === false) delete copy[exclusive];
    if (copy[exclusive] !== true) continue;
    copy[exclusive] = copy[inclusive];
    delete copy[inclusive];
  }
  return copy;
}

/** Whether a value of `type`, which may be a list, allows every value of the type `one`. */
function allows(type: unknown, one: unknown): boolean {
  return [type].flat().includes(one) || (one === "integer" && allows(type, "number"));
}

/** Given two values of `type`, the one type that both allow, if there is just one. */
function commonType(older: unknown, newer: unknown): unknown {
  const [first, second] = new Set([older, newer].flat().filter((one) => allows(older, one) && allows(newer, one)));
  return second ? undefined : first;
}

/** Takes the members out of `anyOf` that the `type` beside it rules out, as strict validators demand. */
function withPossibleMembers(schema: JsonSchema): JsonSchema {
  const { anyOf, ...rest } = schema;
  const { type } = rest;
  if (typeof type !== "string" || rest.nullable || !Array.isArray(anyOf)) return schema;
  const members = anyOf
    .filter((member) => commonType(member.type ?? type, type))
    .map((member) => (member.type || member.anyOf ? intersect(member, { type }) : member));
  if (!members.length) return schema;
  return members.length === 1 ? intersect(members[0], rest) : { ...schema, anyOf: members };
}

/** A schema that accepts what both accept: the stricter bound wins, and other clashes go under `allOf`. */
export function intersect(older: JsonSchema, newer: JsonSchema): JsonSchema {
  const sum = withoutFlags(older);
  const clashes: JsonSchema = {};
  const hasStructure = Object.entries(older).some(([key, value]) => STRUCTURE.test(key) && !saysNothing(value));
  for (const [key, value] of Object.entries(withoutFlags(newer))) {
    const held = sum[key];
    if (held !== undefined && saysNothing(value)) continue;
    if (hasStructure && STRUCTURE.test(key)) clashes[key] = value;
    else if (held === undefined || saysNothing(held) || textOf(held) === textOf(value) || ANNOTATION.test(key)) {
      sum[key] = value;
    } else if (typeof held === "number" && typeof value === "number" && /^(exclusive)?m(in|ax)/i.test(key)) {
      sum[key] = (/min/i.test(key) ? Math.max : Math.min)(held, value);
    } else if (key === "type" && commonType(held, value)) sum.type = commonType(held, value);
    else clashes[key] = value;
  }
  if (older.type && newer.type && !(older.nullable && newer.nullable)) delete sum.nullable;
  // With its type, as strict validators want one beside a keyword.
  if (Object.keys(clashes).length)
    sum.allOf = [sum.allOf ?? [], { type: sum.type, nullable: sum.nullable, ...clashes }].flat();
  return withPossibleMembers(sum);
}

/**
 * A copy with each local `$ref` replaced by its target, because a reference breaks once the schema is nested in
 * another. A recursive one becomes `{}`, which accepts anything.
 */
export function inline(document: JsonSchema): JsonSchema {
  // `open` lists the references that have led to `schema`.
  const copy = (schema: unknown, open: string[]): JsonSchema =>
    JSON.parse(textOf(schema), (_key, node) => {
      const { $ref, ...rest } = Object(node);
      if (typeof $ref !== "string" || !$ref.startsWith("#")) return node;
      if (open.includes($ref)) return rest;
      const target = $ref
        // Not the whole text, as some libraries leave a lone "%" in a name unencoded.
        .replace(/(%[\da-f]{2})+/gi, decodeURIComponent)
        .split("/")
        .slice(1)
        .reduce((at, step) => Object(at[step.replaceAll("~1", "/").replaceAll("~0", "~")]), document);
      return { ...copy(target, [...open, $ref]), ...rest };
    });
  const { $schema, $id, id, $defs, definitions, ...body } = document;
  return copy(body, ["#"]);
}
