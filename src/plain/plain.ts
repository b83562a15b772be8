// `plain`: a shape that checks as its inner rule does, but gives plain data. Instances are made only where a rule or a
// constructor needs them, and are then unwrapped.

import { MAX_DEPTH } from "../data/kinds.js";
import { isBoxType, isContainerType, isKeyedType } from "../kernel/base-kinds.js";
import type { ContainerType, InputContext, PartRules, Type } from "../kernel/contract.js";
import { NO_EXTRA, overridesEquals } from "../kernel/identity.js";
import { isInstance, toBaseValue } from "../kernel/parse.js";
import { asBag } from "../kernel/properties.js";
import { caught, Refusal } from "../kernel/refusal.js";
import type { Convert, PartRule } from "../kernel/rule.js";
import { innermostRules, isPrimitiveRule, keepsIdentity, typeOfRule } from "../kernel/rule-structure.js";
import { isLiteralObject, isRecord, notARecord } from "../models/object/base.js";
import { fieldLoop, plainStore } from "../models/object/fields.js";
import { admit, takeWithoutRule } from "../parts/admit.js";
import { readingAliases } from "../parts/aliases.js";
import { isUnderDeepOrHolder, newContext, sideEffectCount, undoSideEffects } from "../parts/context.js";
import { convertItems, convertParts, isLiteralArray } from "../parts/convert.js";
import { readingEarlierForms } from "../parts/earlier.js";
import { generalReader } from "../parts/general-reader.js";
import { refuseIfTooDeep, tooDeep } from "../parts/measure.js";
import { keeperOf } from "../parts/model-keeper.js";
import { describePart } from "../parts/part-rule.js";
import { withoutUnknownKeys } from "../parts/unknown-keys.js";
import { ruleFrom, shapeFor } from "../shapes/wrap-rule.js";
import type { Plain, Rule } from "../types/index.js";
import { plainBoxRule, plainBoxShape } from "./box.js";
import { unwrapAs, unwrapIn } from "./values.js";

/** Runs `convert`, and keeps nothing of the instances that it makes but their values. */
function unwrapping(convert: Convert, type?: Type): Convert {
  return (item, context) => {
    const mark = sideEffectCount(context);
    const made = convert(item, context);
    const value = type ? unwrapAs(type, made, context) : unwrapIn(context, made);
    undoSideEffects(context, mark);
    return value;
  };
}

/** The plain data of an instance that is given as input, or a refusal. */
function unwrapExisting(type: Type, instance: object, context: InputContext): unknown {
  return (
    keeperOf(type).refuseIfInvalid(instance, context) ??
    refuseIfTooDeep(instance, context) ??
    unwrapAs(type, instance, context)
  );
}

/** Whether only instances can tell which of a collection's keys are equal. */
function needsInstanceKeys(type: ContainerType): boolean {
  const { base, parts } = type;
  const rule = base.container === "map" ? parts.keys : parts.items;
  const isPrimitive = (inner: PartRule): boolean =>
    inner.kind === "newtype" ? isBoxType(inner.type) && !overridesEquals(inner.type) : isPrimitiveRule(inner);
  return !rule || !innermostRules(rule).every(isPrimitive);
}

/** From a container's base value to plain data, with no instance made on the way. */
function partsReader(type: ContainerType): Convert {
  const { items, keys, fields, positions } = type.parts;
  const dropsUnknown = type.options.unknownKeys === "drop";
  const rules: PartRules = {
    items: items && toPlainRule(items),
    keys: keys && toPlainRule(keys),
    positions: positions?.map(toPlainRule),
    fields: fields && new Map(Array.from(fields, ([key, rule]) => [key, toPlainRule(rule)])),
  };
  FAST_PATH: if (rules.fields && type.options.unknownKeys !== "keep") {
    const read = fieldLoop(rules.fields, dropsUnknown);
    const into = plainStore(rules.fields);
    return (value, context) => read(asBag(value), context, into);
  }
  // In a slot that has no rule, anything passes, and newtypes in it are unwrapped.
  const unwrapWithoutRule = unwrapping((item, context) => takeWithoutRule(item, context, type.base.keeper));
  const convert = (item: unknown, rule: PartRule | undefined, context: InputContext): unknown =>
    (rule ? rule.convert : unwrapWithoutRule)(item, context);
  const list = type.base.container === "array" ? rules.items : undefined;
  return (value, context) => {
    FAST_PATH: if (list && isLiteralArray(value)) return convertItems(value, list, type.parts, context);
    const accepted = type.base.accept(value, type, NO_EXTRA);
    const known = accepted instanceof Refusal ? accepted : withoutUnknownKeys(accepted, type, context);
    return known instanceof Refusal ? known : convertParts(known, type, context, { rules, convert });
  };
}

/** For a container whose rules need no instances: its parts go straight into plain data. */
function directReader(type: ContainerType): Convert {
  const hasFields = !!type.parts.fields;
  const isArray = type.base.container === "array";
  let readParts: Convert | undefined;
  return (item, context) => {
    const { depth } = context;
    try {
      let value = item;
      if (!(hasFields ? isLiteralObject(item) : isArray && isLiteralArray(item))) {
        if (isInstance(type, item)) return unwrapExisting(type, item, context);
        value = toBaseValue(type, item);
        if (value instanceof Refusal) return value;
        if (hasFields && !isRecord(value)) return notARecord();
      }
      if (++context.depth > MAX_DEPTH) return tooDeep();
      readParts ??= partsReader(type);
      return readParts(value, context);
    } catch (error) {
      return caught(error);
    } finally {
      context.depth = depth;
    }
  };
}

function typeReader(type: Type): Convert {
  if (!type.hasNoConstructor) {
    // A constructor needs an instance.
    const construct = unwrapping(generalReader(type), type);
    return (item, context) => (isInstance(type, item) ? unwrapExisting(type, item, context) : construct(item, context));
  }
  // A holder's rules need instances for parts.
  if (!isContainerType(type) || type.isHolder) return wholeReader(type);
  if (!isKeyedType(type)) return directReader(type);
  // Chosen at the first input, as the rule for keys may be a `lazy` one that cannot be looked up yet.
  let read: Convert | undefined;
  return (item, context) => {
    read ??= needsInstanceKeys(type) ? wholeReader(type) : directReader(type);
    return read(item, context);
  };
}

/** For a type whose rules see its whole value: it runs the type's own check, and unwraps the result. */
function wholeReader(type: Type): Convert {
  const checkWhole = unwrapping((value, context) => type.check(value, type, NO_EXTRA, undefined, context), type);
  return (item, context) => {
    try {
      if (isInstance(type, item)) return unwrapExisting(type, item, context);
      const value = toBaseValue(type, item);
      return value instanceof Refusal ? value : checkWhole(value, context);
    } catch (error) {
      return caught(error);
    }
  };
}

/** A rule with the description of `source`, which stores plain data. */
function plainRule(source: PartRule, convert: Convert): PartRule {
  return {
    kind: "plain",
    inner: source,
    convert,
    describe: (request) => describePart(source, request),
    presence: source.presence,
    withInnerRules: (replace) => outermost(replace(source)),
  };
}

function makePlainRule(rule: PartRule): PartRule {
  switch (rule.kind) {
    case "primitive":
    case "literal":
    case "instanceOf":
    case "unknownKey":
    case "plain":
    case "plainBox":
    case "dictionaryKey":
      return rule;
    case "newtype": {
      const { type } = rule;
      return isBoxType(type)
        ? plainBoxRule(type)
        : plainRule(rule, readingEarlierForms(type, readingAliases(type, typeReader(type))));
    }
    case "foreign":
    case "both":
      return plainRule(rule, unwrapping(rule.convert));
    case "optional":
    case "defaulted":
    case "nullable":
    case "nullAsMissing":
    case "fromText":
    case "prepared":
    case "withMessages":
    case "lazy":
    case "oneOf":
      return rule.withInnerRules(toPlainRule);
    default:
      return rule satisfies never;
  }
}

const plainRules = /* @__PURE__ */ new WeakMap<PartRule, PartRule>();

export function toPlainRule(rule: PartRule): PartRule {
  const made = plainRules.get(rule) ?? makePlainRule(rule);
  plainRules.set(rule, made);
  return made;
}

/**
 * The rule for the user's `plain(…)` call, as opposed to the rules nested in it. Instances made on the way are thrown
 * away, so they get a context without owners; only the final value is fitted to the owners above.
 */
function outermost(source: PartRule): PartRule {
  const { convert } = toPlainRule(source);
  const convertOwned: Convert = (item, context) => {
    // What is known of the input stays known, or a recursive type would walk it anew at each level. But a height that
    // was measured without a `target` says nothing of a cycle through that.
    if (!context.target) context.memos ??= new Map();
    const value = convert(item, {
      ...newContext(),
      depth: context.depth,
      memos: context.target ? undefined : context.memos,
    });
    return value instanceof Refusal || keepsIdentity(source, value) ? value : admit(value, context);
  };
  return plainRule(source, (item, context) =>
    isUnderDeepOrHolder(context) ? convertOwned(item, context) : convert(item, context),
  );
}

/**
 * The same checks, with plain data for a result: no instance at any depth, and the brands kept. For a String, Number
 * or BigInt type it also has the guard `is`.
 *
 * @example
 * const id = plain(UserId).parse("u1"); // a UserId["value"]
 * const row = plain(User).parse(body);
 */
export function plain<const R extends Rule>(rule: R): Plain<R>;
export function plain(rule: unknown): unknown {
  const source = ruleFrom(rule, "plain");
  const type = typeOfRule(source);
  if (isBoxType(type)) return plainBoxShape(type, source.annotate);
  // A constraint gives plain data as it is.
  return source.kind === "primitive" && source.constraint ? rule : shapeFor("plain", outermost(source), source);
}
