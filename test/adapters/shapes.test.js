import { type } from "arktype";
import { Schema } from "effect";
import {
  dictionary,
  fromForm,
  fromText,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  plain,
  record,
  tuple,
} from "newtyped";
import { toArkType } from "newtyped/arktype";
import { toEffect } from "newtyped/effect";
import { toValibot } from "newtyped/valibot";
import { toZod } from "newtyped/zod";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { Email } from "../support/fixtures.js";
import { compile, libraries, validate } from "./libraries.js";

class Usd extends NewType(Number, { name: "Usd" }) {}
class Eur extends NewType(Number, { name: "Eur" }) {}
class When extends NewType(Date, { name: "When" }) {}
class Bytes extends NewType(Uint8Array, { name: "Bytes" }) {}
class Emails extends NewType(Set, { name: "Emails", items: Email }) {}
class Card extends NewType(Object, { name: "Card", fields: { kind: "card", owner: Email } }) {}
class Bank extends NewType(Object, { name: "Bank", fields: { kind: "bank", number: BigInt } }) {}
class Post extends NewType(Object, { name: "Post", fields: { at: When, to: Emails, body: Bytes } }) {}
class Query extends NewType(Object, { name: "Query", fields: { page: Number, all: optional(Boolean, false) } }) {}
class Categories extends NewType(Array, { name: "Categories", items: lazy(() => Category) }) {}
class Category extends NewType(Object, { name: "Category", fields: { name: String, children: Categories } }) {}
const Code = NewType(String, { name: "Code", schema: z.string().length(3) });
class Prices extends dictionary(Code, Usd, { name: "Prices" }) {}
class Entry extends tuple([Email, BigInt], { name: "Entry" }) {}
class Visit extends record({ at: Date, page: optional(URL) }, { name: "Visit" }) {}
class Made extends record({ eventType: "made", madeBy: Email }, { name: "Made", aliases: "snake_case" }) {}
class Paid extends record({ eventType: "paid", allPrices: Prices }, { name: "Paid", aliases: "snake_case" }) {}
class Folder extends dictionary(
  String,
  oneOf(
    Number,
    lazy(() => Folder),
  ),
  { name: "Folder" },
) {}
class Chain extends tuple([Number, nullable(lazy(() => Chain))], { name: "Chain" }) {}

const made = { event_type: "made", made_by: "a@b" };
const paid = { event_type: "paid", all_prices: { EUR: 1 } };
const visit = { at: "2025-03-04T00:00:00.000Z", page: "https://example.com/" };
/** For inputs that are their own JSON forms. */
const unchanged = (...inputs) => inputs.map((input) => [input, input]);
const card = { kind: "card", owner: "a@b" };
const bank = { kind: "bank", number: "12" };
const post = { at: "2025-03-04T00:00:00.000Z", to: ["a@b"], body: "AQI=" };
const tree = (leaf) => ({ name: "a", children: [{ name: "b", children: [{ name: leaf, children: [] }] }] });

// `good` holds an input and the JSON form of its output. JSON Schema refuses `bad` too.
const cases = {
  optional: { shape: optional(Email), good: [["a@b", "a@b"]], bad: [1, null] },
  "optional with a fallback": { shape: optional(Usd, 5), good: [[1, 1]], bad: ["1", null] },
  nullable: {
    shape: nullable(Email),
    good: [
      ["a@b", "a@b"],
      [null, null],
    ],
    bad: [1],
  },
  "oneOf records": {
    shape: oneOf(Card, Bank),
    good: [
      [card, card],
      [bank, bank],
    ],
    bad: [{ ...card, owner: 1 }, { kind: "cash" }],
  },
  "oneOf literals and primitives": {
    shape: oneOf("all", true, Number),
    good: [
      ["all", "all"],
      [true, true],
      [2, 2],
    ],
    bad: ["none", false],
  },
  "oneOf one base": { shape: oneOf(Usd, Eur), good: [[1, 1]], bad: ["1"] },
  "oneOf a foreign schema": {
    shape: oneOf(Email, z.array(z.number())),
    good: [
      [[1], [1]],
      ["a@b", "a@b"],
    ],
    bad: [["a"]],
  },
  bigint: { shape: nullable(BigInt), good: [["12", "12"]], bad: ["x"] },
  lazy: { shape: lazy(() => Category), good: [[tree("c"), tree("c")]], bad: [tree(1)] },
  "a recursive class": { shape: Category, good: [[tree("c"), tree("c")]], bad: [tree(1)] },
  "plain text": { shape: plain(Email), good: [[" a@b", "a@b"]], bad: [1] },
  "a plain record": { shape: plain(Post), good: [[post, post]], bad: [{ ...post, to: [1] }] },
  "a plain tree": { shape: plain(Category), good: [[tree("c"), tree("c")]], bad: [tree(1)] },
  fromText: {
    shape: fromText(Usd),
    good: [
      [" 1.5", 1.5],
      [2, 2],
    ],
    bad: [true],
  },
  "a record from text": {
    shape: fromText(Query),
    good: [
      [
        { page: "2", all: "yes" },
        { page: 2, all: true },
      ],
    ],
    bad: [{}],
  },
  "shapes in shapes": {
    shape: optional(
      nullable(
        oneOf(
          plain(Card),
          lazy(() => Bank),
          fromText(Boolean),
        ),
      ),
    ),
    good: [
      [card, card],
      [bank, bank],
      [null, null],
      ["on", true],
    ],
    bad: [[]],
  },
  "a record with a Date and a URL": { shape: Visit, good: unchanged(visit), bad: [{ at: true, page: 1 }, {}] },
  "Date in a shape": { shape: nullable(Date), good: unchanged(visit.at, null), bad: [true] },
  "a plain URL": { shape: plain(URL), good: unchanged(visit.page), bad: [true] },
  "a list": { shape: list(Visit), good: unchanged([], [visit]), bad: [[visit, { at: true }], {}] },
  "a tuple": {
    shape: Entry,
    good: unchanged(["a@b", "1"]),
    bad: [["a@b"], ["a@b", "1", "2"], [1, "x"]],
    hasTuple: true,
  },
  "a plain tuple": { shape: plain(Entry), good: unchanged(["a@b", "1"]), bad: [["a@b", "x"]], hasTuple: true },
  "an empty tuple": { shape: tuple([]), good: unchanged([]), bad: [[1]] },
  "a recursive tuple": { shape: Chain, good: unchanged([1, [2, null]]), bad: [[1, [2]]], hasTuple: true },
  "a dictionary": { shape: Prices, good: unchanged({}, { EUR: 1 }), bad: [{ EURO: 1 }, { EUR: "1" }, []] },
  "a dictionary of literal keys": {
    shape: dictionary(oneOf("s", "m"), nullable(Usd)),
    good: unchanged({ s: 1, m: null }),
    bad: [{ l: 1 }],
  },
  "a recursive dictionary": { shape: Folder, good: unchanged({ a: { b: 1 } }), bad: [{ a: { b: "1" } }] },
  "a dictionary from text": { shape: fromText(Prices), good: [[{ EUR: "1" }, { EUR: 1 }]], bad: [{ EURO: 1 }] },
  aliases: {
    shape: Made,
    good: unchanged(made),
    bad: [{ ...made, made_by: 1 }, { event_type: "made" }, { ...made, madeBy: "a@b" }],
  },
  "plain data with aliases": { shape: plain(list(Paid)), good: unchanged([paid]), bad: [[{ ...paid, all_prices: 1 }]] },
  "oneOf models": {
    shape: oneOf(Made, Paid, Entry),
    good: unchanged(made, paid, ["a@b", "1"]),
    bad: [{ event_type: "paid" }],
    hasTuple: true,
  },
  "oneOf plain models": {
    shape: oneOf(plain(Made), plain(Paid)),
    good: unchanged(made, paid),
    bad: [{ event_type: "lost" }],
  },
  "a model's refinement": {
    shape: NewType(Paid, { fields: { paidBy: Email } }),
    good: unchanged({ ...paid, paid_by: "a@b" }),
    bad: [paid],
  },
};

for (const [name, library] of Object.entries(libraries)) {
  describe(name, () => {
    const { field, object, array, encode, codesOf } = library;
    const run = (schema, input) => validate(library, schema, input);
    const pathsOf = (result) =>
      Array.from(result.issues, ({ path = [] }) => Array.from(path, (step) => step.key ?? step));

    for (const [title, { shape, good, bad, hasTuple }] of Object.entries(cases)) {
      describe(title, () => {
        const model = object({ rows: array(object({ cell: field(shape) })) });
        const inModel = (cell) => ({ rows: [{ cell }] });

        it("yields what the shape does, alone and nested, and takes it again", () => {
          for (const [input] of good) {
            const output = shape.parse(input);
            expect(run(field(shape), input).value).toStrictEqual(output);
            expect(run(model, inModel(input)).value).toStrictEqual(inModel(output));
            expect(run(field(shape), output).value).toStrictEqual(output);
          }
        });

        it("refuses what the shape does, at the same paths", () => {
          for (const input of bad) {
            const expected = pathsOf(shape.safeParse(input)).map((path) => ["rows", 0, "cell", ...path]);
            expect(pathsOf(run(model, inModel(input)))).toEqual(expected);
          }
        });

        if (encode) {
          it("encodes to the JSON form", () => {
            for (const [input, json] of good)
              expect(encode(model, inModel(shape.parse(input)))).toStrictEqual(inModel(json));
            for (const input of bad) expect(() => encode(model, inModel(input))).toThrow();
          });
        }

        it("has JSON Schemas that agree", () => {
          const twice = object({ first: field(shape), second: field(shape) });
          for (const target of ["draft-2020-12", "draft-07"]) {
            // ArkType does not say which dialect it writes, and tuples differ by dialect.
            if (name === "ArkType" && hasTuple && target === "draft-07") continue;
            const [takes, yields] = ["input", "output"].map((side) =>
              compile(library.describe(twice, side, target), target),
            );
            const both = (value) => ({ first: value, second: value });
            for (const [input, json] of good) expect([takes(both(input)), yields(both(json))]).toEqual([true, true]);
            for (const input of bad) expect([takes(both(input)), yields(both(input))]).toEqual([false, false]);
          }
        });
      });
    }

    it("makes an optional key", () => {
      for (const shape of [
        optional(Email),
        nullable(optional(Email)),
        plain(optional(Email)),
        fromText(optional(Email)),
      ]) {
        const model = object({ cc: field(shape) });
        expect(run(model, {}).value).toStrictEqual({});
        expect(run(model, { cc: undefined }).value.cc).toBe(undefined);
        if (encode) expect(encode(model, {})).toStrictEqual({});
        for (const side of ["input", "output"]) expect(library.describe(model, side).required ?? []).toEqual([]);
      }
    });

    it("keeps the key of any other shape required", () => {
      for (const shape of [nullable(Email), lazy(() => Email), plain(Email), fromText(Email)]) {
        const model = object({ to: field(shape) });
        expect(pathsOf(run(model, {}))).toEqual([["to"]]);
        expect(library.describe(model, "input").required).toEqual(["to"]);
      }
    });

    it("fills a missing key with a new fallback each time", () => {
      const model = object({ to: field(optional(Emails, () => ["a@b"])) });
      const [first, second] = [{}, { to: undefined }].map((input) => run(model, input).value.to);
      expect([first, second]).toStrictEqual([new Emails(["a@b"]), new Emails(["a@b"])]);
      expect(run(model, {}).value.to).not.toBe(first);
      expect(library.describe(model, "input").required ?? []).toEqual([]);
    });

    it("runs no fallback until a value is missing", () => {
      let count = 0;
      const model = object({ id: field(optional(Number, () => ++count)) });
      library.describe(model, "output");
      expect([run(model, { id: 7 }).value.id, run(model, {}).value.id, run(model, {}).value.id]).toEqual([7, 1, 2]);
    });

    it("takes a lazy rule before its class exists", () => {
      const model = object({ later: field(lazy(() => Later)), maybe: field(optional(lazy(() => Later))) });
      class Later extends NewType(String, { name: "Later" }) {}
      expect(run(model, { later: "a" }).value).toStrictEqual({ later: new Later("a") });
    });

    it("keeps the codes of issues", () => {
      expect(codesOf(field(oneOf(Card, Bank)), { kind: "card", other: 1 }).sort()).toEqual(["required", "unknown_key"]);
      expect(codesOf(field(nullable(Card)), { kind: "card", owner: 1 })).toEqual(["type"]);
    });

    it("never relabels an instance", () => {
      const euros = new Eur(1);
      expect(run(field(oneOf(Usd, Eur)), euros).value).toBe(euros);
      for (const shape of [
        optional(Usd),
        nullable(Usd),
        lazy(() => Usd),
        plain(Usd),
        fromText(Usd),
        oneOf(Usd, "free"),
      ])
        expect(run(field(shape), euros).issues).toHaveLength(1);
    });

    it("joins the library's own unions", () => {
      const either = library.nullable(library.union(field(plain(Email)), field(oneOf(Usd, Eur))));
      const outputs = ["a@b", 1, null].map((input) => run(either, input).value);
      expect(outputs).toStrictEqual(["a@b", new Usd(1), null]);
      if (encode) expect(outputs.map((output) => encode(either, output))).toEqual(["a@b", 1, null]);
    });

    it("reads a query string", () => {
      expect(run(field(fromText(Query)), new URLSearchParams("page=2")).value).toStrictEqual(new Query({ page: 2 }));
    });

    it("reads a form", () => {
      const Form = record({ all: Boolean, rows: list(record({ n: Number })) });
      const schema = field(fromForm(Form));
      for (const input of [new URLSearchParams("rows[4].n=2"), { "rows[4].n": "2" }])
        expect(run(schema, input).value).toStrictEqual(new Form({ all: false, rows: [{ n: 2 }] }));
      expect(pathsOf(run(schema, { "rows[4].n": "x" }))).toEqual([["rows", 4, "n"]]);
    });

    it("serves as a recursive rule of a record", () => {
      const { asRule = (schema) => schema } = library;
      const Shop = NewType(Object, { fields: { menu: asRule(object({ root: field(Category) })) } });
      const fits = compile(Shop.jsonSchema());
      expect([fits({ menu: { root: tree("c") } }), fits({ menu: { root: { name: 1, children: [] } } })]).toEqual([
        true,
        false,
      ]);
    });

    if (encode) {
      it("does not encode an input as if it were an output", () => {
        expect(() => encode(field(nullable(Email)), "a@b")).toThrow();
        expect(() => encode(field(fromText(Number)), "1")).toThrow();
      });
    }

    it("yields what a foreign rule has transformed", () => {
      expect(run(field(nullable(z.string().transform((text) => text.length))), "abc").value).toBe(3);
    });
  });
}

describe("records are told apart by a literal field", () => {
  const unions = {
    "z.discriminatedUnion": z.discriminatedUnion("kind", [toZod(Card), toZod(Bank)]),
    "z.discriminatedUnion of shapes": z.discriminatedUnion("kind", [
      toZod(oneOf(Card, Bank)),
      z.object({ kind: z.literal("cash") }),
    ]),
    "v.variant": v.variant("kind", [toValibot(Card), toValibot(Bank)]),
    "ArkType's or": toArkType(Card).or(toArkType(Bank)),
    "Schema.Union": Schema.toStandardSchemaV1(Schema.Union([toEffect(Card), toEffect(Bank)])),
  };
  for (const [name, union] of Object.entries(unions)) {
    it(`in ${name}`, () => {
      const { validate: run } = union["~standard"];
      const instance = Bank.parse(bank);
      expect([run(card).value, run(bank).value]).toStrictEqual([Card.parse(card), instance]);
      expect(run(instance).value).toBe(instance);
      const messages = Array.from(run({ kind: "card", owner: "a" }).issues, ({ message }) => message);
      // Effect tries each member, and reports the issues of all.
      expect(name === "Schema.Union" ? messages.slice(0, 1) : messages).toEqual(["must look like user@host"]);
    });
  }

  it("in Schema.toTaggedUnion", () => {
    const payment = Schema.Union([toEffect(Card), toEffect(Bank)]).pipe(Schema.toTaggedUnion("kind"));
    const describePayment = payment.match({ card: ({ owner }) => owner.domain, bank: ({ number }) => number });
    expect([card, bank].map((input) => describePayment(Schema.decodeUnknownSync(payment)(input)))).toEqual(["b", 12n]);
  });

  it("in v.variant, where the field is Valibot's own", () => {
    const [On, Off] = ["on", "off"].map((state) => NewType(Object, { fields: { state: v.literal(state) } }));
    const union = v.variant("state", [toValibot(On), toValibot(Off)]);
    expect(v.parse(union, { state: "off" })).toBeInstanceOf(Off);
    expect(v.safeParse(union, { state: "half" }).issues[0].path[0].key).toBe("state");
  });

  it("and a record without one shows Valibot no entries", () => {
    expect(v.getDefaults(v.object({ post: toValibot(Post) }))).toStrictEqual({ post: undefined });
  });

  it("but not before a record has normalised its input", () => {
    const normalize = (record) => ({ kind: "card", ...record });
    const Lenient = NewType(Object, { fields: { kind: "card" }, normalize });
    expect(toArkType(Lenient).assert({})).toBeInstanceOf(Lenient);
  });

  it("beside ArkType's own objects", () => {
    expect(
      toArkType(Card)
        .or(type({ kind: "'cash'" }))
        .assert(card),
    ).toBeInstanceOf(Card);
  });
});
