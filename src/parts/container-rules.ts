// Builds the check of an Array, Set, Map or Object newtype. Its stages are: the base's type check, `normalize`, the
// rules for the parts, `validateFields`, `schema`, `validate`.

import { equal, unchanged } from "../data/equal.js";
import { hashOf } from "../data/hash.js";
import { MAX_DEPTH } from "../data/kinds.js";
import { type Adapt, chain, combineLevels, stagesOf } from "../kernel/check.js";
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
import { keptKeysOf, setKeptKeys, withKeptKeys } from "../kernel/kept-keys.js";
import { asBag } from "../kernel/properties.js";
import { badDefinition, Refusal } from "../kernel/refusal.js";
import { hasPartRules } from "../kernel/rule-structure.js";
import { asInAncestor } from "./ancestor-view.js";
import { runConstructorsInContext } from "./constructors.js";
import { enterContainer, newContext, sideEffectCount, undoSideEffects } from "./context.js";
import { convertParts } from "./convert.js";
import { type Converted, SAME_PARTS } from "./converted.js";
import { describeSchema } from "./describe-schema.js";
import { throwIfReadAsEarlierForm } from "./earlier.js";
import { allAccepted } from "./field-view.js";
import { completePartRules, partRulesByLevel } from "./levels.js";
import { uniquenessStepOf } from "./list-constraints.js";
import { tooDeep } from "./measure.js";
import { type CheckCall, normalizeConverted, normalizeInput, type Round } from "./normalizing.js";
import { keepingUnreadKeys, seeingKeptKeys } from "./rewritten-kept-keys.js";
import { preferBoxesOf } from "./shared-models.js";
import { withoutUnknownKeys } from "./unknown-keys.js";
import { validateFieldsOf } from "./validate-fields.js";
import { type ContainerStages, checkWholeValue } from "./whole-value.js";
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
    const known = origin ? value : withoutUnknownKeys(value, type, context);
    if (known instanceof Refusal) return known;
    return setKeptKeys(convertParts(known, type, context, { rules, converted }), keptKeysOf(origin ?? asBag(known)));
  };
}

/** The further runs of `normalize`, after the `first` round. Returns the value with its kept keys, or a refusal. */
function finishNormalizing(normalize: Step, value: unknown, first: Round, call: CheckCall): unknown {
  const holder = call.origin ?? asBag(first.normalized);
  return setKeptKeys(normalizeConverted(seeingKeptKeys(normalize, holder), value, first, call), keptKeysOf(holder));
}

/** As `converting`, for a type with `normalize`. */
function normalizingAndConverting(base: ContainerBase, normalize: Step, rules: PartRules): InnerStep {
  return (input, type, extra, origin, context) => {
    const value = base.accept(input, type, extra);
    if (value instanceof Refusal || origin === SAME_PARTS) return value;
    const how = { rules, converted: startConverting(origin, context), pairs: [] };
    const call = { type, extra, origin, context };
    const normalized = normalizeInput(origin ? seeingKeptKeys(normalize, origin) : normalize, value, call);
    if (normalized instanceof Refusal) return normalized;
    const first = { normalized, pairs: how.pairs, outcome: convertParts(normalized, type, context, how) };
    return finishNormalizing(normalize, value, first, call);
  };
}

/** A base's fast path from an input to its converted parts, for a type without `normalize`. */
export type FastConversion = (rules: PartRules, options: Level) => InnerStep | undefined;

/** All the stages as one step. `fast` replaces the stages up to the parts' rules, for input that has no origin. */
function wholeCheck(base: ContainerBase, stages: ContainerStages, rules: PartRules, fast?: InnerStep): InnerStep {
  const { normalize, validateFields, schema, validate } = stages;
  const general = normalize ? normalizingAndConverting(base, normalize, rules) : converting(base, rules);
  const hasLaterStages = !!(validateFields ?? schema ?? validate);
  return (input, type, extra, origin, context) => {
    const { ununifiedParts } = context;
    const converted = (fast && !origin ? fast : general)(input, type, extra, origin, context);
    if (!hasLaterStages) return converted;
    const isUnified = (): boolean => context.ununifiedParts === ununifiedParts;
    return checkWholeValue(stages, converted, isUnified, { type, extra, origin, context });
  };
}

/** The options that only a model takes. On a type that can change, each change would have to know them. */
const FOR_MODELS = ["minItems", "maxItems", "uniqueItems", "validateFields", "earlier", "jsonForm"] as const;

/** Throws for options that do not go together. */
function checkContainerOptions(options: Level, parts: PartRules, name: string): void {
  const keeps = options.unknownKeys === "keep" && 'unknownKeys: "keep"';
  const forModels = keeps || FOR_MODELS.find((option) => options[option] !== undefined);
  if (forModels && !(options.deep && options.frozen))
    throw badDefinition(name, `${forModels} is for models, and this type can change in place; use record or list`);
  if (options.unknownKeys && (parts.keys || parts.items))
    throw badDefinition(name, "unknownKeys is for fields; to drop keys of a dictionary, use normalize");
  const forRecords = keeps || (options.earlier && "earlier");
  if (forRecords && !parts.fields) throw badDefinition(name, `${forRecords} needs a record, which has fields`);
}

/** The levels, with each `normalize` wrapped if the type is a record that keeps unknown keys. */
function keepingKeysInNormalize(levels: readonly Level[], { fields }: PartRules): readonly Level[] {
  if (!fields || levels.findLast((level) => level.unknownKeys)?.unknownKeys !== "keep") return levels;
  return levels.map((level) =>
    level.normalize ? { ...level, normalize: keepingUnreadKeys(level.normalize, fields) } : level,
  );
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
  const adapt: Adapt = (step, level, rewrites) => {
    const seen = byLevel[level] ?? own;
    return seen === own ? step : asInAncestor(base, step, seen, parts, rewrites);
  };
  const { normalize, schema, validate: userValidate } = stagesOf(keepingKeysInNormalize(levels, parts), name, adapt);
  const validate = chain(uniquenessStepOf(levels, parts, name), userValidate);
  const validateFields = validateFieldsOf(levels, byLevel, name, adapt);
  const fieldsStep: Step | undefined =
    validateFields && ((value, type, extra) => validateFields(allAccepted(asBag(value)), type, extra) ?? value);
  const rules = combineLevels(base, levels, name, { normalize, schema, validate: chain(fieldsStep, validate) });
  const { options } = rules;
  checkContainerOptions(options, parts, name);
  let fast: InnerStep | undefined;
  FAST_PATH: if (!normalize && options.unknownKeys !== "keep") fast = fastConversion?.(parts, options);
  return {
    ...rules,
    parts,
    canRefuseChange: rules.canRefuseChange || hasPartRules(parts) || !!(options.deep || options.members),
    check: insideContainer(wholeCheck(base, { normalize, validateFields, schema, validate }, parts, fast)),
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
      const written = writeParts(type.base.plain(self), type, hook);
      if (type.options.unknownKeys !== "keep") return written;
      throwIfReadAsEarlierForm(self, type, hook);
      return withKeptKeys(written, self);
    },
    equal,
    same: unchanged,
    hash: (self) => hashOf(self),
    describeSchema,
  };
}
