// Input of the wrong kind, on each of the ways into a model.
import { fromText, NewType } from "newtyped";
import { describe, expect, it } from "vitest";
import { faults } from "../shapes/support.js";

describe("fromText", () => {
  it("names the key of a map's item that cannot be read", () => {
    const counts = fromText(NewType(Map, { keys: String, items: Number }));
    expect(faults(counts, { a: "1", b: "2x" })).toEqual(["b: format"]);
    expect(faults(counts, 5)).toEqual(["type"]);
  });
});
