import { Validator } from "@seriousme/openapi-schema-validator";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import Ajv from "ajv";
import { dictionary, NewType, nullable, oneOf, optional, record } from "newtyped";
import { toValibot } from "newtyped/valibot";
import { toZod } from "newtyped/zod";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { Email } from "../support/fixtures.js";
import { compile, libraries, validate } from "./libraries.js";

const Positive = NewType(Number, { name: "Positive", schema: z.number().positive() });
const Scores = NewType(Map, { name: "Scores", keys: Email, items: Positive });
const ID = "https://example.com/sku";
const Sku = NewType(String, { name: "Sku", jsonSchema: { $id: ID, minLength: 3 } });
const Line = NewType(Object, { name: "Line", fields: { sku: Sku } });
const countOf = (text, document) => JSON.stringify(document).split(text).length - 1;

describe("Zod's target draft-04", () => {
  const written = (type) => z.toJSONSchema(z.object({ a: toZod(type) }), { target: "draft-04" }).properties.a;

  it("is served where draft-07 says the same", () => {
    const Name = NewType(String, { name: "Name", jsonSchema: { minLength: 1 } });
    expect(written(Name)).toStrictEqual({ type: "string", minLength: 1, title: "Name" });
    expect(written(NewType(Object, { fields: { if: Name, const: Name } })).required).toEqual(["if", "const"]);
  });

  it("is refused for a keyword that it would misread, at any depth", () => {
    const Tagged = NewType(Object, { fields: { kind: "a" }, jsonSchema: { $id: ID } });
    expect(() => written(Positive)).toThrow(TypeError);
    expect(() => written(Scores)).toThrow('cannot write "exclusiveMinimum" for the target "draft-04"');
    expect(() => written(NewType(Array, { items: Tagged }))).toThrow('cannot write "const"');
  });

  it("is served for a dictionary only if any key will do", () => {
    expect(written(dictionary(String, Number))).toStrictEqual({
      type: "object",
      additionalProperties: { type: "number" },
    });
    expect(() => written(dictionary(oneOf("a", "b"), Number))).toThrow('cannot write "propertyNames"');
  });
});

for (const [name, library] of Object.entries(libraries)) {
  describe(name, () => {
    const { field, object, array } = library;

    for (const target of ["draft-2020-12", "draft-07"]) {
      for (const side of ["input", "output"]) {
        it(`does not repeat an $id, in the ${side} schema for ${target}`, () => {
          const document = library.describe(
            object({ first: field(Sku), others: array(field(Sku)), line: field(Line) }),
            side,
            target,
          );
          // ArkType has no place for the definition, so it gets copies without the `$id`.
          expect([countOf(ID, document), countOf("minLength", document)]).toEqual(name === "ArkType" ? [0, 3] : [1, 1]);
          const fits = compile(document, target);
          const good = { first: "abc", others: ["abc"], line: { sku: "abc" } };
          const bad = [{ first: "a" }, { others: ["a"] }, { line: { sku: "a" } }];
          expect([{}, ...bad].map((change) => fits({ ...good, ...change }))).toEqual([true, false, false, false]);
        });
      }

      // ArkType does not say which dialect it writes.
      if (name === "ArkType" && target !== "draft-2020-12") continue;
      it(`writes pairs and bounds in ${target}`, () => {
        const fits = compile(library.describe(object({ scores: field(Scores) }), "input", target), target);
        const entries = [["a@b", 1], ["a@b", 0], [1, 1], ["a@b"], ["a@b", 1, 1]];
        expect(entries.map((entry) => fits({ scores: [entry] }))).toEqual([true, false, false, false, false]);
      });
    }

    it("keeps apart two definitions of one name", () => {
      const Other = NewType(String, { name: "Sku", jsonSchema: { $id: "https://example.org/sku", maxLength: 1 } });
      const fits = compile(library.describe(object({ a: field(Sku), b: field(Other) }), "input"));
      expect([fits({ a: "abc", b: "x" }), fits({ a: "x", b: "x" }), fits({ a: "abc", b: "abc" })]).toEqual([
        true,
        false,
        false,
      ]);
    });

    it("leaves alone data that looks like a schema", () => {
      const examples = [{ $id: "one", $ref: "#/nowhere" }];
      const Link = NewType(Object, { name: "Link", jsonSchema: { examples } });
      expect(countOf(JSON.stringify(examples), library.describe(object({ link: field(Link) }), "input"))).toBe(1);
    });

    it("asks a rule for its JSON Schema only when one is wanted", () => {
      let asked = 0;
      const write = () => ({ maxLength: ++asked });
      const jsonSchema = { input: write, output: write };
      const rule = { "~standard": { version: 1, vendor: "test", validate: (value) => ({ value }), jsonSchema } };
      const model = object({ text: library.nullable(field(NewType(String, { schema: rule }))) });
      expect([validate(library, model, { text: "a" }).value.text.value, asked]).toEqual(["a", 0]);
      expect(countOf("maxLength", library.describe(model, "input"))).toBe(1);
    });
  });
}

describe("OpenAPI 3.0", () => {
  const target = "openapi-3.0";
  const bound = { type: "number", minimum: 0, exclusiveMinimum: true };

  it("gets its own form of a bound from Zod", () => {
    const Item = NewType(Object, { fields: { weight: toZod(Positive).optional() } });
    expect(Item.jsonSchema({ target }).properties.weight).toMatchObject(bound);
    expect(z.toJSONSchema(toZod(Positive), { target })).toMatchObject(bound);
  });

  it("gets it too where the field of a record is another library's", () => {
    const { Valibot, ArkType } = libraries;
    const weights = [Valibot.asRule(v.optional(toValibot(Positive))), ArkType.field(Positive)];
    for (const weight of weights)
      expect(NewType(Object, { fields: { weight } }).jsonSchema({ target }).properties.weight).toMatchObject(bound);
  });

  it("gets a valid schema for null from Valibot", async () => {
    const rules = [z.string().nullable(), z.enum(["a"]).nullable(), z.union([z.string(), z.number()]).nullable()];
    for (const rule of [...rules, nullable(oneOf("a", "b")), nullable("a"), nullable(oneOf(String, Number))]) {
      const Row = libraries.Valibot.describe(toValibot(record({ a: optional(rule) })), "input", target);
      const api = {
        openapi: "3.0.3",
        info: { title: "Test", version: "1" },
        paths: {},
        components: { schemas: { Row } },
      };
      expect(await new Validator().validate(JSON.parse(JSON.stringify(api)))).toEqual({ valid: true });
      expect([null, "a", true].map((a) => new Ajv().validate(Row, { a }))).toEqual([true, true, false]);
    }
  });

  it("gets no wrong bound from Valibot, which refuses to write one there", () => {
    const write = (schema) => libraries.Valibot.describe(schema, "input", target);
    expect(() => write(v.pipe(v.number(), v.gtValue(0)))).toThrow("not supported for OpenAPI 3.0");
    expect(() => write(toValibot(Positive))).toThrow("not supported for OpenAPI 3.0");
  });
});

describe("Zod's definitions", () => {
  it("keep the name that Zod's registry has for another schema", () => {
    const own = z.number().meta({ id: "Sku" });
    const { properties } = z.toJSONSchema(z.object({ a: toZod(Sku), b: own }));
    z.globalRegistry.remove(own);
    expect(properties).toEqual({ a: { $ref: "#/$defs/Sku2" }, b: { $ref: "#/$defs/Sku" } });
  });

  it("are named by an id among the keywords", () => {
    const Code = NewType(String, { name: "Code", jsonSchema: { id: "AirportCode" } });
    const { $defs } = z.toJSONSchema(z.object({ from: toZod(Code), to: toZod(Code) }), { io: "input" });
    expect($defs).toEqual({ AirportCode: { type: "string", title: "Code" } });
  });

  it("are no cycles", () => {
    expect(z.toJSONSchema(toZod(Line), { cycles: "throw" }).properties.sku.minLength).toBe(3);
  });

  it("are shared by the schemas of a registry", () => {
    const registry = z.registry();
    for (const id of ["Order", "Refund"]) registry.add(z.object({ sku: toZod(Sku) }), { id });
    const { schemas } = z.toJSONSchema(registry, { uri: (id) => `${id}.json` });
    for (const { properties } of [schemas.Order, schemas.Refund])
      expect(properties.sku).toEqual({ $ref: "__shared.json#/$defs/Sku" });
    expect(schemas.__shared.$defs.Sku.minLength).toBe(3);
  });
});

describe("a record that holds itself through another library", () => {
  const links = {
    Zod: (type) => z.optional(z.lazy(() => toZod(type()))),
    Valibot: (type) => toStandardJsonSchema(v.optional(v.lazy(() => toValibot(type())))),
  };
  for (const [name, link] of Object.entries(links)) {
    it(`parses and is described, through ${name}`, () => {
      class Thread extends NewType(Object, { name: "Thread", fields: { by: Email, reply: link(() => Thread) } }) {}
      const input = { by: "a@b", reply: { by: "c@d", reply: { by: "e@f" } } };
      expect(Thread.parse(input).reply.reply).toBeInstanceOf(Thread);
      expect(Thread.safeParse({ by: "a@b", reply: { by: "c" } }).issues[0].path).toEqual(["reply", "by"]);
      const fits = compile(Thread.jsonSchema());
      expect([fits(input), fits({ by: "a@b", reply: { by: 1 } })]).toEqual([true, false]);
    });
  }
});
