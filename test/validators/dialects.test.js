// Each kind of rule, in each dialect and on both sides, before a real validator.
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { type } from "arktype";
import {
  dictionary,
  fromText,
  instanceOf,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  partial,
  plain,
  record,
  tuple,
  withMessages,
} from "newtyped";
import { describe, expect, it } from "vitest";
import * as z from "zod";

/** Another library's schema, which gives this document whatever the target. */
function foreign(document) {
  const jsonSchema = { input: () => document, output: () => document };
  return { "~standard": { version: 1, vendor: "test", validate: (value) => ({ value }), jsonSchema } };
}

const refined = (older, newer) => NewType(NewType(Object, { fields: { n: older } }), { fields: { n: newer } });
const Code = NewType(String, { name: "Code", jsonSchema: { $id: "urn:example:code", pattern: "^[A-Z]+$" } });
const Count = NewType(Number, { name: "Count", jsonSchema: { type: "integer", exclusiveMinimum: 0, examples: [1] } });
const Step = record({ next: optional(lazy(() => Step)), code: Code }, { name: "Step" });
const bases = [
  String,
  Number,
  BigInt,
  Date,
  URL,
  Array,
  Object,
  Set,
  Map,
  Uint8Array,
  Int16Array,
  Float64Array,
  BigInt64Array,
];

const rules = {
  ...Object.fromEntries(bases.map((base) => [`NewType(${base.name})`, NewType(base)])),
  ...Object.fromEntries([String, Number, Boolean, BigInt, Date, URL].map((rule) => [rule.name, rule])),
  "a class base": NewType(
    class Point {
      x = 0;
    },
  ),
  "a literal": "a",
  literals: oneOf("a", "b"),
  "mixed literals": oneOf("a", 1, true),
  instanceOf: instanceOf(AbortController),
  withMessages: withMessages(Count, () => undefined),
  fallbacks: record({ at: optional(Date, 0), id: optional(BigInt, 5), note: optional(nullable(String), null) }),
  "an $id": Code,
  "an exclusive bound": Count,
  "a flag on a bound": NewType(Number, { jsonSchema: { maximum: 9, exclusiveMaximum: true } }),
  const: NewType(String, { jsonSchema: { const: "a", $comment: "fixed", contentMediaType: "text/plain" } }),
  "an empty record": record({}),
  "a record": record(
    { myCode: Code, const: Count, examples: optional(Code) },
    { aliases: "snake_case", unknownKeys: "drop" },
  ),
  "a partial record": record(partial({ code: Code })),
  "a recursive record": Step,
  "a tagged union": oneOf(record({ kind: "a" }), record({ kind: "b", count: Count })),
  "an empty tuple": tuple([]),
  "a tuple": tuple([Count, optional(Code)]),
  "a dictionary": dictionary(Code, Count),
  "a dictionary of literals": dictionary(oneOf("s", "m"), Number),
  "a Set": NewType(Set, { items: Count }),
  "a Map": NewType(Map, { keys: Count, items: optional(Date) }),
  "a narrowed nullable": refined(nullable(Number), Number),
  "a widened number": refined(Number, nullable(Number)),
  "a narrowed union": refined(nullable(oneOf(String, Number, Boolean)), Count),
  "two nullables": refined(nullable(Number), nullable(Count)),
  "a narrowed Zod union": refined(z.union([z.string(), z.number()]).nullable(), Number),
  "a schema wider than its base": NewType(String, { schema: z.string().min(1).nullable() }),
  "Zod's scalars": z.object({
    a: z.null(),
    b: z.literal("b"),
    c: z
      .number()
      .gt(0)
      .meta({ examples: [1] }),
    d: z.email(),
  }),
  "Zod's containers": z.object({
    a: z.tuple([z.string()]),
    b: z.record(z.string(), z.number()),
    c: z.never().optional(),
  }),
  ArkType: type({ a: "null", b: "'b'", c: "number > 0", d: ["string", "number"], e: "unknown[]" }),
  "a foreign null": foreign({ type: "null" }),
  "a foreign list of types": foreign({ type: ["array", "null"] }),
  "a foreign pattern for keys": foreign({
    type: "object",
    patternProperties: { "^a": true },
    additionalProperties: false,
    required: [],
  }),
};

const holders = [
  (rule) => lazy(() => rule),
  nullable,
  plain,
  fromText,
  (rule) => list(optional(rule)),
  (rule) => fromText(record({ a: rule, b: optional(nullable(rule)) })),
];

function documentsOf(rule, target) {
  const all = [
    ...(Object(rule)["~standard"]?.vendor === "newtyped" ? [rule] : []),
    ...holders.map((hold) => hold(rule)),
  ];
  return all.flatMap((one) => ["input", "output"].map((side) => one["~standard"].jsonSchema[side]({ target })));
}

/** An API description with these schemas. Their definitions are moved as the docs say. */
function apiWith(openapi, documents) {
  const schemas = {};
  for (const [at, document] of documents.entries()) {
    const text = JSON.stringify(document).replace(/#\/(definitions|\$defs)\//g, `#/components/schemas/${at}.`);
    const { definitions, $defs, ...root } = JSON.parse(text);
    schemas[at] = root;
    for (const [name, schema] of Object.entries(definitions ?? $defs ?? {})) schemas[`${at}.${name}`] = schema;
  }
  return { openapi, info: { title: "Test", version: "1" }, paths: {}, components: { schemas } };
}

// For 3.1 it checks little inside a schema. Ajv does that, as the dialect is draft 2020-12.
const openApi = new Validator();
// Zod writes a list of types, which every draft allows.
const strict = (Class) => addFormats(new Class({ strict: true, allowUnionTypes: true, code: { optimize: false } }));
const drafts = { "draft-2020-12": strict(Ajv2020), "draft-07": strict(Ajv) };

for (const [name, rule] of Object.entries(rules)) {
  it(`${name} is valid in every dialect`, async () => {
    for (const [target, ajv] of Object.entries(drafts)) {
      for (const document of documentsOf(rule, target)) {
        expect(() => ajv.removeSchema().compile(document), JSON.stringify(document)).not.toThrow();
      }
    }
    for (const [version, target] of [
      ["3.0.3", "openapi-3.0"],
      ["3.1.0", "draft-2020-12"],
    ]) {
      for (const document of documentsOf(rule, target))
        expect(await openApi.validate(apiWith(version, [document])), JSON.stringify(document)).toEqual({ valid: true });
    }
  });
}

it("the OpenAPI validator refuses another dialect", async () => {
  expect((await openApi.validate(apiWith("3.0.3", [{ const: 1 }]))).valid).toBe(false);
});

describe("OpenAPI 3.0", () => {
  const translated = (schema) => plain(foreign(schema)).jsonSchema({ target: "openapi-3.0" });

  it("gets its own form of each keyword", () => {
    expect(Count.jsonSchema({ target: "openapi-3.0" })).toEqual({
      type: "integer",
      minimum: 0,
      exclusiveMinimum: true,
      example: 1,
      title: "Count",
    });
    expect(translated({ const: 1 })).toEqual({ enum: [1] });
    expect(translated({ type: "null" })).toEqual({ type: "object", nullable: true, enum: [null] });
    expect(translated({ type: ["string", "null"] })).toEqual({ type: "string", nullable: true });
    expect(translated({ type: ["string", "number"] })).toEqual({ anyOf: [{ type: "string" }, { type: "number" }] });
  });

  it("gets a wider schema where it has no form", () => {
    expect(translated({ patternProperties: { "^a": {} }, additionalProperties: false })).toEqual({
      additionalProperties: true,
    });
    expect(translated({ type: "array", prefixItems: [{}], items: false })).toEqual({ type: "array", items: {} });
  });

  it("keeps the user's own keywords, as the other dialects do", () => {
    const schema = { type: "string", errorMessage: "is no code" };
    expect(translated({ ...schema, $comment: "a", contentMediaType: "text/plain" })).toEqual(schema);
  });

  it("keeps data and names that look like keywords", () => {
    const data = { const: 1, exclusiveMinimum: 0 };
    const schema = { properties: { const: {}, examples: {} }, default: data, "x-data": data };
    expect(translated(schema)).toEqual(schema);
  });
});

it("a refinement's field allows null only if both rules do", () => {
  for (const target of ["draft-2020-12", "draft-07", "openapi-3.0"]) {
    const field = (older, newer) => refined(older, newer).jsonSchema({ target }).properties.n;
    expect(field(nullable(Number), Number)).toEqual({ type: "number" });
    expect(field(Number, nullable(Number))).toEqual({ type: "number" });
    expect(field(oneOf(String, Number), Number)).toEqual({ type: "number" });
    const allowsNull = (older, newer) => new Ajv({ strict: false }).validate(field(older, newer), null);
    const Text = NewType(String);
    expect([allowsNull(Text, nullable(NewType(Text))), allowsNull(nullable(String), nullable(Text))]).toEqual([
      false,
      true,
    ]);
  }
});

it("a foreign reference may be percent-encoded", () => {
  for (const [name, step] of [
    ["a b", "a%20b"],
    ["é/~", "%C3%A9~1~0"],
    ["100%", "100%25"],
    ["100%", "100%"],
  ]) {
    const rule = foreign({ $ref: `#/$defs/${step}`, $defs: { [name]: { type: "integer" } } });
    expect(list(rule).jsonSchema().items).toEqual({ type: "integer" });
  }
});

it("a default is in the JSON form", () => {
  const defaultOf = (rule, fallback) =>
    optional(rule, fallback)["~standard"].jsonSchema.input({ target: "draft-07" }).default;
  for (const rule of [NewType(Date), Date, plain(Date), nullable(Date)]) {
    for (const fallback of [0, "1970-01-01"]) expect(defaultOf(rule, fallback)).toBe("1970-01-01T00:00:00.000Z");
  }
  for (const rule of [BigInt, NewType(BigInt), plain(NewType(BigInt))]) expect(defaultOf(rule, 5)).toBe("5");
  expect(defaultOf(nullable(plain(NewType(Uint8Array))), "-_8")).toBe("+/8=");
  expect(defaultOf(list(String, { decode: (text) => text.split(",") }), "a,b")).toEqual(["a", "b"]);
  expect([defaultOf(nullable(Date), null), defaultOf(Date, "never")]).toEqual([null, undefined]);
  expect(defaultOf(z.string().transform(Number), "5")).toBe("5");
});
