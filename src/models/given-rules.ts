// Reads the rules that a user has written for parts. `Date` and `URL` stand for their newtypes, and what is no rule
// gets an error that says what to write.

import { isContainerType } from "../kernel/base-kinds.js";
import type { Base, Class } from "../kernel/contract.js";
import { isSchema } from "../kernel/options.js";
import { type Bag, isObject, isPlainObject } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";
import { typeOfClass } from "../kernel/registry.js";
import { FIELDS, isRule, RULE } from "../parts/part-rule.js";
import { defineType, nameFrom } from "../values/define-type.js";
import { findLeafRoot } from "../values/shared-roots.js";

function adviceFor(given: unknown): string {
  if (given === undefined) return "undefined; for a type that is defined later, write lazy(() => Type)";
  if (given === null) return "null; write nullable(rule)";
  if (Array.isArray(given)) return "an array; write list(rule) or tuple([first, second]), or spread it into oneOf";
  if (isPlainObject(given)) return "a plain object; write record({ … })";
  if (given === Array) return "Array; write list(rule)";
  if (given === Object) return "Object; write record({ … }) or dictionary(key, item)";
  if (typeof given !== "function")
    return `${typeof given === "object" ? "an object" : String(given)}, which is none of these`;
  if (!/^[A-Z]/.test(given.name)) return "a function; call it, or write lazy(() => Type)";
  return `the class ${given.name}; write instanceOf(${given.name}), or make it a newtype with NewType(${given.name})`;
}

/**
 * `given` as a rule. `name` is what is being defined, `wanted` says what it needs, and `place` names `given` in that.
 */
export function readRule(given: unknown, name: string, wanted: string, place = "it"): unknown {
  const rule = findLeafRoot(given)?.class ?? given;
  if (isRule(rule)) return rule;
  throw badDefinition(name, `${wanted} ${RULE[1]}, but ${place} is ${adviceFor(given)}`);
}

/** `given` as the fields of a record. `wanted` starts the error's message. */
export function readFields(given: unknown, name: string, wanted = "fields must be"): Bag {
  if (!isPlainObject(given) || isSchema(given)) {
    throw badDefinition(name, `${wanted} ${FIELDS[1]}; for a type, pass fieldsOf(type)`);
  }
  const read = (key: string): unknown => readRule(given[key], name, `${wanted} an object, each value`, `"${key}"`);
  return Object.fromEntries(Object.keys(given).map((key) => [key, read(key)]));
}

/** `defineType`, for a parent whose options may have rules for parts. */
export function defineWithRules(parentClass: Class, options: unknown, ownBase?: Base): Class {
  const parent = typeOfClass(parentClass);
  if (!isContainerType(parent) || !isObject(options)) return defineType(parentClass, options, ownBase);
  const name = nameFrom(options, parent);
  const read: Bag = { ...options };
  // Copies, as a refinement reads them again.
  for (const option of ["aliases", "validateFields"])
    if (isPlainObject(read[option])) read[option] = { ...read[option] };
  for (const option of ["fields", "keys", "items"]) {
    const given = read[option];
    // An option that the base does not take is left for `defineType` to refuse.
    if (given === undefined || !parent.base.options[option]) continue;
    if (option === "fields") read.fields = readFields(given, name);
    else if (Array.isArray(given) && parent.base.container === "array") {
      read.items = Array.from(given, (one, at) =>
        readRule(one, name, "each of a tuple's items must be", `the one at ${at}`),
      );
    } else read[option] = readRule(given, name, `${option} must be`);
  }
  return defineType(parentClass, read, ownBase);
}
