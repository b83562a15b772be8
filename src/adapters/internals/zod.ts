// All that the adapter sets on a schema's `_zod`. Zod has no public way to say these things of a schema.
import type * as z from "zod";
import type { JsonSchema } from "../../index.js";
import type { Presence } from "../../kernel/rule.js";
import { requireInternal } from "../shared/version.js";

type Schema = z.core.$ZodType;

/** The functions that the adapter takes from Zod, or from Zod Mini. */
export interface ZodApi {
  unknown(check?: (payload: z.core.ParsePayload) => void): Schema;
  optional(inner: Schema): Schema;
  defaulted(inner: Schema): Schema;
  codec(
    input: Schema,
    output: Schema,
    steps: Record<"decode" | "encode", (value: unknown, payload: z.core.ParsePayload) => unknown>,
  ): Schema;
}

/** What objects and tagged unions ask a schema. Each is asked when first needed, as a `lazy` rule has to wait. */
export interface Traits {
  /** Whether its key may be missing in the input, and in the output. */
  input(): Presence;
  output(): Presence;
  /** For each key of a record, all the values that it allows, if they can be listed. */
  tags(): Iterable<readonly [string, readonly unknown[]]>;
}

function defineLazy(schema: Schema, key: string, get: () => unknown): void {
  let value: unknown;
  Object.defineProperty(schema._zod, key, { get: () => (value ??= get()), configurable: true });
}

/** Zod's own schema with that presence. Its word for a default differs by version, so it is copied from there. */
function modelFor(api: ZodApi, presence: Presence): Schema {
  if (presence === "required") return api.unknown();
  return presence === "optional" ? api.optional(api.unknown()) : api.defaulted(api.unknown());
}

/** Leaves `values` unset: `z.record` would require each of them as a key. */
export function setTraits(api: ZodApi, schema: Schema, { input, output, tags }: Traits): void {
  defineLazy(schema, "optin", () => modelFor(api, input())._zod.optin);
  defineLazy(schema, "optout", () => modelFor(api, output())._zod.optout);
  defineLazy(schema, "propValues", () => Object.fromEntries(Array.from(tags(), ([key, all]) => [key, new Set(all)])));
}

/** Has Zod call `write` for the schema's keywords. */
export function setJsonSchemaWriter(
  schema: Schema,
  write: (conversion: z.core.ToJSONSchemaContext, json: JsonSchema) => void,
): void {
  schema._zod.processJSONSchema = write;
}

/** Throws if Zod no longer has such a writer. Zod Mini's own schemas have none, so this is not for that API. */
export function requireJsonSchemaWriter(api: ZodApi): void {
  requireInternal("zod", "processJSONSchema", api.unknown()._zod.processJSONSchema !== undefined);
}

/** Throws if Zod no longer reads one of the traits. A codec passes on each trait of its sides that Zod knows. */
export function requireTraits(api: ZodApi): void {
  const side = api.unknown();
  setTraits(api, side, { input: () => "optional", output: () => "optional", tags: () => [] });
  const codec = api.codec(side, side, { decode: (value) => value, encode: (value) => value });
  for (const key of ["optin", "optout", "propValues"])
    requireInternal("zod", key, Reflect.get(codec._zod, key) !== undefined);
}
