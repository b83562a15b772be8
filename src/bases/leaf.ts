import { assertChangeable } from "../change/change.js";
import { changeables } from "../change/optional-changes.js";
import { writeWhole } from "../change/whole.js";
import type { LeafBase, WritableGuard } from "../core/contract.js";
import { isUsable } from "../core/identity.js";
import { FLAG } from "../core/options.js";
import { asBag } from "../core/properties.js";
import { orThrow, Refusal, refuse } from "../core/refusal.js";
import { equal } from "../data/equal.js";
import { hashOf } from "../data/hash.js";
import { sameSlots } from "../data/kinds.js";

/** The part of a base's description that is the same for all that can change, but have no parts. */
export function leafBase<V>(): Pick<
  LeafBase<V>,
  "kind" | "isUsable" | "commit" | "options" | "equal" | "same" | "hash"
> {
  return {
    kind: "leaf",
    isUsable,
    commit: commitLeaf,
    options: { frozen: FLAG },
    equal,
    same: equal,
    hash: (self) => hashOf(self),
  };
}

/** Checks `draft` and writes the result into a busy instance. Returns whether anything changed, or a refusal. */
function commitLeaf<V>(guard: WritableGuard<V>, draft: unknown): boolean | Refusal {
  const { type } = guard;
  const value = type.check(draft, type, guard.extra);
  if (value instanceof Refusal) return value;
  const old = type.base.plain(guard.self);
  if (sameSlots(asBag(old), asBag(value))) return false;

  if (asBag(value).length !== asBag(old).length) return refuse("conflict", "cannot change its length in place");
  writeWhole(guard, value, old);
  return true;
}

/** Gives the instance the value that `makeValue` returns for a plain copy, as one checked change. */
export function changeLeaf<V>(guard: WritableGuard<V>, operation: string, makeValue: (copy: V) => unknown): void {
  const edit = (): boolean | Refusal => commitLeaf(guard, makeValue(guard.type.base.plain(guard.self)));
  const support = changeables.ifProvided();
  if (support) support.change(guard, operation, edit);
  else {
    // Where there are models alone, it has no rule of the user's and no owner.
    assertChangeable(guard, operation);
    orThrow(edit(), guard.type, operation);
  }
}

/** Lets `edit` change a plain copy, checks that, and writes it back. Returns what `edit` returns. */
export function editLeaf<V>(guard: WritableGuard<V>, operation: string, edit: (copy: V) => unknown): unknown {
  let result: unknown;
  changeLeaf(guard, operation, (copy) => {
    result = edit(copy);
    return copy;
  });
  return result;
}
