// Gives a definition of its own to each type that holds itself, or that has an `$id` and is used twice.
// The document is described twice: once to find those types, and once more to refer to them.
import type { SchemaRequest, Type } from "../core/contract.js";
import type { JsonSchema } from "../types/json-schema.js";
import { describeType } from "./json-schema.js";
import { textOf } from "./keywords.js";

interface Survey {
  /** The types that are being described. */
  readonly open: Set<Type>;
  /** Each `$id` so far, with the type that has it. */
  readonly ids: Map<unknown, Type>;
  /** The name of each type that needs a definition. */
  readonly names: Map<Type, string>;
  /** Set for the second pass. */
  definitions?: Map<string, JsonSchema>;
}

const surveys = new WeakMap<object, Survey>();

function keywordFor({ target }: SchemaRequest): string {
  return target === "draft-2020-12" ? "$defs" : "definitions";
}

function surveyFor(request: SchemaRequest): Survey {
  const known = surveys.get(request.document);
  if (known) return known;
  const survey: Survey = { open: new Set(), ids: new Map(), names: new Map() };
  surveys.set(request.document, survey);
  return survey;
}

function needDefinition(type: Type, survey: Survey, request: SchemaRequest): void {
  if (survey.names.has(type)) return;
  const stem = type.name.replace(/[^\w.-]/g, "_");
  const taken = [...survey.names.values()];
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = stem + number;
  survey.names.set(type, name);
  request.document.complete = (describe) => {
    survey.ids.clear();
    survey.definitions = new Map();
    const body = describe();
    return { ...body, [keywordFor(request)]: Object.fromEntries(survey.definitions) };
  };
}

/** An `$id` may stand once in a document, and not around a local reference, whose meaning it would change. */
function withSoundId(schema: JsonSchema, type: Type, survey: Survey): JsonSchema {
  const { $id, ...rest } = schema;
  if ($id === undefined) return schema;
  if (survey.ids.has($id) || textOf(rest).includes('"$ref":"#')) return rest;
  survey.ids.set($id, type);
  return schema;
}

/** Describes a type that stands inside another schema. */
export function describeNested(type: Type, request: SchemaRequest): JsonSchema {
  const survey = surveyFor(request);
  const { open, ids, names, definitions } = survey;
  if (!definitions && (open.has(type) || [...ids.values()].includes(type))) needDefinition(type, survey, request);
  const name = names.get(type);
  if (name === undefined) {
    open.add(type);
    const schema = withSoundId(describeType(type, request), type, survey);
    open.delete(type);
    return schema;
  }
  if (definitions && !definitions.has(name)) {
    definitions.set(name, {});
    definitions.set(name, withSoundId(describeType(type, request), type, survey));
  }
  return { $ref: `#/${keywordFor(request)}/${name}` };
}
