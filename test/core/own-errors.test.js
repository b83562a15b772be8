import { derive, NewType, oneOf, plain, record, transaction, update, ValidationError } from "newtyped";
import { describe, expect, it } from "vitest";
import { thrown } from "../support/fixtures.js";

class DomainError extends Error {
  constructor(refusal) {
    super("not allowed", { cause: refusal });
  }
}
const error = (refusal) => new DomainError(refusal);
class Email extends NewType(String, {
  name: "Email",
  error,
  validate: (text) => text.includes("@") || { message: "needs an @", code: "at" },
}) {}
const Team = NewType(Array, {
  name: "Team",
  error,
  items: NewType(Object, { fields: { age: Number } }),
  validate: (all) => all.every(({ age }) => age > 0),
});
const ISSUES = [{ message: "needs an @", code: "at" }];

describe("the error option", () => {
  class Greeted extends Email {
    constructor(text) {
      super(text);
      this.isGreeted = true;
    }
  }
  const team = () => new Team([{ age: 1 }]);
  const refusals = {
    "Email new": () => new Email("a"),
    "Email parse": () => Email.parse("a"),
    "Email replace": () => new Email("a@b").replace("@", ""),
    "Email derive": () => derive(new Email("a@b"), "a"),
    "Work new": () => new (NewType(Email, { name: "Work" }))("a"),
    "Team push": () => team().push({ age: 0 }),
    "Team set": () => Object.assign(team()[0], { age: 0 }),
    "Team transaction": () => transaction(team(), (draft) => draft[0].age--),
    "Team update": () => update(team(), (draft) => draft[0].age--),
  };
  for (const [where, refuse] of Object.entries(refusals)) {
    it(`gives the error of ${where}`, () => {
      const { cause } = thrown(refuse, DomainError);
      expect([cause instanceof ValidationError, `${cause.type} ${cause.operation}`]).toEqual([true, where]);
    });
  }

  it("works through a constructor of the user's", () => {
    for (const refuse of [() => new Greeted("a"), () => Greeted.parse("a")])
      expect(thrown(refuse, DomainError).cause.issues).toEqual(ISSUES);
    expect(Greeted.safeParse("a").issues).toEqual(ISSUES);
  });

  it("leaves issues as they are, and is not called for them", () => {
    const Loud = NewType(Email, { error: () => expect(true).toBe(false) });
    expect([Loud.safeParse("a").issues, Loud["~standard"].validate("a").issues]).toEqual([ISSUES, ISSUES]);
    expect(oneOf(Loud, "none").parse("none")).toBe("none");
    expect(thrown(() => plain(Loud).parse("a"), ValidationError).issues).toEqual(ISSUES);
    expect(thrown(() => record({ to: Loud }).parse({ to: "a" }), ValidationError).issues).toEqual([
      { ...ISSUES[0], path: ["to"] },
    ]);
  });

  it("gives its issues to a type whose rule it was thrown in", () => {
    const Outer = NewType(String, { validate: (text) => void new Email(text) });
    expect(Outer.safeParse("a").issues).toEqual(ISSUES);
  });

  it("undoes a class base's method in which it was thrown", () => {
    class Mailing {
      count = 0;
      add(text) {
        this.count++;
        this.last = new Email(text);
      }
    }
    const mailing = new (NewType(Mailing, { validate: () => true }))(new Mailing());
    thrown(() => mailing.add("a"), DomainError);
    expect(mailing.count).toBe(0);
  });

  it("is replaced by a refinement's own, and must return an error", () => {
    expect(() => NewType(Email, { error: () => new RangeError("own") }).parse("a")).toThrow(RangeError);
    expect(() => NewType(Email, { error() {} }).parse("a")).toThrow("Email: error must return the error to throw");
    expect(() => NewType(Email, { error: "no" })).toThrow("error must be a function");
  });
});
