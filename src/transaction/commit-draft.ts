// The last step of a transaction, for its instance and for each part that is changed in place.

import { commitWhole } from "../change/whole.js";
import type { Guard, WritableGuard } from "../core/contract.js";
import type { Refusal } from "../core/refusal.js";

/**
 * Checks the value that was read back from a draft, and writes it into a busy instance. Returns whether anything
 * changed. `origin` holds the parts that are converted already, if that is not the instance.
 */
export function commitDraft(guard: Guard, value: unknown, origin?: object): boolean | Refusal {
  const { base } = guard.type;
  // The cast: a box cannot change, and so is never drafted.
  return base.kind === "class" ? base.commit(guard, value) : commitWhole(guard as WritableGuard, value, origin);
}
