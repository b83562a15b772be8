// What the scenarios of the searches in this folder have in common. Each extends this class with `take(step)`.
import { attempt } from "../laws/laws.js";
import { Mismatch } from "../mismatch.js";
import { showContainer } from "./containers.js";

export class Scenario {
  lines = [];

  constructor(library, tally) {
    this.library = library;
    this.tally = tally;
  }

  /** Sets what the runner needs. A step is only its type, or none: `take` draws all else from `random`. */
  begin(types, random) {
    this.types = types;
    this.steps = { seed: (seed) => random.seed(seed), create: (type) => ({ type }), next: () => ({}) };
  }

  check(holds, complaint, cause) {
    if (!holds) throw new Mismatch(complaint(), { cause });
  }

  /** The `result` of the action, or the `error` if that is a refusal. Any other error is a fault. */
  attempt(action) {
    const outcome = attempt(action);
    if (outcome.error && !(outcome.error instanceof this.library.ValidationError)) throw outcome.error;
    return outcome;
  }

  report() {
    return [...this.types.map(showContainer), "", ...this.lines].join("\n");
  }
}
