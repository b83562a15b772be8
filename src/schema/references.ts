// Gives a definition of its own to each type that holds itself, or that has an `$id` and is used twice.
// The document is described twice: once to find those types, and once more to refer to them.
import type { SchemaRequest, Type } from "../kernel/contract.js";
import type { JsonSchema } from "../types/json-schema.js";
import { describeType } from "./json-schema.js";
import { textOf } from "./keywords.js";

interface Adaptation extends Pick<SchemaRequest, "adapt" | "adaptObject"> {
  readonly type: Type;
}

interface Survey {
  /** Each way in which a type's description is adapted. Such a description needs a definition of its own. */
  readonly adaptations: Adaptation[];
  /** The types that are being described. */
  readonly open: Set<object>;
  /** Each `$id` so far, with the type that has it. */
  readonly ids: Map<unknown, object>;
  /** The name of each type that needs a definition. */
  readonly names: Map<object, string>;
  /** Set for the second pass. */
  definitions?: Map<string, JsonSchema>;
}

const surveys = new WeakMap<object, Survey>();

function keywordFor({ target }: SchemaRequest): string {
  return target === "draft-2020-12" ? "$defs" : "definitions";
}

function surveyFor({ document }: SchemaRequest): Survey {
  const survey = surveys.get(document) ?? { adaptations: [], open: new Set(), ids: new Map(), names: new Map() };
  surveys.set(document, survey);
  return survey;
}

function askForSecondPass(survey: Survey, request: SchemaRequest): void {
  request.document.complete = (describe) => {
    survey.ids.clear();
    const definitions = new Map<string, JsonSchema>();
    survey.definitions = definitions;
    const whole = { ...describe() };
    if (definitions.size) whole[keywordFor(request)] = Object.fromEntries(definitions);
    // A refinement inherits its parent's `$id`, and may also hold its parent.
    const { $id, ...rest } = whole;
    return textOf(rest).includes(`"$id":${textOf($id)}`) ? rest : whole;
  };
}

function freeName({ name }: Type, { names }: Survey): string {
  const stem = name.replace(/[^\w.-]/g, "_");
  const taken = [...names.values()];
  let free = stem;
  for (let number = 2; taken.includes(free); number++) free = stem + number;
  return free;
}

/** An `$id` may stand once in a document, and not around a local reference, whose meaning it would change. */
function describeWithSoundId(type: Type, survey: Survey, request: SchemaRequest): JsonSchema {
  const schema = describeType(type, request);
  const { $id, ...rest } = schema;
  if ($id === undefined) return schema;
  if (request.adapt || request.adaptObject || survey.ids.has($id) || textOf(rest).includes('"$ref":"#')) return rest;
  survey.ids.set($id, type);
  askForSecondPass(survey, request);
  return schema;
}

/** What stands for a type in the survey: itself, unless its description is adapted. */
function keyFor(type: Type, { adapt, adaptObject }: SchemaRequest, { adaptations }: Survey): object {
  if (!adapt && !adaptObject) return type;
  const known = adaptations.find((one) => one.type === type && one.adapt === adapt && one.adaptObject === adaptObject);
  const key = known ?? { type, adapt, adaptObject };
  if (!known) adaptations.push(key);
  return key;
}

/** Describes a type that stands inside another schema. */
export function describeNested(type: Type, request: SchemaRequest): JsonSchema {
  if (request.document.refer) return request.document.refer(type, request);
  const survey = surveyFor(request);
  const { open, ids, names, definitions } = survey;
  const key = keyFor(type, request, survey);
  if (!definitions && !names.has(key) && (open.has(key) || [...ids.values()].includes(key))) {
    names.set(key, freeName(type, survey));
    askForSecondPass(survey, request);
  }
  const name = names.get(key);
  if (name === undefined) {
    open.add(key);
    const schema = describeWithSoundId(type, survey, request);
    open.delete(key);
    return schema;
  }
  if (definitions && !definitions.has(name)) {
    definitions.set(name, {});
    definitions.set(name, describeWithSoundId(type, survey, request));
  }
  return { $ref: `#/${keywordFor(request)}/${name}` };
}
