// A value of every base, flat and nested. `json-v1.json` holds the text that format version 1 wrote for each.
import Decimal from "decimal.js";
import { NewType } from "newtyped";
import * as z from "zod";

class Point {
  constructor(x, y) {
    Object.assign(this, { x, y });
  }
}

const Text = NewType(String, { name: "Text" });
const Amount = NewType(Number, { name: "Amount" });
const Big = NewType(BigInt, { name: "Big" });
const When = NewType(Date, { name: "When" });
const Link = NewType(URL, { name: "Link" });
const Bytes = NewType(Uint8Array, { name: "Bytes" });
const Price = NewType(Decimal, { name: "Price", mutators: [], decode: (text) => new Decimal(text) });
const Spot = NewType(Point, { name: "Spot", decode: ({ x, y }) => new Point(x, y) });
const Line = NewType(Object, { name: "Line", fields: { sku: Text, price: Price, note: z.string().optional() } });
const Order = NewType(Object, {
  name: "Order",
  fields: {
    id: Big,
    lines: NewType(Array, { items: Line }),
    days: NewType(Set, { items: When }),
    links: NewType(Map, { keys: Amount, items: NewType(Array, { items: Link }) }),
    hash: Bytes,
    spot: Spot,
  },
  validate: ({ lines }) => lines.length > 0,
});
const order = {
  id: 2n ** 70n,
  lines: [
    { sku: "a", price: new Decimal("0.10"), note: "gift" },
    { sku: "b", price: new Decimal("1e30") },
  ],
  days: [0, Date.UTC(2025, 2, 4)],
  links: [[1.5, ["https://example.com/a?b=c#d"]]],
  hash: [0, 251, 255],
  spot: new Point(1, -2),
};

/** By name, a type and what `new` takes for it. */
export const stored = {
  string: [Text, ' "quoted"\n\u0000 é 😀 \ud800'],
  "empty string": [Text, ""],
  number: [Amount, -1.5e-7],
  "largest number": [Amount, Number.MAX_VALUE],
  bigint: [Big, -(10n ** 30n)],
  array: [NewType(Array), [1, "a", null, true, [{ b: [] }]]],
  set: [NewType(Set), ["b", 1, null]],
  map: [NewType(Map), Object.entries({ b: 1, a: [2] })],
  "map with record keys": [NewType(Map, { keys: Line, items: Big }), [[order.lines[1], 5n]]],
  object: [NewType(Object), JSON.parse('{"__proto__":{"a":1},"constructor":2,"equals":3,"toBSON":4,"":null}')],
  date: [When, Date.UTC(2025, 2, 4, 10, 30, 15, 123)],
  "earliest date": [When, -8.64e15],
  "latest date": [When, 8.64e15],
  url: [Link, "https://user:word@example.com:8443/a b|c?d=é#f"],
  Uint8Array: [Bytes, [251, 255, 190, 0]],
  "empty Uint8Array": [Bytes, []],
  Uint8ClampedArray: [NewType(Uint8ClampedArray), [0, 255]],
  Int8Array: [NewType(Int8Array), [-128, 127]],
  Int16Array: [NewType(Int16Array), [-32768, 32767]],
  Uint16Array: [NewType(Uint16Array), [0, 65535]],
  Int32Array: [NewType(Int32Array), [-(2 ** 31), 2 ** 31 - 1]],
  Uint32Array: [NewType(Uint32Array), [0, 2 ** 32 - 1]],
  Float32Array: [NewType(Float32Array), [0.1, -3e38]],
  Float64Array: [NewType(Float64Array), [0.1, 5e-324]],
  BigInt64Array: [NewType(BigInt64Array), [-(2n ** 63n), 2n ** 63n - 1n]],
  BigUint64Array: [NewType(BigUint64Array), [0n, 2n ** 64n - 1n]],
  "class with toJSON": [Price, new Decimal("12345678901234567890.5")],
  "class without toJSON": [Spot, new Point(1, 2)],
  order: [Order, order],
  "orders by day": [NewType(Map, { keys: When, items: NewType(Set, { items: Order }) }), [[0, [order]]]],
};
