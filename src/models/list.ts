import { badDefinition } from "../kernel/refusal.js";
import type { ListFunction } from "../types/index.js";
import { sharedRoot } from "../values/shared-roots.js";
import { arrayBase } from "./array/base.js";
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
  defineModel("list", sharedRoot(Array, arrayBase), { items: oneRule(items) }, options)) as unknown as ListFunction;
