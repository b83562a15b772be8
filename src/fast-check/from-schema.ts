// Candidates from what JSON Schemas say.
import * as fc from "fast-check";
import { schemasIn } from "../schema/subschemas.js";
import { allowedValues, alternativesOf, type Constraints, listed, stated, statedTexts } from "./constraints.js";
import { CONTAINERS } from "./containers.js";
import { dates } from "./dates.js";
import { bigints, numbers } from "./numbers.js";
import { anyOf, constants, copiesOf, type Source, weighted } from "./recipe.js";
import { strings } from "./strings.js";

/** By a schema's `type`, or by what `typeof` says. */
const SCALARS = /* @__PURE__ */ new Map<string, (all: Constraints) => Source<unknown>>([
  ["string", strings],
  ["number", numbers],
  ["integer", numbers],
  ["bigint", bigints],
  ["boolean", () => fc.boolean()],
  ["null", () => fc.constant(null)],
  ["date", dates],
]);

/** For a schema without `type`: the keywords that tell which one is meant. */
const TYPICAL_KEYWORDS: Readonly<Record<string, readonly string[]>> = {
  string: ["pattern", "format", "minLength", "maxLength"],
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"],
  array: ["items", "prefixItems", "minItems", "maxItems"],
  object: ["properties", "additionalProperties", "required"],
};

/** How often another library's recursive schema is nested in itself. */
const SELF_NESTINGS = 2;

export function scalars(type: string, all: Constraints): Source {
  return copiesOf(SCALARS.get(type)?.(all));
}

/** For each alternative of the schemas: the values that it lists, or else those of `generate` and its examples. */
export function described(all: Constraints, generate: (alternative: Constraints) => Source): Source {
  return anyOf(
    alternativesOf(all).map((alternative) => {
      const allowed = allowedValues(alternative);
      if (allowed) return copiesOf(constants(allowed));
      const examples = [...listed(alternative, "examples"), ...stated(alternative, "example")];
      return weighted([7, generate(alternative)], [1, copiesOf(constants(examples))]);
    }),
  );
}

function typeOf(all: Constraints): string | undefined {
  const isStated = (keyword: string): boolean => stated(all, keyword).length > 0;
  return statedTexts(all, "type")[0] ?? Object.entries(TYPICAL_KEYWORDS).find(([, keys]) => keys.some(isStated))?.[0];
}

/** `unknown` stands in each place of which the schemas say nothing. */
function candidates(all: Constraints, unknown: Source, spread: number): Source {
  return described(all, (constraints) => {
    const type = typeOf(constraints);
    if (type === undefined) return unknown;
    if (type !== "array" && type !== "set" && type !== "map" && type !== "object") return scalars(type, constraints);
    // A collection in a collection is shorter.
    const innerSpread = stated(constraints, "properties").length ? spread : Math.ceil(spread / 2);
    const part = (_rule: unknown, inner: Constraints): Source => candidates(inner, unknown, innerSpread);
    return CONTAINERS[type]({ rules: {}, constraints, spread, reachesMax: true, part });
  });
}

/** Candidates for a place that has no rule of this library's. Where nothing is known, they are any JSON data. */
export function fromSchema(all: Constraints): Source {
  const anything = copiesOf(anyOf<unknown>([strings([]), numbers([]), fc.jsonValue({ maxDepth: 2 })]));
  const direct = candidates(all, anything, 8);
  const hasGap = all.flatMap(schemasIn).some((schema) => Object.keys(schema).length === 0);
  if (!hasGap) return direct;
  // Where another library's schema refers to itself, it is described as `{}`. So the whole is tried there too.
  let nested = candidates(all, undefined, 3);
  for (let count = 0; count < SELF_NESTINGS; count++) nested = candidates(all, nested, 3);
  return anyOf([direct, nested]);
}
