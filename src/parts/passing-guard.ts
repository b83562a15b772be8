// Supplies the guard of an instance that has none of its own. change/guardless.ts says which those are.

import { isGuardless } from "../change/guardless.js";
import { newContext } from "../change/input-context.js";
import { seal } from "../change/lock.js";
import type { guardOfProxy } from "../change/proxy-guard.js";
import type { Guard } from "../core/contract.js";
import { GUARD, plainOf, typeOf } from "../core/identity.js";
import { attempt } from "../core/parse.js";
import { asBag } from "../core/properties.js";
import { sameSlots } from "../data/kinds.js";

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
    const made = attempt(type, unmarked, { ...newContext(), deep: true, sealed: true });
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
