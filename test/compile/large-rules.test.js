import { compile, lazy, list, oneOf, optional, plain, record, tuple } from "newtyped/models";
import { describe, expect, it } from "vitest";

const names = (count) => Array.from({ length: count }, (_, at) => `n${at}`);

describe("compile gives the rule's result", () => {
  it.each([24, 25, 40, 41, 1000])("for %i fields, positions or members", (count) => {
    const keys = names(count);
    const Wide = record(Object.fromEntries(keys.map((key) => [key, String])));
    const Tagged = oneOf(...keys.map((kind) => record({ kind })));
    const Whole = record({ wide: Wide, row: tuple(keys.map(() => String)), word: oneOf(...keys), tagged: Tagged });
    const last = keys.at(-1);
    const wide = Object.fromEntries(keys.map((key) => [key, key]));
    const good = { wide, row: keys, word: last, tagged: { kind: last } };
    for (const rule of [Whole, plain(Whole)]) {
      expect(compile(rule).parse(good)).toStrictEqual(rule.parse(good));
      const { issues } = compile(rule).safeParse({ ...good, wide: { ...wide, [last]: 1 }, word: "other" });
      expect(issues.map(({ path }) => path)).toEqual([["wide", last], ["word"]]);
    }
  });

  it.each([1000, 5000])("for %i records linked by lazy", (count) => {
    const types = names(count).map((_, at) => record({ at, next: optional(lazy(() => types[(at + 1) % count])) }));
    const compiled = compile(types[0]);
    expect(compiled.parse({ at: 0, next: { at: 1, next: { at: 2 } } }).next.next).toBeInstanceOf(types[2]);
    expect(compiled.safeParse({ at: 0, next: { at: 2 } }).issues[0].path).toEqual(["next", "at"]);
  });

  it("for 2,000 types nested without lazy", () => {
    const Deep = names(1000).reduce((inner) => record({ more: list(inner) }), Number);
    expect(compile(Deep).parse({ more: [{ more: [] }] })).toBeInstanceOf(Deep);
  });

  it("for a lazy that makes new types at each level", () => {
    const level = (at) =>
      record({ at, a: optional(lazy(() => level(at + 1))), b: optional(lazy(() => level(at + 1))) });
    const input = names(30).reduceRight((a, _, at) => ({ at, a }), undefined);
    expect(JSON.stringify(compile(level(0)).parse(input))).toBe(JSON.stringify(input));
  });
});
