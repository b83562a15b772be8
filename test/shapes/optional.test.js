import { nullable, oneOf, optional, record } from "newtyped/models";
import { describe, expect, it } from "vitest";
import { Email, thrown } from "../support/fixtures.js";
import { Emails, faults } from "./model-support.js";

describe("optional", () => {
  const User = record({ backup: optional(Email) });

  it("allows a missing or undefined value, but not null", () => {
    expect(optional(Email).parse(undefined)).toBeUndefined();
    expect(optional(Email).parse("a@b")).toBeInstanceOf(Email);
    expect(Object.keys(User.parse({}))).toEqual([]);
    expect(User.parse({ backup: undefined }).equals(User.parse({}))).toBe(true);
    expect(faults(User, { backup: null })).toEqual(["backup: type"]);
  });
});

describe("a fallback", () => {
  it("stands in for a missing value only", () => {
    const Flags = record({ on: optional(Boolean, true), n: optional(Number, 0), to: optional(nullable(Email), null) });
    expect({ ...Flags.parse({}) }).toEqual({ on: true, n: 0, to: null });
    expect({ ...Flags.parse({ on: false, n: undefined }) }).toEqual({ on: false, n: 0, to: null });
    expect(faults(Flags, { on: null })).toEqual(["on: type"]);
  });

  it("goes through the rule", () => {
    expect(optional(Email, " a@b ").parse(undefined)).toStrictEqual(new Email("a@b"));
    expect(faults(record({ to: optional(Email, "a") }), {})).toEqual(["to: must look like user@host"]);
  });

  it("is made anew by a function, each time that it is needed and at no other", () => {
    let calls = 0;
    const counted = optional(Number, () => ++calls);
    const Row = record({ n: counted, m: oneOf(counted, String) });
    Row.jsonSchema();
    Row["~standard"].jsonSchema.input({ target: "draft-07" });
    expect([Row.parse({ n: 9, m: "a" }).n, calls]).toEqual([9, 0]);
    expect([Row.parse({ m: 0 }).n, Row.parse({ m: 0 }).n]).toEqual([1, 2]);
  });

  it("is as it was when the shape was made", () => {
    const given = ["a@b"];
    const shape = optional(Emails, given);
    given.push("c@d");
    expect(shape.parse(undefined).length).toBe(1);
  });

  it("refuses if its function throws, and may not be a promise", () => {
    const failing = optional(Number, () => {
      throw new Error("no clock");
    });
    expect(faults(failing, undefined)).toEqual(["no clock"]);
    thrown(() => optional(Number, async () => 1).safeParse(undefined), TypeError);
  });

  it("makes the field required in the output only", () => {
    const { input, output } = record({ a: optional(Number, 1), b: optional(Number) })["~standard"].jsonSchema;
    const [before, after] = [input, output].map((side) => side({ target: "draft-07" }));
    expect([before.required, before.properties.a]).toEqual([undefined, { type: "number", default: 1 }]);
    expect([after.required, after.properties.a]).toEqual([["a"], { type: "number" }]);
  });
});

describe("nullable", () => {
  it("allows null, but not a missing value", () => {
    const Row = record({ to: nullable(Email) });
    expect([Row.parse({ to: null }).to, Row.parse({ to: "a@b" }).to]).toStrictEqual([null, new Email("a@b")]);
    expect([faults(Row, {}), faults(Row, { to: 1 })]).toEqual([["to: required"], ["to: type"]]);
  });

  it("keeps null apart from a fallback, in either order", () => {
    for (const shape of [nullable(optional(Number, 1)), optional(nullable(Number), 1)])
      expect([null, undefined, 2].map(shape.parse)).toEqual([null, 1, 2]);
  });

  it("is described in each dialect's way", () => {
    expect(nullable(String).jsonSchema().anyOf).toEqual([{ type: "string" }, { type: "null" }]);
    expect(nullable(String).jsonSchema({ target: "openapi-3.0" })).toEqual({ type: "string", nullable: true });
  });
});
