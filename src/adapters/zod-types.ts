// What the static types of a Zod field and of a Zod Mini field have in common.
import type * as z from "zod";
import type { InputFor } from "./shared/piping.js";

export interface PlainInternals<Output, Plain> extends z.core.$ZodTypeInternals<Output, Plain | Output> {
  input: InputFor<this, Plain, Output>;
}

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
