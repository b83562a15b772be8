// Builds the check of an Array, Set, Map or Object newtype. Its stages are: the base's type check, `normalize`, the
// rules for the parts, `schema`, `validate`.

import { equal, unchanged } from "../data/equal.js";
import { hashOf } from "../data/hash.js";
import { MAX_DEPTH } from "../data/kinds.js";
import { combineLevels, type Stages, stagesOf } from "../kernel/check.js";
import type {
  ContainerBase,
  ContainerType,
  Extra,
  InputContext,
  Keeper,
  Level,
  PartRules,
  Rules,
  Step,
  TypeWithParts,
} from "../kernel/contract.js";
import { hasGuard, typeOf } from "../kernel/identity.js";
import { asBag } from "../kernel/properties.js";
import { badDefinition, Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { hasPartRules, keepsIdentity, typesOf } from "../kernel/rule-structure.js";
import { admit } from "./admit.js";
import { asInAncestor } from "./ancestor-view.js";
import { runConstructorsInContext } from "./constructors.js";
import { enterContainer, newContext, sideEffectCount, undoSideEffects } from "./context.js";
import { convertPart, convertParts, type Pair, withoutUnknownKeys } from "./convert.js";
import { type Converted, SAME_PARTS } from "./converted.js";
import { describeSchema } from "./describe-schema.js";
import { completePartRules, partRulesByLevel } from "./levels.js";
import { refuseIfTooDeep, tooDeep } from "./measure.js";
import { normalizeConverted, normalizeInput } from "./normalizing.js";
import { preferBoxesOf, withBoxesUnified } from "./shared-models.js";
import { writeParts } from "./writing.js";

/** A `Step` whose context is always present, and has been moved down to the container's parts. */
export type InnerStep<T extends TypeWithParts = ContainerType> = (
  value: unknown,
  type: T,
  extra: Extra,
  origin: object | undefined,
  context: InputContext,
) => unknown;

/**
 * Makes a `Step` that moves the context down into the container, runs `inner`, and moves the context back. If `inner`
 * refuses or throws, its side effects are undone.
 */
export function insideContainer<T extends TypeWithParts>(inner: InnerStep<T>): Step {
  return (value, type, extra, origin, context = newContext()) => {
    const { depth, keeper, unifiesBoxes, storesBoxesUnified, deep, sealed } = context;
    if (depth >= MAX_DEPTH) return tooDeep();
    const mark = sideEffectCount(context);
    // A check is only ever run for the type that it was built for, or for a subclass, which has the same base.
    const ownType = type as T;
    enterContainer(context, ownType);
    let isKept = false;
    try {
      const outcome = inner(value, ownType, extra, origin, context);
      isKept = !(outcome instanceof Refusal);
      return outcome;
    } finally {
      if (!isKept) undoSideEffects(context, mark);
      context.depth = depth;
      context.keeper = keeper;
      context.unifiesBoxes = unifiesBoxes;
      context.storesBoxesUnified = storesBoxesUnified;
      context.deep = deep;
      context.sealed = sealed;
      if (!unifiesBoxes) context.boxTable = undefined;
    }
  };
}

/** Where the parts are that need no converting. Their boxes are also preferred to equal new ones. */
function startConverting(origin: object | undefined, context: InputContext): Converted | undefined {
  if (origin && context.sealed && context.unifiesBoxes) preferBoxesOf(origin, context);
  return origin && { container: origin, isInPlace: origin === context.target?.self };
}

/** The steps from an input to its converted parts. */
function converting(base: ContainerBase, rules: PartRules): InnerStep {
  return (input, type, extra, origin, context) => {
    const value = base.accept(input, type, extra);
    // With `SAME_PARTS` no part is new, as after `sort`, so there is nothing to convert.
    if (value instanceof Refusal || origin === SAME_PARTS) return value;
    const converted = startConverting(origin, context);
    // Keys are dropped from outside input only, which has no origin.
    return convertParts(origin ? value : withoutUnknownKeys(value, type), type, context, { rules, converted });
  };
}

/** The same for a type with `normalize`. */
function normalizingAndConverting(base: ContainerBase, normalize: Step, rules: PartRules): InnerStep {
  return (input, type, extra, origin, context) => {
    const value = base.accept(input, type, extra);
    if (value instanceof Refusal || origin === SAME_PARTS) return value;
    const converted = startConverting(origin, context);
    const call = { type, extra, origin, context };
    const normalized = normalizeInput(normalize, value, call);
    if (normalized instanceof Refusal) return normalized;
    const pairs: Pair[] = [];
    const outcome = convertParts(normalized, type, context, { rules, converted, pairs });
    return normalizeConverted(normalize, value, { normalized, pairs, outcome }, call);
  };
}

/**
 * Converts a part of what `schema` returned, as a schema may have replaced a newtype by plain data. Only rules that
 * store newtypes run again.
 */
function convertAfterSchema(item: unknown, rule: PartRule | undefined, context: InputContext): unknown {
  if (item === undefined || keepsIdentity(rule, item)) return item;
  return typesOf(rule).length
    ? convertPart(item, rule, context)
    : (refuseIfTooDeep(item, context) ?? admit(item, context));
}

/** A base's fast path from an input to its converted parts, for a type without `normalize`. */
export type FastConversion = (rules: PartRules, options: Level) => InnerStep | undefined;

/** All the stages as one step. `fast` replaces the stages up to the parts' rules, for input that has no origin. */
function wholeCheck(base: ContainerBase, stages: Stages, rules: PartRules, fast?: InnerStep): InnerStep {
  const { normalize, schema, validate } = stages;
  const general = normalize ? normalizingAndConverting(base, normalize, rules) : converting(base, rules);
  const hasRules = hasPartRules(rules);
  return (input, type, extra, origin, context) => {
    const { ununifiedParts } = context;
    let value = (fast && !origin ? fast : general)(input, type, extra, origin, context);
    if (schema && !(value instanceof Refusal)) {
      const converted = { container: asBag(value), isInPlace: true };
      // On a copy, because a schema may work in place.
      value = schema(hasRules || context.deep ? base.accept(value, type, extra) : value, type, extra, origin, context);
      if ((hasRules || context.deep) && !(value instanceof Refusal)) {
        value = convertParts(value, type, context, { rules, converted, convert: convertAfterSchema });
      }
    }
    if (!validate || value instanceof Refusal) return value;
    if (context.ununifiedParts !== ununifiedParts) {
      const outcome = validate(withBoxesUnified(value, type, context), type, extra);
      return outcome instanceof Refusal ? outcome : value;
    }
    // An instance that is being changed notices by itself when a rule changes one of its parts.
    if (origin && origin === context.target?.self) return validate(value, type, extra);
    return type.base.keeper.validate(validate, value, type, extra);
  };
}

function combineContainerLevels(
  base: ContainerBase,
  levels: readonly Level[],
  name: string,
  fastConversion?: FastConversion,
): Rules {
  const byLevel = partRulesByLevel(base, levels, name);
  const own = byLevel.at(-1) ?? {};
  const parts = completePartRules(own, levels, name);
  const stages = stagesOf(levels, name, (step, level, rewrites) => {
    const seen = byLevel[level] ?? own;
    return seen === own ? step : asInAncestor(base, step, seen, parts, rewrites);
  });
  const rules = combineLevels(base, levels, name, stages);
  const { deep, members, unknownKeys } = rules.options;
  if (unknownKeys && (parts.keys || parts.items))
    throw badDefinition(name, "unknownKeys is for fields; to drop keys of a dictionary, use normalize");
  let fast: InnerStep | undefined;
  FAST_PATH: if (!stages.normalize) fast = fastConversion?.(parts, rules.options);
  return {
    ...rules,
    parts,
    canRefuseChange: rules.canRefuseChange || hasPartRules(parts) || !!(deep || members),
    check: insideContainer(wholeCheck(base, stages, parts, fast)),
  };
}

type Common =
  | "kind"
  | "keeper"
  | "isUsable"
  | "plainToWrite"
  | "combineLevels"
  | "runConstructors"
  | "equal"
  | "same"
  | "hash"
  | "describeSchema";

/** The part of a base's description that is the same for every container. */
export function containerBase<V>(keeper: Keeper, fastConversion?: FastConversion): Pick<ContainerBase<V>, Common> {
  return {
    kind: "container",
    keeper,
    isUsable: hasGuard,
    combineLevels: (base: ContainerBase, levels, name) => combineContainerLevels(base, levels, name, fastConversion),
    runConstructors: runConstructorsInContext,
    plainToWrite(self, hook) {
      const type = typeOf<V, ContainerBase<V>>(self);
      type.base.keeper.checkBeforeWriting(self, hook);
      return writeParts(type.base.plain(self), type, hook);
    },
    equal,
    same: unchanged,
    hash: (self) => hashOf(self),
    describeSchema,
  };
}
