import { compile, lazy, list, NewType, oneOf, optional, plain, record, update } from "newtyped/models";
import { describe, expect, it } from "vitest";
import { refusal } from "../support/fixtures.js";
import { AWKWARD } from "./awkward.js";

const Sku = NewType(String, { name: "Sku", validate: (text) => text.length > 0 || "is empty" });
class Line extends record({ sku: Sku, qty: optional(Number, 1) }, { name: "Line" }) {}
class Order extends record({ lines: list(Line) }, { name: "Order" }) {}

function canEvaluate() {
  try {
    return !!new Function("");
  } catch {
    return false;
  }
}

describe("compile", () => {
  it("gives instances like any others", () => {
    const order = compile(Order).parse({ lines: [{ sku: "a" }] });
    expect([order instanceof Order, Order.parse(order) === order, compile(Order).parse(order) === order]).toEqual([
      true,
      true,
      true,
    ]);
    expect(JSON.stringify(update(order.lines[0], { qty: 2 }))).toBe('{"sku":"a","qty":2}');
    expect(() => order.lines.pop()).toThrow("frozen");
  });

  it("runs a rule once on good input, and at most twice on bad; or is the rule itself where eval is forbidden", () => {
    let runs = 0;
    const Counted = NewType(Number, { validate: (n) => ++runs > 0 && n > 0 });
    const Point = record({ x: Counted });
    const compiled = compile(Point);
    expect([compiled.safeParse({ x: 1 }).success, runs]).toEqual([true, 1]);
    expect([compiled.safeParse({ x: 0 }).success, runs]).toEqual([false, canEvaluate() ? 3 : 2]);
    expect(compiled === Point).toBe(!canEvaluate());
  });

  it("takes names and literals as data", () => {
    const input = Object.fromEntries(AWKWARD.map((text) => [text, text]));
    const Odd = record(input);
    for (const rule of [Odd, plain(Odd)]) expect({ ...compile(rule).parse(input) }).toEqual(input);
    expect(refusal(() => compile(Odd).parse({ ...input, '"': "'" })).issues[0].path).toEqual(['"']);
  });

  it("has the rule's schemas, errors and members", () => {
    const compiled = compile(Order);
    const target = { target: "draft-07" };
    expect(compiled.jsonSchema(target)).toEqual(Order.jsonSchema(target));
    expect(compiled["~standard"].jsonSchema.input(target)).toEqual(Order["~standard"].jsonSchema.input(target));
    expect(compiled["~standard"].validate({ lines: [] }).value).toBeInstanceOf(Order);
    expect(compiled["~standard"].validate({})).toEqual(Order["~standard"].validate({}));
    expect(() => compiled.parse({ lines: [{ sku: "" }] })).toThrow("Order.parse(): lines.0.sku: is empty");
    expect(() => compile(record({ sku: Sku }, { error: () => new RangeError("own") })).parse({})).toThrow("own");
    expect(compile(oneOf("a", "b")).members).toEqual(["a", "b"]);
    expect(() => compile({})).toThrow("compile()");
  });

  it("runs a class's own parse", () => {
    class Lenient extends Line {
      static parse(sku) {
        return new Lenient({ sku });
      }
    }
    expect(compile(Lenient).parse("a").sku.value).toBe("a");
    expect(compile(Lenient).safeParse({ sku: "a" }).value).toBeInstanceOf(Lenient);
    expect(() => compile(Lenient).parse({ sku: "a" })).toThrow("sku: must be a string");
  });

  it("is the rule itself as a part", () => {
    expect(list(compile(Line)).parse([{ sku: "a" }])[0]).toBeInstanceOf(Line);
    expect(compile(compile(Line)).parse({ sku: "a" })).toBeInstanceOf(Line);
  });

  it("can come before a lazy rule's class, and keeps the limits on recursive input", () => {
    const compiled = compile(list(lazy(() => Tree)));
    const Tree = record({ more: list(lazy(() => Tree)) });
    const cycle = { more: [] };
    expect(compiled.parse([cycle])[0]).toBeInstanceOf(Tree);
    let wide = { more: [] };
    for (let level = 0; level < 40; level++) wide = { more: [wide, wide] };
    cycle.more.push(cycle);
    expect([cycle, wide].map((tree) => compiled.safeParse([tree]).issues[0].code)).toEqual(["too_deep", "too_big"]);
  });
});
