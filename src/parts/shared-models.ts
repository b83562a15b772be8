// A holder's rule has to see equal boxes as one object, as in `new Set(lines.map(({ sku }) => sku))`. But a model that
// it takes in is shared, has boxes of its own, and cannot be written to.
//
// Where the holder is a model too and has `validate` alone, the rule runs once. So the holder stores the shared model,
// and `validate` is shown a copy. Any other holder stores the copy, if one is needed; fit-to-owners.ts does that.

import type { BoxWalk } from "../change/equal-boxes.js";
import { newBoxTable, unifyBoxes } from "../change/equal-boxes.js";
import { boxTableIn, newContext } from "../change/input-context.js";
import type { BoxTable, ContainerType, InputContext } from "../core/contract.js";
import { rebuild } from "../core/derive.js";
import { findType, guardOf, isBox, NO_EXTRA, plainOf, typeOf } from "../core/identity.js";
import { asBag } from "../core/properties.js";
import { Refusal } from "../core/refusal.js";
import { childrenOf } from "../data/kinds.js";
import { isInert } from "../data/members.js";
import { keepsIdentity } from "../data/structure.js";

/** A walk that writes to nothing, as all that it meets is sealed. */
function walkWith(table: BoxTable): BoxWalk {
  return { table, seen: new Map(), searched: new Map(), onWrite() {} };
}

/** A value like `value`, for `validate` alone, in which equal boxes are one object. */
export function withBoxesUnified(value: unknown, { base, parts }: ContainerType, context: InputContext): unknown {
  const remake = (sealed: object, unified: unknown): object => {
    const type = typeOf(sealed);
    const own = { ...newContext(), sealed: true, depth: context.depth };
    // The value is equal to one that has passed its check. Only a class that acts when it is made has to be run.
    if (isInert(type)) return type.base.make(unified, type, guardOf(sealed)?.extra ?? NO_EXTRA, own);
    const made = rebuild(sealed, unified, "parse", asBag(unified), own);
    return made instanceof Refusal ? sealed : made;
  };
  const walk = { ...walkWith(newBoxTable()), remake };
  return base.mapParts(value, parts, (part, rule) => (keepsIdentity(rule, part) ? part : unifyBoxes(part, walk)));
}

/**
 * Makes the boxes in `origin` the canonical ones. After `update(order, { first: line })` it is then `line` that gets a
 * copy, if any part does, and not the parts that were left alone.
 */
export function preferBoxesOf(origin: object, context: InputContext): void {
  const walk = walkWith(boxTableIn(context));
  for (const part of childrenOf(asBag(plainOf(origin))) ?? []) {
    if (isBox(part) || (findType(part) && guardOf(part)?.sealed)) unifyBoxes(part, walk);
  }
}
