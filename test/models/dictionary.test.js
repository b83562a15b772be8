import {
  dictionary,
  fromText,
  jsonOf,
  lazy,
  list,
  NewType,
  oneOf,
  optional,
  plain,
  transaction,
  unwrap,
  update,
} from "newtyped";
import { describe, expect, it } from "vitest";

class Code extends NewType(String, {
  name: "Code",
  normalize: (text) => text.toUpperCase(),
  validate: (text) => text.length === 3 || "needs three letters",
}) {}
class Cents extends NewType(Number, { name: "Cents", validate: (n) => n >= 0 || "is negative" }) {}
class Prices extends dictionary(Code, Cents, { name: "Prices" }) {}

describe("a dictionary", () => {
  it("normalises its keys, which stay strings, and converts its items", () => {
    const prices = new Prices({ eur: 1 });
    expect(Object.entries(prices)).toEqual([["EUR", new Cents(1)]]);
    expect(JSON.stringify(prices)).toBe('{"EUR":1}');
    expect(plain(Prices).parse({ eur: 1 })).toEqual({ EUR: 1 });
  });

  for (const [name, rule] of Object.entries({ parse: Prices, plain: plain(Prices), fromText: fromText(Prices) })) {
    it(`reports by the input's key, in ${name}`, () => {
      expect(rule.safeParse({ euro: 1, usd: -1 }).issues).toEqual([
        { message: "needs three letters", path: ["euro"] },
        { message: "is negative", path: ["usd"] },
      ]);
      expect(rule.safeParse({ EUR: 1, eur: 1 }).issues).toEqual([
        { message: "is the same key as another, once both are normalised", code: "ambiguous", path: ["eur"] },
      ]);
      expect(rule.safeParse([["EUR", 1]]).issues[0].code).toBe("type");
    });
  }

  it("keeps a refused key out of the message", () => {
    expect(() => Prices.parse({ secret: 1 })).toThrow("Prices.parse(): needs three letters");
  });

  it("takes any text for a key", () => {
    const keys = ["__proto__", "toJSON", "equals", "constructor", "toPostgres", "length", "then", "", "~newtyped.2"];
    const text = JSON.stringify(Object.fromEntries(keys.map((key, at) => [key, at])));
    const Any = dictionary(String, Cents);
    const any = Any.parse(JSON.parse(text));
    const copies = [
      any,
      unwrap(any),
      jsonOf(any),
      plain(Any).parse(JSON.parse(text)),
      update(any, {}),
      update(any, () => {}),
      fromText(Any).parse(JSON.parse(text)),
    ];
    expect(copies.map((copy) => JSON.stringify(copy))).toEqual(copies.map(() => text));
    expect([
      Object.getPrototypeOf(any) === Any.prototype,
      list(Any)
        .of(any)
        .equals([update(any, {})]),
    ]).toEqual([true, true]);
    expect(Object.keys(update(new Any({}), JSON.parse('{"__proto__":1}')))).toEqual(["__proto__"]);
  });

  it("has its JSON form from jsonOf even with the key toJSON", () => {
    const Row = NewType(Object, { fields: { aB: BigInt }, aliases: "snake_case" });
    expect(jsonOf([dictionary(String, plain(Row)).parse({ toJSON: { aB: 1n } })])).toEqual([{ toJSON: { a_b: "1" } }]);
    // The entry hides the method from JSON.stringify, which then meets the bigint itself.
    expect(() => JSON.stringify(dictionary(String, BigInt).parse({ toJSON: 1n }))).toThrow(TypeError);
  });

  it("refuses a key that would hide a method of its class, also once normalised", () => {
    const Lower = NewType(String, { normalize: (text) => text.toLowerCase() });
    class Stock extends dictionary(Lower, Number) {
      total() {}
    }
    expect(["total", "TOTAL"].map((key) => Stock.safeParse({ [key]: 1 }).issues[0].code)).toEqual([
      "unknown_key",
      "unknown_key",
    ]);
  });

  it("has keys set and removed by update", () => {
    const prices = new Prices({ EUR: 1, USD: 2 });
    expect(unwrap(update(prices, { eur: 5, usd: undefined, gbp: 3, jpy: undefined }))).toEqual({ EUR: 5, GBP: 3 });
    expect(() => update(prices, { eur: 5, Eur: 6 })).toThrow(/same key/);
    expect(() => update(prices, { gbp: 5, Gbp: 6 })).toThrow(/same key/);
    expect(unwrap(update(prices, (draft) => void Object.assign(draft, { chf: 4 })))).toEqual({
      EUR: 1,
      USD: 2,
      CHF: 4,
    });
  });

  it("passes a stored key through its rule once only", () => {
    const marking = { "~standard": { version: 1, vendor: "test", validate: (key) => ({ value: `${key}!` }) } };
    const marked = dictionary(marking, Number).parse({ a: 1 });
    expect(unwrap(update(marked, { "a!": 2, b: 3 }))).toEqual({ "a!": 2, "b!": 3 });
    expect(unwrap(update(marked, (draft) => void draft["a!"]++))).toEqual({ "a!": 2 });
  });

  it("reads a query string, and writes bigints", () => {
    const big = fromText(dictionary(String, BigInt)).parse(new URLSearchParams("a=1&b="));
    expect(JSON.stringify(big)).toBe('{"a":"1"}');
  });

  it("does not take null for a missing item", () => {
    expect(dictionary(String, optional(Number)).safeParse({ a: null }).success).toBe(false);
  });

  it("describes its keys where the dialect can", () => {
    const Sizes = dictionary(oneOf("s", "m"), Number);
    const items = { type: "object", additionalProperties: { type: "number" } };
    expect(Sizes.jsonSchema()).toMatchObject({ ...items, propertyNames: { enum: ["s", "m"] } });
    expect(Sizes.jsonSchema({ target: "openapi-3.0" })).toEqual(items);
  });

  it("can be refined", () => {
    const Parent = dictionary(String, Number, { validate: (all) => !Object.values(all).includes(13) || "is unlucky" });
    const Child = NewType(Parent, { keys: Code, items: Cents });
    expect([{ eur: 1 }, { eur: 13 }, { euro: 1 }, { eur: -1 }].map((one) => Child.safeParse(one).success)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  it("needs keys that are text, and has no fields", () => {
    expect(() => dictionary(Number, Number)).toThrow(/must give text; for other keys, use NewType\(Map/);
    expect(() => dictionary(optional(Cents), Number)).toThrow(TypeError);
    expect(() =>
      dictionary(
        lazy(() => Date),
        Number,
      ).safeParse({ "2030-01-01": 1 }),
    ).toThrow(/must give text/);
    expect(() => NewType(Prices, { fields: { EUR: Cents } })).toThrow(/but not both/);
    expect(() => dictionary(String, Number, { unknownKeys: "drop" })).toThrow(/unknownKeys is for fields/);
  });
});

for (const [name, options] of Object.entries({
  "no other rule": {},
  validate: { validate: (all) => Object.keys(all).length < 4 || "is full" },
  normalize: { normalize: (all) => all },
})) {
  describe(`a dictionary that can change, with ${name}`, () => {
    const make = () => new (NewType(Object, { keys: Code, items: Cents, ...options }))({ EUR: 1 });

    it("normalises the key of each write", () => {
      const prices = make();
      Object.assign(prices, { eur: 2, usd: 3, gbp: 4 });
      delete prices.gbp;
      expect(Object.entries(prices)).toEqual([
        ["EUR", new Cents(2)],
        ["USD", new Cents(3)],
      ]);
    });

    it("refuses a bad key or item", () => {
      const prices = make();
      expect(() => Object.assign(prices, { euro: 1 })).toThrow(/needs three letters/);
      expect(() => Object.assign(prices, { USD: -1 })).toThrow(/USD: is negative/);
      expect(() => transaction(prices, (draft) => void Object.assign(draft, { eur: 2 }))).toThrow(/same key/);
      expect(unwrap(prices)).toEqual({ EUR: 1 });
    });
  });
}
