// A reference such as "#/$defs/Name" breaks once its schema is nested in another library's document. So a document is
// first *linked*: each local `$ref` holds a Definition instead of text. An adapter then has its library place the
// definitions, and writes references that fit.
import type { JsonSchema } from "../../index.js";
import { isSchema, mapSubschemas, schemasIn } from "../../schema/subschemas.js";

/** A schema that is referred to, or that has an `$id`. A document must hold it only once. */
export class Definition {
  /** Linked too, so definitions may form a cycle. */
  schema: JsonSchema = {};
  /** Fit for a URI as it is. Two definitions may have the same. */
  readonly name: string;

  constructor(name: unknown) {
    this.name = typeof name === "string" && name ? name.replace(/[^\w.-]/g, "_") : "Definition";
  }

  /** Equal for definitions that say the same, whichever documents they came from. */
  fingerprint(): string {
    const all = reachableFrom({ $ref: this });
    return JSON.stringify(
      all.map(({ schema }) => schema),
      (_key, value: unknown) => (value instanceof Definition ? all.indexOf(value) : value),
    );
  }
}

/** The definitions that a linked schema refers to itself. */
export function referencesOf(schema: JsonSchema): Definition[] {
  return [...new Set(schemasIn(schema).flatMap(({ $ref }) => ($ref instanceof Definition ? [$ref] : [])))];
}

/** The definitions that a linked schema refers to, and those that they refer to. */
export function reachableFrom(schema: JsonSchema): Definition[] {
  const found = new Set(referencesOf(schema));
  for (const definition of found) for (const next of referencesOf(definition.schema)) found.add(next);
  return [...found];
}

/** Whether a linked schema leads to a definition that holds itself. */
export function isRecursive(schema: JsonSchema): boolean {
  return reachableFrom(schema).some((definition) => reachableFrom(definition.schema).includes(definition));
}

function stepsOf(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((step) => decodeURIComponent(step).replaceAll("~1", "/").replaceAll("~0", "~"));
}

export function link(document: JsonSchema): JsonSchema {
  const definitions = new Map<JsonSchema, Definition>();

  function definitionOf(target: JsonSchema, name: unknown): Definition {
    const known = definitions.get(target);
    if (known) return known;
    const definition = new Definition(target.id ?? target.title ?? name);
    definitions.set(target, definition);
    // `id` is Zod's word for a definition's name. Validators refuse it.
    const { id, ...schema } = linkKeywords(target);
    // Under an `$id`, "#" would no longer mean the document's root.
    if (referencesOf(schema).length > 0) delete schema.$id;
    definition.schema = schema;
    return definition;
  }

  function linkKeywords({ $schema, $defs, definitions: _, ...keywords }: JsonSchema): JsonSchema {
    const linked = mapSubschemas(keywords, linkSchema);
    const { $ref } = keywords;
    if (typeof $ref !== "string" || !$ref.startsWith("#")) return linked;
    const steps = stepsOf($ref);
    const target = steps.reduce<unknown>((at, step) => Object(at)[step], document);
    return isSchema(target) ? { ...linked, $ref: definitionOf(target, steps.at(-1)) } : linked;
  }

  function linkSchema(schema: JsonSchema): JsonSchema {
    const isNamed = typeof (schema.$id ?? schema.id) === "string";
    return isNamed ? { $ref: definitionOf(schema, undefined) } : linkKeywords(schema);
  }

  return linkSchema(document);
}

/** Undoes `link`, with the given text for each reference. */
export function unlink(schema: JsonSchema, pointerTo: (definition: Definition) => unknown): JsonSchema {
  const unlinked = mapSubschemas(schema, (subschema) => unlink(subschema, pointerTo));
  return schema.$ref instanceof Definition ? { ...unlinked, $ref: pointerTo(schema.$ref) } : unlinked;
}

/**
 * Undoes `link` where a library has no place for definitions, by copying them in. They lose their `$id`, which must not
 * be repeated, and a definition inside itself accepts anything.
 */
export function inline(schema: JsonSchema, open: readonly Definition[] = []): JsonSchema {
  const inlined = mapSubschemas(schema, (subschema) => inline(subschema, open));
  const { $ref, ...siblings } = inlined;
  if (!($ref instanceof Definition)) return inlined;
  if (open.includes($ref)) return siblings;
  const { $id, ...target } = inline($ref.schema, [...open, $ref]);
  return Object.keys(siblings).length > 0 ? { ...siblings, allOf: [target, siblings.allOf ?? []].flat() } : target;
}

/** Makes one thing for all equal definitions, because libraries tell a repeated schema by its identity. */
export function oncePerDefinition<Made>(make: (definition: Definition) => Made): (definition: Definition) => Made {
  const cache = new Map<string, Made>();
  return (definition) => {
    const fingerprint = definition.fingerprint();
    const made = cache.get(fingerprint) ?? make(definition);
    cache.set(fingerprint, made);
    return made;
  };
}
