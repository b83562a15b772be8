// An instance's value is one that its normalize leaves unchanged, whatever the parts' rules made of the input.
import Decimal from "decimal.js";
import {
  dictionary,
  jsonOf,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  plain,
  record,
  transaction,
  tuple,
  unwrap,
  update,
} from "newtyped";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { standard } from "../support/fixtures.js";

const R = (fields, options) => NewType(Object, { fields, ...options });
const A = (items, options) => NewType(Array, { items, ...options });
const Tag = NewType(String, { name: "Tag", normalize: (text) => text.toLowerCase() });
const Big = NewType(BigInt, { name: "Big" });
const Price = NewType(Decimal, { name: "Price", mutators: [], decode: (text) => new Decimal(text) });
const throughJson = (Type, instance) => Type.parse(JSON.parse(JSON.stringify(instance)));

describe("normalize and JSON forms", () => {
  it("adds the bigints that another library's schema has made of text", () => {
    const amount = z.coerce.bigint();
    const normalize = (invoice) => ({ ...invoice, total: invoice.net + invoice.tax });
    const Invoice = R({ net: amount, tax: amount, total: amount.optional() }, { normalize });
    expect(Invoice.parse({ net: "100", tax: "20" }).total).toBe(120n);
  });

  for (const [name, rule] of Object.entries({
    BigInt,
    "a BigInt newtype": Big,
    plain: plain(Big),
    "a shape": nullable(lazy(() => Big)),
    "a union": oneOf("none", BigInt),
  })) {
    it(`adds bigints, and not their text, under ${name}`, () => {
      const seen = new Set();
      const normalize = (invoice) => {
        seen.add(typeof invoice.net);
        return { ...invoice, total: invoice.net + invoice.tax };
      };
      const Invoice = R({ net: rule, tax: rule, total: optional(BigInt) }, { normalize });
      expect([
        throughJson(Invoice, new Invoice({ net: 100n, tax: 20n })).total,
        Invoice.parse({ net: 100, tax: "20" }).total,
      ]).toEqual([120n, 120n]);
      expect([...seen]).toEqual(["bigint"]);
    });
  }

  it("reads a class base's own JSON", () => {
    const Invoice = R(
      { net: Price, tax: Price, total: optional(Price) },
      { normalize: (one) => ({ ...one, total: one.net.plus(one.tax) }) },
    );
    const invoice = new Invoice({ net: new Decimal("0.1"), tax: new Decimal("0.2") });
    expect([throughJson(Invoice, invoice).equals(invoice), `${invoice.total}`]).toEqual([true, "0.3"]);
  });

  it("gets every form decoded, at any depth", () => {
    const Paid = record({ kind: "paid", netSum: BigInt }, { aliases: "snake_case" });
    const fields = {
      events: list(oneOf(record({ kind: "made", netSum: String }), Paid)),
      bytes: NewType(Uint8Array),
      stock: NewType(Map, { keys: String, items: BigInt }),
      pair: tuple([optional(Number), BigInt]),
      prices: dictionary(String, BigInt),
      tag: Tag,
    };
    const seen = [];
    const Log = record(fields, { normalize: (log) => seen.push(log) && log });
    Log.parse({
      events: [{ kind: "paid", net_sum: "1" }],
      bytes: "AQ==",
      stock: { a: "2" },
      pair: [null, "3"],
      prices: { b: "4" },
      tag: Object("t"),
    });
    expect(seen[0]).toEqual({
      events: [{ kind: "paid", netSum: 1n }],
      bytes: new Uint8Array([1]),
      stock: new Map([["a", 2n]]),
      pair: [undefined, 3n],
      prices: { b: 4n },
      tag: "t",
    });
    expect(Log.safeParse({ ...seen[0], events: [{ kind: "paid", net_sum: "x" }] }).issues[0].path).toEqual([
      "events",
      0,
      "net_sum",
    ]);
  });

  it("gets what is not valid yet as it is, and can mend it", () => {
    const normalize = (all) => all.map((one) => (typeof one === "string" ? BigInt(one.replace(",", "")) : one));
    expect([...A(BigInt, { normalize }).parse(["1,000", "5"])]).toEqual([1000n, 5n]);
  });

  it("gets text where a union takes text", () => {
    const seen = [];
    A(oneOf(String, BigInt), { normalize: (all) => seen.push(all[0]) && all }).parse(["1"]);
    expect(seen).toEqual(["1"]);
  });
});

describe("normalize and what the parts become", () => {
  it("sorts dates that came as text", () => {
    const Days = A(Date, { normalize: (days) => days.toSorted((a, b) => +a - +b) });
    expect(Days.parse(["2030-02-01", "2030-01-01"]).map((day) => day.getUTCMonth())).toEqual([0, 1]);
  });

  it("sorts by the normalised text, when made and when changed", () => {
    const Tags = A(Tag, { normalize: (tags) => tags.toSorted() });
    const tags = new Tags(["D", "a"]);
    tags.push("C");
    expect([tags, Tags.parse(["B", "a"]), plain(Tags).parse(["B", "a"]), tags.concat("B")].map(String)).toEqual([
      "a,c,d",
      "a,b",
      "a,b",
      "a,b,c,d",
    ]);
  });

  for (const [name, qtyOf] of Object.entries({
    "takes 0 for it": ({ qty }) => qty ?? 0,
    "counts on it": ({ qty }) => qty,
  })) {
    it(`counts a fallback, if it ${name}`, () => {
      const normalize = (cart) => ({ ...cart, total: cart.lines.reduce((sum, line) => sum + qtyOf(line), 0) });
      const Cart = R({ lines: A(R({ qty: optional(Number, 1) })), total: Number }, { normalize });
      const cart = Cart.parse({ lines: [{ qty: 2 }, {}] });
      expect([cart.total, update(cart, { lines: [{}, {}] }).total]).toEqual([3, 2]);
      cart.lines = [{}];
      expect(cart.total).toBe(1);
    });
  }

  it("is shown plain data again if it has met nothing else", () => {
    const Words = A(Tag, { normalize: (all) => [...new Set(all.filter((one) => typeof one === "string"))] });
    expect(String(Words.parse(["B", "b", 5, "A"]))).toBe("b,a");
  });

  it("keeps what a part has become, even if it copies that part", () => {
    let ids = 0;
    const normalize = (lines) => lines.map((line) => ({ ...line })).toSorted((a, b) => (a.tag < b.tag ? -1 : 1));
    const Lines = A(R({ tag: Tag, id: optional(Number, () => ++ids) }), { normalize });
    expect(unwrap(Lines.parse([{ tag: "B" }, { tag: "a" }]))).toEqual([
      { tag: "a", id: 2 },
      { tag: "b", id: 1 },
    ]);
  });

  it("is applied once if it changes its own result", () => {
    const Page = R({ tag: Tag, version: Number }, { normalize: (page) => ({ ...page, version: page.version + 1 }) });
    const page = Page.parse({ tag: "A", version: 0 });
    page.tag = "B";
    expect(page.version).toBe(2);
  });

  it("is applied once to a part whose rule changes its own result", () => {
    const cents = standard((value) => ({ value: value * 100 }));
    const capped = (line) => ({ price: Math.min(line.price, 50) });
    const Line = R({ price: cents });
    expect(R({ price: cents }, { normalize: capped }).parse({ price: 3 }).price).toBe(300);
    expect(A(Line, { normalize: (lines) => lines.map(capped) }).parse([{ price: 3 }])[0].price).toBe(300);
  });

  it("goes on working if it was written for text alone", () => {
    const Event = R(
      { day: Date, year: optional(String) },
      { normalize: (one) => ({ ...one, year: one.day.slice(0, 4) }) },
    );
    expect(Event.parse({ day: "2030-01-01" }).year).toBe("2030");
  });

  it("refuses what it throws for, once the parts are converted", () => {
    const normalize = (tags) => {
      if (tags.includes("x")) throw new Error("has an x");
      return tags;
    };
    expect(() => A(Tag, { normalize }).parse(["X"])).toThrow(/has an x/);
  });

  it("refuses a value that it and a part's rule keep changing", () => {
    const normalize = (all) => all.map((one) => (one.endsWith("!") ? one : `${one}x!`));
    const Trimmed = NewType(String, { normalize: (text) => text.replace("!", "") });
    expect(A(Trimmed, { normalize }).safeParse(["a"]).issues[0].code).toBe("conflict");
  });

  it("accepts a value to which both come back", () => {
    const Shouted = A(Tag, { normalize: (all) => all.map((one) => one.toUpperCase()) });
    expect(String(Shouted.parse(["a"]))).toBe("a");
  });
});

describe("a recursive type with normalize", () => {
  for (const [name, last] of Object.entries({ accepts: "ada", refuses: 5 })) {
    it(`${name} 200 levels in a linear number of runs`, () => {
      let runs = 0;
      const Node = R(
        { a: Tag, b: Tag, next: optional(lazy(() => Node)) },
        { normalize: (node) => ++runs && { ...node, ...(node.next && { next: { ...node.next } }) } },
      );
      let input = { a: last, b: "Ada" };
      for (let level = 1; level < 200; level++) input = { a: "ada", b: "Ada", next: input };
      const result = Node.safeParse(input);
      expect([result.success, runs <= 400]).toEqual([name === "accepts", true]);
      if (result.success) expect(jsonOf(result.value).next.b).toBe("ada");
    });
  }
});

it("a computed field counts members that are equal as plain data", () => {
  const [Usd, Eur] = [NewType(Number, { name: "Usd" }), NewType(Number, { name: "Eur" })];
  const Purse = NewType(Object, {
    fields: { coins: NewType(Set, { items: oneOf(Usd, Eur) }), count: optional(Number) },
    normalize: (purse) => ({ ...purse, count: purse.coins.size }),
  });
  expect(new Purse({ coins: new Set([5, new Eur(5)]) }).count).toBe(2);
});

describe("a normalize that drops duplicates, under a type that is only deep", () => {
  const Tags = A(nullable(Tag), { normalize: (tags) => [...new Set(tags)] });
  const make = () => R({ first: Tags, second: Tags }, { deep: true }).parse({ first: ["b"], second: [null, "b"] });
  const edits = {
    directly: (both) => both.second.splice(1, 0, "b"),
    "in a transaction": (both) => transaction(both, (draft) => void draft.second.splice(1, 0, "B")),
  };
  for (const [name, edit] of Object.entries(edits)) {
    it(`sees the duplicate of a box that another list has too, ${name}`, () => {
      const both = make();
      edit(both);
      expect(unwrap(both.second)).toEqual([null, "b"]);
    });
  }
});
