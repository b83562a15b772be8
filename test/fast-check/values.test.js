// Each base and each primitive rule, and what JSON Schema says of them.
import fc from "fast-check";
import { list, NewType, unwrap } from "newtyped";
import { arbitrary } from "newtyped/fast-check";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { Code, distinct, Percent, range, sample, seed, shrunk } from "./support.js";

const TYPED_ARRAYS = [
  ...[Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array],
  ...[Float32Array, Float64Array, BigInt64Array, BigUint64Array, globalThis.Float16Array],
].filter(Boolean);

const valuesOf = (base, options, count) => sample(NewType(base, options), count).map(unwrap);
const variety = (values) => new Set(values.map((value) => fc.stringify(value))).size;

describe("a base with no rules gives varied instances", () => {
  for (const base of [String, Number, BigInt, Date, URL, Array, Set, Map, Object, ...TYPED_ARRAYS]) {
    it(base.name, () => {
      class Type extends NewType(base, { name: "Type" }) {}
      const values = sample(Type, 30);
      expect(values.filter((value) => !(value instanceof Type))).toEqual([]);
      expect(variety(values.map(unwrap))).toBeGreaterThan(18);
    });
  }
});

it("gives primitives for primitive rules, and instances for Date and URL", () => {
  const typesOf = (rule) => distinct(sample(rule, 20).map((value) => typeof value));
  expect([String, Number, BigInt].flatMap(typesOf)).toEqual(["string", "number", "bigint"]);
  expect([distinct(sample(Boolean)), distinct(sample("open")), distinct(sample(false))]).toEqual([
    [false, true],
    ["open"],
    [false],
  ]);
  expect(sample(Date, 1)[0]).toBeInstanceOf(NewType(Date));
  expect(sample(URL, 1)[0]).toBeInstanceOf(NewType(URL));
});

it("gives the same values for the same seed", () => {
  expect(sample(list(Code), 20).map(unwrap)).toEqual(sample(list(Code), 20).map(unwrap));
});

describe("numbers", () => {
  it.each([
    [z.int().min(-7).max(123_456_789), [-7, 123_456_789]],
    [z.int().gt(3).lt(1000), [4, 999]],
    [z.number().min(0.25).max(0.75), [0.25, 0.75]],
    [z.number().min(0.07).max(19.99).multipleOf(0.01), [0.07, 19.99]],
    [z.int().min(1).max(1e6).multipleOf(7), [7, 999_999]],
    [z.int(), [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER]],
    [z.number().min(5).max(5), [5, 5]],
  ])("reach both bounds: %#", (schema, bounds) => {
    expect(range(valuesOf(Number, { schema }, 200))).toEqual(bounds);
  });

  it("have fractions, and fill their range", () => {
    for (const max of [1, 1e-9]) {
      const values = valuesOf(Number, { schema: z.number().gt(0).lt(max) });
      expect(distinct(values.map((value) => Math.floor((value / max) * 4)))).toEqual([0, 1, 2, 3]);
    }
  });

  it("are found for a range that only validate knows", () => {
    const validate = (n) => Number.isInteger(n) && n >= 1000 && n <= 9999;
    expect(variety(valuesOf(Number, { validate }, 50))).toBeGreaterThan(40);
  });

  it("keep to the bounds of every ancestor", () => {
    expect(range(valuesOf(Percent, { schema: z.number().min(90).max(500) }))).toEqual([90, 100]);
  });

  it("shrink to the least that fails, from a bound too", () => {
    const Large = NewType(Number, { schema: z.int().min(10).max(1e12) });
    expect(shrunk(Large, (n) => n >= 1e12 - 5).value).toBe(1e12 - 5);
  });
});

describe("text", () => {
  const lengthsOf = (schema) => range(valuesOf(String, { schema }, 300).map((text) => [...text].length));

  it("reaches both lengths, with a pattern too", () => {
    expect(lengthsOf(z.string().min(2).max(300))).toEqual([2, 300]);
    expect(
      lengthsOf(
        z
          .string()
          .regex(/^k_[a-z]+!$/)
          .min(40)
          .max(90),
      ),
    ).toEqual([40, 90]);
  });

  it("is not only ASCII", () => {
    expect(sample(String, 200).some((text) => /[^\0-\x7f]/.test(text))).toBe(true);
  });

  it.each([
    ...[z.email(), z.url(), z.uuid(), z.ulid(), z.ipv4(), z.ipv6(), z.hostname(), z.base64(), z.nanoid(), z.e164()].map(
      (schema) => [schema.format, schema],
    ),
    ...["datetime", "date", "time", "duration"].map((name) => [name, z.iso[name]()]),
    ["two patterns", z.string().startsWith("a").endsWith("z")],
    ["a lookahead", z.string().regex(/^(?=.*\d)(?!x)[a-z\d]{8}\b$/)],
    ["a class that fast-check cannot draw from", z.string().regex(/^[^\p{Cc}\p{Cs}]{1,9}$/u)],
    ["a class without ASCII", z.string().regex(/^[^ -~]+$/)],
  ])("is varied for %s", (_name, schema) => {
    expect(variety(valuesOf(String, { schema }, 30))).toBeGreaterThan(12);
  });

  it.each([
    ["email", /^\S+@\S+\.\w+$/],
    ["uuid", /^[\da-f-]{36}$/],
    ["date-time", /^\d{4}-.*Z$/],
    ["date", /^\d{4}-\d\d-\d\d$/],
    ["time", /^\d\d:.*Z$/],
  ])("has the format %s of the jsonSchema option", (format, pattern) => {
    for (const text of valuesOf(String, { jsonSchema: { format } }, 20)) expect(text).toMatch(pattern);
  });

  it("comes from enum, or from examples where nothing else passes", () => {
    expect(distinct(valuesOf(String, { schema: z.enum(["s", "m", "l"]) }))).toEqual(["l", "m", "s"]);
    const examples = ["S1234567D", "F5611427X"];
    const options = { validate: (text) => examples.includes(text), jsonSchema: { examples } };
    expect(distinct(valuesOf(String, options, 30))).toEqual(distinct(examples));
  });

  it("is normalised", () => {
    const values = valuesOf(String, { normalize: (text) => text.toUpperCase() });
    expect(values.filter((text) => /[a-z]/.test(text))).toEqual([]);
  });

  it("shrinks through valid values alone", () => {
    const seen = [];
    const least = shrunk(
      Code,
      (code) => code.endsWith("7"),
      (code) => seen.push(code.value),
    );
    expect(least.value).toBe("AA-007");
    expect(seen.filter((text) => !Code.safeParse(text).success)).toEqual([]);
  });
});

describe("a base whose JSON form is not its value", () => {
  it("keeps to the bounds of a bigint", () => {
    const values = valuesOf(BigInt, {
      schema: z
        .bigint()
        .gt(10n ** 30n)
        .max(10n ** 30n + 3n),
    });
    expect(distinct(values.map((value) => value - 10n ** 30n))).toEqual([1n, 2n, 3n]);
  });

  it("reaches the bounds of a date", () => {
    const [min, max] = [new Date("2030-01-01"), new Date("2030-01-02")];
    expect(range(valuesOf(Date, { schema: z.date().min(min).max(max) }).map(Number))).toEqual([+min, +max]);
  });

  it("uses a pattern for a URL, and lengths for bytes", () => {
    const options = { validate: (url) => url.protocol === "ftp:", jsonSchema: { pattern: "^ftp://[a-z]{5}/$" } };
    expect(variety(valuesOf(URL, options, 20).map(String))).toBeGreaterThan(15);
    const lengths = valuesOf(Uint8Array, { jsonSchema: { minLength: 200, maxLength: 400 } }, 60);
    expect(range(lengths.map(({ length }) => length))).toEqual([148, 300]);
  });
});

it("gives the one instance of an interned type, and runs a constructor", () => {
  class Level extends NewType(Number, { intern: true, schema: z.literal([1, 2]) }) {}
  expect(new Set(sample(Level))).toEqual(new Set([Level.parse(1), Level.parse(2)]));
  class Tagged extends Code {
    constructor(text) {
      super(text);
      this.country = this.value.slice(0, 2);
    }
  }
  fc.assert(
    fc.property(arbitrary(Tagged), (code) => code.startsWith(code.country)),
    { seed },
  );
});
