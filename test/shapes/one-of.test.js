import { fromText, lazy, list, NewType, nullable, oneOf, optional, plain, record } from "newtyped/models";
import { describe, expect, it } from "vitest";
import { Email, positive, standard, thrown, UserId } from "../support/fixtures.js";
import { Bank, Card, Eur, faults, Usd } from "./model-support.js";

describe("oneOf", () => {
  it("takes the first member that accepts", () => {
    expect(oneOf(Email, UserId).parse("u@b")).toBeInstanceOf(Email);
    expect(oneOf(UserId, Email).parse("u@b")).toBeInstanceOf(UserId);
    expect(oneOf(Email, UserId).parse("u1")).toBeInstanceOf(UserId);
    expect(["a", 1, true].map(oneOf("a", Number, true).parse)).toEqual(["a", 1, true]);
  });

  it("names the members when none does", () => {
    expect(oneOf("a", Number, oneOf(Email, positive)).safeParse(null).issues).toEqual([
      { message: 'must be one of: "a", number, Email, a schema', code: "union" },
    ]);
    expect(faults(record({ x: oneOf(Card, Bank) }), {})).toEqual(["x: required"]);
    thrown(() => oneOf(), TypeError);
  });

  it("is optional if a member is", () => {
    const Row = record({ x: oneOf(Number, optional(String)) });
    expect([Object.keys(Row.parse({})), Row.jsonSchema().required]).toEqual([[], undefined]);
  });

  it("describes literals of one type as an enum", () => {
    expect(oneOf("a", "b").jsonSchema({ target: "openapi-3.0" })).toEqual({ type: "string", enum: ["a", "b"] });
  });
});

describe("an instance in oneOf", () => {
  class Tip extends NewType(Eur, { name: "Tip", validate: (n) => n < 10 }) {}

  it("stays what it is", () => {
    const shapes = [
      oneOf(Usd, Eur),
      oneOf(Number, Eur),
      oneOf(nullable(Usd), optional(lazy(() => Eur))),
      oneOf(Usd, oneOf(String, Eur)),
      fromText(oneOf(Usd, Eur)),
    ];
    for (const shape of shapes) for (const given of [new Eur(1), new Tip(1)]) expect(shape.parse(given)).toBe(given);
  });

  it("is refused if it is unrelated", () => {
    for (const shape of [oneOf(Usd, Email), oneOf(Usd), oneOf(nullable(Usd), Email), plain(oneOf(Usd, Email))])
      expect(faults(shape, new Eur(1))).toEqual(["union"]);
    const Twin = record({ kind: "card", last4: String });
    expect(faults(oneOf(Card, Bank), Twin.parse({ kind: "card", last4: "1234" }))).toEqual(["union"]);
  });

  it("is not relabelled by another library's schema", () => {
    const toUsd = standard((value) => ({ value: new Usd(+value) }));
    for (const member of [toUsd, optional(toUsd)]) expect(faults(oneOf(member, Email), new Eur(1))).toEqual(["union"]);
  });

  it("may become a refinement of its own type", () => {
    expect(oneOf(Usd, Tip).parse(new Eur(1))).toBeInstanceOf(Tip);
    expect(oneOf(Usd, Tip).safeParse(new Eur(11)).success).toBe(false);
  });
});

describe("records with a literal field", () => {
  const Payment = oneOf(Card, Bank);

  it("are told apart by it", () => {
    expect(Payment.parse({ kind: "bank", iban: "x" })).toBeInstanceOf(Bank);
    expect(Payment.parse({ kind: "card", last4: "1234" })).toBeInstanceOf(Card);
  });

  it("report that member's issues alone", () => {
    const shapes = [
      Payment,
      oneOf(Bank, String, Card),
      oneOf(nullable(Bank), optional(lazy(() => Card))),
      oneOf(oneOf(Bank, Card), Number),
      oneOf(oneOf(Bank, Number), oneOf(Card, String)),
      plain(Payment),
      fromText(Payment),
    ];
    for (const shape of shapes)
      expect(faults(shape, { kind: "card", last4: "1", iban: "x" })).toEqual([
        "last4: must be four digits",
        "iban: unknown_key",
      ]);
  });

  it("report an unknown or missing tag at its path", () => {
    expect(Payment.safeParse({ kind: "cash" }).issues).toEqual([
      { message: 'must be "card" or "bank"', code: "literal", path: ["kind"] },
    ]);
    expect(faults(list(Payment), [{ last4: "1234" }, 5])).toEqual(["0.kind: required", "1: union"]);
  });

  it("may have numbers, flags, several values or a fallback for a tag", () => {
    const pairs = [
      [1, 2, { v: 2 }],
      [true, false, { v: false }],
      ["a", oneOf("b", "c"), { v: "c" }],
      ["a", optional("b", "b"), {}],
      ["a", nullable("b"), { v: null }],
    ];
    for (const [first, second, input] of pairs) {
      const Second = record({ v: second, n: Number });
      const shape = oneOf(record({ v: first, n: String }), Second);
      expect(shape.parse({ ...input, n: 1 })).toBeInstanceOf(Second);
      expect(faults(shape, { ...input, n: "1" })).toEqual(["n: type"]);
    }
  });

  it("are told by the field that differs, whatever is wrong with another that has fixed values", () => {
    const size = oneOf("s", "m");
    const shape = oneOf(record({ kind: "hat", size, n: Number }), record({ kind: "cap", size, n: Number }));
    expect(faults(shape, { kind: "cap", size: "xl", n: "1" })).toEqual(["size: union", "n: type"]);
    const mixed = oneOf(record({ kind: "hat", size }), record({ kind: "bag" }));
    expect(faults(mixed, { kind: "hat", size: "xl" })).toEqual(["size: union"]);
    expect(faults(mixed, { kind: "box", size: "xl" })).toEqual(["kind: literal"]);
  });

  it("may get it from a refinement of a common parent", () => {
    for (const kind of [String, oneOf("a", "b")]) {
      const Parent = record({ kind });
      const shape = oneOf(
        NewType(Parent, { fields: { kind: "a" } }),
        NewType(Parent, { fields: { kind: "b", n: Number } }),
      );
      expect([faults(shape, { kind: "b" }), faults(shape, { kind: "c" })]).toEqual([
        ["n: required"],
        ["kind: literal"],
      ]);
    }
  });

  it("may need two fields to be told apart", () => {
    const members = [1, 2].flatMap((v) => ["a", "b"].map((kind) => record({ kind, v, n: Number })));
    expect(oneOf(...members).parse({ kind: "a", v: 2, n: 0 })).toBeInstanceOf(members[2]);
    expect(faults(oneOf(...members), { kind: "b", v: 2 })).toEqual(["n: required"]);
  });

  it("leave room for a member without one, and for a normalize that mends the tag", () => {
    const Note = record({ text: String });
    expect(oneOf(Card, Note).parse({ text: "a" })).toBeInstanceOf(Note);
    const Cash = record({ kind: "cash" }, { normalize: ({ kind }) => ({ kind: kind.toLowerCase() }) });
    expect(oneOf(Card, Cash).parse({ kind: "CASH" })).toBeInstanceOf(Cash);
    class Gift extends record({ kind: "gift" }) {
      constructor(value) {
        super({ kind: "gift", ...value });
      }
    }
    expect(oneOf(Card, Gift).parse({})).toBeInstanceOf(Gift);
  });
});

describe("nested unions", () => {
  it("take none without lazy either", () => {
    let calls = 0;
    let rule = NewType(Number, { validate: () => ++calls < 0 });
    for (let level = 0; level < 20; level++) rule = oneOf(optional(rule), nullable(rule));
    expect([rule.safeParse(1).success, calls < 100]).toEqual([false, true]);
  });
});
