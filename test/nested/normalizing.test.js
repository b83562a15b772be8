// An owner is normalised again when a part changes.
import { NewType, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { positive, refusal, standard } from "../support/fixtures.js";
import { Day, guardOf, Line, Lines, lines, quantities, sameItems, total } from "./fixtures.js";

const byQty = (a, b) => a.qty - b.qty;
const Sorted = NewType(Array, { name: "Sorted", items: Line, normalize: (list) => list.sort(byQty) });

describe("an owner's normalize", () => {
  it("runs after a change to a part, which keeps its identity", () => {
    const sorted = Sorted.parse(lines(1, 2, 3));
    const [first, second, third] = sorted;
    first.qty = 9;
    expect(sameItems(sorted, [second, third, first])).toBe(true);
  });

  it("may work out a field from the parts", () => {
    const Invoice = NewType(Object, {
      fields: { lines: Lines, total: positive },
      normalize: (invoice) => ({ ...invoice, total: total(invoice.lines) }),
    });
    const invoice = Invoice.parse({ lines: lines(1, 2) });
    invoice.lines[0].qty = 5;
    invoice.lines.push({ qty: 3 });
    expect(invoice.total).toBe(10);
  });

  it("may drop the part that changed, which is then free", () => {
    let calls = 0;
    const normalize = (list) => ++calls && list.filter((line) => line.qty < 5);
    const list = NewType(Array, { items: Line, normalize }).parse(lines(1, 2));
    const [first] = list;
    first.qty = 5;
    calls = 0;
    first.qty = 1;
    expect([quantities(list), calls]).toEqual([[2], 0]);
  });

  it("is undone when an owner further up refuses", () => {
    const Pruned = NewType(Sorted, { normalize: (list) => list.filter((line) => line.qty < 50) });
    const Top = NewType(Array, {
      name: "Top",
      items: Pruned,
      validate: ([list]) => list.length === 3 && list[0].qty < 2,
    });
    const [list] = Top.parse([lines(1, 2, 3)]);
    const before = [...list];
    refusal(() => Object.assign(list[0], { qty: 9 }));
    refusal(() => Object.assign(list[1], { qty: 50 }));
    expect([sameItems(list, before), quantities(list)]).toEqual([true, [1, 2, 3]]);
    expect(before.map(guardOf)).toEqual(["Top", "Top", "Top"]);
  });

  it("has run by the time the next owner is asked", () => {
    const Top = NewType(Array, { items: Sorted, validate: ([list]) => list[0].qty <= list[1].qty });
    const top = Top.parse([lines(1, 2)]);
    top[0][0].qty = 3;
    expect(unwrap(top)).toEqual([lines(2, 3)]);
  });

  it("may replace a part, and owns the new one", () => {
    const Capped = NewType(Array, {
      name: "Capped",
      items: Line,
      normalize: (list) => list.map((line) => (line.qty === 7 ? { qty: 6 } : line)),
      validate: (list) => total(list) <= 10,
    });
    const capped = Capped.parse(lines(1));
    const [old] = capped;
    old.qty = 7;
    expect([capped[0] instanceof Line, capped[0].qty, guardOf(capped[0]), guardOf(old)]).toEqual([
      true,
      6,
      "Capped",
      undefined,
    ]);
  });

  it("may change its parts in place, which is undone with the rest", () => {
    const Stay = NewType(Object, {
      fields: { start: Day, end: Day },
      normalize(stay) {
        if (stay.end < stay.start) stay.end.setTime(+stay.start);
        return stay;
      },
      validate: ({ end }) => +end < 100,
    });
    const stay = Stay.parse({ start: new Date(1), end: new Date(5) });
    const { start, end } = stay;
    start.setTime(9);
    expect([+start, +end, stay.end === end]).toEqual([9, 9, true]);
    refusal(() => start.setTime(100));
    expect([+start, +end]).toEqual([9, 9]);
  });

  it("cannot make a part break the part's own rule", () => {
    const normalize = (list) => {
      if (list[0].qty === 5) list[1].qty = -1;
      return list;
    };
    const list = NewType(Array, { items: Line, normalize }).parse(lines(1, 2));
    refusal(() => Object.assign(list[0], { qty: 5 }));
    expect(quantities(list)).toEqual([1, 2]);
  });

  it("sees a new part as it was given", () => {
    const Short = NewType(Array, {
      items: Line,
      normalize: (list) => list.map((line) => (typeof line === "number" ? { qty: line } : line)),
    });
    const list = Short.parse([1]);
    list.push(2);
    expect(quantities(list)).toEqual([1, 2]);
  });

  it("does not send the siblings of a changed part through their rules again", () => {
    const cents = standard((value) => ({ value: value * 100 }));
    const Bill = NewType(Object, { fields: { line: Line, price: cents }, normalize: (bill) => ({ ...bill }) });
    const bill = Bill.parse({ line: { qty: 1 }, price: 2 });
    bill.line.qty = 2;
    bill.line.qty = 3;
    expect(bill.price).toBe(200);
  });
});

describe("an owner's schema", () => {
  it("has its output stored after a change to a part", () => {
    const schema = standard((value) => ({ value: value.toSorted(byQty) }));
    const list = NewType(Array, { items: Line, schema }).parse(lines(1, 2));
    list[0].qty = 3;
    expect(quantities(list)).toEqual([2, 3]);
  });
});
