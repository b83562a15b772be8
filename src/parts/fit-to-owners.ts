// Prepares an existing object to become a part, such as `line` in `order.lines.push(line)`. The object must not nest
// too deeply. Under a `deep` type it is copied; under any other holder its boxes are unified with the equal boxes
// there.

import { canonicalBox, unifyBoxes } from "../change/equal-boxes.js";
import { isGuardless } from "../change/guardless.js";
import { addSideEffect, boxTableIn, memoIn, searchedIn } from "../change/input-context.js";
import { changeables } from "../change/optional-changes.js";
import { mayHoldParts } from "../change/reach.js";
import { isBoxType } from "../core/base-kinds.js";
import type { InputContext } from "../core/contract.js";
import { rebuild } from "../core/derive.js";
import { findType } from "../core/identity.js";
import { asBag, isObject } from "../core/properties.js";
import { Refusal } from "../core/refusal.js";
import { isolate } from "./isolate.js";
import { refuseIfTooDeep } from "./measure.js";

/** Runs `unifyBoxes` on `instance`, and lists each write as a side effect, to be undone if the value is refused. */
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

/** Returns the part to store, or a `Refusal`. If `item` is plain data, the caller has checked its depth already. */
export function fitToOwners(item: unknown, context: InputContext): unknown {
  if (!isObject(item)) return item;
  const type = findType(item);
  if (!type) return context.deep ? isolate(item, context) : context.unifiesBoxes ? unifyWithin(item, context) : item;
  if (isBoxType(type)) return context.unifiesBoxes ? canonicalBox(item, type, boxTableIn(context)) : item;
  FAST_PATH: if (context.deep && !context.target) {
    const copy = changeables.ifProvided()?.copyUnchecked(item, context);
    if (copy) return copy;
  }
  const refusal = refuseIfTooDeep(item, context);
  if (refusal) return refusal;
  if (context.deep) {
    const own = context.sealed && isGuardless(item) ? item : isolate(item, context);
    // A copy has been made with the boxes here. What is not copied, because it cannot change, has boxes of its own.
    if (own !== item || !context.unifiesBoxes) return own;
    if (context.storesBoxesUnified) return unifyWithin(item, context);
    context.ununifiedParts++;
    return item;
  }
  changeables.ifProvided()?.noteDepth(item, context);
  return context.unifiesBoxes ? unifyWithin(item, context) : item;
}

/** Refuses plain data that is nested too deeply, before a rule walks it. `fitToOwners` does the same for a newtype. */
export function refuseDataIfTooDeep(item: unknown, context: InputContext): Refusal | undefined {
  return isObject(item) && !findType(item) ? refuseIfTooDeep(item, context) : undefined;
}

/** Returns what to store in a slot that has no rule, or a `Refusal`. */
export function takeWithoutRule(item: unknown, context: InputContext): unknown {
  return (
    refuseDataIfTooDeep(item, context) ??
    (mayHoldParts(item) ? changeables.ifProvided()?.refuseIfInvalidated(item, context) : undefined) ??
    fitToOwners(item, context)
  );
}
