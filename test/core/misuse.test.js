// Mistakes in a definition, or in the use of an instance, that must not pass in silence.
import { family, NewType, record } from "newtyped";
import { expect, it } from "vitest";
import * as z from "zod";

it("family wants a function", () => {
  expect(() => family({})).toThrow("family() takes a function that returns a class");
});

it("a constructor must not drop the value", () => {
  class Tags extends NewType(Array, { name: "Tags" }) {
    constructor(label) {
      super([]);
      this.label = label;
    }
  }
  expect(() => Tags.parse(["a"])).toThrow("its constructor must take the value first, and pass it to super");
  expect(Tags.parse([]).length).toBe(0);
});

it("validate must not change a part without end", () => {
  const Tally = NewType(Object, { fields: { count: Number } });
  const Tallies = NewType(Array, { items: Tally, validate: ([tally]) => ++tally.count > 0 });
  expect(() => new Tallies([{ count: 0 }])).toThrow("keeps being changed by its own rules");
});

it("a refinement's rule must not undo its parent's", () => {
  const inCase = (method) => z.string().transform((text) => text[method]());
  const Lower = record({ code: inCase("toLowerCase") });
  const Upper = NewType(Lower, { fields: { code: inCase("toUpperCase") } });
  expect(Upper.safeParse({ code: "a" }).issues).toMatchObject([{ path: ["code"], code: "conflict" }]);
  expect(Upper.parse({ code: "1" }).code).toBe("1");
});

it("a checked array's length cannot be deleted", () => {
  const list = NewType(Array, { items: Number }).of(1);
  expect(() => delete list.length).toThrow(TypeError);
  expect([...list]).toEqual([1]);
});

it("equals throws for data that is too deep to compare, and does not call it unequal", () => {
  class Link {}
  const nested = () => Array.from({ length: 5000 }).reduce((next) => Object.assign(new Link(), { next }), null);
  const Anything = NewType(Array);
  expect(() => Anything.of(nested()).equals([nested()])).toThrow(/^equals\(\): the value/);
});
