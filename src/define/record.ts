import { objectBase } from "../bases/object/object.js";
import type { RecordFunction } from "../types/index.js";
import { rootFor } from "./define-type.js";
import { defineModel } from "./model.js";

/**
 * A model with these fields. It cannot change; `update` makes a new one.
 *
 * @example
 * class Money extends record({ cents: Cents, currency: oneOf("EUR", "USD") }, { name: "Money" }) {}
 */
export const record = ((fields: unknown, options?: unknown) =>
  // The cast: this is where the static types meet the code.
  defineModel("record", rootFor(Object, objectBase), { fields }, options)) as unknown as RecordFunction;
