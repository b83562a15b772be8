// Refuses a part that is cyclic, nested too deeply, or an array of little but holes.

import { childrenOf, MAX_DEPTH, TOO_DEEP } from "../data/kinds.js";
import { isContainerType } from "../kernel/base-kinds.js";
import type { InputContext } from "../kernel/contract.js";
import { findType, guardOf } from "../kernel/identity.js";
import { isObject } from "../kernel/properties.js";
import { Refusal, refuseFinally } from "../kernel/refusal.js";
import { memoIn } from "./context.js";
import { partsToSearch, WORTH_REMEMBERING } from "./parts-of.js";

/**
 * The limit on items that the input does not hold, and that would have to be made: an iterator's, or an array's holes.
 */
export const MAX_GENERATED_ITEMS = 5_000_000;

export function tooDeep(): Refusal {
  return refuseFinally("too_deep", TOO_DEEP, MAX_DEPTH);
}

export function tooManyItems(): Refusal {
  return refuseFinally("too_big", `must yield at most ${MAX_GENERATED_ITEMS} items`, MAX_GENERATED_ITEMS);
}

export function refuseIfSparse(array: readonly unknown[]): Refusal | undefined {
  let holes = 0;
  if (array.length > MAX_GENERATED_ITEMS)
    for (let at = 0; at < array.length && holes <= MAX_GENERATED_ITEMS; at++) if (!(at in array)) holes++;
  return holes > MAX_GENERATED_ITEMS
    ? refuseFinally("too_big", `must have at most ${MAX_GENERATED_ITEMS} empty slots`, MAX_GENERATED_ITEMS)
    : undefined;
}

function noHeights(): Map<object, number> {
  return new Map();
}

/** How many levels of containers and plain data `value` has; a refusal if more than `room`, as in any cycle. */
function heightOf(value: object, room: number, context: InputContext): number | Refusal {
  const type = findType(value);
  if (type && !isContainerType(type)) return 0;
  if (type?.parts.areFlat && room > 0 && value !== context.target?.self) return 1;
  const known = context.memos && memoIn(context, noHeights, noHeights).get(value);
  if (known) return known > room ? tooDeep() : known;
  const guard = type && guardOf(value);
  // The value contains the instance that it is going into, as in `list.push([list])`, which would make a cycle.
  if (guard && guard.self === context.target?.self) return tooDeep();
  const children = guard ? partsToSearch(guard) : childrenOf(value);
  if (!children) return 0;
  const refusal = room > 0 ? refuseIfSparse(children) : tooDeep();
  if (refusal) return refusal;
  let tallest = 0;
  for (const child of children) {
    if (!isObject(child)) continue;
    const height = heightOf(child, room - 1, context);
    if (height instanceof Refusal) return height;
    tallest = Math.max(tallest, height);
  }
  if (tallest || children.length >= WORTH_REMEMBERING) memoIn(context, noHeights, noHeights).set(value, tallest + 1);
  return tallest + 1;
}

/** The refusal, if any, for a part that is to go at the context's current depth. */
export function refuseIfTooDeep(item: unknown, context: InputContext): Refusal | undefined {
  const height = isObject(item) ? heightOf(item, MAX_DEPTH - context.depth, context) : 0;
  return height instanceof Refusal ? height : undefined;
}
