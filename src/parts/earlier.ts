// The option `earlier` of a record: the forms in which it was once stored, each with a function that upgrades it.

import { equal } from "../data/equal.js";
import type {
  ContainerType,
  EarlierForm,
  Expectation,
  InputContext,
  PartRules,
  Type,
  WriteHook,
} from "../kernel/contract.js";
import { findType, plainOf } from "../kernel/identity.js";
import { keptKeysOf, withKeptKeys } from "../kernel/kept-keys.js";
import { attempt, readerOf } from "../kernel/parse.js";
import { isPlainObject } from "../kernel/properties.js";
import { badDefinition, caught, nest, orThrow, Refusal, refuse } from "../kernel/refusal.js";
import type { Convert, ForeignRule, InnermostRule, PartRule } from "../kernel/rule.js";
import { allRules, fieldRuleFor, innermostRules, rulesAtAnyDepth, typeOfRule } from "../kernel/rule-structure.js";
import { synchronous } from "../kernel/verdict.js";
import { outerName, readingAliases } from "./aliases.js";
import { newContext } from "./context.js";
import { convertOnTrial } from "./trial-context.js";
import { hasUnknownKey } from "./unknown-keys.js";
import { writeParts } from "./writing.js";

/** models/define-with-rules.ts has checked the user's pairs. */
export const EARLIER: Expectation = [Array.isArray, "an array of pairs"];

/** The earlier forms of the nearest level alone, as a refinement does not inherit its parent's. */
export function earlierFormsOf({ levels }: Type): readonly EarlierForm[] {
  return levels.at(-1)?.earlier ?? [];
}

/** The innermost rules of a type's earlier forms, and of theirs in turn. */
export function rulesOfEarlierForms(type: Type): InnermostRule[] {
  // A set visits what is added while it is walked.
  const found = new Set(earlierFormsOf(type).flatMap(({ rule }) => innermostRules(rule)));
  for (const rule of found) {
    for (const form of rule.kind === "newtype" ? earlierFormsOf(rule.type) : [])
      for (const inner of innermostRules(form.rule)) found.add(inner);
  }
  return [...found];
}

const foreignFields = /* @__PURE__ */ new WeakMap<ForeignRule, unknown>();

/** Whether a form's rule knows a key. Of another library's schema that has no JSON Schema, its `output` has to show it. */
function declares(rule: InnermostRule, key: string, output: unknown): boolean {
  if (rule.kind === "newtype") return !rule.type.parts.fields || !!fieldRuleFor(rule.type.parts, key);
  if (rule.kind !== "foreign") return false;
  if (!foreignFields.has(rule)) {
    const request = { target: "draft-2020-12", side: "input", libraryOptions: undefined, document: {} } as const;
    foreignFields.set(rule, rule.describe(request).properties);
  }
  return Object.hasOwn(Object(foreignFields.get(rule) ?? output), key);
}

/** Returns a test of whether a form knows a key. Of a union, only the member that has given `output` counts. */
function keyTestFor({ rule }: EarlierForm, output: unknown): (key: string) => boolean {
  const passed = innermostRules(rule).filter(
    (one) => !findType(output) || (one.kind === "newtype" && output instanceof one.type.class),
  );
  const known = passed.flatMap((one) => [one, ...(one.kind === "newtype" ? rulesOfEarlierForms(one.type) : [])]);
  return (key) => known.some((one) => declares(one, key, output));
}

/**
 * What the first form to pass makes of `input`: the record's input, or a refusal. Undefined if no form passes.
 * `passesAsItIs` tells whether the record accepts the input in its present form.
 */
function upgrade(
  type: Type,
  input: unknown,
  context: InputContext,
  passesAsItIs: () => boolean,
): [upgraded: unknown] | undefined {
  const keys = isPlainObject(input) ? Object.keys(input).filter((key) => input[key] !== undefined) : [];
  const isField = (key: string): boolean => !!fieldRuleFor(type.parts, key);
  for (const form of earlierFormsOf(type)) {
    const output = convertOnTrial(form.rule.convert, input, context);
    if (output instanceof Refusal && output.final) return [output];
    if (output instanceof Refusal) continue;
    const isDeclared = keyTestFor(form, output);
    // The upgrade would lose that field.
    if (keys.some((key) => isField(key) && !isDeclared(key))) continue;
    // A stray key that the form does not know either is no sign of that form.
    if (!keys.some((key) => !isField(key) && isDeclared(key)) && passesAsItIs()) continue;
    try {
      return [synchronous(form.upgrade(output), type.name, "an earlier form's function")];
    } catch (error) {
      return [caught(error)];
    }
  }
  return undefined;
}

/** Whether an earlier form reads `input`, and knows a key of it that the record has no field for. */
export function isInEarlierForm(type: Type, input: unknown): boolean {
  return isPlainObject(input) && hasUnknownKey(input, type.parts) && !!upgrade(type, input, newContext(), () => true);
}

/** Whether a record with these parts is at any depth of `rule`. */
function holdsRecord(rule: PartRule, parts: PartRules): boolean {
  return [...rulesAtAnyDepth([rule])].some((inner) => typeOfRule(inner)?.parts === parts);
}

/** Trials remember their results by input. If each level of a tree were copied, their work would double at each. */
function checkNoCopyOnCycle({ name, parts }: Type): void {
  const types = [...rulesAtAnyDepth(allRules(parts))].flatMap((rule) => typeOfRule(rule) ?? []);
  const copies = (rule: PartRule): boolean => "copiesInput" in rule && !!rule.copiesInput;
  const shapes = types.flatMap((type) => allRules(type.parts)).flatMap((rule) => innermostRules(rule, copies));
  if (shapes.some((rule) => copies(rule) && holdsRecord(rule, parts)))
    throw badDefinition(
      name,
      "with earlier, it cannot hold itself through fromForm or fromObject; put that around the outermost rule",
    );
}

const fieldsToTry = /* @__PURE__ */ new WeakMap<PartRules, [string, PartRule][]>();

/** For a record that holds itself, the fields through which it does not. None for any other record. */
function fieldsBesideItself({ parts }: Type): [string, PartRule][] {
  let others = fieldsToTry.get(parts);
  if (!others) {
    const fields = [...(parts.fields ?? [])];
    others = fields.filter(([, rule]) => !holdsRecord(rule, parts));
    if (others.length === fields.length) others = [];
    fieldsToTry.set(parts, others);
  }
  return others;
}

/**
 * Whether the forms come first. That spares the record's own attempt, which would convert all that is nested in the
 * input only to be thrown away. So a record that holds itself first tries its other fields.
 */
function mayBeEarlier(type: Type, input: unknown, context: InputContext): boolean {
  if (!isPlainObject(input)) return false;
  const { parts, options, hasNoConstructor } = type;
  if (hasUnknownKey(input, parts)) return true;
  // `normalize` or a constructor may mend a field.
  if (options.normalize || !hasNoConstructor) return false;
  return fieldsBesideItself(type).some(([key, rule]) => {
    const name = Object.hasOwn(input, key) ? key : outerName(key, parts);
    const item = Object.hasOwn(input, name) ? input[name] : undefined;
    return item === undefined
      ? rule.presence() === "required"
      : convertOnTrial(rule.convert, item, context) instanceof Refusal;
  });
}

/** Whether the input has an unknown key which the record does not refuse. */
function dropsOrKeepsKeyOf({ options, parts }: Type, input: unknown): boolean {
  return (options.unknownKeys ?? "refuse") !== "refuse" && isPlainObject(input) && hasUnknownKey(input, parts);
}

type Read<Context> = (input: unknown, context: Context) => unknown;

/** Lets `read`, which knows the record's present form only, take the earlier ones as well. */
export function readingEarlierForms<R extends Read<InputContext>>(type: Type, read: R): R;
export function readingEarlierForms(type: Type, read: Read<InputContext | undefined>): Read<InputContext | undefined> {
  if (!earlierFormsOf(type).length) return read;
  let isChecked = false;
  return (input, context) => {
    // Not sooner, as a `lazy` may not have its rule yet.
    if (!isChecked) checkNoCopyOnCycle(type);
    isChecked = true;
    try {
      if (input === undefined || findType(input)) return read(input, context);
      const forTrials = context ?? newContext();
      let asPresentForm: unknown;
      const readPresentForm = (): unknown => {
        asPresentForm ??= read(input, context);
        return asPresentForm;
      };
      if (!mayBeEarlier(type, input, forTrials)) {
        const outcome = readPresentForm();
        if (!(outcome instanceof Refusal) || outcome.final) return outcome;
      }
      const upgraded = upgrade(
        type,
        input,
        forTrials,
        () => dropsOrKeepsKeyOf(type, input) && !(readPresentForm() instanceof Refusal),
      );
      if (!upgraded) return readPresentForm();
      return upgraded[0] instanceof Refusal ? upgraded[0] : read(upgraded[0], context);
    } catch (error) {
      return caught(error);
    }
  };
}

/** For a container's `normalize`, which has to see each part in its present form: that form, or else `input` itself. */
export function inPresentForm(type: Type, input: unknown, context: InputContext): unknown {
  if (!earlierFormsOf(type).length) return input;
  const ownAttempt: Convert = (item, trial) =>
    readingAliases(type, (value) => attempt(type, value, trial))(item, trial);
  const passes = (): boolean => !(convertOnTrial(ownAttempt, input, context) instanceof Refusal);
  if (!mayBeEarlier(type, input, context) && passes()) return input;
  const [upgraded] = upgrade(type, input, context, () => dropsOrKeepsKeyOf(type, input) && passes()) ?? [input];
  return upgraded instanceof Refusal ? input : upgraded;
}

/** The records that are known to be read back. Without it, each level of nesting would double the trials below it. */
const readBack = /* @__PURE__ */ new WeakSet<object>();

/** Throws if a record's kept keys make its JSON pass for an earlier form, which would be read back as another value. */
export function throwIfReadAsEarlierForm(record: object, type: ContainerType, hook: WriteHook): void {
  const kept = keptKeysOf(record);
  if (!kept || !earlierFormsOf(type).length || readBack.has(record)) return;
  const rules = rulesOfEarlierForms(type);
  const key = Object.keys(kept).find((one) => rules.some((rule) => declares(rule, one, kept)));
  if (key === undefined) return;
  const json: unknown = JSON.parse(JSON.stringify(withKeptKeys(writeParts(plainOf(record), type, "toJSON"), record)));
  if (upgrade(type, json, newContext(), () => true) && !equal(record, readerOf(type)(json))) {
    const refusal = refuse("conflict", "is a kept key, with which the record would be read back as an earlier form");
    orThrow(nest(undefined, refusal, key), type, hook);
  }
  readBack.add(record);
}
