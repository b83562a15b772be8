// Commit 8631800 wrote json-v1.json, and commit 7bcf278 wrote json-v2.json. A fixture is never written again: a new
// format gets a file of its own.
import { readFileSync } from "node:fs";
import { unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import * as version1 from "./stored-types-v1.js";
import * as version2 from "./stored-types-v2.js";

for (const [version, { stored }] of Object.entries({ 1: version1, 2: version2 })) {
  const texts = JSON.parse(readFileSync(`test/released/json-v${version}.json`, "utf8"));

  describe(`JSON in format version ${version}`, () => {
    it("has a text for each type", () => {
      expect(Object.keys(texts)).toEqual(Object.keys(stored));
    });

    for (const [name, [type, value]] of Object.entries(stored)) {
      it(`parses whole, and is still written: ${name}`, () => {
        const parsed = type.parse(JSON.parse(texts[name]));
        expect(unwrap(parsed)).toEqual(unwrap(new type(value)));
        expect(JSON.stringify(parsed)).toBe(texts[name]);
        expect(JSON.stringify(new type(value))).toBe(texts[name]);
      });
    }
  });
}

describe("JSON that format version 2 reads and does not write", () => {
  for (const [name, [type, text, expected]] of Object.entries(version2.onlyRead)) {
    it(`still parses: ${name}`, () => {
      expect(unwrap(type.parse(JSON.parse(text)))).toStrictEqual(expected);
    });
  }
});
