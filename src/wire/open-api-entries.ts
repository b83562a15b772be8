// Finds what needs an entry under `components.schemas`, and describes each. The entries have no final names yet, so
// their schemas refer to each other by placeholders.

import type { Describable, SchemaRequest } from "../kernel/contract.js";
import type { PartRule } from "../kernel/rule.js";
import { describePart } from "../parts/part-rule.js";
import { describeType } from "../schema/json-schema.js";
import type { JsonSchema } from "../types/json-schema.js";

/** A type or a named primitive, as it is read in one place: by itself, or inside a shape such as `fromText`. */
interface Use {
  readonly source: Describable;
  readonly request: SchemaRequest;
}

export interface Entry extends Use {
  /** What other schemas have for its `$ref`. */
  readonly placeholder: string;
  readonly name: string;
  /** False for a type that has an entry only because it holds itself. Its `name` is that of its class. */
  readonly isNamed: boolean;
  /** Whether the caller has listed it, perhaps inside shapes, and so will refer to it by its name. */
  isListed: boolean;
  schema: JsonSchema;
}

function isSameUse(one: Use, { source, request }: Use): boolean {
  return (
    one.source === source && one.request.adapt === request.adapt && one.request.adaptObject === request.adaptObject
  );
}

/** The option `name`. A refinement that lacks the option is another type than its parent, and so has none. */
function givenName(source: Describable): string | undefined {
  return "levels" in source ? source.levels.at(-1)?.name : source.constraint?.name;
}

/** The whole schema of a use, where `refer` gives a reference. */
function describeInFull({ source, request }: Use): JsonSchema {
  if (!("levels" in source)) return source.describe({ ...request, document: {} });
  const schema = describeType(source, request);
  // A refinement inherits its parent's `$id`, which stands for the parent.
  return { ...schema, $id: source.levels.at(-1)?.jsonSchema?.$id };
}

/** The entries for all that the rules reach, nearest first. */
export function findEntries(rules: readonly PartRule[], options: Pick<SchemaRequest, "target" | "side">): Entry[] {
  const entries: Entry[] = [];
  /** The uses without a name that are being described, each inside the one before it. */
  const open: Use[] = [];

  const entryFor = (use: Use): Entry | undefined => entries.find((entry) => isSameUse(entry, use));

  function addEntry(use: Use): Entry {
    const { source } = use;
    const given = givenName(source);
    const name = given || ("levels" in source ? source.name : "");
    const placeholder = `newtyped:entry/${entries.length}`;
    const entry = { ...use, placeholder, name, isNamed: !!given, isListed: false, schema: {} };
    entries.push(entry);
    return entry;
  }

  function refer(source: Describable, request: SchemaRequest): JsonSchema {
    const use = { source, request };
    const needsEntry = givenName(source) || open.some((outer) => isSameUse(outer, use));
    let entry = entryFor(use) ?? (needsEntry ? addEntry(use) : undefined);
    if (!entry) {
      open.push(use);
      const schema = describeInFull(use);
      open.pop();
      // It has an entry by now if it holds itself.
      entry = entryFor(use);
      if (!entry) return schema;
    }
    return { $ref: entry.placeholder };
  }

  function referFromList(source: Describable, request: SchemaRequest): JsonSchema {
    const schema = refer(source, { ...request, document: { refer } });
    const entry = entryFor({ source, request });
    if (entry) entry.isListed = true;
    return schema;
  }

  for (const rule of rules)
    describePart(rule, { ...options, libraryOptions: undefined, document: { refer: referFromList } });
  // The loop also visits the entries that it adds.
  for (const entry of entries) entry.schema = describeInFull(entry);
  return entries;
}
