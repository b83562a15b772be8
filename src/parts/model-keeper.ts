// The keeper of models. It shares what cannot change and copies the rest, so it never has to check again.

import type { InputContext, Keeper, Type } from "../kernel/contract.js";
import { rebuild } from "../kernel/derive.js";
import { isGuardless } from "../kernel/guardless.js";
import { findType, plainOf, typeOf } from "../kernel/identity.js";
import { frozenError, isFrozen } from "../kernel/lock.js";
import { orThrow } from "../kernel/refusal.js";
import { isolate } from "./isolate.js";
import { refuseIfTooDeep } from "./measure.js";
import { withCanonicalBoxes } from "./shared-models.js";

/** What a `deep` type stores for an existing object: a copy that nobody else holds, unless the object cannot change. */
export function shareOrCopy(item: object, context: InputContext): unknown {
  if (!findType(item)) return isolate(item, context);
  const refusal = refuseIfTooDeep(item, context);
  if (refusal) return refusal;
  const own = context.sealed && isGuardless(item) ? item : isolate(item, context);
  // A copy uses this context's boxes already. A shared model has boxes of its own.
  if (own !== item || !context.unifiesBoxes) return own;
  if (context.storesBoxesUnified) return withCanonicalBoxes(item, context);
  context.ununifiedParts++;
  return item;
}

export const modelKeeper: Keeper = {
  admit: shareOrCopy,
  refuseIfInvalid: () => undefined,
  checkBeforeWriting() {},
  validate: (validate, value, type, extra) => validate(value, type, extra),
  unshareFields() {},

  // Outside a model, the rules `Date` and `URL` give instances that can change, as in `optional(Date).parse(text)`.
  changeLeaf(guard, operation, makeValue) {
    if (isFrozen(guard)) throw frozenError(guard, operation);
    const { type, self, extra } = guard;
    type.base.write(guard, orThrow(type.check(makeValue(type.base.plain(self)), type, extra), type, operation));
  },
  duplicate: (leaf) => orThrow(rebuild(leaf, plainOf(leaf), "derive"), typeOf(leaf), "derive"),
};

/** The keeper of an instance's type. A box needs none, and is kept as a model is. */
export function keeperOf({ base }: Type): Keeper {
  return base.kind === "box" ? modelKeeper : base.keeper;
}
