import { fromText, instanceOf, list, NewType, nullable, oneOf, plain, record, tuple, withMessages } from "newtyped";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import * as z from "zod";

/** The code and the params of each issue that a rule has with an input. */
function paramsFor(rule, input) {
  const seen = [];
  withMessages(rule, ({ code }, params) => void seen.push([code, params])).safeParse(input);
  return seen;
}

const Password = NewType(String, {
  validate: (text) => text.length >= 8 || { message: "is short", code: "short", params: { least: 8 } },
});

describe("params", () => {
  const cycle = [];
  cycle.push(cycle);
  const cases = [
    [String, 1, "type", { expected: "string" }],
    [NewType(Number), "1", "type", { expected: "number" }],
    [list(String), 1, "type", { expected: "array" }],
    [record({}), 1, "type", { expected: "object" }],
    [instanceOf(RegExp), 1, "type", { expected: "RegExp" }],
    [Date, "soon", "format", { expected: "date" }],
    [Date, "01/02/2030", "ambiguous", { expected: "date" }],
    [Date, "2030-02-30", "range", { expected: "date" }],
    [URL, "here", "format", { expected: "url" }],
    [BigInt, "1.5", "format", { expected: "bigint" }],
    [fromText(Boolean), "maybe", "format", { expected: "boolean" }],
    ["a", "b", "literal", { allowed: ["a"] }],
    [oneOf(record({ kind: "a" }), record({ kind: "b" })), { kind: "c" }, "literal", { allowed: ["a", "b"] }],
    [oneOf(1, NewType(String, { name: "Word" })), true, "union", { allowed: [1, "Word"] }],
    [tuple([Number]), [1, 2], "too_big", { limit: 1 }],
    [NewType(Array), cycle, "too_deep", { limit: 256 }],
    [record({ a: Password }), {}, "required", {}],
    [record({ a: v.string() }), {}, "required", expect.objectContaining({ expected: "string" })],
    [record({ a: nullable(z.string()) }), {}, "required", { expected: "string" }],
    [plain(record({ aB: Password }, { aliases: "snake_case" })), { a_b: "" }, "short", { least: 8 }],
    [list(Password.schema()), [""], "short", { least: 8 }],
  ];
  for (const [at, [rule, input, code, params]] of cases.entries()) {
    it(`${at}: for ${code}, are ${JSON.stringify(params)}`, () =>
      expect(paramsFor(rule, input)).toEqual([[code, params]]));
  }
});
