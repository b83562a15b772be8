// Runs `validate` on a value that is no instance yet. If `validate` changes one of the value's parts, it has to run
// again. The parts have no owner yet to report to, so such a change is looked for in the journal.

import { childrenOf } from "../data/kinds.js";
import type { Extra, Step, Type } from "../kernel/contract.js";
import { asBag } from "../kernel/properties.js";
import { Refusal } from "../kernel/refusal.js";
import { keepsChanging, MAX_ROUNDS } from "../parts/rounds.js";
import { atomically, changedSoFar } from "./journal.js";
import { allUnder } from "./reach.js";

function holdsAny(value: unknown, guards: readonly object[]): boolean {
  const inside: ReadonlySet<object> = allUnder(childrenOf(asBag(value)) ?? []);
  return guards.some((guard) => inside.has(guard));
}

/** Runs `validate`, and again for as long as it changes a part of the value. */
export function validateNew(validate: Step, value: unknown, type: Type, extra: Extra): unknown {
  return atomically(() => {
    const changed = changedSoFar();
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const mark = changed.length;
      const outcome = validate(value, type, extra);
      if (outcome instanceof Refusal || changed.length === mark || !holdsAny(value, changed.slice(mark)))
        return outcome;
    }
    return keepsChanging();
  });
}
