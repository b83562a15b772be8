import * as z from "zod";
import type { AnyInstance, Issue, RuleTypes, SchemaInput } from "../index.js";
import { requireInternals, setTraits } from "./internals/zod.js";
import { setDescription } from "./json-schema/zod.js";
import type { Side } from "./shared/describe.js";
import { sameArrayAsBefore } from "./shared/intersections.js";
import type { InputFor, TakesInstances } from "./shared/piping.js";
import { type Adaptable, type Adapted, oncePerRule } from "./shared/rule.js";
import type { AdaptableShape, ByPresence, Missing } from "./shared/shape-types.js";
import { sidesOf } from "./shared/sides.js";
import { tagsUnderBothNames } from "./shared/tags.js";
import { requireVersion } from "./shared/version.js";

// A user's declaration files have to be able to name every type that a field is made of.
export type { TakesInstances };

// `xor` came with 4.2. No value is taken from `z.core`, here or elsewhere: a bundler would then keep all of it.
requireVersion("zod", "4.2", z.xor !== undefined);
requireInternals();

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

function report(payload: z.core.ParsePayload, issues: readonly Issue[]): void {
  for (const issue of issues) payload.issues.push(toZodIssue(issue, payload.value));
}

/** One side of the codec, as `z.input` and `z.output` hand it out. It checks a value, and leaves it as it is. */
function sideOf(rule: Adapted, side: Side, issuesOf: (value: unknown) => readonly Issue[]): z.ZodUnknown {
  const check = z.check<unknown>((payload) => report(payload, issuesOf(payload.value)));
  // Not `z.custom`, which has no JSON Schema.
  const schema = new z.ZodUnknown({ type: "unknown", checks: [check] });
  setDescription(schema, rule.source, side);
  // The fallback comes in between the sides. Before that the key may be missing, and afterwards it may not.
  const afterFallback = side === "input" ? "optional" : "required";
  const output = () => (rule.presence() === "defaulted" ? afterFallback : rule.presence());
  setTraits(schema, {
    input: side === "input" ? rule.presence : output,
    output,
    tags: () => tagsUnderBothNames(rule),
  });
  return schema;
}

const fieldFor = oncePerRule("toZod", (rule) => {
  const sides = sidesOf(rule, sameArrayAsBefore);
  return z.codec(sideOf(rule, "input", sides.inputIssues), sideOf(rule, "output", sides.outputIssues), {
    decode(input, payload) {
      const result = sides.decode(input);
      if (result.issues) report(payload, result.issues);
      return result.value;
    },
    encode(value, payload) {
      // Under a refinement, Zod first encodes with all checks turned off, that of the output side too.
      const issues = rule.outputIssues(value);
      report(payload, issues);
      return issues.length === 0 ? sides.encode(value) : undefined;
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
