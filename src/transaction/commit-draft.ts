// The last step of a transaction, for its instance and for each part that is changed in place.

import { commitWhole } from "../change/whole.js";
import type { ContainerGuard, Guard } from "../core/contract.js";
import type { Refusal } from "../core/refusal.js";

/**
 * Checks the value that was read back from a draft, and writes it into a busy instance. Returns whether anything
 * changed. `origin` holds the parts that are converted already, if that is not the instance.
 */
export function commitDraft(guard: Guard, value: unknown, origin?: object): boolean | Refusal {
  const { base } = guard.type;
  if (base.kind === "class" || base.kind === "leaf") return base.commit(guard, value);
  // The cast: a box cannot change, and so is never drafted.
  return commitWhole(guard as ContainerGuard, value, origin);
}
