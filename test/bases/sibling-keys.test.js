import { NewType, oneOf, optional } from "newtyped";
import { describe, expect, it } from "vitest";

class Code extends NewType(String) {}
class Sku extends NewType(Code) {}
class Isbn extends NewType(Code) {}

const sizes = (type, value) => [value.size, type.parse(JSON.parse(JSON.stringify(value))).size];

describe("instances of sibling refinements with one value", () => {
  for (const options of [{}, { validate: () => true }, { normalize: (map) => map }]) {
    it(`are one key of a Map with ${Object.keys(options)[0] ?? "no rule of its own"}`, () => {
      const Stock = NewType(Map, { keys: Code, items: Number, ...options });
      const stock = new Stock([
        [new Sku("a"), 1],
        [new Isbn("a"), 2],
      ]);
      expect([...sizes(Stock, stock), stock.get("a")]).toEqual([1, 1, 2]);
      stock.set(new Isbn("a"), 3);
      expect([stock.size, stock.get(new Sku("a"))]).toEqual([1, 3]);
      expect([stock.delete(new Isbn("a")), stock.size]).toEqual([true, 0]);
    });
  }

  it("are one member of a Set, also under a shape or inside a record", () => {
    const Line = NewType(Object, { fields: { code: Code } });
    const members = new Map([
      [Code, (code) => code],
      [optional(Code), (code) => code],
      [Line, (code) => new Line({ code })],
    ]);
    for (const [items, member] of members) {
      const Codes = NewType(Set, { items });
      const codes = new Codes([member(new Sku("a")), member(new Isbn("a"))]);
      expect(sizes(Codes, codes.add(member(new Isbn("a"))))).toEqual([1, 1]);
    }
  });

  it("stay apart where the rule tells them apart, or there is none", () => {
    const both = [new Sku("a"), new Isbn("a")];
    const Line = NewType(Object, { fields: { code: oneOf(Sku, Isbn) } });
    expect(new (NewType(Set, { items: oneOf(Sku, Isbn) }))(both).size).toBe(2);
    expect(new (NewType(Set, { items: Line }))(both.map((code) => ({ code }))).size).toBe(2);
    expect(new (NewType(Set))(both).size).toBe(2);
  });
});
