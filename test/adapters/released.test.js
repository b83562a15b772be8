// Uses of the adapters that worked in a release, and so must go on working.
import { Schema } from "effect";
import { NewType, oneOf } from "newtyped";
import { toArkType } from "newtyped/arktype";
import { toEffect } from "newtyped/effect";
import { toValibot } from "newtyped/valibot";
import { toZod } from "newtyped/zod";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import * as z from "zod";

it("z.record requires none of the values that its key lists", () => {
  for (const key of [oneOf("a", "b"), oneOf("a"), NewType(String, { schema: z.enum(["a", "b"]) })]) {
    const counts = z.record(toZod(key), z.number());
    for (const partial of [{}, { a: 1 }]) expect(counts.parse(partial)).toStrictEqual(partial);
    expect(counts.safeParse({ c: 1 }).success).toBe(false);
    expect(z.toJSONSchema(counts).required).toBeUndefined();
  }
});

it("ArkType joins a BigInt newtype with a number", () => {
  const [Big, Qty] = [NewType(BigInt), NewType(Number)];
  const either = toArkType(Big).or(toArkType(Qty));
  expect(either.assert(5)).toBeInstanceOf(Qty);
  for (const input of ["5", 5n]) expect(either.assert(input)).toBeInstanceOf(Big);
  expect(toArkType(Big).or("number").assert(5)).toBe(5);
});

describe.each([
  ["getDefaults", v.getDefaults],
  ["getFallbacks", v.getFallbacks],
])("v.%s", (_name, valuesOf) => {
  it("gives an empty object for a tagged record, whose entries still check afterwards", () => {
    for (const kind of ["seat", oneOf("seat", "berth"), v.literal("seat")]) {
      const seat = toValibot(NewType(Object, { fields: { kind, row: Number } }));
      expect(valuesOf(seat)).toStrictEqual({});
      expect(valuesOf(v.object({ seat }))).toStrictEqual({ seat: {} });
      expect(v.is(v.object({ ...seat.entries }), { kind: "seat", row: "x" })).toBe(false);
      expect(v.is(v.variant("kind", [v.pipe(seat, v.readonly())]), { kind: "seat", row: 1 })).toBe(true);
    }
  });

  it("gives nothing for any other record, also in a pipe", () => {
    const seat = toValibot(NewType(Object, { fields: { row: Number } }));
    for (const schema of [seat, v.pipe(seat, v.readonly())]) expect(valuesOf(schema)).toBeUndefined();
  });
});

it("Effect says in its own words what it expected to encode", () => {
  expect(() => Schema.encodeSync(toEffect(NewType(String, { name: "Code" })))("x")).toThrow("Expected Code");
  expect(() => Schema.encodeSync(toEffect(oneOf("a", "b")))("x")).toThrow("Expected an output of the shape");
});
