// Tells each container how far down it sits, so that the limit on nesting also holds one change at a time.
import type { Guard } from "../core/contract.js";
import { findType, guardOf } from "../core/identity.js";
import { MAX_WALK } from "../data/kinds.js";
import { recordUndo } from "./journal.js";
import { partsOf } from "./reach.js";

/** A depth up to this is not corrected when a part moves up again, which spares ordinary data the walk. */
const SHALLOW = 16;

/** A container's depth before it was set. */
export type OldDepth = [guard: Guard, depth: number];

function setDepth(
  item: unknown,
  depth: number,
  isOff: (old: number, wanted: number) => boolean,
  log: OldDepth[],
): void {
  const guard = findType(item)?.base.mapParts && guardOf(item);
  if (!guard || !isOff(guard.depth, depth) || depth > MAX_WALK) return;
  if (Math.max(guard.depth, depth) > SHALLOW) log.push([guard, guard.depth]);
  guard.depth = depth;
  for (const part of partsOf(guard)) setDepth(part, depth + 1, isOff, log);
}

const isTooLow = (old: number, wanted: number): boolean => old < wanted;
const isTooHigh = (old: number, wanted: number): boolean => old > wanted;

/** Notes that an instance is held `depth` containers down. Returns what `restoreDepths` takes. */
export function increaseDepth(item: unknown, depth: number): OldDepth[] {
  const log: OldDepth[] = [];
  setDepth(item, depth, isTooLow, log);
  return log;
}

export function restoreDepths(log: OldDepth[]): void {
  for (const [guard, depth] of log.reverse()) guard.depth = depth;
}

/** Notes that instances have left a container. */
export function resetDepths(container: Guard, removed: readonly unknown[]): void {
  if (!isDeeplyNested(container)) return;
  const log: OldDepth[] = [];
  for (const item of removed) setDepth(item, 0, isTooHigh, log);
  recordUndo(() => restoreDepths(log));
}

export function isDeeplyNested({ depth }: Guard): boolean {
  return depth >= SHALLOW;
}
