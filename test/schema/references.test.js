import { fromText, lazy, list, NewType, nullable, oneOf, optional, plain, record } from "newtyped/models";
import { describe, expect, it } from "vitest";

const named = (name) => {
  const Node = record({ next: optional(lazy(() => Node)) }, { name });
  return Node;
};

describe("a type that holds itself", () => {
  it("has a definition, under the dialect's keyword", () => {
    const keywords = { "draft-2020-12": "$defs", "draft-07": "definitions", "openapi-3.0": "definitions" };
    for (const [target, keyword] of Object.entries(keywords)) {
      const next = { $ref: `#/${keyword}/Node` };
      const node = { type: "object", properties: { next }, additionalProperties: false, title: "Node" };
      const { $schema, ...schema } = named("Node").jsonSchema({ target });
      expect(schema).toEqual({ ...node, [keyword]: { Node: node } });
    }
  });

  it("gets a name that is its own, and safe in a reference", () => {
    const { properties, $defs } = record({ a: named("A/b c"), b: named("A/b c") }).jsonSchema();
    expect(Object.keys($defs)).toEqual(["A_b_c", "A_b_c2"]);
    expect(properties).toEqual({ a: { $ref: "#/$defs/A_b_c" }, b: { $ref: "#/$defs/A_b_c2" } });
  });

  it("is described through every shape", () => {
    for (const wrap of [optional, nullable, plain, fromText, (rule) => oneOf(rule, Number)])
      expect(Object.keys(wrap(named("Node")).jsonSchema().$defs)).toEqual(["Node"]);
  });

  it("has one definition for text and one for values, where it is both", () => {
    const Node = record({ n: Number, next: optional(lazy(() => Node)) }, { name: "Node" });
    const { $defs } = record({ a: Node, b: fromText(Node) })["~standard"].jsonSchema.input({ target: "draft-2020-12" });
    expect(Object.values($defs).map(({ properties }) => properties.n.type)).toEqual(["number", undefined]);
  });
});

describe("a type with an $id", () => {
  const Code = NewType(String, { name: "Code", jsonSchema: { $id: "urn:example:code" } });

  it("is defined once if it is used twice", () => {
    for (const to of [Code, list(Code)]) {
      const schema = record({ from: Code, to }).jsonSchema();
      expect(JSON.stringify(schema).match(/urn:example:code/g).length).toBe(1);
      expect(schema.properties.from).toEqual({ $ref: "#/$defs/Code" });
    }
  });

  it("has it once beside its plain form, and inside its own refinement", () => {
    const User = record({ name: String }, { jsonSchema: { $id: "urn:example:user" } });
    for (const type of [record({ from: Code, to: plain(Code) }), NewType(User, { fields: { boss: User } })])
      expect(JSON.stringify(type.jsonSchema()).match(/urn:example/g).length).toBe(1);
  });

  it("stays in place if it is used once", () => {
    expect(record({ from: Code }).jsonSchema().properties.from.$id).toBe("urn:example:code");
  });

  it("does not lend it to a refinement beside it", () => {
    const Short = NewType(Code, { name: "Short", jsonSchema: { maxLength: 2 } });
    const { properties } = record({ a: Short, b: Code }).jsonSchema();
    expect([properties.a.maxLength, properties.b.maxLength]).toEqual([2, undefined]);
    expect(JSON.stringify(properties).match(/urn:example:code/g).length).toBe(1);
  });

  it("has it once in its own document, if it holds itself", () => {
    const Node = record({ next: optional(lazy(() => Node)) }, { jsonSchema: { $id: "urn:example:node" } });
    expect(JSON.stringify(Node.jsonSchema()).match(/urn:example:node/g).length).toBe(1);
  });
});
