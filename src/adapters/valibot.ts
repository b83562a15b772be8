import * as v from "valibot";
import type { AnyInstance, RuleTypes, SchemaInput } from "../index.js";
import type { AliasesOf, OuterFields } from "../types/aliases.js";
import { described } from "./json-schema/valibot.js";
import { sameArrayAsBefore } from "./shared/intersections.js";
import { nameOf } from "./shared/names.js";
import type { InputFor, TakesInstances } from "./shared/piping.js";
import { type Adaptable, oncePerRule, read } from "./shared/rule.js";
import type { AdaptableShape, ByPresence, Missing } from "./shared/shape-types.js";
import { requireVersion } from "./shared/version.js";
import { withEntries } from "./valibot-entries.js";
import { addIssues, asOptionalKey } from "./valibot-parts.js";

// A user's declaration files have to be able to name every type that a field is made of.
export type { TakesInstances };

requireVersion("valibot", "1.0", v.gtValue !== undefined);

const fieldFor = oncePerRule("toValibot", (rule) => {
  const decode = v.rawTransform((context) => {
    const input = context.dataset.value;
    const result = read(rule, input);
    if (result.issues) addIssues(context, result.issues);
    return sameArrayAsBefore(input, result.value);
  });
  const field = v.pipe(described(rule.source, "input"), decode, described(rule.source, "output"));
  // What a union says that it expected.
  Object.assign(field, { expects: nameOf(rule) });
  if (rule.type) return rule.type.base.native.name === "Object" ? withEntries(field, rule.type) : field;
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
