import * as fc from "fast-check";
import { badDefinition } from "../kernel/refusal.js";
import { plain } from "../plain/plain.js";
import { ruleFrom } from "../shapes/wrap-rule.js";
import type { Rule } from "../types/index.js";
import { outcomeOf } from "./checks.js";
import { nameOf } from "./errors.js";
import { recipesFor } from "./from-rule.js";
import { LAWS, type Law, type Tested } from "./laws.js";
import type { LawOptions } from "./options.js";
import type { Recipe } from "./recipe.js";
import { show } from "./show.js";

/** How the values break a law. `cause` is what a `toJSON`, an `equals` or a rule threw, if one did. */
class Breach extends Error {}

function tryLaw(law: Law, tested: Tested, first: Recipe, second?: Recipe): void {
  let breach: string | undefined;
  try {
    breach = law.breach(tested, first, second);
  } catch (cause) {
    const values = [first, second].flatMap((recipe) =>
      recipe ? show(outcomeOf(tested.rule, recipe("instances"))) : [],
    );
    throw new Breach(`${values.join(" with ")} throws ${cause}`, { cause });
  }
  if (breach !== undefined) throw new Breach(breach);
}

/**
 * Throws, with the law's name and a shrunk example, unless for each generated value: `equals` is reflexive and
 * symmetric; checking the value again leaves it as it is; its JSON parses to an equal value; and `plain` gives what
 * `unwrap` does.
 *
 * @example
 * it("keeps the laws", () => checkLaws(Order));
 */
export function checkLaws(rule: Rule, { overrides, seed, runs }: LawOptions = {}): void {
  if (runs !== undefined && !(Number.isInteger(runs) && runs > 0)) {
    throw badDefinition("checkLaws()", "runs must be a whole number above 0");
  }
  const tested = { rule: ruleFrom(rule, "checkLaws"), plainRule: ruleFrom(plain(rule), "checkLaws") };
  const recipes = recipesFor(tested.rule, overrides, "checkLaws");
  // A key that is there with `undefined` would hide the one from `fc.configureGlobal`.
  const parameters = { ...(seed !== undefined && { seed }), ...(runs !== undefined && { numRuns: runs }) };
  // One property for each law, so that shrinking cannot move on to the breach of another.
  for (const law of LAWS) {
    const seconds = law.values === 2 ? recipes : fc.constant(undefined);
    const property = fc.property(recipes, seconds, (first, second) => tryLaw(law, tested, first, second));
    const run = fc.check(property, parameters);
    if (!run.failed) continue;
    const breach = run.errorInstance;
    // A global time limit can end a run too.
    if (!(breach instanceof Breach)) throw new Error(fc.defaultReportMessage(run), { cause: breach });
    const message = `checkLaws(): ${nameOf(tested.rule)} breaks the law "${law.name}": ${breach.message} (seed: ${run.seed})`;
    throw new Error(message, "cause" in breach ? { cause: breach.cause } : undefined);
  }
}
