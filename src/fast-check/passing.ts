// Keeps the candidates that a rule accepts. fast-check's `filter` would try for ever where none passes.
import * as fc from "fast-check";
import { RealDate } from "../data/real-date.js";
import { Refusal } from "../kernel/refusal.js";
import type { Recipe, Recipes } from "./recipe.js";

/** How many refusals in a row end the trial, which draws `TRIAL_VALUES` values when an arbitrary is made. */
const TRIAL_REFUSALS = 2_000;
const TRIAL_VALUES = 3;
/** The same for each later value. It is far higher, so that a rule that has passed the trial does not fail by chance. */
const LATER_REFUSALS = 50_000;
/** For slow rules and large values: the search also ends after this time, once `FEWEST_REFUSALS` were refused. */
export const SEARCH_MILLISECONDS = 3_000;
const FEWEST_REFUSALS = 10;

/** Returns the recipe to keep for a candidate, or the reason why there is none. */
export type Check = (candidate: Recipe) => Recipe | Refusal;

/** Makes the error, from the number of refusals in a row and the last of them. */
export type Explain = (refusals: number, last: Refusal) => Error;

class Passing extends fc.Arbitrary<Recipe> {
  constructor(
    private readonly candidates: Recipes,
    private readonly check: Check,
    private readonly explain: Explain,
    private readonly mostRefusals: number,
  ) {
    super();
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<Recipe> {
    const deadline = RealDate.now() + SEARCH_MILLISECONDS;
    for (let refusals = 1; ; refusals++) {
      // A bias draws the same few extreme values again and again, so a long search goes on without it.
      const kept = this.keep(this.candidates.generate(random, refusals > FEWEST_REFUSALS ? undefined : bias));
      if (!(kept instanceof Refusal)) return kept;
      if (refusals >= this.mostRefusals || (refusals >= FEWEST_REFUSALS && RealDate.now() > deadline)) {
        throw this.explain(refusals, kept);
      }
    }
  }

  canShrinkWithoutContext(_value: unknown): _value is Recipe {
    return false;
  }

  shrink(_recipe: Recipe, context: unknown): fc.Stream<fc.Value<Recipe>> {
    // It is from `keep`. `instanceof` could not tell, as an override may come from a second copy of fast-check.
    const candidate = context as fc.Value<Recipe> | undefined;
    if (!candidate) return fc.Stream.nil();
    return this.candidates.shrink(candidate.value_, candidate.context).flatMap((smaller) => {
      const kept = this.keep(smaller);
      return kept instanceof Refusal ? fc.Stream.nil() : fc.Stream.of(kept);
    });
  }

  /** The candidate is the context of the value that is made from it. */
  private keep(candidate: fc.Value<Recipe>): fc.Value<Recipe> | Refusal {
    const recipe = this.check(candidate.value);
    return recipe instanceof Refusal ? recipe : new fc.Value(recipe, candidate);
  }
}

/** The candidates that pass. Throws at once if too few do, in a trial whose seed is always the same. */
export function passing(candidates: Recipes, check: Check, explain: Explain): Recipes {
  const trial = new Passing(candidates, check, explain, TRIAL_REFUSALS);
  fc.sample(trial, { seed: 0, numRuns: TRIAL_VALUES, path: "", examples: [] });
  return new Passing(candidates, check, explain, LATER_REFUSALS);
}
