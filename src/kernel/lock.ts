// Makes one instance unchangeable for good, whatever its type's options say.
import type { Guard } from "./contract.js";

/** The flags that only this module writes. `Guard` says what they mean. */
interface LockFlags extends Guard {
  locked?: boolean;
  sealed?: boolean;
}

export function lock(guard: LockFlags): void {
  guard.locked = true;
}

/** Locks an instance and marks it as sealed. The caller has made sure that its parts cannot change either. */
export function seal(guard: LockFlags): Guard {
  guard.locked = true;
  guard.sealed = true;
  return guard;
}

export function isFrozen({ type, locked }: Guard): boolean {
  return !!(type.options.frozen || locked);
}

/** The error for a change to an instance that `isFrozen`. */
export function frozenError({ type }: Guard, operation: string): TypeError {
  return new TypeError(`${type.name}.${operation}(): the value is frozen`);
}
