// Reads the rules that a user has written for parts. `Date` and `URL` stand for their newtypes, and what is no rule
// gets an error that says what to write.

import { isSchema } from "../kernel/options.js";
import { type Bag, isPlainObject } from "../kernel/properties.js";
import { badDefinition } from "../kernel/refusal.js";
import { FIELDS, isRule, RULE } from "../parts/part-rule.js";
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
