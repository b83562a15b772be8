// Checks the options of one `NewType` call.

import type { Base, Expectation, Level } from "./contract.js";
import { refuseOtherVersionsRule } from "./other-versions.js";
import { type Bag, isObject, isPlainObject, methodsOf } from "./properties.js";
import { badDefinition } from "./refusal.js";

/** Whether this is a Standard Schema, which a newtype and a shape are too. Throws for those of another version. */
export function isSchema(value: unknown): boolean {
  refuseOtherVersionsRule(value);
  const standard = Object(value)["~standard"];
  if (standard?.vendor === "newtyped" && standard.isAsync)
    throw badDefinition("checkAsync()", "its result is no rule; use the record here, and checkAsync around the whole");
  return typeof standard?.validate === "function";
}

export const FUNCTION: Expectation = [(value) => typeof value === "function", "a function"];
export const FLAG: Expectation = [(value) => typeof value === "boolean", "true or false"];
export const METHOD_NAMES: Expectation = [Array.isArray, "an array of method names"];

const COMMON: Record<string, Expectation> = {
  name: [(value) => typeof value === "string" && value !== "", "a string that is not empty"],
  normalize: FUNCTION,
  schema: [isSchema, "a newtype or a Standard Schema"],
  validate: FUNCTION,
  exclude: METHOD_NAMES,
  decode: FUNCTION,
  // The entries that have rules for parts have put a `JsonForm` in the place of the user's object.
  jsonForm: [(value) => "hooks" in Object(value), 'defined by the NewType of "newtyped/models" or "newtyped"'],
  error: FUNCTION,
  jsonSchema: [isPlainObject, "an object"],
};

/** The options that were set, copied so that the caller cannot change them later. Throws on a bad one. */
export function checkOptions(given: unknown, base: Base, root: object, name: string): Level {
  if (!isObject(given)) throw badDefinition(name, "options must be an object");
  const expected = { ...COMMON, ...base.options };
  const level: Bag = {};
  for (const [key, value] of Object.entries(given)) {
    const expectation = Object.hasOwn(expected, key) && expected[key];
    if (!expectation) {
      throw badDefinition(
        name,
        `"${key}" is no option for ${base.native.name}; use ${Object.keys(expected).join(", ")}`,
      );
    }
    if (value === undefined) continue;
    if (!expectation[0](value)) throw badDefinition(name, `${key} must be ${expectation[1]}`);
    for (const method of expectation === METHOD_NAMES ? [value].flat() : []) {
      if (!methodsOf(root).some(([known]) => known === method))
        throw badDefinition(name, `${key} lists "${String(method)}", which is no method of ${base.native.name}`);
    }
    // A flag that is off is left out, so that a refinement's `frozen: false` cannot override its parent's `true`.
    if (expectation === FLAG && !value) continue;
    level[key] = Array.isArray(value) ? [...value] : value;
  }
  return level;
}
