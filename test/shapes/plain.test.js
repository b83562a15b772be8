import { jsonOf, lazy, NewType, nullable, oneOf, optional, plain } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, refusal, standard, UserId } from "../support/fixtures.js";
import { Bank, Card, Emails, faults, holdsInstance, list, record, Serial, throughJson, Usd, When } from "./support.js";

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
  const fields = {
    id: Serial,
    to: Emails,
    seen: NewType(Set, { items: Email }),
    owed: NewType(Map, { keys: UserId, items: nullable(Usd) }),
    at: When,
    home: NewType(URL),
    key: NewType(Uint8Array),
    pay: oneOf(Card, Bank),
    more: optional(
      lazy(() => Emails),
      [],
    ),
    loose: NewType(Array),
    theirs: standard((value) => ({ value })),
  };
  const input = () => ({
    id: "7",
    to: [" a@b"],
    seen: ["a@b", " a@b"],
    owed: { u1: 2, u2: null },
    at: 0,
    home: "https://example.com",
    key: "AQI=",
    pay: new Card({ kind: "card", last4: "1234" }),
    loose: [{ usd: new Usd(1) }],
    theirs: [new Usd(2)],
  });
  const expected = {
    id: 7n,
    to: ["a@b"],
    seen: new Set(["a@b"]),
    owed: new Map(Object.entries({ u1: 2, u2: null })),
    at: new Date(0),
    home: new URL("https://example.com"),
    key: new Uint8Array([1, 2]),
    pay: { kind: "card", last4: "1234" },
    more: [],
    loose: [{ usd: 1 }],
    theirs: [2],
  };

  for (const options of [{}, { validate: ({ to }) => to[0].domain === "b" }, { frozen: true, deep: true }]) {
    it(`holds no instance at any depth, with ${Object.keys(options)[0] ?? "no option"}`, () => {
      const Row = record(fields, options);
      expect(holdsInstance(Row.parse(input()))).toBe(true);
      for (const given of [input(), Row.parse(input())]) {
        const value = plain(Row).parse(given);
        expect(value).toStrictEqual(expected);
        expect(holdsInstance(value)).toBe(false);
        expect(plain(Row).parse(jsonOf(value))).toStrictEqual(expected);
      }
    });
  }

  it("has the type's issues and JSON Schema", () => {
    const Row = record(fields);
    const bad = { ...input(), id: "x", to: [1], owed: { x: "" }, pay: { kind: "card" }, at: undefined, extra: 1 };
    expect(plain(Row).safeParse(bad).issues).toEqual(Row.safeParse(bad).issues);
    expect(faults(Row, bad).length).toBe(7);
    expect(plain(Row).jsonSchema()).toEqual(Row.jsonSchema());
  });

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

  it("merges the members that the type would merge", () => {
    class Header extends NewType(String) {
      equals(other) {
        return this.value.toLowerCase() === `${other}`.toLowerCase();
      }
    }
    expect(plain(NewType(Set, { items: Header })).parse(["Accept", "ACCEPT"]).size).toBe(1);
    expect(plain(NewType(Set, { items: When })).parse([0, new Date(0)]).size).toBe(1);
  });

  it("as a field, is checked when it is assigned, and written in its JSON form", () => {
    const Row = record({ id: plain(UserId), all: plain(NewType(Set, { items: Serial })), n: plain(Serial) });
    const row = Row.parse({ id: "u1", all: [1n], n: 2n });
    row.id = new UserId("u2");
    refusal(() => (row.id = "x"));
    expect(row.id).toBe("u2");
    expect(throughJson(row)).toEqual({ id: "u2", all: ["1"], n: "2" });
    expect(Row.parse(throughJson(row)).equals(row)).toBe(true);
  });
});
