import { NewType, oneOf } from "newtyped";
import { toValibot } from "newtyped/valibot";
import { toZod } from "newtyped/zod";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { Email } from "../support/fixtures.js";
import { libraries, validate } from "./libraries.js";

class Money extends NewType(Number, { name: "Money" }) {}
class Usd extends NewType(Money, { name: "Usd" }) {}
class Eur extends NewType(Money, { name: "Eur" }) {}
class Price extends NewType(Usd, { name: "Price", validate: (amount) => amount > 0 }) {}
class From extends NewType(Object, { name: "From", fields: { email: Email } }) {}
class To extends NewType(Object, { name: "To", fields: { email: Email } }) {}

for (const [name, library] of Object.entries(libraries)) {
  describe(name, () => {
    const { field, union, codesOf } = library;
    const run = (schema, input) => validate(library, schema, input);

    it("refuses an instance of an unrelated newtype", () => {
      for (const [type, instance] of [
        [Usd, new Eur(7)],
        [From, new To({ email: "a@b" })],
        [NewType(Array, { name: "Left" }), new (NewType(Array, { name: "Right" }))([])],
        [NewType(Date, { name: "Start" }), new (NewType(Date, { name: "End" }))(new Date(0))],
      ]) {
        expect(run(field(type), instance).issues).toHaveLength(1);
        // ArkType refuses some by their class, before the adapter sees them.
        if (name !== "ArkType") expect(codesOf(field(type), instance)).toEqual(["type"]);
      }
    });

    it("keeps a descendant, and checks an ancestor", () => {
      const price = new Price(1);
      expect(run(field(Usd), price).value).toBe(price);
      if (name !== "ArkType") expect(run(field(Price), new Usd(1)).value).toBeInstanceOf(Price);
      expect(run(field(Price), new Usd(0)).issues).toHaveLength(1);
    });

    // ArkType forbids a union of two types that take the same input.
    if (name !== "ArkType") {
      it("keeps the class of an instance in a union", () => {
        const [euros, to] = [new Eur(1), new To({ email: "a@b" })];
        expect(run(union(field(Usd), field(Eur)), euros).value).toBe(euros);
        expect(run(union(field(From), field(To)), to).value).toBe(to);
        expect(run(union(field(Usd), field(Eur)), 1).value).toBeInstanceOf(Usd);
      });
    }
  });
}

describe("z.discriminatedUnion", () => {
  class Card extends NewType(Object, { name: "Card", fields: { kind: z.literal("card"), owner: Email } }) {}
  class Bank extends NewType(Object, { name: "Bank", fields: { kind: z.enum(["iban", "ach"]), owner: Email } }) {}
  class Gift extends NewType(Object, { name: "Gift", schema: z.object({ kind: z.literal("gift").optional() }) }) {}
  const payment = z.discriminatedUnion("kind", [
    toZod(Card),
    toZod(Bank).describe("By transfer"),
    toZod(Gift),
    z.object({ kind: z.literal("cash") }),
  ]);

  it("picks the record by its tag", () => {
    expect(payment.parse({ kind: "card", owner: "a@b" })).toBeInstanceOf(Card);
    expect(payment.parse({ kind: "ach", owner: "a@b" })).toBeInstanceOf(Bank);
    expect(payment.parse({})).toBeInstanceOf(Gift);
    expect(payment.parse({ kind: "cash" })).toStrictEqual({ kind: "cash" });
  });

  it("takes and encodes an instance", () => {
    const bank = new Bank({ kind: "iban", owner: "a@b" });
    expect(payment.parse(bank)).toBe(bank);
    expect(z.encode(payment, bank)).toStrictEqual({ kind: "iban", owner: "a@b" });
  });

  it("reports the issues of that record alone", () => {
    const pathsOf = (input) => payment.safeParse(input).error.issues.map((issue) => issue.path);
    expect([pathsOf({ kind: "ach", owner: "a" }), pathsOf({ kind: "other" })]).toEqual([[["owner"]], [["kind"]]]);
  });
});

describe("a check on the object around a bad field", () => {
  const signUp = z
    .object({ email: toZod(Email), password: z.string(), again: z.string() })
    .refine(({ password, again }) => password === again, "must match");
  const messagesOf = (result) => result.error.issues.map((issue) => issue.message);

  it("runs in Zod", () => {
    expect(messagesOf(signUp.safeParse({ email: "a", password: "1", again: "2" }))).toEqual([
      "must look like user@host",
      "must match",
    ]);
    const pair = z.array(toZod(From)).refine((list) => list.length === 2, "must be a pair");
    expect(messagesOf(pair.safeParse([{ email: "a" }]))).toEqual(["must look like user@host", "must be a pair"]);
  });

  it("is skipped in Zod after a missing value or one of the wrong type, as for Zod's own fields", () => {
    const local = z.object({ email: toZod(Email) }).refine(({ email }) => email.endsWith("@here"));
    for (const input of [{}, { email: null }, { email: 1 }]) expect(messagesOf(local.safeParse(input))).toHaveLength(1);
  });

  it("does not let the field's own refinement see a refused value", () => {
    const local = toZod(Email).refine((email) => email.domain.length > 0);
    expect(messagesOf(local.safeParse("a"))).toEqual(["must look like user@host"]);
  });

  it("runs in Valibot, as a partialCheck", () => {
    const schema = v.pipe(
      v.object({ email: toValibot(Email), password: v.string(), again: v.string() }),
      v.partialCheck([["password"], ["again"]], ({ password, again }) => password === again, "must match"),
    );
    const { issues } = v.safeParse(schema, { email: "a", password: "1", again: "2" });
    expect(issues.map((issue) => issue.message)).toEqual(["must look like user@host", "must match"]);
  });
});

describe("a tag that is a newtype or a shape", () => {
  it("is read by v.variant", () => {
    const [On, Off] = ["on", "off"].map((state) =>
      NewType(Object, { fields: { state: NewType(String, { name: state, validate: (text) => text === state }) } }),
    );
    const union = v.variant("state", [toValibot(On), toValibot(Off)]);
    expect(v.parse(union, { state: "off" })).toBeInstanceOf(Off);
    expect(v.safeParse(union, { state: "half" }).issues[0].expected).toBe("(on | off)");
  });

  it("is read by z.discriminatedUnion, in a record or after z.enum", () => {
    const Kind = NewType(String, { schema: z.enum(["c", "d"]) });
    const union = z.discriminatedUnion("kind", [
      toZod(NewType(Object, { fields: { kind: oneOf("a", "b"), size: Number } })),
      z.object({ kind: z.enum(["c", "d"]).pipe(toZod(Kind)) }),
    ]);
    expect(union.parse({ kind: "b", size: 1 }).size).toBe(1);
    expect(union.parse({ kind: "d" }).kind).toBeInstanceOf(Kind);
    for (const kind of ["a", "e"]) expect(union.safeParse({ kind }).success).toBe(false);
  });
});

it("v.union names its members, and keeps their issues", () => {
  const [issue] = v.safeParse(v.union([toValibot(Email), toValibot(Usd)]), "x").issues;
  expect(issue.message).toContain("Expected (Email | Usd)");
  expect(issue.issues[0].message).toBe("must look like user@host");
});

it("v.union hides the issue of Valibot's own transformations too, unless its message picks one", () => {
  const own = v.pipe(v.string(), v.email(), v.transform(String));
  expect(v.safeParse(v.union([own, v.number()]), "x").issues[0].type).toBe("union");
  const nearest = ({ issues, message }) => issues.find(({ code }) => code !== "type")?.message ?? message;
  const either = v.union([toValibot(Email), toValibot(Usd)], nearest);
  expect(v.safeParse(either, "x").issues[0].message).toBe("must look like user@host");
  expect(v.safeParse(either, null).issues[0].message).toContain("Expected (Email | Usd)");
});
