// Writes a rule's JSON Schema into Zod's document, in the dialect that Zod was asked for.
import type * as z from "zod";
import type { JsonSchema, JsonSchemaTarget, NewTypeSchema } from "../../index.js";
import { asSchema, isAnyText } from "../../schema/keywords.js";
import { mapSubschemas } from "../../schema/subschemas.js";
import { setJsonSchemaWriter, type ZodApi } from "../internals/zod.js";
import { Definition, inline, isRecursive } from "../shared/definitions.js";
import { describe, type Side } from "../shared/describe.js";

type Conversion = z.core.ToJSONSchemaContext;

/** A definition that Zod has been given. */
interface Placed {
  readonly name: string;
  /** The schema under which Zod knows it. */
  readonly key: z.core.$ZodType;
  /** Its keywords, which Zod will move into the definitions and replace by a `$ref`. */
  readonly json: JsonSchema;
}

const placedByFingerprint = new WeakMap<Conversion, Map<string, Placed>>();

function dialectOf({ target }: Conversion): JsonSchemaTarget {
  if (target === "openapi-3.0") return "openapi-3.0";
  return target === "draft-07" || target === "draft-04" ? "draft-07" : "draft-2020-12";
}

/** A keyword of this schema that a draft-04 validator would reject, or skip and so pass what the rule refuses. */
function keywordBeyondDraft04(schema: JsonSchema): string | undefined {
  return (
    ["const", "contains", "if", "propertyNames"].find((keyword) => keyword in schema) ??
    ["exclusiveMinimum", "exclusiveMaximum"].find((keyword) => typeof schema[keyword] === "number")
  );
}

/** A draft-07 schema serves for draft-04 as long as it keeps to what both can say. Throws if it does not. */
function inDialectOf({ target }: Conversion, schema: JsonSchema): JsonSchema {
  if (target !== "draft-04") return schema;
  const { propertyNames, ...rest } = schema;
  const needed = isAnyText(asSchema(propertyNames)) ? rest : schema;
  const keyword = keywordBeyondDraft04(needed);
  if (keyword) throw new TypeError(`toZod() cannot write "${keyword}" for the target "draft-04"; ask for "draft-07"`);
  return needed;
}

function place(api: ZodApi, conversion: Conversion, definition: Definition): Placed {
  const all = placedByFingerprint.get(conversion) ?? new Map<string, Placed>();
  placedByFingerprint.set(conversion, all);
  const fingerprint = definition.fingerprint();
  const known = all.get(fingerprint);
  if (known) return known;

  const taken = new Set([...[...all.values()].map(({ name }) => name), ...conversion.metadataRegistry._idmap.keys()]);
  let name = definition.name;
  for (let count = 2; taken.has(name); count++) name = `${definition.name}${count}`;
  // Zod makes a definition of what is on a cycle, and names it by its `id`, which must not be copied into the document.
  const placed: Placed = { name, key: api.unknown(), json: Object.defineProperty({}, "id", { value: name }) };
  all.set(fingerprint, placed);
  conversion.seen.set(placed.key, { schema: placed.json, count: 1, cycle: [name] });
  Object.assign(placed.json, writeKeywords(api, conversion, definition.schema));
  return placed;
}

function write(api: ZodApi, conversion: Conversion, schema: JsonSchema): JsonSchema {
  const { $ref } = schema;
  if ($ref instanceof Definition && Object.keys(schema).length === 1) return place(api, conversion, $ref).json;
  return writeKeywords(api, conversion, schema);
}

function writeKeywords(api: ZodApi, conversion: Conversion, schema: JsonSchema): JsonSchema {
  const written = mapSubschemas(inDialectOf(conversion, schema), (subschema) => write(api, conversion, subschema));
  const { $ref, ...siblings } = written;
  if (!($ref instanceof Definition)) return written;
  return { ...siblings, allOf: [place(api, conversion, $ref).json, siblings.allOf ?? []].flat() };
}

/** Gives a schema the JSON Schema of one side of a rule. */
export function setDescription(
  api: ZodApi,
  schema: z.core.$ZodType,
  rule: NewTypeSchema<unknown, unknown>,
  side: Side,
): void {
  setJsonSchemaWriter(schema, (conversion, json) => {
    const linked = describe(rule, side, dialectOf(conversion));
    // Zod would take any definition for a cycle, and throw.
    const wouldThrowInVain = conversion.cycles === "throw" && !isRecursive(linked);
    const { $ref, ...keywords } = wouldThrowInVain ? inline(linked) : linked;
    const seen = conversion.seen.get(schema);
    if (seen && $ref instanceof Definition) seen.ref = place(api, conversion, $ref).key;
    else if ($ref !== undefined) keywords.$ref = $ref;
    Object.assign(json, write(api, conversion, keywords));
  });
}
