// The keeper of the types that can change in place. Each part reports its changes to an owner, and the journal undoes
// those that are refused.

import type { InputContext, Keeper } from "../kernel/contract.js";
import { findType, guardOf } from "../kernel/identity.js";
import { addSideEffect, boxTableIn } from "../parts/context.js";
import { unifyBoxes } from "../parts/equal-boxes.js";
import { refuseIfTooDeep } from "../parts/measure.js";
import { shareOrCopy } from "../parts/model-keeper.js";
import { remakeSealed, unifiedIn } from "../parts/shared-models.js";
import { handLeafTo } from "../values/leaf.js";
import { rewritingWalk } from "./box-table.js";
import { change } from "./change.js";
import { noteDepth, searchedIn } from "./context.js";
import { copyUnchecked } from "./copy-unchecked.js";
import { duplicate } from "./duplicate.js";
import { checkBeforeWriting, refuseIfInvalidated } from "./shared-parts.js";
import { unshareFields } from "./unshare-fields.js";
import { validateNew } from "./validate-new.js";
import { commitLeaf } from "./whole.js";

/** Runs `unifyBoxes` on `instance`, and lists each write as a side effect, to be undone if the value is refused. */
function unifyWithin(instance: object, context: InputContext): unknown {
  const walk = rewritingWalk({
    table: boxTableIn(context),
    seen: unifiedIn(context),
    searched: searchedIn(context),
    replaceSealed: (guard, value) => remakeSealed(guard, value, context.depth),
    onWrite: (undo) =>
      addSideEffect(context, { undo: () => undo(undefined), redo: () => unifyWithin(instance, context) }),
  });
  return unifyBoxes(instance, walk);
}

/** Under a `deep` type the object is copied. Under any other holder its boxes are unified with the equal boxes there. */
function admitPart(item: object, context: InputContext): unknown {
  FAST_PATH: if (context.deep && !context.target) {
    const copy = copyUnchecked(item, context);
    if (copy) return copy;
  }
  if (context.deep) return shareOrCopy(item, context);
  const type = findType(item);
  if (type) {
    const refusal = refuseIfTooDeep(item, context);
    if (refusal) return refusal;
    if (type.base.kind === "leaf") handLeafTo(changeableKeeper, guardOf(item));
    else noteDepth(item, context);
  }
  return context.unifiesBoxes ? unifyWithin(item, context) : item;
}

export const changeableKeeper: Keeper = {
  admit: admitPart,
  refuseIfInvalid: refuseIfInvalidated,
  checkBeforeWriting,
  validate: validateNew,
  unshareFields,
  changeLeaf: (guard, operation, makeValue) =>
    change(guard, operation, () => commitLeaf(guard, makeValue(guard.type.base.plain(guard.self)))),
  duplicate,
};
