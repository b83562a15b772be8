import type { DictionaryFunction } from "../types/index.js";

/** A model that maps text to items. It cannot change; `update` makes a new one. */
export const dictionary = ((keys: unknown, items: unknown, options?: unknown) =>
  // The cast: this is where the static types meet the code.
  defineModel("dictionary", rootFor(Object, objectBase), { keys, items }, options)) as unknown as DictionaryFunction;
