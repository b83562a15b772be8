import type { LeafBase } from "../core/contract.js";
import { FLAG } from "../core/options.js";
import { equal } from "../data/equal.js";
import { hashOf } from "../data/hash.js";

/** The part of a base's description that is the same for all that can change, but have no parts. */
export function leafBase<V>(): Pick<LeafBase<V>, "kind" | "options" | "equal" | "same" | "hash"> {
  return { kind: "leaf", options: { frozen: FLAG }, equal, same: equal, hash: (self) => hashOf(self) };
}
