// The JSON Schema of a type whose rules are another library's.
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import { type } from "arktype";
import { dictionary, NewType, nullable, optional, partial, plain } from "newtyped";
import { toZod } from "newtyped/zod";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { list, record } from "../shapes/support.js";

const target = "openapi-3.0";
const inputOf = (type) => type["~standard"].jsonSchema.input({ target });

describe("a field with a default", () => {
  const rules = {
    Zod: (make) => z.number().default(make),
    "Zod, described": (make) => z.number().default(make).describe("How many"),
    "Zod's prefault": (make) => z.number().prefault(make),
    "Zod Mini": (make) => mini._default(mini.number(), make),
    Valibot: (make) => v.optional(v.number(), make),
  };

  for (const [name, ruleWith] of Object.entries(rules)) {
    it(`${name}: is required in the output, and its function does not run`, () => {
      let calls = 0;
      const Row = record({ n: ruleWith(() => ++calls) });
      expect([Row.jsonSchema().required, calls]).toEqual([["n"], 0]);
      expect(inputOf(Row).required).toBeUndefined();
    });
  }

  it("is required in the output when it is deeper inside a Zod rule, too", () => {
    const n = z.number().default(1);
    const types = [
      NewType(Object, { schema: z.object({ n }) }),
      record({ n: n.readonly() }),
      record({ n: n.nullable() }),
    ];
    for (const type of types) expect([type.jsonSchema().required, inputOf(type).required]).toEqual([["n"], undefined]);
  });

  it("keeps its description, and loses its default in a PATCH", () => {
    const n = z.number().min(1).default(2).describe("How many");
    expect(record({ n }).jsonSchema().properties.n).toEqual({ type: "number", minimum: 1, description: "How many" });
    expect(inputOf(record({ n })).properties.n.default).toBe(2);
    expect(inputOf(record(partial({ n }))).properties.n.default).toBeUndefined();
  });
});

describe("a rule that JSON Schema cannot say in full", () => {
  it("has the rest described", () => {
    const schema = z.object({ name: z.string().min(1), at: z.coerce.date() });
    expect(NewType(Object, { schema }).jsonSchema({ target })).toMatchObject({
      properties: { name: { type: "string", minLength: 1 }, at: {} },
      required: ["name", "at"],
    });
  });

  it("has its structure described, if it is Zod Mini's", () => {
    const schema = mini.object({
      name: mini.string(),
      tags: mini.optional(mini.array(mini.int())),
      kind: mini.enum(["a", "b"]),
      note: mini.nullable(mini.string()),
      get parent() {
        return mini.optional(schema);
      },
    });
    expect(NewType(Object, { schema }).jsonSchema({ target })).toEqual({
      type: "object",
      properties: {
        name: { type: "string" },
        tags: { type: "array", items: { type: "number" } },
        kind: {},
        note: {},
        parent: {},
      },
      required: ["name", "kind", "note"],
    });
  });

  it("gets the libraryOptions, through any shape", () => {
    const override = ({ zodSchema, jsonSchema }) => {
      if (zodSchema._zod.def.type === "date") Object.assign(jsonSchema, { type: "string", format: "date-time" });
    };
    const { output } = plain(record({ at: optional(z.date()) }))["~standard"].jsonSchema;
    expect(output({ target, libraryOptions: { override } }).properties.at).toEqual({
      type: "string",
      format: "date-time",
    });
  });
});

it("an exclusive bound has OpenAPI 3.0's form", () => {
  expect(record({ n: nullable(z.number().gt(0)) }).jsonSchema({ target }).properties.n).toEqual({
    type: "number",
    minimum: 0,
    exclusiveMinimum: true,
    nullable: true,
  });
});

it("Ajv takes a schema in which a type with an $id stands twice", () => {
  const Code = NewType(String, { name: "Code", jsonSchema: { $id: "urn:example:code", maxLength: 2 } });
  const Trip = record({ from: Code, via: list(Code), to: plain(Code) }, { jsonSchema: { $id: "urn:example:trip" } });
  for (const [dialect, Validator] of Object.entries({ "draft-2020-12": Ajv2020, "draft-07": Ajv })) {
    const isValid = new Validator().compile(
      record({ out: Trip, back: optional(Trip) }).jsonSchema({ target: dialect }),
    );
    expect(["b", "long"].map((stop) => isValid({ out: { from: "a", via: [stop], to: "c" } }))).toEqual([true, false]);
  }
});

/** Another library's schema, which gives this document whatever the target. */
function foreign(document) {
  const jsonSchema = { input: () => document, output: () => document };
  return { "~standard": { version: 1, vendor: "test", validate: (value) => ({ value }), jsonSchema } };
}

const fieldOf = (rule, side = "output", dialect = "draft-2020-12") =>
  record({ a: rule })["~standard"].jsonSchema[side]({ target: dialect }).properties.a;

/** Whether each side's schema, in each dialect, accepts the JSON that is written for a field. */
function acceptsOwnJson(rule, input) {
  const json = JSON.parse(JSON.stringify(record({ a: rule }).parse({ a: input }))).a;
  return Object.entries({ "draft-2020-12": Ajv2020, "draft-07": Ajv, "openapi-3.0": Ajv }).every(([dialect, Class]) =>
    ["input", "output"].every((side) => new Class({ strict: false }).validate(fieldOf(rule, side, dialect), json)),
  );
}

describe("a union that takes exactly one member", () => {
  const leaf = z.object({ kind: z.literal("leaf") });

  it("accepts its values if it is recursive", () => {
    const branch = z.object({
      kind: z.literal("branch"),
      get children() {
        return z.array(z.discriminatedUnion("kind", [branch, leaf]));
      },
    });
    expect(acceptsOwnJson(branch, { kind: "branch", children: [{ kind: "leaf" }] })).toBe(true);
  });

  it("accepts them if a member is described too widely for another reason", () => {
    const startingWith = (letter) => z.string().refine((text) => text.startsWith(letter));
    expect(acceptsOwnJson(z.xor([z.date(), z.string()]), "a")).toBe(true);
    expect(acceptsOwnJson(z.xor([startingWith("a"), startingWith("b")]), "a")).toBe(true);
  });

  it("stays a oneOf if a tag tells the members apart", () => {
    expect(fieldOf(z.discriminatedUnion("kind", [leaf, z.object({ kind: z.enum(["a", "b"]) })])).oneOf).toHaveLength(2);
  });
});

describe("a foreign reference", () => {
  it("has the keywords beside it added to its target's", () => {
    const $defs = { N: { type: "number", minimum: 5, maximum: 9, description: "target" } };
    expect(fieldOf(foreign({ $ref: "#/$defs/N", minimum: 1, maximum: 7, description: "use", $defs }))).toEqual({
      type: "number",
      minimum: 5,
      maximum: 7,
      description: "use",
    });
    const target = { properties: { a: { type: "number" } }, required: ["a"] };
    expect(
      fieldOf(foreign({ $ref: "#/$defs/A", properties: { b: {} }, required: ["b"], $defs: { A: target } })),
    ).toEqual({
      properties: { a: { type: "number" }, b: {} },
      required: ["a", "b"],
    });
  });

  it("stays data inside data", () => {
    const data = { $ref: "#/$defs/N" };
    const schema = { enum: [data], const: data, default: data, examples: [data], "x-data": data };
    expect(fieldOf(foreign({ ...schema, $defs: { N: { type: "number" } } }))).toEqual(schema);
  });

  it("refuses nothing more if it is recursive under not", () => {
    const schema = { type: "object", properties: { a: { not: { $ref: "#" } } } };
    expect(acceptsOwnJson(foreign(schema), { a: 1 })).toBe(true);
  });
});

it("an intersection of objects allows the keys of both", () => {
  const both = z.intersection(z.object({ a: z.number() }).describe("A"), z.object({ b: z.number() }));
  expect(acceptsOwnJson(both, { a: 1, b: 2 })).toBe(true);
  expect(fieldOf(both).required).toEqual(["a", "b"]);
});

it("null passes a nullable enum, literal or union in every dialect", () => {
  for (const rule of [z.enum(["a", "b"]), z.literal("a"), z.union([z.string(), z.number()])]) {
    expect(acceptsOwnJson(rule.nullable(), null)).toBe(true);
    expect(acceptsOwnJson(nullable(rule), null)).toBe(true);
  }
  for (const document of [{ type: "string", const: "a" }, { type: ["string", "number"] }])
    expect(acceptsOwnJson(nullable(foreign(document)), null)).toBe(true);
});

describe("a Zod codec", () => {
  const seconds = z.number().min(0);
  const moment = z.codec(seconds, z.date(), { decode: (n) => new Date(n * 1000), encode: (date) => date / 1000 });
  const digits = z.codec(z.string(), z.number(), { decode: Number, encode: String });
  const described = { type: "number", minimum: 0 };

  it("is described by its input side", () => {
    for (const side of ["input", "output"]) {
      expect(fieldOf(moment.describe("When"), side)).toEqual({ ...described, description: "When" });
      expect(fieldOf(z.stringbool(), side)).toEqual({ type: "string" });
      expect(fieldOf(digits.pipe(z.number().min(1)), side)).toEqual({ type: "string" });
    }
  });

  it("is so at any depth, while the rest is described by its output side", () => {
    const rule = z.object({ all: z.array(moment), n: digits.default(1), b: z.boolean().default(true) });
    expect(fieldOf(rule)).toEqual({
      type: "object",
      properties: {
        all: { type: "array", items: described },
        n: { type: "string" },
        b: { type: "boolean", default: true },
      },
      required: ["all", "n", "b"],
      additionalProperties: false,
    });
    const chain = z.object({
      n: digits.nullable(),
      get next() {
        return chain.optional();
      },
    });
    expect(acceptsOwnJson(chain, { n: "1", next: { n: null } })).toBe(true);
    expect(acceptsOwnJson(z.object({ id: toZod(NewType(BigInt)), n: digits }), { id: "5", n: "1" })).toBe(true);
  });

  it("is so as the schema of a container without rules for parts", () => {
    const Row = NewType(Object, { schema: z.object({ n: digits }) });
    expect([Row.parse({ n: "1" }).toJSON().n, Row.jsonSchema().properties.n]).toEqual(["1", { type: "string" }]);
  });

  it("may have either form beside a one-way transform, which stops the encoding if a value reaches it", () => {
    const Row = record({
      a: z.object({
        n: digits,
        name: z
          .string()
          .transform((text) => text.trim())
          .optional(),
      }),
    });
    const fits = new Ajv2020({ allowUnionTypes: true }).compile(Row.jsonSchema());
    const written = [{ n: "1" }, { n: "1", name: "a" }].map((a) => JSON.parse(JSON.stringify(Row.parse({ a }))));
    expect(written.map(({ a }) => a.n)).toEqual(["1", 1]);
    expect([...written, { a: { n: true } }].map((json) => fits(json))).toEqual([true, true, false]);
  });
});

describe("another library's rule for a dictionary's keys", () => {
  const levels = { Low: 1, High: 2 };

  it("is a bad definition if it is known to give no text", () => {
    const zod = [z.enum(levels), z.literal([1, 2]), z.int(), z.coerce.number(), z.date(), z.union([z.int(), z.null()])];
    for (const rule of [
      ...zod,
      mini.enum(levels),
      v.enum(levels),
      v.picklist([1]),
      v.literal(1),
      v.number(),
      type("1|2"),
    ])
      expect(() => dictionary(rule, String)).toThrow("the rule for a dictionary's keys must give text");
  });

  it("may name a schema that does not exist yet", () => {
    const Names = dictionary(
      z.lazy(() => key),
      String,
    );
    const key = z.string();
    expect(Names.parse({ a: "x" }).a).toBe("x");
  });

  it("is taken if some key can pass", () => {
    const zod = [z.enum({ A: "a", B: 2 }), z.coerce.string(), z.any(), z.string().transform((key) => key)];
    for (const rule of [...zod, mini.enum(["a"]), v.picklist(["a", 1]), v.string(), type("'a'|1")])
      expect(dictionary(rule, String).parse({ a: "x" }).a).toBe("x");
  });
});
