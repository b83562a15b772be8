// Uses of the adapters that worked in a release, and so must go on working.
import { type } from "arktype";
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

it("ArkType describes the output of a narrowed field", () => {
  const narrowed = toArkType(NewType(String, { name: "Code" })).narrow(() => true);
  expect(narrowed["~standard"].jsonSchema.output({ target: "draft-07" })).toMatchObject({
    type: "string",
    title: "Code",
  });
});

it("ArkType leaves the check of a default until it is used", () => {
  const Word = NewType(String, { validate: (text) => text !== "" || "is empty" });
  for (const word of [toArkType(Word).default(""), [toArkType(Word), "=", ""]])
    expect(type({ word })({}).summary).toContain("is empty");
});

describe.each([
  ["getDefaults", v.getDefaults, v.getDefaultsAsync],
  ["getFallbacks", v.getFallbacks, v.getFallbacksAsync],
])("v.%s", (_name, valuesOf, valuesOfAsync) => {
  it("gives an empty object for a tagged record, whose entries still check afterwards", () => {
    for (const kind of ["seat", oneOf("seat", "berth"), v.literal("seat")]) {
      const seat = toValibot(NewType(Object, { fields: { kind, row: Number } }));
      expect(valuesOf(seat)).toStrictEqual({});
      expect(valuesOf(v.object({ seat }))).toStrictEqual({ seat: {} });
      expect(v.is(v.object({ ...seat.entries }), { kind: "seat", row: "x" })).toBe(false);
      expect(v.is(v.variant("kind", [v.pipe(seat, v.readonly())]), { kind: "seat", row: 1 })).toBe(true);
    }
  });

  it("gives it in a pipe too, and where it is awaited", async () => {
    const seat = toValibot(NewType(Object, { fields: { kind: "seat", row: Number } }));
    const piped = v.pipe(seat, v.readonly());
    for (const schema of [seat, piped, v.pipe(piped, v.brand("Seat")), v.config(seat, {})]) {
      expect(valuesOf(schema)).toStrictEqual({});
      expect(await valuesOfAsync(schema)).toStrictEqual({});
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
