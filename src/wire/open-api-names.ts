// Gives the entries of `components.schemas` their names. Entries that have one name and equal schemas become one.

import { isPlainObject } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";
import { textOf } from "../schema/keywords.js";
import { mapSubschemas } from "../schema/subschemas.js";
import type { JsonSchema } from "../types/json-schema.js";
import type { Entry } from "./open-api-entries.js";

export const REFERENCE_PREFIX = "#/components/schemas/";

/** A copy of a schema, in which each `$ref` that is a key of `references` has that key's value. */
function withReferences(schema: JsonSchema, references: ReadonlyMap<unknown, string>): JsonSchema {
  const copy = mapSubschemas(schema, (inner) => withReferences(inner, references));
  return references.has(schema.$ref) ? { ...copy, $ref: references.get(schema.$ref) } : copy;
}

/** A text that is the same for two schemas that differ only in the order of their keywords or fields. */
function sortedText(schema: JsonSchema): string {
  return JSON.stringify(JSON.parse(textOf(schema)), (key, value) => {
    if (key === "required" && Array.isArray(value)) return [...value].sort();
    return isPlainObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  });
}

function namesByPlaceholder(entries: readonly Entry[]): Map<unknown, string> {
  return new Map(entries.map(({ placeholder, name }) => [placeholder, name]));
}

/**
 * For each entry's placeholder, a label that it shares with the equal entries. Entries may refer to each other in a
 * circle. So all of one name are taken for equal at first, and are split until their schemas show no more differences.
 */
function labelEqualEntries(entries: readonly Entry[]): Map<unknown, string> {
  let labels = namesByPlaceholder(entries);
  for (;;) {
    const firstWithText = new Map<string, string>();
    const next = new Map<unknown, string>();
    for (const { placeholder, schema } of entries) {
      const text = textOf([labels.get(placeholder), sortedText(withReferences(schema, labels))]);
      const label = firstWithText.get(text) ?? placeholder;
      firstWithText.set(text, label);
      next.set(placeholder, label);
    }
    if (firstWithText.size === new Set(labels.values()).size) return next;
    labels = next;
  }
}

function isAdapted({ request }: Entry): boolean {
  return !!(request.adapt ?? request.adaptObject);
}

/**
 * Whether an entry must have its name as it is. Inside `fromText`, say, a record has another input schema than by
 * itself. If the rules reach both and the caller has not listed the former, that one can do with any name.
 */
function needsExactName(entry: Entry, entries: readonly Entry[]): boolean {
  if (!entry.isNamed) return false;
  const uses = entries.filter(({ source }) => source === entry.source);
  const main = uses.filter((use) => use.isListed || !isAdapted(use));
  return main.length ? main.includes(entry) : uses[0] === entry;
}

/** Two different entries that need the same key. */
interface Clash {
  readonly key: string;
  readonly first: Entry;
  readonly second: Entry;
}

/** Two Orders differ if their Lines do. Then the error is about the Lines, as those are what the caller has to rename. */
function throwIfAny(clashes: readonly Clash[], entries: readonly Entry[]): void {
  const names = namesByPlaceholder(entries);
  const ownText = ({ schema }: Entry): string => sortedText(withReferences(schema, names));
  const clash = clashes.find(({ first, second }) => ownText(first) !== ownText(second)) ?? clashes[0];
  if (!clash) return;
  const { key, first, second } = clash;
  throw badDefinition(
    "openApiComponents()",
    first.source === second.source
      ? `"${key}" has another schema inside fromText, fromNulls or fromObject; give that use a name of its own, with NewType(${first.name}, { name })`
      : `two different schemas would both be "${key}"; give one of the types another name`,
  );
}

/** The schemas by their final names, with final references. Throws if different schemas need the same name. */
export function nameEntries(entries: readonly Entry[]): Map<string, JsonSchema> {
  const labels = labelEqualEntries(entries);
  const owners = new Map<string, Entry>();
  const keysByLabel = new Map<unknown, string>();
  const clashes: Clash[] = [];
  const exact = new Set(entries.filter((entry) => needsExactName(entry, entries)));
  for (const entry of new Set([...exact, ...entries])) {
    const label = labels.get(entry.placeholder);
    if (keysByLabel.has(label)) continue;
    // OpenAPI allows no other characters in a component's name.
    const stem = entry.name.replace(/[^\w.-]/g, "_");
    const owner = owners.get(stem);
    if (owner && exact.has(entry)) clashes.push({ key: stem, first: owner, second: entry });
    let key = stem;
    for (let number = 2; owners.has(key); number++) key = stem + number;
    owners.set(key, entry);
    keysByLabel.set(label, key);
  }
  throwIfAny(clashes, entries);
  const references = new Map(
    Array.from(labels, ([placeholder, label]) => [placeholder, REFERENCE_PREFIX + keysByLabel.get(label)]),
  );
  return new Map(Array.from(owners, ([key, { schema }]) => [key, withReferences(schema, references)]));
}
