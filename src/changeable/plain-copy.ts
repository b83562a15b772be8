// `validate` is given a plain Set, Map or object, never the instance. Copying the value for each change would cost its
// size, so the guard keeps one copy, and each change edits both the storage and that copy.
import type { Guard } from "../kernel/contract.js";

/** The flag that only this module writes. */
interface WithPlainCopy<V> extends Guard<V> {
  /** Undefined until `validate` first needs it, and again once dropped. Read by changes to sets, maps and objects. */
  plainCopy?: V | undefined;
}

/** The copy, which is made now if there is none. */
export function plainCopyOf<V>(guard: WithPlainCopy<V>): V {
  guard.plainCopy ??= guard.type.base.plain(guard.self);
  return guard.plainCopy;
}

export function existingPlainCopy<V>(guard: WithPlainCopy<V>): V | undefined {
  return guard.plainCopy;
}

/** To be called when the storage has changed and the copy has not, or the other way round. */
export function dropPlainCopy(guard: WithPlainCopy<unknown>): void {
  if (guard.plainCopy) guard.plainCopy = undefined;
}
