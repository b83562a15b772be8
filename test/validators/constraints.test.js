// The constraints give Ajv's verdict on their own JSON Schema, and `arbitrary` makes values that pass them.
import Ajv7 from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { integer, jsonOf, list, NewType, number, record, string } from "newtyped";
import { arbitrary } from "newtyped/fast-check";
import { expect, it } from "vitest";

// Ajv divides in binary, so it needs a tolerance to take 19.99 for a multiple of 0.01.
const options = { multipleOfPrecision: 7, strictTypes: true };
const VALIDATORS = { "draft-2020-12": addFormats(new Ajv2020(options)), "draft-07": addFormats(new Ajv7(options)) };

const keywordsOf = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });
const joined = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((all) => all.join(""));
const count = fc.nat(5);
const decimal = fc.oneof(
  fc.integer({ min: -6, max: 6 }),
  fc.integer({ min: -600, max: 600 }).map((n) => n / 100),
);
const numberKeywords = keywordsOf({
  minimum: decimal,
  maximum: decimal,
  exclusiveMinimum: decimal,
  exclusiveMaximum: decimal,
  multipleOf: fc.constantFrom(0.01, 0.1, 0.25, 1, 2, 3),
});
const other = fc.constantFrom(null, true, "1", 1, [], {});
const item = fc.constantFrom({ n: 0 }, { n: 1 }, { n: 2 }, { n: 0.5 });

/** The shape, random keywords for it, and random values. */
const KINDS = {
  string: [
    string,
    keywordsOf({ minLength: count, maxLength: count, pattern: fc.constantFrom(/a/, /^.{2}$/, /^\p{Lu}/u, /\d$/) }),
    joined("a", "B", "1", "😀", "\ud83d", "é", "\n"),
  ],
  number: [number, numberKeywords, decimal],
  integer: [integer, numberKeywords, decimal],
  list: [
    (keywords) => list(record({ n: integer() }), keywords),
    keywordsOf({ minItems: count, maxItems: count, uniqueItems: fc.boolean() }),
    fc.array(item, { maxLength: 6 }),
  ],
};

/** Undefined for keywords that contradict each other. */
function define(make, keywords) {
  try {
    return make(keywords);
  } catch (error) {
    if (!/must not be more|can pass/.test(error.message)) throw error;
  }
}

for (const [kind, [make, keywords, values]] of Object.entries(KINDS)) {
  it(`${kind} gives Ajv's verdict`, () => {
    const verdicts = new Set();
    const inputs = fc.array(fc.oneof({ weight: 9, arbitrary: values }, other), { minLength: 30, maxLength: 30 });
    const agrees = (given, all, target, side, asSchema) => {
      const shape = define(make, given);
      if (!shape) {
        // What is refused as a definition could have accepted nothing.
        const { pattern, ...json } = given;
        const accepts = VALIDATORS[target].compile({ type: kind === "list" ? "array" : kind, ...json });
        return expect(all.filter((input) => accepts(input))).toEqual([]);
      }
      const rule =
        asSchema && kind !== "list" ? NewType(kind === "string" ? String : Number, { schema: shape }) : shape;
      const accepts = VALIDATORS[target].compile(rule["~standard"].jsonSchema[side]({ target }));
      for (const input of all) {
        verdicts.add(accepts(input));
        expect(rule.safeParse(input).success, JSON.stringify(input)).toBe(accepts(input));
      }
    };
    const where = [fc.constantFrom(...Object.keys(VALIDATORS)), fc.constantFrom("input", "output"), fc.boolean()];
    fc.assert(
      fc.property(keywords, inputs, ...where, (...args) => void agrees(...args)),
      { seed: 30, numRuns: 80 },
    );
    expect(verdicts.size).toBe(2);
  });
}

it("an integer's schema has the bounds of a safe integer", () => {
  const accepts = VALIDATORS["draft-07"].compile(integer().jsonSchema({ target: "draft-07" }));
  for (const n of [2 ** 53 - 1, 2 ** 53, -(2 ** 53), 1e300]) expect(integer().safeParse(n).success).toBe(accepts(n));
});

const edited = (text, ...pieces) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(2), fc.constantFrom("", ...pieces)), { maxLength: 3 })
    .map((edits) =>
      edits.reduce((sum, [at, removed, piece]) => sum.slice(0, at) + piece + sum.slice(at + removed), text),
    );

/** Text near each format, and where ajv-formats departs from the RFC that JSON Schema names. */
const FORMATS = {
  email: [edited("a.b@c-d.ef", "a", ".", "-", "@", "_", " ", "+", '"')],
  uuid: [edited("123e4567-e89b-12d3-a456-426614174000", "A", "g", "0", "-", "00")],
  date: [edited("2024-02-28", "0", "1", "3", "9", "29", "30", "31", "00", "11")],
  // It takes any space for the T, an offset without its colon or its minutes, and some leap seconds at an hour of 24 or more.
  "date-time": [
    edited("2016-12-31T23:59:59.5+00:00", "0", "6", "60", "Z", "-", "24", ":", "t"),
    /[+-]\d\d(\d\d)?$|T(2[4-9]|[3-9])|T\d\d:[6-9]/i,
  ],
  // It takes one slash for the two before a host, and so finds a path wherever a host is wrong. It wants a path or a host.
  uri: [
    edited("ab://u@h.i:80/p%20?q#f", "[", "]", "%", " ", ":", "#", "/", "é", "[::1]"),
    /^[^:]*:($|[?#]|\/(?!\/)[^/]*\[|\/\/[^/?#]*(:[^/?#]*[^\d/?#]|@[^/?#]*@))/,
  ],
};

for (const [format, [texts, departures]] of Object.entries(FORMATS)) {
  it(`the format ${format} gives Ajv's verdict`, () => {
    const rule = string({ format });
    const accepts = VALIDATORS["draft-2020-12"].compile(rule.jsonSchema());
    const compared = fc.sample(texts, { seed: 30, numRuns: 4000 }).filter((text) => !departures?.test(text));
    expect(compared.filter((text) => rule.safeParse(text).success !== accepts(text))).toEqual([]);
    expect(new Set(compared.map((text) => accepts(text))).size).toBe(2);
  });
}

it("arbitrary makes values that Ajv accepts", () => {
  const rules = [
    ...Object.keys(FORMATS).map((format) => string({ format })),
    string({ format: "email", maxLength: 12 }),
    string({ minLength: 3, maxLength: 5, pattern: /^[A-Z]+$/ }),
    number({ exclusiveMinimum: 0, maximum: 100, multipleOf: 0.01 }),
    integer(),
    integer({ minimum: 1000, maximum: 1010, multipleOf: 5 }),
    NewType(Number, { schema: integer({ minimum: 1, maximum: 3 }) }),
    list(integer({ minimum: 1, maximum: 30 }), { minItems: 12, maxItems: 14, uniqueItems: true }),
  ];
  for (const rule of rules) {
    const accepts = VALIDATORS["draft-2020-12"].compile(rule.jsonSchema());
    const values = fc.sample(arbitrary(rule), { seed: 30, numRuns: 100 }).map(jsonOf);
    expect(values.filter((value) => !accepts(value))).toEqual([]);
    expect(new Set(values.map(String)).size).toBeGreaterThan(2);
  }
});
