import { NewType } from "newtyped";

/** A list that owns its items, and one that does not. */
export const listsOf = (items) => [NewType(Array, { items, validate: () => true }), NewType(Array, { items })];
