import { fromText, list, NewType, oneOf, optional, record, withMessages } from "newtyped/models";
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
