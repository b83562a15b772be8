import { fromText, jsonOf, lazy, NewType, nullable, oneOf, optional, plain } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, refusal, standard } from "../support/fixtures.js";
import { Emails, faults, list, Port, record, Serial, When } from "./support.js";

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

  it("a string stays as it was typed, but a literal, a date or a URL may be padded", () => {
    expect([" a ", "007", "true"].map(fromText(String).parse)).toEqual([" a ", "007", "true"]);
    expect([" a ", " 2", "NO"].map(fromText(oneOf("a", 2, false)).parse)).toEqual(["a", 2, false]);
    expect(+fromText(When).parse(" 1970-01-02 ")).toBe(86_400_000);
    expect(faults(fromText(When), "01/02/2024")).toEqual(["ambiguous"]);
    expect(fromText(NewType(URL)).parse(" https://example.com ").href).toBe("https://example.com/");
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
  const Search = record({
    page: optional(Port, 1),
    exact: optional(Boolean, false),
    ids: optional(list(Number), []),
    to: optional(NewType(Set, { items: Email })),
  });
  const search = fromText(Search);

  it("reads each field, at any depth, and leaves the input alone", () => {
    const Outer = record({ inner: lazy(() => Search), limits: NewType(Map, { keys: Number, items: plain(Port) }) });
    const input = { inner: { page: "2", exact: "", ids: ["1", 2] }, limits: { 1: "80", 2: "" } };
    const before = JSON.stringify(input);
    expect(jsonOf(fromText(Outer).parse(input))).toEqual({
      inner: { page: 2, exact: false, ids: [1, 2] },
      limits: [[1, 80]],
    });
    expect(JSON.stringify(input)).toBe(before);
  });

  it("reports what cannot be read together with what the rules refuse", () => {
    expect(faults(search, { page: "1,5", ids: ["1", "x"], to: "a", more: "1" })).toEqual([
      "page: ambiguous",
      "ids.1: format",
      "to.0: must look like user@host",
      "more: unknown_key",
    ]);
  });

  it("takes URLSearchParams and FormData, where a repeated key fills an array", () => {
    const params = query("page=2&exact=on&ids=1&ids=2&to=a@b");
    const form = new FormData();
    for (const [key, value] of params) form.append(key, value);
    for (const input of [params, form]) {
      expect(search.parse(input)).toBeInstanceOf(Search);
      expect(jsonOf(search.parse(input))).toEqual({ page: 2, exact: true, ids: [1, 2], to: ["a@b"] });
    }
    expect(jsonOf(search.parse(query("page=&ids=")))).toEqual({ page: 1, exact: false, ids: [] });
  });

  it("refuses a repeated key for a single value", () => {
    expect(faults(search, query("page=1&page=2&exact=0&exact=1"))).toEqual(["page: ambiguous", "exact: ambiguous"]);
    expect(faults(fromText(record({ x: oneOf("a", "b") })), query("x=a&x=b"))).toEqual(["x: ambiguous"]);
  });

  it("does not show a refused key of a map in the message", () => {
    const { message, issues } = refusal(() => fromText(NewType(Map, { keys: Number })).parse({ secret: "1" }));
    expect([message, issues[0].path]).toEqual(["Map.parse(): must be a decimal number", ["secret"]]);
  });

  it("splits no text by itself", () => {
    expect(faults(search, query("ids=1,2"))).toEqual(["ids.0: ambiguous"]);
  });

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

  it("reads text only while parsing, unless the field itself is the shape", () => {
    refusal(() => (search.parse({}).page = "2"));
    const row = record({ port: fromText(Port) }).parse({ port: "1" });
    row.port = "2";
    expect(row.port.value).toBe(2);
  });

  it("finds a field whose key is padded, unless that gives it two values", () => {
    expect(jsonOf(search.parse({ "\ufeffpage": "2", " exact ": "1" }))).toEqual({ page: 2, exact: true, ids: [] });
    expect(faults(search, { page: "1", " page": "2" })).toEqual(["page: ambiguous"]);
  });

  it("tells records apart whose tag is itself the shape", () => {
    const Second = record({ v: fromText(2) });
    expect(oneOf(record({ v: fromText(1) }), Second).parse({ v: "2" })).toBeInstanceOf(Second);
  });
});
