import fc from "fast-check";
import { NewType } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, Positive, refusal } from "../support/fixtures.js";

class Masked extends NewType(String) {
  toString() {
    return "***";
  }
  valueOf() {
    return "***";
  }
}

function outcome(action) {
  try {
    const result = action();
    return result?.next ? [...result] : result;
  } catch (error) {
    return error.name;
  }
}

describe("String", () => {
  const names = Reflect.ownKeys(String.prototype).filter(
    (key) => !["constructor", "length", "toString", "valueOf"].includes(key),
  );
  const argument = fc.oneof(
    fc.string({ maxLength: 2 }),
    fc.integer({ min: -3, max: 9 }),
    fc.constantFrom(undefined, "NFD", "tr", /a/g),
  );

  for (const name of names) {
    it(`${String(name)} agrees with the native method, whatever toString says`, () => {
      const text = fc.oneof(fc.string(), fc.string({ unit: "grapheme" }));
      fc.assert(
        fc.property(text, fc.array(argument, { maxLength: 2 }), (value, args) => {
          const result = outcome(() => new Masked(value)[name](...args));
          expect(result instanceof Masked ? result.value : result).toEqual(outcome(() => value[name](...args)));
        }),
        { seed: 1, numRuns: 40 },
      );
    });
  }

  it("reads newtype arguments, and a replacer's result, by value", () => {
    const text = new Masked("a-b");
    expect(text.replace(new Masked("-"), new Masked("+")).value).toBe("a+b");
    expect(text.replace("-", () => new Masked("+")).value).toBe("a+b");
    expect(text.concat(text, text).slice(new Positive(7)).value).toBe("-b");
    expect(text.includes(new Masked("b"))).toBe(true);
    expect(JSON.stringify(text)).toBe('"a-b"');
  });

  it("checks what it derives", () => {
    const email = new Email(" ada@example.com ");
    expect(email.replace("ada", "grace").domain).toBe("example.com");
    expect(email.padEnd(30).value).toBe("ada@example.com");
    refusal(() => email.slice(0, 3));
  });

  it("returns parts and conversions as plain strings", () => {
    const email = new Email("a@b");
    expect([email.at(0), email.charAt(1), email[2], email.split("@"), [...email], `${email}`]).toEqual([
      "a",
      "@",
      "b",
      ["a", "b"],
      ["a", "@", "b"],
      "a@b",
    ]);
  });

  it("cannot be written to", () => {
    const email = new Email("a@b");
    expect([Reflect.set(email, "value", "x"), Reflect.set(email, 0, "x"), email.value]).toEqual([false, false, "a@b"]);
  });
});
