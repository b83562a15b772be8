import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { NewType } from "newtyped";
import { describe, expect, it } from "vitest";
import * as z from "zod";

const double = fc.double({ noNaN: true, noDefaultInfinity: true });
const date = fc.date({ min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
const Word = NewType(String, { name: "Word", schema: z.string().min(1) });
const word = fc.string({ minLength: 1, unit: "binary" });

const subjects = [
  [Word, word, ""],
  [NewType(Number), double, "1"],
  [NewType(BigInt), fc.bigInt(), "1.5"],
  [NewType(Array), fc.array(fc.jsonValue()), {}],
  [NewType(Array, { items: Word, schema: z.array(z.unknown()).max(20) }), fc.array(word), [""]],
  [NewType(Set), fc.array(fc.constantFrom(1, "a", 2).map((n) => (n === 2 ? {} : n))), {}],
  [NewType(Set, { items: NewType(Date) }), fc.array(date), ["soon"]],
  [NewType(Map, { keys: Word, items: NewType(BigInt) }), fc.array(fc.tuple(word, fc.bigInt())), [["a"]]],
  [NewType(Object), fc.dictionary(fc.string(), fc.jsonValue()), []],
  [
    NewType(Object, { fields: { word: Word, n: z.number().optional() } }),
    fc.record({ word, n: double }, { requiredKeys: ["word"] }),
    { n: 1 },
  ],
  [NewType(Date), date, "2025-02-30T00:00:00Z"],
  [NewType(URL), fc.webUrl({ withQueryParameters: true, withFragments: true }), "/relative"],
  [NewType(Uint8Array), fc.uint8Array(), [1]],
  [NewType(Uint8ClampedArray), fc.uint8ClampedArray(), [256]],
  [NewType(Int8Array), fc.int8Array(), [128]],
  [NewType(Int16Array), fc.int16Array(), [-32769]],
  [NewType(Uint16Array), fc.uint16Array(), [-1]],
  [NewType(Int32Array), fc.int32Array(), [0.5]],
  [NewType(Uint32Array), fc.uint32Array(), [2 ** 32]],
  [NewType(Float32Array), fc.float32Array({ noNaN: true, noDefaultInfinity: true }), ["1"]],
  [NewType(Float64Array), fc.float64Array({ noNaN: true, noDefaultInfinity: true }), [null]],
  [NewType(BigInt64Array), fc.bigInt64Array(), [1]],
  [NewType(BigUint64Array), fc.bigUint64Array(), ["x"]],
];

const judges = { "draft-2020-12": Ajv2020, "draft-07": Ajv, "openapi-3.0": Ajv };

for (const [target, Judge] of Object.entries(judges)) {
  describe(`JSON forms under ${target}`, () => {
    const ajv = addFormats(new Judge({ strict: true }));

    for (const [type, values, misfit] of subjects) {
      it(`${type.name} fits its schema and parses back equal`, () => {
        const fits = ajv.compile(type.jsonSchema({ target }));
        expect(fits(misfit)).toBe(false);
        const holds = (value) => {
          const instance = new type(value);
          const json = JSON.parse(JSON.stringify(instance));
          expect(fits(json) || fits.errors).toBe(true);
          expect(type.parse(json).equals(instance)).toBe(true);
        };
        fc.assert(fc.property(values, holds), { seed: 5, numRuns: 60 });
      });
    }

    it("applies the patterns of a type and of its parent", () => {
      const Parent = NewType(String, { schema: z.string().regex(/^a/) });
      const fits = ajv.compile(NewType(Parent, { schema: z.string().regex(/z$/) }).jsonSchema({ target }));
      expect(["az", "a", "z"].map((text) => fits(text))).toEqual([true, false, false]);
    });

    it("applies the fields of a type and the schema of its parent", () => {
      const Parent = NewType(Object, { schema: z.looseObject({ a: z.number().min(1) }) });
      const fits = ajv.compile(NewType(Parent, { fields: { a: z.number().max(2) } }).jsonSchema({ target }));
      expect([{ a: 1 }, { a: 0 }, { a: 3 }, { a: 1, b: 1 }].map((value) => fits(value))).toEqual([
        true,
        false,
        false,
        false,
      ]);
    });
  });
}
