// Limits the empty slots that a write past the end of an array leaves. Each becomes an item, so `list[1e9] = 1` would
// fill the memory.

import { type Refusal, refuse } from "../kernel/refusal.js";

export const MAX_GAP = 1e6;

export function gapTooWide(): Refusal {
  return refuse("too_big", `cannot grow by more than ${MAX_GAP} empty slots`, MAX_GAP);
}

/** For a draft's array, in which writes are not seen as they happen. */
export function refuseIfGapTooWide(array: readonly unknown[]): Refusal | undefined {
  if (array.length <= MAX_GAP) return undefined;
  for (let at = 0, gap = 0; at < array.length; at++) {
    gap = at in array ? 0 : gap + 1;
    if (gap > MAX_GAP) return gapTooWide();
  }
  return undefined;
}
