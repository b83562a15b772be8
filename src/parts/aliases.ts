// The `aliases` option of a record. Its fields have outer names in JSON, and their own names everywhere else.

import type { Aliases, Convention, Expectation, Level, PartRules, Type } from "../kernel/contract.js";
import { isInstance, toBaseValue } from "../kernel/parse.js";
import { type Bag, isObject, isPlainObject, put } from "../kernel/properties.js";
import { badDefinition, caught, copyIssue, nest, Refusal, refuse, withIssues } from "../kernel/refusal.js";

function isConvention(value: unknown): boolean {
  return value === "snake_case" || value === "SNAKE_CASE";
}

function isNameTable(value: unknown): boolean {
  return isPlainObject(value) && Object.values(value).every((name) => typeof name === "string");
}

export const ALIASES: Expectation = [
  (value) =>
    Array.isArray(value)
      ? value.length === 2 && isConvention(value[0]) && isNameTable(value[1])
      : isConvention(value) || isNameTable(value),
  '"snake_case", "SNAKE_CASE", an object such as { createdAt: "created" }, or one of the two and such an object in an array',
];

/**
 * A word starts at a capital after a small letter or a digit, and at the last capital of a run: `userID`, `HTTPPort`. A
 * plural at the end is no word: `userIDs`.
 */
function splitWords(field: string): string {
  return field.replace(/([\p{Ll}\d](?=\p{Lu})|\p{Lu}(?=\p{Lu}(?!s$)\p{Ll}))/gu, "$1_");
}

/** Each convention and each table of names, from the oldest level to the nearest. */
function aliasOptionsOf(levels: readonly Level[]): (Convention | Record<string, string>)[] {
  return levels.flatMap(({ aliases }) => (Array.isArray(aliases) ? [...aliases] : aliases ? [aliases] : []));
}

/** The nearest level that says anything of a field decides its outer name. */
function outerNameOf(field: string, levels: readonly Level[]): string {
  let outer = field;
  for (const aliases of aliasOptionsOf(levels)) {
    if (aliases === "snake_case") outer = splitWords(field).toLowerCase();
    else if (aliases === "SNAKE_CASE") outer = splitWords(field).toUpperCase();
    else if (Object.hasOwn(aliases, field)) outer = aliases[field] ?? outer;
  }
  return outer;
}

/** The aliases of a type, or undefined if it has none. Throws if a name could stand for two fields. */
export function aliasesOf({ fields }: PartRules, levels: readonly Level[], name: string): Aliases | undefined {
  const given = aliasOptionsOf(levels);
  if (!given.length) return undefined;
  if (!fields) throw badDefinition(name, "aliases renames fields, so it needs the fields option too");
  for (const field of given.flatMap((aliases) => (typeof aliases === "string" ? [] : Object.keys(aliases)))) {
    if (!fields.has(field)) {
      throw badDefinition(name, `aliases names "${field}", which is no field; write { fieldName: "outer name" }`);
    }
  }
  const outerNames = new Map<string, string>();
  const fieldNames = new Map<string, string>();
  for (const field of fields.keys()) {
    const outer = outerNameOf(field, levels);
    if (outer === field) continue;
    // Input may use either name, so an outer name must not be another field's own name either.
    const other = fields.has(outer) ? outer : fieldNames.get(outer);
    if (other !== undefined) {
      throw badDefinition(
        name,
        `"${outer}" would name both the fields "${field}" and "${other}"; give one another alias`,
      );
    }
    outerNames.set(field, outer);
    fieldNames.set(outer, field);
  }
  return { outerNames, fieldNames };
}

/** The name that a record's field has in JSON. */
export function outerName(field: string, { aliases }: PartRules): string {
  return aliases?.outerNames.get(field) ?? field;
}

/** A record's value under its outer names. */
export function withOuterNames(value: Bag, { aliases }: PartRules): Bag {
  if (!aliases) return value;
  const renamed: Bag = {};
  for (const key of Object.keys(value)) put(renamed, aliases.outerNames.get(key) ?? key, value[key]);
  return renamed;
}

/**
 * Renames the first step of each issue's path to what `input` calls that field, or to its outer name if it is missing.
 */
export function inNamesOf(input: Bag, { outerNames }: Aliases, refusal: Refusal): Refusal {
  const issues = refusal.issues.map((issue) => {
    const [field, ...rest] = issue.path ?? [];
    const outer = typeof field === "string" && !Object.hasOwn(input, field) ? outerNames.get(field) : undefined;
    if (outer === undefined) return issue;
    return copyIssue(issue, { path: [outer, ...rest] });
  });
  return withIssues(refusal, issues);
}

/** What `noteRenamed` has been told. */
const inputs = /* @__PURE__ */ new WeakMap<object, Bag>();

/** A record's input under the fields' own names. It is refused if it has both names of a field. */
export function withFieldNames(input: Bag, { fieldNames }: Aliases): Bag | Refusal {
  const renamed: Bag = {};
  let refusal: Refusal | undefined;
  for (const key of Object.keys(input)) {
    const field = fieldNames.get(key) ?? key;
    if (field === key || !Object.hasOwn(input, field)) put(renamed, field, input[key]);
    else refusal = nest(refusal, refuse("ambiguous", `is also given as ${JSON.stringify(field)}`), key);
  }
  return refusal ?? renamed;
}

/** Notes that the library has put `renamed` in the place of `input`, whose names its issues should have. */
export function noteRenamed(renamed: object, input: Bag): void {
  inputs.set(renamed, input);
}

type Read<Context, R> = (input: unknown, context: Context) => R | Refusal;

/** Lets `read`, which knows the fields' own names only, take their outer names as well. */
export function readingAliases<Context, R>(type: Type, read: Read<Context, R>): Read<Context, R> {
  const { aliases } = type.parts;
  if (!aliases) return read;
  return (given, context) => {
    try {
      const input = isInstance(type, given) ? undefined : toBaseValue(type, given);
      if (input instanceof Refusal) return input;
      if (!isObject(input) || !type.base.is(input)) return read(given, context);
      const renamed = withFieldNames(input, aliases);
      const outcome = renamed instanceof Refusal ? renamed : read(renamed, context);
      return outcome instanceof Refusal ? inNamesOf(inputs.get(input) ?? input, aliases, outcome) : outcome;
    } catch (error) {
      return caught(error);
    }
  };
}
