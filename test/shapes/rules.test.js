import { fromText, lazy, list, NewType, nullable, oneOf, optional, plain, record } from "newtyped/models";
import { describe, expect, it } from "vitest";
import { Email, positive, refusal, standard, thrown } from "../support/fixtures.js";
import { faults, Usd } from "./model-support.js";

describe("primitives as rules", () => {
  const Row = record({ text: String, count: Number, flag: Boolean, big: BigInt });
  const good = { text: "", count: 0, flag: false, big: 2n ** 64n };

  it("keep the value plain", () => {
    expect({ ...Row.parse(good) }).toStrictEqual(good);
    expect({ ...Row.parse({ ...good, text: new Email("a@b"), count: new Usd(2) }) }).toStrictEqual({
      ...good,
      text: "a@b",
      count: 2,
    });
  });

  it("coerce nothing", () => {
    expect(faults(Row, { text: 1, count: "1", flag: 0, big: true })).toEqual([
      "text: type",
      "count: type",
      "flag: type",
      "big: type",
    ]);
    for (const count of [NaN, Infinity, -Infinity, null, 1n, Object(1), new Email("a@b")])
      expect(faults(Row, { ...good, count })).toEqual(["count: type"]);
  });
});

describe("literals as rules", () => {
  it("are no other values", () => {
    for (const rule of [null, NaN, 1n, Symbol, RegExp, Object, {}, [String], () => String]) {
      thrown(() => record({ x: rule }), TypeError);
      for (const shape of [optional, nullable, oneOf, plain, fromText])
        expect(thrown(() => shape(rule), TypeError).message).toContain("the rule must be");
    }
  });
});

describe("every shape", () => {
  const shapes = [optional(Email), nullable(Email), oneOf(Email), lazy(() => Email), plain(Email), fromText(Email)];

  it("parses detached", () => {
    for (const { parse, safeParse } of shapes) {
      expect([" a@b"].map(parse).map(String)).toEqual(["a@b"]);
      expect(["a@b", "a"].map(safeParse).map(({ success }) => success)).toEqual([true, false]);
      expect(refusal(() => parse("a")).operation).toBe("parse");
    }
  });

  it("is a Standard Schema and a Standard JSON Schema", () => {
    for (const shape of shapes) {
      const { version, vendor, validate, jsonSchema } = shape["~standard"];
      expect([version, vendor, `${validate("a@b").value}`]).toEqual([1, "newtyped", "a@b"]);
      expect(validate(1)).toEqual({ issues: shape.safeParse(1).issues });
      expect(jsonSchema.output({ target: "draft-2020-12" })).toEqual(shape.jsonSchema());
      expect(jsonSchema.input({ target: "draft-07" }).$schema).toContain("draft-07");
      thrown(() => shape.jsonSchema({ target: "draft-04" }), TypeError);
    }
  });

  it("serves as a type's schema", () => {
    const Status = NewType(String, { name: "Status", schema: oneOf("open", "paid") });
    expect([Status.parse("open").value, faults(Status, "lost")]).toEqual(["open", ["union"]]);
    expect(Status.jsonSchema().enum).toEqual(["open", "paid"]);
  });
});

describe("issues", () => {
  it("give a missing field the code required, and keep the issue of another library's schema", () => {
    const coded = standard(() => ({ issues: [{ message: "theirs", code: "invalid_type" }] }));
    expect(record({ a: Email, b: nullable(Number), c: positive, d: coded }).safeParse({}).issues).toEqual([
      { message: "is required", code: "required", path: ["a"] },
      { message: "is required", code: "required", path: ["b"] },
      { message: "must be positive", code: "required", path: ["c"] },
      { message: "theirs", code: "invalid_type", path: ["d"] },
    ]);
    expect(faults(record({ a: Email }), { a: undefined, z: 1 })).toEqual(["a: required", "z: unknown_key"]);
    expect(faults(record({ a: Email }), { a: null })).toEqual(["a: type"]);
  });

  it("have no code where validate gives none", () => {
    expect(NewType(String, { validate: () => false }).safeParse("").issues).toEqual([{ message: "is not valid" }]);
    expect(Email.safeParse("").issues).toEqual([{ message: "must look like user@host" }]);
  });

  it("may come from validate as an array, which accepts if it is empty", () => {
    const validate = (value) =>
      Object.keys(value).flatMap((key) => (value[key] < 0 ? { message: "is negative", path: [key], code: "low" } : []));
    const Pair = record({ a: Number, b: Number }, { validate });
    expect(faults(Pair, { a: 1, b: 1 })).toBeUndefined();
    expect(faults(list(Pair), [{ a: -1, b: -1 }])).toEqual(["0.a: low", "0.b: low"]);
    expect(NewType(String, { validate: () => [] }).parse("a").value).toBe("a");
    thrown(() => NewType(String, { validate: () => ["text"] }).parse("a"), TypeError);
  });
});
