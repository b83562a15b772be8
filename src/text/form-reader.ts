// Reads a form. At each level it gathers the inputs into an object or an array, and adds what a browser does not send.
// `TextReader` then reads the text in that.

import { MAX_DEPTH, sameSlots } from "../data/kinds.js";
import { isContainerType } from "../kernel/base-kinds.js";
import type { Type } from "../kernel/contract.js";
import { asBag, isObject } from "../kernel/properties.js";
import { nest, type Refusal, refuse } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { innermostRules, isShape, typeOfRule } from "../kernel/rule-structure.js";
import { isRecord } from "../models/object/base.js";
import { isLiteralArray } from "../parts/convert.js";
import { tooDeep } from "../parts/measure.js";
import { inputSchemasOf, typesIn } from "./foreign.js";
import { origins } from "./form-paths.js";
import { Branch, firstStep, isEnd, type Step, split, toBranch } from "./names.js";
import { formRuleFor, isBlank, isForm, isList, Repeated, TextReader } from "./reader.js";
import { fieldFor, isOpaque, stepsInto } from "./steps.js";
import type { Reading } from "./values.js";

/** At most 15 digits, which a number holds exactly. */
const INDEX = /^\d{1,15}$/;

/** What a required record, list or dictionary is read from if nothing was sent for it. */
const NOTHING = /* @__PURE__ */ Object.freeze({});

/** `01` and `1` are one index. */
function stepInList(rest: string): Step {
  const [key, after] = firstStep(rest);
  return [INDEX.test(key) ? `${+key}` : key, after];
}

/** The refusal, if any, for a key of a list, or of a tuple that has this `length`. */
function refuseIndex(key: string, taken: ReadonlyMap<number, unknown>, length = Infinity): Refusal | undefined {
  if (!/^\d+$/.test(key)) return refuse("unknown_key", "is not an index");
  if (!INDEX.test(key) || +key >= length) return refuse("too_big", "is too large an index");
  return taken.has(+key) ? refuse("ambiguous", "is given more than once") : undefined;
}

/** What stands in for a required value that was not sent: `false` for a box that is not ticked, say. */
function unsent(rule: PartRule | undefined): unknown {
  if (!rule) return undefined;
  const standIns = innermostRules(rule).map((one) => {
    if (one.kind === "primitive") return one.primitive === "boolean" ? false : undefined;
    const type = typeOfRule(one);
    if (one.kind !== "foreign") return isContainerType(type) && !type.options.jsonForm ? NOTHING : undefined;
    const types = typesIn(inputSchemasOf(one)).join();
    return types === "boolean" ? false : types === "array" ? [] : undefined;
  });
  const [first] = standIns;
  return first !== undefined && standIns.every((one) => one === first) && rule.presence() === "required"
    ? first
    : undefined;
}

export class FormReader extends TextReader {
  readonly #blank = new Map<unknown, boolean>();
  readonly #readWithoutRule = new Map<unknown, Reading>();

  /** Only the names of the outermost object have steps. The keys of one that is nested in it are whole. */
  readForm(rule: PartRule, input: unknown): Reading {
    const inputs = isForm(input) ? input : isRecord(input) && Object.entries(input);
    return this.read(rule, inputs ? toBranch(inputs) : input);
  }

  override read(rule: PartRule | undefined, input: unknown): Reading {
    if (rule && isBlank(input)) {
      const reading = super.read(rule, input);
      // A Boolean that was sent blank is no box, but a choice that was not made.
      const standIn = reading.value ? undefined : unsent(rule);
      return standIn ? this.read(rule, standIn) : reading;
    }
    if (input instanceof Branch) {
      if (input.depth > MAX_DEPTH) return { value: input, refusal: tooDeep() };
      if (input.entries.some(({ rest }) => isEnd(rest)))
        return { value: input, refusal: refuse("ambiguous", "is given both as a whole and by its parts") };
    }
    if (rule && rule.kind !== "newtype" && this.#isLeftOut(rule, input)) return { value: undefined };
    if (rule && isShape(rule)) return super.read(rule, input);
    const form = formRuleFor(rule, input);
    // Inputs with steps in their names are for the form only if that has parts.
    if (form && (!(input instanceof Branch) || innermostRules(form).map(typeOfRule).some(isContainerType)))
      return this.read(form, input);
    const type = typeOfRule(rule);
    if (form && isContainerType(type)) return this.container(type, input);
    // A list hands text on to its item's rule.
    const isOwnText = typeof input === "string" && (!isList(type) || type?.options.decode);
    if (isOwnText) return super.read(rule, input.replaceAll("\r\n", "\n"));
    if (!rule || (isOpaque(rule) && (rule.kind === "foreign" || input instanceof Branch)))
      return this.#opaque(rule, input);
    return input instanceof Branch && !isContainerType(type)
      ? { value: input, refusal: refuse("type", "must be one value, which has no parts") }
      : super.read(rule, input);
  }

  /** Whether the rule is an optional record, of which every input is blank. */
  #isLeftOut(rule: PartRule, input: unknown): boolean {
    const hasParts = input instanceof Branch || isRecord(input);
    return (
      hasParts &&
      this.#isAllBlank(input) &&
      rule.presence() !== "required" &&
      !innermostRules(rule).map(typeOfRule).some(isList)
    );
  }

  #isAllBlank(input: unknown): boolean {
    if (input instanceof Branch) return input.entries.every(({ value }) => this.#isAllBlank(value));
    if (!isRecord(input) && !isLiteralArray(input)) return input === undefined || isBlank(input);
    if (!this.#blank.has(input)) {
      // Until it is known, a cycle finds that the input is not blank.
      this.#blank.set(input, false);
      this.#blank.set(
        input,
        Object.values(input).every((part) => this.#isAllBlank(part)),
      );
    }
    return !!this.#blank.get(input);
  }

  /** For a rule that says nothing of its structure, or for none. */
  #opaque(rule: PartRule | undefined, input: unknown): Reading {
    const gathered = this.#withoutRule(input);
    if (!rule || gathered.refusal) return gathered;
    const reading = super.read(rule, gathered.value);
    if (isObject(reading.value) && isObject(gathered.value)) {
      const origin = origins.get(gathered.value);
      if (origin) origins.set(reading.value, origin);
    }
    return reading;
  }

  /** Every dot and bracket is a step, and a level whose keys are all indices is an array. */
  #withoutRule(input: unknown): Reading {
    const known = this.#readWithoutRule.get(input);
    if (known) return known;
    // Until it is read, a cycle finds the input as it is, which the rule then refuses.
    let reading: Reading = { value: input };
    this.#readWithoutRule.set(input, reading);
    if (input instanceof Branch) {
      const isArray = input.entries.length > 0 && input.entries.every(({ rest }) => /^\d*$/.test(firstStep(rest)[0]));
      reading = isArray
        ? this.#indexed(undefined, split(input, stepInList), input)
        : this.#keyed(undefined, split(input, firstStep));
    } else if (isRecord(input)) reading = this.#keyed(undefined, Object.entries(input));
    else if (input instanceof Repeated || isLiteralArray(input)) reading = this.list({}, input);
    // `updateAt` knows by its identity a part that is converted already.
    const isData = !(input instanceof Branch) && (isRecord(input) || isLiteralArray(input));
    if (isData && !reading.refusal && sameSlots(input, asBag(reading.value))) reading = { value: input };
    this.#readWithoutRule.set(input, reading);
    return reading;
  }

  protected override container(type: Type, input: unknown): Reading {
    const isListType = isList(type);
    if (!(input instanceof Branch || isRecord(input))) return super.container(type, input);
    const parts =
      input instanceof Branch ? split(input, isListType ? stepInList : stepsInto(type)) : Object.entries(input);
    return isListType ? this.#indexed(type, parts, input) : this.#keyed(type, parts);
  }

  /** Reads a list or a tuple from its `items` by index. `input` is what they were taken from. */
  #indexed(type: Type | undefined, items: [string, unknown][], input: unknown): Reading {
    const rules = type?.parts;
    const positions = rules?.positions;
    const byIndex = new Map<number, unknown>();
    let refusal: Refusal | undefined;
    for (const [key, item] of items) {
      if (!key) return { value: input, refusal: refuse("ambiguous", "has [] where an item needs an index") };
      const fault = refuseIndex(key, byIndex, positions?.length);
      if (fault) refusal = nest(refusal, fault, INDEX.test(key) ? +key : key);
      else byIndex.set(+key, item);
    }
    if (refusal) return { value: input, refusal };
    // A tuple's indices are positions, so its gaps stay.
    const indices = positions ? [...positions.keys()] : [...byIndex.keys()].sort((a, b) => a - b);
    const given = indices.map((at) => (byIndex.has(at) ? byIndex.get(at) : unsent(positions?.[at])));
    const reading = this.list(rules ?? {}, given);
    origins.set(asBag(reading.value), { rules, indices, listType: type, parts: reading.value });
    return reading;
  }

  /** Reads a record, a dictionary or a map from its `parts` by key. */
  #keyed(type: Type | undefined, parts: [string, unknown][]): Reading {
    const rules = type?.parts;
    const given = parts.filter(([, part]) => part !== undefined);
    if (type && rules?.fields) {
      const sent = new Set(given.map(([key]) => fieldFor(type, key)));
      for (const [field, rule] of rules.fields) {
        const standIn = sent.has(field) ? undefined : unsent(rule);
        if (standIn !== undefined) given.push([rules.aliases?.outerNames.get(field) ?? field, standIn]);
      }
    }
    const input = Object.fromEntries(given);
    const reading = type ? super.container(type, input) : this.record(type, input);
    const value = asBag(reading.value);
    // An optional record that was left out leaves no key behind.
    for (const key of Object.keys(value)) if (value[key] === undefined) delete value[key];
    // A map is read as pairs.
    origins.set(value, { rules, parts: Array.isArray(value) ? Object.fromEntries(value) : value });
    return reading;
  }
}
