// Keeps one box for each value of an interned type, for as long as something else holds it.
import type { Pool } from "./contract.js";
import { plainOf } from "./identity.js";

let reaper: FinalizationRegistry<() => void> | undefined;

export function intern(pool: Pool, instance: object): object {
  const value = plainOf(instance);
  pool.set(value, new WeakRef(instance));
  reaper ??= new FinalizationRegistry((sweep) => sweep());
  reaper.register(instance, sweeper(new WeakRef(pool), value));
  return instance;
}

/**
 * Makes the callback that removes a collected box from its pool. A closure made inside `intern` could keep the box
 * alive, and a strong reference to the pool would keep the pool alive.
 */
function sweeper(weakPool: WeakRef<Pool>, value: unknown): () => void {
  return () => {
    const pool = weakPool.deref();
    if (!pool?.get(value)?.deref()) pool?.delete(value);
  };
}

/** A pool takes 0 and -0 for one key, so the box that stands for both holds 0. */
export function withoutNegativeZero(value: unknown): unknown {
  return value === 0 ? 0 : value;
}
