// Writes what read-back.ts has read from a draft into the instances that exist: a transaction's own, and the parts that
// it may change in place. `update` needs none of this.

import { isClassBase, isContainerGuard } from "../changeable/base-kinds.js";
import { ownerOf, ownerOfParts } from "../changeable/reach.js";
import { commitLeaf, commitWhole } from "../changeable/whole.js";
import { isContainerType } from "../kernel/base-kinds.js";
import type { Guard, LeafGuard } from "../kernel/contract.js";
import { isFrozen } from "../kernel/lock.js";
import { Refusal } from "../kernel/refusal.js";
import type { Draft } from "./draft.js";

/**
 * Checks the value that was read back from a draft, and writes it into a busy instance. Returns whether anything
 * changed. `origin` holds the parts that are converted already, if that is not the instance.
 */
export function commitDraft(guard: Guard, value: unknown, origin?: object): boolean | Refusal {
  const { base } = guard.type;
  if (isClassBase(base)) return base.commit(guard, value);
  // The cast: a box cannot change, and so is never drafted.
  return isContainerGuard(guard) ? commitWhole(guard, value, origin) : commitLeaf(guard as LeafGuard, value);
}

/**
 * The drafted parts that the target, or the target's owner, owns. Those may be changed in place, as every owner between
 * them and the target will be checked again. Any other part may be in use elsewhere.
 */
export class PartsInPlace {
  readonly #guards: ReadonlySet<Guard>;

  constructor({ busyGuards }: Draft, target: Guard) {
    const top = ownerOfParts(target);
    const isOwned = (guard: Guard): boolean => {
      const owner = ownerOf(guard);
      return !!owner && busyGuards.has(guard) && (owner === top || isOwned(owner));
    };
    this.#guards = new Set(top ? [...busyGuards].filter(isOwned) : []);
  }

  has(guard: Guard): boolean {
    return this.#guards.has(guard);
  }

  /** Whether `write` can give the part another value. A frozen part, or one with private state, has to be replaced. */
  canWrite(guard: Guard): boolean {
    const { base } = guard.type;
    return this.has(guard) && !isFrozen(guard) && (!isClassBase(base) || base.isWritable(guard));
  }

  /** Checks `value` and writes it into the part. Returns the part, or a `Refusal`. */
  write(guard: Guard, value: unknown, origin?: object): object | Refusal {
    const outcome = commitDraft(guard, value, origin);
    return outcome instanceof Refusal ? outcome : guard.self;
  }

  /** Checks a part that has the same slots as before, but in which something has changed. Returns as `write` does. */
  recheck(guard: Guard): object | Refusal {
    const { type, self } = guard;
    // Its own parts have been checked, and it has no rule for its whole value.
    if (isContainerType(type) && !type.isHolder) return self;
    return this.write(guard, type.base.plain(self));
  }
}
