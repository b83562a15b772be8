import {
  annotate,
  compile,
  dictionary,
  fieldsOf,
  fromText,
  integer,
  jsonOf,
  lazy,
  list,
  NewType,
  nullable,
  number,
  oneOf,
  optional,
  partial,
  plain,
  record,
  string,
  tuple,
  update,
  updateAt,
  withMessages,
} from "newtyped/models";
import { describe, expect, it } from "vitest";

const issueOf = (rule, input) => {
  const { issues } = rule.safeParse(input);
  expect(issues).toHaveLength(1);
  return issues[0];
};
const passes = (rule) => (input) => rule.safeParse(input).success;

describe("a keyword", () => {
  const bound = (keyword, limit, side) => ({ keyword, limit, [side]: limit });
  const cases = [
    [
      string({ minLength: 2 }),
      "ab",
      "😀",
      "too_small",
      "must have at least 2 characters",
      bound("minLength", 2, "minimum"),
    ],
    [
      string({ maxLength: 1 }),
      "😀",
      "ab",
      "too_big",
      "must have at most 1 character",
      bound("maxLength", 1, "maximum"),
    ],
    [string({ pattern: /^.$/ }), "😀", "ab", "pattern", "must match /^.$/", { keyword: "pattern", limit: "^.$" }],
    [
      string({ format: "email" }),
      "a@b.c",
      "a@b",
      "format",
      "must be an email address",
      { keyword: "format", expected: "email" },
    ],
    [number({ minimum: 1 }), 1, 0.5, "too_small", "must be at least 1", bound("minimum", 1, "minimum")],
    [number({ maximum: 1 }), 1, 1.5, "too_big", "must be at most 1", bound("maximum", 1, "maximum")],
    [
      number({ exclusiveMinimum: 0 }),
      5e-324,
      0,
      "too_small",
      "must be more than 0",
      bound("exclusiveMinimum", 0, "minimum"),
    ],
    [integer({ exclusiveMaximum: 3 }), 2, 3, "too_big", "must be less than 3", bound("exclusiveMaximum", 3, "maximum")],
    [
      number({ multipleOf: 0.01 }),
      19.99,
      0.001,
      "multiple_of",
      "must be a multiple of 0.01",
      { keyword: "multipleOf", limit: 0.01 },
    ],
    [
      integer(),
      2 ** 53 - 1,
      2 ** 53,
      "too_big",
      "must be at most 9007199254740991",
      bound("maximum", 2 ** 53 - 1, "maximum"),
    ],
    [list(Number, { minItems: 1 }), [1], [], "too_small", "must have at least 1 item", bound("minItems", 1, "minimum")],
    [
      list(Number, { maxItems: 1 }),
      [1],
      [1, 2],
      "too_big",
      "must have at most 1 item",
      bound("maxItems", 1, "maximum"),
    ],
    [
      list(Number, { uniqueItems: true }),
      [1, 2],
      [0, -0],
      "duplicate",
      "must not have the same item twice",
      { keyword: "uniqueItems", limit: true },
    ],
  ];
  for (const [rule, good, bad, code, message, params] of cases) {
    const Base = typeof good === "string" ? String : Number;
    const asType = Array.isArray(good) ? NewType(rule, { name: "Refined" }) : NewType(Base, { schema: rule });
    const places = {
      alone: rule,
      "in a newtype": asType,
      "in plain": plain(asType),
      "in optional": optional(rule),
      annotated: annotate(rule, { description: "x" }),
      reworded: withMessages(rule, () => undefined),
      "as a schema's field": record({ x: rule }).schema(),
    };
    it(`${params.keyword} gives one issue with its params, wherever it stands`, () => {
      for (const [place, inner] of Object.entries(places)) {
        const wrap = (x) => ({ x: place === "as a schema's field" ? { x } : x });
        const path = place === "as a schema's field" ? ["x", "x"] : ["x"];
        const Row = record({ x: inner });
        const Holder = record({ x: inner }, { validate: () => true });
        for (const parser of [Row, Holder, plain(Row), compile(Row), compile(Holder), compile(plain(Row))]) {
          expect(jsonOf(parser.parse(wrap(good))), place).toEqual(wrap(good));
          expect(parser.safeParse(wrap(bad)).issues, place).toEqual([{ code, message, params, path }]);
        }
        const row = Row.parse(wrap(good));
        expect(() => update(row, wrap(bad))).toThrow(message);
        expect(() => updateAt(row, ["x"], wrap(bad).x)).toThrow(message);
      }
    });
  }

  it("is tried in order, lengths first", () => {
    const rule = string({ format: "email", pattern: /x/, minLength: 2, maxLength: 6 });
    const keywords = ["a", "abcdefg", "ab", "xx"].map((text) => issueOf(rule, text).params.keyword);
    expect(keywords).toEqual(["minLength", "maxLength", "pattern", "format"]);
  });

  it("reaches withMessages as params", () => {
    const word = ({ code }, { keyword, limit }) => `${code} ${keyword} ${limit}`;
    expect(issueOf(withMessages(record({ a: string({ minLength: 3 }) }), word), { a: "" }).message).toBe(
      "too_small minLength 3",
    );
  });
});

describe("string, number and integer", () => {
  it("give the primitive, also for a newtype's instance", () => {
    expect(string().parse(NewType(String).parse(" a "))).toBe(" a ");
    expect(integer().parse(NewType(Number).parse(2))).toBe(2);
    expect(issueOf(integer({ minimum: 3 }), NewType(Number).parse(2)).code).toBe("too_small");
  });

  it("refuse other kinds of value", () => {
    for (const bad of [1, null, undefined, ["a"], Object("a")]) expect(issueOf(string(), bad).code).toBe("type");
    for (const bad of ["1", Number.NaN, Infinity, 1n]) expect(issueOf(number(), bad).code).toBe("type");
    expect(issueOf(integer(), 1.5)).toEqual({ code: "type", message: "must be a whole number" });
    expect(issueOf(record({ a: string() }), {})).toEqual({ code: "required", message: "is required", path: ["a"] });
  });

  it("have a guard", () => {
    const Id = string({ name: "Id", minLength: 2 });
    expect(["ab", "a", NewType(String).parse("ab"), 12].map(Id.is)).toEqual([true, false, false, false]);
    expect(plain(Id).is("ab")).toBe(true);
  });

  it("bear their name", () => {
    const Id = string({ name: "Id", minLength: 2 });
    for (const rule of [Id, optional(Id)])
      expect(() => rule.parse("a")).toThrow("Id.parse(): must have at least 2 characters");
    expect(Id.jsonSchema().title).toBe("Id");
    expect(issueOf(oneOf(Id, integer({ minimum: 1 })), 0).message).toBe(
      "must be one of: Id, integer (must be at least 1)",
    );
  });

  it("put message in the place of each of ours", () => {
    const Age = integer({ minimum: 18, message: "adults only" });
    for (const bad of [17, 18.5, "18"]) expect(issueOf(Age, bad).message).toBe("adults only");
    expect(issueOf(Age, 17).params.minimum).toBe(18);
    for (const rule of [Age, NewType(Number, { schema: Age })])
      expect(issueOf(fromText(rule), "old").message).toBe("adults only");
  });

  it("are read from text, and can be a dictionary's key", () => {
    const Query = fromText(
      record({ page: optional(integer({ minimum: 1 }), 1), ids: list(number(), { maxItems: 2 }) }),
    );
    expect(jsonOf(Query.parse(new URLSearchParams("ids=1.5&ids=2")))).toEqual({ page: 1, ids: [1.5, 2] });
    expect(issueOf(Query, new URLSearchParams("page=two&ids=1")).message).toBe("must be a whole number");
    expect(issueOf(Query, new URLSearchParams("page=0&ids=1")).code).toBe("too_small");
    expect(issueOf(dictionary(string({ format: "date" }), Number), { monday: 1 }).code).toBe("format");
  });

  it("run a pattern anywhere in the text, and keep no state", () => {
    expect(["abc", "abc", "ac"].map(passes(string({ pattern: /b/ })))).toEqual([true, true, false]);
  });

  it("take multiples in decimal", () => {
    const cents = passes(number({ multipleOf: 0.01 }));
    for (let count = -2000; count < 2000; count++) expect(cents(count / 100)).toBe(true);
    expect([0.1 + 0.2, 1e-7, 1e21, 123456789012.34, 0].map(cents)).toEqual([false, false, true, true, true]);
    expect([1e308, 3e307].map(passes(number({ multipleOf: 3 })))).toEqual([false, true]);
    expect([3, 4].map(passes(integer({ multipleOf: 0.3 })))).toEqual([true, false]);
  });

  it("hold as a newtype's schema through its methods and refinements", () => {
    class Code extends NewType(String, {
      name: "Code",
      normalize: (text) => text.trim(),
      schema: string({ maxLength: 3 }),
    }) {}
    class Upper extends NewType(Code, {
      name: "Upper",
      schema: string({ pattern: /^[A-Z]+$/ }),
      validate: (text) => text !== "NO",
    }) {}
    expect(new Code(" abc ").value).toBe("abc");
    expect(() => new Code("abc").concat("d")).toThrow("Code.concat(): must have at most 3 characters");
    for (const rule of [Upper, compile(Upper), plain(Upper)])
      expect(["AB", "ab", "ABCD", "NO"].map(passes(rule))).toEqual([true, false, false, false]);
    expect(Upper.jsonSchema({ target: "openapi-3.0" })).toEqual({
      type: "string",
      maxLength: 3,
      pattern: "^[A-Z]+$",
      title: "Upper",
    });
  });

  it("add up when a refinement has a second rule for a field", () => {
    const Short = NewType(record({ n: integer({ minimum: 1 }) }), { fields: { n: number({ maximum: 5 }) } });
    expect([0, 3, 3.5, 6].map((n) => passes(Short)({ n }))).toEqual([false, true, false, false]);
    expect(Short.jsonSchema().properties.n).toEqual({ type: "integer", minimum: 1, maximum: 5 });
  });
});

describe("a format", () => {
  const cases = {
    email: [
      ["a@b.co", "A.b+c'd@x-y.example.COM", "a-.b@1.2", "{}@a--b.c"],
      [
        "a@b",
        '"a"@b.c',
        "a@[1.2.3.4]",
        ".a@b.c",
        "a.@b.c",
        "a..b@c.d",
        "a@b..c",
        "a@.b.c",
        "a@b.c.",
        "a@-b.c",
        "a@b-.c",
        "a@b.-c",
        "a@b.c-",
        "a b@c.d",
        "ä@b.c",
        "a@b@c.d",
        "a@b_c.d",
        "a@b.c\n",
        "@b.c",
      ],
    ],
    uuid: [
      ["123e4567-e89b-12d3-a456-426614174000", "123E4567-E89B-F2D3-0456-426614174000"],
      [
        "123e4567e89b12d3a456426614174000",
        "urn:uuid:123e4567-e89b-12d3-a456-426614174000",
        "123e4567-e89b-12d3-a456-42661417400g",
      ],
    ],
    uri: [
      [
        "https://u:p@example.com:8080/a%20b?x=1&y=/?#top/?",
        "mailto:a@b.c",
        "urn:isbn:1",
        "file:///etc",
        "http://[::1]/",
        "http://[::ffff:1.2.3.4]",
        "http://[1:2:3:4:5:6:7:8]",
        "http://[v1.x]",
        "a:",
      ],
      [
        "/path",
        "example.com",
        "http://a b",
        "http://a/%zz",
        "http://a/ä",
        "http://a:x/",
        "http://a#b#c",
        "http://[1::2::3]",
        "http://[1:2]",
        "http://[::1.2.3.256]",
        "http://[:::]",
        "http://a/[b]",
        "1a://b",
        "http://a@b@c",
      ],
    ],
    date: [
      ["2024-02-29", "2000-02-29", "0000-02-29", "2025-12-31"],
      [
        "2023-02-29",
        "1900-02-29",
        "2024-02-30",
        "2024-04-31",
        "2024-13-01",
        "2024-00-10",
        "2024-1-1",
        "2024-01-01T00:00:00Z",
        "２０２４-01-01",
      ],
    ],
    "date-time": [
      [
        "2024-02-29T23:59:59Z",
        "2024-01-01t00:00:00.123456789z",
        "1998-12-31T15:59:60-08:00",
        "1999-01-01T00:59:60+01:00",
      ],
      [
        "2024-01-01T00:00:00",
        "2024-01-01 00:00:00Z",
        "2024-01-01T24:00:00Z",
        "2023-02-29T00:00:00Z",
        "2024-01-01T00:00Z",
        "2024-01-01T12:00:60Z",
        "2024-01-01T00:00:00+0100",
        "2024-01-01T00:00:00+24:00",
        "2024-01-01",
      ],
    ],
  };
  for (const [format, [good, bad]] of Object.entries(cases)) {
    const rule = string({ format });
    it(`${format} keeps what fits as it is, and refuses the rest`, () => {
      expect(good.map(rule.parse)).toEqual(good);
      expect([...bad, ""].filter(passes(rule))).toEqual([]);
    });

    // Quadratic time would take hours.
    it(`${format} refuses a million characters that nearly fit`, () => {
      for (const start of ["", "a@", "a:", "a://", "a://[", "2024-01-01T00:00:00."])
        for (const unit of ["a", "a.", "1", "a-", ":", "@", "/"])
          expect(passes(rule)(`${start}${unit.repeat(5e5)} `)).toBe(false);
    });
  }
});

describe("a list's options", () => {
  it("count the items before any is converted", () => {
    let runs = 0;
    const Few = list(NewType(Number, { validate: () => ++runs > 0 }), { maxItems: 2 });
    for (const rule of [Few, plain(Few), compile(Few), NewType(Few, { validate: () => true })])
      for (const input of [[1, 2, 3], new Set([1, 2, 3])]) expect(issueOf(rule, input).code).toBe("too_big");
    expect(runs).toBe(0);
  });

  it("hold for each method's result, and after normalize", () => {
    const pair = list(Number, { minItems: 1, maxItems: 2, uniqueItems: true }).parse([1, 2]);
    expect(() => pair.filter(() => false)).toThrow("at least 1 item");
    expect(() => pair.concat(3)).toThrow("at most 2 items");
    expect(() => updateAt(pair, [0], 2)).toThrow("same item twice");
    expect(() => new pair.constructor()).toThrow("at least 1 item");
    const Filled = list(String, { normalize: (all) => all.filter(Boolean), minItems: 1, maxItems: 1 });
    expect([["", "a", ""], [""]].map(passes(Filled))).toEqual([true, false]);
  });

  it("add up in a refinement", () => {
    const Two = NewType(list(Number, { minItems: 2, maxItems: 5, uniqueItems: true }), {
      minItems: 1,
      maxItems: 2,
      uniqueItems: false,
    });
    expect([[1], [1, 2], [1, 1], [1, 2, 3]].map(passes(Two))).toEqual([false, true, false, false]);
    expect(Two.jsonSchema()).toMatchObject({ minItems: 2, maxItems: 2, uniqueItems: true });
  });

  it("compare converted items by equals", () => {
    const Tag = NewType(String, { normalize: (text) => text.toLowerCase() });
    const unique = (item) => passes(list(item, { uniqueItems: true }));
    expect(
      [
        ["a", "A"],
        ["a", "b"],
      ].map(unique(Tag)),
    ).toEqual([false, true]);
    expect(unique(record({ a: Tag, n: optional(Number, 1) }))([{ a: "a" }, { n: 1, a: "A" }])).toBe(false);
    expect(unique(Date)([0, "1970-01-01"])).toBe(false);
    expect(unique(oneOf(String, Number))(["1", 1])).toBe(true);
  });

  it("find duplicates with few comparisons", () => {
    let reads = 0;
    const Counted = { "~standard": { version: 1, vendor: "test", validate: (value) => ({ value }) } };
    class Cell {
      constructor(n) {
        Object.defineProperty(this, "n", { enumerable: true, get: () => ++reads && n });
      }
    }
    // Each is another way to write the same twelve digits, as numbers or as text.
    const items = Array.from(
      { length: 2000 },
      (_, n) => new Cell(Array.from({ length: 12 }, (_, bit) => (n & (1 << bit) ? 1 : "1"))),
    );
    list(Counted, { uniqueItems: true }).parse(items);
    expect(reads).toBeLessThan(3 * items.length);
  });

  it("need maxItems for items with an equals of their own", () => {
    class Word extends NewType(String) {
      equals(other) {
        return this.value.toLowerCase() === `${other}`.toLowerCase();
      }
    }
    for (const item of [Word, record({ word: optional(Word) })])
      expect(() => list(item, { uniqueItems: true })).toThrow("set maxItems");
    expect(() =>
      list(
        lazy(() => Word),
        { uniqueItems: true },
      ).safeParse(["a"]),
    ).toThrow("set maxItems");
    expect(
      [
        ["a", "A"],
        ["a", "b"],
      ].map(passes(list(Word, { uniqueItems: true, maxItems: 9 }))),
    ).toEqual([false, true]);
  });
});

describe("annotate", () => {
  const Email = NewType(String, { name: "Email", jsonSchema: { description: "An address" } });
  const note = { description: "Where to write", examples: ["a@b.c"], deprecated: true, readOnly: true };

  it("describes one use of a rule", () => {
    const User = record({ main: annotate(Email, note), other: Email });
    expect(User.jsonSchema().properties).toEqual({
      main: { type: "string", title: "Email", ...note },
      other: { type: "string", title: "Email", description: "An address" },
    });
    expect(User.jsonSchema({ target: "openapi-3.0" }).properties.main.example).toBe("a@b.c");
    expect(User.parse({ main: "a", other: "b" }).main).toBeInstanceOf(Email);
  });

  it("stays through the other shapes", () => {
    const text = (rule) => JSON.stringify(record({ x: rule })["~standard"].jsonSchema.input({ target: "draft-07" }));
    const rules = [
      Email,
      optional(Email, "a"),
      fromText(Number),
      oneOf("a", "b"),
      "a",
      list(Email),
      lazy(() => Email),
      string(),
    ];
    for (const rule of rules.map((one) => annotate(annotate(one, { writeOnly: false }), note))) {
      const uses = [
        plain(rule),
        optional(rule),
        nullable(rule),
        oneOf(rule, "z"),
        partial({ rule }).rule,
        fieldsOf(record({ rule })).rule,
      ];
      for (const use of uses)
        expect(text(use)).toMatch(/"writeOnly":false.*Where to write|Where to write.*"writeOnly":false/);
    }
  });

  it("leaves the rule as it is", () => {
    const Row = record({ n: annotate(optional(fromText(Number), 1), note), kind: annotate("a", note) });
    expect(jsonOf(Row.parse({ n: " ", kind: "a" }))).toEqual({ n: 1, kind: "a" });
    expect(issueOf(oneOf(Row, record({ kind: "b" })), { kind: "c" }).path).toEqual(["kind"]);
    expect(annotate(oneOf("a", "b"), note).members).toEqual(["a", "b"]);
    expect(annotate(integer(), note).is(1)).toBe(true);
  });

  it("stands apart from a reference where the dialect needs that", () => {
    const Node = record(
      {
        next: optional(
          annotate(
            lazy(() => Node),
            { description: "The next" },
          ),
        ),
      },
      { name: "Node" },
    );
    expect(Node.jsonSchema().properties.next).toEqual({ $ref: "#/$defs/Node", description: "The next" });
    expect(Node.jsonSchema({ target: "draft-07" }).properties.next).toEqual({
      allOf: [{ $ref: "#/definitions/Node" }],
      description: "The next",
    });
  });
});

describe("a bad definition says what to write", () => {
  const cases = [
    [() => string({ min: 1 }), '"min" is no keyword; use minLength, maxLength, pattern, format, name, message'],
    [() => string("email"), "must be an object"],
    [() => string({ minLength: -1 }), "a whole number, 0 or more"],
    [() => string({ minLength: 2, maxLength: 1 }), "must not be more than maxLength"],
    [() => string({ format: "url" }), '"email", "uuid", "uri"'],
    [() => string({ format: "constructor" }), '"email", "uuid", "uri"'],
    [() => string({ pattern: "^a" }), "a RegExp"],
    [() => string({ pattern: /a/i }), 'without "i"'],
    [() => string({ pattern: /a/gu }), 'without "g"'],
    [() => string({ pattern: /{/ }), "valid with the flag u"],
    [() => number({ minLength: 1 }), "use minimum"],
    [() => number({ minimum: Number.NaN }), "a finite number"],
    [() => number({ multipleOf: 0 }), "above 0"],
    [() => number({ minimum: 2, maximum: 1 }), "no number can pass"],
    [() => number({ exclusiveMinimum: 1, maximum: 1 }), "no number can pass"],
    [() => number({ minimum: 1, maximum: 4, multipleOf: 5 }), "no number can pass"],
    [() => integer({ exclusiveMinimum: 1, exclusiveMaximum: 2 }), "no integer can pass"],
    [() => integer({ minimum: 1e16 }), "no integer can pass"],
    [() => NewType(String, { schema: integer() }), "takes a number, which no String is"],
    [() => NewType(Date, { frozen: true, schema: string() }), "takes a string, which no Date is"],
    [() => list(Number, { minItems: 2, maxItems: 1 }), "must not be more than maxItems"],
    [() => list(Number, { maxItems: 1.5 }), "a whole number"],
    [() => tuple([Number], { uniqueItems: true }), "is for a list"],
    [() => record({}, { minItems: 1 }), "is no option"],
    [() => annotate(String, { title: "x" }), "use description"],
    [() => annotate(String, { readOnly: true, writeOnly: true }), "leave one out"],
  ];
  for (const [define, advice] of cases) {
    it(`${define}`.slice(6, 90), () => {
      expect(define).toThrow(TypeError);
      expect(define).toThrow(advice);
    });
  }

  it("but not for bounds that leave one value", () => {
    expect(number({ minimum: 0.3, maximum: 0.3, multipleOf: 0.1 }).parse(0.3)).toBe(0.3);
    expect(integer({ exclusiveMinimum: 1, exclusiveMaximum: 3 }).parse(2)).toBe(2);
  });
});
