// The JSON Schema of a type with the option `schema` or `jsonSchema`.
import Ajv2020 from "ajv/dist/2020.js";
import { dictionary, fromText, lazy, list, NewType, nullable, oneOf, optional, plain, record, tuple } from "newtyped";
import { toZod } from "newtyped/zod";
import { describe, expect, it } from "vitest";
import * as z from "zod";

const SIDES = ["input", "output"];
const string = { type: "string" };
const number = { type: "number" };

function schemaOf(rule, side = "output") {
  const { $schema, ...schema } = rule["~standard"].jsonSchema[side]({ target: "draft-2020-12" });
  return schema;
}

const fits = (rule, side, json) =>
  new Ajv2020({ strictTuples: false, validateFormats: false }).validate(schemaOf(rule, side), json);

/** The input schema takes `good`, both take the JSON written for it, and neither they nor `parse` take a `bad` one. */
function expectAgreement(rule, good, ...bad) {
  const json = JSON.parse(JSON.stringify(rule.parse(good)));
  expect([fits(rule, "input", good), ...SIDES.map((side) => fits(rule, side, json))]).toEqual([true, true, true]);
  for (const one of bad)
    expect([rule.safeParse(one).success, ...SIDES.map((side) => fits(rule, side, one))]).toEqual([false, false, false]);
}

describe("a schema over aliased records", () => {
  const Name = record({ firstName: String }, { aliases: "snake_case" });
  const name = z.object({ firstName: z.string().min(2) });
  const [good, bad] = [{ first_name: "Al" }, { first_name: "A" }];

  const holders = {
    "a list": [list(Name, { schema: z.array(name) }), (one) => [one]],
    "a list of plain data": [list(plain(Name), { schema: z.array(name) }), (one) => [one]],
    "a tuple": [tuple([Number, Name], { schema: z.tuple([z.number(), name]) }), (one) => [1, one]],
    "a dictionary": [dictionary(String, Name, { schema: z.object({}).catchall(name) }), (one) => ({ someKey: one })],
    "a record": [
      record({ fullName: nullable(Name) }, { aliases: "snake_case", schema: z.object({ fullName: name.nullable() }) }),
      (one) => ({ full_name: one }),
    ],
    "a union": [list(oneOf(Number, Name), { schema: z.array(z.union([z.number(), name])) }), (one) => [1, one]],
    "a refinement's Zod field": [NewType(record({ a: Name }), { fields: { a: name } }), (one) => ({ a: one })],
  };
  for (const [holder, [rule, hold]] of Object.entries(holders)) {
    it(`has the outer names in ${holder}`, () => {
      expectAgreement(rule, hold(good), hold(bad));
      for (const side of SIDES) expect(JSON.stringify(schemaOf(rule, side))).not.toMatch(/firstName|allOf/);
    });
  }

  it("takes the outer names from an adapter", () => {
    const Short = NewType(Name, { schema: name });
    expectAgreement(list(Name, { schema: z.array(toZod(Short)) }), [good]);
  });

  it("gives a whole record for each member of a union", () => {
    const schema = z.discriminatedUnion("eventType", [
      z.object({ eventType: z.literal("a"), someCount: z.number() }),
      z.object({ eventType: z.literal("b") }),
    ]);
    const Event = record(
      { eventType: oneOf("a", "b"), someCount: optional(Number) },
      { aliases: "snake_case", schema },
    );
    const member = (tag, ...required) => ({
      type: "object",
      properties: { event_type: { type: "string", const: tag }, some_count: number },
      required: ["event_type", ...required],
      additionalProperties: false,
    });
    const anyOf = [member("a", "some_count"), member("b")];
    expect(schemaOf(list(Event)).items).toEqual({ anyOf });
    expect(schemaOf(Event)).toEqual({ type: "object", anyOf });
    expectAgreement(Event, { event_type: "a", some_count: 1 }, { event_type: "a" });
  });

  it("leaves out the keywords that have the fields' own names", () => {
    const schema = name.meta({
      dependentRequired: { a: ["firstName"] },
      examples: [{ firstName: "Al" }],
      description: "d",
    });
    expect(JSON.stringify(schemaOf(NewType(Name, { schema })))).not.toContain("firstName");
    expect(schemaOf(NewType(Name, { schema })).description).toBe("d");
    expect(schemaOf(record({ firstName: String }, { schema })).dependentRequired).toEqual({ a: ["firstName"] });
  });
});

describe("a schema is merged", () => {
  it("with a list's items", () => {
    const Tags = list(String, { schema: z.array(z.string().max(3)).min(1) });
    for (const side of SIDES)
      expect(schemaOf(Tags, side)).toEqual({ type: "array", items: { ...string, maxLength: 3 }, minItems: 1 });
  });

  it("with each field of a record, in the record's order", () => {
    const schema = z.object({ b: z.enum(["y", "z"]).describe("B"), a: z.number().min(1) });
    const Row = record({ a: Number, b: optional(oneOf("x", "y")) }, { schema });
    for (const side of SIDES) {
      expect(schemaOf(Row, side)).toEqual({
        type: "object",
        properties: { a: { ...number, minimum: 1 }, b: { ...string, enum: ["y"], description: "B" } },
        required: ["a", "b"],
        additionalProperties: false,
      });
      expect(Object.keys(schemaOf(Row, side).properties)).toEqual(["a", "b"]);
    }
  });

  it("with each position of a tuple, in either draft", () => {
    const Pair = tuple([Number, Number], { schema: z.array(z.number().min(0)) });
    const positions = Array(2).fill({ ...number, minimum: 0 });
    expect([schemaOf(Pair).prefixItems, Pair.jsonSchema({ target: "draft-07" }).items]).toEqual([positions, positions]);
  });

  it("with an ancestor's schema", () => {
    const Parent = NewType(Object, { schema: z.looseObject({ a: z.number().min(1) }) });
    const Child = NewType(Parent, { schema: z.looseObject({ a: z.number().max(2), b: z.string() }) });
    expect(schemaOf(Child).properties).toEqual({ a: { ...number, minimum: 1, maximum: 2 }, b: string });
  });

  it("beside a reference, and not into it", () => {
    const Node = record({ n: Number, next: optional(lazy(() => Node)) });
    const Nodes = list(Node, { schema: z.array(z.looseObject({ n: z.number().min(1) })) });
    expectAgreement(Nodes, [{ n: 1, next: { n: 0 } }], [{ n: 0 }], [{ n: 1, next: {} }]);
  });

  it("without repeating an $id in the members of a union", () => {
    const Code = NewType(String, { jsonSchema: { $id: "urn:example:code" } });
    const member = (n) => z.object({ code: z.any().describe(`${n}`), n: z.literal(n) });
    const Row = record({ code: Code, n: Number }, { schema: z.union([member(1), member(2)]) });
    expectAgreement(Row, { code: "a", n: 2 }, { code: "a", n: 3 });
  });
});

describe("a schema sees the value, and not the JSON", () => {
  it("so a field with a fallback is optional in the input", () => {
    const schema = z.object({ b: z.number().min(1) });
    const Row = record({ b: optional(Number, 1) }, { schema });
    expect(SIDES.map((side) => schemaOf(Row, side).required)).toEqual([undefined, ["b"]]);
    expect(schemaOf(Row, "input").properties.b).toEqual({ ...number, minimum: 1, default: 1 });
    expectAgreement(list(record({ b: optional(Number, 1) }), { schema: z.array(schema) }), [{}], [{ b: 0 }]);
  });

  it("so a field that an ancestor's schema fills in is optional too", () => {
    const Parent = record({ b: optional(Number) }, { schema: z.object({ b: z.number().default(1) }) });
    expectAgreement(NewType(Parent, { schema: z.object({ b: z.number() }) }), {});
  });

  it("so a fallback brings back a field that the schema strips", () => {
    const Item = record({ a: Number, b: optional(Number, 1) });
    expectAgreement(list(Item, { schema: z.array(z.object({ a: z.number() })) }), [{ a: 1 }], [{}]);
  });

  it("so a refinement may add a field", () => {
    for (const schema of [z.strictObject({ a: z.number() }), z.record(z.string(), z.number())])
      expectAgreement(
        NewType(record({ a: Number }, { schema }), { fields: { b: String } }),
        { a: 1, b: "x" },
        { a: 1 },
      );
  });

  it("so it says nothing of the text that a part is read from", () => {
    const schema = z.object({ n: z.number().min(1) });
    expectAgreement(fromText(record({ n: Number }, { schema })), { n: "5" }, { n: 0 });
    expectAgreement(record({ n: fromText(Number) }, { schema }), { n: "5" });
  });

  it("so null may stand for a missing item", () => {
    expectAgreement(list(optional(Number), { schema: z.array(z.number().min(1).optional()) }), [null, 1], [0]);
  });
});

describe("the option jsonSchema", () => {
  it("replaces only the properties that it names", () => {
    const a = { type: "integer" };
    const Row = record({ a: Date, b: String }, { jsonSchema: { properties: { a } } });
    expect(schemaOf(Row).properties).toEqual({ a, b: string });
    expect(schemaOf(NewType(Row, { jsonSchema: { properties: { b: { const: "b" } } } })).properties).toEqual({
      a,
      b: { const: "b" },
    });
    const schema = z.object({ a: z.string(), b: z.string() });
    expect(schemaOf(NewType(Object, { schema, jsonSchema: { properties: { a } } })).properties).toEqual({
      a,
      b: string,
    });
  });

  it("closes an object to all but the properties that are described", () => {
    const jsonSchema = { additionalProperties: false };
    const Loose = NewType(Object, { schema: z.object({ a: z.number() }) });
    for (const rule of [record({ a: Number }, { unknownKeys: "drop", jsonSchema }), NewType(Loose, { jsonSchema })])
      expect([{ a: 1 }, { a: 1, b: 1 }].map((json) => fits(rule, "input", json))).toEqual([true, false]);
  });

  it("keeps nothing of the base's form if it gives another type", () => {
    for (const base of [Date, URL, BigInt, Uint8Array, list(String), record({ a: String })])
      expect(schemaOf(NewType(base, { jsonSchema: { type: "integer" } }))).toEqual({ type: "integer" });
    const Day = NewType(Date, { jsonSchema: { format: "date", description: "A day" } });
    const Epoch = NewType(Day, { jsonSchema: { type: "integer" } });
    expect(schemaOf(NewType(Epoch, { jsonSchema: { minimum: 0 } }))).toEqual({
      type: "integer",
      minimum: 0,
      description: "A day",
    });
    expect(schemaOf(NewType(Date, { jsonSchema: { type: ["string", "null"] } })).format).toBe("date-time");
  });

  it("keeps its own anyOf as it is written", () => {
    const anyOf = [{ required: ["a"] }, { required: ["b"] }];
    const Row = record({ a: optional(Number), b: optional(Number) }, { jsonSchema: { anyOf } });
    expect(schemaOf(Row)).toMatchObject({ properties: { a: number, b: number }, anyOf });
  });
});
