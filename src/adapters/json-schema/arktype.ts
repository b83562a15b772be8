// ArkType copies a type's `jsonSchema` keywords as they are. It does not say which dialect it writes, and has no place
// for the definitions of others.
import type { JsonSchema, NewTypeSchema } from "../../index.js";
import { type Definition, inline, isRecursive, reachableFrom, unlink } from "../shared/definitions.js";
import { describe, type Side } from "../shared/describe.js";

let resourceCount = 0;

/** A schema that carries its own definitions. They are found through an `$id`, which must be new for each use. */
function asResource(schema: JsonSchema): JsonSchema {
  const definitions = reachableFrom(schema);
  const id = `urn:newtyped:${++resourceCount}`;
  const keyOf = (definition: Definition): string => `${definition.name}-${definitions.indexOf(definition)}`;
  const write = ({ $id, ...keywords }: JsonSchema): JsonSchema =>
    unlink(keywords, (definition) => `${id}#/$defs/${keyOf(definition)}`);
  const $defs = Object.fromEntries(definitions.map((definition) => [keyOf(definition), write(definition.schema)]));
  // One level down, so that it never takes the place of the document's own `$id` and `$defs`.
  return { allOf: [{ $id: id, allOf: [write(schema)], $defs }] };
}

/** The keywords of one side of a rule. They are made anew each time ArkType lists them to copy them. */
export function keywordsOf(rule: NewTypeSchema<unknown, unknown>, side: Side): JsonSchema {
  return new Proxy<JsonSchema>(
    {},
    {
      ownKeys(keywords) {
        const linked = describe(rule, side);
        const fresh = isRecursive(linked) ? asResource(linked) : inline(linked);
        for (const key of Object.keys(keywords)) delete keywords[key];
        return Object.keys(Object.assign(keywords, fresh));
      },
    },
  );
}
