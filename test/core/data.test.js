import { NewType, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, refusal, thrown } from "../support/fixtures.js";

const List = NewType(Array);
const nested = (levels) => Array.from({ length: levels - 1 }).reduce((inner) => [inner], []);

describe("depth", () => {
  it("is limited to 256 levels", () => {
    expect(List.parse(nested(256)).equals(unwrap(List.parse(nested(256))))).toBe(true);
    for (const levels of [257, 100_000])
      expect(refusal(() => List.parse(nested(levels))).message).toContain("deeper than 256");
  });

  it("refuses a cycle in any container, before normalize meets it", () => {
    const cycle = {};
    cycle.self = new Map([[1, new Set([cycle])]]);
    for (const [base, input] of [
      [Array, [cycle]],
      [Set, [cycle]],
      [Map, { cycle }],
      [Object, cycle],
    ]) {
      for (const options of [undefined, { normalize: () => expect.unreachable() }]) {
        expect(refusal(() => NewType(base, options).parse(input)).message).toContain("cyclic");
      }
    }
    refusal(() =>
      NewType(Array, { validate: () => true })
        .parse([])
        .push(cycle),
    );
  });

  it("walks a shared branch once", () => {
    const doubled = Array.from({ length: 100 }).reduce((inner) => [inner, inner], []);
    expect(List.safeParse(doubled).success).toBe(true);
  });

  it("gives a clear error for a cycle made later", () => {
    const list = new List([]);
    list.push(list);
    expect(thrown(() => unwrap(list), RangeError).message).toContain("cyclic");
  });
});

describe("unwrap", () => {
  it("leaves no newtype in plain data, and shares nothing that can change", () => {
    const email = new Email("a@b");
    const inner = { to: new Set([email]), at: new Date(0), bytes: Uint8Array.of(1) };
    const list = new List([new Map([[email, inner]])]);
    const plain = unwrap({ list });
    expect(plain).toStrictEqual({ list: [new Map([["a@b", { ...inner, to: new Set(["a@b"]) }]])] });
    const copy = plain.list[0].get("a@b");
    expect([copy.at === inner.at, copy.bytes === inner.bytes]).toEqual([false, false]);
    expect(structuredClone(plain)).toEqual(plain);
  });
});

describe("deep equals", () => {
  it("compares parts by value, and ignores order where the base has none", () => {
    const of = (...items) => new List(items);
    expect(
      of({ a: [1], b: new Set([[1], [2]]) }, Number.NaN).equals([{ b: new Set([[2], [1]]), a: [1] }, Number.NaN]),
    ).toBe(true);
    const different = [
      [{ a: undefined }, { a: null }],
      [
        { a: undefined, b: 1 },
        { a: 1, b: undefined },
      ],
      [[], {}],
      [new Date(1), new Date(2)],
      [new Set([[1], [1]]), new Set([[1], [2]])],
      [/a/, /b/],
      [1, "1"],
    ];
    for (const [a, b] of different) expect([of(a).equals([b]), of(b).equals([a])]).toEqual([false, false]);
  });
});
