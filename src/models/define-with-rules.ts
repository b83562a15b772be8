// `defineType`, for options that have rules in them.

import { isContainerType } from "../kernel/base-kinds.js";
import type { Base, Class, EarlierForm, Type } from "../kernel/contract.js";
import { type Bag, isObject, isPlainObject, type Method } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";
import { typeOfClass } from "../kernel/registry.js";
import { toPartRule } from "../parts/part-rule.js";
import { defineType, nameFrom } from "../values/define-type.js";
import { readFields, readRule } from "./given-rules.js";
import { setUpJsonForm, toJsonForm } from "./json-form.js";

function readEarlierForms(given: unknown, name: string): EarlierForm[] {
  const isPair = (pair: unknown): pair is [unknown, Method] =>
    Array.isArray(pair) && pair.length === 2 && typeof pair[1] === "function";
  if (!Array.isArray(given) || !given.every(isPair))
    throw badDefinition(name, "earlier must be an array of pairs, as in [[OrderV1, (old) => ({ … })]]");
  return given.map(([rule, upgrade]) => ({
    rule: toPartRule(readRule(rule, name, "an earlier form must be")),
    upgrade,
  }));
}

/** A copy of the options in which each rule has been read. An option that the base does not take is left as it is. */
function readOptions(options: Bag, parent: Type): Bag {
  const name = nameFrom(options, parent);
  const read: Bag = { ...options };
  const isGiven = (option: string): boolean => read[option] !== undefined && !!parent.base.options[option];
  // Copies, as a refinement reads them again.
  const copy = (value: unknown): unknown => (isPlainObject(value) ? { ...value } : value);
  if (isGiven("aliases")) read.aliases = Array.isArray(read.aliases) ? read.aliases.map(copy) : copy(read.aliases);
  if (isGiven("validateFields")) read.validateFields = copy(read.validateFields);
  if (isGiven("fields")) read.fields = readFields(read.fields, name);
  if (isGiven("keys")) read.keys = readRule(read.keys, name, "keys must be");
  if (isGiven("items")) {
    read.items =
      Array.isArray(read.items) && isContainerType(parent) && parent.base.container === "array"
        ? Array.from(read.items, (one, at) =>
            readRule(one, name, "each of a tuple's items must be", `the one at ${at}`),
          )
        : readRule(read.items, name, "items must be");
  }
  if (isGiven("earlier")) read.earlier = readEarlierForms(read.earlier, name);
  if (read.jsonForm !== undefined) read.jsonForm = toJsonForm(read.jsonForm, parent, name);
  return read;
}

export function defineWithRules(parentClass: Class, options: unknown, ownBase?: Base): Class {
  const made = defineType(
    parentClass,
    isObject(options) ? readOptions(options, typeOfClass(parentClass)) : options,
    ownBase,
  );
  const type = typeOfClass(made);
  if (type.options.jsonForm) setUpJsonForm(type, type.options.jsonForm);
  return made;
}
