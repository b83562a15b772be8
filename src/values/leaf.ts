import { equal } from "../data/equal.js";
import { hashOf } from "../data/hash.js";
import type { Extra, Guard, InputContext, Keeper, LeafBase, LeafGuard, Type } from "../kernel/contract.js";
import { attach, hasGuard } from "../kernel/identity.js";
import { seal } from "../kernel/lock.js";
import { FLAG } from "../kernel/options.js";

/** The part of a base's description that is the same for Date, URL and the typed arrays. */
export function leafBase<V>(
  keeper: Keeper,
): Pick<LeafBase<V>, "kind" | "keeper" | "isUsable" | "options" | "equal" | "same" | "hash"> {
  return {
    kind: "leaf",
    keeper,
    isUsable: hasGuard,
    options: { frozen: FLAG },
    equal,
    same: equal,
    hash: (self) => hashOf(self),
  };
}

/** The flag that only this module reads and writes. */
interface WithKeeper<V = unknown> extends Guard<V> {
  /** The keeper of the container that has the instance as a part, in place of its own type's. */
  keeper?: Keeper;
}

/**
 * Lets a container's keeper run the changes of a part that is a leaf. The rule `Date` is one type for all containers, so
 * the type cannot know whether a change has to be put to an owner.
 */
export function handLeafTo(keeper: Keeper, part: WithKeeper | undefined): void {
  if (part?.type.base.kind === "leaf") part.keeper = keeper;
}

/** Turns an object of the type's class into a finished instance. */
export function finishLeaf<V>(self: object, type: Type<V>, extra: Extra, context: InputContext | undefined): object {
  const guard = attach(self, type, extra);
  if (context?.sealed) seal(guard);
  else if (context?.keeper) handLeafTo(context.keeper, guard);
  return self;
}

/** Gives the instance the value that `makeValue` returns for a plain copy, as one checked change. */
export function changeLeaf<V>(
  guard: LeafGuard<V> & WithKeeper<V>,
  operation: string,
  makeValue: (copy: V) => unknown,
): void {
  (guard.keeper ?? guard.type.base.keeper).changeLeaf(guard, operation, makeValue);
}

/** Lets `edit` change a plain copy, checks that, and writes it back. Returns what `edit` returns. */
export function editLeaf<V>(guard: LeafGuard<V>, operation: string, edit: (copy: V) => unknown): unknown {
  let result: unknown;
  changeLeaf(guard, operation, (copy) => {
    result = edit(copy);
    return copy;
  });
  return result;
}
