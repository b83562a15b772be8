import {
  checkAsync,
  compile,
  dictionary,
  fromForm,
  fromText,
  instanceOf,
  jsonOf,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  plain,
  record,
  tuple,
  withMessages,
} from "newtyped/models";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { Bank, Card, faults } from "./model-support.js";

const query = (text) => new URLSearchParams(text);
const read = (rule, text) => jsonOf(fromForm(rule).parse(query(text)));
const faultsOf = (rule, text) => faults(fromForm(rule), query(text));

class Line extends record({ title: String, qty: Number }) {}
class Address extends record({ city: String, zip: optional(String) }) {}
const Lines = record({ lines: list(Line) });
const Tags = record({ tags: list(String) });

describe("names", () => {
  it.each(["lines[0].qty", "lines[0][qty]", "lines.0.qty", "lines.0[qty]", "lines[00].qty"])("can be %s", (name) => {
    const { lines } = fromForm(Lines).parse(query(`${name}=2&lines[0].title=Tea`));
    expect([...lines]).toStrictEqual([new Line({ qty: 2, title: "Tea" })]);
  });

  it("can repeat for a list, with or without []", () => {
    for (const text of ["tags=b&tags=a", "tags[]=b&tags[]=a", "tags[]=b&tags=a", "tags[1]=a&tags[0]=b"])
      expect(read(Tags, text)).toEqual({ tags: ["b", "a"] });
    expect(read(Tags, "tags[]=a")).toEqual({ tags: ["a"] });
    expect(read(list(list(Number)), "[1][]=3&0=1&0=2")).toEqual([[1, 2], [3]]);
  });

  it("go to a field that has the whole name", () => {
    const Odd = record({ a: optional(record({ b: optional(Number), c: Number })), "a.b": Number, "t[]": list(String) });
    expect(read(Odd, "a.b=1&a.c=2&t[]=x")).toEqual({ "a.b": 1, a: { c: 2 }, "t[]": ["x"] });
    expect(read(record({ in: Odd }), "in.a.b=1&in.t[]=x")).toEqual({ in: { "a.b": 1, "t[]": ["x"] } });
    expect(read(record({ "x.y": Address }), "x.y.city=Oslo")).toEqual({ "x.y": { city: "Oslo" } });
    expect(read(record({ size: Number }, { aliases: { size: "page[size]" } }), "page[size]=5")).toEqual({
      "page[size]": 5,
    });
  });

  it("give the rest to a dictionary of single values, and one step to any other", () => {
    const Labels = record({ labels: dictionary(String, Number) });
    expect(read(Labels, "labels.a.b/c=1&labels[d.e]=2&labels.f[0]=3").labels).toEqual({
      "a.b/c": 1,
      "d.e": 2,
      "f[0]": 3,
    });
    expect(read(dictionary(String, Number), "a.b=1&[c]=2")).toEqual({ "a.b": 1, "[c]": 2 });
    expect(read(dictionary(String, Address), "home.city=A&[x.y].city=B")).toEqual({
      home: { city: "A" },
      "x.y": { city: "B" },
    });
  });

  it("may be outer names, or in another case, at each step", () => {
    const Row = record({ unitPrice: Number, isFree: Boolean }, { aliases: "snake_case" });
    const Order = record({ orderLines: list(Row) }, { aliases: "snake_case" });
    for (const name of ["order_lines[4].unit_price", "orderLines[4].unitPrice", "ORDER_LINES[4].Unit_Price"])
      expect(read(Order, `${name}=2`)).toEqual({ order_lines: [{ unit_price: 2, is_free: false }] });
    expect(faultsOf(Order, "order_lines[4].is_free=on")).toEqual(["order_lines.4.unit_price: required"]);
  });

  it("are skipped if React made them", () => {
    expect(read(Tags, "$ACTION_ID_7f=x&$ACTION_1:0={}&tags=a")).toEqual({ tags: ["a"] });
  });

  it.each([
    ["lines[0].qty=1&lines.0.qty=1&lines[0].title=a", ["lines.0.qty: ambiguous"]],
    ["lines[].qty=1&lines[].title=a", ["lines: ambiguous"]],
    ["lines=x&lines[0].qty=1", ["lines: ambiguous"]],
    ["tags[]=a&tags[0]=b", ["tags: ambiguous"]],
    ["tags[1]=a&tags[01]=b", ["tags.1: ambiguous"]],
    ["tags[x]=a&tags[-1]=b&tags[1e3]=c", ["tags.x: unknown_key", "tags.-1: unknown_key", "tags.1e3: unknown_key"]],
    ["tags[3].x=a", ["tags.3: type"]],
    ["tags[0=a", ["tags.[0: unknown_key"]],
    ["note.x=a&other[0].y=b", ["note.x: unknown_key", "other[0].y: unknown_key"]],
    ["note[]=a", ["note: type"]],
    ["note=a&note=b", ["note: ambiguous"]],
  ])("are refused, and never dropped: %s", (text, expected) => {
    expect(faultsOf(record({ lines: list(Line), tags: list(String), note: optional(String) }), text)).toEqual(expected);
  });

  it("are dropped only by the record that says so", () => {
    const Loose = record({ note: String, home: Address }, { unknownKeys: "drop" });
    expect(read(Loose, "note=a&note.x=1&home.city=b&x[]=1&x[0]=2&Home.zip=1")).toEqual({
      note: "a",
      home: { city: "b" },
    });
    expect(faultsOf(Loose, "note=a&home.city=b&home.x=1")).toEqual(["home.x: unknown_key"]);
  });
});

describe("indices", () => {
  it("only sort", () => {
    expect(read(Tags, "tags[10]=b&tags[1700000000000]=d&tags[9]=a&tags[4294967295]=c").tags).toEqual([
      "a",
      "b",
      "c",
      "d",
    ]);
  });

  it("are positions in a tuple", () => {
    const Row = record({ at: tuple([optional(Number), Number, Boolean]) });
    expect([...fromForm(Row).parse(query("at[1]=5")).at]).toEqual([undefined, 5, false]);
    expect(faultsOf(Row, "at[0]=5")).toEqual(["at.1: required"]);
    expect(faultsOf(Row, "at[1]=5&at[3]=1")).toEqual(["at.3: too_big"]);
    expect(read(Row, "at=1&at=2&at=on").at).toEqual([1, 2, true]);
  });

  it("stay in the paths of issues", () => {
    const text = "lines[7].qty=x&lines[7].title=a&lines[3].qty=1&lines[12].title=b&lines[12].qty=";
    expect(faultsOf(Lines, text)).toEqual(["lines.7.qty: format", "lines.3.title: required", "lines.12.qty: required"]);
    expect(fromForm(Tags).safeParse(query("tags[5]=a&tags[8]=")).issues).toEqual([
      { code: "required", message: "is required", path: ["tags", 8] },
    ]);
    expect(faultsOf(dictionary(String, list(list(Number))), "a[5][9]=x&a[5][2]=1&a[1][1]=1")).toEqual([
      "a.5.9: format",
    ]);
  });

  it("stay in the paths of validateFields and checkAsync", async () => {
    const lines = () => [{ message: "is sold out", path: [1, "title"] }];
    const text = [2, 7].map((at) => `lines[${at}].title=a&lines[${at}].qty=1`).join("&");
    expect(faultsOf(record({ lines: list(Line) }, { validateFields: { lines } }), text)).toEqual([
      "lines.7.title: is sold out",
    ]);
    const { issues } = await checkAsync(fromForm(Lines), { lines: async () => lines() }).safeParse(query(text));
    expect(issues.map(({ path }) => path)).toEqual([["lines", 7, "title"]]);
  });

  it("stay in the paths that a record's own rule writes, with outer names", () => {
    const Cart = record({ orderLines: list(Line) }, { aliases: "snake_case" });
    const validate = () => [{ message: "is doubled", path: ["cart", "orderLines", 1, "title"] }];
    const text = [2, 7].map((at) => `cart.order_lines[${at}].title=a&cart.order_lines[${at}].qty=1`).join("&");
    const Order = record({ cart: Cart }, { validate });
    for (const rule of [Order, plain(Order), optional(Order)])
      expect(faultsOf(rule, text)).toEqual(["cart.order_lines.7.title: is doubled"]);
  });
});

describe("what a browser does not send", () => {
  it("is false for a required Boolean, and empty for a required list, at any depth", () => {
    const Form = record({
      ok: Boolean,
      tags: list(String),
      more: record({ news: Boolean, by: dictionary(String, String) }),
    });
    for (const text of ["", "tags=", "tags[]=&more="])
      expect(read(Form, text)).toEqual({ ok: false, tags: [], more: { news: false, by: {} } });
  });

  it("stays missing, or gets its fallback, where it is optional", () => {
    const Form = record({ a: optional(Boolean), b: optional(Boolean, true), c: optional(list(String)) });
    expect(read(Form, "c[]=")).toEqual({ b: true });
  });

  it("is required of a Boolean that was sent blank, and of each field of a record", () => {
    const Form = record({ ok: Boolean, home: Address, pay: oneOf(Card, Bank) });
    for (const rule of [fromForm(Form), optional(fromForm(Form))])
      expect(faults(rule, query("ok=&home.zip=1")).sort()).toEqual([
        "home.city: required",
        "ok: required",
        "pay.kind: required",
      ]);
  });

  it("ends for a record that requires itself", () => {
    const Chain = record({ next: nullable(lazy(() => Chain)) });
    expect(faultsOf(Chain, "")).toEqual([expect.stringMatching(/^next(\.next)*: required$/)]);
  });

  it("includes an optional record whose inputs are all blank", () => {
    const Form = record({ to: optional(record({ home: Address, ok: Boolean, tags: list(String) })) });
    expect(Object.keys(fromForm(Form).parse(query("to.home.city=&to.home.zip=+&to.tags[]=")))).toEqual([]);
    expect(Object.keys(fromForm(Form).parse({ to: { home: { city: "" }, tags: [""] } }))).toEqual([]);
    expect(read(record({ to: z.object({ city: z.string() }).optional() }), "to.city=")).toEqual({});
    expect(faultsOf(Form, "to.home.city=&to.ok=on")).toEqual(["to.home.city: required"]);
  });
});

it("turns CRLF into LF, before any check", () => {
  const Short = NewType(String, { validate: (text) => text.length <= 3 });
  const Form = record({ a: Short, b: list(String), c: z.array(z.string()), d: oneOf(Number, String) });
  const text = ["a", "b", "c", "c", "d"].map((name) => `${name}=x%0D%0Ay`).join("&");
  expect(read(Form, text)).toEqual({ a: "x\ny", b: ["x\ny"], c: ["x\ny", "x\ny"], d: "x\ny" });
});

describe("input", () => {
  const Form = record({ lines: list(Line), tags: list(Number), ok: Boolean });
  const line = { title: "a", qty: "2" };

  it.each([
    ["flat, as from Hono", { "lines[3].title": "a", "lines[3].qty": "2", "tags[]": ["1", "2"] }],
    ["flat, as from Express", { __proto__: null, "lines[3][title]": "a", "lines[3][qty]": "2", tags: ["1", "2"] }],
    ["nested", { lines: [line], tags: ["1", 2], ok: false }],
    ["nested by index", { lines: { 30: line }, tags: { 100: "2", 21: "1" } }],
    ["partly nested", { "lines[3]": line, "tags.0": "1", "tags.1": "2" }],
  ])("can be an object that is %s", (_, input) => {
    const before = JSON.stringify(input);
    expect(jsonOf(fromForm(Form).parse(input))).toEqual({ lines: [{ title: "a", qty: 2 }], tags: [1, 2], ok: false });
    expect(JSON.stringify(input)).toBe(before);
  });

  it("keeps the keys of a nested object whole, and an instance as it is", () => {
    const Homes = dictionary(String, Address);
    const homes = { "a.b": { city: "c" } };
    expect(jsonOf(fromForm(record({ homes: Homes })).parse({ homes }))).toEqual({ homes });
    expect(jsonOf(fromForm(Homes).parse(homes))).toEqual(homes);
    const address = new Address({ city: "c" });
    expect(fromForm(Address).parse(address)).toBe(address);
  });

  it("can be FormData with files", () => {
    const Upload = record({ rows: list(record({ scan: optional(instanceOf(File)) })), all: list(instanceOf(File)) });
    const form = new FormData();
    form.append("rows[2].scan", new File(["a"], "a.txt"));
    form.append("rows[5].scan", new File([], ""));
    form.append("all[]", new File([], ""));
    const { rows, all } = fromForm(Upload).parse(form);
    expect([rows[0].scan.name, rows[1].scan, all.length]).toEqual(["a.txt", undefined, 0]);
    form.set("all[]", new File(["b"], "b.txt"));
    expect(fromForm(Upload).parse(form).all[0].name).toBe("b.txt");
  });
});

describe("with other rules", () => {
  it("finds a union's member by its tag, in a list too", () => {
    const Flagged = record({ kind: 3, ok: Boolean, codes: list(Number) });
    const Form = record({ pay: list(oneOf(Card, Bank, Flagged)) });
    const { pay } = fromForm(Form).parse(query("pay[4].kind=bank&pay[4].iban=1&pay[9].kind=3&pay[9].codes[]=1"));
    expect([...pay]).toStrictEqual([
      new Bank({ kind: "bank", iban: "1" }),
      new Flagged({ kind: 3, ok: false, codes: [1] }),
    ]);
    expect(faultsOf(Form, "pay[4].kind=cash&pay[9].kind=3&pay[9].codes[6]=x")).toEqual([
      "pay.9.codes.6: format",
      "pay.4.kind: literal",
    ]);
  });

  it("lets each member of a union split the names", () => {
    const Form = record({ a: oneOf(list(String), Address, dictionary(String, Number), Number) });
    const all = ["a[1]=x", "a.city=x", "a.b.c=1"].map((text) => read(Form, text).a);
    expect(all).toEqual([["x"], { city: "x" }, { "b.c": 1 }]);
    expect(faultsOf(Form, "a.city=x&a.other=y")).toEqual(["a: union"]);
  });

  it("nests the names for another library's schema, and for decode", () => {
    const Sum = NewType(Number, { decode: ({ parts }) => parts.reduce((sum, text) => sum + +text, 0) });
    const Form = record({
      a: z.object({ rows: z.array(z.object({ n: z.int() })) }),
      sum: Sum,
      ok: z.boolean(),
      all: z.array(z.int()),
    });
    const sum = "sum.parts[]=1&sum.parts[]=2";
    expect(read(Form, `a.rows[5].n=1&${sum}`)).toEqual({ a: { rows: [{ n: 1 }] }, sum: 3, ok: false, all: [] });
    expect(faultsOf(Form, `a.rows[5].n=1&a.rows[8].n=1.5&${sum}`)).toEqual(["a.rows.8.n: invalid_type"]);
  });

  it("works inside and around the shapes that wrap", () => {
    const text = "lines[5].title=a&lines[5].qty=2";
    const around = [
      plain,
      compile,
      optional,
      nullable,
      (rule) => lazy(() => rule),
      (rule) => withMessages(rule, () => "no"),
    ];
    for (const rule of [...around, fromText, fromForm].flatMap((wrap) => [
      wrap(fromForm(Lines)),
      fromForm(wrap(Lines)),
    ])) {
      expect(jsonOf(rule.parse(query(text)))).toEqual({ lines: [{ title: "a", qty: 2 }] });
      expect(faults(rule, query("lines[5].title=a"))).toEqual(["lines.5.qty: required"]);
    }
  });

  it("reads again what it has nested for a schema", () => {
    const nested = fromForm(z.any()).parse(query("lines[5].title=a&lines[5].qty=2"));
    expect(fromForm(Lines).parse(nested).lines[0].qty).toBe(2);
  });

  it.each(["draft-2020-12", "draft-07", "openapi-3.0"])("has the rule's own schemas in %s", (target) => {
    const Form = record({ page: optional(Number, 1), lines: list(Line), ok: Boolean }, { name: "Form" });
    for (const side of ["input", "output"])
      expect(fromForm(Form)["~standard"].jsonSchema[side]({ target })).toEqual(
        Form["~standard"].jsonSchema[side]({ target }),
      );
  });

  it("refuses what is no rule", () => {
    expect(() => fromForm({})).toThrow("fromForm()");
  });
});

describe("hostile names", () => {
  const Tree = record({ n: optional(Number), kids: list(lazy(() => Tree)) });

  it.each([
    "__proto__.bad",
    "__proto__[bad]",
    "constructor[prototype][bad]",
    "a.__proto__.bad",
    "a[0].constructor.prototype.bad",
  ])("reach no prototype: %s", (name) => {
    expect(faultsOf(record({ a: list(record({})) }), `${name}=1`)).toEqual([expect.stringContaining("unknown_key")]);
    for (const rule of [z.any(), dictionary(String, dictionary(String, String))]) {
      const value = fromForm(plain(rule)).parse(query(`${name}=1`));
      expect([Object.getPrototypeOf(value), Object.keys(value).length]).toEqual([Object.prototype, 1]);
    }
    expect([{}.bad, [].bad]).toEqual([undefined, undefined]);
  });

  it.each([
    ["dots", `kids${".".repeat(50_000)}`, "ambiguous"],
    ["open brackets", `kids${"[".repeat(50_000)}`, "unknown_key"],
    ["digits", `kids[${"9".repeat(50_000)}].n`, "too_big"],
    ["levels", `${"kids[0].".repeat(10_000)}n`, "too_deep"],
  ])("are refused: %s", (_, name, code) => {
    expect(fromForm(Tree).safeParse({ [name]: "1" }).issues[0].code).toBe(code);
  });

  it("are refused if they go too deep where there is no rule, as is a cycle", () => {
    const cycle = { kids: [] };
    cycle.kids.push(cycle);
    for (const input of [{ [`a${".a".repeat(10_000)}`]: "1" }, cycle])
      expect(fromForm(z.any()).safeParse(input).issues[0].code).toBe("too_deep");
    expect(fromForm(optional(Tree)).safeParse(cycle).issues[0].code).toBe("too_deep");
  });

  it("leave room for the deepest value that the rule takes", () => {
    expect(fromForm(Tree).safeParse({ [`${"kids[0].".repeat(127)}n`]: "1" }).issues).toBeUndefined();
  });

  it("do not make nested unions read a level again and again", () => {
    let checks = 0;
    const Counted = NewType(Number, { validate: () => ++checks > 0 });
    const next = optional(lazy(() => Either));
    const Either = oneOf(record({ next, a: Counted, "x.y": optional(String) }), record({ next, b: Counted }));
    const input = Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`${"next.".repeat(at)}b`, "1"]));
    expect(fromForm(Either).safeParse(input).issues).toBeUndefined();
    expect(checks).toBeLessThan(400);
  });
});
