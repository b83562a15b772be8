import { fromText, lazy, NewType, nullable, oneOf, optional, plain } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, positive, refusal, standard, thrown } from "../support/fixtures.js";
import { faults, list, record, throughJson, Usd } from "./support.js";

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

  it("guard later changes", () => {
    const row = Row.parse(good);
    expect(refusal(() => (row.count = NaN)).issues).toEqual([
      { message: "must be a finite number", code: "type", path: ["count"] },
    ]);
    expect(refusal(() => delete row.text).issues[0].code).toBe("required");
    refusal(() => list(String).parse([]).push(1));
    expect({ ...row }).toStrictEqual(good);
  });

  it("write a bigint as text, wherever it stands", () => {
    const cases = [
      [Row, good, { ...good, big: "18446744073709551616" }],
      [list(nullable(BigInt)), [1n, null], ["1", null]],
      [NewType(Set, { items: BigInt }), [1n], ["1"]],
      [NewType(Map, { keys: BigInt, items: oneOf(Boolean, BigInt) }), [[1n, 2n]], [["1", "2"]]],
    ];
    for (const [type, input, json] of cases) {
      expect(throughJson(type.parse(input))).toEqual(json);
      expect(type.parse(json).equals(type.parse(input))).toBe(true);
    }
  });
});

describe("literals as rules", () => {
  it("take that value alone, falsy ones too", () => {
    for (const literal of ["a", "", 0, 1.5, true, false]) {
      const [Row, List, Table] = [record({ x: literal }), list(literal), NewType(Map, { keys: literal })];
      expect([Row.parse({ x: literal }).x, List.parse([literal])[0]]).toEqual([literal, literal]);
      for (const other of ["a", "", "0", 0, 1, true, false, null].filter((one) => one !== literal)) {
        expect(faults(Row, { x: other })).toEqual(["x: literal"]);
        expect(faults(List, [other])).toEqual(["0: literal"]);
        expect(Table.safeParse([[other, 1]]).issues[0].code).toBe("literal");
      }
    }
  });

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
