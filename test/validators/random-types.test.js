// A quick run of the search against Ajv. `test:searches` has a longer one.
import * as library from "newtyped";
import { expect, it } from "vitest";
import { jsonSchemaScenarios } from "../searches/json-schema/scenario.js";
import { search } from "../searches/runner.js";

it("Ajv accepts the JSON of random types, and agrees with parse", () => {
  const scenarios = jsonSchemaScenarios(library);
  const { total, byKind } = search(scenarios, 1, 4000);
  expect(Object.keys(byKind)).toHaveLength(3);
  expect(Math.min(total.accepted, total.refused)).toBeGreaterThan(total.steps / 5);
  for (const [trait, count] of Object.entries(scenarios.accepted))
    expect(count, trait).toBeGreaterThan(total.steps / 100);
});
