// Refuses a part that is cyclic, nested too deeply, or an array of little but holes.
import { notesOf } from "../change/intake.js";
import { partsOf, WORTH_REMEMBERING } from "../change/reach.js";
import type { Intake } from "../core/contract.js";
import { guardOf, typeOf } from "../core/identity.js";
import { isObject } from "../core/properties.js";
import { Refusal, refuseFinally } from "../core/refusal.js";
import { childrenOf, MAX_DEPTH, TOO_DEEP } from "../data/kinds.js";

/** Items that the input does not hold already, and that would have to be made: an iterator's, or an array's holes. */
export const MAX_UNHELD = 5_000_000;

export function tooDeep(): Refusal {
  return refuseFinally("too_deep", TOO_DEEP);
}

export function tooManyItems(): Refusal {
  return refuseFinally("too_big", `must yield at most ${MAX_UNHELD} items`);
}

export function refuseIfSparse(array: readonly unknown[]): Refusal | undefined {
  let holes = 0;
  if (array.length > MAX_UNHELD)
    for (let at = 0; at < array.length && holes <= MAX_UNHELD; at++) if (!(at in array)) holes++;
  return holes > MAX_UNHELD ? refuseFinally("too_big", `must have at most ${MAX_UNHELD} empty slots`) : undefined;
}

function noHeights(): Map<object, number> {
  return new Map();
}

/** How many containers deep a value goes, if that is at most `room`. */
function heightOf(value: object, room: number, intake: Intake): number | Refusal {
  const type = typeOf(value);
  if (type && !type.base.mapParts) return 0;
  const known = intake.notes && notesOf(intake, noHeights, noHeights).get(value);
  if (known) return known > room ? tooDeep() : known;
  const guard = type && guardOf(value);
  if (guard && guard === intake.target) return tooDeep();
  const children = guard ? partsOf(guard) : childrenOf(value);
  if (!children) return 0;
  const refusal = room > 0 ? refuseIfSparse(children) : tooDeep();
  if (refusal) return refusal;
  let tallest = 0;
  for (const child of children) {
    if (!isObject(child)) continue;
    const height = heightOf(child, room - 1, intake);
    if (height instanceof Refusal) return height;
    tallest = Math.max(tallest, height);
  }
  if (tallest || children.length >= WORTH_REMEMBERING) notesOf(intake, noHeights, noHeights).set(value, tallest + 1);
  return tallest + 1;
}

/** The refusal, if any, for a part that is to go where the intake is now. */
export function measure(item: unknown, intake: Intake): Refusal | undefined {
  const height = isObject(item) ? heightOf(item, MAX_DEPTH - intake.depth, intake) : 0;
  return height instanceof Refusal ? height : undefined;
}
