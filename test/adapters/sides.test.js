// What a library can make of a field checks values too.
import { type } from "arktype";
import { Schema } from "effect";
import { instanceOf, list, NewType, oneOf, optional, record, withMessages } from "newtyped";
import { toArkType } from "newtyped/arktype";
import { toEffect } from "newtyped/effect";
import { toValibot } from "newtyped/valibot";
import { toZod } from "newtyped/zod";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { libraries, validate } from "./libraries.js";

const Code = NewType(String, { name: "Code", validate: (text) => /^[A-Z]{3}$/.test(text) || "must be three capitals" });
const Qty = NewType(Number, { name: "Qty", validate: (count) => count > 0 || "must be positive" });
const Seat = NewType(Object, { name: "Seat", fields: { kind: "seat", row: Qty } });

const halves = {
  // Zod 4.2 has neither function, but a codec has both sides.
  Zod: {
    takes: (rule, value) => (z.input?.(toZod(rule)) ?? toZod(rule).in).safeParse(value).success,
    yields: (rule, value) => (z.output?.(toZod(rule)) ?? toZod(rule).out).safeParse(value).success,
  },
  Effect: {
    takes: (rule, value) => Schema.is(Schema.toEncoded(toEffect(rule)))(value),
    yields: (rule, value) => Schema.is(Schema.toType(toEffect(rule)))(value),
  },
  ArkType: {
    takes: (rule, value) => toArkType(rule).in.allows(value),
    yields: (rule, value) => toArkType(rule).out.allows(value),
  },
};

for (const [name, { takes, yields }] of Object.entries(halves)) {
  describe(`one side of a field in ${name}`, () => {
    it.runIf(takes)("takes only what the field does", () => {
      expect(["SIN", new Code("SIN"), "x", 5].map((value) => takes(Code, value))).toEqual([true, true, false, false]);
      expect(["a", "c"].map((value) => takes(oneOf("a", "b"), value))).toEqual([true, false]);
    });

    it("passes only what the field yields", () => {
      expect([new Code("SIN"), "SIN", 5].map((value) => yields(Code, value))).toEqual([true, false, false]);
      expect(["a", "c"].map((value) => yields(oneOf("a", "b"), value))).toEqual([true, false]);
    });
  });
}

describe.runIf(z.output)("z.input and z.output of an object", () => {
  const trip = z.object({ to: toZod(Code), via: toZod(optional(Code)), home: toZod(optional(Code, "SIN")) });
  const to = new Code("AMS");

  it("check each field, and know which keys may be missing", () => {
    expect(z.input(trip).parse({ to: "AMS" })).toStrictEqual({ to: "AMS" });
    expect(z.output(trip).parse({ to, home: to })).toStrictEqual({ to, home: to });
    expect(z.input(trip).safeParse({ to: 5 }).success).toBe(false);
    for (const bad of [{ to: 5, home: to }, { to }]) expect(z.output(trip).safeParse(bad).success).toBe(false);
  });

  it("leave nothing behind for the whole field", () => {
    const seat = { kind: "seat", row: 1 };
    z.input(toZod(Seat)).parse(seat);
    seat.row = 0;
    expect(toZod(Seat).safeParse(seat).success).toBe(false);
  });
});

describe("ArkType", () => {
  const seats = [{ kind: "seat", row: 1 }, { kind: "seat", row: 0 }, { kind: "seat" }];

  it("runs the rule for a field's allows", () => {
    expect(["SIN", "x", 5].filter(toArkType(Code).allows)).toEqual(["SIN"]);
    expect(seats.map((seat) => toArkType(Seat).allows(seat))).toEqual([true, false, false]);
  });

  it("runs it for a field's input side, which leaves the value as it is", () => {
    expect(toArkType(Code).in.assert("SIN")).toBe("SIN");
    expect(toArkType(Seat).in(seats[1]).issues[0]).toMatchObject({ message: "must be positive" });
  });

  it("gives no part an owner when it only asks", () => {
    const Counts = NewType(Array, { items: Qty });
    const Order = NewType(Object, { fields: { counts: Counts }, validate: ({ counts }) => counts.length > 0 });
    const counts = new Counts([1]);
    expect(toArkType(Order).allows({ counts })).toBe(true);
    expect(counts.pop()).toEqual(new Qty(1));
  });

  it("keeps the rule's issue in a union", () => {
    for (const other of ["null", "number", toArkType(Qty)])
      expect(toArkType(Code).or(other)("x").summary).toBe("must be three capitals");
  });

  it("reads a safe integer for a BigInt newtype", () => {
    const Big = NewType(BigInt, { name: "Big" });
    const field = toArkType(Big);
    for (const read of [
      field.assert(5),
      field(5),
      field["~standard"].validate(5).value,
      type({ id: Big.schema() })({ id: 5 }).id,
    ])
      expect(read).toStrictEqual(new Big(5n));
    expect([5, 5.5, "5", "x"].filter(field.allows)).toEqual([5, "5"]);
    expect(type({ id: field })({ id: 5 }).summary).toContain("must be a bigint, a string");
  });
});

describe("an intersection", () => {
  const Names = list(String);

  it("keeps a list", () => {
    const [zod, valibot] = [z.object({ names: toZod(Names) }), v.object({ names: toValibot(Names) })];
    expect(zod.and(zod).parse({ names: ["a"] }).names).toBeInstanceOf(Names);
    expect(v.parse(v.intersect([valibot, valibot]), { names: ["a"] }).names).toBeInstanceOf(Names);
  });

  it("is not served at the cost of a stale list, or of one changeable array in two places", () => {
    const input = ["a"];
    toZod(Names).parse(input);
    input.push("b");
    expect([...toZod(Names).parse(input)]).toEqual(["a", "b"]);
    const [first, second] = z.array(toZod(NewType(Array, { items: String }))).parse([input, input]);
    expect(first).not.toBe(second);
    const Held = list(instanceOf(Date));
    const dates = [new Date(0)];
    toZod(Held).parse(dates);
    dates[0] = new Date(0);
    expect(toZod(Held).parse(dates)[0]).toBe(dates[0]);
  });
});

describe("a record's entries, spread into a Valibot object,", () => {
  const passes = (type, input) => v.is(v.object({ ...toValibot(type).entries }), input);

  it("check each field", () => {
    const inputs = [{ kind: "seat", row: 1 }, { kind: "seat", row: 0 }, { kind: "meal", row: 1 }, { kind: "seat" }];
    expect(inputs.map((input) => passes(Seat, input))).toEqual([true, false, false, false]);
  });

  it("check a field under its outer name", () => {
    const Leg = record({ toCode: Code }, { aliases: "snake_case" });
    expect([{ to_code: "SIN" }, { to_code: "x" }, {}].map((input) => passes(Leg, input))).toEqual([true, false, false]);
  });

  it("check each field after the keys of the schema have been listed", () => {
    Object.keys(toValibot(Seat));
    expect(passes(Seat, { kind: "seat", row: 0 })).toBe(false);
  });

  it("are refused where they list nothing, as those of a pipe do", () => {
    const { entries } = v.pipe(toValibot(Seat), v.readonly());
    expect(() => ({ ...entries })).toThrow("take toValibot(Seat).entries directly");
    expect(() => v.is(v.object(entries), { kind: "seat", row: 0 })).toThrow("list no field of Seat");
  });

  it("are refused if it has no fields", () => {
    expect(() => passes(NewType(Object, { name: "Any" }), {})).toThrow("Any has no fields");
  });
});

const Lines = NewType(Array, { name: "Lines", items: Qty });
const Draft = NewType(Object, { name: "Draft", fields: { lines: Lines }, validate: () => true });
class OwnError extends Error {}
const error = () => new OwnError();
const Saved = NewType(Object, {
  name: "Saved",
  fields: { lines: Lines },
  validate: (it) => it.lines.length > 0,
  error,
});

function invalidated() {
  const saved = new Saved({ ...Draft.parse({ lines: [1] }) });
  saved.lines.pop();
  return saved;
}

for (const [name, library] of Object.entries(libraries)) {
  describe(name, () => {
    const { field, object, encode, codesOf } = library;
    const run = (schema, input) => validate(library, schema, input);

    it("runs a rule once for each value", () => {
      let runs = 0;
      const Counted = NewType(String, { validate: () => ++runs > 0 });
      for (const rule of [Counted, oneOf(Counted, Qty)]) {
        const schema = object({ a: field(rule) });
        runs = 0;
        const { value } = run(schema, { a: "x" });
        encode?.(schema, value);
        expect(runs).toBe(1);
      }
    });

    it("passes each result of a one-way transform", () => {
      const lengths = library.array(field(oneOf(z.string().transform((text) => text.length || null))));
      expect(run(lengths, ["a", "", "abc"]).value).toEqual([1, null, 3]);
    });

    it("neither accepts nor encodes a holder that a shared part has made invalid", () => {
      for (const rule of [Saved, oneOf(Saved, Qty)]) {
        expect(run(field(rule), invalidated()).issues.length).toBeGreaterThan(0);
        if (halves[name]) expect(halves[name].yields(rule, invalidated())).toBe(false);
        if (encode)
          expect(() => encode(field(rule), invalidated())).toThrow(rule === Saved ? "no longer valid" : undefined);
      }
      expect(codesOf(field(Saved), invalidated())).toContain("conflict");
    });

    it("reports issues whatever error a type throws", () => {
      const Own = NewType(Qty, { error });
      for (const rule of [Own, oneOf(Own, "none")]) expect(run(field(rule), 0).issues).toHaveLength(1);
      expect(run(field(Saved), { lines: [] }).issues).toHaveLength(1);
    });

    it("has the words of withMessages", () => {
      const german = (rule) => field(withMessages(rule, () => "ungültig"));
      expect(run(german(Code), "SIN").value).toBeInstanceOf(Code);
      for (const bad of ["x", 5, new Qty(1)]) expect(run(german(Code), bad).issues[0].message).toContain("ungültig");
      expect(run(german(Seat), { kind: "meal", row: 1 }).issues[0].message).toContain("ungültig");
      expect(run(object({ a: german(optional(Code)) }), {}).value).toEqual({});
      if (encode) expect(encode(german(Code), new Code("SIN"))).toBe("SIN");
    });

    // In ArkType it would overlap with a number in a union.
    it.skipIf(name === "ArkType")("reads a safe integer as a bigint", () => {
      expect(run(field(NewType(BigInt)), 5).value.value).toBe(5n);
    });
  });
}
