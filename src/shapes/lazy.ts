// `lazy`: a shape whose inner rule is looked up at first use, for recursive types.

import type { InputContext } from "../kernel/contract.js";
import { isObject } from "../kernel/properties.js";
import { badDefinition, type Refusal, refuseFinally } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { innermostRules, isInstanceFor } from "../kernel/rule-structure.js";
import { memoIn } from "../parts/context.js";
import { describePart } from "../parts/part-rule.js";
import { convertOnceOnTrial, isOnTrial } from "../parts/trial-context.js";
import type { Lazy, RuleGetter } from "../types/index.js";
import { ruleFrom, shapeFor } from "./wrap-rule.js";

/**
 * Each reference to an input object becomes a part of its own, so 30 objects that each refer to the next twice would
 * become a billion parts. One input gets `FREE_REPEATS` visits, plus `REPEATS_EACH` for each distinct object.
 */
const FREE_REPEATS = 100_000;
const REPEATS_EACH = 16;

function noVisits(): { seen: Set<object>; visits: number } {
  return { seen: new Set(), visits: 0 };
}

export function countVisit(item: object, context: InputContext): Refusal | undefined {
  const notes = memoIn(context, noVisits, noVisits);
  return ++notes.visits > FREE_REPEATS + REPEATS_EACH * notes.seen.add(item).size
    ? refuseFinally("too_big", "refers to the same objects too many times", FREE_REPEATS)
    : undefined;
}

function lazyRule(find: () => PartRule): PartRule {
  let found: PartRule | undefined;
  const inner = (): PartRule => {
    if (found) return found;
    found = find();
    try {
      if (!innermostRules(found, (shape) => shape === rule).includes(rule)) return found;
      throw badDefinition("lazy()", "the shape holds itself with no array or record between");
    } catch (error) {
      found = undefined;
      throw error;
    }
  };
  const rule: PartRule = {
    kind: "lazy",
    lookUp: inner,
    convert: (item, context) =>
      (isObject(item) && !isInstanceFor(rule, item) && countVisit(item, context)) ||
      (isOnTrial(context) ? convertOnceOnTrial(inner(), item, context) : inner().convert(item, context)),
    describe: (request) => describePart(inner(), request),
    presence: () => inner().presence(),
    withInnerRules: (replace) => lazyRule(() => replace(inner())),
  };
  return rule;
}

/**
 * A rule that is looked up when it is first needed, so that a type can hold itself.
 *
 * @example
 * class Category extends NewType(Object, { fields: { name: String, parent: optional(lazy(() => Category)) } }) {}
 */
export function lazy<Get extends RuleGetter>(get: Get): Lazy<Get>;
export function lazy(get: unknown): unknown {
  if (typeof get !== "function" || "~standard" in get) {
    throw badDefinition("lazy()", "it takes a function that returns a rule");
  }
  const find = (): PartRule => {
    try {
      return ruleFrom(get(), "lazy");
    } catch (error) {
      // Not an issue of the input.
      throw error instanceof ReferenceError ? badDefinition("lazy()", `used too early: ${error.message}`) : error;
    }
  };
  return shapeFor("lazy", lazyRule(find));
}
