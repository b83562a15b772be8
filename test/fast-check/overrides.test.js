// Overrides, and the errors that ask for one.
import fc from "fast-check";
import { dictionary, instanceOf, lazy, list, NewType, oneOf, optional, partial, plain, record, unwrap } from "newtyped";
import { arbitrary } from "newtyped/fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import * as z from "zod";
import { Code, distinct, Percent, Secret, sample, seed } from "./support.js";

class Point {
  constructor(x) {
    this.x = x;
  }
}
class Right extends NewType(Point, { name: "Right", validate: ({ x }) => x > 0 }) {}
const points = fc.integer({ min: -2, max: 2 }).map((x) => new Point(x));

describe("an override", () => {
  const secrets = [[Secret, fc.constantFrom("open sesame", "open sesame!", "wrong")]];

  it("holds at any depth, and its values are parsed", () => {
    const Vault = record({ all: list(optional(lazy(() => Secret))), bare: plain(Secret), by: dictionary(Secret, 1) });
    const vaults = sample(Vault, 30, { overrides: secrets });
    const texts = vaults.flatMap(({ all, bare, by }) => [...unwrap(all), bare, ...Object.keys(by)]);
    expect(distinct(texts)).toEqual(["open sesame", "open sesame!", undefined]);
    expect(sample(Secret, 1, { overrides: secrets })[0]).toBeInstanceOf(Secret);
  });

  it("may be for a shape, another library's schema, a primitive or Date, in any iterable", () => {
    const [size, token] = [oneOf("s", "m"), z.jwt().or(z.literal("none"))];
    const overrides = new Map([
      [size, fc.constant("m")],
      [token, fc.constant("none")],
      [String, fc.constant("text")],
      [Date, fc.constant(5)],
    ]).entries();
    const values = sample(record({ sizes: list(size), token, text: String, at: Date }), 20, { overrides });
    const seen = values.flatMap(({ sizes, token, text, at }) => [...sizes, token, text, +at]);
    expect(distinct(seen)).toEqual([5, "m", "none", "text"]);
  });

  it("for a shape holds wherever that shape is written, also under partial", () => {
    const overrides = [[oneOf("s", "m"), fc.constant("m")]];
    const patches = sample(record(partial({ size: oneOf("s", "m"), fit: oneOf("s", "l") })), 30, { overrides });
    expect(distinct(patches.map(({ size }) => size))).toEqual(["m", undefined]);
    expect(distinct(patches.map(({ fit }) => fit))).toEqual(["l", "s", undefined]);
  });

  it("serves a refinement too", () => {
    const Loud = NewType(Secret, { validate: (text) => text.endsWith("!") });
    const values = sample(Loud, 10, { overrides: secrets });
    expect(distinct(values.map((value) => value instanceof Loud && value.value))).toEqual(["open sesame!"]);
  });

  it("keeps an instance's extra arguments", () => {
    const Digits = NewType(String, { validate: (text, radix) => Number.parseInt(text, radix) === 255 });
    const [digits] = sample(Digits, 1, { overrides: [[Digits, fc.constant(new Digits("ff", 16))]] });
    expect(digits.toUpperCase().value).toBe("FF");
  });

  it("shrinks, to valid values", () => {
    const values = arbitrary(list(Percent), { overrides: [[Percent, fc.integer({ min: -50, max: 150 })]] });
    const property = fc.property(values, (all) => all.every((percent) => percent < 40));
    expect(unwrap(fc.check(property, { seed }).counterexample[0])).toEqual([40]);
  });

  it.each([Right, Point])("gives a class base its values, under the type or the class: %#", (key) => {
    const values = sample(Right, 30, { overrides: [[key, points]] });
    expect(distinct(values.map((value) => value instanceof Right && value.x))).toEqual([1, 2]);
  });

  it("gives instanceOf the very object", () => {
    const shared = new Map();
    const [holder] = sample(record({ cache: instanceOf(Map) }), 1, { overrides: [[Map, fc.constant(shared)]] });
    const [alone] = sample(instanceOf(Map), 1, { overrides: [[Map, fc.constant(shared)]] });
    expect([holder.cache === shared, alone === shared, Reflect.ownKeys(shared)]).toEqual([true, true, []]);
  });

  it.each([[{ Code: fc.string() }], [[Code, fc.string()]], [[[fc.string(), Code]]], [[[Code, "AB-123"]]]])(
    "is refused if it is no list of pairs: %#",
    (overrides) => {
      expect(() => arbitrary(Code, { overrides })).toThrow(
        "arbitrary(): overrides must be a list of [type, arbitrary] pairs",
      );
    },
  );
});

describe("arbitrary throws", () => {
  function messageOf(rule, options) {
    const start = performance.now();
    try {
      arbitrary(rule, options);
    } catch ({ message }) {
      expect(performance.now() - start).toBeLessThan(8000);
      return message;
    }
    return "nothing was thrown";
  }

  it("for the innermost type of which too few values pass, also if it could be left out", () => {
    const Door = record({ code: Code, secret: optional(oneOf(Percent, Secret)) }, { name: "Door" });
    expect(messageOf(record({ doors: list(Door) }, { name: "House", validate: () => false }))).toBe(
      'arbitrary(): too few generated values pass Secret (at Door.secret): 2000 in a row were refused, the last with "is wrong". ' +
        "State its constraints or examples in the jsonSchema option, or write arbitrary(…, { overrides: [[Secret, anArbitrary]] })",
    );
  });

  it("for a container whose own rule is at fault", () => {
    const Twins = record({ a: Code, b: Code }, { name: "Twins", validate: ({ a, b }) => a.equals(b) });
    expect(messageOf(list(Twins))).toContain("too few generated values pass Twins");
  });

  it("in time for a slow rule", () => {
    // Each check takes 50 ms, by the clock that the search reads.
    let time = 0;
    const clock = vi.spyOn(Date, "now").mockImplementation(() => time);
    onTestFinished(() => clock.mockRestore());
    const validate = () => {
      time += 50;
      return false;
    };
    expect(messageOf(NewType(Number, { name: "Slow", validate }))).toContain("pass Slow: 61 in a row");
    const Chain = record({ next: optional(lazy(() => Chain)) }, { name: "Chain", validate });
    time = 0;
    expect(messageOf(Chain)).toContain("pass Chain");
    expect(time).toBeLessThan(7000);
  });

  it("for an override whose values do not pass", () => {
    expect(messageOf(list(Code), { overrides: [[Code, fc.nat()]] })).toMatch(
      /too few of the override's values pass Code.*must be a string/,
    );
  });

  it("for a recursive type, or for one inside it", () => {
    const Never = record({ next: optional(lazy(() => Never)) }, { name: "Never", validate: () => false });
    expect(messageOf(list(Never))).toContain("too few generated values pass Never");
    const Chain = record({ next: optional(lazy(() => Chain)), secret: Secret }, { name: "Chain" });
    expect(messageOf(Chain)).toContain("pass Secret (at Chain.secret)");
  });

  it("for a type that has no value", () => {
    const Endless = record({ next: lazy(() => Endless) }, { name: "Endless" });
    expect(messageOf(Endless)).toContain("found no value for Endless");
    const Crossed = NewType(Percent, { name: "Crossed", schema: z.number().min(101) });
    expect(messageOf(list(Crossed))).toContain("found no value for Crossed");
  });

  it("for a set that needs more members than there are", () => {
    const Flags = NewType(Set, { name: "Flags", items: Boolean, schema: z.set(z.boolean()).min(3) });
    expect(messageOf(Flags)).toContain("too few generated values pass Flags");
  });

  it("for a class base and for instanceOf, which need an override", () => {
    expect(messageOf(record({ corner: Right }, { name: "Box" }))).toBe(
      "arbitrary(): Right (at Box.corner) needs an override, as its base is the class Point. " +
        "Write arbitrary(…, { overrides: [[Right, anArbitrary]] })",
    );
    expect(messageOf(instanceOf(Point))).toMatch(/Point needs an override.*\[\[Point, anArbitrary\]\]/);
  });

  it("for what is no rule", () => {
    expect(messageOf({ code: Code })).toMatch(/^arbitrary\(\): the rule must be .* write record/);
  });
});
