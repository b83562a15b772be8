// The kinds of value that go into a field and come out of it. ArkType tells the members of a union apart by them, so
// they are narrow where that is cheap. The checks themselves are the rule's.

import { type as ark, type Type } from "arktype";
import { isBoxType } from "../core/base-kinds.js";
import type { Type as Newtype, PartRule } from "../core/contract.js";
import { innermostRules } from "../data/structure.js";
import { literalsOf } from "./shared/literals.js";
import { type Adapted, unlessTooEarly } from "./shared/rule.js";

/** Not `unknown`, which could not be joined with `null`. */
const ANY_VALUE = "string | number | bigint | boolean | symbol | object";

const INPUTS_BY_BASE: Readonly<Record<string, string>> = {
  String: "string",
  Number: "number",
  BigInt: "string | bigint",
  Array: "object",
  Set: "object",
  Map: "object",
};

function instancesOf(type: Newtype): Type {
  // Every newtype is a constructor.
  return ark.instanceOf(type.class as unknown as new () => object);
}

/** The objects that have a record's literal fields, if it has any. */
function taggedAs(type: Newtype): Type | undefined {
  const tags = literalsOf(type).map(([key, literal]) => ({ key, value: { unit: literal } }));
  return tags.length > 0 ? ark.schema({ domain: "object", required: tags, undeclared: "ignore" }) : undefined;
}

/** Whether an input may be changed before its fields are checked, and so need not have the literal ones. */
function mayRewrite({ hasNoConstructor, levels }: Newtype): boolean {
  return !hasNoConstructor || levels.some(({ decode, normalize, schema }) => decode ?? normalize ?? schema);
}

function inputsOfType(type: Newtype): Type {
  return ark.raw(INPUTS_BY_BASE[type.base.native.name] ?? "string | number | object").or(instancesOf(type));
}

function inputsOfInnermost({ type, primitive }: PartRule): Type {
  if (type) return inputsOfType(type);
  return ark.raw(primitive === "bigint" ? "string | number | bigint" : (primitive ?? ANY_VALUE));
}

function plainOutputsOfInnermost({ type, primitive }: PartRule): Type {
  if (type) return ark.raw(isBoxType(type) ? type.base.primitive : "object");
  return ark.raw(primitive ?? ANY_VALUE);
}

function outputsOfInnermost(inner: PartRule): Type {
  if (inner.isPlain) return unionOf(innermostRules(inner).map(plainOutputsOfInnermost));
  return inner.type ? instancesOf(inner.type) : plainOutputsOfInnermost(inner);
}

function unionOf(kinds: readonly (Type | false)[]): Type {
  return kinds.reduce<Type>((union, kind) => (kind ? union.or(kind) : union), ark.raw("never"));
}

function takesNull({ source }: Adapted): boolean {
  return unlessTooEarly(() => source.safeParse(null).success, false);
}

export function inputsOf(rule: Adapted): Type {
  const { type, shape } = rule;
  if (!shape) return (!mayRewrite(type) && taggedAs(type)) || inputsOfType(type);
  const readsText = (): boolean => innermostRules(shape, (inner) => inner.readsText).some((inner) => inner.readsText);
  return unionOf([
    ...unlessTooEarly(
      () => [...innermostRules(shape).map(inputsOfInnermost), readsText() && ark.raw("string")],
      [ark.raw(ANY_VALUE)],
    ),
    takesNull(rule) && ark.raw("null"),
    rule.presence() !== "required" && ark.raw("undefined"),
  ]);
}

export function outputsOf(rule: Adapted): Type {
  const { type, shape } = rule;
  if (!shape) return instancesOf(type).and(taggedAs(type) ?? ark.raw("object"));
  const leaves = (): PartRule[] => innermostRules(shape, (inner) => inner.isPlain);
  // Another library's schema may turn anything into nothing.
  const mayYieldNothing = unlessTooEarly(() => innermostRules(shape).some((inner) => inner.isForeign), false);
  return unionOf([
    ...unlessTooEarly(() => leaves().map(outputsOfInnermost), [ark.raw(ANY_VALUE)]),
    (mayYieldNothing || takesNull(rule)) && ark.raw("null"),
    (mayYieldNothing || rule.presence() === "optional") && ark.raw("undefined"),
  ]);
}
