// Describes a container's `schema` option in terms of the container's JSON.
//
// The `schema` sees the value after the parts' rules: with the fields' own names, with fallbacks filled in, and with a
// Date where JSON has text. So what its library says of that value is *restated* for the JSON, part by part, along the
// rules. What cannot be restated is left out, so the result may accept too much, but never too little.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isContainerType, isOwnJsonForm } from "../kernel/base-kinds.js";
import type { ContainerType, PartRules, SchemaRequest, Type } from "../kernel/contract.js";
import { put } from "../kernel/properties.js";
import type { ForeignRule, InnermostRule, PartRule } from "../kernel/rule.js";
import {
  allRules,
  hasPartRules,
  innermostRules,
  innerRules,
  isPrimitiveRule,
  rulesAtAnyDepth,
} from "../kernel/rule-structure.js";
import { holdsCodec } from "../schema/codecs.js";
import { describeEncoded } from "../schema/describe-encoded.js";
import { describeForeign } from "../schema/foreign.js";
import { levelOfOtherType } from "../schema/json-schema.js";
import {
  acceptsAnything,
  acceptsNothing,
  annotationsOf,
  asSchema,
  constraintsOf,
  isResource,
  itemsOf,
  keywordsWhere,
  listIn,
  propertyOf,
  textOf,
  unionOf,
} from "../schema/keywords.js";
import { intersect } from "../schema/merge.js";
import { mapSubschemas } from "../schema/subschemas.js";
import { describeTuple } from "../schema/tuple.js";
import type { JsonSchema } from "../types/json-schema.js";
import { outerName } from "./aliases.js";
import { describePart } from "./part-rule.js";

/** The keywords that are restated for any container. The others hold only where the JSON has the value's own form. */
const RESTATED = /^(properties|additionalProperties|required|prefixItems|items|additionalItems|anyOf|oneOf|allOf)$/;
const SAME_IN_ANY_FORM = /^(type|minItems|maxItems|title|description|deprecated|readOnly|writeOnly|\$comment|x-.*)$/;

/** Whether the input that another library's schema takes, or the JSON written for it, differs from what it gives. */
function changesForm({ schema }: ForeignRule, request: SchemaRequest): boolean {
  if (holdsCodec(schema)) return true;
  if (request.side === "output") return false;
  const constraints = (side: SchemaRequest["side"]): string =>
    textOf(constraintsOf(describeForeign(schema, { ...request, side })));
  return constraints("input") !== constraints("output");
}

/** Whether the JSON of a container has the same names and values as the container, at every depth. */
function hasOwnForm(parts: PartRules, request: SchemaRequest): boolean {
  const keepsSlots = (rules: PartRules): boolean =>
    !rules.aliases && (request.side === "output" || allRules(rules).every((rule) => rule.presence() !== "defaulted"));
  const keepsForm = (rule: InnermostRule): boolean => {
    if (rule.kind === "newtype") return isOwnJsonForm(rule.type) && keepsSlots(rule.type.parts);
    if (rule.kind === "foreign") return !changesForm(rule, request);
    return isPrimitiveRule(rule) && rule.primitive !== "bigint";
  };
  return !request.adapt && keepsSlots(parts) && [...rulesAtAnyDepth(allRules(parts))].every(keepsForm);
}

/** A container, as one schema sees it. */
interface View {
  readonly type: ContainerType;
  /** Whether another `schema` has run before this one, and so may have filled in a field. */
  readonly followsSchema: boolean;
  /** The fields that only a refinement has, which an ancestor's `schema` is not shown. */
  readonly hiddenFields: readonly string[];
}

function restateFields(
  schema: JsonSchema,
  { type: { parts }, followsSchema, hiddenFields }: View,
  request: SchemaRequest,
): JsonSchema {
  const properties: JsonSchema = {};
  const required: string[] = [];
  for (const [field, rule] of parts.fields ?? []) {
    if (hiddenFields.includes(field)) continue;
    const outer = outerName(field, parts);
    // What an adapter such as `toZod` describes has the outer names already.
    const named = propertyOf(schema, field) ?? propertyOf(schema, outer);
    // A library also closes an object whose other keys it only strips, and a fallback may bring those back.
    const others = schema.additionalProperties === false || schema.patternProperties ? {} : schema.additionalProperties;
    const { default: fallback, ...property } = restateForSlot(named ?? others, rule, request);
    const presence = rule.presence();
    put(properties, outer, presence === "optional" ? { ...property, default: fallback } : property);
    const mayBeFilledIn = request.side === "input" && (presence === "defaulted" || followsSchema);
    // To a library, a key whose value is `undefined` is present. JSON leaves it out.
    const mayBeUndefined = named !== undefined && acceptsAnything(named);
    const isRequired = listIn(schema.required).some((name) => name === field || name === outer);
    if (isRequired && !mayBeFilledIn && !mayBeUndefined) required.push(outer);
  }
  return { properties, ...(required.length > 0 && { required }) };
}

/** For a list or a dictionary, where all the items have one rule. A tuple has one for each position. */
function restateItems(schema: JsonSchema, { items, positions }: PartRules, request: SchemaRequest): JsonSchema {
  if (positions) {
    const { leading, rest } = itemsOf(schema);
    return describeTuple(
      positions.map((rule, at) => restateForSlot(leading[at] ?? rest, rule, request)),
      request,
    );
  }
  const slots = keywordsWhere(schema, (keyword) => RESTATED.test(keyword));
  return mapSubschemas(slots, (item) => (items ? restateForSlot(item, items, request) : item));
}

function restateForContainer(given: JsonSchema, view: View, request: SchemaRequest): JsonSchema {
  const { base, parts } = view.type;
  if (!hasPartRules(parts)) return given;
  if (isResource(given)) return {};
  const { anyOf, oneOf, allOf, ...schema } = given;
  const restate = (member: unknown): JsonSchema => restateForContainer(asSchema(member), view, request);
  const others = keywordsWhere(schema, (keyword) => !RESTATED.test(keyword));
  const portable = keywordsWhere(others, (keyword) => SAME_IN_ANY_FORM.test(keyword));
  const keepsOthers = textOf(others) === textOf(portable) || (!view.hiddenFields.length && hasOwnForm(parts, request));
  const slots = parts.fields ? restateFields(schema, view, request) : restateItems(schema, parts, request);
  return [
    { type: base.container },
    { ...(keepsOthers ? others : portable), ...slots },
    // Never `oneOf`: restated members accept more, so two may match.
    ...[anyOf, oneOf].filter(Array.isArray).map((members) => unionOf(members.map(restate))),
    ...listIn(allOf).map(restate),
  ].reduce(intersect);
}

function restateForType(schema: JsonSchema, type: Type, request: SchemaRequest): JsonSchema {
  const { base, levels } = type;
  if (!isOwnJsonForm(type) || (base.kind !== "box" && base.kind !== "container")) return {};
  const jsonType = base.kind === "box" ? base.primitive : base.container;
  if (levelOfOtherType(type, jsonType) >= 0) return {};
  if (isContainerType(type)) {
    const view = { type, followsSchema: levels.some((level) => level.schema), hiddenFields: [] };
    return intersect({ type: jsonType }, restateForContainer(schema, view, request));
  }
  const restated = intersect(schema, { type: jsonType });
  // A schema that takes the box for an object says nothing of the primitive in it.
  return acceptsNothing(restated) ? { type: jsonType } : restated;
}

function restateByKind(schema: JsonSchema, rule: PartRule, request: SchemaRequest): JsonSchema {
  const restate = (inner: PartRule): JsonSchema => restateForRule(schema, inner, request);
  switch (rule.kind) {
    case "primitive":
    case "literal":
      return rule.primitive === "bigint" ? {} : intersect(schema, { type: rule.primitive });
    case "newtype":
      return restateForType(schema, rule.type, request);
    case "plainBox":
      return restateForType(schema, rule.inner.type, request);
    case "foreign":
      return changesForm(rule, request) ? {} : schema;
    case "instanceOf":
    case "unknownKey":
      return {};
    case "nullable":
      return unionOf([restate(rule.inner), intersect(schema, { type: "null" })]);
    case "nullAsMissing":
      return rule.isInEffect() ? unionOf([restate(rule.inner), { type: "null" }]) : restate(rule.inner);
    case "fromText":
      return request.side === "input" ? {} : restate(rule.inner);
    case "optional":
    case "defaulted":
    case "withMessages":
    case "prepared":
    case "plain":
    case "dictionaryKey":
    case "lazy":
    case "oneOf":
    case "both":
      return unionOf(innerRules(rule).map(restate));
    default:
      return rule satisfies never;
  }
}

function restateForRule(schema: JsonSchema, rule: PartRule, request: SchemaRequest): JsonSchema {
  const restated = restateByKind(schema, rule, request);
  return request.adapt && !acceptsAnything(restated) ? request.adapt(rule, restated) : restated;
}

/** Restates what a library says of the part in one slot, whose whole rule is `rule`. */
function restateForSlot(subschema: unknown, rule: PartRule, request: SchemaRequest): JsonSchema {
  const schema = asSchema(subschema);
  const holdsForJson = (keyword: string): boolean =>
    SAME_IN_ANY_FORM.test(keyword) || hasOwnForm({ items: rule }, request);
  const annotations = keywordsWhere(annotationsOf(schema), holdsForJson);
  if (acceptsAnything(schema)) return annotations;
  return { ...restateForRule(constraintsOf(schema), rule, request), ...annotations };
}

/** What the `schema` option of one of the levels of `type` demands of the JSON. */
export function describeSchema(schema: StandardSchemaV1, request: SchemaRequest, type: Type): JsonSchema {
  const { levels, parts, options } = type;
  // Where no part has a rule, the nearest `schema` encodes the value as it would a field.
  if (!isContainerType(type) || !hasPartRules(parts))
    return (schema === options.schema ? describeEncoded : describeForeign)(schema, request);
  const at = levels.findIndex((level) => level.schema === schema);
  const shown = levels.slice(0, at + 1).flatMap(({ fields }) => (fields ? [fields] : []));
  const isHidden = (field: string): boolean =>
    shown.length > 0 && !shown.some((fields) => Object.hasOwn(fields, field));
  const view = {
    type,
    followsSchema: levels.slice(0, at).some((level) => level.schema),
    hiddenFields: [...(parts.fields?.keys() ?? [])].filter(isHidden),
  };
  return restateForContainer(describeForeign(schema, request), view, request);
}

/** Describes a part that has two rules. If only one is another library's, that one sees the value and not the JSON. */
export function describeBoth(older: PartRule, newer: PartRule, request: SchemaRequest): JsonSchema {
  const isForeign = (rule: PartRule): boolean => innermostRules(rule).every(({ kind }) => kind === "foreign");
  const [first, second] = [describePart(older, request), describePart(newer, request)];
  if (isForeign(newer) && !isForeign(older)) return intersect(first, restateForSlot(second, older, request));
  // The older rule runs first, so it does see the input.
  const isRestated = request.side === "output" && isForeign(older) && !isForeign(newer);
  return intersect(isRestated ? restateForSlot(first, newer, request) : first, second);
}
