// What is special to models. The table in shapes.test.js has their parsing, paths, encoding and JSON Schemas.
import { Schema } from "effect";
import { dictionary, instanceOf, list, NewType, oneOf, optional, plain, record, tuple } from "newtyped";
import { toArkType } from "newtyped/arktype";
import { toEffect } from "newtyped/effect";
import { toValibot } from "newtyped/valibot";
import { toZod } from "newtyped/zod";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { Email } from "../support/fixtures.js";
import { compile, libraries, validate } from "./libraries.js";

class Made extends record({ eventType: "made", madeBy: Email }, { name: "Made", aliases: "snake_case" }) {}
class Paid extends record({ eventType: "paid", paidBy: Email }, { name: "Paid", aliases: "snake_case" }) {}
class Scores extends NewType(Array, { name: "Scores", items: Number }) {}
class Connection {
  isOpen = true;
}
class Logger {}

const outer = { event_type: "paid", paid_by: "a@b" };
const own = { eventType: "paid", paidBy: "a@b" };
const paid = new Paid(own);
const pathsOf = ({ issues }) =>
  Array.from(issues, ({ path = [] }) => Array.from(path, (step) => step.key ?? step).join("."));

for (const [name, library] of Object.entries(libraries)) {
  describe(name, () => {
    const { field, object, union, encode, codesOf } = library;
    const run = (schema, input) => validate(library, schema, input);

    it("takes either name of a field, and reports by the one that was used", () => {
      const model = object({ event: field(Paid) });
      for (const event of [outer, own, { event_type: "paid", paidBy: "a@b" }]) {
        expect(run(model, { event }).value.event).toStrictEqual(paid);
      }
      expect(run(model, { event: paid }).value.event).toBe(paid);
      const bad = [{ ...outer, paid_by: "a" }, { ...own, paidBy: "a" }, { eventType: "paid" }];
      expect(bad.flatMap((event) => pathsOf(run(model, { event })))).toEqual([
        "event.paid_by",
        "event.paidBy",
        "event.paid_by",
      ]);
      expect(codesOf(field(Paid), { ...outer, eventType: "paid" })).toEqual(["ambiguous"]);
    });

    it("takes any mix of names for many literal fields", () => {
      const keys = [..."abcdefghij"];
      const Flags = record(Object.fromEntries(keys.map((key) => [key, 1])), { aliases: "SNAKE_CASE" });
      const input = Object.fromEntries(keys.map((key, at) => [at % 2 ? key : key.toUpperCase(), 1]));
      expect(run(field(Flags), input).value).toBeInstanceOf(Flags);
      expect(pathsOf(run(field(Flags), { ...input, j: 2 }))).toEqual(["j"]);
    });

    it("has only the outer names in its JSON Schemas", () => {
      for (const side of ["input", "output"]) {
        const document = library.describe(object({ one: field(Paid), any: union(field(Made), field(Paid)) }), side);
        expect(JSON.stringify(document)).not.toMatch(/eventType|paidBy/);
        const fits = compile(document);
        expect([fits({ one: outer, any: outer }), fits({ one: outer, any: own })]).toEqual([true, false]);
      }
    });

    it("picks a union's member under either name of its tag", () => {
      const event = union(field(Made), field(Paid));
      expect([outer, own, paid].map((input) => run(event, input).value)).toStrictEqual([paid, paid, paid]);
      expect(run(event, { ...outer, eventType: "made" }).issues.length).toBeGreaterThan(0);
      if (encode) expect(encode(event, paid)).toStrictEqual(outer);
    });

    it("takes any text for a dictionary's key", () => {
      const text = '{"all":{"__proto__":1,"toJSON":2,"constructor":3,"then":4}}';
      for (const rule of [dictionary(String, Number), plain(dictionary(String, Number))]) {
        const model = object({ all: field(rule) });
        const { value } = run(model, JSON.parse(text));
        expect(JSON.stringify(value)).toBe(text);
        expect(JSON.stringify(run(model, value).value)).toBe(text);
        if (encode) expect(JSON.stringify(encode(model, value))).toBe(text);
        expect(pathsOf(run(model, JSON.parse('{"all":{"__proto__":"a"}}')))).toEqual(["all.__proto__"]);
      }
    });

    it("reads what structuredClone makes of a model", () => {
      const Row = tuple([Email, list(Paid)]);
      const row = new Row(["a@b", [own]]);
      expect(run(field(Row), structuredClone(row)).value).toStrictEqual(row);
    });

    it("keeps the object that instanceOf is given, be it a newtype's instance", () => {
      for (const [Class, kept] of [
        [Connection, new Connection()],
        [Date, new Date(0)],
        [Scores, new Scores([])],
        [Array, new Scores([])],
      ]) {
        const model = object({
          alone: field(instanceOf(Class)),
          either: field(optional(oneOf(Email, instanceOf(Class)))),
          inside: field(record({ kept: instanceOf(Class) })),
        });
        const { alone, either, inside } = run(model, { alone: kept, either: kept, inside: { kept } }).value;
        expect([alone, either, inside.kept].map((one) => one === kept)).toEqual([true, true, true]);
        expect(Object.isFrozen(kept)).toBe(false);
        expect(pathsOf(run(model, { alone: {}, inside: { kept: {} } }))).toEqual(["alone", "inside.kept"]);
      }
    });

    it("tells classes apart in a union, encodes an object as itself, and describes it as anything", () => {
      const either = union(field(instanceOf(Connection)), field(instanceOf(Logger)));
      const logger = new Logger();
      expect(run(either, logger).value).toBe(logger);
      if (encode) expect(encode(either, logger)).toBe(logger);
      for (const side of ["input", "output"]) {
        const fits = compile(library.describe(object({ link: field(instanceOf(Connection)) }), side));
        expect([fits({ link: "a" }), fits({})]).toEqual([true, false]);
      }
    });

    it("takes a class for what it is, whatever its name", () => {
      const { Number: Namesake } = {
        Number: class {
          digits = "1";
        },
      };
      const Wrapped = NewType(Namesake, { mutators: [] });
      expect(run(field(Wrapped), new Namesake()).value).toBeInstanceOf(Wrapped);
    });
  });
}

describe("a tag that has an alias", () => {
  const options = [toZod(Made), toZod(Paid)];

  it("is read by z.discriminatedUnion under the name that it is given", () => {
    for (const [key, input, other] of [
      ["event_type", outer, own],
      ["eventType", own, outer],
    ]) {
      for (const members of [options, [toZod(oneOf(Made, Paid))]]) {
        const event = z.discriminatedUnion(key, members);
        expect(event.parse(input)).toStrictEqual(paid);
        expect(pathsOf(event.safeParse({ [key]: "paid" }).error)).toEqual(["paid_by"]);
        expect(pathsOf(event.safeParse(other).error)).toEqual([key]);
        // Zod 4.2 also looks for the tag when it encodes, and an instance has it under its field's name.
        if (key === "eventType") expect(z.encode(event, paid)).toStrictEqual(outer);
      }
    }
  });

  it("is read under both names with Zod's unionFallback", () => {
    const event = z.discriminatedUnion("event_type", options, { unionFallback: true });
    expect([outer, own, paid].map((input) => event.parse(input))).toStrictEqual([paid, paid, paid]);
    expect(z.encode(event, paid)).toStrictEqual(outer);
  });

  it("is read under both names by v.variant", () => {
    for (const key of ["event_type", "eventType"]) {
      const event = v.variant(key, [toValibot(Made), toValibot(Paid)]);
      expect([outer, own, paid].map((input) => v.parse(event, input))).toStrictEqual([paid, paid, paid]);
      expect(pathsOf(v.safeParse(event, { [key]: "paid" }))).toEqual(["paid_by"]);
      const unknown = v.safeParse(event, { [key]: "lost" });
      expect([pathsOf(unknown), unknown.issues[0].expected]).toEqual([[key], '("made" | "paid")']);
    }
  });

  it("leads ArkType to the issues of one record", () => {
    const event = toArkType(Made).or(toArkType(Paid));
    expect([{ event_type: "paid" }, { eventType: "paid" }].flatMap((input) => pathsOf(event(input)))).toEqual([
      "paid_by",
      "paid_by",
    ]);
  });

  it("has its field's name in Schema.toTaggedUnion, which looks at instances", () => {
    const event = Schema.Union([toEffect(Made), toEffect(Paid)]).pipe(Schema.toTaggedUnion("eventType"));
    const domainOf = event.match({ made: () => "none", paid: ({ paidBy }) => paidBy.domain });
    expect([outer, own].map((input) => domainOf(Schema.decodeUnknownSync(event)(input)))).toEqual(["b", "b"]);
  });
});

describe("OpenAPI 3.0", () => {
  const target = "openapi-3.0";
  const Sizes = dictionary(oneOf("s", "m"), Number);

  for (const name of ["Zod", "Valibot"]) {
    it(`gets its own form of a tuple and a dictionary from ${name}`, () => {
      const { field, describe: write } = libraries[name];
      const document = write(field(dictionary(Email, tuple([String, Number]))), "input", target);
      expect(document.additionalProperties).toEqual({
        type: "array",
        items: { anyOf: [{ type: "string" }, { type: "number" }] },
        minItems: 2,
        maxItems: 2,
      });
      expect(document).not.toHaveProperty("propertyNames");
    });
  }

  it("gets no constraint on keys: Zod leaves it out, and Valibot refuses as it does its own", () => {
    expect(z.toJSONSchema(toZod(Sizes), { target })).toEqual({
      type: "object",
      additionalProperties: { type: "number" },
    });
    for (const schema of [toValibot(Sizes), v.record(v.pipe(v.string(), v.length(1)), v.number())]) {
      expect(() => libraries.Valibot.describe(schema, "input", target)).toThrow("schema for the key");
    }
  });
});
