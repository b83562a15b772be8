// Input of the wrong kind, on each of the ways into a model.
import { compile, fromText, list, plain, record, update } from "newtyped/models";
import { describe, expect, it } from "vitest";
import { faults } from "../shapes/model-support.js";

const Point = record({ x: Number, y: Number }, { name: "Point" });

describe("update of a record with no rule of its own", () => {
  it("reports every bad field, and leaves the record as it was", () => {
    const point = new Point({ x: 1, y: 2 });
    expect(() => update(point, { x: "1", y: null })).toThrow(/^Point\.update\(\): x: must be a.*y: must be a/s);
    expect({ ...point }).toEqual({ x: 1, y: 2 });
  });
});

describe("a record", () => {
  it("does not take an inherited key for a field", () => {
    const input = Object.assign(Object.create(Object.create(null, { y: { value: 2, enumerable: true } })), { x: 1 });
    for (const rule of [Point, plain(Point), compile(Point)]) expect(faults(rule, input)).toEqual(["y: required"]);
  });

  it("makes an issue of an error from a getter of its input", () => {
    const input = {
      get x() {
        throw new SyntaxError("from the getter");
      },
    };
    const Aliased = record({ x: Number }, { aliases: "SNAKE_CASE" });
    const Checked = record({ x: Number }, { validate: () => true });
    for (const type of [Point, Aliased, Checked]) {
      for (const rule of [type, plain(type)]) expect(faults(rule, input)).toEqual(["from the getter"]);
    }
  });
});

describe("a list", () => {
  it("refuses a huge array of holes, also when it is plain or compiled", () => {
    const Numbers = list(Number);
    const holes = Object.assign([], { length: 2e7 });
    for (const rule of [Numbers, plain(Numbers), compile(Numbers)]) expect(faults(rule, holes)).toEqual(["too_big"]);
  });

  it("says what is wrong with a rule that is not defined yet", () => {
    expect(() => list(undefined)).toThrow(/^list\(\): items must be.*lazy/);
  });
});

describe("fromText", () => {
  it("refuses a repeated key where a record is wanted", () => {
    expect(faults(fromText(record({ at: Point })), new URLSearchParams("at=1&at=2"))).toEqual(["at: ambiguous"]);
  });
});
