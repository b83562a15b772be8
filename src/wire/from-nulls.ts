// `fromNulls`: a shape for sources that have `null` where JSON leaves a key out, such as SQL and a language model.

import { type Entry, isMap, isSet, MAX_DEPTH, sameSlots } from "../data/kinds.js";
import { isContainerType } from "../kernel/base-kinds.js";
import type { ContainerType, SchemaRequest, Type } from "../kernel/contract.js";
import { findType } from "../kernel/identity.js";
import { type Bag, isObject, isPlainObject } from "../kernel/properties.js";
import { badDefinition, Refusal } from "../kernel/refusal.js";
import type { PartRule, ShapeRule } from "../kernel/rule.js";
import { fieldRuleFor, innerRules, isShape, ruleForItem, typeOfRule } from "../kernel/rule-structure.js";
import { tryRule } from "../parts/collect.js";
import { newContext } from "../parts/context.js";
import { earlierFormsOf, isInEarlierForm } from "../parts/earlier.js";
import { refuseIfSparse } from "../parts/measure.js";
import { orNull } from "../parts/null.js";
import { annotationsOf, asSchema, constraintsOf } from "../schema/keywords.js";
import { mapValues } from "../schema/subschemas.js";
import { acceptanceTester } from "../shapes/attempts.js";
import { ruleFrom, shapeFor } from "../shapes/wrap-rule.js";
import type { JsonSchema } from "../types/json-schema.js";
import type { Rule } from "../types/rule.js";
import type { FromNulls } from "../types/sources.js";
import { mapObjectSchemas, type Preparation, preparedRule } from "./prepared.js";

const answers = /* @__PURE__ */ new WeakMap<PartRule, boolean>();

/** Whether a field with this rule may be missing, and refuses `null`. */
function readsNullAsMissing(rule: PartRule): boolean {
  const answer = answers.get(rule) ?? (rule.presence() !== "required" && tryRule(rule, null) instanceof Refusal);
  answers.set(rule, answer);
  return answer;
}

/** One walk over an input. What has no such `null` in it stays the same object. */
class NullRemover {
  /** By rule and input, so that shared input and nested unions are walked once. */
  readonly #results = new Map<PartRule, Map<unknown, unknown>>();
  #depth = 0;
  #accepts: ReturnType<typeof acceptanceTester> | undefined;

  inPart(input: unknown, rule: PartRule | undefined): unknown {
    // Input that is deeper is left for the rule to refuse.
    if (!rule || !isObject(input) || findType(input) || this.#depth > MAX_DEPTH) return input;
    const results = this.#results.get(rule) ?? new Map<unknown, unknown>();
    if (results.has(input)) return results.get(input);
    // Until it is walked, a cycle finds the input as it is.
    this.#results.set(rule, results.set(input, input));
    const result = isShape(rule) ? this.#inShape(input, rule) : this.#inType(input, typeOfRule(rule));
    results.set(input, result);
    return result;
  }

  #inShape(given: object, shape: ShapeRule): unknown {
    // This walk does the work of an inner `fromNulls`. To run that too would double the work at each level.
    const input = shape.kind === "prepared" && shape.maker !== "fromNulls" ? shape.prepare(given) : given;
    if (input instanceof Refusal) return given;
    const members = innerRules(shape);
    const picked = shape.kind === "oneOf" ? shape.pickMember(input) : undefined;
    if (picked || members.length === 1) return this.inPart(input, picked ?? members[0]);
    // Both rules of a refined field get the same input.
    if (shape.kind === "both") return members.reduce((sum, rule) => this.inPart(sum, rule), input);
    const readings = members.map((rule) => ({ rule, value: this.inPart(input, rule) }));
    if (readings.every(({ value }) => value === input)) return input;
    this.#accepts ??= acceptanceTester(newContext());
    const accepted = readings.find(({ rule, value }) => this.#accepts?.(rule, value));
    // If no member accepts it, the nulls that some member would have removed are not the fault to report.
    return (accepted ?? readings.find(({ value }) => value !== input))?.value;
  }

  #inType(input: Bag, type: Type | undefined): unknown {
    const form = type?.options.jsonForm;
    if (form && !type.base.is(input)) return this.inPart(input, form.rule);
    if (!isContainerType(type)) return input;
    this.#depth++;
    const result = type.base.container === "object" ? this.#inAnyForm(input, type) : this.#inCollection(input, type);
    this.#depth--;
    return result;
  }

  /** Also removes the nulls of the record's earlier form, if the input is in one. */
  #inAnyForm(input: Bag, type: Type): unknown {
    const present = this.#inObject(input, type);
    for (const { rule } of earlierFormsOf(type)) {
      const old = this.inPart(present, rule);
      if (old !== present && isInEarlierForm(type, old)) return old;
    }
    return present;
  }

  #inObject(input: Bag, { base, parts }: Type): unknown {
    if (!base.is(input)) return input;
    const entries = Object.entries(input);
    const kept = entries.flatMap(([key, item]): Entry[] => {
      const field = fieldRuleFor(parts, key);
      return item === null && field && readsNullAsMissing(field)
        ? []
        : [[key, this.inPart(item, field ?? parts.items)]];
    });
    const isSame = kept.length === entries.length && kept.every(([, item], at) => Object.is(item, entries[at]?.[1]));
    return isSame ? input : Object.fromEntries(kept);
  }

  #inCollection(input: Bag, { base, parts }: ContainerType): unknown {
    const isMapType = base.container === "map";
    if (isMapType && isPlainObject(input))
      return Object.fromEntries(Object.entries(input).map(([key, item]) => [key, this.inPart(item, parts.items)]));
    const items = isSet(input) || isMap(input) ? [...input] : input;
    if (!Array.isArray(items) || refuseIfSparse(items)) return input;
    const inPair = (pair: unknown): unknown =>
      Array.isArray(pair) && pair.length === 2
        ? [this.inPart(pair[0], parts.keys), this.inPart(pair[1], parts.items)]
        : pair;
    const mapped = items.map((item, at) => (isMapType ? inPair(item) : this.inPart(item, ruleForItem(parts, at))));
    return sameSlots(mapped, items) ? input : mapped;
  }
}

/** A record's schema as a language model's strict output wants it. */
function toStrictSchema({ name, parts, options }: Type, schema: JsonSchema, request: SchemaRequest): JsonSchema {
  if (!parts.fields || options.unknownKeys === "keep")
    throw badDefinition(
      name,
      'the input schema of fromNulls has to list every key, which a dictionary and "keep" cannot; use a list of records',
    );
  return mapObjectSchemas(schema, (one) => {
    const properties = mapValues(asSchema(one.properties), (property, key) => {
      const { default: unused, ...own } = asSchema(property);
      const rule = fieldRuleFor(parts, key);
      return rule && readsNullAsMissing(rule) ? { ...orNull(constraintsOf(own), request), ...annotationsOf(own) } : own;
    });
    return { ...one, properties, required: Object.keys(properties), additionalProperties: false };
  });
}

const NULLS: Preparation = {
  maker: "fromNulls",
  prepare: (input, rule) =>
    input === null && readsNullAsMissing(rule) ? undefined : new NullRemover().inPart(input, rule),
  adaptObject: toStrictSchema,
  overridesOthers: true,
};

/**
 * Reads `null` as missing wherever an optional field does not take it, at any depth. It is for SQL rows and for a
 * language model's strict output. It is not for a PATCH, in which `null` would then leave a field as it is.
 *
 * @example
 * const user = fromNulls(User).parse({ name: "Ada", nickname: null });
 */
export function fromNulls<const R extends Rule>(rule: R): FromNulls<R>;
export function fromNulls(rule: unknown): unknown {
  const inner = ruleFrom(rule, "fromNulls");
  return shapeFor("fromNulls", preparedRule(inner, NULLS), inner);
}
