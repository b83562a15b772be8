import type { Base, Level } from "./contract.js";
import { isObject, isPlainObject, methodsOf } from "./properties.js";
import { badDefinition } from "./refusal.js";

const COMMON = ["name", "normalize", "schema", "validate", "exclude", "decode", "jsonSchema"];

type Expectation = [test: (value: unknown) => boolean, wanted: string];

function isSchema(value: unknown): boolean {
  return typeof Object(value)["~standard"]?.validate === "function";
}

/** The options that were set, copied so that the caller cannot change them later. Throws on a bad one. */
export function checkOptions(given: unknown, base: Base, root: object, name: string): Level {
  if (!isObject(given)) throw badDefinition(name, "options must be an object");
  const fn: Expectation = [(value) => typeof value === "function", "a function"];
  const flag: Expectation = [(value) => typeof value === "boolean", "true or false"];
  const rule: Expectation = [isSchema, "a newtype or a Standard Schema"];
  const list: Expectation = [Array.isArray, "an array of method names"];
  const expected: Record<string, Expectation> = {
    name: [(value) => typeof value === "string" && value !== "", "a string that is not empty"],
    normalize: fn,
    validate: fn,
    decode: fn,
    copy: fn,
    schema: rule,
    items: rule,
    keys: rule,
    fields: [
      (value) => isPlainObject(value) && Object.values(value).every(isSchema),
      `an object, each value ${rule[1]}`,
    ],
    jsonSchema: [isPlainObject, "an object"],
    exclude: list,
    mutators: list,
    frozen: flag,
    intern: flag,
  };
  const allowed = [...COMMON, ...base.options];
  const level: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(given)) {
    const expectation = allowed.includes(key) && expected[key];
    if (!expectation) {
      throw badDefinition(name, `"${key}" is no option for ${base.native.name}; use ${allowed.join(", ")}`);
    }
    if (value === undefined) continue;
    if (!expectation[0](value)) throw badDefinition(name, `${key} must be ${expectation[1]}`);
    if (Array.isArray(value)) {
      const methods = new Map(methodsOf(root));
      for (const method of value) {
        if (!methods.has(method))
          throw badDefinition(name, `${key} lists "${String(method)}", which is no method of ${base.native.name}`);
      }
    }
    // A flag that is off is left out, so that a refinement cannot thaw its parent.
    if (value) level[key] = Array.isArray(value) ? [...value] : key === "fields" ? { ...value } : value;
  }
  return level;
}
