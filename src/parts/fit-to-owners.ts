// What happens to a part that no rule has just made: it is measured, and fitted to the owners above it.

import { increaseDepth, restoreDepths } from "../change/depth.js";
import { canonicalBox, unifyBoxes } from "../change/equal-boxes.js";
import { addSideEffect, boxTableIn, memoIn, searchedIn } from "../change/input-context.js";
import { isBoxType } from "../core/base-kinds.js";
import type { InputContext } from "../core/contract.js";
import { rebuild } from "../core/derive.js";
import { findType } from "../core/identity.js";
import { asBag, isObject } from "../core/properties.js";
import { Refusal } from "../core/refusal.js";
import { isolate } from "./isolate.js";
import { refuseIfTooDeep } from "./measure.js";

function unifyWithin(instance: object, context: InputContext): unknown {
  const table = boxTableIn(context);
  return unifyBoxes(instance, {
    table,
    seen: memoIn(context, table, () => new Map()),
    searched: searchedIn(context),
    onWrite: (undo) =>
      addSideEffect(context, { undo: () => undo(undefined), redo: () => unifyWithin(instance, context) }),
    remake(sealed, value) {
      const made = rebuild(sealed, value, "parse", asBag(value), { ...context, sealed: true });
      return made instanceof Refusal ? sealed : made;
    },
  });
}

/** Returns the part to store, or a `Refusal`. Plain data has been measured already. */
export function fitToOwners(item: unknown, context: InputContext): unknown {
  if (!isObject(item)) return item;
  const type = findType(item);
  if (!type) return context.deep ? isolate(item, context) : context.unifiesBoxes ? unifyWithin(item, context) : item;
  if (isBoxType(type)) return context.unifiesBoxes ? canonicalBox(item, type, boxTableIn(context)) : item;
  const refusal = refuseIfTooDeep(item, context);
  if (refusal) return refusal;
  if (context.deep) return isolate(item, context);
  const { depth } = context;
  const oldDepths = increaseDepth(item, depth);
  if (oldDepths.length)
    addSideEffect(context, { undo: () => restoreDepths(oldDepths), redo: () => increaseDepth(item, depth) });
  return context.unifiesBoxes ? unifyWithin(item, context) : item;
}

/** The refusal, if any, for plain data on its way to a rule. A newtype is measured when it is settled. */
export function refuseDataIfTooDeep(item: unknown, context: InputContext): Refusal | undefined {
  return isObject(item) && !findType(item) ? refuseIfTooDeep(item, context) : undefined;
}

/** Takes in a part for which there is no rule. */
export function takeWithoutRule(item: unknown, context: InputContext): unknown {
  return refuseDataIfTooDeep(item, context) ?? fitToOwners(item, context);
}
