// Newtypes inside shapes are parts like any other.
import { lazy, NewType, oneOf, optional, plain, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal, thrown } from "../support/fixtures.js";
import { Basket, guardOf, Line, Lines, lines, shapes, Tag, total } from "./fixtures.js";

for (const [name, shape] of Object.entries(shapes)) {
  describe(`a newtype inside ${name}`, () => {
    const List = NewType(Array, { name: "List", items: shape(Line), validate: (list) => total(list) <= 10 });

    it("is owned until it is taken out", () => {
      const list = List.parse(lines(1));
      expect([guardOf(list[0]), guardOf(list.pop())]).toEqual(["List", undefined]);
    });

    it("is found by value, and is one object with its equals", () => {
      expect(List.parse(lines(1, 2)).indexOf({ qty: 2 })).toBe(1);
      const set = NewType(Set, { items: shape(Tag) }).parse(["a", "A"]);
      expect([set.size, set.has("A")]).toEqual([1, true]);
      refusal(() => NewType(Array, { items: shape(Tag), validate: ([a, b]) => a !== b }).parse(["a", "a"]));
    });

    it("is copied by deep", () => {
      const line = new Line({ qty: 1 });
      const [copy] = NewType(List, { name: "Deep", deep: true }).of(line);
      expect([guardOf(copy), guardOf(line)]).toEqual(["Deep", undefined]);
    });
  });
}

describe("shapes and owners", () => {
  it("a fallback belongs to the record that it fills in", () => {
    const Draft = NewType(Object, {
      name: "Draft",
      fields: { lines: optional(Lines, Lines.parse(lines(1))) },
      validate: (draft) => total(draft.lines) <= 10,
    });
    const [first, second] = [Draft.parse({}), Draft.parse({})];
    first.lines[0].qty = 2;
    expect([second.lines[0].qty, guardOf(first.lines[0]), guardOf(second.lines[0])]).toEqual([1, "Draft", "Draft"]);
  });

  it("a member of oneOf that refuses keeps nothing", () => {
    const First = NewType(Array, { items: Basket, validate: () => false });
    const Second = NewType(Array, { name: "Second", items: Lines, validate: ([list]) => total(list) <= 10 });
    const line = new Line({ qty: 1 });
    oneOf(First, Second).parse([[line]]);
    expect(guardOf(line)).toBe("Second");
  });

  it("normalize runs once more if plain has made parts equal", () => {
    const Tags = NewType(Array, { items: plain(Tag), normalize: (list) => [...new Set(list)] });
    const tags = Tags.parse(["a", "A"]);
    tags.push(new Tag("a"));
    expect([...tags]).toEqual(["a"]);
  });

  it("plain takes nothing in", () => {
    const line = new Line({ qty: 1 });
    expect(plain(Basket).parse([line])).toStrictEqual(lines(1));
    expect(guardOf(line)).toBeUndefined();
  });

  it("plain data in a deep record cannot change", () => {
    const record = NewType(Object, { fields: { lines: plain(Basket) }, deep: true }).parse({ lines: lines(1) });
    thrown(() => record.lines[0].qty++, TypeError);
    refusal(() => transaction(record, (draft) => draft.lines.push({ qty: 10 })));
    expect(unwrap(record)).toEqual({ lines: lines(1) });
  });

  it("a recursive type is guarded from its leaves, and refuses a cycle", () => {
    const size = (node) => node.children.reduce((sum, child) => sum + size(child), 1);
    const Children = NewType(Array, { items: lazy(() => Tree) });
    const Tree = NewType(Object, { fields: { children: Children }, validate: (node) => size(node) <= 3 });
    const tree = Tree.parse({ children: [{ children: [{ children: [] }] }] });
    const leaf = tree.children[0].children[0];
    refusal(() => leaf.children.push({ children: [] }));
    expect(refusal(() => leaf.children.push(tree)).issues[0].code).toBe("too_deep");
    expect(size(tree)).toBe(3);
  });
});
