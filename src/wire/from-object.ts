// `fromObject`: a shape that reads the declared fields, and no others, from any object. It makes plain data of those,
// which the rule inside then parses.

import { dataKindOf, MAX_DEPTH } from "../data/kinds.js";
import { toPlainData } from "../data/unwrap.js";
import { isContainerType } from "../kernel/base-kinds.js";
import type { ContainerType, Type } from "../kernel/contract.js";
import { findType, isBox, plainOf } from "../kernel/identity.js";
import { asBag, type Bag, chainOf, isObject, isPlainObject, put } from "../kernel/properties.js";
import { passThrough, Refusal } from "../kernel/refusal.js";
import type { PartRule } from "../kernel/rule.js";
import { innermostRules, keepsIdentity, ruleForItem, typeOfRule } from "../kernel/rule-structure.js";
import { outerName } from "../parts/aliases.js";
import { collect, tryRule } from "../parts/collect.js";
import { earlierFormsOf, isInEarlierForm } from "../parts/earlier.js";
import { tooDeep } from "../parts/measure.js";
import { tagFit, tagsOf } from "../parts/tags.js";
import { keywordsWhere } from "../schema/keywords.js";
import { ruleFrom, shapeFor } from "../shapes/wrap-rule.js";
import type { Rule } from "../types/rule.js";
import type { FromObject } from "../types/sources.js";
import { DeclarationCheck } from "./as-declared.js";
import { asCodecInput } from "./codec-input.js";
import { checkKnownUnions, checkUnion, containersIn } from "./object-unions.js";
import { mapObjectSchemas, type Preparation, preparedRule } from "./prepared.js";

/** A property of an object or of its class, but none that all objects have. A getter's throw is no issue of the input. */
function readProperty(source: object, key: string): unknown {
  if (key in Object.prototype && !Object.hasOwn(source, key)) {
    // Of these names, only a getter that a class defines is a field. `__proto__` is a getter of every record.
    const owner = chainOf(source).find((one) => Object.hasOwn(one, key));
    if (key === "__proto__" || !owner || !Object.getOwnPropertyDescriptor(owner, key)?.get) return undefined;
  }
  try {
    return asBag(source)[key];
  } catch (error) {
    throw passThrough(error, "fromObject()");
  }
}

/**
 * False for what has a kind of its own, such as an array, a date or `Headers`, and for a promise whose `await` was
 * forgotten.
 */
function mayHaveFields(input: object): boolean {
  const kind = dataKindOf(input);
  const isBuiltInCollection = Symbol.iterator in input && Symbol.toStringTag in input;
  return (kind === "object" || kind === "instance") && !isBuiltInCollection && !(input instanceof Promise);
}

const checkedRules = /* @__PURE__ */ new WeakSet<PartRule>();

/** One walk over an input. */
class ObjectReader {
  /** The data that each type has made of each object, so that a shared object is read once. */
  readonly #results = new Map<Type, Map<object, unknown>>();
  /** The fields of each object that have been read. */
  readonly #fields = new Map<object, Map<string, unknown>>();
  readonly #declarations = new DeclarationCheck();
  #depth = 0;
  /** Once this is set, the walk reads no more, and what it returns must not be used. */
  isTooDeep = false;

  part(input: unknown, rule: PartRule | undefined): unknown {
    if (!rule || !isObject(input) || keepsIdentity(rule, input) || this.isTooDeep) return input;
    if (!checkedRules.has(rule)) checkUnion(rule);
    checkedRules.add(rule);
    if (findType(input) && this.#declarations.isAsDeclared(input, rule)) return input;
    const members = innermostRules(rule);
    const valueRules = members.filter((one) => one.kind === "newtype" && !isContainerType(one.type));
    const valueRule = valueRules.find(
      (one) =>
        one.kind === "newtype" && (input instanceof one.type.class || (!findType(input) && one.type.base.is(input))),
    );
    if (valueRule) return this.#value(input, valueRule, valueRules);
    const data = isBox(input) ? input : this.#forContainers(input, rule);
    if (data === input || !members.some(({ kind }) => kind === "foreign")) return data;
    // Another library's schema in a union gets the whole value, if no container takes the data.
    return members.some((one) => one.kind === "newtype" && !(tryRule(one, data) instanceof Refusal)) ? data : input;
  }

  /** The data for the one container among the rule's members that the input is meant for. Else the input. */
  #forContainers(input: Bag, rule: PartRule): unknown {
    const isCollection = !mayHaveFields(input) || !containersIn(rule, false).length;
    const types = containersIn(rule, isCollection);
    const [first] = types;
    if (!first) return input;
    if (types.length === 1) return this.#container(input, first);
    if (isCollection) return toPlainData(input);
    const tags = types.flatMap(tagsOf).map(({ key, outerKey }) => [key, this.#field(input, key, outerKey)]);
    const tagged: Bag = Object.fromEntries(tags.filter(([, tag]) => tag !== undefined));
    const type = types.find((one) => tagFit(tagged, tagsOf(one)) === "same");
    // With its tags alone, the union says which of them is wrong.
    return type ? this.#container(input, type) : tagged;
  }

  /** An instance of a refinement becomes one of the declared class, which a union then leaves as it is. */
  #value(input: object, rule: PartRule, members: readonly PartRule[]): unknown {
    const given = findType(input);
    if (!given || members.some((one) => typeOfRule(one) === given)) return input;
    const made = tryRule(rule, plainOf(input));
    return made instanceof Refusal ? plainOf(input) : made;
  }

  #field(source: object, key: string, outerKey: string): unknown {
    const known = this.#fields.get(source) ?? new Map<string, unknown>();
    this.#fields.set(source, known);
    for (const name of new Set([key, outerKey])) {
      if (!known.has(name)) known.set(name, readProperty(source, name));
      if (known.get(name) !== undefined) return known.get(name);
    }
    return undefined;
  }

  #container(input: object, type: ContainerType): unknown {
    const results = this.#results.get(type) ?? new Map<object, unknown>();
    this.#results.set(type, results);
    if (results.has(input)) return results.get(input);
    // A cycle ends here too.
    if (++this.#depth > MAX_DEPTH) this.isTooDeep = true;
    const result = type.base.container === "object" ? this.#object(input, type) : this.#collection(input, type);
    this.#depth--;
    results.set(input, result);
    return result;
  }

  /** As `part`, for an item that `sourceRule` has stored, if its source is a model. */
  #storedPart(item: unknown, sourceRule: PartRule | undefined, rule: PartRule | undefined): unknown {
    return this.part(asCodecInput(item, sourceRule, rule), rule);
  }

  #object(input: object, type: Type): Bag {
    const { parts } = type;
    const source = findType(input)?.parts;
    const read = (key: string, item: unknown, rule: PartRule | undefined): unknown =>
      this.#storedPart(item, source?.fields?.get(key) ?? source?.items, rule);
    if (!parts.fields) {
      const entries = Object.entries(asBag(plainOf(input)));
      return Object.fromEntries(entries.map(([key, item]) => [key, read(key, item, parts.items)]));
    }
    const data: Bag = {};
    for (const [key, rule] of parts.fields) {
      const item = this.#field(input, key, outerName(key, parts));
      if (item !== undefined) put(data, key, read(key, item, rule));
    }
    return source ? data : (this.#earlierForm(input, type, data) ?? data);
  }

  /** The data for the first earlier form of the record that the input is in. `present` is that for the record. */
  #earlierForm(input: object, type: Type, present: Bag): Bag | undefined {
    for (const { rule } of earlierFormsOf(type)) {
      const old = this.part(input, rule);
      const data = isPlainObject(old) && { ...present, ...old };
      if (data && isInEarlierForm(type, data)) return data;
    }
    return undefined;
  }

  #collection(input: object, type: ContainerType): unknown {
    const { base, parts } = type;
    if (base.container === "map" && isPlainObject(input)) return this.#object(input, type);
    const items = collect(plainOf(input), "an array", type, () => undefined);
    if (items instanceof Refusal) return input;
    const source = findType(input)?.parts;
    if (base.container !== "map")
      return items.map((item, at) => this.#storedPart(item, source && ruleForItem(source, at), ruleForItem(parts, at)));
    return items.map((pair) =>
      Array.isArray(pair) && pair.length === 2
        ? [this.#storedPart(pair[0], source?.keys, parts.keys), this.#storedPart(pair[1], source?.items, parts.items)]
        : pair,
    );
  }
}

const OBJECTS: Preparation = {
  maker: "fromObject",
  prepare(input, rule) {
    const reader = new ObjectReader();
    const data = reader.part(input, rule);
    return reader.isTooDeep ? tooDeep() : data;
  },
  adaptObject: ({ parts }, schema) =>
    parts.fields
      ? mapObjectSchemas(schema, (one) => keywordsWhere(one, (key) => key !== "additionalProperties"))
      : schema,
};

/**
 * Reads just the fields that the rule's records declare, at any depth, from any object: an entity, another model, a
 * refinement. Getters are read too. So a response can hide fields, and have computed ones.
 *
 * @example
 * const shown = fromObject(record({ id: UserId, fullName: String })).parse(user);
 */
export function fromObject<const R extends Rule>(rule: R): FromObject<R>;
export function fromObject(rule: unknown): unknown {
  const inner = ruleFrom(rule, "fromObject");
  checkKnownUnions(inner);
  return shapeFor("fromObject", preparedRule(inner, OBJECTS), inner);
}
