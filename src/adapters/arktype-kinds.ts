// The kinds of value that go into a field and come out of it. ArkType tells the members of a union apart by them, so
// they are narrow where that is cheap. The checks themselves are the rule's.

import { type as ark, type Type } from "arktype";
import { isBoxType, isCollectionType } from "../kernel/base-kinds.js";
import type { Type as Newtype } from "../kernel/contract.js";
import type { InnermostRule, PartRule } from "../kernel/rule.js";
import { innermostRules, isShape, readsText, storesPlainData } from "../kernel/rule-structure.js";
import { literalsOf } from "./shared/literals.js";
import { type Adapted, unlessTooEarly, wordingOf } from "./shared/rule.js";

/** Not `unknown`, which could not be joined with `null`. */
const ANY_VALUE = "string | number | bigint | boolean | symbol | object";

/** Each aliased tag doubles the members of a union. Any further ones are left to the rule. */
const MAX_ALIASED_TAGS = 3;

type Tag = readonly [key: string, literal: unknown];

function objectsWith(required: readonly Tag[], optional: readonly Tag[] = []): Type {
  const toProperty = ([key, literal]: Tag) => ({ key, value: { unit: literal } });
  return ark.schema({
    domain: "object",
    required: required.map(toProperty),
    optional: optional.map(toProperty),
    undeclared: "ignore",
  });
}

/** The inputs that have a record's literal fields, each under either of its names. Undefined if it has none. */
function taggedInputs(type: Newtype): Type | undefined {
  const tags = literalsOf(type);
  if (tags.length === 0) return undefined;
  const outerNames = type.parts.aliases?.outerNames;
  const aliased = tags.flatMap(([key, literal]): Type[] => {
    const outerKey = outerNames?.get(key);
    if (outerKey === undefined) return [];
    const own: Tag = [key, literal];
    const outer: Tag = [outerKey, literal];
    // Without the optional key, one object could have this record's tag under one name and another's under the other.
    return [objectsWith([outer], [own]).or(objectsWith([own], [outer]))];
  });
  const unaliased = objectsWith(tags.filter(([key]) => !outerNames?.has(key)));
  return aliased.slice(0, MAX_ALIASED_TAGS).reduce<Type>((all, either) => all.and(either), unaliased);
}

/** Whether an input may be changed before its fields are checked, and so need not have the literal ones. */
function mayRewrite({ hasNoConstructor, levels }: Newtype): boolean {
  return (
    !hasNoConstructor ||
    levels.some(
      ({ decode, normalize, schema, earlier, jsonForm }) => decode ?? normalize ?? schema ?? earlier ?? jsonForm,
    )
  );
}

function plainInputsOf(type: Newtype): string {
  if (type.options.jsonForm || type.options.earlier) return ANY_VALUE;
  // No `number` for a BigInt newtype: ArkType refuses a union in which a morph and another member both take numbers.
  if (isBoxType(type)) return type.base.primitive === "bigint" ? "string | bigint" : type.base.primitive;
  return isCollectionType(type) ? "object" : "string | number | object";
}

function inputsOfType(type: Newtype): Type {
  return ark.raw(plainInputsOf(type)).or(ark.instanceOf(type.class));
}

function inputsOfInnermost(rule: InnermostRule): Type {
  if (rule.kind === "newtype") return inputsOfType(rule.type);
  const isBigInt = rule.kind === "primitive" && rule.primitive === "bigint";
  return isBigInt ? ark.raw("string | number | bigint") : plainOutputsOfInnermost(rule);
}

function plainOutputsOfInnermost(rule: InnermostRule): Type {
  switch (rule.kind) {
    case "primitive":
    case "literal":
      return ark.raw(rule.primitive);
    case "newtype":
      return ark.raw(isBoxType(rule.type) ? rule.type.base.primitive : "object");
    case "instanceOf":
      return ark.instanceOf(rule.keptClass);
    case "foreign":
    case "unknownKey":
      return ark.raw(ANY_VALUE);
    default:
      return rule satisfies never;
  }
}

/** `inner` is an innermost rule, or a shape that stores plain data. */
function outputsOfInnermost(inner: PartRule): Type {
  if (isShape(inner)) return unionOf(innermostRules(inner).map(plainOutputsOfInnermost));
  return inner.kind === "newtype" ? ark.instanceOf(inner.type.class) : plainOutputsOfInnermost(inner);
}

function unionOf(kinds: readonly (Type | false)[]): Type {
  return kinds.reduce<Type>((union, kind) => (kind ? union.or(kind) : union), ark.raw("never"));
}

function takesNull({ source }: Adapted): boolean {
  return unlessTooEarly(() => source.safeParse(null).success, false);
}

export function inputsOf(rule: Adapted): Type {
  const { type, shape } = rule;
  if (!shape) return (!mayRewrite(type) && taggedInputs(type)) || inputsOfType(type);
  const takesText = (): boolean => innermostRules(shape, readsText).some(readsText);
  // ArkType would refuse a value of another kind in its own words.
  const isReworded = (): boolean => wordingOf(rule) !== undefined;
  return unionOf([
    ...unlessTooEarly(
      () => [
        ...innermostRules(shape).map(inputsOfInnermost),
        takesText() && ark.raw("string"),
        isReworded() && ark.raw(ANY_VALUE),
      ],
      [ark.raw(ANY_VALUE)],
    ),
    takesNull(rule) && ark.raw("null"),
    rule.presence() !== "required" && ark.raw("undefined"),
  ]);
}

export function outputsOf(rule: Adapted): Type {
  const { type, shape } = rule;
  if (!shape) {
    const tags = literalsOf(type);
    // ArkType cannot write the JSON Schema of a structure without keys, once a user has narrowed it.
    return tags.length ? ark.instanceOf(type.class).and(objectsWith(tags)) : ark.instanceOf(type.class);
  }
  const leaves = (): PartRule[] => innermostRules(shape, storesPlainData);
  // Another library's schema may turn anything into nothing.
  const mayYieldNothing = unlessTooEarly(() => innermostRules(shape).some(({ kind }) => kind === "foreign"), false);
  return unionOf([
    ...unlessTooEarly(() => leaves().map(outputsOfInnermost), [ark.raw(ANY_VALUE)]),
    (mayYieldNothing || takesNull(rule)) && ark.raw("null"),
    (mayYieldNothing || rule.presence() === "optional") && ark.raw("undefined"),
  ]);
}
