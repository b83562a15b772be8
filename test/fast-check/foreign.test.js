// Other libraries' schemas as rules.
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import { list, record } from "newtyped";
import { arbitrary } from "newtyped/fast-check";
import * as v from "valibot";
import { expect, it } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { distinct, range, sample, shrunk } from "./support.js";

const at = new Date("2030-01-01");

it.each([
  [
    "Zod",
    z.object({
      age: z.int().min(18).max(120),
      email: z.email(),
      role: z.enum(["admin", "user"]),
      tags: z.array(z.string().trim()).min(1).max(3),
      note: z.string().nullable().optional(),
      at: z.date().min(at),
      id: z.bigint(),
    }),
  ],
  [
    "Valibot",
    toStandardJsonSchema(
      v.object({
        age: v.pipe(v.number(), v.integer(), v.minValue(18), v.maxValue(120)),
        email: v.pipe(v.string(), v.email()),
        role: v.picklist(["admin", "user"]),
        tags: v.pipe(v.array(v.pipe(v.string(), v.trim())), v.minLength(1), v.maxLength(3)),
        note: v.nullish(v.string()),
        at: v.pipe(v.date(), v.minValue(at)),
        id: v.bigint(),
      }),
    ),
  ],
  [
    "ArkType",
    type({
      age: "18 <= number.integer <= 120",
      email: "string.email",
      role: "'admin' | 'user'",
      tags: "1 <= string.trim[] <= 3",
      "note?": "string | null",
      at: `Date >= ${+at}`,
      id: "bigint",
    }),
  ],
])("%s: reaches the bounds and members of an object's fields", (_library, schema) => {
  const users = sample(schema);
  const seen = (read) => distinct(users.map(read));
  expect(range(seen(({ age }) => age))).toEqual([18, 120]);
  expect(seen(({ email }) => email).length).toBeGreaterThan(90);
  expect(seen(({ role }) => role)).toEqual(["admin", "user"]);
  expect(seen(({ tags }) => tags.length)).toEqual([1, 2, 3]);
  expect(seen(({ note }) => typeof note)).toEqual(["object", "string", "undefined"]);
  expect(Math.min(...seen((user) => +user.at))).toBe(+at);
  expect(seen(({ id }) => typeof id)).toEqual(["bigint"]);
});

it.each([
  [
    "a tuple with a rest",
    z.tuple([z.literal("a")], z.literal(1)).refine((all) => all.length < 3),
    ['["a",1]', '["a"]'],
  ],
  ["a tuple", z.tuple([z.literal("a"), z.boolean()]), ['["a",false]', '["a",true]']],
  ["a record", z.record(z.enum(["a", "b"]), z.null()), ['{"a":null,"b":null}']],
  ["a partial record", z.partialRecord(z.enum(["a"]), z.null()), ['{"a":null}', "{}"]],
  ["a union", z.union([z.object({ a: z.literal(1) }), z.null()]), ["null", '{"a":1}']],
  ["an intersection", z.int().min(7000).and(z.int().max(7001)), ["7000", "7001"]],
  ["a default", z.literal([1, 2]).default(3), ["1", "2", "3"]],
  ["Zod Mini", mini.object({ a: mini.boolean() }), ['{"a":false}', '{"a":true}']],
])("gives every value of %s", (_name, schema, texts) => {
  expect(distinct(sample(schema, 50).map((value) => JSON.stringify(value)))).toEqual(texts);
});

it("gives Zod's sets and maps", () => {
  expect(distinct(sample(z.set(z.uuid()).min(2).max(3), 30).map(({ size }) => size))).toEqual([2, 3]);
  const entries = sample(z.map(z.literal("a"), z.boolean()), 30).flatMap((map) => [...map].map(String));
  expect(distinct(entries)).toEqual(["a,false", "a,true"]);
});

it("runs a transform once", () => {
  const cents = z.literal([1, 2]).transform((euros) => euros * 100);
  expect(distinct(sample(cents))).toEqual([100, 200]);
  expect(distinct(sample(list(record({ cents })), 20).flatMap((all) => [...all].map((one) => one.cents)))).toEqual([
    100, 200,
  ]);
});

it("nests a recursive schema", () => {
  const Node = z.object({ id: z.boolean(), children: z.array(z.lazy(() => Node)) });
  const depthOf = ({ children }) => 1 + Math.max(0, ...children.map(depthOf));
  expect(range(sample(Node, 50).map(depthOf))).toEqual([1, 3]);
});

it("shrinks", () => {
  expect(shrunk(z.array(z.int().min(5)), (all) => all.some((n) => n >= 50))).toEqual([50]);
});

it("guesses for a schema that has no JSON Schema, and says where that fails", () => {
  expect(distinct(sample(v.string(), 20).map((value) => typeof value))).toEqual(["string"]);
  const Box = record({ inner: v.object({ id: v.string() }) }, { name: "Box" });
  expect(() => arbitrary(Box)).toThrow("too few generated values pass a schema (at Box.inner)");
});
