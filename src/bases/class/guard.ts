// Checks whatever may have changed an instance of any class, and undoes it where it can.

import { isAccessor, ProxyGuard } from "../../change/proxy-guard.js";
import type { Bag, Guard, Type } from "../../core/contract.js";
import { isMutable } from "../../core/identity.js";
import { whileBusy } from "../../core/inner-calls.js";
import { asBag, put } from "../../core/properties.js";
import { orThrow, Refusal, refuse } from "../../core/refusal.js";
import { equal, unchanged } from "../../data/equal.js";
import { dispatch } from "../../intercept/dispatch.js";
import { deepCopier, keysOf, observe } from "./copy.js";

export interface ClassGuard extends Guard<Bag> {
  /** Whether some of its state is out of our reach. */
  readonly hidden?: boolean;
  /** While a change is under way. Its inner steps are not checked. */
  busy?: boolean;
  /** How many stretches of `watchUntilEnd` are open. Meanwhile `trial` holds the last valid state. */
  pending?: number;
}

function snapshot({ storage, self, type }: ClassGuard): Bag {
  const copy = deepCopier(new Map([[self, self]]));
  const state: Bag = Object.create(null);
  for (const key of keysOf(storage)) state[key] = type.members.has(key) ? storage[key] : copy(storage[key]);
  return state;
}

function restore({ storage, type }: ClassGuard, state: Bag): void {
  for (const key of keysOf(storage)) {
    if (!Object.hasOwn(state, key) && !type.members.has(key)) Reflect.deleteProperty(storage, key);
  }
  for (const key of keysOf(state)) {
    if (Object.hasOwn(storage, key)) Reflect.set(storage, key, state[key]);
    else put(storage, key, state[key]);
  }
}

/** Checks the instance as it stands, and stores what the rules make of it. */
function recheck(guard: ClassGuard): Refusal | undefined {
  const { type, self } = guard;
  const outcome = type.check(self, type, guard.extra);
  if (outcome instanceof Refusal) return outcome;
  if (!type.rewrites || looksAlike(outcome, guard)) return undefined;
  restore(guard, outcome);
  return looksAlike(outcome, guard) ? undefined : refuse("cannot be normalised in place");
}

function looksAlike(value: Bag, { type, storage, self, hidden }: ClassGuard): boolean {
  const { prototype } = type.base.native;
  return (
    unchanged({ ...value }, { ...storage }) &&
    (!hidden || equal(observe(value, prototype), observe(asBag(self), prototype)))
  );
}

export function assertSound({ broken, type }: Guard): void {
  if (broken)
    throw new TypeError(`${type.name}: a refused change could not be undone, so this instance is unusable`, {
      cause: broken,
    });
}

/** Runs `act`, then checks the instance. `isPublic` promises that it touches own properties only. */
export function supervise<R>(guard: ClassGuard, operation: string, act: () => R, isPublic?: boolean): R {
  assertSound(guard);
  if (guard.busy) return act();
  // Within a watched stretch, the value may have changed since its last check.
  const before = (guard.pending && guard.trial) || snapshot(guard);
  return whileBusy(guard, () => {
    let result: R;
    try {
      result = act();
    } catch (error) {
      // The method's own error says more than ours would.
      settle(guard, operation, before, isPublic);
      throw error;
    }
    const error = settle(guard, operation, before, isPublic);
    if (error) throw error;
    return result;
  });
}

/** Returns the error for a refused change, after undoing that or marking the instance as broken. */
function settle(guard: ClassGuard, operation: string, before: Bag, isPublic?: boolean): unknown {
  const check = (): unknown => {
    try {
      orThrow(recheck(guard), guard.type, operation);
      return undefined;
    } catch (error) {
      return error;
    }
  };
  const error = check();
  if (error) {
    restore(guard, before);
    if ((guard.hidden && !isPublic) || check()) guard.broken = error;
  }
  if (guard.type.options.copy) watchFields(guard);
  if (guard.pending) guard.trial = snapshot(guard);
  return error;
}

/**
 * Starts a stretch of code whose steps are checked one by one, but which may also change what lies deeper unseen.
 * Returns the function that ends it with one more check, and passes its outcome on.
 */
export function watchUntilEnd(guard: ClassGuard, operation: string): (outcome: () => unknown) => unknown {
  assertSound(guard);
  if (!guard.pending) guard.trial = snapshot(guard);
  guard.pending = (guard.pending ?? 0) + 1;
  return (outcome) => {
    try {
      return supervise(guard, operation, outcome);
    } finally {
      guard.pending = (guard.pending ?? 1) - 1;
    }
  };
}

/** Reports an assignment to the interceptors, unless it is a step of a change that is under way. */
export function assign(guard: ClassGuard, key: PropertyKey, value: unknown, write: (value: unknown) => void): void {
  if (guard.busy) write(value);
  else dispatch(guard.self, "set", [key, value], (_key: unknown, given: unknown) => write(given));
}

/** Guards the public fields of an instance that cannot be behind a Proxy, which would hide its private state. */
export function watchFields(guard: ClassGuard): void {
  const { storage } = guard;
  for (const key of keysOf(storage)) {
    const descriptor = Object.getOwnPropertyDescriptor(storage, key);
    if (!descriptor?.writable || !descriptor.configurable) continue;
    let held: unknown = descriptor.value;
    const write = (value: unknown): void => {
      supervise(guard, "set", () => (held = value), true);
    };
    Object.defineProperty(storage, key, {
      get() {
        assertSound(guard);
        return held;
      },
      set: (value: unknown) => assign(guard, key, value, write),
    });
  }
}

/** Guards an instance whose state is all in its own properties. */
export class FieldsGuard extends ProxyGuard<Bag> implements ClassGuard {
  declare busy?: boolean;

  isSlot(key: string): boolean {
    // The class's accessors have wrappers of their own.
    return !this.busy && (Object.hasOwn(this.storage, key) || !isAccessor(this.type, key));
  }

  setSlot(key: string, value: unknown): void {
    supervise(this, "set", () => put(this.storage, key, value));
  }

  deleteSlot(key: string): void {
    supervise(this, "delete", () => delete this.storage[key]);
  }
}

export function isGuarded(type: Type<Bag>): boolean {
  return type.guarded && isMutable(type);
}

/** Replaces the instance's state with that of a checked value. */
export function overwrite(guard: ClassGuard, value: Bag): void {
  if (guard.hidden) throw new TypeError(`${guard.type.name}: private state cannot be replaced; use derive()`);
  whileBusy(guard, () => restore(guard, value));
}
