import {
  fieldsOf,
  fromText,
  jsonOf,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  partial,
  plain,
  record,
  update,
} from "newtyped/models";
import { describe, expect, it } from "vitest";
import { Email, refusal, standard } from "../support/fixtures.js";
import { Card, faults } from "./model-support.js";

describe("a refinement's fields", () => {
  it("keep the parent's rules", () => {
    const Span = record({ from: Number, to: Number }, { validate: ({ from, to }) => from <= to || "is reversed" });
    const Named = NewType(Span, { fields: { name: String, to: optional(Number) } });
    expect(faults(Named, { from: 2, to: 1, name: "a" })).toEqual(["is reversed"]);
    expect(faults(Named, { from: 2, name: "a" })).toEqual(["to: required"]);
  });

  it("are not lost to a parent's normalize that knows only its own", () => {
    const Point = record({ x: Number }, { normalize: ({ x }) => ({ x: Math.round(x) }) });
    expect({ ...NewType(Point, { fields: { y: Number } }).parse({ x: 1.2, y: 2 }) }).toEqual({ x: 1, y: 2 });
  });

  it("may have a fallback of their own", () => {
    const Parent = record({ n: optional(Number, 1) });
    const refined = [optional(Number, 2), optional(Number)].map((n) => NewType(Parent, { fields: { n } }));
    expect(refined.map((type) => type.parse({}).n)).toEqual([2, 1]);
  });
});

describe("fieldsOf", () => {
  it("keeps every level's rule for a field that is refined", () => {
    const Short = NewType(String, { validate: (text) => text.length < 5 || "is long" });
    const Copy = record(fieldsOf(NewType(record({ to: Email }), { fields: { to: Short } })));
    expect(["a@b", "a", "aa@bb"].map((to) => faults(Copy, { to }))).toEqual([
      undefined,
      ["to: must look like user@host"],
      ["to: is long"],
    ]);
  });
});

describe("partial", () => {
  it("applies no fallback, wherever it stands", () => {
    const one = optional(Number, 1);
    const theirs = standard((value = 1) => ({ value }));
    const rules = [one, nullable(one), oneOf(String, one), lazy(() => one), plain(one), fromText(one), theirs];
    for (const x of [...rules, nullable(fromText(one)), optional(fromText(one), 2)]) {
      const Patch = record(partial({ x }));
      expect([Patch.parse({}).x, Patch.parse({ x: 5 }).x]).toEqual([undefined, 5]);
      expect(JSON.stringify(Patch["~standard"].jsonSchema.input({ target: "draft-07" }))).not.toMatch(
        /default|required/,
      );
    }
  });

  it("takes blank text for an omitted field", () => {
    for (const x of [fromText(Number), fromText(optional(Number, 1)), nullable(fromText(Number))])
      expect(record(partial({ x })).parse({ x: " " }).x).toBeUndefined();
  });
});

describe("update", () => {
  it("checks the fields and the whole, with the same extras", () => {
    const Capped = record({ n: Number }, { name: "Capped", validate: ({ n }, cap) => n <= cap || "is over" });
    const capped = new Capped({ n: 1 }, 5);
    expect(update(capped, { n: 5 }).n).toBe(5);
    expect(refusal(() => update(capped, { n: 6 })).message).toBe("Capped.update(): is over");
    expect(refusal(() => update(capped, { n: "1" })).issues).toMatchObject([{ code: "type", path: ["n"] }]);
  });

  it("runs a transform once for each value", () => {
    const cents = standard((value) => ({ value: value * 100 }));
    const Price = record({ net: cents, tax: optional(cents), tip: nullable(oneOf("none", cents)) });
    const Patch = record(partial(fieldsOf(Price)));
    const price = Price.parse({ net: 1, tax: 1, tip: 1 });
    expect({ ...update(price, { net: 2 }) }).toEqual({ net: 200, tax: 100, tip: 100 });
    expect({ ...update(price, { net: 100 }) }).toEqual({ net: 10_000, tax: 100, tip: 100 });
    expect({ ...update(price, Patch.parse({ net: 2, tax: 3, tip: 4 })) }).toEqual({ net: 200, tax: 300, tip: 400 });
  });

  it("checks a PATCH field whose rule allows more than the record's", () => {
    const theirs = standard((value) => (typeof value === "number" ? { value } : { issues: [{ message: "no" }] }));
    const patch = record({ n: nullable(theirs) }).parse({ n: null });
    refusal(() => update(record({ n: theirs }).parse({ n: 1 }), patch));
    const Small = NewType(record({ n: theirs }), { fields: { n: oneOf(1, 2) } });
    refusal(() => update(Small.parse({ n: 1 }), record(partial({ n: theirs })).parse({ n: 3 })));
  });
});

describe("jsonOf", () => {
  it("follows a class's own toJSON", () => {
    class Masked extends Email {
      toJSON() {
        return "***";
      }
    }
    expect(jsonOf(list(Masked).parse(["a@b"]))).toEqual(["***"]);
  });
});

describe("the keys __proto__ and constructor", () => {
  const wrappers = [(rule) => rule, plain, fromText, (rule) => oneOf(Card, rule), (rule) => plain(fromText(rule))];

  it("are not read from the prototype when they are missing", () => {
    const Row = record({ constructor: optional(String), toString: optional(String, "a") });
    for (const wrap of wrappers) expect(JSON.stringify(wrap(Row).parse({}))).toBe('{"toString":"a"}');
  });
});
