import { NewType, nullable, oneOf } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal } from "../support/fixtures.js";
import { faults, list, record, throughJson } from "./support.js";

describe("primitives as rules", () => {
  const Row = record({ text: String, count: Number, flag: Boolean, big: BigInt });
  const good = { text: "", count: 0, flag: false, big: 2n ** 64n };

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
});
