import {
  compile,
  dictionary,
  fromForm,
  fromText,
  integer,
  jsonOf,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  plain,
  record,
  string,
  tuple,
  update,
  updateAt,
} from "newtyped/models";
import { describe, expect, it } from "vitest";

const seconds = { rule: integer(), read: (count) => new Date(count * 1000), write: (date) => date.getTime() / 1000 };
class Epoch extends NewType(Date, { name: "Epoch", frozen: true, jsonForm: seconds }) {}
class Money extends record(
  { cents: integer(), currency: NewType(String, { normalize: (text) => text.toUpperCase() }) },
  {
    name: "Money",
    jsonForm: {
      rule: string({ pattern: /^\d+ [a-z]+$/ }),
      read: (text) => ({ cents: Number.parseInt(text, 10), currency: text.split(" ")[1] }),
      write: ({ cents, currency }) => `${cents} ${currency.value.toLowerCase()}`,
    },
  },
) {}
const Point = record(
  { x: Number, at: Date },
  { jsonForm: { rule: tuple([Number, Date]), read: ([x, at]) => ({ x, at }), write: ({ x, at }) => [x, at] } },
);
const Csv = list(integer(), {
  jsonForm: { rule: String, read: (text) => text.split(",").map(Number), write: (all) => all.join() },
});
const Hex = NewType(Number, {
  jsonForm: {
    rule: string({ pattern: /^[\da-f]+$/ }),
    read: (text) => Number.parseInt(text, 16),
    write: (n) => n.toString(16),
  },
});
const Small = NewType(BigInt, { jsonForm: { rule: integer(), read: BigInt, write: Number } });
const codesOf = ({ issues }) => issues?.map(({ code }) => code);

describe("a JSON form", () => {
  const cases = [
    [Epoch, 5, "5"],
    [Money, "150 eur", "150 eur"],
    [Point, [1, "1970-01-01T00:00:00.000Z"], ["1", "1970-01-01"]],
    [Csv, "1,2", "1,2"],
    [Hex, "ff", "ff"],
    [Small, 7, "7"],
  ];
  for (const [Type, json, text] of cases) {
    it(`is read and written wherever the type stands: ${JSON.stringify(json)}`, () => {
      expect(JSON.stringify(Type.parse(json))).toBe(JSON.stringify(json));
      expect([Type.parse(json).toBSON(), Type.parse(json).toPostgres()].map(jsonOf)).toEqual([json, json]);
      for (const rule of [
        Type,
        plain(Type),
        nullable(Type),
        oneOf(Boolean, plain(Type)),
        NewType(Type, { name: "Refined" }),
      ]) {
        const Row = record({
          one: rule,
          all: list(rule, { normalize: (all) => all }),
          nested: plain(record({ one: rule })),
        });
        const input = { one: json, all: [json], nested: { one: json } };
        for (const parser of [Row, compile(Row)]) expect(jsonOf(parser.parse(input))).toEqual(input);
        expect(jsonOf(fromText(Row).parse({ one: text, all: [text], nested: { one: text } }))).toEqual(input);
      }
      const names = Array.isArray(text) ? text.map((item, at) => [`one[${at}]`, item]) : [["one", text]];
      expect(jsonOf(fromForm(record({ one: Type })).parse(new URLSearchParams(names)))).toEqual({ one: json });
      expect(codesOf(fromForm(record({ one: Type })).safeParse(new URLSearchParams()))).toEqual(["required"]);
    });
  }

  it("leaves parse an instance and a value of the base, but no other form", () => {
    expect(Epoch.parse(new Date(5000)).equals(new Epoch(5000))).toBe(true);
    expect(codesOf(Epoch.safeParse("1970-01-01T00:00:05Z"))).toEqual(["type"]);
    expect(codesOf(Small.safeParse("7"))).toEqual(["type"]);
    expect(jsonOf(Money.parse({ cents: 1, currency: "usd" }))).toBe("1 usd");
    expect(jsonOf(fromForm(record({ m: Money })).parse({ "m.cents": "1", "m.currency": "usd" }))).toEqual({
      m: "1 usd",
    });
    expect(codesOf(Money.safeParse("1.5 EUR"))).toEqual(["pattern"]);
  });

  it("takes a throw from read for a refusal", () => {
    const cause = new Error("no such day");
    const read = () => {
      throw cause;
    };
    const Broken = NewType(Date, { frozen: true, jsonForm: { ...seconds, read } });
    expect(() => Broken.parse(5)).toThrow(expect.objectContaining({ name: "ValidationError", cause }));
  });

  it("refuses a value that would not be read back", () => {
    for (const rule of [Epoch, plain(Epoch), compile(Epoch)])
      expect(codesOf(rule.safeParse(new Date(1500)))).toEqual(["conflict"]);
    for (const rule of [Hex, plain(Hex), compile(Hex), compile(plain(Hex))])
      expect(codesOf(rule.safeParse(-1))).toEqual(["conflict"]);
    expect(() => new Hex(1).div(2)).toThrow("would not be read back");
    expect(() => update(Money.parse("1 eur"), { currency: "e r" })).toThrow("would not be read back");
    expect(() => updateAt(Money.parse("1 eur"), ["cents"], -1)).toThrow("would not be read back");
    expect(codesOf(Csv.safeParse([]))).toEqual(["conflict"]);
    const Noted = NewType(Money, { fields: { note: optional(String) } });
    expect(codesOf(Noted.safeParse({ cents: 1, currency: "EUR", note: "lost" }))).toEqual(["conflict"]);
  });

  it("gives way to the form of the slot's rule", () => {
    const Row = record({ date: Date, all: list(optional(Date)), either: oneOf(Date, Epoch), loose: plain(Date) });
    const at = Epoch.parse(5);
    const iso = "1970-01-01T00:00:05.000Z";
    const row = new Row({ date: at, all: [at], either: at, loose: at });
    expect(jsonOf(row)).toEqual({ date: iso, all: [iso], either: 5, loose: iso });
    expect(row.toBSON().date).toEqual(new Date(5000));
  });

  it("does so also in a type that was written before the refinement was defined", () => {
    const Count = NewType(Number);
    const Own = NewType(Count, { name: "Own" });
    const Row = record({ n: Own });
    expect(jsonOf(new Row({ n: 255 }))).toEqual({ n: 255 });
    const Text = NewType(Own, { jsonForm: { rule: String, read: Number, write: String } });
    expect(jsonOf(new Row({ n: new Text(255) }))).toEqual({ n: 255 });
  });

  it("is what normalize no longer sees", () => {
    const Sorted = list(Epoch, { normalize: (all) => all.sort((a, b) => a.getTime() - b.getTime()) });
    expect(jsonOf(Sorted.parse([10, 9]))).toEqual([9, 10]);
  });

  it("is in both JSON Schemas", () => {
    const Row = record({ at: optional(Epoch, 5), price: plain(Money) });
    for (const side of ["input", "output"]) {
      expect(Row["~standard"].jsonSchema[side]({ target: "draft-07" }).properties).toEqual({
        at: {
          type: "integer",
          minimum: 1 - 2 ** 53,
          maximum: 2 ** 53 - 1,
          title: "Epoch",
          ...(side === "input" && { default: 5 }),
        },
        price: { type: "string", pattern: "^\\d+ [a-z]+$", title: "Money" },
      });
    }
    const Limited = NewType(Number, { schema: integer({ minimum: 0 }), jsonSchema: { maximum: 9 } });
    const AsText = NewType(Limited, { jsonForm: { rule: String, read: Number, write: String } });
    expect(AsText.jsonSchema({ target: "openapi-3.0" })).toEqual({ type: "string" });
  });

  it("says what is wrong with a definition", () => {
    const same = { read: (x) => x, write: (x) => x };
    const cases = [
      [() => NewType(String, { jsonForm: { rule: string(), ...same } }), "another kind"],
      [() => record({ a: Number }, { jsonForm: { rule: record({ b: Number }), ...same } }), "another kind"],
      [() => NewType(Number, { jsonForm: { rule: String, ...same } }).parse(1), "another kind"],
      [() => NewType(Epoch, { jsonForm: seconds }), "cannot replace"],
      [() => NewType(Epoch, { decode: same.read }), "both jsonForm and decode"],
      [() => NewType(Date, { frozen: true, jsonForm: { rule: Number, read: same.read } }), "{ rule, read, write }"],
      [() => NewType(Date, { frozen: true, jsonForm: { rule: optional(Number), ...same } }), "must not be optional"],
      [() => NewType(Date, { frozen: true, jsonForm: same }), "jsonForm's rule must be"],
      [() => record({}, { unknownKeys: "keep", jsonForm: { rule: String, ...same } }), "no place for unknown keys"],
      [
        () => dictionary(NewType(String, { jsonForm: { rule: Number, read: String, write: Number } }), Number),
        "must give text",
      ],
    ];
    for (const [define, advice] of cases) expect(define).toThrow(advice);
  });
});

describe("a union of plain members, one with a JSON form", () => {
  const jsonForm = { rule: integer(), read: (seconds) => new Date(seconds * 1000), write: (date) => date / 1000 };
  const normalize = (date) => new Date(Math.floor(date / 1000) * 1000);

  it.each([{}, { normalize }])("is written by the member that can write the value: %o", (options) => {
    const Seconds = NewType(Date, { frozen: true, jsonForm, ...options });
    for (const at of ["2020-01-01T00:00:00.500Z", 5]) {
      for (const [rule, json] of [
        [oneOf(plain(Seconds), plain(Date)), at],
        [plain(oneOf(Seconds, Date)), at],
        [oneOf(plain(list(Seconds)), plain(list(Date))), [at]],
        [oneOf(plain(record({ at: Seconds })), plain(record({ at: Date }))), { at }],
      ])
        expect(jsonOf(record({ json: rule }).parse({ json }))).toEqual({ json });
    }
  });
});
