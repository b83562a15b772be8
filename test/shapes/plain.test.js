import { list, NewType, optional, plain, record } from "newtyped/models";
import { describe, expect, it } from "vitest";
import { Email, refusal } from "../support/fixtures.js";
import { Card, Emails, faults, Serial, Usd, When } from "./model-support.js";

describe("plain of a box", () => {
  it("gives the checked primitive", () => {
    expect([" a@b", new Email("a@b")].map(plain(Email).parse)).toStrictEqual(["a@b", "a@b"]);
    expect([plain(Usd).parse(1), plain(Serial).parse("12")]).toStrictEqual([1, 12n]);
    expect(refusal(() => plain(Email).parse("a")).message).toBe("Email.parse(): must look like user@host");
  });

  it("has a guard for what parse would return unchanged", () => {
    expect(["a@b", " a@b", "a", new Email("a@b"), 1, null].filter(plain(Email).is)).toStrictEqual(["a@b"]);
    expect([1, NaN, "1"].filter(plain(Usd).is)).toEqual([1]);
    expect([1n, "1", 1].filter(plain(Serial).is)).toEqual([1n]);
    expect(plain(Card).is).toBeUndefined();
  });

  it("runs a constructor", () => {
    class Shout extends NewType(String) {
      constructor(text) {
        if (!text) throw new Error("is silent");
        super(text.toUpperCase());
      }
    }
    const shape = plain(Shout);
    expect([shape.parse("a"), faults(shape, ""), shape.is("a"), shape.is("A")]).toEqual([
      "A",
      ["is silent"],
      false,
      true,
    ]);
  });
});

describe("plain of a container", () => {
  it("leaves out the keys that a refinement has added", () => {
    const User = record({ email: Email });
    const login = NewType(User, { fields: { password: String } }).parse({ email: "a@b", password: "x" });
    expect(plain(User).parse(login)).toStrictEqual({ email: "a@b" });
    expect(plain(list(User)).parse([login])).toStrictEqual([{ email: "a@b" }]);
    expect(plain(list(User)).parse(list(User).parse([login]))).toStrictEqual([{ email: "a@b" }]);
    expect(plain(list(User, { validate: () => true })).parse([login])).toStrictEqual([{ email: "a@b" }]);
  });

  it("shares nothing with its input", () => {
    const given = { to: new Emails(["a@b"]), at: new Date(0) };
    const value = plain(record({ to: Emails, at: When })).parse(given);
    value.to.push("x");
    value.at.setTime(1);
    expect([given.to.length, +given.at]).toEqual([1, 0]);
  });

  it("makes no instance unless a constructor or a holder's rule needs one", () => {
    let made = 0;
    class Counted extends NewType(String) {
      mark = made++;
    }
    class CountedRow extends record({ all: list(optional(Counted)) }) {
      mark = made++;
    }
    plain(CountedRow).parse({ all: ["a"] });
    expect(made).toBe(0);
    plain(list(Counted, { validate: ([first]) => first instanceof Counted })).parse(["a"]);
    expect(made).toBe(1);
  });
});
