// Text that is not in the usual form: `fromText` reads what can mean one thing, and refuses what can mean two.
import { fromText, record as model, NewType, oneOf, plain, tuple } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email } from "../support/fixtures.js";
import { faults, list, record, When } from "./support.js";

const query = (text) => new URLSearchParams(text);

describe("bytes", () => {
  const Bytes = NewType(Uint8Array);
  const shape = fromText(record({ k: Bytes }));

  it("are refused where a space may have been a plus", () => {
    for (const text of ["k=+AAA", "k=AAA+", "k=++AA", "k=+AAAAAA+"])
      expect([text, faults(shape, query(text))]).toEqual([text, ["k: ambiguous"]]);
    expect(shape.safeParse(query("k=A+AA")).issues[0].message).toContain("%2B");
    expect(faults(fromText(plain(Bytes)), " AAA")).toEqual(["ambiguous"]);
  });

  it("are trimmed where it cannot have been", () => {
    for (const k of [" +/8= ", "\t+/8=\r\n", " -_8"]) expect([...shape.parse({ k }).k]).toEqual([251, 255]);
    expect([...shape.parse(query("k=%2BAAA")).k]).toEqual([248, 0, 0]);
  });
});

describe("a blank item", () => {
  it("is required, whatever its rule", () => {
    for (const [rule, text] of [
      [String, "x"],
      [Number, "1"],
      [Email, "a@b"],
      [When, "2025-03-04"],
      [oneOf("x", "y"), "x"],
    ]) {
      for (const a of [list(rule), NewType(Set, { items: rule }), tuple([rule, rule]), plain(list(rule))]) {
        expect(fromText(record({ a })).safeParse(query(`a=${text}&a=`)).issues).toEqual([
          { path: ["a", 1], code: "required", message: "is required" },
        ]);
      }
    }
    const aliased = fromText(model({ myTags: list(String) }, { aliases: "snake_case" }));
    expect(faults(aliased, query("my_tags=x&my_tags="))).toEqual(["my_tags.1: required"]);
  });
});
