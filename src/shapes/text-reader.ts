// Turns the text in an input into the values that a rule wants, at every level. The rule then checks those.

import { entriesFor } from "../bases/keyed/keyed.js";
import { isRecord } from "../bases/object/object.js";
import { isBoxType, isCollectionType, isContainerType } from "../core/base-kinds.js";
import type { PartRule, PartRules, Type } from "../core/contract.js";
import { findType } from "../core/identity.js";
import { type Bag, isObject, put } from "../core/properties.js";
import { isFull, nest, Refusal, refuse } from "../core/refusal.js";
import { pushTo } from "../data/equal.js";
import { isMap, isSet, MAX_DEPTH } from "../data/kinds.js";
import { ruleForItem } from "../data/structure.js";
import { refuseIfSparse } from "../parts/measure.js";
import { acceptanceTester } from "./attempts.js";
import { isTaggedAs, type Tags, tagsAllow, tagsOf } from "./tags.js";
import { readPrimitive } from "./text-values.js";

/** Text that cannot be read stays in `value` as it is, and `refusal` says why. */
export interface Reading {
  readonly value: unknown;
  readonly refusal?: Refusal | undefined;
}

/** The values of a key that a form or a query string gives more than once. */
class Repeated {
  constructor(readonly values: unknown[]) {}
}

function builtInNameOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Blank text, or what a browser sends for a file input that was left alone. */
function isBlank(input: unknown): boolean {
  if (typeof input === "string") return input.trim() === "";
  return isObject(input) && builtInNameOf(input) === "File" && !input.name && !input.size;
}

function isForm(input: unknown): input is Iterable<[string, unknown]> {
  return ["URLSearchParams", "FormData"].includes(builtInNameOf(input));
}

/** The rule of the field that has this name, or this outer name. */
function fieldRuleFor({ fields, aliases }: PartRules, key: string): PartRule | undefined {
  return fields?.get(aliases?.fieldNames.get(key) ?? key);
}

function givenTwice({ values }: Repeated): Reading {
  return { value: values, refusal: refuse("ambiguous", "is given more than once") };
}

/**
 * The entries of a form, a query string or an object; undefined for anything else. A key may be the name of one of
 * the fields in `parts`, with space or a byte-order mark around it, as in the header of a CSV file.
 */
function toRecord(input: unknown, parts: PartRules = {}): Bag | undefined {
  const entries = isForm(input) ? input : isRecord(input) && Object.entries(input);
  if (!entries) return undefined;
  const groups = new Map<string, unknown[]>();
  const isField = (key: string): boolean => !!fieldRuleFor(parts, key);
  for (const [key, value] of entries) pushTo(groups, isField(key.trim()) && !isField(key) ? key.trim() : key, value);
  return Object.fromEntries(
    Array.from(groups, ([key, values]) => [key, values.length > 1 ? new Repeated(values) : values[0]]),
  );
}

/** What `typeof` says of the primitive that a rule wants, if it wants one. */
export function primitiveOf({ primitive, type }: PartRule): string | undefined {
  return isBoxType(type) && !type.options.decode ? type.base.primitive : primitive;
}

export function isList(type: Type | undefined): boolean {
  return isCollectionType(type) && type.base.container !== "map";
}

const unionTags = /* @__PURE__ */ new WeakMap<PartRule, Tags[][]>();

export class TextReader {
  /** By rule and input, so that shared input and nested unions are read once. */
  readonly #readings = new Map<PartRule, Map<unknown, Reading>>();
  #depth = 0;
  #accepts: ReturnType<typeof acceptanceTester> | undefined;

  read(rule: PartRule | undefined, input: unknown): Reading {
    if (isBlank(input)) return { value: undefined };
    if (!rule || rule.isForeign) {
      if (input instanceof Repeated) return { value: input.values };
      return isForm(input) && rule ? this.#record(undefined, input) : { value: input };
    }
    if (findType(input) || !(isObject(input) || typeof input === "string")) return { value: input };
    if (!rule.innerRules && !isContainerType(rule.type)) return this.#single(rule, input);
    const readings = this.#readings.get(rule) ?? new Map<unknown, Reading>();
    const known = readings.get(input);
    if (known) return known;
    // Until it is read, a cycle finds the input as it is, which the rule then refuses.
    this.#readings.set(rule, readings.set(input, { value: input }));
    if (this.#depth > 4 * MAX_DEPTH) return { value: input };
    this.#depth++;
    const reading = rule.type ? this.#container(rule.type, input) : this.#shape(rule, input);
    this.#depth--;
    readings.set(input, reading);
    return reading;
  }

  /** Reads the input for a rule that takes one value, as opposed to a container or a shape. */
  #single(rule: PartRule, input: unknown): Reading {
    if (input instanceof Repeated) return givenTwice(input);
    // Servers' own parsers make an array of a repeated key.
    const isRepeated = Array.isArray(input) && input.length > 1 && typeof input[0] === "string" && primitiveOf(rule);
    if (isRepeated) return givenTwice(new Repeated(input));
    if (typeof input !== "string" || rule.type?.options.decode) return { value: input };
    const primitive = primitiveOf(rule);
    const isPadded = rule.literal === input.trim() || rule.type?.base.kind === "leaf";
    const value = readPrimitive(isPadded ? input.trim() : input, primitive);
    return value instanceof Refusal ? { value: input, refusal: value } : { value };
  }

  /** Reads for the rule inside a shape. In a union, the first member that accepts its own reading wins. */
  #shape(shape: PartRule, input: unknown): Reading {
    const innerRules = shape.innerRules?.() ?? [];
    if (innerRules.length === 1) return this.read(innerRules[0], input);
    const tags = unionTags.get(shape) ?? tagsOf(innerRules);
    unionTags.set(shape, tags);
    this.#accepts ??= acceptanceTester();
    const readings: Reading[] = [];
    let intended: Reading | undefined;
    for (const [at, member] of innerRules.entries()) {
      const reading = this.read(member, input);
      const { value, refusal } = reading;
      readings.push(reading);
      if (isRecord(value) && !tagsAllow(value, tags[at] ?? [])) continue;
      if (!refusal && this.#accepts(member, value)) return reading;
      if (isRecord(value) && isTaggedAs(value, tags[at] ?? [])) intended ??= reading;
    }
    // No member accepts the input. A reading's own refusal is reported if the tags point to its member, or if no member
    // could read the text. Otherwise the union is left to refuse the value.
    const [first = { value: input }] = readings;
    if (intended || readings.every(({ refusal }) => refusal)) return intended ?? first;
    return { value: typeof input === "string" ? input : first.value };
  }

  #container(type: Type, input: unknown): Reading {
    if (typeof input === "string" && type.options.decode) return { value: input };
    if (isList(type)) return this.#list(type, input);
    if (input instanceof Repeated) return givenTwice(input);
    return isCollectionType(type) ? this.#map(type, input) : this.#record(type, input);
  }

  #list({ parts }: Type, input: unknown): Reading {
    const isOne = typeof input === "string" || builtInNameOf(input) === "File";
    const given = input instanceof Repeated ? input.values : isOne ? [input] : isSet(input) ? [...input] : input;
    if (!Array.isArray(given) || refuseIfSparse(given)) return { value: input };
    let refusal: Refusal | undefined;
    const value = given.map((item, at) => {
      const reading: Reading = isFull(refusal) ? { value: item } : this.read(ruleForItem(parts, at), item);
      if (reading.refusal) refusal = nest(refusal, reading.refusal, at);
      return reading.value;
    });
    return { value, refusal };
  }

  #map(type: Type, input: unknown): Reading {
    const record = toRecord(input);
    const pairs: unknown = record ? entriesFor(record, type) : isMap(input) ? [...input] : input;
    if (!Array.isArray(pairs) || !pairs.every((pair) => Array.isArray(pair) && pair.length === 2))
      return { value: input };
    let refusal: Refusal | undefined;
    const value = pairs.flatMap(([key, item], at) => {
      const [keyReading, itemReading] = [this.read(type.parts.keys, key), this.read(type.parts.items, item)];
      const path = record ? String(key) : at;
      if (keyReading.refusal) refusal = nest(refusal, keyReading.refusal, path, !!record);
      else if (itemReading.refusal) refusal = nest(refusal, itemReading.refusal, path);
      return isBlank(item) ? [] : [[keyReading.value, itemReading.value]];
    });
    return { value, refusal };
  }

  #record(type: Type | undefined, input: unknown): Reading {
    const parts = type?.parts ?? {};
    const record = toRecord(input, parts);
    if (!record) return { value: input };
    const value: Bag = {};
    let refusal: Refusal | undefined;
    for (const [key, item] of Object.entries(record)) {
      const reading = this.read(fieldRuleFor(parts, key) ?? parts.items, item);
      if (reading.refusal && !isFull(refusal)) refusal = nest(refusal, reading.refusal, key);
      if (!isBlank(item)) put(value, key, reading.value);
    }
    return { value, refusal };
  }
}
