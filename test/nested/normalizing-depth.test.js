// A recursive type with `normalize` reads each part a bounded number of times, however deep it lies.
import { jsonOf, lazy, list, NewType, optional, record } from "newtyped/models";
import { describe, expect, it } from "vitest";

const NORMALIZERS = {
  "leaves the value alone": (node) => node,
  "edits a field": (node) => ({ ...node, name: node.name.trim() }),
  "sums its children": (node) => ({
    ...node,
    total: node.children.reduce((sum, child) => sum + child.total, node.weight ?? 0),
  }),
};

/** How often the rule at the bottom runs, and how often the input there is read. */
function workAtBottom(normalize, depth) {
  let work = 0;
  const Name = NewType(String, {
    normalize: (text) => text.toLowerCase(),
    validate(text) {
      if (text === "end") work++;
    },
  });
  const Node = record(
    { name: Name, weight: optional(Number, 1), total: optional(Number, 0), children: list(lazy(() => Node)) },
    { normalize },
  );
  let input = new Proxy({ name: "END", total: 0, children: [] }, { get: (target, key) => ++work && target[key] });
  for (let level = 0; level < depth; level++) input = { name: "x", total: 0, weight: 1, children: [input] };
  return { node: Node.parse(input), work };
}

describe("a normalize", () => {
  for (const [name, normalize] of Object.entries(NORMALIZERS)) {
    it(`that ${name} does no more work on a part for each level above it`, () => {
      expect(workAtBottom(normalize, 100).work).toBe(workAtBottom(normalize, 10).work);
    });
  }

  it("sums the converted parts at every level", () => {
    expect(workAtBottom(NORMALIZERS["sums its children"], 30).node.total).toBe(31);
  });

  it("can read and edit converted parts far below, in place", () => {
    let Level = record({ n: optional(Number, 1) });
    for (let level = 0; level < 20; level++) Level = record({ next: Level });
    const bottomOf = (value) => (value.next ? bottomOf(value.next) : value);
    const Top = NewType(Level, {
      normalize(value) {
        if (bottomOf(structuredClone(value)).n === 1) bottomOf(value).n = 2;
        return value;
      },
    });
    let input = {};
    for (let level = 0; level < 20; level++) input = { next: input };
    expect(bottomOf(jsonOf(Top.parse(input)))).toEqual({ n: 2 });
  });
});
