// Copies a part on its way into a `deep` type, so that the caller keeps no reference through which to change the part.

import { copier } from "../data/copy.js";
import { isTypedArray } from "../data/kinds.js";
import { makeReadOnly } from "../data/read-only.js";
import type { InputContext } from "../kernel/contract.js";
import { rebuild } from "../kernel/derive.js";
import { findType, guardOf, typeOf } from "../kernel/identity.js";
import { isObject } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import { copiesIn, isSealed } from "./context.js";
import { canChange } from "./parts-of.js";

/** The plain data that has been copied into a model. Another model can have the same, as after `update`. */
const sealedData = /* @__PURE__ */ new WeakSet<object>();

/** Newtypes that can change become copies of the same class; plain data becomes a copy that cannot change. */
export function isolate(item: unknown, context: InputContext): unknown {
  let refusal: Refusal | undefined;
  const copy = copier({
    copies: copiesIn(context),
    standIn: (data) => (context.sealed && sealedData.has(data) ? data : undefined),
    done: (made, _source, kind) => makeReadOnly(made, kind),
    newtype(instance) {
      // An instance that was sealed only by its old container needs a copy that can change, unless it is sealed here
      // too.
      const needsUnsealedCopy = guardOf(instance)?.sealed && !isSealed(typeOf(instance), context);
      if (!needsUnsealedCopy && !canChange(instance)) return instance;
      // With the instance as the origin, its parts skip their rules, but each still passes through `isolate`.
      const made = rebuild(instance, typeOf(instance).base.plain(instance), "deep", instance, context);
      if (made instanceof Refusal) refusal ??= made;
      return made;
    },
  });
  const made = copy(item);
  if (refusal) return refusal;
  // A typed array can still be written by index.
  if (context.sealed && made !== item && isObject(made) && !findType(made) && !isTypedArray(made)) sealedData.add(made);
  return made;
}
