// The public types of this entry. They are not in types/, which has to compile without fast-check.
import type { Arbitrary } from "fast-check";
import type { BaseClass, Rule } from "../types/index.js";

/** A pair in a variable with no annotation, which the compiler types as an array. A tuple does not fit this. */
type InferredPair = ReadonlyArray<Rule | BaseClass | Arbitrary<unknown>> & { readonly 0?: never };

/**
 * A rule, or the class of a class base or of `instanceOf`, with the arbitrary that gives its input.
 *
 * @example
 * const overrides: Override[] = [[Pin, fc.stringMatching(/^\d{6}$/)]];
 */
export type Override = readonly [type: Rule | BaseClass, values: Arbitrary<unknown>] | InferredPair;

/** The options of `arbitrary`. */
export interface ArbitraryOptions {
  /** Arbitraries to use in place of the generated ones, at any depth. Their values are parsed too. */
  readonly overrides?: Iterable<Override> | undefined;
}

/** The options of `checkLaws`. */
export interface LawOptions extends ArbitraryOptions {
  /** Repeats an earlier check, whose error names its seed. */
  readonly seed?: number | undefined;
  /** How many values each law is tried on. The default is fast-check's `numRuns`, which is 100. */
  readonly runs?: number | undefined;
}
