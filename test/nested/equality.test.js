// Equality of parts, where a type has a say in it or JSON has.
import { NewType, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { standard } from "../support/fixtures.js";
import { Line, lines, Tag } from "./fixtures.js";

class Header extends NewType(String, { name: "Header" }) {
  equals(other) {
    return this.value.toLowerCase() === `${other}`.toLowerCase();
  }
}

describe("a part type's own equals", () => {
  const Headers = NewType(Set, { items: Header });

  it("decides which members of a set are the same", () => {
    const set = Headers.parse(["Accept", "ACCEPT"]);
    set.add("accept").add(new Header("aCCept"));
    transaction(set, (draft) => draft.add("accepT"));
    expect([unwrap([...set]), set.has("ACCEPT")]).toEqual([["Accept"], true]);
    expect([set.delete("accept"), set.size]).toEqual([true, 0]);
  });

  it("decides which keys of a map are the same", () => {
    const map = NewType(Map, { keys: Header }).parse({ Accept: 1, ACCEPT: 2 });
    expect([map.size, map.set("accept", 3).size, map.get("aCCept")]).toEqual([1, 1, 3]);
  });

  it("is asked by searches, and when sets are compared", () => {
    const list = NewType(Array, { items: Header }).parse(["Host", "Accept"]);
    expect([list.includes("ACCEPT"), list.indexOf("accept"), list.lastIndexOf("HOST")]).toEqual([true, 1, 0]);
    expect(Headers.parse(["Host", "Accept"]).equals(Headers.parse(["ACCEPT", "host"]))).toBe(true);
  });

  it("counts inside a member, and for a member that is a record", () => {
    const Field = NewType(Object, { fields: { name: Header } });
    expect(NewType(Set, { items: Field }).parse([{ name: "Accept" }, { name: "ACCEPT" }]).size).toBe(1);
    class Entity extends NewType(Object) {
      equals(other) {
        return this.id === other.id;
      }
    }
    const entities = ["a", "b"].map((name) => ({ id: 1, name }));
    expect(NewType(Set, { items: Entity }).parse(entities).size).toBe(1);
  });

  it("does not make a holder store one spelling for another", () => {
    const List = NewType(Array, { items: Header, validate: () => true });
    expect(unwrap(List.parse(["Accept", "ACCEPT"]))).toEqual(["Accept", "ACCEPT"]);
  });
});

describe("an optional field that is undefined", () => {
  const maybe = standard((value) => ({ value }));
  const Row = NewType(Object, { fields: { tag: Tag, d: maybe } });

  it("is equal to a missing one, so the value survives JSON", () => {
    const row = Row.parse({ tag: "a", d: undefined });
    const back = Row.parse(JSON.parse(JSON.stringify(row)));
    expect([row.equals(back), back.equals(row), row.equals({ tag: "a" })]).toEqual([true, true, true]);
    expect(row.equals(Row.parse({ tag: "a", d: null }))).toBe(false);
  });

  it("is so after an assignment, and inside a list or a set", () => {
    const row = Object.assign(Row.parse({ tag: "a", d: 1 }), { d: undefined });
    expect(
      NewType(Array, { items: Row })
        .of(row)
        .equals([{ tag: "a" }]),
    ).toBe(true);
    expect(NewType(Set, { items: Row }).parse([row, { tag: "a" }]).size).toBe(1);
  });
});

describe("a member of a set that changes in place", () => {
  it("is still found by identity, and can be deleted", () => {
    const set = NewType(Set, { items: Line, validate: () => true }).parse(lines(1, 2));
    const [first] = set;
    first.qty = 3;
    expect([set.has(first), set.has({ qty: 1 }), set.delete(first), set.size]).toEqual([true, false, true, 1]);
  });
});

if (Set.prototype.isSubsetOf) {
  describe("comparing a set with a set-like object", () => {
    const Tags = NewType(Set, { items: Tag });
    const Numbers = NewType(Set, { validate: () => true });
    const endless = (has) => ({ size: Infinity, has, keys: () => expect.unreachable() });

    it("asks its has, and does not list it, where the native method does not", () => {
      const evens = endless((n) => n % 2 === 0);
      expect([Numbers.parse([2, 4]).isSubsetOf(evens), Numbers.parse([2, 3]).isSubsetOf(evens)]).toEqual([true, false]);
      expect(Numbers.parse([1, 3]).isDisjointFrom(evens)).toBe(true);
      expect(Numbers.parse([2]).isSupersetOf(evens)).toBe(false);
      expect([...Numbers.parse([1, 2]).intersection(evens)]).toEqual([2]);
      expect([...Numbers.parse([1, 2]).difference(evens)]).toEqual([1]);
    });

    it("still finds newtypes by value", () => {
      const small = Tags.parse(["a"]);
      for (const large of [new Set(["a", "b", "c"]), Tags.parse(["a", "b", "c"])]) {
        expect([small.isSubsetOf(large), small.isDisjointFrom(large)]).toEqual([true, false]);
        expect([small.intersection(large).size, small.difference(large).size]).toEqual([1, 0]);
      }
    });
  });
}

it("makes equal boxes one in a holder that comes into a deep record later", () => {
  const Word = NewType(String, { name: "Word" });
  const Words = NewType(Array, { items: Word, validate: (all) => new Set(all).size === all.length || "has a double" });
  const pair = new (NewType(Object, { fields: { a: Words, b: Words }, deep: true }))({ a: ["c"], b: [] });
  pair.a.push("x");
  pair.b = ["c"];
  expect(() => pair.b.push("c")).toThrow(/has a double/);
});
