import assert from "node:assert/strict";
import { test } from "node:test";
import { toZod } from "newtyped/zod";
import { models, Readers, samples } from "../shared/types.cjs";

test("Zod copies a default that is an array, a set or a map, and so drops its class", () => {
  for (const value of [samples.Array(1), samples.Set(1), samples.Map(1)]) {
    const Type = value.constructor;
    assert.equal(toZod(Type).default(value).parse(undefined) instanceof Type, false);
  }
});

test("a default that a function makes keeps its class", () => {
  const readers = toZod(Readers).default(() => new Readers([]));

  assert.ok(readers.parse(undefined) instanceof Readers);
  assert.throws(() => readers.parse(undefined).push("nobody"), /needs an @/);
});

test("a model's default keeps its class if a function makes it, and a record's in any case", () => {
  for (const [kind, make] of Object.entries(models)) {
    const Type = make(1).constructor;
    const defaultOf = (given) => toZod(Type).default(given).parse(undefined);
    assert.ok(defaultOf(() => make(1)) instanceof Type, kind);
    assert.equal(defaultOf(make(1)) instanceof Type, !Array.isArray(make(1)), kind);
  }
});
