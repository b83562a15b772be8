// Checks a change before it shows, and leaves nothing of a refused one.
import type { Extra, Guard, Type } from "../core/contract.js";
import { GUARD } from "../core/identity.js";
import { orThrow } from "../core/refusal.js";

/** Gives an instance that is its own storage a guard. `state` is what its base keeps there besides. */
export function attach(self: object, type: Type, extra: Extra, state?: object): object {
  if (extra.length) type.quick = false;
  const guard = { type, extra, storage: self, self, trial: undefined, ...state };
  // Behind a function, where code that walks every own property, such as a deep freeze, does not reach it.
  return Object.defineProperty(self, GUARD, { value: () => guard, configurable: true });
}

/** Throws if the instance may not change at all. */
export function assertOpen({ type, locked }: Guard, operation: string): void {
  if (type.options.frozen || locked) throw new TypeError(`${type.name}.${operation}(): the value is frozen`);
}

/** Lets `edit` change a plain copy, checks that as a whole, and writes it back. Returns what `edit` returns. */
export function rewrite<V, R>(guard: Guard<V>, operation: string, edit: (draft: V) => R, previous?: object): R {
  assertOpen(guard, operation);
  const draft = guard.type.base.plain(guard.self);
  const result = edit(draft);
  commit(guard, operation, draft, previous);
  return result;
}

/** Checks a whole value and writes it into the instance. */
export function commit<V>(guard: Guard<V>, operation: string, draft: unknown, previous = guard.self): void {
  const { type } = guard;
  const value = orThrow(type.check(draft, type, guard.extra, previous), type, operation);
  // A trial that is not the storage itself is stale now.
  if (guard.trial !== guard.storage) guard.trial = undefined;
  type.base.write?.(guard, value);
}

/**
 * Makes a change whose new parts have been admitted, without copying the container. `validate` has to see a plain
 * value, so `edit` runs on the guard's trial first; `undo` takes it back there, or else the trial is dropped.
 */
export function change<V>(
  guard: Guard<V>,
  operation: string,
  edit: (value: V) => void,
  undo?: (value: V) => void,
): void {
  const { type, storage } = guard;
  if (type.rewrites) {
    rewrite(guard, operation, edit);
    return;
  }
  if (type.validate) {
    guard.trial ??= type.base.plain(guard.self);
    const { trial } = guard;
    edit(trial);
    try {
      orThrow(type.validate(trial, type, guard.extra), type, operation);
    } catch (error) {
      if (undo) undo(trial);
      else guard.trial = undefined;
      throw error;
    }
    if (trial === storage) return;
  }
  edit(storage);
}
