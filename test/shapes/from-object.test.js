import {
  compile,
  dictionary,
  fromNulls,
  fromObject,
  instanceOf,
  jsonOf,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  plain,
  record,
  tuple,
} from "newtyped/models";
import { describe, expect, it } from "vitest";

const codesOf = ({ issues }) => issues?.map(({ code }) => code);
const inputSchemaOf = (rule, target = "draft-07") => rule["~standard"].jsonSchema.input({ target });

describe("fromObject", () => {
  class Email extends NewType(String, { name: "Email" }) {}
  class Verified extends NewType(Email, { name: "Verified" }) {}
  class Customer extends record({ email: Email, fullName: String }, { aliases: "snake_case", unknownKeys: "keep" }) {}
  class Account extends NewType(Customer, { fields: { email: Verified, passwordHash: String } }) {}
  const account = Account.parse({ email: "a@b", full_name: "Ada", password_hash: "x", other: 1 });
  const SHOWN = { email: "a@b", full_name: "Ada" };

  it("gives exactly the declared classes, at any depth", () => {
    const Page = record({
      first: Customer,
      all: list(nullable(Customer)),
      pair: tuple([lazy(() => Customer)]),
      byId: dictionary(String, Customer),
    });
    const source = {
      first: account,
      all: list(nullable(Account)).parse([account, null]),
      pair: new Set([account]),
      byId: { a: account },
      secret: 1,
    };
    const expected = { first: SHOWN, all: [SHOWN, null], pair: [SHOWN], byId: { a: SHOWN } };
    const page = fromObject(Page).parse(source);
    expect([page.first.constructor, page.first.email.constructor]).toEqual([Customer, Email]);
    for (const rule of [fromObject(Page), compile(fromObject(Page))])
      expect(jsonOf(rule.parse(source))).toEqual(expected);
    expect(jsonOf(fromObject(Page).parse(new Page({ ...page, first: account })))).toEqual(expected);
    for (const rule of [plain(fromObject(Customer)), fromObject(plain(Customer))])
      expect(rule.parse(account)).toEqual({ email: "a@b", fullName: "Ada" });
  });

  it("reads each field once, by its name or else its outer name, and getters too", () => {
    const reads = [];
    class Entity {
      full_name = "Ada";
      get email() {
        reads.push("email");
        return "a@b";
      }
      get kind() {
        reads.push("kind");
        return "person";
      }
      get password() {
        return reads.push("password");
      }
    }
    const entity = new Entity();
    const Party = oneOf(record({ kind: "firm" }), NewType(Customer, { fields: { kind: "person" } }));
    const shown = fromObject(record({ a: Party, b: Customer })).parse({ a: entity, b: entity });
    expect([jsonOf(shown), reads]).toEqual([{ a: { ...SHOWN, kind: "person" }, b: SHOWN }, ["kind", "email"]]);
  });

  it("reads nothing that all objects have", () => {
    const Odd = record({ constructor: optional(String), toString: optional(String), ["__proto__"]: optional(String) });
    for (const source of [{}, new (class {})(), account])
      expect(Object.keys(fromObject(Odd).parse(source))).toEqual([]);
    expect(fromObject(Odd).parse({ toString: "own" }).toString).toBe("own");
    Object.prototype.email = "planted";
    try {
      expect(codesOf(fromObject(Customer).safeParse({ fullName: "Ada" }))).toEqual(["required"]);
    } finally {
      delete Object.prototype.email;
    }
  });

  it("lets a getter's throw pass", () => {
    const error = new Error("the relation is not loaded");
    const source = {
      get email() {
        throw error;
      },
    };
    expect(() => fromObject(Customer).safeParse(source)).toThrow(error);
    expect(() => list(oneOf(Number, fromObject(Customer))).safeParse([source])).toThrow(error);
  });

  it("gives the whole value to instanceOf and to another library's schema", () => {
    const anything = { "~standard": { version: 1, vendor: "test", validate: (value) => ({ value }) } };
    const file = new (class File {})();
    const shown = fromObject(record({ file: instanceOf(file.constructor), data: anything })).parse({
      file,
      data: { a: 1 },
    });
    expect([shown.file === file, shown.data]).toEqual([true, { a: 1 }]);
    const Either = fromObject(oneOf(Customer, anything));
    expect([account, { name: "Ada" }].map((input) => jsonOf(Either.parse(input)))).toEqual([SHOWN, { name: "Ada" }]);
  });

  it("keeps the class of a union's member, and dates", () => {
    const [Usd, Eur] = [NewType(Number, { name: "Usd" }), NewType(Number, { name: "Eur" })];
    const Row = fromObject(record({ price: oneOf(Usd, Eur), at: oneOf(Date, Customer) }));
    const row = Row.parse({ price: new (NewType(Eur, { name: "Tip" }))(5), at: new Date(5) });
    expect([row.price.constructor, row.at.getTime()]).toEqual([Eur, 5]);
  });

  it("refuses what has no fields, a wrong tag, and a cycle", () => {
    const Loose = fromObject(record({ note: optional(String) }));
    for (const input of [
      null,
      1,
      [],
      new Date(),
      new URLSearchParams("note=a"),
      new Map(),
      Promise.resolve({}),
      new Email("a"),
    ])
      expect(codesOf(Loose.safeParse(input))).toEqual(["type"]);
    const Party = fromObject(oneOf(record({ kind: "firm" }), record({ kind: "person" })));
    expect(Party.safeParse({ kind: "robot", other: 1 }).issues).toMatchObject([{ code: "literal", path: ["kind"] }]);
    const Node = record({ left: optional(lazy(() => Node)), right: optional(lazy(() => Node)) });
    const cycle = {};
    Object.assign(cycle, { left: cycle, right: cycle });
    expect(codesOf(fromObject(Node).safeParse(cycle))).toEqual(["too_deep"]);
  });

  it("takes a union of records without a tag for a bad definition", () => {
    const untagged = oneOf(record({ a: Number }), record({ b: Number }));
    for (const rule of [untagged, record({ all: list(untagged) }), oneOf(list(Customer), list(Account))])
      expect(() => fromObject(rule)).toThrow("needs a tag");
    expect(() => fromObject(lazy(() => untagged)).safeParse({})).toThrow("needs a tag");
  });

  it("allows other keys in its input schema alone", () => {
    const Shown = fromObject(record({ inner: record({ a: Number }) }));
    expect(JSON.stringify(inputSchemaOf(Shown))).not.toContain("additionalProperties");
    expect(Shown.jsonSchema().properties.inner.additionalProperties).toBe(false);
  });
});

describe("fromNulls", () => {
  const Line = record(
    { unitPrice: optional(Number, 1), note: optional(nullable(String)), parts: optional(list(lazy(() => Line))) },
    { aliases: "snake_case", unknownKeys: "drop", name: "Line" },
  );
  const BLANK = { unit_price: null, note: null, parts: null };
  const READ = { unit_price: 1, note: null };

  it("reads null as missing where an optional field does not take it, at any depth", () => {
    const Order = record({
      line: Line,
      byId: dictionary(String, Line),
      pair: tuple([Line]),
      either: oneOf(record({ a: optional(Number) }), Line),
    });
    const input = { line: { ...BLANK, parts: [BLANK] }, byId: { a: BLANK }, pair: [BLANK], either: BLANK };
    const copy = structuredClone(input);
    for (const rule of [fromNulls(Order), compile(fromNulls(Order))])
      expect(jsonOf(rule.parse(input))).toEqual({
        line: { ...READ, parts: [READ] },
        byId: { a: READ },
        pair: [READ],
        either: READ,
      });
    expect(plain(fromNulls(Line)).parse(BLANK)).toStrictEqual({ unitPrice: 1, note: null });
    expect(input).toEqual(copy);
  });

  it("leaves every other null to be refused", () => {
    const Row = fromNulls(record({ a: Number, all: list(Number) }));
    expect(codesOf(Row.safeParse({ a: null, all: [null], other: null }))).toEqual(["type", "type", "unknown_key"]);
  });

  it("works inside and outside fromObject", () => {
    const entity = Object.assign(new (class Entity {})(), BLANK);
    for (const rule of [fromNulls(fromObject(Line)), fromObject(fromNulls(Line))]) {
      expect(jsonOf(rule.parse(entity))).toEqual(READ);
      expect(inputSchemaOf(rule)).toEqual(inputSchemaOf(fromNulls(Line)));
    }
  });

  it("refuses a cycle", () => {
    const cycle = { ...BLANK, parts: [] };
    cycle.parts.push(cycle);
    expect(fromNulls(Line).safeParse(cycle).success).toBe(false);
  });

  it("has a strict input schema, also in its definitions", () => {
    const orNull = (schema) => ({ anyOf: [schema, { type: "null" }] });
    const schema = inputSchemaOf(record({ strict: fromNulls(Line), loose: Line }));
    const [strict, loose] = Object.values(schema.properties).map(
      ({ $ref }) => schema.definitions[$ref.split("/").pop()],
    );
    expect(strict).toEqual({
      type: "object",
      title: "Line",
      properties: {
        unit_price: orNull({ type: "number" }),
        note: orNull({ type: "string" }),
        parts: orNull({ type: "array", items: schema.properties.strict }),
      },
      required: ["unit_price", "note", "parts"],
      additionalProperties: false,
    });
    expect(loose.properties.unit_price).toEqual({ type: "number", default: 1 });
    expect(fromNulls(Line).jsonSchema()).toEqual(optional(Line).jsonSchema());
    const Flat = fromNulls(record({ n: optional(Number) }));
    expect(inputSchemaOf(Flat, "openapi-3.0").properties.n).toEqual({ type: "number", nullable: true });
  });

  it("has no input schema for a dictionary or kept keys", () => {
    for (const inner of [dictionary(String, Number), record({}, { unknownKeys: "keep" })])
      expect(() => inputSchemaOf(fromNulls(record({ inner })))).toThrow("has to list every key");
  });
});

describe("a record's earlier form", () => {
  const Old = record({ cents: Number, note: optional(String) });
  const earlier = [[Old, ({ cents }) => ({ amount: cents / 100 })]];
  const Charge = record({ amount: optional(Number, 0) }, { earlier });
  const Lenient = record({ amount: optional(Number, 0) }, { earlier, unknownKeys: "keep" });

  it.each([Charge, Lenient])("is read by fromObject, from any object and at any depth", (Type) => {
    class Row {
      secret = "x";
      get cents() {
        return 500;
      }
    }
    const rows = [{ cents: 500 }, new Row(), { amount: 2, cents: 500 }, { secret: "x" }];
    expect(jsonOf(fromObject(list(Type)).parse(rows))).toEqual([5, 5, 2, 0].map((amount) => ({ amount })));
  });

  it.each([Charge, Lenient])("has its nulls read as missing by fromNulls", (Type) => {
    const rows = [{ cents: 500, note: null }, { amount: null, cents: 500, note: null }, { amount: 2 }];
    expect(jsonOf(fromNulls(list(Type)).parse(rows))).toEqual([5, 5, 2].map((amount) => ({ amount })));
  });
});

describe("fromNulls as an item's rule", () => {
  it("reads back a missing item, which the output schema allows", () => {
    for (const item of [fromNulls(optional(Number)), optional(fromNulls(optional(Number, 1)))]) {
      const List = list(item);
      for (const rule of [List, compile(List)]) expect([...rule.parse([null, 2])]).toEqual([undefined, 2]);
      expect(List.jsonSchema().items.anyOf).toContainEqual({ type: "null" });
    }
  });
});
