// A holder's rule has to see equal boxes as one object, as in `new Set(lines.map(({ sku }) => sku))`. But a model that
// it takes in is shared, has boxes of its own, and cannot be written to.
//
// Where the holder is a model too and has `validate` alone, the rule runs once. So the holder stores the shared model,
// and `validate` is shown a copy. Any other holder stores the copy, if one is needed; model-keeper.ts does that.

import { childrenOf } from "../data/kinds.js";
import { isInert } from "../data/members.js";
import type { BoxTable, ContainerType, Guard, InputContext } from "../kernel/contract.js";
import { rebuild } from "../kernel/derive.js";
import { findType, guardOf, isBox, plainOf } from "../kernel/identity.js";
import { keptKeysOf, setKeptKeys } from "../kernel/kept-keys.js";
import { asBag } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import { keepsIdentity } from "../kernel/rule-structure.js";
import { boxTableIn, memoIn, sealedContext } from "./context.js";
import { type BoxWalk, newBoxTable, unifyBoxes } from "./equal-boxes.js";

/** A copy of a sealed container with `value`, which differs from its own value only in which equal boxes it has. */
export function remakeSealed({ self, type, extra }: Guard, value: unknown, depth: number): object {
  // The value is equal to one that has passed its check. Only a class that acts when it is made has to be run.
  if (isInert(type)) return type.base.make(setKeptKeys(value, keptKeysOf(self)), type, extra, sealedContext(depth));
  const made = rebuild(self, value, "parse", asBag(value), sealedContext(depth));
  return made instanceof Refusal ? self : made;
}

/** A walk for sealed values. Plain data inside those holds no container that could be rewritten. */
function sealedWalk(table: BoxTable, replace: BoxWalk["replace"], seen = new Map<object, object>()): BoxWalk {
  return { table, seen, replace, visitData() {} };
}

/** What has become of each container whose boxes were unified with those of the context's table. */
export function unifiedIn(context: InputContext): Map<object, object> {
  return memoIn(context, boxTableIn(context), () => new Map());
}

/** A model that has the canonical boxes of the context: `model` itself, or a copy. */
export function withCanonicalBoxes(model: object, context: InputContext): unknown {
  const remake: BoxWalk["replace"] = (guard, value) => remakeSealed(guard, value, context.depth);
  return unifyBoxes(model, sealedWalk(boxTableIn(context), remake, unifiedIn(context)));
}

/** A value like `value`, for `validate` alone, in which equal boxes are one object. */
export function withBoxesUnified(value: unknown, { base, parts }: ContainerType, context: InputContext): unknown {
  const walk = sealedWalk(newBoxTable(), (guard, unified) => remakeSealed(guard, unified, context.depth));
  return base.mapParts(value, parts, (part, rule) => (keepsIdentity(rule, part) ? part : unifyBoxes(part, walk)));
}

/**
 * Makes the boxes in `origin` the canonical ones. After `update(order, { first: line })` it is then `line` that gets a
 * copy, if any part does, and not the parts that were left alone.
 */
export function preferBoxesOf(origin: object, context: InputContext): void {
  const walk = sealedWalk(boxTableIn(context), ({ self }) => self);
  for (const part of childrenOf(asBag(plainOf(origin))) ?? []) {
    // Where only `validate` is shown unified boxes, a model among the parts is stored as it is anyway.
    const mayBeReplaced = isBox(part) || (context.storesBoxesUnified && findType(part) && guardOf(part)?.sealed);
    if (mayBeReplaced) unifyBoxes(part, walk);
  }
}
