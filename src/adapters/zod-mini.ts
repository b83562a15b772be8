// `toZod` for Zod Mini. The one in zod.ts gives schemas with all of Zod's methods, and so brings those into a bundle.
import * as z from "zod/mini";
import type { AnyInstance, RuleTypes, SchemaInput } from "../index.js";
import { requireTraits, type ZodApi } from "./internals/zod.js";
import type { TakesInstances } from "./shared/piping.js";
import { type Adaptable, oncePerRule } from "./shared/rule.js";
import type { AdaptableShape, ByPresence, Missing } from "./shared/shape-types.js";
import { requireVersion } from "./shared/version.js";
import { zodField } from "./zod-field.js";
import type { DefaultedKey, Discriminable, OptionalKey, PlainInternals } from "./zod-types.js";

// A user's declaration files have to be able to name every type that a field is made of.
export type { DefaultedKey, Discriminable, OptionalKey, PlainInternals, TakesInstances };

const api: ZodApi = {
  unknown: (check) => new z.ZodMiniUnknown({ type: "unknown", checks: check ? [z.check(check)] : [] }),
  optional: z.optional,
  defaulted: (inner) => z._default(inner, null),
  codec: z.codec,
};

// `xor` came with 4.2.
requireVersion("zod", "4.2", z.xor !== undefined);
requireTraits(api);

const fieldFor = oncePerRule("toZod", (rule) => zodField(api, rule));

/** A Zod Mini schema whose input is `Plain | Output`, and that can follow a `Plain` in a pipe. */
export type ZodField<Output, Plain> = z.ZodMiniType<Output, Plain | Output, PlainInternals<Output, Plain>> & {
  readonly _zod: TakesInstances;
};

/**
 * A shape as a Zod Mini field. It yields what the shape does, and encodes to the JSON form.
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
 * A newtype as a Zod Mini field. It takes a plain value or an instance, yields an instance, and encodes to the JSON form.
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
