import { fromText, lazy, NewType, oneOf, optional, plain } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, refusal, thrown } from "../support/fixtures.js";
import { faults, record, throughJson } from "./support.js";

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
