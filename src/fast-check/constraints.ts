// Reads the keywords of JSON Schemas that all hold for one value.
import { isSchema } from "../schema/subschemas.js";
import type { JsonSchema } from "../types/index.js";

/** Schemas that a value has to satisfy together: those of a type, of its ancestors, and of a container above it. */
export type Constraints = readonly JsonSchema[];

/** Each `anyOf` multiplies the alternatives of the one before it. */
const MOST_ALTERNATIVES = 256;

/** The schemas among `values` that say something. */
export function schemasAmong(values: readonly unknown[]): JsonSchema[] {
  return values.filter(isSchema).filter((schema) => Object.keys(schema).length > 0);
}

/** What each of the schemas has for a keyword. */
export function stated(all: Constraints, keyword: string): unknown[] {
  return all.flatMap((schema) => (schema[keyword] === undefined ? [] : [schema[keyword]]));
}

/** The items of a keyword whose value is a list, such as `required`, from all the schemas. */
export function listed(all: Constraints, keyword: string): unknown[] {
  return stated(all, keyword).filter(Array.isArray).flat();
}

export function statedTexts(all: Constraints, keyword: string): string[] {
  return [...new Set(stated(all, keyword).filter((value) => typeof value === "string"))];
}

export function statedNumbers(all: Constraints, keyword: string): number[] {
  return stated(all, keyword).filter((value) => typeof value === "number");
}

/** Both ends are included. `max` may be `Infinity`. */
export interface Lengths {
  readonly min: number;
  readonly max: number;
}

export function lengthsOf(all: Constraints, of: "Length" | "Items" | "Properties"): Lengths {
  return { min: Math.max(0, ...statedNumbers(all, `min${of}`)), max: Math.min(...statedNumbers(all, `max${of}`)) };
}

/** For text and typed arrays. A greatest length above 10,000 is kept to, but not reached. */
export function boundsToReach({ min, max }: Lengths): number[] {
  return max <= 10_000 ? [min, max] : [min];
}

/** All the values that the schemas allow, if they list them. */
export function allowedValues(all: Constraints): unknown[] | undefined {
  const lists = [...stated(all, "const").map((value) => [value]), ...stated(all, "enum").filter(Array.isArray)];
  return lists.sort((a, b) => a.length - b.length)[0];
}

function alternativesOfOne({ allOf, anyOf, oneOf, ...own }: JsonSchema): Constraints[] {
  const types = Array.isArray(own.type) ? own.type.map((type) => [{ ...own, type }]) : [[own]];
  const choices = [anyOf, oneOf]
    .filter(Array.isArray)
    .map((members) => members.filter(isSchema).flatMap(alternativesOfOne));
  return combine([types, alternativesOf(schemasAmong([allOf].flat())), ...choices]);
}

/** Each way to take one alternative from every choice. */
function combine(choices: readonly Constraints[][]): Constraints[] {
  return choices.reduce(
    (sums, choice) =>
      sums.flatMap((sum) => choice.map((one) => [...sum, ...one])).slice(0, Math.max(MOST_ALTERNATIVES, choice.length)),
    [[]],
  );
}

/** The ways to satisfy the schemas. None of them has `allOf`, `anyOf`, `oneOf` or a list of types at its top. */
export function alternativesOf(all: Constraints): Constraints[] {
  return combine(all.map(alternativesOfOne));
}
