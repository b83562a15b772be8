// The commits 8631800, 7bcf278 and 6997bc8 wrote json-v1.json, json-v2.json and json-v3.json. A fixture is never
// written again: a new format gets a file of its own.
import { readFileSync } from "node:fs";
import { unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import * as version1 from "./stored-types-v1.js";
import * as version2 from "./stored-types-v2.js";
import * as version3 from "./stored-types-v3.js";

for (const [version, { stored }] of Object.entries({ 1: version1, 2: version2, 3: version3 })) {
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

for (const [version, { onlyRead }] of Object.entries({ 2: version2, 3: version3 })) {
  describe(`JSON that format version ${version} reads and does not write`, () => {
    for (const [name, [type, text, expected]] of Object.entries(onlyRead)) {
      it(`still parses: ${name}`, () => {
        expect(unwrap(type.parse(JSON.parse(text)))).toStrictEqual(expected);
      });
    }
  });
}
