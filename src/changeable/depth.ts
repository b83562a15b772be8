// Tells each container how far down it sits, so that the limit on nesting also holds one change at a time.

import { MAX_WALK } from "../data/kinds.js";
import { isContainerType } from "../kernel/base-kinds.js";
import type { Guard } from "../kernel/contract.js";
import { findType, guardOf } from "../kernel/identity.js";
import { partsOf } from "../parts/parts-of.js";
import { recordUndo } from "./journal.js";

/**
 * Depths up to this are far from the limit, so they may stay too high when a part is taken out of its container. That
 * spares ordinary data a walk at each removal.
 */
const SHALLOW = 16;

/** The flag that only this module reads and writes. */
interface WithDepth extends Guard {
  depth?: number;
}

/** How many containers are above the instance, as far as is known; 0 at the top. */
export function depthOf({ depth = 0 }: WithDepth): number {
  return depth;
}

export function setDepth(guard: WithDepth, depth: number): void {
  guard.depth = depth;
}

/** A container's depth before it was set. */
export type OldDepth = [guard: Guard, depth: number];

/**
 * Sets the depth of the container `item` and of the containers in it, wherever `isOff` says that the old depth needs
 * correcting. Adds the old depths to `log`, unless both old and new are shallow.
 */
function correctDepths(
  item: unknown,
  depth: number,
  isOff: (old: number, wanted: number) => boolean,
  log: OldDepth[],
): void {
  const guard = isContainerType(findType(item)) ? guardOf(item) : undefined;
  // A sealed container takes no new part, so its depth is never read.
  if (!guard || guard.sealed || !isOff(depthOf(guard), depth) || depth > MAX_WALK) return;
  if (Math.max(depthOf(guard), depth) > SHALLOW) log.push([guard, depthOf(guard)]);
  setDepth(guard, depth);
  for (const part of partsOf(guard)) correctDepths(part, depth + 1, isOff, log);
}

const isTooLow = (old: number, wanted: number): boolean => old < wanted;
const isTooHigh = (old: number, wanted: number): boolean => old > wanted;

/** Notes that an instance is held `depth` containers down. Returns what `restoreDepths` takes. */
export function increaseDepth(item: unknown, depth: number): OldDepth[] {
  const log: OldDepth[] = [];
  correctDepths(item, depth, isTooLow, log);
  return log;
}

export function restoreDepths(log: OldDepth[]): void {
  for (const [guard, depth] of log.reverse()) setDepth(guard, depth);
}

/** Makes the depths of `removed` count from 0 again, undoably, now that they have left a deeply nested container. */
export function resetDepths(container: Guard, removed: readonly unknown[]): void {
  if (!isDeeplyNested(container)) return;
  const log: OldDepth[] = [];
  for (const item of removed) correctDepths(item, 0, isTooHigh, log);
  recordUndo(() => restoreDepths(log));
}

export function isDeeplyNested(guard: Guard): boolean {
  return depthOf(guard) >= SHALLOW;
}
