// What happens to a part that no rule has just made: it is measured, and fitted to the owners above it.
import { restoreDepths, sink } from "../change/depth.js";
import { canonicalBox, unify } from "../change/equal-boxes.js";
import { boxesOf, claim, notesOf, searchedIn } from "../change/intake.js";
import type { Intake } from "../core/contract.js";
import { rebuild } from "../core/derive.js";
import { typeOf } from "../core/identity.js";
import { asBag, isObject } from "../core/properties.js";
import { Refusal } from "../core/refusal.js";
import { isolate } from "./isolate.js";
import { measure } from "./measure.js";

function unifyWithin(instance: object, intake: Intake): unknown {
  const table = boxesOf(intake);
  return unify(instance, {
    table,
    seen: notesOf(intake, table, () => new Map()),
    searched: searchedIn(intake),
    onWrite: (undo) => claim(intake, { undo: () => undo(undefined), redo: () => unifyWithin(instance, intake) }),
    remake(sealed, value) {
      const made = rebuild(sealed, value, "parse", asBag(value), { ...intake, sealed: true });
      return made instanceof Refusal ? sealed : made;
    },
  });
}

/** Returns the part to store, or a `Refusal`. Plain data has been measured already. */
export function settle(item: unknown, intake: Intake): unknown {
  if (!isObject(item)) return item;
  const type = typeOf(item);
  if (!type) return intake.deep ? isolate(item, intake) : intake.unifies ? unifyWithin(item, intake) : item;
  if (type.base.isBox) return intake.unifies ? canonicalBox(item, type, boxesOf(intake)) : item;
  const refusal = measure(item, intake);
  if (refusal) return refusal;
  if (intake.deep) return isolate(item, intake);
  const { depth } = intake;
  const oldDepths = sink(item, depth);
  if (oldDepths.length) claim(intake, { undo: () => restoreDepths(oldDepths), redo: () => sink(item, depth) });
  return intake.unifies ? unifyWithin(item, intake) : item;
}

/** The refusal, if any, for plain data on its way to a rule. A newtype is measured when it is settled. */
export function measureData(item: unknown, intake: Intake): Refusal | undefined {
  return isObject(item) && !typeOf(item) ? measure(item, intake) : undefined;
}

/** Takes in a part for which there is no rule. */
export function takeAsItIs(item: unknown, intake: Intake): unknown {
  return measureData(item, intake) ?? settle(item, intake);
}
