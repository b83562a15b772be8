// What the recipes in docs/integrations.md and docs/translating.md are for, and models in the libraries installed here.
import { sValidator } from "@hono/standard-validator";
import { type } from "arktype";
import { addDays } from "date-fns";
import { Schema } from "effect";
import { Hono } from "hono";
import { cloneDeep } from "lodash-es";
import {
  fieldsOf,
  fromText,
  jsonOf,
  list,
  NewType,
  nullable,
  optional,
  partial,
  plain,
  record,
  unwrap,
  update,
  ValidationError,
} from "newtyped";
import { toArkType } from "newtyped/arktype";
import { toEffect } from "newtyped/effect";
import { toValibot } from "newtyped/valibot";
import { toZod } from "newtyped/zod";
import { SuperJSON } from "superjson";
import * as v from "valibot";
import { describe, expect, it, vi } from "vitest";
import * as z from "zod";

const readForm = (Type, query) => fromText(Type).parse(new URLSearchParams(query));

describe("a form", () => {
  it("sends a local time, which is refused without a zone", () => {
    expect(() => readForm(record({ at: Date }), "at=2030-05-01T10:00")).toThrow("no offset");
  });

  it("sends CRLF, which counts as two characters unless normalize replaces it", () => {
    const validate = (text) => text.length <= 3 || "is too long";
    const normalize = (text) => text.replaceAll("\r\n", "\n");
    const read = (options) => readForm(record({ note: NewType(String, options) }), "note=a%0D%0Ab").note.value;
    expect(() => read({ validate })).toThrow("is too long");
    expect(read({ validate, normalize })).toBe("a\nb");
  });

  it("sends nothing for an empty select, so the list needs a fallback", () => {
    expect(() => readForm(record({ rooms: list(String) }), "")).toThrow("rooms: is required");
    expect(jsonOf(readForm(record({ rooms: optional(list(String), () => []) }), ""))).toEqual({ rooms: [] });
  });

  describe("with a blank field", () => {
    const Visit = record({ guest: String, note: optional(String), rooms: list(String) });
    const visit = new Visit({ guest: "Ada", note: "late", rooms: ["1"] });
    const layOver = (query) => {
      const form = new URLSearchParams(query);
      return fromText(Visit).parse({ ...jsonOf(visit), ...Object.fromEntries(form), rooms: form.getAll("rooms") });
    };

    it("clears nothing as a PATCH", () => {
      expect(update(visit, readForm(record(partial(fieldsOf(Visit))), "note=")).note).toBe("late");
    });

    it("clears it when laid over the old value, unless it is required", () => {
      expect(jsonOf(layOver("note=&rooms=2&rooms=3"))).toEqual({ guest: "Ada", rooms: ["2", "3"] });
      expect(() => layOver("guest=")).toThrow("guest: is required");
    });
  });
});

describe("habits from Zod and Pydantic", () => {
  it.each([{}, { unknownKeys: "drop" }])("parse keeps a refinement's fields, and plain drops them: %o", (options) => {
    const Public = record({ name: String }, options);
    const row = NewType(Public, { fields: { hash: String } }).parse({ name: "Ada", hash: "secret" });
    expect(jsonOf(Public.parse(row))).toEqual({ name: "Ada", hash: "secret" });
    expect(plain(Public).parse(row)).toEqual({ name: "Ada" });
  });

  it("optional refuses a row's null, unless its rule is nullable", () => {
    expect(() => record({ note: optional(String) }).parse({ note: null })).toThrow("must be a string");
    const Row = record({ note: optional(nullable(String)) });
    expect([Row.parse({ note: null }).note, Row.parse({}).note]).toEqual([null, undefined]);
  });

  it("a product is refused before it can be rounded", () => {
    const Cents = NewType(Number, { validate: (n) => Number.isInteger(n) || "must be whole" });
    const cents = new Cents(199);
    expect(() => cents.mul(1.19).round()).toThrow("must be whole");
    expect(new Cents(Math.round(cents.value * 1.19)).value).toBe(237);
  });

  it("a slice is refused, unless it is of the value or excluded", () => {
    const validate = (text) => text.length === 16 || "needs 16 digits";
    const cardWith = (options) => NewType(String, { validate, ...options }).parse("4000000000001234");
    expect(() => cardWith({}).slice(-4)).toThrow("needs 16 digits");
    expect([cardWith({}).value.slice(-4), cardWith({ exclude: ["slice"] }).slice(-4)]).toEqual(["1234", "1234"]);
  });

  it("error gives the class that is thrown", () => {
    const Age = NewType(Number, { error: (refusal) => new RangeError(refusal.message) });
    expect(() => Age.parse("old")).toThrow(RangeError);
  });

  it("decode sees only input of another kind", () => {
    const decode = vi.fn((input) => ({ x: input }));
    const Point = record({ x: Number }, { decode });
    Point.safeParse({ y: 1 });
    NewType(String, { decode }).parse("text");
    expect(decode).not.toHaveBeenCalled();
    expect(Point.parse(1).x).toBe(1);
  });
});

describe("a model", () => {
  class Email extends NewType(String, { validate: (text) => text.includes("@") || "needs an @" }) {}
  class Guest extends record({ email: Email, since: Date, rooms: list(Number) }) {}
  const input = { email: "a@b", since: "2030-05-01T10:00:00.000Z", rooms: [1] };
  const guest = Guest.parse(input);

  it("goes in and out of Hono", async () => {
    const app = new Hono().post("/", sValidator("json", Guest.schema()), (context) =>
      context.json(update(context.req.valid("json"), { rooms: [2] })),
    );
    const post = (body) =>
      app.request("/", { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) });
    expect(await (await post(input)).json()).toEqual({ ...input, rooms: [2] });
    expect((await post({ ...input, email: "a" })).status).toBe(400);
  });

  it.each([
    ["Zod", () => z.object({ guest: toZod(Guest) })],
    ["Valibot", () => v.object({ guest: toValibot(Guest) })],
    ["ArkType", () => type({ guest: toArkType(Guest) })],
    ["Effect", () => Schema.toStandardSchemaV1(Schema.Struct({ guest: toEffect(Guest) }))],
  ])("is a field in %s", (_library, make) => {
    const { validate } = make()["~standard"];
    expect(validate({ guest: input }).value.guest).toStrictEqual(guest);
    expect(validate({ guest: { ...input, email: "a" } }).issues).toHaveLength(1);
  });

  it("comes back from superjson once it is registered", () => {
    const superjson = new SuperJSON();
    superjson.registerCustom(
      { isApplicable: (value) => value instanceof Guest, serialize: jsonOf, deserialize: (json) => Guest.parse(json) },
      "Guest",
    );
    expect(superjson.parse(superjson.stringify({ guest }))).toStrictEqual({ guest });
  });

  it("is restored by parse from structuredClone's copy", () => {
    expect(Guest.parse(structuredClone(guest))).toStrictEqual(guest);
  });

  it("is refused by lodash's cloneDeep if it holds a list, and is copied through unwrap", () => {
    expect(() => cloneDeep(guest)).toThrow(ValidationError);
    expect(Guest.parse(unwrap(guest))).toStrictEqual(guest);
  });

  it("lends its date to date-fns, and stays as it was", () => {
    expect(+addDays(guest.since, 1)).toBe(+addDays(new Date(input.since), 1));
    expect(jsonOf(guest)).toEqual(input);
  });
});
