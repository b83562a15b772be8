// What is written reads back equal: by JSON.stringify, by jsonOf and by bson.
import { BSON } from "bson";
import { dictionary, jsonOf, lazy, list, NewType, nullable, oneOf, optional, plain, record, tuple } from "newtyped";
import { toZod } from "newtyped/zod";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";

// As MongoDB's driver does, which writes `undefined` as `null`.
const throughBson = (value) =>
  BSON.deserialize(BSON.serialize({ value }, { ignoreUndefined: false }), { useBigInt64: true, promoteBuffers: true })
    .value;
const throughJson = (value) => JSON.parse(JSON.stringify(value));
const WRITERS = { "JSON.stringify": throughJson, jsonOf, bson: throughBson };

const HUGE = 2n ** 64n + 1n;
const Tags = NewType(Set, { items: String });
const Totals = NewType(Map, { keys: BigInt, items: URL });
const Snake = record({ unitPrice: BigInt, homePage: optional(URL) }, { aliases: "snake_case" });
const seconds = (zod) =>
  zod.codec(zod.int(), zod.date(), { decode: (n) => new Date(n * 1000), encode: (date) => date.getTime() / 1000 });
const Tree = z.object({
  at: seconds(z),
  get children() {
    return z.array(Tree);
  },
});

const CASES = {
  "a bigint beyond 64 bits": [BigInt, HUGE],
  "a negative one": [BigInt, -HUGE],
  "a plain bigint": [plain(NewType(BigInt)), HUGE],
  "a plain URL": [plain(URL), "https://example.com/a"],
  "a plain Date": [plain(Date), 5],
  "a plain Set": [plain(Tags), ["a", "b"]],
  "a plain Map": [plain(Totals), [[HUGE, "https://example.com/"]]],
  "a Map with an undefined item": [NewType(Map, { keys: String, items: optional(Number) }), [["a", undefined]]],
  "a Map with a key beyond 64 bits": [NewType(Map, { keys: NewType(BigInt), items: Number }), [[HUGE, 1]]],
  "plain bytes": [plain(NewType(Uint8Array)), [1, 255]],
  "plain floats": [plain(NewType(Float64Array)), [1.5, Number.NaN]],
  "a plain record with aliases": [plain(list(Snake)), [{ unitPrice: HUGE, homePage: "https://example.com/" }]],
  "a plain record with an undefined key": [plain(Snake), { unitPrice: 1n, homePage: undefined }],
  "a record with an undefined key": [Snake, { unitPrice: 1n, homePage: undefined }],
  "a union of plain parts": [oneOf(plain(Snake), plain(URL), BigInt), "https://example.com/"],
  "a dictionary with a hook's name for a key": [dictionary(String, plain(URL)), { toJSON: "a:b", toBSON: "c:d" }],
  "a Zod object with an undefined key": [z.object({ n: z.number().optional() }), { n: undefined }],
  "a Zod bigint": [z.object({ n: z.coerce.bigint() }), { n: HUGE }],
  "a codec": [seconds(z), 5],
  "a codec of Zod Mini": [seconds(mini), 5],
  "a codec deep in a schema": [
    z.lazy(() => z.record(z.string(), Tree)),
    { a: { at: 1, children: [{ at: 2, children: [] }] } },
  ],
  "a codec in a union": [oneOf(Boolean, z.string(), seconds(z)), 5],
  "a codec in a union of plain data": [oneOf(z.enum(["a"]), plain(record({ at: seconds(z) }))), { at: 5 }],
  "a codec inside plain": [plain(record({ at: nullable(seconds(z)) })), { at: 5 }],
  "a codec as the schema": [NewType(Object, { schema: z.object({ at: seconds(z) }) }), { at: 5 }],
  "a codec beside a newtype": [z.object({ at: seconds(z), page: toZod(NewType(URL)) }), { at: 5, page: "a:b" }],
};

for (const [writer, through] of Object.entries(WRITERS)) {
  describe(writer, () => {
    for (const [name, [rule, input]] of Object.entries(CASES)) {
      it(`writes ${name} so that it reads back`, () => {
        const Holder = record({ one: rule, many: list(rule), pair: tuple([String, optional(rule)]) });
        const value = Holder.parse({ one: input, many: [input], pair: ["a", input] });
        expect(Holder.parse(through(value)).equals(value)).toBe(true);
      });
    }
  });
}

it("writes a codec's input form", () => {
  expect(jsonOf(record({ at: seconds(z) }).parse({ at: 5 }))).toEqual({ at: 5 });
});

it("writes the output of a one-way transform as it is", () => {
  const Row = record({ data: z.object({ at: seconds(z), n: z.string().transform(Number) }) });
  expect(jsonOf(Row.parse({ data: { at: 0, n: "1" } }))).toEqual({ data: { at: "1970-01-01T00:00:00.000Z", n: 1 } });
});

it("throws if a codec cannot encode", () => {
  const broken = z.codec(z.int(), z.date(), { decode: (n) => new Date(n), encode: () => "no number" });
  expect(() => jsonOf(record({ at: broken }).parse({ at: 5 }))).toThrow("cannot encode");
});

it("writes a Set in another library's data, or in a slot with no rule, as an array", () => {
  const ids = new Set([1n]);
  expect(throughJson(record({ ids: z.set(z.bigint()) }).parse({ ids }))).toEqual({ ids: ["1"] });
  expect(throughBson(NewType(Object).parse({ nested: { ids } }))).toEqual({ nested: { ids: [1n] } });
});

it("leaves a cycle for JSON.stringify to report", () => {
  const data = {};
  const holder = NewType(Object).parse({ data });
  data.self = data;
  expect(() => JSON.stringify(holder)).toThrow(TypeError);
});

describe("a plain field of a type that overrides toJSON", () => {
  class Secret extends NewType(String, { name: "Secret", validate: (text) => text.startsWith("s") }) {
    toJSON() {
      return "***";
    }
  }
  class FieldSecret extends NewType(String, { name: "FieldSecret" }) {
    toJSON = () => "***";
  }
  class Card extends record({ number: Secret, id: plain(NewType(String)) }) {
    toJSON() {
      return `${typeof this.id} ending in ${this.number.value.slice(-2)}`;
    }
  }
  const Email = NewType(String, { validate: (text) => text.includes("@") });
  const Loose = record({ key: String });

  const cases = {
    alone: [plain(Secret), "s1", "***"],
    "by a class field": [plain(FieldSecret), "s1", "***"],
    optional: [optional(plain(Secret)), "s1", "***"],
    "in a list": [plain(list(Secret)), ["s1"], ["***"]],
    "in a set": [plain(NewType(Set, { items: Secret })), ["s1", "s2"], ["***", "***"]],
    "in a record": [plain(record({ key: lazy(() => Secret) })), { key: "s1" }, { key: "***" }],
    "in a union": [list(plain(oneOf(Email, Secret))), ["s1", "a@b"], ["***", "a@b"]],
    "added by a refinement": [NewType(Loose, { fields: { key: plain(Secret) } }), { key: "s1" }, { key: "***" }],
    "that is a record": [plain(Card), { number: "s1234", id: "c" }, "string ending in 34"],
  };
  for (const [name, [rule, input, json]] of Object.entries(cases)) {
    it(`is written in that type's form: ${name}`, () => {
      const value = record({ field: rule }).parse({ field: input });
      expect(throughJson(value)).toEqual({ field: json });
      expect(jsonOf(value)).toEqual({ field: json });
      expect(throughJson(value.toPostgres())).toEqual({ field: json });
    });
  }

  it("is stored by bson as the instance is", () => {
    const Row = record({ one: Secret, other: plain(Secret), inZod: z.object({ key: toZod(Secret) }) });
    const row = { one: "s1", other: "s2", inZod: { key: "s3" } };
    expect(throughBson(Row.parse(row))).toEqual(row);
  });

  it("is never stored masked by bson, beside a codec", () => {
    const Row = record({ data: z.object({ at: seconds(z), key: toZod(Secret) }) });
    expect(() => throughBson(Row.parse({ data: { at: 5, key: "s1" } }))).toThrow("would not read back");
  });

  it("runs the constructor for the override, and throws if that alters the value", () => {
    const withConstructor = (alter) =>
      class extends NewType(Number) {
        #unit = "cents";
        constructor(value) {
          super(alter(value));
        }
        toJSON() {
          return `${this.value} ${this.#unit}`;
        }
      };
    const written = (Type) => jsonOf(record({ price: plain(Type) }).parse({ price: 2 }));
    expect(written(withConstructor(Math.round))).toEqual({ price: "2 cents" });
    expect(() => written(withConstructor((n) => n * 100))).toThrow("its constructor alters it");
  });
});

it("gives node-postgres the items of a nested list in their own form", () => {
  const Grid = list(list(plain(URL)));
  expect(Grid.parse([["https://example.com/"]]).toPostgres()).toEqual([["https://example.com/"]]);
  const bytes = list(plain(NewType(Uint8Array))).parse([[1]]);
  expect(bytes.toPostgres()).toEqual([Uint8Array.of(1)]);
});

describe("keys that are written alike", () => {
  class Masked extends NewType(String) {
    toJSON = () => "***";
    toBSON = () => "***";
  }

  for (const [writer, through] of Object.entries(WRITERS)) {
    it(`are all written by ${writer}, in their type's form`, () => {
      for (const key of [Masked, plain(Masked)]) {
        expect(through(NewType(Set, { items: key }).parse(["a", "b"]))).toEqual(["***", "***"]);
        expect(through(NewType(Map, { keys: key, items: Number }).parse({ a: 1, b: 2 }))).toEqual([
          ["***", 1],
          ["***", 2],
        ]);
      }
    });
  }
});
