// Prepares an existing object to become a part, such as `line` in `new Order({ lines: [line] })`.

import { isBoxType } from "../kernel/base-kinds.js";
import type { InputContext } from "../kernel/contract.js";
import { findType } from "../kernel/identity.js";
import { isObject } from "../kernel/properties.js";
import type { Refusal } from "../kernel/refusal.js";
import { boxTableIn } from "./context.js";
import { canonicalBox } from "./equal-boxes.js";
import { refuseIfTooDeep } from "./measure.js";
import { mayHoldParts } from "./parts-of.js";

/** Returns the part to store, or a `Refusal`. If `item` is plain data, the caller has checked its depth already. */
export function admit(item: unknown, context: InputContext): unknown {
  if (!isObject(item)) return item;
  const type = findType(item);
  if (isBoxType(type)) return context.unifiesBoxes ? canonicalBox(item, type, boxTableIn(context)) : item;
  if (context.keeper) return context.keeper.admit(item, context);
  // No container is going to hold it, as in `optional(Order).parse(order)`.
  return (type && refuseIfTooDeep(item, context)) || item;
}

/** Refuses plain data that is nested too deeply, before a rule walks it. `admit` does the same for a newtype. */
export function refuseDataIfTooDeep(item: unknown, context: InputContext): Refusal | undefined {
  return isObject(item) && !findType(item) ? refuseIfTooDeep(item, context) : undefined;
}

/** Returns what to store in a slot that has no rule, or a `Refusal`. `keeper` is that of the slot's container. */
export function takeWithoutRule(item: unknown, context: InputContext, keeper = context.keeper): unknown {
  return (
    refuseDataIfTooDeep(item, context) ??
    (mayHoldParts(item) ? keeper?.refuseIfInvalid(item, context) : undefined) ??
    admit(item, context)
  );
}
