// Keeps one box for each value of an interned type, for as long as something else holds it.
import type { Pool } from "./contract.js";
import { plainOf } from "./identity.js";

/** Removes a collected box from its pool. It refers to the pool weakly, so as not to keep the pool alive. */
let reaper: FinalizationRegistry<[pool: WeakRef<Pool>, value: unknown]> | undefined;

function sweep([weakPool, value]: [WeakRef<Pool>, unknown]): void {
  const pool = weakPool.deref();
  if (!pool?.get(value)?.deref()) pool?.delete(value);
}

export function intern(pool: Pool, instance: object): object {
  const value = plainOf(instance);
  pool.set(value, new WeakRef(instance));
  reaper ??= new FinalizationRegistry(sweep);
  reaper.register(instance, [new WeakRef(pool), value]);
  return instance;
}

/** For the result of arithmetic, as -0 prints with its sign; and for an interned box, as a pool takes both for one key. */
export function withoutNegativeZero(value: unknown): unknown {
  return value === 0 ? 0 : value;
}
