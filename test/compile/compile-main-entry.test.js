import { compile, list, NewType, optional, record } from "newtyped";
import { describe, expect, it } from "vitest";

const Sku = NewType(String, { name: "Sku", validate: (text) => text.length > 0 || "is empty" });
class Line extends record({ sku: Sku, qty: optional(Number, 1) }, { name: "Line" }) {}
class Order extends record({ lines: list(Line) }, { name: "Order" }) {}

describe("compile", () => {
  it("does not use an iterator up before the general path has read it", () => {
    const linesOf = (...skus) => ({ lines: skus.map((sku) => ({ sku })).values() });
    expect(compile(Order).safeParse(linesOf("a", "")).success).toBe(false);
    expect(compile(Order).parse(linesOf("a", "b")).lines.length).toBe(2);
    const Nested = record({ orders: NewType(Set, { items: Order }), sku: Sku });
    expect(compile(Nested).safeParse({ orders: [linesOf("")], sku: "a" }).success).toBe(false);
  });
});
