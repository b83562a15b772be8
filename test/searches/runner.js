// Runs random scenarios until one fails or enough steps are taken.
import fc from "fast-check";
import { Mismatch } from "./mismatch.js";

const MOST_STEPS = 60;

/** The counts of a search. A step is open if neither outcome is promised; a refusal must still change nothing. */
class Tally {
  total = { steps: 0, accepted: 0, refused: 0, refusedByOwner: 0, open: 0 };
  byKind = {};
  /** By reason, the open steps after which the model and the library differed, which ends a scenario. */
  partings = {};
  /** How many times an instance was rightly refused, because a shared part had changed. */
  invalidSharers = 0;
  scenarios = 0;

  count(kind, isRefused, doubt, isByOwner) {
    this.byKind[kind] ??= { steps: 0, accepted: 0, refused: 0, refusedByOwner: 0, open: 0 };
    for (const counts of [this.total, this.byKind[kind]]) {
      counts.steps++;
      counts[isRefused ? "refused" : "accepted"]++;
      if (doubt) counts.open++;
      else if (isByOwner) counts.refusedByOwner++;
    }
  }

  countParting(reason) {
    this.partings[reason] = (this.partings[reason] ?? 0) + 1;
  }
}

const seed = fc.noShrink(fc.noBias(fc.integer()));
const stepSeeds = fc.noBias(fc.array(seed, { maxLength: MOST_STEPS, size: "max" }));

/** Makes an instance of each type, and then takes a step for each seed, until the scenario can go no further. */
function takeSteps(scenario, firstSeed, seeds) {
  const { steps, types } = scenario;
  steps.seed(firstSeed);
  for (const type of types) if (!scenario.take(steps.create(type))) return;
  for (const seed of seeds) {
    steps.seed(seed);
    if (!scenario.take(steps.next())) return;
  }
}

/**
 * Takes at least `stepCount` steps, and returns their tally. Throws with the smallest failing scenario it can find.
 * `start` makes a scenario from a value of `plans`, which stands for its types.
 */
export function search({ plans = seed, start }, firstSeed, stepCount) {
  const tally = new Tally();
  let stepsToFault;
  const property = fc.property(fc.tuple(fc.noBias(plans), seed, stepSeeds), ([plan, firstStepSeed, seeds]) => {
    const scenario = start(plan, tally);
    tally.scenarios++;
    try {
      takeSteps(scenario, firstStepSeed, seeds);
    } catch (error) {
      stepsToFault ??= tally.total.steps;
      const cause = error instanceof Mismatch ? error.cause : error;
      const heading = `Seed ${firstSeed}, after ${stepsToFault} steps: ${error.message}`;
      throw new Error(`${heading}\n\n${scenario.report()}\n`, { cause });
    }
  });
  for (let batch = 0; tally.total.steps < stepCount; batch++) {
    const { failed, errorInstance } = fc.check(property, { seed: firstSeed * 100_003 + batch, numRuns: 20 });
    if (failed) throw errorInstance;
  }
  return tally;
}
