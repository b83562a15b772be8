// With `deep`, an instance shares nothing that can change, and owns all that is inside it.
import { derive, NewType, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { bases } from "../support/bases.js";
import { refusal, thrown } from "../support/fixtures.js";
import { anything, Basket, guardOf, Line, Lines, lines, Order, quantities, sameItems, Tag } from "./fixtures.js";

const DeepBasket = NewType(Basket, { name: "DeepBasket", deep: true });
const DeepOrder = NewType(Order, { name: "DeepOrder", deep: true });
const Doc = NewType(Object, { name: "Doc", deep: true });

describe("deep", () => {
  it("is an option of containers only", () => {
    for (const base of [Array, Set, Map, Object]) expect(typeof NewType(base, { deep: true })).toBe("function");
    for (const base of [String, Number, Date, URL, class {}]) thrown(() => NewType(base, { deep: true }), TypeError);
  });

  it("is inherited by refinements and subclasses", () => {
    const line = new Line({ qty: 1 });
    for (const type of [NewType(DeepBasket, { name: "Refined" }), class extends DeepBasket {}]) {
      expect(new type([line])[0]).not.toBe(line);
    }
  });

  it("owns its parts even without a rule", () => {
    const [line] = NewType(Lines, { deep: true }).parse(lines(1));
    new Basket([line]);
    expect(guardOf(line)).toBeUndefined();
  });
});

describe("a newtype inside a deep value", () => {
  for (const { base, good, spoil } of bases.filter((row) => row.spoil)) {
    it(`is a copy, if its base is ${base.name}`, () => {
      const Part = NewType(base, { name: "Part" });
      const part = new Part(good());
      const doc = new Doc({ part });
      spoil(part);
      expect([doc.part instanceof Part, doc.part.equals(good())]).toEqual([true, true]);
    });
  }

  it("is a copy at every level, which the value owns, and the input stays free", () => {
    const line = new Line({ qty: 1 });
    const list = new Lines([line]);
    const order = new DeepOrder({ lines: list });
    expect([order.lines === list, order.lines[0] === line]).toEqual([false, false]);
    expect([guardOf(order.lines[0]), guardOf(line)]).toEqual(["DeepOrder", undefined]);
  });

  it("is owned although the original has an owner", () => {
    const basket = Basket.parse(lines(1));
    const deep = new DeepBasket(basket);
    expect([guardOf(deep[0]), guardOf(basket[0])]).toEqual(["DeepBasket", "Basket"]);
  });

  it("leaves the input free, although a holder inside was made for it", () => {
    const line = new Line({ qty: 1 });
    const deep = NewType(Array, { items: Basket, deep: true }).parse([[line]]);
    deep.push([line]);
    expect([deep[0][0] === line, deep[1][0] === line, guardOf(line)]).toEqual([false, false, undefined]);
  });

  it("keeps its class and its extras", () => {
    const Limited = NewType(Array, { validate: (list, limit) => list.length <= limit });
    class Labelled extends Limited {
      constructor(list, limit) {
        super(list, limit);
        this.limit = limit;
      }
    }
    const { part } = new Doc({ part: new Labelled([1], 2) });
    part.push(2);
    refusal(() => part.push(3));
    expect([part instanceof Labelled, part.limit]).toEqual([true, 2]);
  });

  it("is copied on the way in, also into a nested container that is not deep", () => {
    const order = DeepOrder.parse({ lines: lines(1) });
    const line = new Line({ qty: 2 });
    order.lines.push(line);
    order.lines[0] = line;
    transaction(order, (draft) => draft.lines.push(line));
    line.qty = 99;
    expect(quantities(order.lines)).toEqual([2, 2, 2]);
    expect([...order.lines].map(guardOf)).toEqual(["DeepOrder", "DeepOrder", "DeepOrder"]);
  });

  it("is copied as a member of a set, and as a key or a value of a map", () => {
    const line = new Line({ qty: 1 });
    const set = NewType(Set, { items: Line, deep: true }).parse([]).add(line);
    const map = NewType(Map, { keys: Line, items: Line, deep: true }).parse([]).set(line, line);
    line.qty = 2;
    expect(quantities([...set, ...map.keys(), ...map.values()])).toEqual([1, 1, 1]);
    expect([set.has({ qty: 1 }), map.has({ qty: 1 })]).toEqual([true, true]);
  });

  it("keeps its identity through sort, reverse, a transaction and changes to its siblings", () => {
    const basket = DeepBasket.parse(lines(1, 2, 3));
    const [first, second, third] = basket;
    basket.sort((a, b) => b.qty - a.qty).reverse();
    transaction(basket, (draft) => draft.reverse());
    transaction(basket, (draft) => Object.assign(draft[0], { qty: 4 }));
    basket.unshift({ qty: 1 });
    basket.shift();
    expect([sameItems(basket, [third, second, first]), third.qty]).toEqual([true, 4]);
  });

  it("is not shared with what is derived from the value", () => {
    const basket = DeepBasket.parse(lines(1));
    const derived = [basket.slice(), basket.filter(Boolean), basket.concat([]), basket.toReversed()];
    for (const other of [...derived, derive(basket, basket), new DeepBasket(basket)]) {
      other[0].qty = 5;
      expect([basket[0].qty, guardOf(other[0])]).toEqual([1, "DeepBasket"]);
    }
  });

  it("is free once it is taken out", () => {
    expect(guardOf(DeepBasket.parse(lines(1)).pop())).toBeUndefined();
  });

  it("is copied and owned inside plain data too", () => {
    const Report = NewType(Doc, { name: "Report", validate: ({ pages }) => pages.get("a")[0].qty < 9 });
    const line = new Line({ qty: 1 });
    const report = new Report({ pages: new Map([["a", [line]]]) });
    expect([guardOf(report.pages.get("a")[0]), guardOf(line)]).toEqual(["Report", undefined]);
  });

  it("is copied with its own parts, if its base is a class", () => {
    class Tray {
      constructor(items) {
        this.items = items;
      }
      add(item) {
        this.items.push(item);
      }
    }
    const line = new Line({ qty: 1 });
    const original = new (NewType(Tray))(new Tray([line]));
    const { tray } = NewType(Doc, { validate: (doc) => doc.tray.items.length < 3 }).parse({ tray: original });
    tray.add(line);
    refusal(() => tray.add(line));
    line.qty = 2;
    expect([quantities(tray.items), quantities(original.items)]).toEqual([[1, 1], [2]]);
  });
});

describe("plain data inside a deep value", () => {
  const rows = {
    array: [() => [1], (list) => list.push(2), (list) => list.fill(2), (list) => Object.assign(list, [2])],
    object: [() => ({ a: 1 }), (o) => Object.assign(o, { a: 2 }), (o) => Object.assign(o, { b: 2 }), (o) => delete o.a],
    Date: [() => new Date(1), (date) => date.setTime(2), (date) => date.setUTCFullYear(2030)],
    Set: [() => new Set([1]), (set) => set.add(2), (set) => set.delete(1), (set) => set.clear()],
    Map: [() => new Map([[1, 1]]), (map) => map.set(1, 2), (map) => map.delete(1), (map) => map.clear()],
  };
  for (const [name, [make, ...changes]] of Object.entries(rows)) {
    it(`is a copy that cannot change, for a plain ${name} at any level`, () => {
      const Ruled = NewType(Object, { fields: { data: anything }, deep: true });
      const input = make();
      const places = [
        new Doc({ data: input }).data,
        new Ruled({ data: input }).data,
        new Doc({ data: [{ inner: input }] }).data[0].inner,
        new Doc({ data: new Map([["k", input]]) }).data.get("k"),
        new Doc({ list: NewType(Array).of(input) }).list[0],
        Object.assign(new Doc({}), { data: input }).data,
      ];
      changes[0](input);
      for (const data of places) {
        for (const change of changes) thrown(() => change(data), TypeError);
        expect(data instanceof input.constructor).toBe(true);
        expect(unwrap(data)).toEqual(make());
      }
    });

    it(`can change again in what unwrap gives, and in a transaction, for a plain ${name}`, () => {
      const doc = new Doc({ data: make() });
      const expected = unwrap(doc);
      changes[0](expected.data);
      transaction(doc, (draft) => void changes[0](draft.data));
      expect([doc.equals(expected), doc.equals({ data: make() })]).toEqual([true, false]);
      thrown(() => changes[1](doc.data), TypeError);
    });
  }

  it("is a copy of what normalize or a schema returned", () => {
    const kept = [1];
    const doc = NewType(Doc, { normalize: (value) => ({ ...value, kept }) }).parse({});
    kept.push(2);
    thrown(() => doc.kept.push(2), TypeError);
    expect(doc.kept).toEqual([1]);
  });

  it("is checked when it is replaced whole", () => {
    const doc = NewType(Doc, { validate: ({ tags }) => tags.length < 3 }).parse({ tags: ["a"] });
    doc.tags = [...doc.tags, "b"];
    refusal(() => Object.assign(doc, { tags: [...doc.tags, "c"] }));
    refusal(() => transaction(doc, (draft) => draft.tags.push("c")));
    expect(doc.tags).toEqual(["a", "b"]);
  });

  it("keeps a key called __proto__ as data", () => {
    const { data } = new Doc(JSON.parse('{"data":{"__proto__":{"admin":true}}}'));
    expect([Object.keys(data), data.admin]).toEqual([["__proto__"], undefined]);
  });
});

describe("what a deep value does not copy", () => {
  it("is an instance of any other class", () => {
    const foreign = new (class Foreign {})();
    const doc = new Doc({ foreign, list: [foreign] });
    expect([doc.foreign === foreign, doc.list[0] === foreign, Object.isFrozen(foreign)]).toEqual([true, true, false]);
  });

  it("is a box", () => {
    const tag = new Tag("a");
    expect(new Doc({ tag }).tag).toBe(tag);
  });
});
