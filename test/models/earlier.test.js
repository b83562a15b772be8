import {
  compile,
  fromForm,
  fromNulls,
  fromObject,
  jsonOf,
  lazy,
  list,
  NewType,
  oneOf,
  optional,
  plain,
  record,
  tuple,
  unwrap,
  update,
} from "newtyped/models";
import { describe, expect, it } from "vitest";

const V1 = record({ fullName: String }, { aliases: "snake_case", unknownKeys: "drop" });
const V2 = record({ name: String, age: optional(String) }, { earlier: [[V1, ({ fullName }) => ({ name: fullName })]] });
const toPresent = ({ name, age }) => ({ title: name, age: age && Number(age) });
const EARLIER = [
  [V2, toPresent],
  [tuple([String]), ([title]) => ({ title })],
];
const FIELDS = { title: optional(String, "none"), age: optional(Number) };
const codesOf = ({ issues }) => issues?.map(({ code }) => code);

for (const unknownKeys of ["refuse", "drop", "keep"]) {
  describe(`earlier forms of a record that would ${unknownKeys} unknown keys`, () => {
    class Person extends record(FIELDS, { unknownKeys, earlier: EARLIER }) {}

    it("are read wherever the record stands", () => {
      const stored = [{ title: "Ada" }, { name: "Ada" }, { full_name: "Ada" }, ["Ada"]];
      const present = stored.map(() => ({ title: "Ada" }));
      const Sifted = list(Person, { normalize: (all) => all.filter(({ title }) => title) });
      for (const rule of [
        list(Person),
        plain(list(Person)),
        compile(list(Person)),
        compile(plain(list(Person))),
        Sifted,
      ])
        expect(jsonOf(rule.parse(stored))).toEqual(present);
      expect(Person.parse({ name: "Ada", age: "36" })).toEqual(new Person({ title: "Ada", age: 36 }));
    });

    it("are skipped if they would lose a field of the present form", () => {
      const result = Person.safeParse({ full_name: "Ada", title: "Countess" });
      if (unknownKeys === "refuse") expect(codesOf(result)).toEqual(["unknown_key"]);
      else expect(result.value.title).toBe("Countess");
    });

    it("leave the record's own result if none passes, and else decide", () => {
      expect(Person.safeParse({ age: "x" }).issues).toEqual([
        { code: "type", message: "must be a finite number", path: ["age"] },
      ]);
      expect(Person.safeParse({ name: "Ada", age: "old" }).issues).toMatchObject([{ code: "type", path: ["age"] }]);
    });
  });
}

describe("earlier forms", () => {
  class Person extends record(FIELDS, { earlier: EARLIER }) {}

  it("are not for new, update, a refinement or a JSON Schema", () => {
    expect(() => new Person({ name: "Ada" })).toThrow("is not a known field");
    expect(() => update(new Person({}), { name: "Ada" })).toThrow("is not a known field");
    expect(codesOf(NewType(Person, { name: "Refined" }).safeParse({ name: "Ada" }))).toEqual(["unknown_key"]);
    expect(JSON.stringify(Person["~standard"].jsonSchema.input({ target: "draft-07" }))).not.toContain('"name"');
  });

  it("are tried if the record's own rule refuses", () => {
    const Price = record(
      { cents: Number },
      {
        validate: ({ cents }) => Number.isInteger(cents),
        earlier: [[record({ cents: Number }), ({ cents }) => ({ cents: cents * 100 })]],
      },
    );
    expect([150, 1.5].map((cents) => Price.parse({ cents }).cents)).toEqual([150, 150]);
  });

  it("are not chosen for a stray key that they do not know either", () => {
    const drop = { unknownKeys: "drop" };
    const Price = record(
      { n: Number },
      { ...drop, earlier: [[record({ n: Number, unit: optional("euros") }, drop), ({ n }) => ({ n: n * 100 })]] },
    );
    const inputs = [{ n: 5 }, { n: 5, stray: 1 }, { n: 5, unit: "euros", stray: 1 }];
    for (const rule of [list(Price), list(Price, { normalize: (all) => all })])
      expect(rule.parse(inputs).map(({ n }) => n)).toEqual([5, 5, 500]);
  });

  it("take a throw from upgrade for a refusal", () => {
    const Row = record({ a: Number }, { earlier: [[String, (text) => JSON.parse(text)]] });
    expect([Row.parse('{"a":1}').a, Row.safeParse("{").success]).toEqual([1, false]);
  });

  it("give a union their tags", () => {
    const Paid = record(
      { type: "paid", cents: Number },
      {
        earlier: [[record({ type: "payment", euros: Number }), ({ euros }) => ({ type: "paid", cents: euros * 100 })]],
      },
    );
    const Event = oneOf(record({ type: "sent" }), Paid);
    for (const rule of [Event, plain(Event), compile(Event)])
      expect(jsonOf(rule.parse({ type: "payment", euros: 2 }))).toEqual({ type: "paid", cents: 200 });
    expect(Event.safeParse({ type: "lost" }).issues).toEqual([
      { code: "literal", message: 'must be "sent" or "paid"', path: ["type"] },
    ]);
  });

  it("are read from a row with nulls in the columns that came later", () => {
    expect(jsonOf(fromNulls(Person).parse({ name: "Ada", title: null, age: null }))).toEqual({ title: "Ada" });
  });

  it("say what is wrong with a definition", () => {
    for (const earlier of [[V2, toPresent], [[V2]], {}])
      expect(() => record(FIELDS, { earlier })).toThrow("an array of pairs");
    expect(() => record(FIELDS, { earlier: [[{ name: String }, toPresent]] })).toThrow("write record(");
    expect(() => list(Number, { earlier: [] })).toThrow("is no option");
  });
});

describe("a recursive record with earlier forms runs its rules a bounded number of times for each level", () => {
  const upgrades = {
    "whose children are of the present type": (Size, Node) => [
      record({ size: Size, kids: list(lazy(Node)) }),
      (old) => ({ ...old, size: 1 }),
    ],
    "whose children are of the earlier type"(Size) {
      const Old = record({ size: Size, kids: list(lazy(() => Old)) });
      return [plain(Old), (old) => ({ size: 1, kids: old.kids })];
    },
    "that is unwrapped"(Size) {
      const Old = record({ size: Size, kids: list(lazy(() => Old)) });
      const upgrade = (old) => ({ size: 1, kids: old.kids.map(upgrade) });
      return [Old, (old) => upgrade(unwrap(old))];
    },
  };
  const inputs = {
    old: ["1", "1"],
    "old with a bad end": ["1", true],
    "new with a bad end": [1, true],
    "new above an old end": [1, "1"],
  };
  for (const [name, formOf] of Object.entries(upgrades)) {
    for (const [kind, [size, last]] of Object.entries(inputs)) {
      it(`${name}: ${kind}`, () => {
        let runs = 0;
        const counting = (Base) => NewType(Base, { validate: () => ++runs > 0 });
        const Node = record(
          { size: counting(Number), kids: list(lazy(() => Node)) },
          { earlier: [formOf(counting(String), () => Node)] },
        );
        let input = { size: last, kids: [] };
        for (let level = 0; level < 60; level++) input = { size, kids: [input] };
        expect(Node.safeParse(input).success).toBe(last !== true);
        expect(runs).toBeLessThan(8 * 60);
      });
    }
  }
});

describe("a record with earlier forms that holds itself", () => {
  const earlier = [[record({ old: Number }), ({ old }) => ({ n: old, children: [] })]];

  it.each([fromForm, fromObject])(
    "is refused if a shape copies each level, which would take exponential time",
    (shape) => {
      const Tree = record({ n: Number, children: list(shape(lazy(() => Tree))) }, { earlier });
      expect(() => Tree.safeParse({ n: 1, children: [] })).toThrow("put that around the outermost rule");
    },
  );

  it.each([fromForm, fromObject])("may have that shape around it, or beside the cycle", (shape) => {
    const tag = optional(shape(record({ text: String })));
    const Tree = record({ n: Number, tag, children: list(lazy(() => Tree)) }, { earlier });
    expect(shape(Tree).parse({ n: 1, children: [{ n: 2, children: [] }] }).children[0].n).toBe(2);
  });
});
