import { jsonOf, lazy, NewType, nullable, oneOf, optional, plain } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, refusal, standard, UserId } from "../support/fixtures.js";
import { Bank, Card, Emails, faults, holdsInstance, record, Serial, throughJson, Usd, When } from "./support.js";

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

it("takes a set whose rule for members cannot be looked up yet", () => {
  const Node = NewType(Object, { fields: { all: plain(NewType(Set, { items: lazy(() => Node) })) } });
  expect(Node.parse({ all: [{ all: [] }] }).all).toEqual(new Set([{ all: new Set() }]));
});
