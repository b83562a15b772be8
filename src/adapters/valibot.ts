import * as v from "valibot";
import type { PartRule, PartRules, Presence, Type } from "../core/contract.js";
import { Refusal } from "../core/refusal.js";
import type { AnyInstance, RuleTypes, SchemaInput } from "../index.js";
import { tryRule } from "../parts/collect.js";
import type { AliasesOf, OuterFields } from "../types/aliases.js";
import { described } from "./json-schema/valibot.js";
import type { InputFor, TakesInstances } from "./shared/piping.js";
import { type Adaptable, oncePerRule, read } from "./shared/rule.js";
import type { AdaptableShape, ByPresence, Missing } from "./shared/shape-types.js";
import { requireVersion } from "./shared/version.js";

// A user's declaration files have to be able to name every type that a field is made of.
export type { TakesInstances };

requireVersion("valibot", "1.0", v.gtValue !== undefined);

function toPath(input: unknown, path: readonly PropertyKey[]): [v.IssuePathItem, ...v.IssuePathItem[]] | undefined {
  let at = input;
  const [first, ...rest] = path.map((key): v.IssuePathItem => {
    const parent = at;
    at = parent instanceof Map ? parent.get(key) : Object(parent)[key];
    return { type: "unknown", origin: "value", input: parent, key, value: at };
  });
  return first && [first, ...rest];
}

function checkOf(field: PartRule): v.GenericSchema {
  // A rule's literal is a string, a number or a boolean.
  if (field.literal !== undefined) return v.literal(field.literal as v.Literal);
  return v.custom((value) => !(tryRule(field, value) instanceof Refusal));
}

/** Checks the field of a record that has this name or outer name, if there is one. */
function entryFor({ fields, aliases }: PartRules, key: string): v.GenericSchema {
  const name = aliases?.fieldNames.get(key) ?? key;
  const field = fields?.get(name);
  if (!field) return v.optional(v.unknown());
  const check = checkOf(field);
  if (field.presence() !== "required") return v.optional(check);
  // The key may be missing, as the input may use the other name. But a message must not offer `undefined` as a value.
  return aliases?.outerNames.has(name) ? Object.assign(v.optional(check), { expects: check.expects }) : check;
}

/** Whether a field may have fixed values: it is a literal, a shape such as `oneOf`, or Valibot's own of that kind. */
function mayHaveTag({ parts, levels }: Type): boolean {
  const written = levels.flatMap(({ fields = {} }) => Object.values(fields));
  return (
    [...(parts.fields?.values() ?? [])].some(({ literal, innerRules }) => literal !== undefined || innerRules) ||
    written.some((field) => ["literal", "picklist", "enum"].includes(Object(field).type))
  );
}

/** `v.variant` asks an option's entries about its tag. Each is made when asked for, as it may refer to the record. */
function asVariantOption(field: v.GenericSchema, { parts }: Type): v.GenericSchema {
  const get = (target: object, key: string | symbol): unknown =>
    Reflect.get(target, key) ?? entryFor(parts, String(key));
  return Object.assign(field, { entries: new Proxy({}, { get }) });
}

/** An object allows the key of such a schema to be missing, and runs it on nothing if it has a default. */
function asOptionalKey(field: v.GenericSchema, presence: Presence): v.GenericSchema {
  const fallback = presence === "defaulted" ? () => undefined : undefined;
  return Object.assign(v.pipe(field), { type: "optional", reference: v.optional, wrapped: field, default: fallback });
}

const fieldFor = oncePerRule("toValibot", (rule) => {
  const decode = v.rawTransform(({ dataset, addIssue }) => {
    const result = read(rule, dataset.value);
    for (const { message, path = [], code } of result.issues ?? []) {
      addIssue({ message, path: toPath(dataset.value, path) });
      // `addIssue` takes no code.
      if (code) Object.assign(Object(dataset.issues).at(-1), { code });
    }
    return result.value;
  });
  const field = v.pipe(described(rule.source, "input"), decode, described(rule.source, "output"));
  if (rule.type) return mayHaveTag(rule.type) ? asVariantOption(field, rule.type) : field;
  const presence = rule.presence();
  return presence === "required" ? field : asOptionalKey(field, presence);
});

export interface PlainTypes<Output, Plain> {
  readonly input: InputFor<this, Plain, Output>;
  readonly output: Output;
  readonly issue: v.BaseIssue<unknown>;
}

export interface PlainSchema<Output, Plain> extends Omit<v.GenericSchema<Plain, Output>, "~types" | "~standard"> {
  readonly "~types"?: PlainTypes<Output, Plain> | undefined;
  readonly "~standard": v.GenericSchema<InputFor<this, Plain, Output>, Output>["~standard"];
}

/** A Valibot schema whose input is `Plain | Output`, and that can follow a `Plain` in a pipe. */
export type ValibotField<Output, Plain> = PlainSchema<Output, Plain> &
  TakesInstances & { readonly "~types"?: TakesInstances | undefined };

/** What `v.variant` wants of an option. At run time it reads only `entries`, so `type` is left as it is. */
export interface VariantOption<Fields> {
  readonly type: "object";
  readonly entries: { readonly [Key in keyof Fields]-?: v.GenericSchema };
}

/** A record's fields, under their own names and their outer ones. */
type UnderBothNames<T extends AnyInstance> = T["~traits"]["value"] & OuterFields<T["~traits"]["value"], AliasesOf<T>>;

/** Valibot makes the key optional in the input, and in the output too if `Default` is `undefined`. */
export interface OptionalKey<Default extends undefined | (() => undefined)>
  extends Omit<v.OptionalSchema<v.GenericSchema, Default>, "~types" | "~standard" | "~run"> {}

/**
 * A shape as a Valibot field. It yields what the shape does.
 *
 * @example
 * const Order = v.object({ payment: toValibot(oneOf(Card, Bank)), note: toValibot(optional(Note)) });
 */
export function toValibot<Types extends RuleTypes, Sides extends Missing>(
  shape: AdaptableShape<Types, Sides>,
): ValibotField<Types["stored"], Types["sent"]> &
  ByPresence<Sides, unknown, OptionalKey<undefined>, OptionalKey<() => undefined>>;
/**
 * A newtype as a Valibot field. It takes a plain value or an instance, and yields an instance.
 *
 * @example
 * const User = v.object({ email: toValibot(Email) });
 * v.parse(User, { email: "ada@example.com" }).email.domain;
 */
export function toValibot<T extends AnyInstance>(
  type: Adaptable<T>,
): ValibotField<T, SchemaInput<T>> &
  (T["~traits"]["kind"] extends "object" ? VariantOption<UnderBothNames<T>> : unknown);
export function toValibot(rule: unknown): unknown {
  return fieldFor(rule);
}
