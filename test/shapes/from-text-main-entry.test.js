import { fromText, jsonOf, lazy, NewType, oneOf, optional, plain } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, refusal } from "../support/fixtures.js";
import { faults, list, Port, record, When } from "./support.js";

const query = (text) => new URLSearchParams(text);

describe("other values from text", () => {
  it("a string stays as it was typed, but a literal, a date or a URL may be padded", () => {
    expect([" a ", "007", "true"].map(fromText(String).parse)).toEqual([" a ", "007", "true"]);
    expect([" a ", " 2", "NO"].map(fromText(oneOf("a", 2, false)).parse)).toEqual(["a", 2, false]);
    expect(+fromText(When).parse(" 1970-01-02 ")).toBe(86_400_000);
    expect(faults(fromText(When), "01/02/2024")).toEqual(["ambiguous"]);
    expect(fromText(NewType(URL)).parse(" https://example.com ").href).toBe("https://example.com/");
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
});
