import * as z from "zod";
import type { AnyInstance, Issue, SchemaInput } from "../index.js";
import { described } from "./json-schema/zod.js";
import { describe } from "./shared/describe.js";
import type { InputFor, TakesInstances } from "./shared/piping.js";
import { type Adaptable, jsonFormOf, oncePerRule, read } from "./shared/rule.js";
import { tagsOf } from "./shared/tags.js";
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
    ...(!ABORTING_CODES.includes(code) && { continue: true }),
  };
}

// A codec between two `unknown`s, because `.transform` and `z.instanceof` have no JSON Schema.
const fieldFor = oncePerRule("toZod", (rule) => {
  const input = described(rule, "input");
  // What `z.discriminatedUnion` reads.
  z.core.util.defineLazy(input._zod, "propValues", () => {
    const tags = [...tagsOf(describe(rule, "input"))];
    // The values of tags are JSON's primitives, or `undefined`.
    return Object.fromEntries(tags.map(([key, values]) => [key, new Set(values as z.core.util.Primitive[])]));
  });
  return z.codec(input, described(rule, "output"), {
    decode(value, { issues }) {
      const result = read(rule, value);
      for (const issue of result.issues ?? []) issues.push(toZodIssue(issue, value));
      return result.value;
    },
    encode(value, { issues }) {
      if (value instanceof rule) return jsonFormOf(value);
      issues.push(toZodIssue({ message: `must be an instance of ${rule.name}`, code: "type" }, value));
      return undefined;
    },
  });
});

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
