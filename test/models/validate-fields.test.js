import {
  checkAsync,
  compile,
  dictionary,
  fromText,
  integer,
  issuesByField,
  jsonOf,
  list,
  NewType,
  optional,
  plain,
  record,
  string,
  update,
  updateAt,
  ValidationError,
  withMessages,
} from "newtyped/models";
import { describe, expect, it } from "vitest";

const Day = string({ format: "date" });
const Tag = NewType(String, { name: "Tag", normalize: (text) => text.toLowerCase() });
const FIELDS = { email: string({ format: "email" }), issuedOn: Day, dueOn: Day, tag: optional(Tag, "NEW") };
const GOOD = { email: "a@b.c", issuedOn: "2025-01-02", dueOn: "2025-01-03" };
const EARLY = { ...GOOD, dueOn: "2025-01-01" };
const notEarly = ({ issuedOn, dueOn }) => dueOn >= issuedOn || "is before the issue";
const byField = (result) => issuesByField(result.issues);

describe("validateFields", () => {
  class Invoice extends record(FIELDS, { name: "Invoice", validateFields: { dueOn: notEarly } }) {}
  const ways = {
    parse: Invoice,
    plain: plain(Invoice),
    compile: compile(Invoice),
    fromText: fromText(Invoice),
    "with normalize": NewType(Invoice, { normalize: (value) => ({ ...value }) }),
    "in a refinement": NewType(Invoice, { fields: { note: optional(String) } }),
  };
  for (const [name, rule] of Object.entries(ways)) {
    it(`runs while other fields are refused: ${name}`, () => {
      expect(rule.safeParse(GOOD).success).toBe(true);
      expect(byField(rule.safeParse(EARLY))).toEqual({ dueOn: ["is before the issue"] });
      expect(byField(rule.safeParse({ ...EARLY, email: "x", extra: 1 }))).toEqual({
        email: ["must be an email address"],
        extra: ["is not a known field"],
        dueOn: ["is before the issue"],
      });
      const { email, ...withoutEmail } = EARLY;
      expect(Object.keys(byField(rule.safeParse(withoutEmail)))).toEqual(["email", "dueOn"]);
      expect(byField(rule.safeParse({ ...EARLY, dueOn: "0" }))).toEqual({ dueOn: ["must be a date, as YYYY-MM-DD"] });
      expect(Object.keys(byField(rule.safeParse({ ...EARLY, issuedOn: "x" })))).toEqual(["issuedOn"]);
    });
  }

  it("runs for every new value", () => {
    const invoice = new Invoice(GOOD);
    const nested = record({ all: list(Invoice) }).parse({ all: [GOOD] });
    expect(() => new Invoice(EARLY)).toThrow("dueOn: is before the issue");
    expect(() => update(invoice, { issuedOn: "2026-01-01" })).toThrow("dueOn: is before the issue");
    expect(() => updateAt(nested, ["all", 0, "dueOn"], "2020-01-01")).toThrow("all.0.dueOn: is before the issue");
  });

  it("gets the converted fields, with equal boxes as one, and the extra arguments", () => {
    const seen = [];
    const Inner = record({ tag: Tag });
    const Row = record(
      { a: Tag, b: Inner, n: Number },
      { validateFields: { a: ({ a, b }, extra) => void seen.push([a instanceof Tag, a === b.tag, extra]) } },
    );
    new Row({ a: "X", b: new Inner({ tag: "x" }), n: 1 }, "extra");
    Row.safeParse({ a: "X", b: new Inner({ tag: "x" }), n: "bad" });
    expect(seen).toEqual([
      [true, true, "extra"],
      [true, true, undefined],
    ]);
  });

  const voided = {
    spreading: (value) => ({ ...value }) && "counted",
    "listing the values": (value) => Object.values(value) && "counted",
    "catching the throw": (value) => {
      try {
        return value.email;
      } catch {
        return "counted";
      }
    },
    "throwing afterwards": (value) => {
      try {
        return value.email;
      } catch {
        throw new Error("counted");
      }
    },
  };
  for (const [name, rule] of Object.entries(voided)) {
    it(`does not count after ${name}`, () => {
      const Row = record(FIELDS, { validateFields: { dueOn: rule, issuedOn: () => "still counts" } });
      for (const email of ["x", undefined])
        expect(Object.keys(byField(Row.safeParse({ ...GOOD, email })))).toEqual(["email", "issuedOn"]);
    });
  }

  it("puts issues, paths and throws under its field, by the name that the input used", () => {
    const cause = new Error("thrown");
    const Row = record(
      { theLines: list(Number), b: Number, c: optional(Number) },
      {
        aliases: "snake_case",
        validateFields: {
          theLines: () => [{ message: "is odd", path: [1], code: "odd" }],
          b() {
            throw cause;
          },
          c: ({ c }) => c !== undefined,
        },
      },
    );
    expect(Row.safeParse({ the_lines: [1, 2], b: 1 }).issues).toEqual([
      { message: "is odd", code: "odd", path: ["the_lines", 1] },
      { message: "thrown", path: ["b"] },
      { message: "is not valid", path: ["c"] },
    ]);
    expect(() => Row.parse({ the_lines: [], b: 1 })).toThrow(expect.objectContaining({ cause }));
  });

  it("stops schema and validate, and holds for what a schema has changed", () => {
    const calls = [];
    const doubling = {
      "~standard": { version: 1, vendor: "test", validate: ({ n }) => calls.push("schema") && { value: { n: n * 2 } } },
    };
    const Row = record(
      { n: Number },
      { validateFields: { n: ({ n }) => n < 10 }, schema: doubling, validate: () => calls.push("validate") > 0 },
    );
    expect([Row.safeParse({ n: 10 }).success, calls.length]).toEqual([false, 0]);
    expect([Row.safeParse({ n: 6 }).success, Row.safeParse({ n: 4 }).success]).toEqual([false, true]);
    expect(calls).toEqual(["schema", "schema", "validate"]);
  });

  it("cannot change the value", () => {
    const Row = record({ n: Number }, { validateFields: { n: (value) => void Object.assign(value, { n: "text" }) } });
    expect(Row.parse({ n: 1 }).n).toBe(1);
  });

  it("is added to by a refinement, whose fields the parent's rule does not see", () => {
    const Parent = record(
      { n: Number },
      { validateFields: { n: (value) => Object.keys({ ...value }).length === 1 && value.n > 0 } },
    );
    const Child = NewType(Parent, {
      fields: { m: Number },
      validateFields: { n: ({ n }) => n % 2 === 0 || "is odd", m: ({ m, n }) => m > n || "is less" },
    });
    expect(byField(Child.safeParse({ n: 3, m: 1 }))).toEqual({ n: ["is odd"], m: ["is less"] });
    expect(byField(Child.safeParse({ n: -1, m: "x" }))).toEqual({
      m: ["must be a finite number"],
      n: ["is not valid"],
    });
  });

  it("says what is wrong with a definition", () => {
    expect(() => record(FIELDS, { validateFields: { due: notEarly } })).toThrow(
      'names "due", which is no field; there are: email,',
    );
    expect(() => record(FIELDS, { validateFields: notEarly })).toThrow("a function for each field");
    expect(() => dictionary(String, Number, { validateFields: {} })).toThrow("needs a record");
    const Late = record(FIELDS, { validateFields: { dueOn: async () => true } });
    expect(() => Late.safeParse(GOOD)).toThrow("validateFields.dueOn returned a promise");
  });
});

describe("checkAsync", () => {
  class Invoice extends record(FIELDS, {
    name: "Invoice",
    aliases: "snake_case",
    validateFields: { dueOn: notEarly },
  }) {}
  const isKnown = async ({ email }) =>
    email === "a@b.c" || { message: "is unknown", code: "unknown", params: { table: "users" } };
  const Checked = checkAsync(Invoice, { email: isKnown });
  const pause = () => new Promise((resolve) => setTimeout(resolve));

  it("gives the instance, or the issues of all rules together", async () => {
    expect(await Checked.parse(GOOD)).toBeInstanceOf(Invoice);
    expect(byField(await Checked.safeParse({ ...EARLY, email: "x@b.c", tag: 1 }))).toEqual({
      tag: ["must be a string"],
      dueOn: ["is before the issue"],
      email: ["is unknown"],
    });
    await expect(Checked.parse({ ...GOOD, email: "x@b.c" })).rejects.toThrow(ValidationError);
    await expect(Checked.parse(new Invoice({ ...GOOD, email: "x@b.c" }))).rejects.toThrow(
      "Invoice.parse(): email: is unknown",
    );
    expect((await Checked.safeParse(null)).issues).toEqual(Invoice.safeParse(null).issues);
  });

  it("is an asynchronous Standard Schema, with the rule's JSON Schemas", async () => {
    const { validate, jsonSchema } = Checked["~standard"];
    expect(jsonOf((await validate(GOOD)).value)).toMatchObject({ due_on: GOOD.dueOn });
    expect((await validate({ ...GOOD, email: "x@b.c" })).issues).toEqual([
      { message: "is unknown", code: "unknown", path: ["email"] },
    ]);
    expect(Checked.jsonSchema()).toEqual(Invoice.jsonSchema());
    expect(jsonSchema.input({ target: "draft-07" })).toEqual(
      Invoice["~standard"].jsonSchema.input({ target: "draft-07" }),
    );
  });

  it("runs beside the issues of validate, with a fallback made once", async () => {
    let made = 0;
    const Row = record({ id: optional(Number, () => ++made) }, { validate: () => "is wrong" });
    const result = await checkAsync(Row, { id: ({ id }) => `${id} is taken` }).safeParse({});
    expect([byField(result), made]).toEqual([{ "": ["is wrong"], id: ["1 is taken"] }, 1]);
  });

  it("skips a field that has an issue, and ends a check that gets a refused field", async () => {
    const calls = [];
    const Form = checkAsync(Invoice, {
      email: () => calls.push("email") && "counted",
      dueOn: () => calls.push("dueOn") && "counted",
      async tag(fields) {
        await pause();
        calls.push(`tag ${fields.email}`);
        return "counted";
      },
    });
    const { issues } = await Form.safeParse({ email: "x", issued_on: EARLY.issuedOn, due_on: EARLY.dueOn });
    expect([issues.map(({ path }) => path[0]), calls]).toEqual([["email", "due_on"], []]);
  });

  it("runs the checks side by side, and rejects for a throw only after all have settled", async () => {
    const events = [];
    const down = new Error("the database is down");
    const Form = checkAsync(Invoice, {
      async dueOn() {
        events.push("start");
        await pause();
        events.push("end");
        return "is late";
      },
      email() {
        events.push("throw");
        throw down;
      },
    });
    await expect(Form.safeParse(GOOD)).rejects.toBe(down);
    expect(events).toEqual(["start", "throw", "end"]);
  });

  it("passes its issues through the shapes around the record", async () => {
    const word = ({ code }, { table, expected }) => `${code} ${table ?? expected}`;
    const Row = record({ userId: integer(), count: Number, day: Day }, { aliases: "snake_case" });
    const checks = { userId: () => ({ message: "", code: "unknown", params: { table: "users" } }) };
    for (const rule of [
      withMessages(fromText(Row), word),
      plain(withMessages(fromText(Row), word)),
      withMessages(fromText(plain(Row)), word),
    ]) {
      expect(byField(await checkAsync(rule, checks).safeParse(new URLSearchParams("user_id=1&count=x&day=1")))).toEqual(
        {
          count: ["format number"],
          day: ["format date"],
          user_id: ["unknown users"],
        },
      );
    }
  });

  it("gives plain data to the checks of plain", async () => {
    const seen = [];
    const Form = checkAsync(plain(Invoice), { tag: ({ tag }) => void seen.push(tag) });
    expect(await Form.parse(GOOD)).toEqual({ ...GOOD, tag: "new" });
    await Form.safeParse({ ...GOOD, email: "x" });
    expect(seen).toEqual(["new", "new"]);
  });

  it("says what is wrong with a definition", async () => {
    for (const use of [
      () => record({ invoice: Checked }),
      () => optional(Checked),
      () => NewType(Invoice, { schema: Checked }),
      () => checkAsync(Checked, {}),
    ])
      expect(use).toThrow("its result is no rule");
    expect(() => checkAsync(list(Invoice), {})).toThrow("it takes one record");
    expect(() => checkAsync(Invoice, { mail: isKnown })).toThrow('names "mail", which is no field');
    expect(() => checkAsync(Invoice, isKnown)).toThrow("a function for each field");
    await expect(checkAsync(Invoice, { email: async () => 1 }).parse(GOOD)).rejects.toThrow(
      'the check of "email" must return',
    );
  });
});

describe("issuesByField", () => {
  it("groups messages by dotted path, under any key", () => {
    const issues = [
      { message: "a", path: ["lines", 0, "title"] },
      { message: "b" },
      { message: "c", path: [{ key: "lines" }, 0, "title"] },
      { message: "d", path: ["__proto__"] },
      { message: "e", path: ["constructor"] },
    ];
    expect(Object.entries(issuesByField(issues))).toEqual([
      ["lines.0.title", ["a", "c"]],
      ["", ["b"]],
      ["__proto__", ["d"]],
      ["constructor", ["e"]],
    ]);
    expect(issuesByField(undefined)).toEqual({});
    expect(() => issuesByField({ issues })).toThrow(TypeError);
  });
});
