import * as z from "zod";
import type { AnyInstance, Issue, RuleTypes, SchemaInput } from "../index.js";
import { described } from "./json-schema/zod.js";
import type { InputFor, TakesInstances } from "./shared/piping.js";
import { type Adaptable, type Adapted, notAnOutput, oncePerRule, read } from "./shared/rule.js";
import type { AdaptableShape, ByPresence, Missing } from "./shared/shape-types.js";
import { tagsUnderBothNames } from "./shared/tags.js";
import { requireVersion } from "./shared/version.js";

// A user's declaration files have to be able to name every type that a field is made of.
export type { TakesInstances };

// Zod 3 has no `core`.
requireVersion("zod", "4.2", z.core?.initializeContext !== undefined);

/** After a value of the wrong type, or none, Zod skips the refinements around it. After other issues it runs them. */
const ABORTING_CODES: readonly unknown[] = ["type", "required", "invalid_type"];

function toZodIssue({ message, path = [], code }: Issue, input: unknown): z.core.$ZodRawIssue {
  return {
    code: "custom",
    message,
    path: [...path],
    input,
    ...(code && { params: { code } }),
    // Whatever the code, a refinement must not be handed nothing.
    ...(input != null && !ABORTING_CODES.includes(code) && { continue: true }),
  };
}

function inputSide(rule: Adapted): z.ZodUnknown {
  const input = described(rule.source, "input");
  z.core.util.defineLazy(input._zod, "optin", () => {
    // Taken from Zod's own schemas, because its word for a default differs by version.
    const models = { required: z.unknown(), optional: z.unknown().optional(), defaulted: z.unknown().default(null) };
    return models[rule.presence()]._zod.optin;
  });
  // What `z.discriminatedUnion` reads.
  z.core.util.defineLazy(input._zod, "propValues", () => {
    const tags = [...tagsUnderBothNames(rule)];
    // The values of tags are JSON's primitives, or `undefined`.
    return Object.fromEntries(tags.map(([key, values]) => [key, new Set(values as z.core.util.Primitive[])]));
  });
  return input;
}

function outputSide(rule: Adapted): z.ZodUnknown {
  const output = described(rule.source, "output");
  z.core.util.defineLazy(output._zod, "optout", () => (rule.presence() === "optional" ? "optional" : undefined));
  return output;
}

// A codec between two `unknown`s, because `.transform` and `z.instanceof` have no JSON Schema.
const fieldFor = oncePerRule("toZod", (rule) =>
  z.codec(inputSide(rule), outputSide(rule), {
    decode(value, { issues }) {
      const result = read(rule, value);
      for (const issue of result.issues ?? []) issues.push(toZodIssue(issue, value));
      return result.value;
    },
    encode(value, { issues }) {
      if (rule.yields(value)) return rule.encode(value);
      issues.push(toZodIssue(notAnOutput(rule), value));
      return undefined;
    },
  }),
);

export interface PlainInternals<Output, Plain> extends z.core.$ZodTypeInternals<Output, Plain | Output> {
  input: InputFor<this, Plain, Output>;
}

/** A Zod schema whose input is `Plain | Output`, and that can follow a `Plain` in a pipe. */
export type ZodField<Output, Plain> = z.ZodType<Output, Plain | Output, PlainInternals<Output, Plain>> & {
  readonly _zod: TakesInstances;
};

/** What lets a field be an option of `z.discriminatedUnion`. */
export interface Discriminable {
  readonly _zod: { readonly propValues: z.core.util.PropValues };
}

export interface OptionalKey {
  readonly _zod: { readonly optin: "optional"; readonly optout: "optional" };
}

export interface DefaultedKey {
  readonly _zod: { readonly optin: z.ZodDefault["_zod"]["optin"] };
}

/**
 * A shape as a Zod field. It yields what the shape does, and encodes to the JSON form.
 *
 * @example
 * const Order = z.object({ payment: toZod(oneOf(Card, Bank)), note: toZod(optional(Note)) });
 */
export function toZod<Types extends RuleTypes, Sides extends Missing>(
  shape: AdaptableShape<Types, Sides>,
): ZodField<Types["stored"], Types["sent"]> &
  ByPresence<Sides, unknown, OptionalKey, DefaultedKey> &
  ([Types["stored"]] extends [object] ? Discriminable : unknown);
/**
 * A newtype as a Zod field. It takes a plain value or an instance, yields an instance, and encodes to the JSON form.
 *
 * @example
 * const User = z.object({ email: toZod(Email) });
 * User.parse({ email: "ada@example.com" }).email.domain;
 */
export function toZod<T extends AnyInstance>(
  type: Adaptable<T>,
): ZodField<T, SchemaInput<T>> & (T["~traits"]["kind"] extends "object" ? Discriminable : unknown);
export function toZod(rule: unknown): unknown {
  return fieldFor(rule);
}
