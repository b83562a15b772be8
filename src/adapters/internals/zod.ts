// All that the adapter sets on a schema's `_zod`. Zod has no public way to say these things of a schema.
import * as z from "zod";
import type { Presence } from "../../core/contract.js";
import type { JsonSchema } from "../../index.js";
import { requireInternal } from "../shared/version.js";

/** What objects and tagged unions ask a schema. Each is asked when first needed, as a `lazy` rule has to wait. */
export interface Traits {
  /** Whether its key may be missing in the input, and in the output. */
  input(): Presence;
  output(): Presence;
  /** For each key of a record, all the values that it allows, if they can be listed. */
  tags(): Iterable<readonly [string, readonly unknown[]]>;
}

function defineLazy(schema: z.ZodType, key: string, get: () => unknown): void {
  let value: unknown;
  Object.defineProperty(schema._zod, key, { get: () => (value ??= get()), configurable: true });
}

/** Zod's own schema with that presence. Its word for a default differs by version, so it is copied from there. */
function modelFor(presence: Presence): z.ZodType {
  if (presence === "required") return z.unknown();
  return presence === "optional" ? z.unknown().optional() : z.unknown().default(null);
}

/** Leaves `values` unset: `z.record` would require each of them as a key. */
export function setTraits(schema: z.ZodType, { input, output, tags }: Traits): void {
  defineLazy(schema, "optin", () => modelFor(input())._zod.optin);
  defineLazy(schema, "optout", () => modelFor(output())._zod.optout);
  defineLazy(schema, "propValues", () => Object.fromEntries(Array.from(tags(), ([key, all]) => [key, new Set(all)])));
}

/** Has Zod call `write` for the schema's keywords. */
export function setJsonSchemaWriter(
  schema: z.ZodType,
  write: (conversion: z.core.ToJSONSchemaContext, json: JsonSchema) => void,
): void {
  schema._zod.processJSONSchema = write;
}

/** Throws if Zod no longer reads one of the above. A codec passes on each trait of its sides that Zod knows. */
export function requireInternals(): void {
  const side = z.unknown();
  requireInternal("zod", "processJSONSchema", side._zod.processJSONSchema !== undefined);
  setTraits(side, { input: () => "optional", output: () => "optional", tags: () => [] });
  const codec = z.codec(side, side, { decode: (value) => value, encode: (value) => value });
  for (const key of ["optin", "optout", "propValues"])
    requireInternal("zod", key, Reflect.get(codec._zod, key) !== undefined);
}
