import { arrayBase } from "../bases/array/array.js";
import { badDefinition } from "../core/refusal.js";
import type { ListFunction } from "../types/index.js";
import { rootFor } from "./define-type.js";
import { defineModel } from "./model.js";

function oneRule(items: unknown): unknown {
  if (!Array.isArray(items)) return items;
  throw badDefinition(
    "list()",
    "it takes one rule for all items; for a rule for each position, write tuple([first, second])",
  );
}

/**
 * A model that holds any number of items. It cannot change; `update` makes a new one.
 *
 * @example
 * const Guests = list(Guest, { validate: (all) => all.length > 0 || "needs a guest" });
 */
export const list = ((items: unknown, options?: unknown) =>
  // The cast: this is where the static types meet the code.
  defineModel("list", rootFor(Array, arrayBase), { items: oneRule(items) }, options)) as unknown as ListFunction;
