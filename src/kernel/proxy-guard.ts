// Finds the guard behind a Proxy that has no `get` trap, which would double the cost of every read. Asking the Proxy
// whether it has the key `GUARD` triggers its `has` trap, which leaves the guard here.

import type { Guard } from "./contract.js";
import { GUARD } from "./identity.js";

let answer: Guard | undefined;

/** For the `has` trap. */
export function answerWith(guard: Guard): true {
  answer = guard;
  return true;
}

/** Undefined for any object but one of this library's Proxies, or a view in front of one. */
export function guardOfProxy(proxy: object): Guard | undefined {
  // `answer` may be left over: another installed copy's `guardOfProxy` triggers our trap, but clears its own variable.
  answer = undefined;
  Reflect.has(proxy, GUARD);
  // The cast: the trap may have set it.
  const guard = answer as Guard | undefined;
  answer = undefined;
  return guard;
}
