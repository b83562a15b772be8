// The base of lists and tuples. changeable/array/base.ts adds what an array that can change needs.

import { mayHaveMembers } from "../../data/members.js";
import type { Class, ContainerBase, ContainerType, Expectation, Extra } from "../../kernel/contract.js";
import { keepType } from "../../kernel/derive.js";
import { sealWithoutGuard } from "../../kernel/guardless.js";
import { findType, NO_EXTRA, typeOf } from "../../kernel/identity.js";
import { seal } from "../../kernel/lock.js";
import { FLAG } from "../../kernel/options.js";
import { install, type Method, wrapMethods } from "../../kernel/properties.js";
import { badDefinition } from "../../kernel/refusal.js";
import { ruleForItem } from "../../kernel/rule-structure.js";
import { collect } from "../../parts/collect.js";
import { containerBase } from "../../parts/container-rules.js";
import { convertItems } from "../../parts/convert.js";
import { SAME_PARTS } from "../../parts/converted.js";
import { fastReader } from "../../parts/fast-reader.js";
import { generalReader } from "../../parts/general-reader.js";
import { LIST_CONSTRAINTS, listKeywordsOf } from "../../parts/list-constraints.js";
import { modelKeeper } from "../../parts/model-keeper.js";
import { describePart, isRule, RULE } from "../../parts/part-rule.js";
import { describeTuple } from "../../schema/tuple.js";
import { convertListFactories } from "../factories.js";
import { guardGetter } from "../passing-guard.js";
import { ArrayGuard, arrayGuard, copyOfItems, sourceFor } from "./guard.js";
import { wrapRead } from "./reads.js";

const CHANGES = ["push", "unshift", "pop", "shift", "splice", "sort", "reverse", "fill", "copyWithin"];
const SELECTS = ["slice", "filter", "toSorted", "toReversed"];
const KEEPS = [...SELECTS, "concat", "with", "toSpliced"];
/** The results of these may have another length, or their items in other positions. */
const MAY_NOT_FIT_A_TUPLE = KEEPS.filter((name) => name !== "with");

const ITEMS: Expectation = [(value) => [value].flat().every(isRule), `${RULE[1]}, or for a tuple an array of those`];

/**
 * The storage of a guarded array, as `concat` is slow through the Proxy. An array that has `Symbol.isConcatSpreadable`
 * stays as it is, and only the native method reads that property, which may be a getter.
 */
function forConcat(value: unknown): unknown {
  return Array.isArray(value) && !(Symbol.isConcatSpreadable in value) ? sourceFor(value) : value;
}

function wrap(native: Method, name: string): object {
  if (CHANGES.includes(name)) {
    return function (this: object, ...args: unknown[]) {
      const guard = arrayGuard(this);
      return guard ? guard.callMethod(this, native, name, args) : native.apply(this, args);
    };
  }
  const read = wrapRead(native, name);
  if (!KEEPS.includes(name)) return read;
  return function (this: unknown[], ...args: unknown[]) {
    const type = findType(this);
    const value = name === "concat" ? native.apply(forConcat(this), args.map(forConcat)) : read.apply(this, args);
    // A method such as `slice` only selects items, so they are not converted again. They are if a rule or a constructor
    // could add items, or if they were read through another library's Proxy.
    FAST_PATH: if (
      SELECTS.includes(name) &&
      type?.hasNoConstructor &&
      !type.rewrites &&
      !type.options.deep &&
      sourceFor(this) !== this
    ) {
      return keepType(type, this, value, name, SAME_PARTS);
    }
    return keepType(type, this, value, name);
  };
}

export function makeSealedArray(value: unknown[], type: ContainerType<unknown[]>, extra: Extra): object {
  // A copy, because a rule may still hold the value.
  const storage = type.isHolder ? value.slice() : value;
  // A class with fields of its own could not add them to a frozen array.
  const canFreeze = type.hasNoConstructor && !mayHaveMembers(type);
  if (canFreeze) Object.setPrototypeOf(storage, type.class.prototype);
  FAST_PATH: if (canFreeze && type.parts.keepsOwnOutput && !extra.length) return sealWithoutGuard(storage);
  const guard = new ArrayGuard(storage, type, extra, !canFreeze).show();
  guard.noteItems(true);
  if (canFreeze) Object.freeze(storage);
  return seal(guard).self;
}

function guardAround(list: object): ArrayGuard {
  // The cast: only an array has this base's prototype and the mark.
  const guard = new ArrayGuard(list as unknown[], typeOf(list), NO_EXTRA, false);
  guard.noteItems(true);
  return guard;
}

export function arrayBase(): ContainerBase<unknown[]> {
  const common = containerBase<unknown[]>(modelKeeper);
  const methods = wrapMethods(Array.prototype, wrap);
  install(methods, guardGetter(guardAround));
  return {
    ...common,
    // ArrayConstructor's overloads do not fit a Class.
    native: Array as unknown as Class,
    options: { items: ITEMS, frozen: FLAG, deep: FLAG, ...LIST_CONSTRAINTS },
    keeps: KEEPS,
    methods,
    container: "array",
    setUpRoot: convertListFactories,
    emptyInput: [],
    is: Array.isArray,
    accept: (input, type) => collect(input, "an array", type),
    make: makeSealedArray,
    combineLevels(base, levels, name) {
      const rules = common.combineLevels(base, levels, name);
      if (!rules.parts.positions) return rules;
      const [keyword] = Object.keys(listKeywordsOf(levels));
      if (keyword)
        throw badDefinition(name, `${keyword} is for a list; a tuple has a fixed length, and takes validate`);
      rules.options.exclude = [...(rules.options.exclude ?? []), ...MAY_NOT_FIT_A_TUPLE];
      return rules;
    },
    reader(type: ContainerType<unknown[]>) {
      const { items } = type.parts;
      FAST_PATH: if (items)
        return fastReader(type, (input, context) => convertItems(input, items, type.parts, context), undefined);
      return generalReader(type);
    },
    plain: (self: unknown[]) => copyOfItems(sourceFor(self)),
    jsonSchema: ({ parts: { items, positions }, levels }, request) =>
      positions
        ? describeTuple(
            positions.map((rule) => describePart(rule, request)),
            request,
          )
        : { type: "array", items: describePart(items, request), ...listKeywordsOf(levels) },
    mapParts: (value, rules, visit) => value.map((item, at) => visit(item, ruleForItem(rules, at), at)),
    partsOf: (guard: ArrayGuard) => guard.parts(),
  };
}
