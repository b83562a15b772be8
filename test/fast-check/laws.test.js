import fc from "fast-check";
import { dictionary, fromText, list, NewType, nullable, oneOf, optional, plain, record, tuple } from "newtyped";
import { checkLaws } from "newtyped/fast-check";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { Code, Percent, Secret, seed } from "./support.js";

function errorOf(rule, options) {
  try {
    checkLaws(rule, { seed, ...options });
  } catch (error) {
    return error;
  }
  return undefined;
}

function expectBreach(rule, name, law, example) {
  expect(errorOf(rule)?.message).toBe(`checkLaws(): ${name} breaks the law "${law}": ${example} (seed: ${seed})`);
}

describe("the laws hold", () => {
  const Row = record({ createdAt: Date, id: BigInt, homePage: optional(URL) }, { aliases: "snake_case" });
  it.each([
    ...[String, Number, BigInt, Date, URL, Array, Set, Map, Object, Uint8Array, Float64Array, BigInt64Array].map(
      (base) => [`for ${base.name}`, NewType(base)],
    ),
    ["for models", record({ rows: list(Row), by: dictionary(String, tuple([Percent, nullable(Code)])) })],
    ["for plain data", plain(record({ row: Row, all: NewType(Map, { keys: Code, items: BigInt }) }))],
    ["for shapes", optional(oneOf(Code, Percent, fromText(Row)))],
    ["for another library's schema", z.object({ name: z.string().trim() })],
  ])("%s", (_name, rule) => {
    expect(errorOf(rule, { runs: 20 })).toBeUndefined();
  });

  it("with overrides, for a class base too", () => {
    class Point {
      constructor(x) {
        this.x = x;
      }
    }
    const Place = NewType(Point, { decode: ({ x }) => new Point(x) });
    const overrides = [
      [Secret, fc.constant("open sesame")],
      [Place, fc.nat().map((x) => new Point(x))],
    ].values();
    expect(errorOf(tuple([Secret, Place]), { overrides, runs: 20 })).toBeUndefined();
  });
});

describe("checking a value again leaves it as it is", () => {
  const law = "checking a value again leaves it as it is";

  it("is broken by a normalize that changes its own result, at any depth", () => {
    const Half = NewType(Percent, { name: "Half", normalize: (n) => (n >= 40 ? Math.floor(n / 2) : n) });
    expectBreach(list(Half, { name: "Halves" }), "Halves", law, "Half(40), checked again, gives Half(20)");
  });

  it("is broken by a field that transforms", () => {
    const Price = record(
      {
        cents: z
          .int()
          .min(0)
          .max(9)
          .transform((n) => n * 100),
      },
      { name: "Price" },
    );
    expect(errorOf(Price).message).toContain(
      `"${law}": Price({"cents":100}), checked again, gives the refusal "cents: `,
    );
  });

  it("is broken by a schema alone", () => {
    expectBreach(
      z.boolean().transform((flag) => !flag),
      "a schema",
      law,
      "true, checked again, gives false",
    );
  });
});

describe("its JSON parses to an equal value", () => {
  const law = "its JSON parses to an equal value";

  it("is broken by a union that JSON cannot tell apart", () => {
    const [Usd, Eur] = ["Usd", "Eur"].map((name) => NewType(Percent, { name }));
    expectBreach(oneOf(Usd, Eur), "Usd | Eur", law, "Eur(0) is written as 0, which gives Usd(0)");
  });

  it("is broken by a toJSON that loses something", () => {
    class Capped extends NewType(Percent, { name: "Capped" }) {
      toJSON() {
        return Math.min(this.value, 60);
      }
    }
    expectBreach(Capped, "Capped", law, "Capped(61) is written as 60, which gives Capped(60)");
  });

  it("is broken by a toJSON that throws, and keeps the cause", () => {
    const cause = new RangeError("not for writing");
    class Private extends NewType(Percent, { name: "Private" }) {
      toJSON() {
        throw cause;
      }
    }
    expectBreach(Private, "Private", law, "Private(0) throws RangeError: not for writing");
    expect(errorOf(Private).cause).toBe(cause);
  });
});

it("plain gives what unwrap does: is broken by a class field that becomes data", () => {
  class Stamped extends NewType(Object, { name: "Stamped", jsonSchema: { maxProperties: 0 } }) {
    version = 1;
  }
  expectBreach(
    Stamped,
    "Stamped",
    "plain gives what unwrap does",
    'for {}, unwrap gives {"version":1} and plain gives {}',
  );
});

describe("equals is reflexive and symmetric", () => {
  const law = "equals is reflexive and symmetric";

  it("is broken by a value that does not equal itself, at any depth", () => {
    class Odd extends NewType(Percent, { name: "Odd" }) {
      equals(other) {
        return this.value < 50 && super.equals(other);
      }
    }
    expectBreach(list(Odd, { name: "Odds" }), "Odds", law, "Odd(50) does not equal itself");
  });

  it("is broken by an equals that holds one way", () => {
    class AtMost extends NewType(Percent, { name: "AtMost" }) {
      equals(other) {
        return this.value <= other.value;
      }
    }
    expectBreach(AtMost, "AtMost", law, "AtMost(0) equals AtMost(1), but not the other way round");
  });
});

describe("the options", () => {
  it("runs is the number of values for each law", () => {
    let written = 0;
    class Counted extends NewType(Number, {}) {
      toJSON() {
        written++;
        return this.value;
      }
    }
    checkLaws(Counted, { seed, runs: 7 });
    expect(written).toBe(7);
    expect(() => checkLaws(Counted, { runs: 0 })).toThrow("checkLaws(): runs must be a whole number above 0");
  });

  it("seed repeats a failure", () => {
    const Growing = NewType(String, { normalize: (text) => `${text}!` });
    const { message } = errorOf(Growing, { seed: undefined });
    expect(errorOf(Growing, { seed: Number(/seed: (-?\d+)/.exec(message)[1]) }).message).toBe(message);
  });

  it("an error that asks for an override names checkLaws", () => {
    expect(errorOf(Secret).message).toContain("write checkLaws(…, { overrides: [[Secret, anArbitrary]] })");
  });
});
