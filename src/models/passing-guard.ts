// Supplies the guard of an instance that has none of its own. kernel/guardless.ts says which those are.

import { sameSlots } from "../data/kinds.js";
import type { Guard } from "../kernel/contract.js";
import { isGuardless } from "../kernel/guardless.js";
import { GUARD, plainOf, typeOf } from "../kernel/identity.js";
import { seal } from "../kernel/lock.js";
import { attempt } from "../kernel/parse.js";
import { asBag } from "../kernel/properties.js";
import type { guardOfProxy } from "../kernel/proxy-guard.js";
import { sealedContext } from "../parts/context.js";

const originals = new WeakMap<object, object | undefined>();

/**
 * The mark cannot be seen through another library's Proxy, which therefore looks like a frozen clone. Either is parsed
 * once. If that gives a guardless instance with the very same parts, that instance stands for it.
 */
function originalOf(unmarked: object): object | undefined {
  const type = typeOf(unmarked);
  if (
    !originals.has(unmarked) &&
    Object.isFrozen(unmarked) &&
    Object.getPrototypeOf(unmarked) === type.class.prototype
  ) {
    // Parsing asks for the guard again, and has to find none.
    originals.set(unmarked, undefined);
    const made = attempt(type, unmarked, sealedContext(0));
    if (isGuardless(made) && sameSlots(asBag(plainOf(made)), asBag(plainOf(unmarked)))) originals.set(unmarked, made);
  }
  return originals.get(unmarked);
}

/**
 * The getter that `guardOf` finds on a base's prototype. `guardAround` makes the base's guard for an instance. An array
 * passes no `findBehindProxy`: its Proxy answers by itself, and Immer's draft of one must not pass for a view.
 */
export function guardGetter(guardAround: (instance: object) => Guard, findBehindProxy?: typeof guardOfProxy): object {
  const sealedGuard = (instance: object | undefined): Guard | undefined => instance && seal(guardAround(instance));
  return {
    get [GUARD](): object | undefined {
      // The Proxy first, as looking for the mark on one is slow.
      return findBehindProxy?.(this) ?? sealedGuard(isGuardless(this) ? this : originalOf(this));
    },
  };
}
