// The adapters and `arbitrary` have no code for most of these rules, and take each as they take any other.
import fc from "fast-check";
import {
  annotate,
  fromForm,
  fromNulls,
  fromObject,
  integer,
  list,
  NewType,
  number,
  omit,
  optional,
  partial,
  pick,
  record,
  string,
} from "newtyped";
import { arbitrary, checkLaws } from "newtyped/fast-check";
import { describe, expect, it } from "vitest";
import { libraries, validate } from "./libraries.js";

const Epoch = NewType(Date, {
  frozen: true,
  jsonForm: { rule: integer({ minimum: 0, maximum: 1e12 }), read: (time) => new Date(time), write: (at) => +at },
});
const Span = record(
  { from: integer({ minimum: 0, maximum: 9 }), to: integer({ minimum: 0, maximum: 9 }) },
  {
    jsonForm: {
      rule: string({ pattern: /^\d-\d$/ }),
      read: (text) => ({ from: +text[0], to: +text[2] }),
      write: ({ from, to }) => `${from}-${to}`,
    },
  },
);
const Range = record({ low: Number, high: Number }, { validateFields: { high: ({ low, high }) => high >= low } });
const Renamed = record({ title: String }, { earlier: [[record({ name: String }), ({ name }) => ({ title: name })]] });
const User = record({ userId: BigInt, nickName: optional(String) }, { aliases: "snake_case" });
const Votes = record({ plusOne: Number, allVotes: Number }, { aliases: ["snake_case", { plusOne: "+1" }] });
const user = { user_id: "7" };

/** Each has a rule, an input that it takes, one that it refuses, and the output's JSON where that is not the input. */
const CASES = {
  string: [string({ name: "Code", minLength: 2, pattern: /^[a-z]+$/ }), "ab", "a"],
  "string with a format": [string({ format: "date" }), "2024-02-29", "2023-02-29"],
  number: [number({ exclusiveMinimum: 0, multipleOf: 0.01 }), 19.99, 0.001],
  integer: [integer({ maximum: 9 }), 9, 1.5],
  "integer as a schema": [NewType(Number, { schema: integer({ minimum: 1 }) }), 1, 0],
  "minItems and maxItems": [list(BigInt, { minItems: 1, maxItems: 2 }), ["1"], []],
  uniqueItems: [list(Epoch, { uniqueItems: true }), [1, 2], [1, 1]],
  annotate: [annotate(User, { description: "The author" }), user, {}],
  validateFields: [Range, { low: 1, high: 2 }, { low: 2, high: 1 }],
  fromForm: [
    fromForm(record({ range: Range, isOn: Boolean })),
    { "range.low": "1", "range[high]": "2" },
    { "range.low": "1" },
    { range: { low: 1, high: 2 }, isOn: false },
  ],
  "jsonForm of a value": [Epoch, 5, "1970-01-01T00:00:00.005Z"],
  "jsonForm of a record": [Span, "1-2", "12"],
  "kept keys": [record({ id: BigInt }, { unknownKeys: "keep" }), { id: "1", more: { all: [null] } }, { more: 1 }],
  earlier: [Renamed, { name: "a" }, { name: 1 }, { title: "a" }],
  fromObject: [
    fromObject(User),
    new (class {
      userId = 7n;
      hash = "secret";
    })(),
    { hash: "secret" },
    user,
  ],
  fromNulls: [fromNulls(User), { ...user, nick_name: null }, { user_id: null }, user],
  pick: [pick(User, "userId"), user, { ...user, nick_name: "a" }],
  omit: [omit(User, "nickName"), user, { ...user, nick_name: "a" }],
  partial: [partial(User), {}, { user_id: "x" }],
  "aliases with exceptions": [Votes, { "+1": 1, all_votes: 2 }, { plus_one: 1, all_votes: 2 }],
};

describe.each(Object.entries(CASES))("%s", (_title, [rule, good, bad, json = good]) => {
  it.each(Object.entries(libraries))("is a field in %s", (_name, library) => {
    const model = library.object({ cell: library.field(rule) });
    const cell = rule.parse(good);
    const { value } = validate(library, model, { cell: good });
    expect(value).toStrictEqual({ cell });
    // `toStrictEqual` does not see kept keys.
    expect(JSON.stringify(value)).toBe(JSON.stringify({ cell: json }));
    expect(library.codesOf(model, { cell: bad })).toEqual(rule.safeParse(bad).issues.map(({ code }) => code));
    if (library.encode) expect(library.encode(model, value)).toStrictEqual({ cell: json });
  });

  it("has an arbitrary, whose values it takes", () => {
    const values = fc.sample(arbitrary(rule), { seed: 1, numRuns: 20 });
    expect(values.map((value) => rule.parse(value))).toStrictEqual(values);
    expect(new Set(values.map((value) => JSON.stringify(value))).size).toBeGreaterThan(5);
  });

  it("keeps the laws", () => {
    expect(() => checkLaws(rule, { seed: 1, runs: 20 })).not.toThrow();
  });
});
