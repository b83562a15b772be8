// `compile`: a shape that tries generated code first. That code only ever accepts. Whatever it does not accept goes to
// the rule itself, which so remains the one source of issues and errors.

import { markShape } from "../kernel/other-versions.js";
import { isNewTypeClass } from "../kernel/registry.js";
import type { PartRule } from "../kernel/rule.js";
import { partRules } from "../kernel/rule-cache.js";
import { typeOfRule } from "../kernel/rule-structure.js";
import { readRule } from "../models/given-rules.js";
import { newContext, undoSideEffects } from "../parts/context.js";
import { toPartRule } from "../parts/part-rule.js";
import type { Standard } from "../schema/standard-schema.js";
import { shapeFor } from "../shapes/wrap-rule.js";
import type { Compiled, Rule } from "../types/index.js";
import { generate } from "./generate.js";
import { canGenerateCode, type Generated, MISS } from "./program.js";

/** What a newtype class and a shape have in common. */
interface Parser extends Standard {
  parse(input: unknown): unknown;
  safeParse(input: unknown): unknown;
  jsonSchema(options?: unknown): unknown;
}

/** Returns a function that gives the output for an input, or `MISS`. The code is generated at its first call. */
function generatedReader(rule: PartRule): (input: unknown) => unknown {
  let generated: Generated | undefined;
  return (input) => {
    // Not sooner, as a `lazy` may name a class that does not exist yet.
    generated ??= generate(rule) ?? (() => MISS);
    const context = newContext();
    try {
      const value = generated(input, context, 0);
      if (value !== MISS) return value;
    } catch {
      // A rule has thrown. The general path runs it again, and knows what to make of that.
    }
    undoSideEffects(context);
    return MISS;
  };
}

/**
 * The same results, issues and schemas as `rule`, from generated code. Compile the outermost rule: as a part of another
 * type, the result is just `rule`. So it is, too, where generating code is forbidden.
 *
 * @example
 * const order = compile(Order).parse(body); // an Order
 */
export function compile<const R extends Rule>(rule: R): Compiled<R>;
export function compile(given: unknown): unknown {
  const source = readRule(given, "compile()", "the rule must be");
  const rule = toPartRule(source);
  const isShape = typeof source === "object" && rule.kind !== "foreign";
  // The cast: it is a newtype class or a shape.
  const general = (isShape || isNewTypeClass(source) ? source : shapeFor("compile", rule)) as Parser;
  const type = typeOfRule(rule);
  const hasOwnParser = !isShape && !!type && (general.parse !== type.parse || general.safeParse !== type.safeParse);
  if (hasOwnParser || !canGenerateCode()) return general;
  const read = generatedReader(rule);
  const standard = general["~standard"];
  const shape = {
    ...(isShape && general),
    parse(input: unknown) {
      const value = read(input);
      return value === MISS ? general.parse(input) : value;
    },
    safeParse(input: unknown) {
      const value = read(input);
      return value === MISS ? general.safeParse(input) : { success: true, value };
    },
    jsonSchema: (options?: unknown) => general.jsonSchema(options),
    "~standard": {
      ...standard,
      validate(input: unknown) {
        const value = read(input);
        return value === MISS ? standard.validate(input) : { value };
      },
    },
  };
  partRules.set(shape, rule);
  markShape(shape);
  return shape;
}
