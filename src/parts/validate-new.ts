// Runs `validate` on a value that is no instance yet. If `validate` changes one of the value's parts, it has to run
// again. The parts have no owner yet to report to, so such a change is looked for in the journal.
import { keepsChanging, MAX_ROUNDS } from "../change/busy.js";
import { atomically, changedSoFar } from "../change/journal.js";
import { allUnder } from "../change/reach.js";
import type { Extra, Step, Type } from "../core/contract.js";
import { asBag } from "../core/properties.js";
import { Refusal } from "../core/refusal.js";
import { childrenOf } from "../data/kinds.js";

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
