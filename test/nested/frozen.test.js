// `frozen` alone is one level deep. With `deep`, nothing inside can change.
import { NewType, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { bases } from "../support/bases.js";
import { refusal, thrown } from "../support/fixtures.js";
import { Basket, guardOf, Line, Lines, lines, Order, quantities, sameItems } from "./fixtures.js";

describe("frozen alone", () => {
  const Frozen = NewType(Basket, { name: "Frozen", frozen: true });

  it("leaves the parts shared and free to change, within its rule", () => {
    const line = new Line({ qty: 1 });
    const basket = new Frozen([line]);
    thrown(() => basket.pop(), TypeError);
    line.qty = 2;
    expect([basket[0] === line, basket[0].qty, guardOf(line)]).toEqual([true, 2, "Frozen"]);
  });

  it("refuses an unknown key with a TypeError, like any other change", () => {
    const made = new WeakSet();
    class Fixed extends NewType(Line, { frozen: true }) {
      constructor(value) {
        super(value);
        made.add(this);
      }
    }
    thrown(() => Object.assign(new Fixed({ qty: 1 }), { unknown: 1 }), TypeError);
  });

  it("leaves plain data inside as it is", () => {
    const tags = [];
    NewType(Object, { frozen: true }).parse({ tags }).tags.push("a");
    expect(tags).toEqual(["a"]);
  });

  it("passes a change on to the owner above", () => {
    const Top = NewType(Order, { name: "Top", fields: { lines: NewType(Lines, { frozen: true }) } });
    expect(guardOf(Top.parse({ lines: lines(1) }).lines[0])).toBe("Top");
  });

  it("refuses a change to a part for which normalize would have to rewrite it", () => {
    const Sorted = NewType(Frozen, { normalize: (list) => list.toSorted((a, b) => a.qty - b.qty) });
    const sorted = Sorted.parse(lines(1, 3));
    const before = [...sorted];
    sorted[0].qty = 2;
    thrown(() => Object.assign(sorted[0], { qty: 4 }));
    expect([sameItems(sorted, before), quantities(sorted)]).toEqual([true, [2, 3]]);
  });

  it("does so where normalize would only reorder a set", () => {
    const normalize = (set) => new Set([...set].sort((a, b) => a.qty - b.qty));
    const sorted = NewType(Set, { items: Line, frozen: true, normalize }).parse(lines(1, 3));
    const [first] = sorted;
    thrown(() => Object.assign(first, { qty: 4 }));
    expect(quantities(sorted)).toEqual([1, 3]);
  });
});

describe("frozen and deep", () => {
  const both = { deep: true, frozen: true };
  const Constant = NewType(Object, { name: "Constant", ...both });

  for (const { base, good, spoil } of bases.filter((row) => row.spoil)) {
    it(`lets no part change whose base is ${base.name}, and leaves the input free`, () => {
      const Part = NewType(base, { name: "Part" });
      const original = new Part(good());
      const parsed = NewType(Array, { items: Part, ...both }).parse([good()])[0];
      for (const part of [parsed, new Constant({ part: original }).part, new Constant({ in: [original] }).in[0]]) {
        thrown(() => spoil(part), TypeError);
        expect([part instanceof Part, part.equals(good())]).toEqual([true, true]);
      }
      spoil(original);
      expect(original.equals(good())).toBe(false);
    });
  }

  it("really freezes arrays and records, at every level", () => {
    const order = NewType(Order, both).parse({ lines: lines(1) });
    expect([order, order.lines, order.lines[0]].map(Object.isFrozen)).toEqual([true, true, true]);
    // It refuses a Proxy.
    expect(structuredClone(order)).toEqual({ lines: lines(1) });
  });

  it("really freezes a class that has methods and no fields", () => {
    class Fixed extends NewType(Basket, both) {
      get first() {
        return this[0];
      }
    }
    const fixed = new Fixed(lines(1, 2));
    expect([fixed, fixed.slice(1), fixed.first].map(Object.isFrozen)).toEqual([true, true, true]);
  });

  it("refuses every kind of change with a TypeError", () => {
    const order = NewType(Order, both).parse({ lines: lines(1, 2) });
    const changes = [
      () => Object.assign(order, { lines: [] }),
      () => delete order.lines,
      () => order.lines.push({ qty: 1 }),
      () => order.lines.reverse(),
      () => Object.assign(order.lines, { length: 0 }),
      () => Object.assign(order.lines[0], { qty: 2 }),
      () => transaction(order, (draft) => draft.lines.pop()),
      () => transaction(order.lines, (draft) => draft.pop()),
    ];
    for (const change of changes) thrown(change, TypeError);
    expect(unwrap(order)).toEqual({ lines: lines(1, 2) });
  });

  it("stops the methods of a class base inside", () => {
    class Counter {
      count = 0;
      bump() {
        this.count++;
      }
      read() {
        return this.count;
      }
    }
    const { counter } = new Constant({ counter: new (NewType(Counter))(new Counter()) });
    thrown(() => counter.bump(), TypeError);
    thrown(() => Object.assign(counter, { count: 1 }), TypeError);
    expect(counter.read()).toBe(0);
  });

  it("keeps the methods, the fields and the rules of the class", () => {
    class Fixed extends NewType(Basket, { name: "Fixed", ...both }) {
      label = "fixed";
      get first() {
        return this[0];
      }
    }
    const fixed = Fixed.parse(lines(1, 2));
    const rest = fixed.slice(1);
    expect([fixed.label, rest instanceof Fixed, rest.first.qty]).toEqual(["fixed", true, 2]);
    // A field is defined after the instance is made, so this class keeps a Proxy in place of a real freeze.
    for (const change of [() => rest.pop(), () => Object.assign(rest, [{ qty: 1 }]), () => rest[0].qty++]) {
      thrown(change, TypeError);
    }
    expect([fixed.indexOf({ qty: 2 }), JSON.stringify(rest)]).toEqual([1, '[{"qty":2}]']);
    refusal(() => fixed.concat(lines(9)));
  });

  it("does not count a field of a record's class as data", () => {
    class Labelled extends NewType(Order, both) {
      label = "fixed";
    }
    const order = Labelled.parse({ lines: lines(1) });
    thrown(() => Object.assign(order, { lines: lines(2) }), TypeError);
    thrown(() => delete order.lines, TypeError);
    expect([order.label, Object.isFrozen(order.lines), unwrap(order)]).toEqual(["fixed", true, { lines: lines(1) }]);
  });

  it("stays so for a part that another holder takes in", () => {
    const [line] = NewType(Lines, both).parse(lines(1));
    const basket = new Basket([line]);
    thrown(() => Object.assign(basket[0], { qty: 2 }), TypeError);
    expect(line.qty).toBe(1);
  });
});
