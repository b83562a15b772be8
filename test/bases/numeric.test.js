import fc from "fast-check";
import { NewType } from "newtyped";
import { describe, expect, it } from "vitest";
import { Positive, refusal, thrown } from "../support/fixtures.js";

const Money = NewType(Number, { name: "Money" });
const Usd = NewType(Money, { name: "Usd" });
const Eur = NewType(Money, { name: "Eur" });
const Big = NewType(BigInt, { name: "Big" });

describe("Number and BigInt", () => {
  it("compute as the operators do", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -99, max: 99 }),
        fc.integer({ min: 1, max: 5 }),
        fc.constantFrom([Usd, Number], [Big, BigInt]),
        (x, y, [type, cast]) => {
          const [a, b] = [cast(x), cast(y)];
          const expected = {
            add: a + b,
            sub: a - b,
            mul: a * b,
            div: a / b,
            mod: a % b,
            pow: a ** b,
            neg: -a,
            abs: cast(Math.abs(x)),
            min: cast(Math.min(x, y)),
            max: cast(Math.max(x, y)),
          };
          for (const other of [b, new type(b)]) {
            for (const [name, value] of Object.entries(expected))
              expect(new type(a)[name](other)).toStrictEqual(new type(value === 0 ? 0 : value));
            expect(["lt", "lte", "gt", "gte", "compare"].map((name) => new type(a)[name](other))).toEqual([
              a < b,
              a <= b,
              a > b,
              a >= b,
              Math.sign(x - y),
            ]);
          }
        },
      ),
      { seed: 2 },
    );
  });

  it("round, for numbers only", () => {
    expect(["round", "floor", "ceil", "trunc"].map((name) => new Usd(-1.6)[name]().value)).toEqual([-2, -2, -1, -1]);
    expect(new Usd(-0).abs().value).toBe(0);
    expect("round" in new Big(1n)).toBe(false);
  });

  it("refuse what is not finite, or no bigint", () => {
    for (const input of [Number.NaN, Infinity, "1", 1n]) refusal(() => new Usd(input));
    for (const input of [1, "1"]) refusal(() => new Big(input));
    expect(refusal(() => new Usd(1).div(0)).operation).toBe("div");
    expect(refusal(() => new Big(1n).div(0n)).operation).toBe("div");
    expect(refusal(() => new Big(2n).pow(-1n)).operation).toBe("pow");
    expect(refusal(() => new Positive(1).sub(1)).message).toBe("Positive.sub(): must be positive");
  });

  it("add and compare related types only, but multiply by any", () => {
    for (const name of ["add", "sub", "min", "max", "lt", "lte", "gt", "gte", "compare"]) {
      expect(thrown(() => new Usd(1)[name](new Eur(1)), TypeError).message).toContain("not Eur");
      for (const other of ["1", 1n, null, undefined, Number.NaN]) thrown(() => new Usd(1)[name](other), TypeError);
    }
    expect(new Usd(1).add(new Money(2))).toStrictEqual(new Usd(3));
    expect(new Money(1).add(new Usd(2))).toStrictEqual(new Money(3));
    expect(new Usd(2).mul(new Positive(3))).toStrictEqual(new Usd(6));
    thrown(() => new Big(1n).mul(new Usd(1)), TypeError);
    refusal(() => new Usd(new Eur(1)));
  });

  it("keep their conversions plain", () => {
    expect([
      new Usd(1.5).toFixed(new Positive(2)),
      new Usd(255).toString(16),
      new Big(255n).toString(16),
      +new Usd(2),
    ]).toEqual(["1.50", "ff", "ff", 2]);
    expect(
      NewType(Number, { exclude: ["neg"], validate: (n) => n > 0 })
        .parse(1)
        .neg(),
    ).toBe(-1);
  });

  it("read a bigint's decimal text, within the limit", () => {
    expect(Big.parse("-12345678901234567890").value).toBe(-12345678901234567890n);
    for (const text of ["", " 1", "0x10", "1e3", "1.0", "1\n", "9".repeat(10_001)]) refusal(() => Big.parse(text));
    expect(Big.safeParse(`-${"9".repeat(10_000)}`).success).toBe(true);
  });
});
