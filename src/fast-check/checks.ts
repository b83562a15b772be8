// Runs a rule on a candidate.

import type { Type } from "../kernel/contract.js";
import { caught, orThrow, Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { newContext } from "../parts/context.js";
import type { ParseResult } from "../types/index.js";
import { nameOf } from "./errors.js";
import type { Check } from "./passing.js";
import type { Recipe } from "./recipe.js";

/** What the rule gives for an input, or its refusal. */
export function outcomeOf(rule: PartRule, input: unknown): unknown {
  try {
    return rule.convert(input, newContext());
  } catch (error) {
    return caught(error);
  }
}

export function keepsNull(rule: PartRule): boolean {
  return outcomeOf(rule, null) === null;
}

/** A new value from a recipe that has passed. A rule that reads the clock may refuse it this time, and that throws. */
export function outputOf(rule: PartRule, recipe: Recipe): unknown {
  return orThrow(outcomeOf(rule, recipe("instances")), { name: nameOf(rule) }, "parse");
}

/** The recipes that this keeps give instances. */
function checkForType(type: Type): Check {
  return (candidate) => {
    // A type's `safeParse` is the static that users call.
    const { value, issues } = type.safeParse(candidate("instances")) as ParseResult<object>;
    if (issues) return new Refusal([...issues]);
    // The instance that the check has made serves for the first call.
    const unused = [value];
    return (form) => (form === "data" ? candidate(form) : (unused.pop() ?? type.parse(candidate(form))));
  };
}

export function checkFor(rule: PartRule): Check {
  if (rule.kind === "newtype") return checkForType(rule.type);
  // The recipe goes on giving the input: a schema that transforms must not be given its own output.
  return (candidate) => {
    const outcome = outcomeOf(rule, candidate("instances"));
    return outcome instanceof Refusal ? outcome : candidate;
  };
}
