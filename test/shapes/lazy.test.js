import { fromText, jsonOf, lazy, NewType, nullable, oneOf, optional, plain, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, refusal, thrown } from "../support/fixtures.js";
import { faults, list, record, throughJson } from "./support.js";

class Categories extends NewType(Array, { name: "Categories", items: lazy(() => Category) }) {}
class Category extends NewType(Object, {
  name: "Category",
  fields: { name: String, children: optional(Categories, []) },
}) {}

describe("lazy", () => {
  it("lets a type hold itself", () => {
    const root = Category.parse({ name: "a", children: [{ name: "b" }] });
    expect(root.children[0]).toBeInstanceOf(Category);
    expect(Category.parse(throughJson(root)).equals(root)).toBe(true);
    expect(faults(Category, { name: "a", children: [{ name: "b", children: [{}] }] })).toEqual([
      "children.0.children.0.name: required",
    ]);
  });

  it("asks for the rule once, when it is first needed", () => {
    let calls = 0;
    const Row = record({ to: lazy(() => ++calls && optional(Email)) });
    expect(calls).toBe(0);
    expect([Row.parse({}).to, Row.parse({ to: "a@b" }).to.domain, calls]).toEqual([undefined, "b", 1]);
  });

  it("throws for a bad definition, even from safeParse", () => {
    for (const given of [Email, "a", optional(Email)]) thrown(() => lazy(given), TypeError);
    thrown(() => record({ x: lazy(() => undefined) }).safeParse({ x: 1 }), TypeError);
    const early = lazy(() => Later);
    expect(thrown(() => early.safeParse(1), TypeError).message).toContain("too early");
    const Later = NewType(Number);
    expect(early.parse(1)).toBeInstanceOf(Later);
  });

  it("throws for a shape that holds itself with no container between", () => {
    const loop = oneOf(
      Number,
      lazy(() => loop),
    );
    expect(thrown(() => loop.safeParse("a"), TypeError).message).toContain("holds itself");
    expect(thrown(() => loop.jsonSchema(), TypeError).message).toContain("holds itself");
  });

  it("refuses a change that would close a cycle", () => {
    const root = Category.parse({ name: "a", children: [{ name: "b" }] });
    expect(refusal(() => root.children[0].children.push(root)).issues[0].code).toBe("too_deep");
    expect(root.children[0].children.length).toBe(0);
  });

  it("refuses a few objects that mention each other billions of times", () => {
    const input = Array.from({ length: 40 }).reduce((one) => ({ name: "a", children: [one, one] }), { name: "a" });
    for (const shape of [Category, plain(Category), fromText(Category)])
      expect(shape.safeParse(input).issues.map(({ code }) => code)).toEqual(["too_big"]);
  });

  it("takes one instance any number of times", () => {
    const leaf = Category.parse({ name: "a" });
    expect(Categories.parse(Array(110_000).fill(leaf)).length).toBe(110_000);
  });
});

describe("depth", () => {
  const linked = (options, wrap = optional) => {
    const Node = record({ next: wrap(lazy(() => Node)) }, options);
    return Node;
  };
  const withConstructor = (options) => {
    class Node extends record({ next: optional(lazy(() => Node)) }, options) {
      constructor(value) {
        super({ ...value });
      }
    }
    return Node;
  };
  const types = {
    record: linked(),
    holder: linked({ validate: () => true }),
    normalize: linked({ normalize: (value) => value }),
    deep: linked({ deep: true }),
    "deep and frozen": linked({ deep: true, frozen: true }),
    oneOf: linked({}, (self) => optional(oneOf(list(Number), record({ other: String }), self))),
    "many shapes": linked({ validate: () => true }, (self) => optional(nullable(oneOf(Number, oneOf(String, self))))),
    "plain inside": linked({}, (self) => optional(plain(self))),
    "fromText inside": linked({}, (self) => optional(fromText(self))),
    constructor: withConstructor(),
    "holder with a constructor": withConstructor({ validate: () => true, normalize: (value) => value }),
  };
  const chain = (levels) => Array.from({ length: levels - 1 }).reduce((next) => ({ next }), {});
  const cycle = {};
  cycle.next = cycle;

  for (const [name, type] of Object.entries(types)) {
    for (const [outer, shape] of Object.entries({ alone: type, plain: plain(type), fromText: fromText(type) })) {
      it(`${name}, ${outer}: takes 256 levels, and refuses more or a cycle`, () => {
        const result = shape.safeParse(chain(256));
        expect(result.issues?.[0].message).toBeUndefined();
        expect(JSON.stringify(result.value)).toBe(JSON.stringify(chain(256)));
        for (const input of [chain(257), chain(20_000), cycle])
          expect(shape.safeParse(input).issues.map(({ code }) => code)).toEqual(["too_deep"]);
      });
    }
  }

  it("takes an overflow of the stack for depth, not for a reason to try another member", () => {
    const descend = () => descend() + 1;
    expect(faults(oneOf(NewType(Object, { validate: descend }), NewType(Object)), {})).toEqual(["too_deep"]);
  });

  it("leaves the deepest value fit for use", () => {
    const value = types.holder.parse(chain(256));
    expect(value.equals(types.holder.parse(jsonOf(value)))).toBe(true);
    transaction(value, (draft) => delete draft.next.next);
    expect(unwrap(value)).toEqual({ next: {} });
  });

  it("refuses a cycle that branches after few steps", () => {
    let calls = 0;
    const Name = NewType(String, { validate: () => ++calls > 0 });
    const Tree = oneOf(Name, list(lazy(() => Tree)), NewType(Set, { items: lazy(() => Tree) }));
    const knot = ["a"];
    knot.push(knot, knot, knot);
    for (const shape of [Tree, plain(Tree), fromText(Tree)]) {
      calls = 0;
      expect(shape.safeParse(knot).issues.map(({ code }) => code)).toEqual(["too_deep"]);
      expect(calls).toBeLessThan(2000);
    }
  });
});
