// Where a rule stands is known while its code is written, so generated code need not keep the context's flags up to
// date. They are set here, just before a rule that has no generated code is called.

import type { InputContext, Type } from "../kernel/contract.js";
import { Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { isSealed } from "../parts/context.js";
import { modelKeeper } from "../parts/model-keeper.js";
import { toPlainRule } from "../plain/plain.js";
import { type Generated, MISS } from "./program.js";

/**
 * - `"top"`: inside no container.
 * - `"plain"`: inside `plain`, where no instance is made.
 * - `"model"`: inside a model.
 * - `"holder"`: inside a model that has `validate`, where equal boxes have to be one object.
 */
export type Place = "top" | "plain" | "model" | "holder";

/** The place of the parts of a container, or undefined if it is not covered: it can change, or its rules rewrite it. */
export function placeOfParts(type: Type, place: Place): Place | undefined {
  const { hasNoConstructor, isHolder, rewrites } = type;
  if (!hasNoConstructor || rewrites) return undefined;
  if (place === "plain") return isHolder ? undefined : place;
  if (place === "top" && !isSealed(type, undefined)) return undefined;
  return isHolder || place === "holder" ? "holder" : "model";
}

/** Gives the context the state that it would have here on the general path. */
export function contextAt(place: Place, context: InputContext, depth: number): InputContext {
  context.depth = depth;
  context.deep = context.sealed = place === "model" || place === "holder";
  context.keeper = context.sealed ? modelKeeper : undefined;
  context.unifiesBoxes = place === "holder";
  return context;
}

/** Calls the rule as it is. */
export function asItIs(rule: PartRule, place: Place): Generated {
  const { convert } = place === "plain" ? toPlainRule(rule) : rule;
  return (input, context, depth) => {
    const outcome = convert(input, contextAt(place, context, depth));
    return outcome instanceof Refusal ? MISS : outcome;
  };
}
