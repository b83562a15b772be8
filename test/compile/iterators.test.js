import { compile, dictionary, lazy, list, NewType, oneOf, optional, plain, record, tuple } from "newtyped/models";
import { describe, expect, it } from "vitest";
import * as z from "zod";

const Numbers = list(Number);
const Sum = NewType(Number, { decode: (items) => [...items].reduce((sum, item) => sum + item) });
const Tagged = oneOf(record({ kind: "a", all: Numbers }), record({ kind: "b", one: Number }));

/** A rule, the input around an iterator of 1 and 2, and the JSON of the result. */
const PLACES = {
  list: [Numbers, (items) => items, [1, 2]],
  tuple: [tuple([Number, Number]), (items) => items, [1, 2]],
  item: [list(Numbers), (items) => [[], items], [[], [1, 2]]],
  position: [tuple([Numbers]), (items) => [items], [[1, 2]]],
  entry: [dictionary(String, Numbers), (a) => ({ a }), { a: [1, 2] }],
  alias: [record({ all: Numbers }, { aliases: { all: "ALL" } }), (ALL) => ({ ALL }), { ALL: [1, 2] }],
  "object without a prototype": [record({ a: Numbers }), (a) => ({ __proto__: null, a }), { a: [1, 2] }],
  union: [Tagged, (all) => ({ kind: "a", all }), { kind: "a", all: [1, 2] }],
  lazy: [optional(lazy(() => Numbers)), (items) => items, [1, 2]],
  decode: [Sum, (items) => items, 3],
  normalize: [record({ a: Number }, { normalize: ({ a }) => ({ a: [...a].length }) }), (a) => ({ a }), { a: 2 }],
  "Zod schema": [z.any().transform((items) => [...items]), (items) => items, [1, 2]],
};

describe.each(Object.entries(PLACES))("compile, with an iterator for a %s", (_, [rule, around, json]) => {
  it("runs each fallback and check once", () => {
    const runs = { fallback: 0, check: 0 };
    const Id = NewType(Number, { validate: () => ++runs.check > 0 });
    const Whole = record({ first: record({ id: optional(Id, () => ++runs.fallback) }), part: rule });
    for (const [at, whole] of [Whole, plain(Whole)].entries()) {
      const value = compile(whole).parse({ first: {}, part: around([1, 2].values()) });
      expect([+value.first.id, runs]).toEqual([at + 1, { fallback: at + 1, check: at + 1 }]);
    }
  });

  it("reads the items once, also if a later field is refused", () => {
    const Whole = record({ part: rule, last: Number });
    const input = (last) => ({ part: around([1, 2].values()), last });
    expect(JSON.stringify(compile(Whole).parse(input(1)))).toBe(JSON.stringify({ part: json, last: 1 }));
    expect(compile(Whole).safeParse(input("x")).issues).toEqual(Whole.safeParse(input("x")).issues);
  });
});
