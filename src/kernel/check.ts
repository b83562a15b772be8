// Turns the options of a type and of its ancestors into one check.

import { hasParts } from "./base-kinds.js";
import type { Base, Level, Rules, Step } from "./contract.js";
import { NO_EXTRA, plainOf } from "./identity.js";
import type { Method } from "./properties.js";
import { badDefinition, caught, Refusal, refuse } from "./refusal.js";
import { constraintRuleOf } from "./rule-cache.js";
import { applySchema, refusalOf, synchronous } from "./verdict.js";

/** Each stage, for all levels. */
export interface Stages {
  readonly normalize: Step | undefined;
  readonly schema: Step | undefined;
  readonly validate: Step | undefined;
}

/** Wraps the step of one level. A container uses this to hide a refinement's added fields from an ancestor's rule. */
export type Adapt = (step: Step, level: number, rewrites: boolean) => Step;

export function disagreement(): Refusal {
  return refuse("conflict", "is rewritten in ways that the type and its ancestors do not agree on");
}

/** One step that runs `first` and then, unless that refuses, `rest`. Either may be missing. */
export function chain<First extends Step | undefined>(first: First, rest: Step | undefined): First | Step;
export function chain(first: Step | undefined, rest: Step | undefined): Step | undefined {
  if (!first || !rest) return first ?? rest;
  return (value, type, extra, origin, context) => {
    const outcome = first(value, type, extra, origin, context);
    return outcome instanceof Refusal ? outcome : rest(outcome, type, extra, origin, context);
  };
}

/** The step for a user's rule that accepts or refuses. `label` names the rule in an error. */
export function validating(validate: Method, label = "validate"): Step {
  return (value, type, extra) => {
    let verdict: unknown;
    try {
      // Spreading even an empty array is slow.
      verdict = extra.length ? validate(value, ...extra) : validate(value);
    } catch (error) {
      return caught(error);
    }
    return verdict === true ? value : (refusalOf(verdict, type.name, label) ?? value);
  };
}

/** A step for a rule that returns the value to keep. That value is accepted anew: the rule may still hold it. */
function rewriting(rule: Method, label: string): Step {
  return (value, type, extra, _origin, context) => {
    let result: unknown;
    try {
      result = plainOf(extra.length ? rule(value, ...extra) : rule(value));
    } catch (error) {
      return caught(error);
    }
    if (result instanceof Refusal) return result;
    const { base, name } = type;
    const kept = base.accept(result, type, NO_EXTRA, undefined, context);
    if (!(kept instanceof Refusal) || kept.final || base.is(result)) return kept;
    synchronous(result, name, label);
    throw badDefinition(name, `${label} must return the value to keep, which ${kept.issues[0]?.message}`);
  };
}

/**
 * Keeps a refinement's `normalize` or `schema` from breaking what its ancestors' rules ensure. Runs `own`, then
 * `ancestors`, then `own` again, and stops as soon as one leaves the value as it is. If all three change the value, as
 * when one lower-cases and the other upper-cases, the value is refused.
 */
function within(ancestors: Step | undefined, own: Step | undefined): Step | undefined {
  if (!ancestors || !own) return own;
  return (value, type, extra) => {
    let kept = value;
    for (const [turn, step] of [own, ancestors, own].entries()) {
      // On a copy, because a rule may work in place.
      const outcome = step(type.base.accept(kept, type, NO_EXTRA), type, extra);
      if (outcome instanceof Refusal) return outcome;
      if (type.base.same(outcome, kept)) return turn ? kept : outcome;
      kept = outcome;
    }
    return disagreement();
  };
}

export function stagesOf(levels: readonly Level[], name: string, adapt: Adapt = (step) => step): Stages {
  // Each is the chain of its steps so far. `rewriters` has those of the first two, level by level.
  let normalizers: Step | undefined;
  let schemas: Step | undefined;
  let validators: Step | undefined;
  let rewriters: Step | undefined;
  let constraints: Step | undefined;
  for (const [at, level] of levels.entries()) {
    const { normalize, validate } = level;
    // A constraint leaves the value as it is, and so needs none of the care that another schema does.
    const constraint = constraintRuleOf(level)?.constraint;
    const schema = constraint ? undefined : level.schema;
    constraints = chain(constraints, constraint?.check);
    const normalizing = normalize && adapt(rewriting(normalize, "normalize"), at, true);
    const applying =
      schema &&
      adapt(
        rewriting((value) => applySchema(schema, value, name), "schema"),
        at,
        true,
      );
    // Ancestors' schemas come later, and so see the result of `normalize` anyway.
    normalizers = chain(normalizers, within(normalizers, normalizing));
    schemas = chain(schemas, within(rewriters, applying));
    validators = chain(validators, validate && adapt(validating(validate), at, false));
    rewriters = chain(rewriters, chain(normalizing, applying));
  }
  const readsBack = levels.find((level) => level.jsonForm)?.jsonForm?.check;
  return { normalize: normalizers, schema: schemas, validate: chain(constraints, chain(validators, readsBack)) };
}

/** The rules of a base without parts. A container starts from these. */
export function combineLevels(
  base: Base,
  levels: readonly Level[],
  name: string,
  stages = stagesOf(levels, name),
): Rules {
  const { normalize, schema, validate } = stages;
  const options: Level = Object.assign({}, ...levels);
  options.exclude &&= levels.flatMap((level) => level.exclude ?? []);
  const rewrites = !!(normalize || schema);
  const isHolder = rewrites || !!validate;
  return {
    levels,
    options,
    check: chain(base.accept, chain(normalize, chain(schema, validate))),
    validate,
    rewrites,
    isHolder,
    canRefuseChange: isHolder || !!options.frozen,
    parts: {},
  };
}

/** The rules of any base. */
export function rulesFor(base: Base, levels: readonly Level[], name: string): Rules {
  const wanted = constraintRuleOf(levels.at(-1) ?? {})?.primitive;
  if (wanted && (base.kind !== "box" || base.primitive !== wanted))
    throw badDefinition(name, `its schema takes a ${wanted}, which no ${base.native.name} is; use validate`);
  return (hasParts(base) ? base.combineLevels : combineLevels)(base, levels, name);
}
