import {
  compile,
  fieldsOf,
  fromText,
  jsonOf,
  lazy,
  list,
  NewType,
  oneOf,
  optional,
  partial,
  plain,
  record,
  transaction,
  tuple,
  update,
} from "newtyped";
import { describe, expect, it } from "vitest";
import { z } from "zod";

const codesOf = ({ issues }) => issues?.map(({ code }) => code);

describe("update with a record that can change", () => {
  const fields = { at: Date, tags: z.array(z.string()).max(1), lines: NewType(Array, { items: Number }) };
  for (const options of [{}, { validate: () => true }]) {
    it(`copies and freezes its parts, ${options.validate ? "with" : "without"} a rule on the whole`, () => {
      const Post = record(fields, options);
      const patch = NewType(Object, { fields: partial(fieldsOf(Post)) }).parse({ at: 5, tags: ["b"], lines: [1] });
      const post = update(Post.parse({ at: 0, tags: [], lines: [] }), patch);
      for (const edit of [(x) => x.at.setTime(9), (x) => x.tags.push("c"), (x) => x.lines.push(2)]) {
        expect(() => edit(post)).toThrow(TypeError);
        edit(patch);
      }
      expect(jsonOf(post)).toEqual({ at: "1970-01-01T00:00:00.005Z", tags: ["b"], lines: [1] });
    });
  }
});

describe("a draft", () => {
  const ways = {
    update: (rule, input, edit) => update(list(rule).parse(input), edit),
    transaction: (rule, input, edit) => transaction(NewType(Array, { items: rule }).parse(input), edit),
  };
  for (const [name, edit] of Object.entries(ways)) {
    it(`may splice in what it takes out, in ${name}`, () => {
      expect(jsonOf(edit(Number, [5, 6], (d) => d.splice(0, 1, 5)))).toEqual([5, 6]);
      expect(jsonOf(edit(list(Number), [[5]], (d) => d[0].splice(0, 1, 5)))).toEqual([[5]]);
      expect(jsonOf(edit(z.array(z.number()), [[5]], (d) => d[0].splice(0, 1, 5)))).toEqual([[5]]);
      expect(() => edit(Number, [5, 6], (d) => d.filter((n) => n === 5))).toThrow(TypeError);
    });

    it(`refuses a gap of more than a million items, in ${name}`, () => {
      for (const widen of [(d) => (d[2e6] = 1), (d) => (d.length = 2e6)])
        expect(() => edit(optional(Number), [], widen)).toThrow("cannot grow by more than 1000000 empty slots");
      expect(() => edit(list(optional(Number)), [[]], (d) => (d[0][2e6] = 1))).toThrow("cannot grow");
      expect(edit(optional(Number), [], (d) => (d[9] = 1))).toHaveLength(10);
    });
  }

  it("may return an object that has none of the record's fields", () => {
    const row = record({ a: Number }).parse({ a: 1 });
    expect(update(row, () => ({ changed: false })).equals(row)).toBe(true);
    expect(() => update(row, () => ({ a: 2 }))).toThrow(TypeError);
  });

  it("shows equal positions of a tuple as primitives", () => {
    const [Lat, Lng] = [NewType(Number, { name: "Lat" }), NewType(Number, { name: "Lng" })];
    for (const second of [Lng, Number]) {
      const moved = update(tuple([Lat, second]).parse([0, 0]), (d) => {
        if (d[0] === 0) d[0] = 59;
      });
      expect(jsonOf(moved)).toEqual([59, 0]);
      expect(moved[0]).toBeInstanceOf(Lat);
    }
  });

  it("keeps them apart where the positions could trade places", () => {
    const [Usd, Eur] = [NewType(Number, { name: "Usd" }), NewType(Number, { name: "Eur" })];
    const pair = tuple([oneOf(Usd, Eur), oneOf(Usd, Eur)]).parse([new Usd(5), new Eur(5)]);
    expect(update(pair, (d) => d.reverse())[0]).toBeInstanceOf(Eur);
  });
});

describe("normalize, over parts that are read from text", () => {
  const Line = record({ unitPrice: Number }, { aliases: "snake_case" });
  const priced = (all) => all.filter((line) => line.unitPrice > 0);

  it("sees the fields' own names", () => {
    const input = [{ unit_price: "5" }, { unit_price: "0" }];
    expect(jsonOf(list(fromText(Line), { normalize: priced }).parse(input))).toEqual([{ unit_price: 5 }]);
    const Order = record({ lines: fromText(list(Line)) }, { normalize: ({ lines }) => ({ lines: priced(lines) }) });
    expect(jsonOf(Order.parse({ lines: input }))).toEqual({ lines: [{ unit_price: 5 }] });
  });

  it("first sees the text as it was typed", () => {
    const seen = [];
    const Row = record({ serialNo: BigInt }, { aliases: "snake_case" });
    list(fromText(Row), { normalize: (all) => seen.push(all[0].serialNo) && all }).parse([{ serial_no: "5" }]);
    expect(seen[0]).toBe("5");
  });
});

it("gives a missing Zod field the same code through plain", () => {
  for (const rule of [z.string(), optional(z.string(), 5)]) {
    const Row = record({ name: rule });
    expect(plain(Row).safeParse({}).issues).toEqual(Row.safeParse({}).issues);
  }
  expect(codesOf(plain(record({ name: z.string() })).safeParse({}))).toEqual(["invalid_type"]);
});

describe("a union that no member accepts", () => {
  it("gives its members' reasons in its one issue", () => {
    expect(oneOf(record({ a: Number }), record({ b: String })).safeParse({ a: "x" }).issues).toEqual([
      {
        code: "union",
        message: "must be one of: Object (a: must be a finite number), Object (a: is not a known field)",
      },
    ]);
    expect(oneOf("none", list(Number)).safeParse(["x"]).issues[0].message).toBe(
      'must be one of: "none", Array (0: must be a finite number)',
    );
  });

  it("keeps the message short at any depth", () => {
    const Node = oneOf(record({ next: lazy(() => Node) }), record({ next: lazy(() => Node), more: optional(Number) }));
    let input = 1;
    for (let level = 0; level < 50; level++) input = { next: input };
    expect(Node.safeParse(input).issues[0].message.length).toBeLessThan(400);
  });
});

describe("a value whose JSON would be refused", () => {
  class Built extends record({ next: optional(plain(lazy(() => Built))) }) {
    constructor(value) {
      super({ ...value });
    }
  }
  const Bare = record({ next: optional(plain(lazy(() => Bare))) });
  const Checked = record({ next: optional(plain(lazy(() => Checked))) }, { validate: () => true });
  for (const [name, Link] of Object.entries({ Bare, Checked, Built })) {
    it(`is refused at the limit of depth: ${name}`, () => {
      let link = Link.parse({});
      for (let level = 1; level < 256; level++) link = update(link, { next: link });
      expect(Link.parse(jsonOf(link)).equals(link)).toBe(true);
      expect(() => update(link, { next: link })).toThrow("nested deeper than 256 levels");
    });
  }

  it("is refused at the limit of digits", () => {
    const Big = NewType(BigInt, { validate: () => true });
    const most = 10n ** 10000n - 1n;
    for (const rule of [Big, plain(Big), BigInt]) {
      for (const Row of [record({ n: rule }), compile(record({ n: rule }))]) {
        for (const n of [most, -most]) expect(Row.safeParse(jsonOf(Row.parse({ n }))).success).toBe(true);
        for (const n of [most + 1n, -most - 1n]) expect(codesOf(Row.safeParse({ n }))).toEqual(["too_big"]);
      }
    }
    expect(() => new Big(most).add(1n)).toThrow("at most 10000 digits");
  });
});
