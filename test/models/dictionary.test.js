import { dictionary, fromText, lazy, NewType, oneOf, optional, plain } from "newtyped/models";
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
