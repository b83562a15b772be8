import { badDefinition } from "../kernel/refusal.js";
import type { DictionaryFunction } from "../types/index.js";
import { sharedRoot } from "../values/shared-roots.js";
import { defineModel } from "./model.js";
import { objectBase } from "./object/base.js";

function itemRule(items: unknown): unknown {
  if (items !== undefined) return items;
  throw badDefinition(
    "dictionary()",
    "it takes a rule for the keys and one for the items, as in dictionary(String, Number)",
  );
}

/**
 * A model that maps text to items. It cannot change; `update` makes a new one.
 *
 * @example
 * class Prices extends dictionary(Day, Money, { name: "Prices" }) {}
 */
export const dictionary = ((keys: unknown, items: unknown, options?: unknown) =>
  // The cast: this is where the static types meet the code.
  defineModel(
    "dictionary",
    sharedRoot(Object, objectBase),
    { keys, items: itemRule(items) },
    options,
  )) as unknown as DictionaryFunction;
