// Turns the options of a type and of its ancestors into one check.
import type { Base, Level, Rules, Step } from "./contract.js";
import { NO_EXTRA, plainOf } from "./identity.js";
import type { Method } from "./properties.js";
import { badDefinition, caught, Refusal, refuse } from "./refusal.js";
import { applySchema, refusalOf, ruledOut, synchronous } from "./verdict.js";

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

/** One step that runs all in order, up to the first refusal. */
export function chain(steps: readonly (Step | undefined)[]): Step | undefined {
  const [first, ...others] = steps;
  const rest = others.length ? chain(others) : undefined;
  if (!first || !rest) return first ?? rest;
  return (value, type, extra, origin, context) => {
    const outcome = first(value, type, extra, origin, context);
    return outcome instanceof Refusal ? outcome : rest(outcome, type, extra, origin, context);
  };
}

function validating(validate: Method): Step {
  return (value, type, extra) => {
    let verdict: unknown;
    try {
      // Spreading even an empty array is slow.
      verdict = extra.length ? validate(value, ...extra) : validate(value);
    } catch (error) {
      return caught(error);
    }
    if (verdict === true || verdict === undefined) return value;
    return typeof verdict === "string" || verdict === false
      ? ruledOut(verdict)
      : (refusalOf(verdict, type.name) ?? value);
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
function within(ancestors: Step | undefined, own: Step): Step {
  if (!ancestors) return own;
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
  const normalizers: Step[] = [];
  const schemas: Step[] = [];
  const validators: Step[] = [];
  const rewriters: Step[] = [];
  for (const [at, { normalize, schema, validate }] of levels.entries()) {
    const ancestors = chain(rewriters);
    if (normalize) {
      const step = adapt(rewriting(normalize, "normalize"), at, true);
      // Ancestors' schemas come later, and so see its result anyway.
      normalizers.push(within(chain(normalizers), step));
      rewriters.push(step);
    }
    if (schema) {
      const apply: Method = (value) => applySchema(schema, value, name);
      const step = adapt(rewriting(apply, "schema"), at, true);
      schemas.push(within(ancestors, step));
      rewriters.push(step);
    }
    if (validate) validators.push(adapt(validating(validate), at, false));
  }
  return { normalize: chain(normalizers), schema: chain(schemas), validate: chain(validators) };
}

/** The rules of a base without parts. A container starts from these. */
export function compile(base: Base, levels: readonly Level[], name: string, stages = stagesOf(levels, name)): Rules {
  const { normalize, schema, validate } = stages;
  const options: Level = Object.assign({}, ...levels);
  options.exclude &&= levels.flatMap((level) => level.exclude ?? []);
  const rewrites = !!(normalize || schema);
  const isHolder = rewrites || !!validate;
  return {
    levels,
    options,
    check: chain([base.accept, normalize, schema, validate]) ?? base.accept,
    validate,
    rewrites,
    isHolder,
    canRefuseChange: isHolder || !!options.frozen,
    parts: {},
  };
}

/** The rules of any base. */
export function rulesFor(base: Base, levels: readonly Level[], name: string): Rules {
  return (base.kind === "container" || base.kind === "class" ? base.compile : compile)(base, levels, name);
}
