// `optional`: a shape that allows a missing value, or puts a fallback in its place.

import { isOwnJsonForm } from "../kernel/base-kinds.js";
import { isObject } from "../kernel/properties.js";
import { caught, Refusal } from "../kernel/refusal.js";
import type { InnermostRule, PartRule } from "../kernel/rule.js";
import { innermostRules, keptClassesOf, knownRules } from "../kernel/rule-structure.js";
import { synchronous } from "../kernel/verdict.js";
import { tryRule } from "../parts/collect.js";
import { duplicator } from "../parts/duplicator.js";
import { describePart } from "../parts/part-rule.js";
import { notePresentRule } from "../parts/present-rule.js";
import { writePart } from "../parts/writing.js";
import type { Defaulted, EmptyFallback, Fallback, HoldsLazy, Optional, Rule } from "../types/index.js";
import { ruleFrom, shapeFor, wrapInsideText } from "./wrap-rule.js";

/**
 * Finishes `outer`, a rule that takes either a missing value or a value for `inner`. If `inner` is `fromText(X)`, the
 * result is `fromText` around `outer`, so that blank text counts as missing too.
 */
export function allowMissing(inner: PartRule, outer: PartRule): PartRule {
  const rule = wrapInsideText(inner, () => outer);
  notePresentRule(rule, inner);
  return rule;
}

export function optionalRule(inner: PartRule): PartRule {
  return {
    kind: "optional",
    inner,
    convert: (item, context) => (item === undefined ? item : inner.convert(item, context)),
    describe: (request) => describePart(inner, request),
    presence: () => "optional",
    withInnerRules: (replace) => optionalRule(replace(inner)),
  };
}

function copyOfFallback(value: unknown, rule: PartRule): unknown {
  const isKept = keptClassesOf(knownRules(rule)).some((kept) => value instanceof kept);
  return isObject(value) && !isKept ? duplicator()(value) : value;
}

/** A primitive fallback, or what JSON writes for it where the rule reads it as another value, as a date does 0. */
function defaultFor(fallback: unknown, inner: PartRule): unknown {
  const mayDiffer = (rule: InnermostRule): boolean =>
    rule.kind === "newtype"
      ? !isOwnJsonForm(rule.type) || !!rule.type.options.decode
      : rule.kind === "primitive" && rule.primitive === "bigint";
  if (!innermostRules(inner).some(mayDiffer)) return fallback;
  const stored = tryRule(inner, fallback);
  return stored instanceof Refusal ? undefined : writePart(stored, inner, "toJSON");
}

function defaultedRule(inner: PartRule, fallback: unknown): PartRule {
  const isJson = fallback === null || ["string", "number", "boolean"].includes(typeof fallback);
  return {
    kind: "defaulted",
    inner,
    convert(item, context) {
      if (item !== undefined) return inner.convert(item, context);
      let made: unknown;
      try {
        made = copyOfFallback(
          typeof fallback === "function" ? synchronous(fallback(), "optional()", "the fallback") : fallback,
          inner,
        );
      } catch (error) {
        return caught(error);
      }
      return inner.convert(made, context);
    },
    describe: (request) => ({
      ...describePart(inner, request),
      ...(isJson && request.side === "input" && { default: defaultFor(fallback, inner) }),
    }),
    presence: () => "defaulted",
    withInnerRules: (replace) => defaultedRule(replace(inner), fallback),
  };
}

/**
 * Allows a value to be missing or `undefined`. A fallback, or a function that makes one, then goes through the rule.
 *
 * @example
 * NewType(Object, { fields: { backup: optional(Email), active: optional(Boolean, true) } });
 */
export function optional<const R extends Rule>(rule: R): Optional<R>;
export function optional<R extends HoldsLazy>(rule: R, fallback: EmptyFallback): Defaulted<R>;
export function optional<const R extends Rule>(rule: R, fallback: Fallback<R>): Defaulted<R>;
export function optional(rule: unknown, fallback?: unknown): unknown {
  const inner = ruleFrom(rule, "optional");
  const outer = fallback === undefined ? optionalRule(inner) : defaultedRule(inner, copyOfFallback(fallback, inner));
  return shapeFor("optional", allowMissing(inner, outer), inner);
}
