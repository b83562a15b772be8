// Reads the keywords that a user has given to `string`, `number`, `integer` or `annotate`.

import type { Expectation } from "../kernel/contract.js";
import { type Bag, isPlainObject } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";

export const TEXT: Expectation = [(value) => typeof value === "string" && value !== "", "a string that is not empty"];

/** The keywords that were set, in a copy. Throws for an unknown or a bad one. `maker` is the public function. */
export function readKeywords<Keywords>(
  given: unknown,
  expected: Record<keyof Keywords, Expectation>,
  maker: string,
): Keywords {
  if (!isPlainObject(given)) throw badDefinition(maker, "its keywords must be an object");
  const known: Record<string, Expectation> = expected;
  const keywords: Bag = {};
  for (const [key, value] of Object.entries(given)) {
    const expectation = Object.hasOwn(known, key) && known[key];
    if (!expectation) throw badDefinition(maker, `"${key}" is no keyword; use ${Object.keys(known).join(", ")}`);
    if (value === undefined) continue;
    if (!expectation[0](value)) throw badDefinition(maker, `${key} must be ${expectation[1]}`);
    keywords[key] = value;
  }
  // Each has passed the test for its type.
  return keywords as Keywords;
}
