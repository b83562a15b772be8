// What a user's class, or its class base, defines for itself.
import { NewType } from "newtyped";
import { expect, it } from "vitest";

class Span {
  constructor(from, to) {
    Object.assign(this, { from, to });
  }
  static at(point) {
    return new Span(point, point);
  }
}
const Ordered = NewType(Span, { validate: ({ from, to }) => from <= to || "ends too early" });

it("checks a setter of the user's class that assigns no field", () => {
  class Basket {
    items = [];
  }
  class Small extends NewType(Basket, { validate: ({ items }) => items.length < 2 || "is full" }) {
    set newest(item) {
      this.items.push(item);
    }
  }
  const basket = new Small(new Basket());
  basket.newest = "a";
  expect(() => Object.assign(basket, { newest: "b" })).toThrow("is full");
  expect(basket.items).toEqual(["a"]);
});

it("lets a subclass replace a static factory by assignment, and leaves the parent's alone", () => {
  class Wide extends Ordered {}
  Wide.at = (point) => new Wide(new Span(point - 1, point + 1));
  expect([Wide.at(5).to, Ordered.at(5).to]).toEqual([6, 5]);
});

it("compares by the base's own `equals`", () => {
  class Name {
    constructor(text) {
      this.text = text;
    }
    equals(other) {
      return this.text.toLowerCase() === other.text.toLowerCase();
    }
  }
  const Checked = NewType(Name, { mutators: [] });
  const names = NewType(Set, { items: Checked }).parse(["a", "A", "b"].map((text) => new Name(text)));
  expect(names.size).toBe(2);
});
