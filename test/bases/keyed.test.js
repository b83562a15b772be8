import { NewType, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, Positive, positive, refusal, standard, UserId } from "../support/fixtures.js";

class Users extends NewType(Set, { name: "Users", items: UserId }) {}
class Stock extends NewType(Map, { name: "Stock", keys: Email, items: Positive }) {}

describe("Set", () => {
  it("holds equal newtypes once, with or without an item rule", () => {
    for (const type of [Users, NewType(Set), NewType(Users, { normalize: (set) => set })]) {
      const users = new type([new UserId("u1"), new UserId("u1")]).add(new UserId("u1")).add("u1");
      expect([users.size, users.has("u1"), users.has(new UserId("u1")), users.has("u2"), users.has(1)]).toEqual([
        1,
        true,
        true,
        false,
        false,
      ]);
      expect([users.delete("u1"), users.delete("u1"), users.size, users.has("u1")]).toEqual([true, false, 0, false]);
    }
  });

  it("does not find an unrelated newtype of the same value", () => {
    expect(new Users(["u1"]).has(NewType(String, {}).parse("u1"))).toBe(false);
  });

  it("finds dates and records by value", () => {
    const Point = NewType(Object, { fields: { x: positive, y: positive }, frozen: true });
    const points = NewType(Set, { items: Point }).parse([
      { x: 1, y: 2 },
      { y: 2, x: 1 },
      { x: 2, y: 1 },
    ]);
    expect([points.size, points.has({ y: 1, x: 2 }), points.has({ x: 3, y: 1 })]).toEqual([2, true, false]);
    expect(NewType(Set, { items: NewType(Date) }).parse([0, "1970-01-01", 1]).size).toBe(2);
  });

  it("shows normalize a new member before its rule converts it, and after", () => {
    const seen = [];
    const normalize = (set) => seen.push([...set]) && set;
    const set = NewType(Set, { items: standard((n) => ({ value: n * 10 })), normalize }).parse([1]);
    expect([[...set.add(2).add(1)], seen]).toEqual([
      [10, 20],
      [[1], [10], [10, 2], [10, 20], [10, 20]],
    ]);
  });

  it("counts members after they are merged", () => {
    refusal(() => NewType(Users, { validate: (set) => set.size > 1 }).parse([new UserId("u1"), new UserId("u1")]));
  });

  if (Set.prototype.union) {
    it("does its algebra by value", () => {
      const [a, b] = [new Users(["u1", "u2"]), new Users(["u2", "u3"])];
      const results = ["union", "intersection", "difference", "symmetricDifference"].map((name) =>
        [...unwrap(a[name](b))].join(),
      );
      expect(results).toEqual(["u1,u2,u3", "u2", "u1", "u1,u3"]);
      expect([a.isSubsetOf(new Set(["u1", "u2"])), a.isDisjointFrom(b)]).toEqual([true, false]);
      refusal(() => a.union(new Set(["x"])));
      expect(() => a.union(["u1"])).toThrow(TypeError);
    });
  }
});

describe("Map", () => {
  it("converts keys and values, and finds keys by value", () => {
    const stock = new Stock([["a@b", 1]]).set(" a@b ", 2);
    expect([stock.size, stock.get(new Email("a@b")), stock.get(" a@b").value, stock.get("x")]).toEqual([
      1,
      new Positive(2),
      2,
      undefined,
    ]);
    expect([...stock.keys()][0]).toBeInstanceOf(Email);
  });

  it("parses pairs or an object, with paths", () => {
    expect(Stock.parse({ "a@b": 1 }).equals(Stock.parse([["a@b", 1]]))).toBe(true);
    expect(Stock.safeParse({ "a@b": 0, x: 1 }).issues.map((issue) => issue.path)).toEqual([["a@b"], ["x"]]);
    expect(
      Stock.safeParse([
        ["a@b", 1],
        ["c@d", 1, 2],
      ]).issues,
    ).toEqual([{ message: "must be a [key, value] pair", code: "type", path: [1] }]);
    expect(NewType(Map).parse(JSON.parse('{"__proto__":1}')).get("__proto__")).toBe(1);
  });

  it("calls no overridable method while it is built or checked", () => {
    class Pair extends NewType(Map, { validate: (map) => map.size >= 2 && map.get("a") === 1 }) {
      log = [];
      set(key, item) {
        this.log.push(key);
        return super.set(key, item);
      }
      get() {
        throw new Error("overridden");
      }
    }
    expect(
      new Pair([
        ["a", 1],
        ["b", 2],
      ]).set("c", 3).log,
    ).toEqual(["c"]);
  });

  it("does not disturb a loop over it", () => {
    for (const options of [
      { validate: (map) => map.size === 2 },
      { validate: (map) => map.size === 2, normalize: (map) => map },
    ]) {
      const map = NewType(Map, options).parse({ a: 1, b: 2 });
      const seen = [];
      for (const [key, item] of map) {
        if (seen.push(key) > 2) break;
        map.set(key, item + 1);
        refusal(() => map.delete(key));
      }
      expect([seen, [...map]]).toEqual([
        ["a", "b"],
        [
          ["a", 2],
          ["b", 3],
        ],
      ]);
    }
  });

  it("lets normalize drop entries before their rule sees them", () => {
    const lenient = NewType(Map, {
      items: positive,
      normalize: (map) => new Map([...map].filter(([, n]) => n > 0)),
    }).parse({ a: 1, b: -1 });
    expect([...lenient.set("c", -1).keys()]).toEqual(["a"]);
  });

  it("hands forEach the guarded map", () => {
    const stock = new Stock([["a@b", 1]]);
    refusal(() => stock.forEach((_item, key, map) => void map.set(key, 0)));
  });

  if (Map.prototype.getOrInsert) {
    it("guards getOrInsert", () => {
      const stock = new Stock([["a@b", 1]]);
      expect([stock.getOrInsert("a@b", 5), stock.getOrInsertComputed("c@d", () => 2)]).toEqual([
        new Positive(1),
        new Positive(2),
      ]);
      expect(refusal(() => stock.getOrInsert("e@f", 0)).operation).toBe("getOrInsert");
      expect(stock.size).toBe(2);
    });
  }
});
