// The fixture was written by commit 8631800. It is never written again: a new format gets a file of its own.
import { readFileSync } from "node:fs";
import { unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { stored } from "./stored-types.js";

const texts = JSON.parse(readFileSync("test/released/json-v1.json", "utf8"));

describe("JSON in format version 1", () => {
  it("has a text for each type", () => {
    expect(Object.keys(texts)).toEqual(Object.keys(stored));
  });

  for (const [name, [type, value]] of Object.entries(stored)) {
    it(`parses whole, and is still written: ${name}`, () => {
      const parsed = type.parse(JSON.parse(texts[name]));
      expect(unwrap(parsed)).toEqual(unwrap(new type(value)));
      expect(JSON.stringify(parsed)).toBe(texts[name]);
    });
  }
});
