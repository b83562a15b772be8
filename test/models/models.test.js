import {
  dictionary,
  fieldsOf,
  jsonOf,
  lazy,
  list,
  NewType,
  omit,
  oneOf,
  optional,
  pick,
  plain,
  record,
  tuple,
  unwrap,
  update,
} from "newtyped/models";
import { describe, expect, it } from "vitest";

class Sku extends NewType(String, { name: "Sku", normalize: (text) => text.toUpperCase() }) {}
class Qty extends NewType(Number, { name: "Qty", validate: (n) => n > 0 || "must be positive" }) {}
class Line extends record({ sku: Sku, qty: Qty }, { name: "Line" }) {}
const hasNoDouble = (lines) => new Set(lines.map(({ sku }) => sku)).size === lines.length || "has a double";
class Order extends record(
  { id: String, lines: list(Line) },
  { name: "Order", validate: ({ lines }) => hasNoDouble(lines) },
) {}

describe("a model", () => {
  it("keeps its own rule when it is spread from another", () => {
    const body = record({ lines: list(Line) }).parse({ lines: [{ sku: "a", qty: 1 }] });
    const order = new Order({ ...body, id: "1" });
    expect(() => order.lines.push({ sku: "a", qty: 1 })).toThrow(/frozen/);
  });

  it("can hold itself", () => {
    class Node extends record({ children: list(lazy(() => Node)) }) {}
    expect(Node.parse({ children: [{ children: [] }] }).children[0]).toBeInstanceOf(Node);
  });

  it("reads what structuredClone makes of it", () => {
    const Row = record({
      sku: Sku,
      qty: Qty,
      big: NewType(BigInt),
      at: Date,
      either: oneOf("none", Qty),
      bare: plain(Sku),
      pair: tuple([Sku, Qty]),
      all: dictionary(Sku, Qty),
    });
    const row = new Row({ sku: "a", qty: 1, big: 2n, at: 0, either: 3, bare: "b", pair: ["c", 4], all: { d: 5 } });
    // Cloning reads the boxes of any realm, as in a test runner's sandbox.
    expect(Row.parse(structuredClone(row)).equals(row)).toBe(true);
    expect(plain(Row).parse(structuredClone(row))).toEqual(unwrap(row));
    expect(Qty.safeParse(Object(-1)).issues).toEqual([{ message: "must be positive" }]);
    expect(Qty.safeParse(Object("1")).issues).toEqual([{ message: "must be a finite number", code: "type" }]);
  });
});

describe("models that were made apart", () => {
  const line = (sku) => new Line({ sku, qty: 1 });

  it("are shared by a model, whatever boxes they have in common", () => {
    const given = [line("a"), line("b")];
    expect(new Order({ id: "1", lines: given }).lines.map((one, at) => one === given[at])).toEqual([true, true]);
  });
});

describe("oneOf's members", () => {
  it("are its rules, in order", () => {
    expect(oneOf("b", "a", Sku, Date).members).toEqual(["b", "a", Sku, Date]);
    expect(Object.isFrozen(oneOf("a").members)).toBe(true);
  });
});

describe("pick and omit", () => {
  it("make fields from fields", () => {
    expect(pick(fieldsOf(Line), "qty")).toEqual({ qty: Qty });
    expect(omit({ a: Date, b: String }, "b")).toEqual({ a: Date });
    expect(update(record(omit(fieldsOf(Line), "sku")).parse({ qty: 1 }), { qty: 2 }).qty.value).toBe(2);
  });
});

it("compares and writes models whose optional fields are missing or undefined", () => {
  const Row = record({ a: optional(Number), b: optional(Number) });
  const rows = [{ a: 1 }, { a: 1, b: undefined }, { a: 1, b: -0 }, { a: 2 }].map((row) => list(Row).parse([row]));
  const verdicts = rows.map((one) => rows.map((other) => Number(one.equals([...other]))).join(""));
  expect(verdicts).toEqual(["1100", "1100", "0010", "0001"]);
  expect(rows.map(jsonOf)).toStrictEqual([[{ a: 1 }], [{ a: 1 }], [{ a: 1, b: 0 }], [{ a: 2 }]]);
});
