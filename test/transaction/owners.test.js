// How a transaction asks owners, and who owns each part afterwards.
import { NewType, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import {
  Basket,
  guardOf,
  Line,
  Lines,
  lines,
  Order,
  orderOf,
  quantities,
  Range,
  sameItems,
} from "../nested/fixtures.js";
import { refusal } from "../support/fixtures.js";
import { listsOf } from "./fixtures.js";

describe("a transaction", () => {
  it("may pass through a state that an owner would refuse", () => {
    const range = Range.parse({ start: new Date(1), end: new Date(2) });
    const { start } = range;
    transaction(range, (draft) => {
      draft.start.setTime(5);
      draft.end.setTime(6);
    });
    expect([+start, +range.end]).toEqual([5, 6]);
    const order = orderOf(1);
    transaction(order.lines, (draft) => draft.pop() && draft.push({ qty: 2 }));
    expect(quantities(order.lines)).toEqual([2]);
  });

  it("runs each rule on the way once, however many parts it edits", () => {
    const calls = [];
    const counted = (name, items) => NewType(Array, { items, validate: () => calls.push(name) > 0 });
    const top = counted("top", counted("list", Line)).parse([lines(1, 2, 3), lines(4)]);
    calls.length = 0;
    transaction(top[0], (draft) => draft.map((line) => line.qty++));
    expect(calls).toEqual(["list", "top"]);
  });

  it("that an owner refuses leaves every part as it was, and owned", () => {
    const order = orderOf(1, 2);
    const before = [...order.lines];
    const edit = (draft) => {
      draft.shift();
      draft[0].qty = 9;
      draft.push({ qty: 9 });
    };
    expect(refusal(() => transaction(order.lines, edit)).type).toBe("Order");
    expect([sameItems(order.lines, before), quantities(before)]).toEqual([true, [1, 2]]);
    expect(before.map(guardOf)).toEqual(["Order", "Order"]);
  });

  it("that is refused leaves a set's plain members and a map's keys as they were", () => {
    const validate = (keyed) => [...keyed.keys()].every((member) => member.n < 9);
    for (const base of [Set, Map]) {
      const member = { n: 1, tags: [] };
      const keyed = NewType(base, { validate }).parse(base === Set ? [member] : [[member, 1]]);
      const edit = (draft) => {
        for (const key of draft.keys()) Object.assign(key, { n: 9 }).tags.push("a");
      };
      refusal(() => transaction(keyed, edit));
      expect([member, keyed.has(member)]).toEqual([{ n: 1, tags: [] }, true]);
      transaction(keyed, () => {});
      expect(keyed.has(member)).toBe(true);
    }
  });

  it("takes in an instance that is put into the draft as a direct change would", () => {
    const [line] = Basket.parse(lines(1));
    const orders = transaction(listsOf(Order)[0].of(), (draft) => draft.push({ lines: [line] }));
    expect([orders[0].lines[0] === line, guardOf(line)]).toEqual([true, "Basket"]);
  });

  it("hands a part that it moves to its new holder", () => {
    const Tiny = NewType(Basket, { name: "Tiny" });
    for (const deep of [false, true]) {
      const Desk = NewType(Object, { fields: { left: Basket, right: Tiny }, validate: () => true, deep });
      const desk = Desk.parse({ left: lines(1, 2), right: [] });
      const [kept, moved] = desk.left;
      transaction(desk, ({ left, right }) => right.push(Object.assign(left.pop(), { qty: 3 })));
      expect(unwrap(desk)).toEqual({ left: lines(1), right: lines(3) });
      expect([desk.left[0] === kept, deep || desk.right[0] === moved]).toEqual([true, true]);
      expect([guardOf(kept), guardOf(desk.right[0])]).toEqual(["Basket", "Tiny"]);
    }
  });

  it("keeps the parts of a list that it replaces by a selection", () => {
    for (const List of [Lines, Basket]) {
      const Top = NewType(Object, { name: "Top", fields: { list: List }, validate: ({ list }) => list[0].qty < 5 });
      const top = Top.parse({ list: lines(1, 2) });
      const [, second] = top.list;
      transaction(top, (draft) => Object.assign(draft, { list: draft.list.filter(({ qty }) => qty > 1) }));
      expect(sameItems(top.list, [second])).toBe(true);
      expect(refusal(() => Object.assign(second, { qty: 5 })).type).toBe("Top");
    }
  });
});

describe("a holder that a transaction replaces", () => {
  const Cell = NewType(Object, { name: "Cell", fields: { count: Number } });
  const Row = NewType(Object, {
    name: "Row",
    fields: { cell: Cell, least: Number },
    validate: ({ cell, least }) => cell.count >= least,
  });
  const Table = NewType(Array, { name: "Table", items: Row, validate: (rows) => rows.length > 0 });
  const edits = {
    "is given another": (rows) => Object.assign(rows[0], { cell: { count: 2 } }),
    "is removed": (rows) => rows.shift(),
  };

  for (const [name, edit] of Object.entries(edits)) {
    it(`still checks a part that two rows held, after the first row ${name}`, () => {
      const cell = new Cell({ count: 1 });
      const tables = NewType(Array, { items: Table }).of([
        { cell, least: 0 },
        { cell, least: 1 },
      ]);

      transaction(tables, ([rows]) => edit(rows));

      const last = tables[0].at(-1);
      refusal(() => Object.assign(last.cell, { count: 0 }));
      expect(last.cell.count).toBe(1);
    });
  }
});
