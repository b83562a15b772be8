// Keywords of JSON Schema that list or name what is allowed.
import { NewType } from "newtyped";
import { expect, it } from "vitest";
import { sample } from "./support.js";

it("draws keys and items from patternProperties", () => {
  const jsonSchema = { patternProperties: { "^x-[a-z]$": { type: "integer" } }, additionalProperties: false };
  const entries = sample(NewType(Object, { jsonSchema })).flatMap((headers) => Object.entries(headers));
  expect(entries.length).toBeGreaterThan(0);
  expect(entries.filter(([key, item]) => !/^x-[a-z]$/.test(key) || !Number.isInteger(item))).toEqual([]);
});

it("draws from the shorter list, where a refinement lists fewer values", () => {
  const Size = NewType(String, { jsonSchema: { enum: ["s", "m", "l"] } });
  const Small = NewType(Size, { jsonSchema: { enum: ["s", "m"] } });
  expect(new Set(sample(Small).map(({ value }) => value))).toEqual(new Set(["s", "m"]));
});
