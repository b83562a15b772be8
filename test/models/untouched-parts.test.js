// The parts that an edit leaves alone are shared with the old model, and do not go through their rules again.
import { list, NewType, plain, record, tuple, update, updateAt } from "newtyped/models";
import { describe, expect, it } from "vitest";
import { z } from "zod";

const Price = record({ unitCents: z.number().transform((n) => n * 100), at: Date }, { aliases: "snake_case" });
const OPTIONS = {
  "no rule": {},
  validate: { validate: () => true },
  normalize: { normalize: (value) => value },
  schema: { schema: z.any() },
};

for (const [name, options] of Object.entries(OPTIONS)) {
  describe(`a model with ${name}`, () => {
    it("keeps the plain data in its other fields", () => {
      const Line = record({ price: plain(Price), sizes: z.array(z.number()), n: Number }, options);
      const line = Line.parse({ price: { unitCents: 1, at: 5 }, sizes: [1], n: 1 });
      for (const next of [update(line, { n: 2 }), updateAt(line, ["n"], 2)]) {
        expect(next.price).toBe(line.price);
        expect(next.sizes).toBe(line.sizes);
      }
    });

    it("keeps the plain data in its other items", () => {
      const prices = list(plain(Price), options).parse([{ unitCents: 1, at: 5 }]);
      const longer = prices.concat([{ unitCents: 2, at: 5 }]);
      expect(longer[0]).toBe(prices[0]);
      expect(longer.map(({ unitCents }) => unitCents)).toEqual([100, 200]);
    });

    it("keeps a box that equals the new one", () => {
      const Tag = NewType(String);
      const pair = tuple([Tag, Tag], options).parse(["a", "b"]);
      expect(updateAt(pair, [0], "b")[1]).toBe(pair[1]);
    });
  });
}
