import { dictionary, fromText, jsonOf, list, NewType, plain, transaction, unwrap, update } from "newtyped";
import { describe, expect, it } from "vitest";

class Code extends NewType(String, {
  name: "Code",
  normalize: (text) => text.toUpperCase(),
  validate: (text) => text.length === 3 || "needs three letters",
}) {}
class Cents extends NewType(Number, { name: "Cents", validate: (n) => n >= 0 || "is negative" }) {}
class Prices extends dictionary(Code, Cents, { name: "Prices" }) {}

describe("a dictionary", () => {
  it("takes any text for a key", () => {
    const keys = ["__proto__", "toJSON", "equals", "constructor", "toPostgres", "length", "then", "", "~newtyped.3"];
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
