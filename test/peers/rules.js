// Schemas of old versions work as rules, which needs no adapter. run.js runs this.
import { type } from "arktype";
import { Schema } from "effect";
import { dictionary, NewType, record, tuple } from "newtyped";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { hasAtLeast } from "./installed.js";

const libraries = {
  zod: () => ({
    positive: z.number().positive(),
    trimmed: z.string().trim(),
    point: z.object({ x: z.number() }),
    maybe: z.string().optional(),
  }),
  valibot: () => ({
    positive: v.pipe(v.number(), v.minValue(1)),
    trimmed: v.pipe(v.string(), v.trim()),
    point: v.object({ x: v.number() }),
    maybe: v.optional(v.string()),
  }),
  arktype: () => ({
    positive: type("number > 0"),
    trimmed: type("string.trim"),
    point: type({ x: "number" }),
    maybe: type("string | undefined"),
  }),
  effect: () => ({
    positive: Schema.standardSchemaV1(Schema.Positive),
    trimmed: Schema.standardSchemaV1(Schema.Trim),
    point: Schema.standardSchemaV1(Schema.Struct({ x: Schema.Number })),
    maybe: Schema.standardSchemaV1(Schema.UndefinedOr(Schema.String)),
  }),
};
// Valibot had no Standard Schema before.
if (!hasAtLeast("valibot", "1.0")) delete libraries.valibot;

for (const [name, makeRules] of Object.entries(libraries)) {
  describe(name, () => {
    const { positive, trimmed, point, maybe } = makeRules();
    const pathsOf = (result) => result.issues.map((issue) => issue.path);

    it("checks a value, and what is derived from it", () => {
      const Count = NewType(Number, { name: "Count", schema: positive });
      expect(new Count(2).sub(1).value).toBe(1);
      expect(() => new Count(2).sub(2)).toThrow("Count.sub()");
      expect(NewType(String, { schema: trimmed }).parse(" a ").value).toBe("a");
    });

    it("checks items and fields, with paths", () => {
      expect(pathsOf(NewType(Array, { items: positive }).safeParse([1, 0]))).toStrictEqual([[1]]);
      const Marker = NewType(Object, { fields: { at: point, label: maybe } });
      expect(JSON.stringify(Marker.parse({ at: { x: 1 } }))).toBe('{"at":{"x":1}}');
      expect(pathsOf(Marker.safeParse({ at: { x: "1" } }))).toStrictEqual([["at", "x"]]);
    });

    it("checks the parts of models, with paths", () => {
      const Route = record(
        { firstLeg: tuple([point, positive]), tolls: dictionary(trimmed, positive) },
        { aliases: "snake_case" },
      );
      const route = Route.parse({ first_leg: [{ x: 1 }, 2], tolls: { " a": 3 } });
      expect(JSON.stringify(route)).toBe('{"first_leg":[{"x":1},2],"tolls":{"a":3}}');
      expect(pathsOf(Route.safeParse({ first_leg: [{ x: "1" }, 2], tolls: { a: 0 } }))).toStrictEqual([
        ["first_leg", 0, "x"],
        ["tolls", "a"],
      ]);
    });

    it("leaves the base described", () => {
      expect(NewType(Number, { schema: positive }).jsonSchema().type).toBe("number");
    });
  });
}
