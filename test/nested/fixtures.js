import { lazy, NewType, nullable, oneOf, optional } from "newtyped";
import { positive, standard } from "../support/fixtures.js";

export const anything = standard((value) => ({ value }));

export class Tag extends NewType(String, { name: "Tag", normalize: (text) => text.toLowerCase() }) {}

export class Day extends NewType(Date, { name: "Day" }) {}

export class Range extends NewType(Object, {
  name: "Range",
  fields: { start: Day, end: Day },
  validate: ({ start, end }) => start <= end || "ends before it starts",
}) {}

export class Line extends NewType(Object, { name: "Line", fields: { qty: positive } }) {}

/** No holder: it has a rule for its items only. */
export class Lines extends NewType(Array, { name: "Lines", items: Line }) {}

export const total = (lines) => [...lines].reduce((sum, line) => sum + line.qty, 0);

export class Order extends NewType(Object, {
  name: "Order",
  fields: { lines: Lines },
  validate: ({ lines }) => (lines.length ? total(lines) <= 10 || "is too large" : "needs a line"),
}) {}

/** A holder of lines, with the same limit as an order. */
export class Basket extends NewType(Array, {
  name: "Basket",
  items: Line,
  validate: (lines) => total(lines) <= 10 || "is too large",
}) {}

export const lines = (...quantities) => quantities.map((qty) => ({ qty }));
export const orderOf = (...quantities) => Order.parse({ lines: lines(...quantities) });
export const quantities = (list) => [...list].map((line) => line.qty);

/** Whether the two hold the very same objects, in the same order. */
export function sameItems(actual, expected) {
  const items = [...actual];
  return items.length === expected.length && items.every((item, at) => item === expected[at]);
}

/** The name of the type that refuses a quantity of 99 for the line, if any does. Leaves the line as it was. */
export function guardOf(line) {
  const { qty } = line;
  try {
    line.qty = 99;
  } catch (error) {
    return error.type ?? error;
  }
  line.qty = qty;
  return undefined;
}

/** A class to use as a base. It holds its lines in an array and as the keys of a map. */
export class Cart {
  constructor(items) {
    this.lines = items;
    this.index = new Map(items.map((line) => [line, { seen: 0 }]));
    this.opened = new Date(0);
  }
  add(line) {
    this.lines.unshift(line);
    for (const note of this.index.values()) note.seen++;
    this.index.set(line, { seen: 0 });
    this.opened.setTime(+this.opened + 1);
  }
  remove(line) {
    this.lines.splice(this.lines.indexOf(line), 1);
  }
}

export const isSmall = (cart) => total(cart.lines) <= 10;
export const SmallCart = NewType(Cart, { name: "SmallCart", validate: isSmall });

/** By name, ways to put a rule inside shapes. */
export const shapes = {
  optional: (rule) => optional(rule),
  nullable: (rule) => nullable(rule),
  oneOf: (rule) => oneOf(Boolean, rule),
  lazy: (rule) => lazy(() => rule),
  "all four": (rule) =>
    optional(
      nullable(
        oneOf(
          "none",
          lazy(() => rule),
        ),
      ),
    ),
};
