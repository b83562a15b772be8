// Turns the text in an input into the values that a rule wants, at every level. The rule then checks those.

import { pushTo } from "../data/equal.js";
import { isMap, isSet, MAX_DEPTH } from "../data/kinds.js";
import { isBoxType, isCollectionType, isContainerType } from "../kernel/base-kinds.js";
import type { InputContext, PartRules, Type } from "../kernel/contract.js";
import { findType } from "../kernel/identity.js";
import { type Bag, isObject, put } from "../kernel/properties.js";
import { isFull, nest, type Refusal, refuse, withMessage } from "../kernel/refusal.js";
import type { InnermostRule, PartRule, ShapeRule } from "../kernel/rule.js";
import { constraintOf } from "../kernel/rule-cache.js";
import {
  fieldRuleFor,
  innermostRules,
  innerRules,
  isLiteralRuleFor,
  isShape,
  ruleForItem,
  typeOfRule,
} from "../kernel/rule-structure.js";
import { isRecord } from "../models/object/base.js";
import { memoIn, newContext } from "../parts/context.js";
import { entriesFor } from "../parts/map-entries.js";
import { refuseIfSparse } from "../parts/measure.js";
import type { Tags } from "../parts/tags.js";
import { acceptanceTester } from "../shapes/attempts.js";
import { isTaggedAs, tagsAllow, tagsOfMembers } from "../shapes/union-tags.js";
import { readForeign } from "./foreign.js";
import { isUnsplitHeader, namesInOtherCase, unpadded } from "./keys.js";
import { type Reading, readLeaf, readPrimitive } from "./values.js";

/** The values of a key that a form or a query string gives more than once. */
export class Repeated {
  constructor(readonly values: unknown[]) {}
}

function builtInNameOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Blank text, or what a browser sends for a file input that was left alone. */
export function isBlank(input: unknown): boolean {
  if (typeof input === "string") return input.trim() === "";
  // Bun calls a File a Blob. Only a File has a name.
  return isObject(input) && ["File", "Blob"].includes(builtInNameOf(input)) && input.name === "" && !input.size;
}

export function isForm(input: unknown): input is Iterable<[string, unknown]> {
  return ["URLSearchParams", "FormData"].includes(builtInNameOf(input));
}

function givenTwice({ values }: Repeated): Reading {
  return { value: values, refusal: refuse("ambiguous", "is given more than once") };
}

/** The entries of a form, a query string or an object, each under its key's `nameFor`; undefined for anything else. */
function toRecord(input: unknown, nameFor?: (key: string, value: unknown) => string): Bag | undefined {
  const entries = isForm(input) ? input : isRecord(input) && Object.entries(input);
  if (!entries) return undefined;
  const groups = new Map<string, unknown[]>();
  for (const [key, value] of entries) pushTo(groups, nameFor?.(key, value) ?? key, value);
  return Object.fromEntries(
    Array.from(groups, ([key, values]) => [key, values.length > 1 ? new Repeated(values) : values[0]]),
  );
}

/** What `typeof` says of the primitive that a rule wants, if it wants one. */
export function primitiveOf(rule: InnermostRule): string | undefined {
  switch (rule.kind) {
    case "primitive":
    case "literal":
      return rule.primitive;
    case "newtype":
      return isBoxType(rule.type) && !rule.type.options.decode && !rule.type.options.jsonForm
        ? rule.type.base.primitive
        : undefined;
    case "foreign":
    case "instanceOf":
    case "unknownKey":
      return undefined;
    default:
      return rule satisfies never;
  }
}

export function isList(type: Type | undefined): boolean {
  return isCollectionType(type) && type.base.container !== "map";
}

/** The rule of a type's own JSON form, unless the input is a container's value, whose parts are read by their rules. */
export function formRuleFor(rule: PartRule | undefined, input: unknown): PartRule | undefined {
  const type = typeOfRule(rule);
  const isOwnValue = isContainerType(type) && (isForm(input) || type.base.is(input));
  return isOwnValue ? undefined : type?.options.jsonForm?.rule;
}

/** Blank text is a missing value. Where a list is required and its item is not, it is the item that is missing. */
function readBlank(rule: PartRule | undefined): Reading {
  const takesMissingItem = (type: Type | undefined): boolean => {
    if (!type || !isList(type) || (type.parts.positions?.length ?? 1) !== 1) return false;
    return (ruleForItem(type.parts, 0)?.presence() ?? "required") !== "required";
  };
  const isOneItem =
    rule && innermostRules(rule).map(typeOfRule).some(takesMissingItem) && rule.presence() === "required";
  return isOneItem ? { value: [undefined], isLoose: true } : { value: undefined };
}

/** What one member of a union makes of an input. */
interface MemberReading {
  readonly rule: PartRule;
  readonly tags: Tags[];
  readonly reading: Reading;
}

const unionTags = /* @__PURE__ */ new WeakMap<PartRule, Tags[][]>();

export class TextReader {
  /** By rule and input, so that shared input and nested unions are read once. */
  readonly #readings = new Map<PartRule, Map<unknown, Reading>>();
  #depth = 0;
  #accepts: ReturnType<typeof acceptanceTester> | undefined;

  read(rule: PartRule | undefined, input: unknown): Reading {
    if (isBlank(input)) return readBlank(rule);
    if (!rule || rule.kind === "foreign") {
      const given = input instanceof Repeated ? input.values : input;
      return rule ? readForeign(rule, isForm(given) ? this.record(undefined, given).value : given) : { value: given };
    }
    if (findType(input) || !(isObject(input) || typeof input === "string")) return { value: input };
    const form = formRuleFor(rule, input);
    if (form) return this.read(form, input);
    if (!isShape(rule) && rule.kind !== "newtype") return this.#single(rule, input);
    if (rule.kind === "newtype" && !isContainerType(rule.type)) return this.#single(rule, input);
    const readings = this.#readings.get(rule) ?? new Map<unknown, Reading>();
    const known = readings.get(input);
    if (known) return known;
    // Until it is read, a cycle finds the input as it is, which the rule then refuses.
    this.#readings.set(rule, readings.set(input, { value: input }));
    if (this.#depth > 4 * MAX_DEPTH) return { value: input };
    this.#depth++;
    const reading = isShape(rule) ? this.#shape(rule, input) : this.container(rule.type, input);
    this.#depth--;
    readings.set(input, reading);
    // A `fromText` further in gets this value. To copy it again would hide from a union that it has met the value before.
    if (isObject(reading.value)) readings.set(reading.value, reading);
    return reading;
  }

  /** Reads the input for a rule that takes one value, as opposed to a container or a shape. */
  #single(rule: InnermostRule, input: unknown): Reading {
    if (input instanceof Repeated) return givenTwice(input);
    // Servers' own parsers make an array of a repeated key.
    const isRepeated = Array.isArray(input) && input.length > 1 && typeof input[0] === "string" && primitiveOf(rule);
    if (isRepeated) return givenTwice(new Repeated(input));
    const type = typeOfRule(rule);
    if (typeof input !== "string" || type?.options.decode) return { value: input };
    if (type?.base.kind === "leaf") return readLeaf(input, type);
    const reading = readPrimitive(isLiteralRuleFor(rule, input.trim()) ? input.trim() : input, primitiveOf(rule));
    const constraint = reading.refusal && constraintOf(rule);
    // Whoever typed "two" for an integer should not be asked for a decimal number.
    const wantsInteger = constraint?.maker === "integer" && !/\d/.test(input);
    const message = constraint?.message ?? (wantsInteger && "must be a whole number");
    return message && reading.refusal ? { ...reading, refusal: withMessage(reading.refusal, message) } : reading;
  }

  /** Reads for the rule inside a shape, or for each member of a union. */
  #shape(shape: ShapeRule, input: unknown): Reading {
    const inner = innerRules(shape);
    if (inner.length === 1) return this.read(inner[0], input);
    const tags = unionTags.get(shape) ?? tagsOfMembers(inner);
    unionTags.set(shape, tags);
    const members: MemberReading[] = [];
    // A loop and not `map`, so that deep input needs few frames.
    for (const [at, rule] of inner.entries())
      members.push({ rule, tags: tags[at] ?? [], reading: this.read(rule, input) });
    return this.#choose(members, input);
  }

  /** The first member that accepts its own reading wins, and one that needs no loose form before any that does. */
  #choose(members: readonly MemberReading[], input: unknown): Reading {
    const fitting = members.filter(({ tags, reading: { value } }) => !isRecord(value) || tagsAllow(value, tags));
    const intended = fitting.find(
      ({ tags, reading: { value } }) => isRecord(value) && isTaggedAs(value, tags),
    )?.reading;
    // The tags leave no choice. To test the member would convert all that is nested in it, once more at each level.
    if (intended && fitting.length === 1) return intended;
    // `textReaderIn` finds this reader there, for a `fromText` inside a member.
    this.#accepts ??= acceptanceTester({ ...newContext(), memos: new Map([[this.constructor, this]]) });
    for (const isLoose of [false, true]) {
      for (const { rule, reading } of fitting) {
        if (!reading.refusal && !!reading.isLoose === isLoose && this.#accepts(rule, reading.value)) return reading;
      }
    }
    const readings = members.map(({ reading }) => reading);
    // No member accepts the input. A reading's own refusal is reported if the tags point to its member, or if no member
    // could read the text. Otherwise the union is left to refuse the value.
    const [first = { value: input }] = readings;
    if (intended || readings.every(({ refusal }) => refusal)) return intended ?? first;
    return { value: typeof input === "string" ? input : first.value };
  }

  protected container(type: Type, input: unknown): Reading {
    if (typeof input === "string" && type.options.decode) return { value: input };
    if (isList(type)) return this.list(type.parts, input);
    if (input instanceof Repeated) return givenTwice(input);
    return isCollectionType(type) ? this.#map(type, input) : this.record(type, input);
  }

  protected list(parts: PartRules, input: unknown): Reading {
    const isOne = typeof input === "string" || builtInNameOf(input) === "File";
    const given = input instanceof Repeated ? input.values : isOne ? [input] : isSet(input) ? [...input] : input;
    if (!Array.isArray(given) || refuseIfSparse(given)) return { value: input };
    let refusal: Refusal | undefined;
    let isLoose: boolean | undefined;
    const value = given.map((item, at) => {
      const reading: Reading = isFull(refusal) ? { value: item } : this.read(ruleForItem(parts, at), item);
      if (reading.refusal) refusal = nest(refusal, reading.refusal, at);
      isLoose ||= reading.isLoose;
      return reading.value;
    });
    return { value, refusal, isLoose };
  }

  #map(type: Type, input: unknown): Reading {
    const record = toRecord(input);
    const pairs: unknown = record ? entriesFor(record, type) : isMap(input) ? [...input] : input;
    if (!Array.isArray(pairs) || !pairs.every((pair) => Array.isArray(pair) && pair.length === 2))
      return { value: input };
    let refusal: Refusal | undefined;
    let isLoose: boolean | undefined;
    const value = pairs.flatMap(([key, item], at) => {
      const [keyReading, itemReading] = [this.read(type.parts.keys, key), this.read(type.parts.items, item)];
      const path = record ? String(key) : at;
      if (keyReading.refusal) refusal = nest(refusal, keyReading.refusal, path, !!record);
      else if (itemReading.refusal) refusal = nest(refusal, itemReading.refusal, path);
      if (isBlank(item)) return [];
      isLoose ||= keyReading.isLoose || itemReading.isLoose;
      return [[keyReading.value, itemReading.value]];
    });
    return { value, refusal, isLoose };
  }

  protected record(type: Type | undefined, input: unknown): Reading {
    const parts = type?.parts ?? {};
    let refusal: Refusal | undefined;
    let isLoose: boolean | undefined;
    // Where unknown keys are dropped or kept, a key in another case may well be another one, as `path` and `PATH` are.
    const refusesUnknown = (type?.options.unknownKeys ?? "refuse") === "refuse";
    const record = toRecord(input, (given, item) => {
      const key = unpadded(parts, given);
      if (!refusesUnknown || isBlank(item) || fieldRuleFor(parts, key)) return key;
      if (isUnsplitHeader(parts, key))
        refusal = nest(refusal, refuse("unknown_key", "holds several names; set the parser's delimiter"), key);
      const [name, ...others] = namesInOtherCase(parts, key);
      if (name === undefined) return key;
      isLoose = true;
      if (!others.length) return name;
      const message = `could be ${[name, ...others].join(" or ")}; write it in that field's letter case`;
      refusal = nest(refusal, refuse("ambiguous", message), key);
      return key;
    });
    if (!record) return { value: input };
    const value: Bag = {};
    for (const [key, item] of Object.entries(record)) {
      const fieldRule = fieldRuleFor(parts, key);
      const reading = this.read(fieldRule ?? parts.items, item);
      if (reading.refusal && !isFull(refusal)) refusal = nest(refusal, reading.refusal, key);
      if (isBlank(item) && !(fieldRule && reading.value)) continue;
      isLoose ||= reading.isLoose;
      put(value, key, reading.value);
    }
    return { value, refusal, isLoose };
  }
}

/** The reader for one input, which each `fromText` in a recursive type shares. */
export function textReaderIn(context: InputContext): TextReader {
  return memoIn(context, TextReader, () => new TextReader());
}
