import { lazy, NewType, nullable, oneOf, optional, plain } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, Positive, positive, refusal } from "../support/fixtures.js";

const holding = (rule, options) => NewType(Object, { fields: { a: rule }, ...options });
const REQUIRED = [{ message: "is required", code: "required", path: ["a"] }];

describe("a missing field", () => {
  const rules = {
    "a box": Email,
    "a date": Date,
    "a list": NewType(Array, { items: Email }),
    "a record": holding(Email),
    "a newtype whose decode throws": NewType(Number, { decode: (text) => Number(text.trim()) }),
    nullable: nullable(Email),
    oneOf: oneOf(Email, Positive),
    lazy: lazy(() => Email),
    plain: plain(Email),
  };
  for (const [name, rule] of Object.entries(rules)) {
    it(`is required if its rule is ${name}`, () => {
      expect(holding(rule).safeParse({}).issues).toEqual(REQUIRED);
      expect(holding(rule, { normalize: (value) => value }).safeParse({ a: undefined }).issues).toEqual(REQUIRED);
    });
  }

  it("is required when it is deleted", () => {
    const user = holding(Email).parse({ a: "a@b" });
    expect(refusal(() => delete user.a).issues).toEqual(REQUIRED);
  });

  it("keeps the message of another library's schema, and of a refused fallback", () => {
    const messages = [positive, nullable(positive), optional(Positive, () => -1)].map(
      (rule) => holding(rule).safeParse({}).issues[0].message,
    );
    expect(messages).toEqual(Array(3).fill("must be positive"));
  });

  it("is filled by a decode that makes something of nothing", () => {
    const Count = NewType(Number, { decode: (input) => input ?? 0 });
    expect(holding(Count).parse({}).a.value).toBe(0);
  });
});
