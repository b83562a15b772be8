// The JSON Schema of a type whose rules are another library's.
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import { NewType, nullable, optional, partial, plain } from "newtyped";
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
