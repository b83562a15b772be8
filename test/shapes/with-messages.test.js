import {
  fromText,
  instanceOf,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  plain,
  record,
  tuple,
  withMessages,
} from "newtyped";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import * as z from "zod";

/** The code and the params of each issue that a rule has with an input. */
function paramsFor(rule, input) {
  const seen = [];
  withMessages(rule, ({ code }, params) => void seen.push([code, params])).safeParse(input);
  return seen;
}

const Password = NewType(String, {
  validate: (text) => text.length >= 8 || { message: "is short", code: "short", params: { least: 8 } },
});

describe("a form in German", () => {
  const Signup = record({
    name: String,
    age: Number,
    password: Password,
    plan: oneOf("free", "pro"),
    guests: list(NewType(String, { schema: z.string().min(2) })),
  });
  const german = ({ code }, { expected, allowed, least, minimum }) =>
    ({
      required: "Bitte ausfüllen",
      format: expected === "number" ? "Bitte eine Zahl eingeben" : undefined,
      union: `Erlaubt: ${allowed?.join(", ")}`,
      short: `Mindestens ${least} Zeichen`,
      too_small: `Mindestens ${minimum} Zeichen`,
    })[code];
  const sent = new URLSearchParams("name=&age=zwölf&password=kurz&plan=gold&guests=Al&guests=B&extra=1");
  const messagesOf = ({ issues }) => Object.fromEntries(issues.map(({ path, message }) => [path.join("."), message]));

  it("has each issue reworded, at any depth, or kept", () => {
    expect(messagesOf(withMessages(fromText(Signup), german).safeParse(sent))).toEqual({
      name: "Bitte ausfüllen",
      age: "Bitte eine Zahl eingeben",
      password: "Mindestens 8 Zeichen",
      plan: "Erlaubt: free, pro",
      "guests.1": "Mindestens 2 Zeichen",
      extra: "is not a known field",
    });
  });

  it("changes nothing for the same type in another language, nor any other key of an issue", () => {
    const withoutMessages = ({ issues }) => issues.map(({ message, ...rest }) => rest);
    const [reworded, original] = [withMessages(fromText(Signup), german), fromText(Signup)].map((rule) =>
      rule.safeParse(sent),
    );
    expect(withoutMessages(reworded)).toStrictEqual(withoutMessages(original));
    expect(original.issues.find(({ code }) => code === "short")).toStrictEqual({
      message: "is short",
      code: "short",
      path: ["password"],
    });
  });

  it("can word one field, also when that is missing", () => {
    const Form = record({ name: withMessages(String, german), age: optional(withMessages(fromText(Number), german)) });
    expect(messagesOf(Form.safeParse({ age: "x" }))).toEqual({
      name: "Bitte ausfüllen",
      age: "Bitte eine Zahl eingeben",
    });
    expect(messagesOf(fromText(Form).safeParse({ name: "", age: "" }))).toEqual({ name: "Bitte ausfüllen" });
    expect(Form.parse({ name: "Ada", age: " " }).age).toBeUndefined();
  });
});

describe("params", () => {
  const cycle = [];
  cycle.push(cycle);
  const cases = [
    [String, 1, "type", { expected: "string" }],
    [NewType(Number), "1", "type", { expected: "number" }],
    [list(String), 1, "type", { expected: "array" }],
    [record({}), 1, "type", { expected: "object" }],
    [instanceOf(RegExp), 1, "type", { expected: "RegExp" }],
    [Date, "soon", "format", { expected: "date" }],
    [Date, "01/02/2030", "ambiguous", { expected: "date" }],
    [Date, "2030-02-30", "range", { expected: "date" }],
    [URL, "here", "format", { expected: "url" }],
    [BigInt, "1.5", "format", { expected: "bigint" }],
    [fromText(Boolean), "maybe", "format", { expected: "boolean" }],
    ["a", "b", "literal", { allowed: ["a"] }],
    [oneOf(record({ kind: "a" }), record({ kind: "b" })), { kind: "c" }, "literal", { allowed: ["a", "b"] }],
    [oneOf(1, NewType(String, { name: "Word" })), true, "union", { allowed: [1, "Word"] }],
    [tuple([Number]), [1, 2], "too_big", { limit: 1 }],
    [NewType(Array), cycle, "too_deep", { limit: 256 }],
    [record({ a: Password }), {}, "required", {}],
    [record({ a: v.string() }), {}, "required", expect.objectContaining({ expected: "string" })],
    [record({ a: nullable(z.string()) }), {}, "required", { expected: "string" }],
    [plain(record({ aB: Password }, { aliases: "snake_case" })), { a_b: "" }, "short", { least: 8 }],
    [list(Password.schema()), [""], "short", { least: 8 }],
  ];
  for (const [at, [rule, input, code, params]] of cases.entries()) {
    it(`${at}: for ${code}, are ${JSON.stringify(params)}`, () =>
      expect(paramsFor(rule, input)).toEqual([[code, params]]));
  }

  it("are another library's other keys, but never the value", () => {
    const secret = "hunter2";
    const reporting = {
      "~standard": {
        version: 1,
        vendor: "zod",
        validate: (value) => z.string().min(9).safeParse(value, { reportInput: true }).error,
      },
    };
    const rules = [
      reporting,
      v.pipe(v.string(), v.minLength(9)),
      v.object({ a: v.number() }),
      z.union([z.number(), z.null()]),
    ];
    const found = rules.flatMap((rule) => paramsFor(rule, secret).map(([, params]) => params));
    expect([found[0].minimum, found[1].requirement, found.length]).toEqual([9, 9, 4]);
    expect(JSON.stringify(found)).not.toContain(secret);
  });
});

describe("withMessages", () => {
  it("gives what its rule gives, and has its schemas", () => {
    const shape = withMessages(Password, () => "x");
    expect([shape.parse("12345678") instanceof Password, shape.jsonSchema()]).toEqual([true, Password.jsonSchema()]);
    expect(() => shape.parse("")).toThrow("String.parse(): x");
  });

  it("does not take a mistake in its function for an issue", () => {
    expect(() => withMessages(String, () => 5).safeParse(1)).toThrow(/must return a string/);
    expect(() => withMessages(String, (issue) => issue.nothing.here).safeParse(1)).toThrow(/the function threw/);
    expect(() => withMessages(String)).toThrow(/a function that words an issue/);
  });
});
