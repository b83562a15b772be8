// One change to one instance: its own rules first, then those of each owner above it, and all of it or none.
import type { Guard, Type } from "../core/contract.js";
import { guardOf } from "../core/identity.js";
import { isObject } from "../core/properties.js";
import { orThrow, Refusal, refuse } from "../core/refusal.js";
import { askOwners, occupy } from "./ask-owners.js";
import { isFarDown, lift } from "./depth.js";
import { tableOf } from "./equal-boxes.js";
import { atomically, openChanges } from "./journal.js";
import { relink } from "./owners.js";
import { owns, rootOf } from "./reach.js";

/** How often `validate` may change a part of the value, and so have to run again. */
export const MAX_ROUNDS = 8;

/** The guard of a method's receiver. Throws for what has the class but is no instance, such as a clone. */
export function requireGuard<G extends Guard>(self: unknown, method: string): G {
  const guard = isObject(self) ? guardOf<G>(self) : undefined;
  if (!guard) throw new TypeError(`${method}() was called on something that is no instance of this newtype`);
  return guard;
}

/** Whether a change has no whole-value rule to pass, and nothing that could discard it afterwards. */
export function isUnwatched(guard: Guard): boolean {
  return !(guard.type.isHolder || guard.type.options.deep || guard.owner || openChanges() || isFarDown(guard));
}

export function isFrozen({ type, locked }: Guard): boolean {
  return !!(type.options.frozen || locked);
}

/** Throws if the instance may not change now. */
export function assertOpen(guard: Guard, operation: string): void {
  if (isFrozen(guard) || guard.busy) throw cannotChange(guard, operation);
}

function cannotChange(guard: Guard, operation: string): TypeError {
  const reason = isFrozen(guard)
    ? "the value is frozen"
    : "the value is already being changed, by a transaction, a rule or a method's callback";
  return new TypeError(`${guard.type.name}.${operation}(): ${reason}`);
}

/** `edit` alters the storage, records how to undo that, and checks the instance. It returns false if nothing changed. */
export function change(guard: Guard, operation: string, edit: () => boolean | Refusal): void {
  atomically(() => {
    assertOpen(guard, operation);
    guard.finish?.();
    const root = rootOf(guard);
    if (root.mixed && owns(root)) tableOf(root);
    if (orThrow(occupy(guard, edit), guard.type, operation) || guard.stirred) askOwners(guard, operation);
    guard.finish?.();
  });
}

/** Runs a check of a busy instance, and again for as long as that check changes one of its parts. */
export function untilSettled(guard: Guard, check: () => unknown): Refusal | undefined {
  let wasStirred = !!guard.stirred;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    guard.stirred = false;
    const outcome = check();
    if (outcome instanceof Refusal) return outcome;
    const isSettled = !guard.stirred;
    wasStirred ||= !isSettled;
    guard.stirred = wasStirred;
    if (isSettled) return undefined;
  }
  return neverSettles();
}

export function neverSettles(): Refusal {
  return refuse("conflict", "keeps being changed by its own rules");
}

/** Runs the `validate` rules on the plain value that a busy instance has, or is about to have. */
export function validateAs<V>(guard: Guard<V>, value: V): Refusal | undefined {
  const type: Type<V> = guard.type;
  return type.validate && untilSettled(guard, () => type.validate?.(value, type, guard.extra));
}

/** The plain copy that `validate` sees of a set, a map or an object, which saves copying it for each change. */
export function twinOf<V>(guard: Guard<V>): V {
  guard.twin ??= guard.type.base.plain(guard.self);
  return guard.twin;
}

/** To be called once parts have come into, and left, an instance's storage. */
export function moved(guard: Guard, added: readonly unknown[], removed: readonly unknown[]): void {
  if (!added.some(isObject) && !removed.some(isObject)) return;
  relink(guard, added, removed);
  if (isFarDown(guard))
    lift(
      guard,
      removed.filter((item) => !added.includes(item)),
    );
}
