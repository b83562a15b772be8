// A short run of the search against Ajv. `npm run search` is the long one.
import * as library from "newtyped";
import { expect, it } from "vitest";
import { jsonSchemaScenarios } from "./json-schema/scenario.js";
import { search } from "./runner.js";

it("Ajv accepts the JSON of random types, and agrees with parse", () => {
  const scenarios = jsonSchemaScenarios(library);
  const { total, byKind } = search(scenarios, 2, 30_000);
  expect(Object.keys(byKind)).toHaveLength(3);
  expect(Math.min(total.accepted, total.refused)).toBeGreaterThan(total.steps / 5);
  for (const [trait, count] of Object.entries(scenarios.accepted))
    expect(count, trait).toBeGreaterThan(total.steps / 100);
});
