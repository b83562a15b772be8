// Hashes text and numbers, to pick a bucket in a lookup table.
import { sharedState } from "./shared-state.js";

/** Differs between runs, so that input cannot be made to fall into one bucket. */
const SEED = sharedState("seed", Math.random() * 2 ** 31);

/** Mixes one more number into a sum. Only for picking a bucket: it is neither stable nor secure. */
export function mixHash(sum: number, next: number): number {
  const mixed = Math.imul(sum ^ next, 0x5bd1e995);
  return mixed ^ (mixed >>> 15);
}

/** A number that equal texts share. */
export function bucketOf(text: string): number {
  let sum = SEED | 0;
  for (let at = 0; at < text.length; at++) sum = mixHash(sum, text.charCodeAt(at));
  return sum;
}
