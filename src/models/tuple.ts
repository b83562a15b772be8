import { badDefinition } from "../kernel/refusal.js";
import type { TupleFunction } from "../types/index.js";
import { sharedRoot } from "../values/shared-roots.js";
import { arrayBase } from "./array/base.js";
import { defineModel } from "./model.js";

function manyRules(items: unknown): unknown {
  if (Array.isArray(items)) return items;
  throw badDefinition(
    "tuple()",
    "it takes an array of rules, as in tuple([Number, Number]); for any length, write list(rule)",
  );
}

/**
 * A model of a fixed length, with a rule for each position. It cannot change; `update` makes a new one.
 *
 * @example
 * class Place extends tuple([Latitude, Longitude], { name: "Place" }) {}
 */
export const tuple = ((items: unknown, options?: unknown) =>
  // The cast: this is where the static types meet the code.
  defineModel("tuple", sharedRoot(Array, arrayBase), { items: manyRules(items) }, options)) as unknown as TupleFunction;
