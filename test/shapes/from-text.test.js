import { fromText, jsonOf, list, NewType, nullable, oneOf, optional, record } from "newtyped/models";
import { describe, expect, it } from "vitest";
import { refusal, standard } from "../support/fixtures.js";
import { Emails, faults, Port, Serial, When } from "./model-support.js";

const query = (text) => new URLSearchParams(text);

describe("numbers from text", () => {
  const number = fromText(Number);

  it("are decimal, with a sign, a fraction, an exponent and space around", () => {
    const texts = ["8", "+8", "-8", "08", " 1.5\t", ".5", "5.", "1e3", "-1.5E-2", "\u00a07\r\n", "-0"];
    expect(texts.map(number.parse)).toStrictEqual([8, 8, -8, 8, 1.5, 0.5, 5, 1000, -0.015, 7, 0]);
    expect(fromText(Port).parse(" 8080 ")).toStrictEqual(new Port(8080));
  });

  it("are refused with the cause, and without the text", () => {
    const causes = [
      [["0x10", "0b11", "-0O17"], "format", "hexadecimal"],
      [["1,5", "1,000", "1.000,5", "1,000.5"], "ambiguous", "comma"],
      [["1 000", "1_000", "1'000", "1\u202f000"], "format", "separators"],
      [["12px", "$12", "12%", "1.2.3", "1e", "--1"], "format", "no unit"],
      [["NaN", "Infinity", "null", "-"], "format", "decimal number"],
      [["1e999", "1e-999", "9007199254740993", "9007199254740993.0"], "range", "a number"],
    ];
    for (const [texts, code, cause] of causes) {
      for (const text of texts) {
        expect([text, faults(number, text)]).toEqual([text, [code]]);
        const { message } = refusal(() => fromText(Port).parse(text));
        expect([message.includes(cause), message.includes(text)]).toEqual([true, false]);
      }
    }
  });

  it("then meet the rule", () => {
    expect(faults(fromText(Port), "1.5")).toEqual(["must be a port"]);
  });

  it("keep every digit of a bigint", () => {
    expect([" +9007199254740993 ", "-1"].map(fromText(BigInt).parse)).toEqual([9007199254740993n, -1n]);
    expect(fromText(Serial).parse(" 7")).toStrictEqual(new Serial(7n));
    for (const text of ["1.5", "0x10", "1n", "+-1"]) expect(faults(fromText(Serial), text)).toEqual(["format"]);
  });
});

describe("other values from text", () => {
  it("booleans are pairs of words or letters, in any case", () => {
    const { parse } = fromText(Boolean);
    expect(["true", "TRUE", " 1", "Yes", "oN ", "t", "Y"].map(parse)).toEqual(Array(7).fill(true));
    expect(["false", "False", "0", "NO", "off", "f", "N"].map(parse)).toEqual(Array(7).fill(false));
    for (const text of ["x", "2", "truth"]) expect(faults(fromText(Boolean), text)).toEqual(["format"]);
  });

  it("blank text is a missing value", () => {
    for (const text of ["", " \t"]) {
      for (const rule of [Port, String, Boolean, When, Emails, nullable(Number), oneOf(1, 2)])
        expect(faults(fromText(rule), text)).toEqual(["required"]);
      expect([optional(Port), optional(String, "a")].map((rule) => fromText(rule).parse(text))).toEqual([
        undefined,
        "a",
      ]);
    }
  });

  it("so it is where the shape is inside optional", () => {
    expect(optional(fromText(Port)).parse("")).toBeUndefined();
    expect(optional(nullable(fromText(Port))).parse("")).toBeUndefined();
    for (const fallback of [80, "80"]) expect(optional(fromText(Port), fallback).parse(" ").value).toBe(80);
  });

  it("what is not text goes to the rule as it is", () => {
    const port = new Port(1);
    expect([fromText(Port).parse(port) === port, fromText(Port).parse(2).value]).toEqual([true, 2]);
    expect([faults(fromText(Boolean), 1), faults(fromText(Number), null)]).toEqual([["type"], ["type"]]);
  });

  it("a type's own decode, and another library's schema, get the text", () => {
    const Hex = NewType(Number, { decode: (text) => Number.parseInt(text, 16) });
    const Words = list(String, { decode: (text) => text.split(",") });
    const Row = record({ n: Hex, all: Words, raw: standard((value) => ({ value })) });
    expect(jsonOf(fromText(Row).parse({ n: "10", all: "a,b", raw: "1" }))).toEqual({
      n: 16,
      all: ["a", "b"],
      raw: "1",
    });
  });

  it("in a union, the first member that accepts wins", () => {
    expect(["1", "on", "x"].map(fromText(oneOf(Number, Boolean, String)).parse)).toEqual([1, true, "x"]);
    expect(["80", "99999"].map(fromText(oneOf(Port, String)).parse)).toStrictEqual([new Port(80), "99999"]);
    expect(fromText(oneOf(String, Number)).parse("1")).toBe("1");
    expect(faults(fromText(oneOf(Port, "auto")), "1,5")).toEqual(["union"]);
  });
});

describe("a record from text", () => {
  it("tells a union's records apart by a tag that is text", () => {
    const shape = fromText(oneOf(record({ v: 1, x: String }), record({ v: 2, x: Number })));
    expect([query("v=1&x=5"), query("v=2&x=5")].map((input) => shape.parse(input).x)).toEqual(["5", 5]);
    expect(faults(shape, query("v=2&x=5px"))).toEqual(["x: format"]);
    expect(faults(shape, query("v=3&x=5"))).toEqual(["v: literal"]);
  });

  it("gives a union's value to the member that read it", () => {
    const [Text, Count] = [record({ x: String, y: Boolean }), record({ x: Number, y: Number })];
    expect(fromText(oneOf(Text, Count)).parse({ x: "1", y: "7" })).toBeInstanceOf(Count);
    const [Narrow, Wide] = [record({ kind: "a", x: Boolean }), record({ kind: "a", x: Number })];
    expect(fromText(oneOf(Narrow, Wide)).parse({ kind: "a", x: "7" })).toBeInstanceOf(Wide);
  });

  it("tells records apart whose tag is itself the shape", () => {
    const Second = record({ v: fromText(2) });
    expect(oneOf(record({ v: fromText(1) }), Second).parse({ v: "2" })).toBeInstanceOf(Second);
  });
});
