import type { RecordFunction } from "../types/index.js";
import { sharedRoot } from "../values/shared-roots.js";
import { defineModel } from "./model.js";
import { objectBase } from "./object/base.js";

/**
 * A model with these fields. It cannot change; `update` makes a new one.
 *
 * @example
 * class Money extends record({ cents: Cents, currency: oneOf("EUR", "USD") }, { name: "Money" }) {}
 */
export const record = ((fields: unknown, options?: unknown) =>
  // The cast: this is where the static types meet the code.
  defineModel("record", sharedRoot(Object, objectBase), { fields }, options)) as unknown as RecordFunction;
