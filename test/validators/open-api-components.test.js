// `openApiComponents`. Each result goes before a validator of OpenAPI documents, and values go before Ajv.
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import fc from "fast-check";
import {
  annotate,
  checkAsync,
  compile,
  dictionary,
  fromForm,
  fromNulls,
  fromObject,
  fromText,
  integer,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  openApiComponents,
  optional,
  partial,
  plain,
  record,
  string,
  tuple,
  withMessages,
} from "newtyped";
import { arbitrary } from "newtyped/fast-check";
import { describe, expect, it } from "vitest";
import * as z from "zod";

const VERSIONS = { "draft-2020-12": "3.1.0", "openapi-3.0": "3.0.3" };
const validator = new Validator();
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const jsonFor = (value) => JSON.parse(JSON.stringify(value));

/** The components, once their document has passed, and a function that checks JSON against one of them. */
async function checked(rules, options = {}) {
  const { target = "draft-2020-12" } = options;
  const schemas = openApiComponents(rules, options);
  const document = { openapi: VERSIONS[target], info: { title: "", version: "1" }, paths: {}, components: { schemas } };
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  // As in OpenAPI 3.0 itself, what stands beside a reference does not count there.
  const ajv =
    target === "openapi-3.0"
      ? new Ajv({ strict: false, logger: false, ignoreKeywordsWithRef: true })
      : new Ajv2020({ strict: false });
  addFormats(ajv).addSchema({ components: { schemas } }, "urn:example:api");
  const passes = (name, json) => ajv.validate(`urn:example:api${ref(name).$ref}`, json);
  // Compiling throws for a reference that leads nowhere.
  for (const name of Object.keys(schemas)) passes(name, null);
  return { schemas, passes };
}

const OrderId = string({ name: "OrderId", format: "uuid" });
class Cents extends NewType(Number, { name: "Cents", schema: integer({ minimum: 0 }) }) {}
class Epoch extends NewType(Date, {
  name: "Epoch",
  frozen: true,
  normalize: (date) => new Date(Math.floor(date.getTime() / 1000) * 1000),
  jsonForm: { rule: integer(), read: (seconds) => new Date(seconds * 1000), write: (date) => date.getTime() / 1000 },
}) {}
class Line extends record({ title: String, price: Cents, note: optional(String) }, { name: "Line" }) {}
class Card extends record({ paidBy: oneOf("visa", "amex"), last4: String }, { name: "Card", aliases: "snake_case" }) {}
class Bank extends record({ paidBy: "bank", iban: String }, { name: "Bank", aliases: "snake_case" }) {}
class Order extends record(
  { id: OrderId, lines: list(Line), payment: nullable(oneOf(Card, Bank)), tip: optional(plain(Cents), 0), at: Epoch },
  { name: "Order" },
) {}
const holderOf = (rule) => record({ held: rule }, { name: "Holder" });

it("gives an entry for each type with a name, in OpenAPI 3.1 and for output unless told otherwise", () => {
  const schemas = openApiComponents([list(Order)]);
  expect(Object.keys(schemas)).toEqual(["Order", "OrderId", "Line", "Card", "Bank", "Cents", "Epoch"]);
  expect(schemas.Line).toEqual({
    title: "Line",
    type: "object",
    properties: { title: { type: "string" }, price: ref("Cents"), note: { type: "string" } },
    required: ["title", "price"],
    additionalProperties: false,
  });
  expect(schemas.Order.properties.lines).toEqual({ type: "array", items: ref("Line") });
  expect(schemas.Order.properties.tip).toEqual(ref("Cents"));
  expect(schemas.Order.required).toContain("tip");
  expect(schemas.Bank.properties.paid_by).toMatchObject({ const: "bank" });
  for (const rule of [OrderId, Cents, Epoch]) {
    const { $schema, ...alone } = rule.jsonSchema();
    expect(schemas[alone.title]).toEqual(alone);
  }
});

it("gives a copy, and leaves the types' own schemas as they were", () => {
  const [before, first] = [Order.jsonSchema(), openApiComponents([Order])];
  const copy = structuredClone(first);
  first.Line.properties.title.type = "number";
  expect(openApiComponents([Order])).toEqual(copy);
  expect(Order.jsonSchema()).toEqual(before);
});

it("gives nothing for rules that reach no name", () => {
  class Unnamed extends record({ at: Date }) {}
  expect(openApiComponents([])).toEqual({});
  expect(openApiComponents([Unnamed, String, "a", Date, integer(), z.string()])).toEqual({});
});

describe.each(Object.keys(VERSIONS))("for %s", (target) => {
  it.each(["input", "output"])("a value's JSON passes its component for %s, and other JSON does not", async (side) => {
    const { passes } = await checked([Order], { target, side });
    for (const order of fc.sample(arbitrary(Order), { seed: 1, numRuns: 30 })) {
      const json = jsonFor(order);
      expect(passes("Order", json)).toBe(true);
      for (const change of [{ id: "1" }, { tip: -1 }, { at: "2030" }, { payment: {} }, { lines: [{ title: "" }] }])
        expect(passes("Order", { ...json, ...change })).toBe(false);
      expect(passes("Order", { ...json, tip: undefined })).toBe(side === "input");
    }
  });

  it("finds a name inside every shape and container", async () => {
    const wrappers = [
      ...[optional, nullable, plain, compile, list, fromText, fromForm, fromNulls, fromObject],
      (rule) => lazy(() => rule),
      (rule) => oneOf(rule, Boolean),
      (rule) => tuple([rule, rule]),
      (rule) => dictionary(String, rule),
      (rule) => withMessages(rule, () => "is wrong"),
      (rule) => partial(record({ rule })),
      (rule) => plain(record({ rule })),
    ];
    for (const [name, rule] of Object.entries({ OrderId, Cents, Bank })) {
      const rules = wrappers.map((wrap, at) => record({ held: wrap(rule) }, { name: `Holder${at}` }));
      const { schemas } = await checked(rules, { target });
      for (const at of rules.keys()) expect(JSON.stringify(schemas[`Holder${at}`])).toContain(ref(name).$ref);
      for (const wrap of wrappers) expect(Object.keys(openApiComponents([wrap(rule)], { target }))).toEqual([name]);
    }
  });

  it("describes types that change in place", async () => {
    const Prices = NewType(Map, { name: "Prices", keys: OrderId, items: NewType(Set, { name: "Sums", items: Cents }) });
    const { schemas, passes } = await checked([Prices], { target });
    expect(Object.keys(schemas)).toEqual(["Prices", "OrderId", "Sums", "Cents"]);
    expect(passes("Prices", jsonFor(new Prices([[crypto.randomUUID(), [1]]])))).toBe(true);
    expect(passes("Prices", [[crypto.randomUUID(), [-1]]])).toBe(false);
    for (const items of [OrderId, Cents, plain(Cents)])
      expect(openApiComponents([NewType(Set, { name: "Unique", items })], { target }).Unique.uniqueItems).toBe(true);
  });

  it("lets null pass beside a reference", async () => {
    const Seconds = integer({ name: "Seconds" });
    const jsonForm = { rule: Seconds, read: (seconds) => new Date(seconds), write: Number };
    const Stamp = NewType(Date, { frozen: true, jsonForm, jsonSchema: { type: "integer", minimum: 0 } });
    for (const rule of [Cents, annotate(Cents, { description: "Net" }), Stamp]) {
      const { passes } = await checked([holderOf(nullable(rule))], { target });
      expect([null, 1, -1, {}].map((held) => passes("Holder", { held }))).toEqual([true, true, false, false]);
    }
  });

  it("keeps an annotation and a default with their one use", async () => {
    const fields = { noted: annotate(Cents, { description: "Net", readOnly: true }), filled: optional(Cents, 5) };
    const { schemas } = await checked([record(fields, { name: "Sums" })], { target, side: "input" });
    const reference = target === "openapi-3.0" ? { allOf: [ref("Cents")] } : ref("Cents");
    expect(schemas.Sums.properties).toEqual({
      noted: { ...reference, description: "Net", readOnly: true },
      filled: { ...reference, default: 5 },
    });
    expect(schemas.Cents).toEqual(openApiComponents([Cents], { target }).Cents);
  });

  it("keeps what a record's schema demands of a named field", async () => {
    const Small = record({ sum: Cents }, { name: "Small", schema: z.object({ sum: z.coerce.number().max(9) }) });
    const { passes } = await checked([Small], { target });
    expect([-1, 5, 10].map((sum) => passes("Small", { sum }))).toEqual([false, true, false]);
  });

  it("describes a refinement whole, and in place if it has no name of its own", async () => {
    const Gift = NewType(Line, { name: "Gift", fields: { to: String } });
    const Tip = NewType(Cents, { jsonSchema: { maximum: 9 } });
    class Subclass extends Cents {}
    const { schemas, passes } = await checked([holderOf(tuple([Gift, Tip, Subclass]))], { target });
    expect(Object.keys(schemas)).toEqual(["Holder", "Gift", "Cents"]);
    expect(schemas.Cents.maximum).not.toBe(9);
    expect(passes("Gift", { title: "", price: 1, to: "" })).toBe(true);
    expect(passes("Gift", { title: "", price: 1 })).toBe(false);
  });

  describe("recursion", () => {
    it("goes through the named types, where there are any", async () => {
      const Members = list(lazy(() => Person));
      const Team = record({ members: Members }, { name: "Team" });
      const Person = record({ team: optional(Team), friends: Members }, { name: "Person" });
      const { schemas, passes } = await checked([Members], { target });
      expect(Object.keys(schemas)).toEqual(["Person", "Team"]);
      expect(passes("Team", { members: [{ friends: [{ friends: [], team: { members: [] } }] }] })).toBe(true);
      expect(passes("Team", { members: [{ friends: [{ friends: [], team: {} }] }] })).toBe(false);
    });

    it("gives a type without a name a free one", async () => {
      class Tree extends record({ next: optional(lazy(() => Tree)), sum: Cents }) {}
      const Chain = record({ link: optional(lazy(() => Chain)) });
      const Taken = string({ name: "Tree" });
      const { schemas, passes } = await checked([holderOf(oneOf(Tree, Chain)), holderOf(oneOf(Tree, Chain)), Taken], {
        target,
      });
      expect(Object.keys(schemas).sort()).toEqual(["Cents", "Holder", "Object", "Tree", "Tree2"]);
      expect(schemas.Tree.type).toBe("string");
      expect(passes("Holder", { held: { sum: 1, next: { sum: 2 } } })).toBe(true);
      expect(passes("Holder", { held: { link: { link: {} } } })).toBe(true);
      expect(passes("Holder", { held: { sum: 1, next: { sum: -2 } } })).toBe(false);
    });
  });

  describe("a discriminator", () => {
    const unionOf = async (rule, side) =>
      (await checked([holderOf(rule)], { target, side })).schemas.Holder.properties.held;
    const tagged = (name, fields, options) => record(fields, { name, ...options });
    const [A, B, C] = ["a", "b", "c"].map((kind) => tagged(kind.toUpperCase(), { version: "1", kind }));

    it("has the outer name of the tag, and maps each of its texts", async () => {
      expect(await unionOf(oneOf(Card, Bank))).toEqual({
        oneOf: [ref("Card"), ref("Bank")],
        discriminator: {
          propertyName: "paid_by",
          mapping: { visa: ref("Card").$ref, amex: ref("Card").$ref, bank: ref("Bank").$ref },
        },
      });
    });

    it("is found through shapes and inner unions", async () => {
      const mapping = { a: ref("A").$ref, b: ref("B").$ref, c: ref("C").$ref };
      const discriminator = { propertyName: "kind", mapping };
      const lazyB = lazy(() => B);
      for (const rule of [
        oneOf(oneOf(A, B), C, A),
        plain(oneOf(A, lazyB, C)),
        oneOf(annotate(A, { deprecated: true }), B, C),
        fromText(oneOf(A, B, C)),
      ])
        expect((await unionOf(rule, "input")).discriminator).toEqual(discriminator);
      expect((await unionOf(nullable(oneOf(A, B, C)))).anyOf[0].discriminator).toEqual(discriminator);
      expect((await unionOf(list(oneOf(A, B, C)))).items.discriminator).toEqual(discriminator);
    });

    it("takes any text for a tag", async () => {
      const { discriminator } = await unionOf(oneOf(A, tagged("Odd", { kind: oneOf("__proto__", "") })));
      expect(Object.keys(discriminator.mapping)).toEqual(["a", "__proto__", ""]);
    });

    it.each([
      ["has no name", record({ kind: "x" })],
      ["is no record", String],
      ["has no tag", tagged("X", { kind: String })],
      ["has a number for a tag", tagged("X", { kind: 1 })],
      ["shares a tag", tagged("X", { kind: oneOf("x", "a") })],
      ["may lack its tag", tagged("X", { kind: optional("x") })],
      ["may have null for a tag", tagged("X", { kind: nullable("x") })],
      ["has its tag under another outer name", tagged("X", { kind: "x" }, { aliases: { kind: "type" } })],
    ])("is left out if a member %s", async (_, member) => {
      expect(Object.keys(await unionOf(oneOf(A, member)))).toEqual(["anyOf"]);
    });

    it("is only for output if a tag has a fallback", async () => {
      const rule = oneOf(A, tagged("X", { kind: optional("x", "x") }));
      expect(await unionOf(rule, "output")).toHaveProperty("discriminator");
      expect(await unionOf(rule, "input")).not.toHaveProperty("discriminator");
    });
  });

  describe("on the input side", () => {
    const options = { target, side: "input" };
    const cases = [
      ["fromText", fromText, { title: "a", price: "1" }],
      ["fromNulls", fromNulls, { title: "a", price: 1, note: null }],
      ["fromObject", fromObject, { title: "a", price: 1, other: 1 }],
    ];

    it.each(cases)("a record inside %s has the schema of that shape", async (_, shape, input) => {
      const { schemas, passes } = await checked([shape(Line), Cents], options);
      expect(Object.keys(schemas)).toEqual(["Line", "Cents"]);
      expect(passes("Line", input)).toBe(true);
      expect(passes("Cents", "1")).toBe(false);
    });

    it.each(cases)(
      "a nested record that is read with and without %s has an entry for each",
      async (_, shape, input) => {
        const { schemas, passes } = await checked([shape(holderOf(Line)), Order], options);
        expect(schemas.Holder.properties.held).toEqual(ref("Line2"));
        expect(passes("Holder", { held: input })).toBe(true);
        expect(passes("Line", input)).toBe(false);
      },
    );

    it.each(cases)("a listed record cannot have its name both with and without %s", (_, shape) => {
      expect(() => openApiComponents([shape(Line), Order], options)).toThrow(/NewType\(Line, \{ name \}\)/);
      expect(openApiComponents([shape(NewType(Line, { name: "Row" })), Order], options)).toHaveProperty("Row");
      expect(openApiComponents([shape(Line), Order], { target })).toHaveProperty("Line");
    });
  });

  it("replaces the characters that OpenAPI forbids in a name", async () => {
    const rules = ["Page<Order>", "a/b ~c", "v1.Order-x", "__proto__"].map((name) => string({ name }));
    const { schemas } = await checked([holderOf(oneOf(...rules))], { target });
    expect(Object.keys(schemas)).toEqual(["Holder", "Page_Order_", "a_b__c", "v1.Order-x", "__proto__"]);
    expect(schemas.Page_Order_.title).toBe("Page<Order>");
  });

  it("keeps an $id only where it stands once, and around no reference", async () => {
    const withId = (name) => ({ name, jsonSchema: { $id: `urn:example:${name}` } });
    const Code = NewType(String, withId("Code"));
    const Twice = NewType(String, { jsonSchema: { $id: "urn:example:twice" } });
    const fields = { code: Code, short: NewType(Code, { name: "Short" }), a: Twice, b: Twice, c: plain(Code) };
    const { schemas } = await checked([record(fields, withId("Codes"))], { target });
    expect(JSON.stringify(schemas).match(/urn:example:\w+/g)).toEqual(
      target === "openapi-3.0" ? null : [schemas.Code.$id],
    );
  });
});

describe("two types with one name", () => {
  const treeOf = (leaf) => {
    const Tree = record({ leaf: record({ leaf }, { name: "Leaf" }), rest: list(lazy(() => Tree)) }, { name: "Tree" });
    return Tree;
  };

  it("share an entry if their schemas are equal", () => {
    expect(openApiComponents([treeOf(Cents), treeOf(Cents)])).toEqual(openApiComponents([treeOf(Cents)]));
    const [first, second] = [
      { a: String, b: Number },
      { b: Number, a: String },
    ].map((fields) => record(fields, { name: "Pair" }));
    expect(Object.keys(openApiComponents([first, second]))).toEqual(["Pair"]);
  });

  it.each([
    ["at the top", [string({ name: "Cents" }), Cents], "Cents"],
    ["in a part", [holderOf(list(String)), holderOf(list(Number))], "Holder"],
    ["in a named part", [treeOf(String), treeOf(Number)], "Leaf"],
    ["only in characters that are replaced", [string({ name: "a b" }), string({ name: "a/b" })], "a_b"],
  ])("are a TypeError if they differ %s", (_, rules, name) => {
    expect(() => openApiComponents(rules)).toThrow(
      new TypeError(
        `openApiComponents(): two different schemas would both be "${name}"; give one of the types another name`,
      ),
    );
  });
});

it.each([
  [[], /an array of rules, such as/],
  [[Order], /an array of rules, such as/],
  [[{ Order }], /an array of rules, such as/],
  [[[Order, undefined]], /the one at 1 is undefined/],
  [[[{ id: String }]], /write record\(/],
  [[[checkAsync(Line, {})]], /checkAsync/],
  [[[Order], "openapi-3.0"], /must be an object: \{ target, side \}/],
  [[[Order], null], /must be an object/],
  [[[Order], { target: "draft-07" }], /"draft-2020-12", for OpenAPI 3.1, or "openapi-3.0"/],
  [[[Order], { side: "request" }], /"input" or "output"/],
  [[[Order], { io: "input" }], /"io" is no option; use target, side/],
])("says what to write for bad arguments (%#)", (args, advice) => {
  expect(() => openApiComponents(...args)).toThrow(TypeError);
  expect(() => openApiComponents(...args)).toThrow(advice);
});
