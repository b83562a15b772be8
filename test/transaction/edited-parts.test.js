// The parts that a transaction edits, in place or by replacing them.
import { NewType, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { anything, Basket, Line, Lines, lines, orderOf, quantities, sameItems, Tag } from "../nested/fixtures.js";
import { positive, refusal } from "../support/fixtures.js";
import { listsOf } from "./fixtures.js";

describe("a part that a transaction edits", () => {
  const User = NewType(Object, { fields: { name: Tag }, validate: ({ name }, most = 9) => name.length <= most });
  class Admin extends NewType(User, { name: "Admin", validate: ({ name }) => !name.startsWith("x") }) {}

  it("keeps its class, with that class's rules, and its extras", () => {
    for (const List of listsOf(User)) {
      const list = List.of(new Admin({ name: "a" }, 3));
      const rename = (name) => transaction(list, ([user]) => Object.assign(user, { name }));
      rename("B");
      refusal(() => rename("x"));
      refusal(() => rename("four"));
      expect([list[0] instanceof Admin, list[0].name.value]).toEqual([true, "b"]);
    }
  });

  it("is not made again without its extras when they refuse the edit", () => {
    const Limited = NewType(Array, { validate: (list, most = 9) => list.length <= most });
    const list = NewType(Array, { items: Limited, normalize: (items) => items }).of(new Limited([1], 1));
    refusal(() => transaction(list, ([part]) => part.push(2)));
    expect(unwrap(list)).toEqual([[1]]);
  });

  it("is not made again as another class when it refuses the edit, inside another part", () => {
    const Teams = NewType(Array, { items: NewType(Array, { items: User }), normalize: (teams) => teams });
    const teams = Teams.of([new Admin({ name: "a" })]);
    refusal(() => transaction(teams, ([[user]]) => Object.assign(user, { name: "x" })));
    expect([teams[0][0] instanceof Admin, teams[0][0].name.value]).toEqual([true, "a"]);
  });

  it("keeps the edit if plain data holds it too", () => {
    const Pinned = NewType(Object, { fields: { line: Line, history: anything }, validate: () => true });
    const line = new Line({ qty: 1 });
    for (const input of [
      { line, history: [line] },
      { history: [line], line },
    ]) {
      const pinned = new (NewType(Pinned, { deep: true }))(input);
      transaction(pinned, (draft) => draft.line.qty++);
      expect(pinned.line.qty).toBe(2);
    }
    transaction(new Pinned({ line, history: [line] }), (draft) => draft.line.qty++);
    expect(line.qty).toBe(2);
  });

  it("is changed in place if the holder owns it", () => {
    const order = orderOf(1);
    const before = [order.lines, order.lines[0]];
    transaction(order, (draft) => draft.lines[0].qty++);
    transaction(order.lines, (draft) => draft[0].qty++);
    expect([sameItems([order.lines, order.lines[0]], before), before[1].qty]).toEqual([true, 3]);
  });

  it("is replaced otherwise, so that the original stays as it was", () => {
    const basket = Basket.parse(lines(1));
    for (const sharer of [basket.slice(), new Lines(basket)]) {
      transaction(sharer, ([line]) => line.qty++);
      expect([sharer[0].qty, sharer[0] instanceof Line, basket[0].qty]).toEqual([2, true, 1]);
    }
  });

  it("is guarded against changes to its untouched parts after it is replaced", () => {
    const Quota = NewType(Object, {
      name: "Quota",
      fields: { most: positive, lines: Lines },
      validate: (quota) => quota.lines.length <= quota.most,
    });
    const list = NewType(Array, { items: Quota }).of({ most: 5, lines: lines(1) });
    const [old] = list;
    transaction(list, ([quota]) => Object.assign(quota, { most: 1 }));
    refusal(() => list[0].lines.push({ qty: 1 }));
    old.lines.push({ qty: 1 });
    refusal(() => old.lines.push(...lines(1, 1, 1, 1)));
    expect([list[0].lines.length, old.lines.length]).toEqual([1, 2]);
  });

  it("is guarded against changes to the parts inside its plain data after it is replaced", () => {
    const Quota = NewType(Object, {
      fields: { most: positive, rows: anything },
      validate: ({ most, rows }) => rows[0].qty <= most,
    });
    const list = NewType(Array, { items: Quota }).of({ most: 5, rows: [new Line({ qty: 1 })] });
    transaction(list, ([quota]) => Object.assign(quota, { most: 1 }));
    refusal(() => list[0].rows[0].qty++);
    expect(list[0].rows[0].qty).toBe(1);
  });

  it("is replaced if it is frozen", () => {
    const Frozen = NewType(Line, { frozen: true });
    const list = listsOf(Frozen)[0].parse(lines(1));
    const [old] = list;
    transaction(list, ([line]) => line.qty++);
    expect([old.qty, list[0].qty, list[0] instanceof Frozen]).toEqual([1, 2, true]);
  });

  it("is changed once if it is held twice", () => {
    const line = new Line({ qty: 1 });
    const basket = transaction(new Basket([line, line]), (draft) => draft[0].qty++);
    expect([sameItems(basket, [line, line]), line.qty]).toEqual([true, 2]);
  });

  it("is left alone if a new object takes its place, which is input for the rule", () => {
    const list = listsOf(User)[0].of(new Admin({ name: "a" }));
    const [old] = list;
    transaction(list, (draft) => draft.fill({ name: "B" }));
    expect([list[0] instanceof Admin, list[0].name.value, old.name.value]).toEqual([false, "b", "a"]);
  });

  it("is found by its new value in a set", () => {
    for (const options of [{}, { validate: () => true }]) {
      const set = NewType(Set, { items: Line, ...options }).parse(lines(1, 2));
      transaction(set, ([first]) => Object.assign(first, { qty: 3 }));
      expect([1, 2, 3].map((qty) => set.has({ qty }))).toEqual([false, true, true]);
      transaction(set, ([first]) => Object.assign(first, { qty: 2 }));
      expect(quantities(set)).toEqual([2]);
    }
  });

  it("is changed in place if it lies inside another part's plain data", () => {
    class Day extends NewType(Date) {}
    const day = new Day(1);
    const rows = NewType(Array, { items: NewType(Object), validate: () => true }).of({ days: [day] });
    transaction(rows, ([row]) => row.days[0].setTime(2));
    expect([rows[0].days[0] === day, +day]).toEqual([true, 2]);
  });

  it("is not emptied by a constructor that takes no value, when it is replaced", () => {
    class Stack extends NewType(Array) {
      constructor() {
        super([]);
      }
    }
    const stacks = NewType(Array, { items: Stack }).of(new Stack());
    expect(unwrap(transaction(stacks, ([stack]) => stack.push(1)))).toEqual([[1]]);
  });
});
