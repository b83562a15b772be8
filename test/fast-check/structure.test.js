// Models, containers and shapes, recursive ones too.
import fc from "fast-check";
import {
  dictionary,
  fieldsOf,
  fromText,
  lazy,
  list,
  NewType,
  nullable,
  oneOf,
  optional,
  partial,
  plain,
  record,
  tuple,
  unwrap,
  withMessages,
} from "newtyped";
import { arbitrary, checkLaws } from "newtyped/fast-check";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { Code, distinct, Percent, range, sample, seed, shrunk } from "./support.js";

class Card extends record({ kind: "card", code: Code }, { name: "Card" }) {}
class Bank extends record({ kind: "bank", share: Percent }, { name: "Bank" }) {}
class Booking extends record(
  {
    guests: list(Code, { validate: (all) => all.length > 0 }),
    prices: dictionary(Code, Percent),
    place: tuple([Percent, Boolean]),
    payment: oneOf(Card, Bank),
    lateArrival: optional(Boolean, false),
    paidAt: optional(nullable(Date)),
  },
  { name: "Booking", aliases: "snake_case" },
) {}

const kindOf = (value) => (value == null ? `${value}` : value.constructor.name);
const kindsOf = (rule, count) => distinct(sample(rule, count).map(kindOf));

describe("models", () => {
  it("have each form of each field", () => {
    const bookings = sample(Booking);
    const seen = (read) => distinct(bookings.map(read));
    expect(seen(kindOf)).toEqual(["Booking"]);
    expect(seen(({ payment }) => kindOf(payment))).toEqual(["Bank", "Card"]);
    expect(seen(({ paidAt }) => (paidAt instanceof Date ? "date" : kindOf(paidAt)))).toEqual([
      "date",
      "null",
      "undefined",
    ]);
    expect(seen(({ lateArrival }) => lateArrival)).toEqual([false, true]);
    expect(range(seen(({ guests }) => guests.length))).toEqual([1, 10]);
    expect(range(seen(({ prices }) => Object.keys(prices).length))).toEqual([0, 10]);
    expect(range(seen(({ place }) => place[0].value))).toEqual([0, 100]);
  });

  it("shrink to the smallest valid value", () => {
    const least = shrunk(Booking, ({ guests }) => guests.length >= 2);
    expect(unwrap(least)).toMatchObject({ guests: ["AA-000", "AA-000"], place: [0, false], lateArrival: false });
    expect([Object.keys(least.prices), least.paidAt, least.payment.kind]).toEqual([[], undefined, "card"]);
  });

  it("reach the stated lengths, and shrink from the greatest", () => {
    const Scores = list(Percent, { jsonSchema: { minItems: 3, maxItems: 40 } });
    expect(range(sample(Scores).map(({ length }) => length))).toEqual([3, 40]);
    expect(shrunk(Scores, ({ length }) => length >= 25).length).toBe(25);
  });

  it("use what a container's schema says of its parts", () => {
    const schema = z.object({ age: z.int().min(5000).max(5002), tags: z.array(z.string().length(30)) });
    const people = sample(record({ age: Number, tags: list(String) }, { schema }), 40);
    expect(distinct(people.map(({ age }) => age))).toEqual([5000, 5001, 5002]);
    expect(distinct(people.flatMap(({ tags }) => [...tags].map((tag) => [...tag].length)))).toEqual([30]);
  });

  it("use the outer names in the jsonSchema option", () => {
    const jsonSchema = { properties: { http_port: { enum: [80, 443] } } };
    const Server = record({ httpPort: Number }, { aliases: "snake_case", jsonSchema });
    expect(distinct(sample(Server).map(({ httpPort }) => httpPort))).toEqual([443, 80]);
  });

  it("keep both rules of a field that a refinement narrows, and have its new fields", () => {
    const Parent = record({ share: Percent, size: z.int().min(70_000) });
    const fields = { share: z.number().min(99), size: z.int().max(70_001), code: Code };
    const values = sample(NewType(Parent, { fields }), 40);
    expect(distinct(values.map(({ share, size, code }) => `${share} ${size} ${kindOf(code)}`))).toEqual([
      "100 70000 Code",
      "100 70001 Code",
      "99 70000 Code",
      "99 70001 Code",
    ]);
  });

  it("stay small where lists nest", () => {
    const Deep = list(list(list(list(list(Boolean)))));
    const sizes = sample(Deep, 30).map((value) => unwrap(value).flat(4).length);
    expect(Math.max(...sizes)).toBeGreaterThan(10);
    expect(Math.max(...sizes)).toBeLessThanOrEqual(600);
  });
});

describe("containers that change", () => {
  it("have parts by their rules", () => {
    const maps = sample(NewType(Map, { keys: Code, items: NewType(Set, { items: Percent }) }), 30);
    const entries = maps.flatMap((map) => [...map]);
    expect(distinct(entries.flatMap(([key, set]) => [key, ...set].map(kindOf)))).toEqual(["Code", "Percent"]);
  });

  it("fill a set that needs every member", () => {
    const Row = NewType(Set, {
      items: z.int().min(1).max(9),
      validate: (row) => row.size === 9,
      jsonSchema: { minItems: 9 },
    });
    expect(distinct(sample(Row, 10).map((row) => [...row].join(""))).length).toBe(10);
  });

  it("take their parts from schema alone", () => {
    const points = sample(NewType(Object, { schema: z.object({ x: z.literal([1, 2]), y: z.null().optional() }) }));
    expect(distinct(points.map((point) => JSON.stringify(point)))).toEqual([
      '{"x":1,"y":null}',
      '{"x":1}',
      '{"x":2,"y":null}',
      '{"x":2}',
    ]);
  });
});

describe("shapes", () => {
  it("reach each member of a union, also one that parse would not choose", () => {
    class Usd extends NewType(Percent, { name: "Usd" }) {}
    class Eur extends NewType(Percent, { name: "Eur" }) {}
    expect(kindsOf(oneOf(Usd, Eur, Card, "none", BigInt))).toEqual(["BigInt", "Card", "Eur", "String", "Usd"]);
    expect(distinct(sample(list(oneOf(Usd, Eur)), 20).flatMap((all) => [...all].map(kindOf)))).toEqual(["Eur", "Usd"]);
  });

  it("give undefined, null and the fallback", () => {
    expect(kindsOf(optional(nullable(Code)))).toEqual(["Code", "null", "undefined"]);
    expect(sample(optional(Code, "ZZ-999")).map(String)).toContain("ZZ-999");
    expect(distinct(sample(list(optional(Code)), 20).flatMap((all) => [...all].map(kindOf)))).toEqual([
      "Code",
      "undefined",
    ]);
  });

  it("leave out any fields under partial", () => {
    const patches = sample(record(partial(fieldsOf(Card))));
    expect(distinct(patches.map((patch) => Object.keys(patch).join()))).toEqual(["", "code", "kind", "kind,code"]);
  });

  it("give plain data under plain", () => {
    expect(kindsOf(plain(Code))).toEqual(["String"]);
    for (const value of sample(plain(Booking), 20)) expect(value).toStrictEqual(unwrap(Booking.parse(value)));
  });

  it("give the inner rule's values under lazy, withMessages and fromText", () => {
    const rules = [lazy(() => Card), withMessages(Card, () => "no"), fromText(Card)];
    expect(rules.flatMap((rule) => kindsOf(rule, 20))).toEqual(["Card", "Card", "Card"]);
    expect(sample(fromText(String), 300).filter((text) => text.trim() === "")).toEqual([]);
    expect(sample(fromText(record({ note: optional(String) }))).map(({ note }) => note)).not.toContain("");
  });
});

describe("recursive types", () => {
  const depthOf = (data) => (typeof data === "object" ? 1 + Math.max(0, ...Object.values(data).map(depthOf)) : 0);
  const objectsIn = (value) => JSON.stringify(value).split("{").length - 1;

  class Tree extends record({ share: Percent, children: list(lazy(() => Tree)) }, { name: "Tree" }) {}

  it("nest, to a bounded size", () => {
    const Chain = record({ next: optional(lazy(() => Chain)) });
    const [shallowest, deepest] = range(sample(Chain).map((chain) => depthOf(unwrap(chain))));
    expect([shallowest, deepest > 5, deepest <= 33]).toEqual([1, true, true]);
    const [fewest, most] = range(sample(Tree).map(objectsIn));
    expect([fewest, most > 10, most <= 121]).toEqual([1, true, true]);
  });

  it("stay small with many recursive fields", () => {
    const keys = [..."abcdefgh"];
    const Wide = record(Object.fromEntries(keys.map((key) => [key, list(lazy(() => Wide))])));
    expect(Math.max(...sample(Wide, 10).map(objectsIn))).toBeLessThanOrEqual(1 + 24 + 24 * 24);
  });

  it("reach each member of a union whose members need children", () => {
    const Expression = lazy(() => oneOf(Sum, Minus, Pair, Percent));
    class Sum extends record({ kind: "sum", terms: list(Expression, { validate: (all) => all.length > 1 }) }) {}
    class Minus extends record({ kind: "minus", term: Expression }) {}
    class Pair extends tuple([Expression, Expression]) {}
    expect(kindsOf(Expression, 40)).toEqual(["Minus", "Pair", "Percent", "Sum"]);
  });

  it("shrink", () => {
    expect(unwrap(shrunk(Tree, (tree) => tree.children.length > 0))).toEqual({
      share: 0,
      children: [{ share: 0, children: [] }],
    });
  });

  it("keep the laws", () => {
    expect(checkLaws(Tree, { seed, runs: 20 })).toBeUndefined();
  });
});

describe("values that can change are fresh", () => {
  class Scores extends NewType(Array, { name: "Scores", items: Percent, validate: (all) => all.length < 99 }) {}
  class Team extends NewType(Object, { name: "Team", fields: { scores: Scores, at: Date }, deep: true }) {}
  class Counter {
    count = 0;
    add() {
      this.count++;
      return this;
    }
  }
  const Counted = NewType(Counter, { validate: ({ count }) => count < 99 });

  const overrides = [[Scores, fc.constant(new Scores([1]))]];
  const counters = [[Counter, fc.constant(new Counter())]];

  it.each([
    ["an aggregate", Team, [], (team) => team.scores],
    ["a list", Scores, [], (scores) => scores],
    ["an override's instance", Team, overrides, (team) => team.scores],
    ["plain data", plain(Team), [], (team) => team.scores],
    ["another library's data", z.object({ any: z.any() }), [], (data) => data],
    ["bytes", NewType(Uint8Array), [], (bytes) => bytes],
    ["a class base", Counted, counters, (counter) => counter],
  ])("%s is never passed twice, also while another argument shrinks", (_name, rule, overrides, partOf) => {
    const seen = [];
    const property = fc.property(arbitrary(rule, { overrides }), fc.nat(), (value, n) => {
      seen.push(partOf(value));
      return seen.length < 5 || n < 1000;
    });
    expect(fc.check(property, { seed }).counterexample[1]).toBe(1000);
    expect(new Set(seen).size).toBe(seen.length);
  });

  it("so a property that changes its argument still shrinks to the least", () => {
    const property = fc.property(arbitrary(Team), (team) => team.scores.push(7) < 3);
    expect(unwrap(fc.check(property, { seed }).counterexample[0].scores)).toEqual([0, 0, 7]);
  });

  it("and are still equal to a copy, to a test runner too", () => {
    for (const team of sample(Team, 10)) expect(team).toStrictEqual(Team.parse(unwrap(team)));
  });

  it("and can be mapped to their parts, or to derived values", () => {
    const lengths = (values) => fc.sample(values, { seed, numRuns: 10 }).map((value) => value.length);
    const teams = arbitrary(Team);
    expect(lengths(teams.map((team) => team.scores))).toEqual(lengths(teams.map((team) => unwrap(team.scores))));
    const copies = arbitrary(Counted, { overrides: counters }).map((counter) => new Counted(counter).add());
    const counts = [];
    const property = fc.property(copies, fc.nat(), ({ count }, n) => counts.push(count) && n < 1000);
    expect(fc.check(property, { seed }).numShrinks).toBeGreaterThan(0);
    expect(distinct(counts)).toEqual([1]);
  });
});
