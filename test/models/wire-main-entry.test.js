// The options and shapes for the wire, with other libraries' schemas, class bases, maps and drafts.
import Decimal from "decimal.js";
import { fromNulls, fromObject, jsonOf, list, NewType, oneOf, optional, plain, record, string, update } from "newtyped";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";

describe("an earlier form", () => {
  const forms = { Zod: z.object({ name: z.string() }), Valibot: v.object({ name: v.string() }) };
  for (const [library, form] of Object.entries(forms)) {
    it(`may be a schema of ${library}, which is skipped if it would strip a field`, () => {
      const Person = record(
        { title: String, age: optional(Number) },
        { earlier: [[form, ({ name }) => ({ title: name })]] },
      );
      expect(jsonOf(Person.parse({ name: "Ada" }))).toEqual({ title: "Ada" });
      expect(Person.safeParse({ name: "Ada", age: 36 }).success).toBe(false);
    });
  }

  it("declares the fields of its own earlier forms too", () => {
    const V1 = record({ title: String, old: Boolean });
    const V2 = record({ name: String }, { earlier: [[V1, ({ title }) => ({ name: title })]] });
    const V3 = record({ title: String }, { earlier: [[V2, ({ name }) => ({ title: name })]] });
    expect(jsonOf(V3.parse({ title: "Ada", old: true }))).toEqual({ title: "Ada" });
  });

  it("does not hide that the input is too deep", () => {
    const cycle = [];
    cycle.push(cycle);
    const Row = record({ a: Number }, { earlier: [[z.unknown(), () => ({ a: 1 })]] });
    expect(Row.safeParse({ cycle }).issues).toMatchObject([{ code: "too_deep" }]);
  });
});

describe("a JSON form", () => {
  const inCents = {
    rule: z.int(),
    read: (cents) => new Decimal(cents).div(100),
    write: (amount) => amount.times(100).toNumber(),
  };

  it("takes the place of an immutable class's own, and may be another library's schema", () => {
    const Price = NewType(Decimal, { mutators: [], jsonForm: inCents });
    const Row = record({ price: Price, loose: plain(Price), general: NewType(Decimal, { mutators: [] }) });
    const price = Price.parse(150).plus(1);
    expect(jsonOf(new Row({ price, loose: price, general: price }))).toEqual({
      price: 250,
      loose: 250,
      general: "2.5",
    });
    expect(() => price.div(3)).toThrow("would not be read back");
    expect(Price.jsonSchema().type).toBe("integer");
  });

  it("is written as what a transforming rule takes", () => {
    const jsonForm = {
      rule: z.string().transform(Number),
      read: (seconds) => new Date(seconds * 1000),
      write: (date) => `${date / 1000}`,
    };
    const Stamp = NewType(Date, { jsonForm });
    const stamp = Stamp.parse("5");
    expect([jsonOf(stamp), Stamp.jsonSchema().type]).toEqual(["5", "string"]);
    stamp.setTime(6000);
    expect(jsonOf(stamp)).toBe("6");
  });
});

it("refuses the options for the wire on a type that can change", () => {
  const jsonForm = { rule: string(), read: JSON.parse, write: JSON.stringify };
  const definitions = [
    () => NewType(Decimal, { jsonForm }),
    () => NewType(Array, { jsonForm }),
    () => NewType(Object, { fields: {}, unknownKeys: "keep" }),
    () => NewType(Object, { fields: {}, earlier: [] }),
  ];
  for (const define of definitions) expect(define).toThrow("can change in place");
  expect(() => NewType(Object, { deep: true, frozen: true, unknownKeys: "keep" })).toThrow("needs a record");
});

it("keeps a record's kept keys through a draft", () => {
  const Team = record({ all: list(record({ n: Number }, { unknownKeys: "keep" })) }, { unknownKeys: "keep" });
  const team = Team.parse({ all: [{ n: 1, inner: 1 }], outer: 2 });
  expect(jsonOf(update(team, (draft) => draft.all[0].n++))).toEqual({ all: [{ n: 2, inner: 1 }], outer: 2 });
  expect(() => update(team, (draft) => Object.assign(draft, { outer: 3 }))).toThrow("is not a known field");
});

describe("fromObject and fromNulls", () => {
  const Item = record({ n: optional(Number) });
  const ByName = NewType(Map, { keys: String, items: Item });
  const Refined = NewType(record({ item: Item }), { fields: { item: z.any() } });

  it("reach into maps, sets, and a field that has two rules", () => {
    for (const [shape, item] of [
      [fromObject, { hidden: 1 }],
      [fromNulls, { n: null }],
    ]) {
      for (const map of [new Map([["a", item]]), [["a", item]], { a: item }])
        expect(jsonOf(shape(ByName).parse(map))).toEqual([["a", {}]]);
      expect(jsonOf(shape(NewType(Set, { items: Item })).parse(new Set([item])))).toEqual([{}]);
      expect(jsonOf(shape(Refined).parse({ item }))).toEqual({ item: {} });
      expect(jsonOf(shape(oneOf(list(Number), list(String))).parse(["a"]))).toEqual(["a"]);
    }
  });

  it("read nulls inside a JSON form", () => {
    const Count = NewType(Number, { jsonForm: { rule: Item, read: ({ n = 0 }) => n, write: (n) => ({ n }) } });
    expect(fromNulls(Count).parse({ n: null }).value).toBe(0);
  });

  it("describe each member of a record whose schema is a union", () => {
    const Either = record(
      { a: optional(Number), b: optional(Number) },
      { schema: z.union([z.object({ a: z.number() }), z.object({ b: z.number() })]) },
    );
    const { anyOf } = fromNulls(Either)["~standard"].jsonSchema.input({ target: "draft-07" });
    expect(anyOf.map(({ required }) => required)).toEqual([
      ["a", "b"],
      ["a", "b"],
    ]);
  });
});

describe("fromObject of a model with a Zod codec", () => {
  const Millis = z.codec(z.int(), z.int(), { decode: (seconds) => seconds * 1000, encode: (ms) => ms / 1000 });
  const Timer = record({ wait: Millis, laps: list(optional(Millis)) });
  const timer = Timer.parse({ wait: 5, laps: [1, 2] });

  it("does not decode a part twice", () => {
    expect(jsonOf(fromObject(Timer).parse(timer))).toEqual({ wait: 5, laps: [1, 2] });
    expect(fromObject(record({ wait: optional(Millis) })).parse(timer).wait).toBe(5000);
  });

  it("gives another rule the decoded part, and decodes what no model holds", () => {
    expect(fromObject(record({ wait: Number })).parse(timer).wait).toBe(5000);
    expect(fromObject(Timer).parse({ wait: 5, laps: [] }).wait).toBe(5000);
  });
});
