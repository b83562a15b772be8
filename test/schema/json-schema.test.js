import { checkAsync, fromForm, NewType, optional, record } from "newtyped/models";
import { describe, expect, it } from "vitest";
import { Email, positive, thrown } from "../support/fixtures.js";

/** A rule that accepts anything, and describes itself with `describe`. */
function described(describeSide) {
  const jsonSchema = {
    input: (options) => describeSide("input", options),
    output: (options) => describeSide("output", options),
  };
  return { "~standard": { version: 1, vendor: "test", validate: (value) => ({ value }), jsonSchema } };
}
const openapi = (type) => type.jsonSchema({ target: "openapi-3.0" });

describe("Standard Schema", () => {
  it("is on every class, and yields that class", () => {
    class Sub extends Email {}
    for (const schema of [Sub, Sub.schema()]) {
      expect(schema["~standard"]).toMatchObject({ version: 1, vendor: "newtyped" });
      expect(schema["~standard"].validate("a@b").value).toBeInstanceOf(Sub);
      expect(schema["~standard"].validate("a")).toEqual({ issues: [{ message: "must look like user@host" }] });
    }
  });

  it("describes each side with that side of the schema", () => {
    const { jsonSchema } = NewType(String, { schema: described((side) => ({ description: side })) })["~standard"];
    expect([
      jsonSchema.input({ target: "draft-07" }).description,
      jsonSchema.output({ target: "draft-07" }).description,
    ]).toEqual(["input", "output"]);
  });
});

describe("jsonSchema", () => {
  it("names the dialect and the type", () => {
    expect(Email.jsonSchema()).toEqual({
      $schema: "https://json-schema.org/draft/2020-12/schema",
      type: "string",
      title: "Email",
    });
    expect(Email.jsonSchema({ target: "draft-07" }).$schema).toContain("draft-07");
    expect(openapi(NewType(Number))).toEqual({ type: "number" });
    for (const target of ["draft-04", "toString"])
      expect(thrown(() => Email.jsonSchema({ target }), TypeError).message).toContain("use draft-2020-12, draft-07");
  });

  it("adds up the constraints of ancestors", () => {
    const Parent = NewType(String, {
      name: "Parent",
      jsonSchema: { pattern: "^a", minLength: 2, maxLength: 9, description: "p" },
    });
    const Child = NewType(Parent, {
      name: "Child",
      jsonSchema: { pattern: "z$", minLength: 1, maxLength: 5, description: "c" },
    });
    expect(openapi(Child)).toEqual({
      type: "string",
      title: "Child",
      description: "c",
      pattern: "^a",
      minLength: 2,
      maxLength: 5,
      allOf: [{ type: "string", pattern: "z$" }],
    });
  });

  it("keeps OpenAPI's exclusive flag with its own bound", () => {
    const Parent = NewType(Number, { jsonSchema: { minimum: 0, exclusiveMinimum: true } });
    expect(openapi(NewType(Parent, { jsonSchema: { minimum: 5, maximum: 9 } }))).toEqual({
      type: "number",
      minimum: 5,
      maximum: 9,
    });
    expect(openapi(NewType(Parent, { jsonSchema: { minimum: -5 } }))).toEqual({
      type: "number",
      minimum: 0,
      exclusiveMinimum: true,
    });
  });

  it("describes the base where a schema cannot describe itself", () => {
    const failing = described(() => {
      throw new Error("unrepresentable");
    });
    for (const schema of [positive, failing]) expect(openapi(NewType(Number, { schema }))).toEqual({ type: "number" });
  });

  it("returns a fresh copy", () => {
    const type = NewType(String, { jsonSchema: { enum: ["a"] } });
    type.jsonSchema().enum.push("b");
    expect(type.jsonSchema().enum).toEqual(["a"]);
  });
});

describe("the option side", () => {
  const Query = record({ limit: optional(Number, 20) });

  it.each([
    ["a newtype", Query],
    ["a shape", fromForm(Query)],
    ["checkAsync", checkAsync(Query, {})],
  ])("chooses what %s describes", (_, rule) => {
    expect(rule.jsonSchema({ side: "input" }).properties.limit.default).toBe(20);
    expect(rule.jsonSchema({ side: "input" }).required ?? []).toEqual([]);
    expect(rule.jsonSchema({ side: "output" }).required).toEqual(["limit"]);
    expect(rule.jsonSchema().required).toEqual(["limit"]);
    expect(() => rule.jsonSchema({ side: "request" })).toThrow('unknown side "request"; use input, output');
  });
});
