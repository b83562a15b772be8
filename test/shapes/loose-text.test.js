// Text that is not in the usual form: `fromText` reads what can mean one thing, and refuses what can mean two.
import {
  fromText,
  jsonOf,
  lazy,
  list,
  record as model,
  NewType,
  nullable,
  oneOf,
  optional,
  plain,
  record,
  tuple,
} from "newtyped/models";
import { describe, expect, it } from "vitest";
import { faults, When } from "./model-support.js";

const query = (text) => new URLSearchParams(text);

describe("a blank item", () => {
  it("can be removed by normalize", () => {
    const a = list(String, { normalize: (items) => items.filter(Boolean) });
    expect([...fromText(record({ a })).parse(query("a=x&a=")).a]).toEqual(["x"]);
  });

  it("is read alone if it is optional and its list is not", () => {
    const read = (a) => fromText(record({ a })).parse(query("a=")).a;
    const Notes = list(optional(String));
    for (const a of [Notes, plain(Notes), nullable(Notes), tuple([optional(String)])])
      expect([...read(a)]).toStrictEqual([undefined]);
    expect([...read(list(optional(Number, 1)))]).toEqual([1]);
    expect(read(optional(Notes))).toBeUndefined();
  });
});

describe("a key in another letter case", () => {
  it("is read if one field fits", () => {
    for (const key of ["NAME", "Name", "\ufeffName "])
      expect(fromText(record({ name: String })).parse({ [key]: "Ada" }).name).toBe("Ada");
    const Aliased = model({ firstName: String }, { aliases: "snake_case" });
    for (const key of ["FIRST_NAME", "FirstName"])
      expect(fromText(Aliased).parse({ [key]: "Ada" }).firstName).toBe("Ada");
  });

  it("is refused if two fit, or if the field then has two values", () => {
    const shape = fromText(record({ id: optional(Number), ID: optional(Number) }));
    expect(jsonOf(shape.parse({ id: "1", ID: "2" }))).toEqual({ id: 1, ID: 2 });
    expect(shape.safeParse({ Id: "1" }).issues).toEqual([
      { path: ["Id"], code: "ambiguous", message: "could be id or ID; write it in that field's letter case" },
    ]);
    expect(faults(fromText(record({ id: Number })), { id: "1", ID: "2" })).toEqual(["id: ambiguous"]);
  });

  it("is another key where unknown keys are dropped", () => {
    expect(faults(fromText(record({ path: String }, { unknownKeys: "drop" })), { PATH: "/bin" })).toEqual([
      "path: required",
    ]);
  });
});

describe("a date", () => {
  const date = fromText(When);

  it("is read if it can mean one day only", () => {
    const days = {
      "2024-03-04T00:00:00.000Z": [
        ...["2024/03/04", "2024.3.4", "2024-3-4", "2024-Mar-04", "4 Mar 2024", "04-MAR-2024", "04Mar2024"],
        ...["4th March 2024", "March 4, 2024", "Mar. 4 2024", "Monday, March 4, 2024", "4\u00a0March\u00a02024"],
      ],
      "2024-09-13T00:00:00.000Z": ["13/09/2024", "9/13/2024", "13.9.2024", "13 Sept 2024"],
      "2024-04-04T00:00:00.000Z": ["04/04/2024"],
      "2024-03-04T12:30:00.000Z": [
        "2024/03/04 13:30 +01:00",
        "March 4, 2024 at 12:30 PM UTC",
        "Mon Mar 04 2024 13:30:00 GMT+0100 (CET)",
      ],
    };
    for (const [iso, texts] of Object.entries(days))
      for (const text of texts) expect([text, jsonOf(date.parse(text))]).toEqual([text, iso]);
  });

  it("is otherwise refused with the cause", () => {
    const causes = {
      "03/04/2024": "the day or the month",
      "13/04/24": "ambiguous",
      "4-Mar-24": "two digits",
      "2024/03/04 12:30": "no offset",
      "3/14/2024 1:30 PM": "no offset",
      "30 Feb 2024": "does not exist",
      "2024/13/04": "does not exist",
      "Tuesday, March 4, 2024": "day of the week",
      "March 2024": "ISO date",
      "Mar 2024": "ISO date",
      "4 Marble 2024": "ISO date",
      45355: "count of days",
    };
    for (const [text, cause] of Object.entries(causes))
      expect([text, date.safeParse(text).issues?.[0].message]).toEqual([text, expect.stringContaining(cause)]);
  });
});

it("a negative number as accountants write it is refused with the cause", () => {
  for (const text of ["(2.25)", "2.25-"])
    expect(fromText(Number).safeParse(text).issues[0].message).toContain("minus sign");
});

it("a number may have a typeset minus sign, or full-width digits", () => {
  expect(fromText(Number).parse("－１２．５")).toBe(-12.5);
  expect(faults(fromText(Number), "1²")).toEqual(["format"]);
  expect([fromText(Number).parse("\u22121.5"), fromText(BigInt).parse("\u22127")]).toEqual([-1.5, -7n]);
});

describe("a union", () => {
  it("prefers a member that takes the text as it is", () => {
    expect(["f", "t", "no"].map(fromText(oneOf(Boolean, "f")).parse)).toEqual(["f", true, false]);
    expect(fromText(oneOf(When, String)).parse("March 4, 2024")).toBe("March 4, 2024");
    expect([...fromText(oneOf(list(Boolean), list(String))).parse(["t"])]).toEqual(["t"]);
    const Upper = record({ NAME: String });
    expect(fromText(oneOf(record({ name: String }), Upper)).parse({ NAME: "Ada" })).toBeInstanceOf(Upper);
  });

  it("that holds itself runs each rule a few times, at any depth", () => {
    let calls = 0;
    const Size = NewType(Number, { validate: () => ++calls > 0 });
    const End = record({ kind: "end" });
    for (const others of [[End], [End, String], [End, record({ other: String })]]) {
      const Chain = oneOf(record({ kind: "link", size: Size, next: lazy(() => Chain) }), ...others);
      let input = { kind: "end" };
      for (let level = 0; level < 100; level++) input = { kind: "link", size: "1", next: input };
      calls = 0;
      fromText(Chain).parse(input);
      expect(calls).toBeLessThanOrEqual(300);
    }
  });
});
