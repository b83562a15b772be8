import { Schema } from "effect";
import { list, NewType, oneOf, optional, record } from "newtyped";
import { toEffect } from "newtyped/effect";
import { describe, expect, it } from "vitest";

const Qty = NewType(Number, { name: "Qty", validate: (count) => count > 0 || "must be positive" });

it("compares instances as they are now", () => {
  const Seat = NewType(Object, { fields: { row: Number } });
  const isSame = Schema.toEquivalence(toEffect(Seat));
  const [a, b] = [new Seat({ row: 1 }), new Seat({ row: 1 })];
  expect(isSame(a, b)).toBe(true);
  b.row = 2;
  expect(isSame(a, b)).toBe(false);
});

describe("the string-tree codec", () => {
  const decode = (schema, tree) => Schema.decodeUnknownSync(Schema.toCodecStringTree(schema))(tree);
  const encode = (schema, value) => Schema.encodeSync(Schema.toCodecStringTree(schema))(value);

  it("reads and writes numbers and booleans as text, at any depth", () => {
    const Line = record({ counts: list(Qty), gift: Boolean });
    const query = Schema.Struct({ qty: toEffect(Qty), line: toEffect(Line), page: toEffect(optional(Qty, 1)) });
    const tree = { qty: "2", line: { counts: ["3"], gift: "true" } };
    const value = { qty: new Qty(2), line: Line.parse({ counts: [3], gift: true }), page: new Qty(1) };
    for (const schema of [query, Schema.toType(query)]) {
      expect(decode(schema, { ...tree, page: "1" })).toStrictEqual(value);
      expect(encode(schema, value)).toStrictEqual({ ...tree, page: "1" });
    }
    expect(decode(query, tree)).toStrictEqual(value);
  });

  it("checks what it reads", () => {
    expect(() => decode(toEffect(Qty), "0")).toThrow("must be positive");
    for (const bad of ["", "x"]) expect(() => decode(toEffect(Qty), bad)).toThrow();
  });

  it("leaves alone what text would change", () => {
    expect(decode(toEffect(NewType(String)), " ").value).toBe(" ");
    expect(encode(toEffect(oneOf(String, Number)), 5)).toBe(5);
  });
});
