// Writes a rule's JSON Schema into Effect's document. Effect turns it into other dialects by itself.
import * as Schema from "effect/Schema";
import type { JsonSchema, NewTypeSchema } from "../../index.js";
import { oncePerDefinition, referencesOf, unlink } from "../shared/definitions.js";
import { describe, type Side } from "../shared/describe.js";

type Anything = Schema.Codec<unknown>;

/**
 * A schema that accepts anything. Its JSON Schema is written from those of its parts, which are never run.
 * `Any`, because `Unknown` drops the keywords without a word.
 */
function writtenFrom(parts: readonly Anything[], write: (parts: readonly JsonSchema[]) => JsonSchema): Anything {
  return Schema.Any.check(
    Schema.makeFilter(() => true, {
      representation: { id: "newtyped/jsonSchema", payload: null, schemas: parts.map(({ ast }) => ast) },
      toJsonSchema: ({ schemas }) => write(schemas),
    }),
  );
}

/** Effect makes a definition of each schema that has an identifier, and hands back a reference to it. */
const referenceTo = oncePerDefinition(
  ({ schema, name }): Anything => Schema.suspend(() => fromLinked(schema)).annotate({ identifier: name }),
);

function fromLinked(schema: JsonSchema): Anything {
  const definitions = referencesOf(schema);
  return writtenFrom(definitions.map(referenceTo), (references) =>
    unlink(schema, (definition) => references[definitions.indexOf(definition)]?.$ref),
  );
}

/** A schema that accepts anything, and has the JSON Schema of one side of a rule. */
export function described(rule: NewTypeSchema<unknown, unknown>, side: Side): Anything {
  const whenAsked = Schema.suspend(() => fromLinked(describe(rule, side)));
  return writtenFrom([whenAsked], ([schema = {}]) => schema);
}
