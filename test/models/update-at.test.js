import {
  dictionary,
  fromText,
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
  updateAt,
  ValidationError,
  withMessages,
} from "newtyped/models";
import { describe, expect, it } from "vitest";
import * as z from "zod";

class Quantity extends NewType(Number, { name: "Quantity", validate: (n) => n >= 1 || "must be at least 1" }) {}
const Code = NewType(String, { name: "Code", normalize: (text) => text.toLowerCase() });
class Usd extends NewType(Number, { name: "Usd" }) {}
class Eur extends NewType(Number, { name: "Eur" }) {}

const checked = [];
const noting = (name, rule = () => true) => ({
  name,
  validate(value) {
    checked.push(name);
    return rule(value);
  },
});
class Line extends record({ quantity: Quantity, note: optional(String), price: oneOf(Usd, Eur) }, noting("Line")) {}
class Lines extends list(Line, noting("Lines")) {}
class Order extends record(
  {
    lines: Lines,
    rates: dictionary(Code, record({ value: Number })),
    place: tuple([Number, optional(String)]),
    ship: optional(nullable(record({ city: String }))),
    isGift: optional(Boolean, false),
  },
  noting("Order", ({ lines }) => lines.reduce((sum, { quantity }) => sum + quantity, 0) <= 20 || "is too large"),
) {}

const order = Order.parse({
  lines: [
    { quantity: 1, price: new Eur(7), note: "a" },
    { quantity: 2, price: 3 },
  ],
  rates: { eur: { value: 1 } },
  place: [1, "x"],
  isGift: true,
});

function refusalOf(act) {
  try {
    act();
  } catch (error) {
    expect(error).toBeInstanceOf(ValidationError);
    return { type: error.type, operation: error.operation, issues: error.issues.map(({ path, code }) => [path, code]) };
  }
  throw new Error("was accepted");
}
const issuesOf = (act) => refusalOf(act).issues;

describe("updateAt", () => {
  it("replaces one place, keeps each class, and shares all else", () => {
    const next = updateAt(order, ["lines", 1, "quantity"], 5);
    expect([next.lines[1].quantity, order.lines[1].quantity]).toEqual([new Quantity(5), new Quantity(2)]);
    expect([next, next.lines, next.lines[1]].map((one) => one.constructor)).toEqual([Order, Lines, Line]);
    expect(next.lines[0]).toBe(order.lines[0]);
    expect(next.rates).toBe(order.rates);
    expect([next, next.lines, next.lines[1]].map(Object.isFrozen)).toEqual([true, true, true]);
  });

  it("runs the rules on the path once each, from the inside out", () => {
    checked.length = 0;
    updateAt(order, ["lines", 1, "quantity"], 1);
    expect(checked).toEqual(["Line", "Lines", "Order"]);
  });

  it("does so too under a type with normalize", () => {
    const Tidy = record({ lines: Lines, most: Quantity }, { normalize: (value) => value });
    const tidy = Tidy.parse({ lines: order.lines, most: 9 });
    checked.length = 0;
    expect(updateAt(tidy, ["lines", 0, "quantity"], 9).lines[0].quantity.value).toBe(9);
    expect(checked).toEqual(["Line", "Lines"]);
  });

  it("gives a function the part as it is stored", () => {
    const seen = [];
    const next = updateAt(order, ["lines", 0, "quantity"], (quantity) => seen.push(quantity) && quantity.add(1));
    expect(seen[0]).toBe(order.lines[0].quantity);
    expect(next.lines[0].quantity.value).toBe(2);
    const longer = updateAt(order, ["lines"], (lines) => [...lines, { quantity: 3, price: 1 }]);
    expect([longer.lines[0] === order.lines[0], longer.lines[2] instanceof Line]).toEqual([true, true]);
  });

  it("reads 8 over 7 euros as 8 euros, in a field, a list and a dictionary", () => {
    const price = oneOf(Usd, Eur);
    expect(updateAt(order, ["lines", 0, "price"], 8).lines[0].price).toBeInstanceOf(Eur);
    expect(updateAt(list(price).parse([new Eur(7)]), [0], 8)[0]).toBeInstanceOf(Eur);
    expect(updateAt(dictionary(String, price).parse({ a: new Eur(7) }), ["a"], (n) => n + 1).a).toBeInstanceOf(Eur);
    expect(updateAt(order, ["lines", 0, "price"], new Usd(8)).lines[0].price).toBeInstanceOf(Usd);
  });

  it("keeps a refinement's class and its added fields", () => {
    class Gift extends NewType(Line, { name: "Gift", fields: { to: String } }) {}
    const lines = new Lines([new Gift({ quantity: 1, price: 1, to: "Ada" })]);
    expect(updateAt(lines, [0, "to"], "Bo")[0]).toEqual(new Gift({ quantity: 1, price: 1, to: "Bo" }));
  });

  it("keeps the extra arguments of a class", () => {
    class Capped extends list(Number, { validate: (all, cap) => all.every((n) => n <= cap) || "is over the cap" }) {
      constructor(items, cap) {
        super(items, cap);
        this.cap = cap;
      }
    }
    const box = record({ all: Capped }).parse({ all: new Capped([1], 5) });
    expect(updateAt(box, ["all", 0], 5).all.cap).toBe(5);
    expect(() => updateAt(box, ["all", 0], 6)).toThrow("all: is over the cap");
  });

  it("normalises a dictionary's key, and takes an instance for a step", () => {
    expect(jsonOf(updateAt(order, ["rates", "EUR", "value"], 2).rates)).toEqual({ eur: { value: 2 } });
    expect(jsonOf(updateAt(order, ["rates", new Code("eur"), "value"], 2).rates)).toEqual({ eur: { value: 2 } });
    expect(Object.keys(updateAt(order, ["rates", "NOK"], { value: 9 }).rates)).toEqual(["eur", "nok"]);
    expect(updateAt(order, ["lines", new Quantity(1), "note"], "b").lines[1].note).toBe("b");
  });

  it("removes a field or a key for undefined, brings a fallback back, and never shortens a list", () => {
    expect(Object.keys(updateAt(order, ["lines", 0, "note"], undefined).lines[0])).toEqual(["quantity", "price"]);
    expect(Object.keys(updateAt(order, ["rates", "EUR"], () => undefined).rates)).toEqual([]);
    expect(updateAt(order, ["isGift"], undefined).isGift).toBe(false);
    expect([...updateAt(order, ["place", 1], undefined).place]).toEqual([1, undefined]);
    expect(issuesOf(() => updateAt(order, ["lines", 0], undefined))).toEqual([[["lines", 0], "type"]]);
    expect(issuesOf(() => updateAt(order, ["lines"], undefined))).toEqual([[["lines"], "required"]]);
  });

  it("lets the last step add an optional field or a key, and no other key", () => {
    expect(updateAt(order, ["ship"], (ship) => ship ?? { city: "Oslo" }).ship.city).toBe("Oslo");
    expect(issuesOf(() => updateAt(order, ["lines", 0, "qty"], 1))).toEqual([[["lines", 0, "qty"], "unknown_key"]]);
  });

  it("never follows or writes to what a dictionary inherits", () => {
    for (const key of ["__proto__", "constructor", "toString"]) {
      const path = ["rates", key, "value"];
      expect(issuesOf(() => updateAt(order, path, 1))).toEqual([[path, "required"]]);
      const { rates } = updateAt(order, ["rates", key], (old) => ({ value: old === undefined ? 1 : 0 }));
      expect(Object.entries(rates).map(([name, { value }]) => [name, value])).toEqual([
        ["eur", 1],
        [key.toLowerCase(), 1],
      ]);
    }
    expect(issuesOf(() => updateAt(order, ["constructor"], Object))).toEqual([[["constructor"], "unknown_key"]]);
  });

  it("refuses with the whole path, in the name of the outermost type", () => {
    expect(refusalOf(() => updateAt(order, ["lines", 1, "quantity"], 0))).toEqual({
      type: "Order",
      operation: "updateAt",
      issues: [[["lines", 1, "quantity"], undefined]],
    });
    expect(() => updateAt(order, ["lines", 1, "quantity"], 20)).toThrow("Order.updateAt(): is too large");
    const Own = list(Quantity, { error: ({ issues }) => new RangeError(issues[0].path.join()) });
    expect(() => updateAt(Own.parse([1]), [0], 0)).toThrow(new RangeError("0"));
  });

  it("refuses a step through what is missing, and an index out of range, as required", () => {
    const withNull = updateAt(order, ["ship"], null);
    const paths = [
      ["ship", "city"],
      ["rates", "usd", "value"],
      ["lines", 2],
      ["lines", 2, "note"],
      ["place", 2],
    ];
    for (const path of [...paths, ["lines", -1], ["lines", 0.5], ["lines", Number.NaN]]) {
      const change = () => expect.unreachable();
      for (const model of [order, withNull])
        expect(issuesOf(() => updateAt(model, path, change))).toEqual([[path, "required"]]);
    }
  });

  it("throws a TypeError for a step into what is no model", () => {
    const Mixed = record({
      n: Quantity,
      at: Date,
      p: plain(list(Number)),
      z: z.object({ a: z.number() }),
      k: instanceOf(Lines),
    });
    const mixed = Mixed.parse({ n: 1, at: 0, p: [1], z: { a: 1 }, k: order.lines });
    for (const path of [
      ["n", "value"],
      ["at", "time"],
      ["p", 0],
      ["z", "a"],
      ["k", 0],
    ])
      expect(() => updateAt(mixed, path, 1)).toThrow(
        new TypeError(
          "Object.updateAt(): the path's step at index 1 goes into a part that is no model; replace that part as a whole",
        ),
      );
  });

  it("throws a TypeError for a bad argument", () => {
    const calls = [
      () => updateAt({ a: 1 }, ["a"], 2),
      () => updateAt(new Quantity(1), ["value"], 2),
      () => updateAt(order, [], order),
      () => updateAt(order, "isGift", true),
      () => updateAt(order, ["lines", "length"], 0),
      () => updateAt(order, [Symbol.iterator], 0),
      () => updateAt(order, ["isGift"], async () => true),
    ];
    for (const call of calls) expect(call).toThrow(TypeError);
  });

  it("lets a function's own error through", () => {
    const fail = () => {
      throw new SyntaxError("mine");
    };
    expect(() => updateAt(order, ["isGift"], fail)).toThrow(SyntaxError);
  });

  it("copies what it is given", () => {
    const at = new Date(5);
    const next = updateAt(list(Date).parse([0]), [0], at);
    at.setTime(6);
    expect(next[0].getTime()).toBe(5);
    expect(() => next[0].setTime(7)).toThrow("frozen");
  });

  it("holds the limit on nesting", () => {
    class Link extends record({ next: optional(lazy(() => Link)) }) {}
    const chain = (length) => (length ? { next: chain(length - 1) } : undefined);
    const path = Array(200).fill("next");
    const link = Link.parse(chain(200));
    expect(() => Link.parse(jsonOf(updateAt(link, path, chain(56))))).not.toThrow();
    expect(issuesOf(() => updateAt(link, path, chain(57)))[0][1]).toBe("too_deep");
  });
});

describe("what updateAt's function hands back", () => {
  const cents = z.number().transform((n) => n * 100);
  const Prices = list(cents);
  const shapes = {
    "a list": Prices,
    optional: optional(nullable(Prices)),
    lazy: lazy(() => Prices),
    oneOf: oneOf(String, Prices),
    withMessages: withMessages(Prices, () => "no"),
    fromText: fromText(Prices),
  };

  for (const [name, prices] of Object.entries(shapes)) {
    it(`is not converted again, under ${name}`, () => {
      const shop = record({ prices }).parse({ prices: [1, 2] });
      expect([...updateAt(shop, ["prices"], (all) => [all[1], 3, all[0]]).prices]).toEqual([200, 300, 100]);
      expect([...updateAt(shop, ["prices", 0], 5).prices]).toEqual([500, 200]);
      expect(issuesOf(() => updateAt(shop, ["prices"], (all) => [...all, true]))).toHaveLength(1);
    });
  }

  it("is not converted again in a field that a refinement narrows", () => {
    const Shop = NewType(record({ prices: optional(Prices) }), {
      fields: { prices: optional(NewType(Prices, { name: "Few" })) },
    });
    expect([...updateAt(Shop.parse({ prices: [1] }), ["prices"], (all) => [...all, 2]).prices]).toEqual([100, 200]);
  });

  it("is not converted again in a record, in a dictionary, or as the part itself", () => {
    const Item = record({ netPrice: cents, tax: cents }, { aliases: "snake_case", unknownKeys: "drop" });
    const shop = record({ item: Item, byName: dictionary(String, cents) }).parse({
      item: { netPrice: 1, tax: 2 },
      byName: { a: 1 },
    });
    expect({ ...updateAt(shop, ["item"], ({ tax }) => ({ tax, net_price: 3, x: 1 })).item }).toEqual({
      tax: 200,
      netPrice: 300,
    });
    expect({ ...updateAt(shop, ["byName"], (all) => ({ ...all, b: 2 })).byName }).toEqual({ a: 100, b: 200 });
    expect(updateAt(shop, ["item", "tax"], (tax) => tax).item.tax).toBe(200);
  });
});

it("does not convert again what a function hands back inside a field of its result", () => {
  const cents = {
    "~standard": {
      version: 1,
      vendor: "test",
      validate: (n) => (n < 0 ? { issues: [{ message: "is negative" }] } : { value: n * 100 }),
    },
  };
  const order = record({ line: record({ inner: record({ prices: list(cents) }) }) }).parse({
    line: { inner: { prices: [1] } },
  });
  const adding = (price) => updateAt(order, ["line"], ({ inner }) => ({ inner: { prices: [...inner.prices, price] } }));
  expect([...adding(5).line.inner.prices]).toEqual([100, 500]);
  expect(() => adding(-1)).toThrow("line.inner.prices.1: is negative");
});

describe("a key that is no field", () => {
  it("is refused as unknown, and not as missing", () => {
    const order = record({ id: Number }).parse({ id: 1 });
    for (const path of [["zz"], ["zz", "a"]])
      expect(() => updateAt(order, path, undefined)).toThrow(/zz.* is not a known field/);
  });
});
