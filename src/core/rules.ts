// Turns the options of a type and of its ancestors into one check.

import { equal, unchanged } from "../data/equal.js";
import { copyDeep } from "../data/unwrap.js";
import { convertParts, limitDepth } from "../parts/convert.js";
import type { Base, Level, Method, Part, PickPart, Rules, Step } from "./contract.js";
import { findType, plainOf } from "./identity.js";
import { badDefinition, caught, Refusal, refuse } from "./refusal.js";
import { toPart } from "./registry.js";
import { applySchema, refusalOf, synchronous } from "./verdict.js";

const DISAGREE = "is rewritten in ways that the type and its ancestors do not agree on";

function chain(steps: Step[]): Step | undefined {
  const [first, ...others] = steps;
  const rest = others.length ? chain(others) : undefined;
  if (!first || !rest) return first;
  return (value, type, extra, previous) => {
    const outcome = first(value, type, extra, previous);
    return outcome instanceof Refusal ? outcome : rest(outcome, type, extra, previous);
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
      ? refuse(verdict || "is not valid")
      : refusalOf(verdict, type.name);
  };
}

/** A step for a rule that returns the value to keep. That value is accepted anew: the rule may still hold it. */
function rewriting(rule: Method, label: string): Step {
  return (value, type, extra) => {
    let result: unknown;
    try {
      result = plainOf(extra.length ? rule(value, ...extra) : rule(value));
    } catch (error) {
      return caught(error);
    }
    if (result instanceof Refusal) return result;
    const { base, name } = type;
    const kept = base.accept(result, type, []);
    if (!(kept instanceof Refusal) || base.is(result)) return kept;
    synchronous(result, name, label);
    throw badDefinition(name, `${label} must return the value to keep, which ${kept.issues[0]?.message}`);
  };
}

/**
 * Keeps a refinement's rewrite within its ancestors' rewrites. They may tidy its result once more, provided that
 * it then leaves theirs alone.
 */
function within(ancestors: Step | undefined, own: Step): Step {
  if (!ancestors) return own;
  return (value, type, extra) => {
    let kept = value;
    for (const [turn, step] of [own, ancestors, own].entries()) {
      // On a copy, because a rule may work in place.
      const outcome = step(type.base.accept(kept, type, []), type, extra);
      if (outcome instanceof Refusal) return outcome;
      if ((type.base.equal ?? unchanged)(outcome, kept)) return turn ? kept : outcome;
      kept = outcome;
    }
    return refuse(DISAGREE);
  };
}

/** The rule for a part that both an ancestor and a refinement have a rule for. */
function both(older: Part, newer: Part): Part {
  if (older.type && newer.type?.class.prototype instanceof older.type.class) return newer;
  const part: Part = (item) => {
    let first = older(newer.type && !older.type ? copyDeep(item) : item);
    if (first instanceof Refusal) return first;
    const second = newer(copyDeep(first));
    if (second instanceof Refusal) return second;
    const plain = copyDeep(second);
    if (!unchanged(first, plain)) first = older(plain);
    if (first instanceof Refusal) return first;
    if (!equal(first, plain)) return refuse(DISAGREE);
    return findType(first) ? first : second;
  };
  part.type = older.type ?? newer.type;
  return part;
}

export function compile(base: Base, levels: readonly Level[], name: string): Rules {
  const partFor = (pick: PickPart): Part | undefined => {
    const parts = levels.flatMap((level) => pick(level) ?? []).map((rule) => toPart(rule, name));
    return parts.length ? parts.reduce(both) : undefined;
  };
  const options: Level = Object.assign({}, ...levels);
  options.exclude &&= levels.flatMap((level) => level.exclude ?? []);

  let fields: Map<string, Part> | undefined;
  for (const level of levels) {
    const known = fields;
    if (level.fields) fields = new Map(known);
    for (const [key, rule] of Object.entries(level.fields ?? {})) {
      const older = known?.get(key);
      if (known && !older)
        throw badDefinition(name, `a refinement cannot add the field "${key}"; its parent refuses it`);
      fields?.set(key, older ? both(older, toPart(rule, name)) : toPart(rule, name));
    }
  }

  const normalizers: Step[] = [];
  const schemas: Step[] = [];
  const validators: Step[] = [];
  const rewriters: Step[] = [];
  for (const { normalize, schema, validate } of levels) {
    const ancestors = chain(rewriters);
    if (normalize) {
      const step = rewriting(normalize, "normalize");
      // Ancestors' schemas come later, and so see its result anyway.
      normalizers.push(within(chain(normalizers), step));
      rewriters.push(step);
    }
    if (schema) {
      const step = rewriting((value) => applySchema(schema, value, name), "schema");
      schemas.push(within(ancestors, step));
      rewriters.push(step);
    }
    if (validate) validators.push(validating(validate));
  }

  const { accept, mapParts } = base;
  if (mapParts && normalizers.length) normalizers.unshift(limitDepth);
  const steps = [accept, ...normalizers, ...(mapParts ? [convertParts] : []), ...schemas, ...validators];
  const rewrites = rewriters.length > 0;
  return {
    levels,
    options,
    check: chain(steps) ?? accept,
    validate: chain(validators),
    rewrites,
    guarded: rewrites || !!(options.validate || options.items || options.keys || fields || options.frozen),
    items: partFor((level) => level.items),
    keys: partFor((level) => level.keys),
    fields,
  };
}
