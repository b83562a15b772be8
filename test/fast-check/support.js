import fc from "fast-check";
import { NewType } from "newtyped";
import { arbitrary } from "newtyped/fast-check";
import { expect } from "vitest";
import * as z from "zod";

export const seed = 23;

export class Percent extends NewType(Number, { name: "Percent", schema: z.int().min(0).max(100) }) {}
export class Code extends NewType(String, { name: "Code", schema: z.string().regex(/^[A-Z]{2}-\d{3}$/) }) {}
/** It says nothing of what it takes. */
export class Secret extends NewType(String, {
  name: "Secret",
  validate: (text) => text.startsWith("open sesame") || "is wrong",
}) {}

export const sample = (rule, numRuns = 100, options = {}) => fc.sample(arbitrary(rule, options), { seed, numRuns });

export const distinct = (values) => [...new Set(values)].sort();

export const range = (numbers) => [Math.min(...numbers), Math.max(...numbers)];

/** The smallest value of which `isBad` holds, as far as shrinking finds. `see` gets each value on the way. */
export function shrunk(rule, isBad, see = () => {}) {
  const property = fc.property(arbitrary(rule), (value) => {
    see(value);
    return !isBad(value);
  });
  const { failed, counterexample, errorInstance } = fc.check(property, { seed, numRuns: 300 });
  expect([failed, errorInstance?.message]).toEqual([true, "Property failed by returning false"]);
  return counterexample[0];
}
