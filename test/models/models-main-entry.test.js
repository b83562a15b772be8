import {
  dictionary,
  fieldsOf,
  jsonOf,
  list,
  NewType,
  omit,
  oneOf,
  optional,
  partial,
  pick,
  plain,
  record,
  transaction,
  tuple,
} from "newtyped";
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
  it("is frozen at every depth, and shares nothing with its input", () => {
    const input = { id: "1", lines: [{ sku: "a", qty: 1 }] };
    const order = Order.parse(input);
    input.lines.push(5);
    expect([order, order.lines, order.lines[0]].map(Object.isFrozen)).toEqual([true, true, true]);
    expect(() => order.lines.pop()).toThrow(/frozen/);
    expect(() => transaction(order, () => {})).toThrow(/frozen/);
    expect(jsonOf(order)).toEqual({ id: "1", lines: [{ sku: "A", qty: 1 }] });
  });

  it("is an ordinary newtype, whose refinements are models too", () => {
    const Small = NewType(Order, { validate: ({ lines }) => lines.length < 2 || "is big" });
    const small = new Small({ id: "1", lines: [] });
    expect([small instanceof Order, small instanceof NewType(Object), Object.isFrozen(small)]).toEqual([
      true,
      true,
      true,
    ]);
  });
});

describe("models that were made apart", () => {
  const line = (sku) => new Line({ sku, qty: 1 });
  const holders = {
    "a model": list(Line, { validate: hasNoDouble }),
    "a deep list": NewType(Array, { items: Line, deep: true, validate: hasNoDouble }),
    "a list that shares": NewType(Array, { items: Line, validate: hasNoDouble }),
    "a model with normalize": list(Line, { normalize: (all) => all, validate: hasNoDouble }),
  };
  for (const [name, Holder] of Object.entries(holders)) {
    it(`have equal boxes that are one object to the rule of ${name}`, () => {
      expect(() => new Holder([line("a"), line("a")])).toThrow(/has a double/);
      expect(() => new Holder([line("a")]).concat([line("a")])).toThrow(/has a double/);
      expect(() => new Holder([{ sku: "a", qty: 2 }, line("a")])).toThrow(/has a double/);
    });
  }

  it("are so too further down, and when one is pushed later", () => {
    expect(() => new Order({ id: "1", lines: [line("a"), line("a")] })).toThrow(/has a double/);
    const lines = new holders["a deep list"]([line("a")]);
    expect(() => lines.push(line("a"))).toThrow(/has a double/);
  });

  it("are shared by an aggregate, which replaces them when they are edited", () => {
    const Cart = NewType(Object, { fields: { line: Line, note: String }, deep: true });
    const first = line("a");
    const cart = new Cart({ line: first, note: "" });
    expect(cart.line).toBe(first);
    transaction(cart, (draft) => void draft.line.qty++);
    expect([cart.line.qty.value, first.qty.value, cart.line instanceof Line]).toEqual([2, 1, true]);
  });
});

describe("Date and URL as rules", () => {
  it("mean their newtypes, wherever a rule can stand", () => {
    const Visit = record({
      at: Date,
      page: optional(URL),
      days: list(Date),
      span: tuple([Date, Date]),
      ...partial({ left: Date }),
    });
    const visit = Visit.parse({ at: "2030-01-01", page: "https://example.com", days: [0], span: [0, 1], left: 5 });
    expect([visit.at, visit.days[0], visit.span[1], visit.left].every((one) => one instanceof NewType(Date))).toBe(
      true,
    );
    expect(visit.page).toBeInstanceOf(NewType(URL));
    expect(() => visit.at.setTime(0)).toThrow(/frozen/);
    expect(Visit.parse(JSON.parse(JSON.stringify(visit))).equals(visit)).toBe(true);
    expect(new (NewType(Set, { items: Date }))([0, 0]).size).toBe(1);
    expect(plain(Date).parse(0)).toEqual(new Date(0));
  });
});

describe("a bad definition", () => {
  class Point {
    // A minifier would rename it.
    static name = "Point";
    x = 0;
  }
  const cases = {
    'pick(): "price" is no field; there are: sku, qty': () => pick(fieldsOf(Line), "price"),
    'omit(): "toString" is no field': () => omit(fieldsOf(Line), "toString"),
    "each key as an argument": () => pick(fieldsOf(Line), ["sku"]),
    "pass fieldsOf(type)": () => record(Line),
    '"b" is a plain object; write record(': () => record({ a: String, b: { c: String } }),
    '"b" is an array; write list(rule) or tuple(': () => record({ b: [Sku] }),
    '"at" is the class Point; write instanceOf(Point)': () => record({ at: Point }),
    '"next" is undefined; for a type that is defined later, write lazy': () => record({ next: undefined }),
    "it is null; write nullable": () => oneOf(String, null),
    "the one at 1 is Array; write list(rule)": () => tuple([String, Array]),
    "write tuple([first, second])": () => list([Number, Number]),
    "as in tuple([Number, Number])": () => tuple(Number, Number),
    "its last argument must be an object of options": () => list(Number, String),
    "as in dictionary(String, Number)": () => dictionary(String),
    "is a function; call it": () => record({ a: () => String }),
    "spread it into oneOf": () => oneOf(["a", "b"]),
    "frozen is no option": () => record({}, { frozen: false }),
    "deep is no option": () => list(String, { deep: true }),
    "items is no option": () => list(String, { items: Number }),
    '"validator" is no option': () => record({}, { validator() {} }),
  };
  for (const [advice, define] of Object.entries(cases)) {
    it(`says: ${advice}`, () => {
      expect(define).toThrow(TypeError);
      expect(define).toThrow(advice);
    });
  }
});
