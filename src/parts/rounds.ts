// Bounds the rules that run again because they have changed the value.

import { type Refusal, refuse } from "../kernel/refusal.js";

/** How often a rule may change the value, and so have to run again. */
export const MAX_ROUNDS = 8;

export function keepsChanging(): Refusal {
  return refuse("conflict", "keeps being changed by its own rules");
}
