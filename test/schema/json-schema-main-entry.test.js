import { NewType } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email } from "../support/fixtures.js";

/** A rule that accepts anything, and describes itself with `describe`. */
function described(describeSide) {
  const jsonSchema = {
    input: (options) => describeSide("input", options),
    output: (options) => describeSide("output", options),
  };
  return { "~standard": { version: 1, vendor: "test", validate: (value) => ({ value }), jsonSchema } };
}
const openapi = (type) => type.jsonSchema({ target: "openapi-3.0" });

describe("jsonSchema", () => {
  it("lets the option replace what the base and its own schema say", () => {
    expect(openapi(NewType(Date, { jsonSchema: { format: "iso-date-time", title: "When" } }))).toEqual({
      type: "string",
      format: "iso-date-time",
      title: "When",
    });
    expect(
      openapi(NewType(String, { schema: described(() => ({ minLength: 5 })), jsonSchema: { minLength: 1 } })).minLength,
    ).toBe(1);
  });

  it("replaces generated properties in place", () => {
    const properties = { email: { type: "string", format: "email" } };
    expect(openapi(NewType(Object, { fields: { email: Email }, jsonSchema: { properties } }))).toEqual({
      type: "object",
      properties,
      required: ["email"],
      additionalProperties: false,
    });
  });

  it("describes parts", () => {
    const email = { type: "string", title: "Email" };
    expect(openapi(NewType(Set, { items: Email }))).toEqual({ type: "array", items: email, uniqueItems: true });
    expect(NewType(Map, { keys: Email }).jsonSchema().items).toEqual({
      type: "array",
      prefixItems: [email, {}],
      minItems: 2,
      maxItems: 2,
    });
    expect(openapi(NewType(Object, { fields: { email: Email, note: described(() => ({})) } }))).toEqual({
      type: "object",
      properties: { email, note: {} },
      required: ["email"],
      additionalProperties: false,
    });
  });

  it("holds no reference that could dangle", () => {
    const tree = described(() => ({
      type: "object",
      properties: { id: { $ref: "#/$defs/a~1b" }, child: { $ref: "#" } },
      $defs: { "a/b": { type: "integer" } },
    }));
    expect(openapi(NewType(Array, { items: tree })).items).toEqual({
      type: "object",
      properties: { id: { type: "integer" }, child: {} },
    });
  });
});
