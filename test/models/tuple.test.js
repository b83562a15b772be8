import { fromText, jsonOf, list, NewType, optional, plain, tuple, unwrap } from "newtyped/models";
import { describe, expect, it } from "vitest";
import * as z from "zod";

class Usd extends NewType(Number, { name: "Usd" }) {}
class Eur extends NewType(Number, { name: "Eur" }) {}
class Entry extends tuple([String, Usd], { name: "Entry" }) {}

describe("a tuple", () => {
  it("has a rule for each position", () => {
    expect([...new Entry(["a", 1])]).toEqual(["a", new Usd(1)]);
    expect(Entry.safeParse([1, "a"]).issues.map(({ path, code }) => [path, code])).toEqual([
      [[0], "type"],
      [[1], "type"],
    ]);
  });

  it("has a fixed length", () => {
    for (const rule of [Entry, plain(Entry), fromText(Entry)]) {
      expect(rule.safeParse(["a"]).issues).toEqual([{ message: "is required", code: "required", path: [1] }]);
      expect(rule.safeParse(["a", 1, 2]).issues).toEqual([
        { message: "is past the end: the length must be 2", code: "too_big", path: [2] },
      ]);
    }
    expect([tuple([]).safeParse([]).success, tuple([]).safeParse([1]).success]).toEqual([true, false]);
  });

  it("lets normalize mend the length, and holds a schema to it", () => {
    expect(unwrap(tuple([Number, Number], { normalize: (all) => all.slice(0, 2) }).parse([1, 2, 3]))).toEqual([1, 2]);
    const schema = { "~standard": { version: 1, vendor: "test", validate: (all) => ({ value: [...all, 0] }) } };
    expect(tuple([Number], { schema }).safeParse([1]).issues[0].code).toBe("too_big");
  });

  it("gives a plain array where the result need not fit", () => {
    const entry = new Entry(["a", 1]);
    const results = [
      entry.slice(),
      entry.filter(Boolean),
      entry.concat([1]),
      entry.toReversed(),
      entry.toSorted(),
      entry.toSpliced(0, 1),
    ];
    expect(results.map(Object.getPrototypeOf)).toEqual(results.map(() => Array.prototype));
    expect(entry.with(1, 2)).toBeInstanceOf(Entry);
    expect(() => entry.with(1, "b")).toThrow(/1: must be a finite number/);
  });

  it("goes through JSON, plain data and text", () => {
    const Row = tuple([BigInt, optional(Date), Boolean]);
    const row = new Row([1n, undefined, true]);
    expect(jsonOf(row)).toEqual(["1", null, true]);
    expect(Row.parse(jsonOf(row)).equals(row)).toBe(true);
    expect(plain(Row).parse(["1", 0, true])).toEqual([1n, new Date(0), true]);
    expect(fromText(Row).parse([" 1", "", "yes"]).equals(row)).toBe(true);
  });

  it("is a tuple in each dialect of JSON Schema", () => {
    const Pair = tuple([String, Number]);
    const slots = [{ type: "string" }, { type: "number" }];
    const length = { type: "array", minItems: 2, maxItems: 2 };
    expect(Pair.jsonSchema()).toMatchObject({ ...length, prefixItems: slots });
    expect(Pair.jsonSchema({ target: "draft-07" })).toMatchObject({ ...length, items: slots });
    expect(Pair.jsonSchema({ target: "openapi-3.0" })).toEqual({ ...length, items: { anyOf: slots } });
  });
});

describe("a tuple's refinement", () => {
  const Small = NewType(Number, { validate: (n) => n < 10 || "is big" });

  it("adds to the rule of a list, or of each position", () => {
    const FromList = NewType(list(Small), { items: [Number, 5] });
    const ForAll = NewType(tuple([Number, 5]), { items: Small });
    for (const Type of [FromList, ForAll]) {
      expect([[1, 5], [11, 5], [1, 6], [1]].map((one) => Type.safeParse(one).success)).toEqual([
        true,
        false,
        false,
        false,
      ]);
    }
  });

  it("shows the parent's rule the parts as the parent has them", () => {
    const Parent = tuple([Number, Number], { validate: ([a, b]) => a !== b || "are equal" });
    expect(() => NewType(Parent, { items: [Usd, Eur] }).parse([1, 1])).toThrow(/are equal/);
  });

  it("cannot have another length", () => {
    expect(() => NewType(Entry, { items: [String] })).toThrow(/items must list 2 rules/);
  });
});

it("reads its own JSON where another library's rule lets an item be missing", () => {
  const Pair = tuple([z.string().optional(), z.string().nullish()]);
  const pair = Pair.parse(JSON.parse(JSON.stringify(Pair.parse([undefined, null]))));
  expect([...pair]).toEqual([undefined, null]);
  expect(tuple([z.string()]).safeParse([null]).success).toBe(false);
});
