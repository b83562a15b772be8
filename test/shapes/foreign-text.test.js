// `fromText` around another library's schema.
import { fromText, jsonOf, oneOf, record } from "newtyped/models";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { faults } from "./model-support.js";

const read = (rule, query) => jsonOf(fromText(record({ a: rule })).parse(new URLSearchParams(query))).a;

describe("text that a schema refuses", () => {
  it.each([
    [z.int(), "a=5", 5],
    [z.number().nullable().default(1), "a=+1.5", 1.5],
    [z.boolean(), "a=on", true],
    [z.boolean().optional(), "a=0", false],
    [z.literal([5, 10]), "a=10", 10],
    [z.union([z.literal("all"), z.int()]), "a=5", 5],
    [z.union([z.int(), z.boolean()]), "a=yes", true],
    [z.array(z.int()), "a=4", [4]],
    [z.array(z.int()), "a=4&a=7", [4, 7]],
    [z.array(z.string()), "a=4", ["4"]],
    [z.tuple([z.string(), z.int()]), "a=4&a=7", ["4", 7]],
    [z.int().transform((n) => n * 2), "a=4", 8],
  ])("is read by the type in its JSON Schema: %#", (schema, query, value) => {
    expect(read(schema, query)).toEqual(value);
  });

  it("is read at any depth, and beyond the hundredth issue", () => {
    const Row = z.union([z.object({ n: z.int() }), z.object({ ok: z.boolean(), text: z.string() })]);
    const Query = z.object({ rows: z.array(Row), sums: z.record(z.string(), z.number()), page: z.int().optional() });
    const rows = (n, ok) => [...Array(150).fill({ n }), { ok, text: "1" }];
    expect(fromText(Query).parse({ rows: rows("1", "no"), sums: { a: "2" }, page: "" })).toEqual({
      rows: rows(1, false),
      sums: { a: 2 },
    });
    expect(fromText(z.object({ limit: z.int() })).parse(new URLSearchParams("limit=5"))).toEqual({ limit: 5 });
  });

  it("is refused with the cause, or by the schema once it is read", () => {
    const Query = fromText(record({ a: z.object({ b: z.array(z.number()) }), c: z.int().max(9) }));
    expect(faults(Query, { a: { b: ["1", "1,5"] }, c: "10" })).toEqual(["a.b.1: ambiguous", "c: too_big"]);
  });
});

describe("text that a schema reads itself", () => {
  const German = z.preprocess(
    (text) => (typeof text === "string" ? +text.replace(".", "") : text),
    z.number().max(2000),
  );

  it("stays as it is, also beside text that is read", () => {
    expect(read(z.union([z.int(), z.string()]), "a=5")).toBe("5");
    expect(read(z.coerce.number(), "a=0x10")).toBe(16);
    expect(fromText(z.object({ a: German, b: z.int() })).parse({ a: "1.500", b: "2" })).toEqual({ a: 1500, b: 2 });
  });

  it("is not read another way when it is out of range", () => {
    expect(faults(fromText(German), "2.500")).toEqual(["too_big"]);
  });

  it("wins in a union", () => {
    expect([read(oneOf(z.int(), String), "a=5"), read(oneOf(z.int(), "all"), "a=5")]).toEqual(["5", 5]);
  });
});

it("the input schema has the text for another library's numbers, booleans and arrays", () => {
  const { properties } = fromText(z.object({ a: z.array(z.boolean()), b: z.string() }))["~standard"].jsonSchema.input();
  const [array, one] = properties.a.anyOf;
  expect([array.items.anyOf[0], one.type, properties.b]).toEqual([{ type: "boolean" }, "string", { type: "string" }]);
  expect("Yes").toMatch(new RegExp(array.items.anyOf[1].pattern));
});
