// Transactions on values that have parts.
import { NewType, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { positive, refusal, standard, thrown } from "../support/fixtures.js";
import {
  anything,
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
  Tag,
} from "./fixtures.js";

class Money extends NewType(Number, { name: "Money" }) {
  constructor(amount, currency) {
    super(amount, currency);
    this.currency = currency;
  }
}

const cents = standard((value) => ({ value: value * 100 }));
/** A list that owns its items, and one that does not. */
const listsOf = (items) => [NewType(Array, { items, validate: () => true }), NewType(Array, { items })];

describe("what a transaction leaves alone", () => {
  it("keeps its identity, although it equals a sibling with other extras", () => {
    for (const List of [...listsOf(Money), NewType(Array)]) {
      const items = [new Money(5, "USD"), new Money(5, "EUR")];
      const list = new List(items);
      transaction(list, () => {});
      transaction(list, (draft) => draft.push(new Money(6, "GBP")));
      expect(sameItems(list.slice(0, 2), items)).toBe(true);
      expect(list.map((money) => money.currency)).toEqual(["USD", "EUR", "GBP"]);
    }
  });

  it("keeps its extras in a record, in a map and inside an edited part", () => {
    const Price = NewType(Object, { fields: { net: Money, gross: Money, qty: positive } });
    const price = () => ({ net: new Money(5, "USD"), gross: new Money(5, "EUR"), qty: 1 });
    const currencies = ({ net, gross }) => `${net.currency} ${gross.currency}`;
    const edited = [
      transaction(new Price(price()), (draft) => draft.qty++),
      ...listsOf(Price).map((List) => transaction(List.of(price()), ([draft]) => draft.qty++)[0]),
    ];
    expect(edited.map(currencies)).toEqual(["USD EUR", "USD EUR", "USD EUR"]);
    const { net, gross } = price();
    const map = transaction(NewType(Map, { items: Money }).parse({ net, gross }), (draft) => draft.delete("net"));
    expect(map.get("gross")).toBe(gross);
  });

  it("keeps its identity when it is moved", () => {
    for (const List of listsOf(Line)) {
      const list = List.parse(lines(1, 2, 3));
      const [first, , third] = list;
      transaction(list, (draft) => draft.reverse().splice(1, 1));
      expect(sameItems(list, [third, first])).toBe(true);
    }
  });

  it("keeps its identity beside an edited sibling, at every level", () => {
    const free = NewType(Array, { items: NewType(Object, { fields: { lines: Lines } }) });
    for (const List of [listsOf(Order)[0], free]) {
      const list = List.of({ lines: lines(1, 2) }, { lines: lines(3) });
      const untouched = () => [list[0].lines[1], list[1], list[1].lines];
      const before = untouched();
      transaction(list, (draft) => draft[0].lines[0].qty++);
      expect([sameItems(untouched(), before), quantities(list[0].lines)]).toEqual([true, [2, 2]]);
    }
  });

  it("does not go through its rule again", () => {
    const Item = NewType(Object, { fields: { price: cents, qty: positive } });
    for (const List of listsOf(Item)) {
      const list = List.parse([{ price: 2, qty: 1 }]);
      transaction(list, ([item]) => item.qty++);
      expect(unwrap(list)).toEqual([{ price: 200, qty: 2 }]);
      transaction(list, ([item]) => Object.assign(item, { price: 3 }));
      expect(list[0].price).toBe(300);
    }
    const [prices] = transaction(listsOf(NewType(Array, { items: cents }))[0].of([1, 2]), ([draft]) => draft.push(3));
    expect([...prices]).toEqual([100, 200, 300]);
  });
});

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
});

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

  it("keeps nothing of its draft", () => {
    const order = orderOf(1);
    let kept;
    transaction(order, (draft) => {
      kept = draft;
      draft.lines.push({ qty: 2 });
    });
    for (const line of kept.lines) line.qty = 99;
    kept.lines.pop();
    expect(quantities(order.lines)).toEqual([1, 2]);
  });
});

describe("inside a transaction's callback", () => {
  it("a direct change to the instance, or to a part, is a TypeError", () => {
    const order = orderOf(1, 2);
    const changes = [
      () => Object.assign(order, { lines: lines(3) }),
      () => order.lines.pop(),
      () => order.lines[0].qty++,
      () => transaction(order, (draft) => draft.lines.pop()),
      () => transaction(order.lines, (draft) => draft.pop()),
    ];
    for (const change of changes) thrown(() => transaction(order, change), TypeError);
    expect(quantities(order.lines)).toEqual([1, 2]);
    order.lines.pop();
    expect(quantities(order.lines)).toEqual([1]);
  });

  it("that holds for a container that is no holder too", () => {
    const list = Lines.parse(lines(1));
    thrown(() => transaction(list, () => list.pop()), TypeError);
    expect(list.length).toBe(1);
  });

  it("changes to other values show at once, and are undone if it is refused or throws", () => {
    const [order, other, basket] = [orderOf(1), orderOf(1, 2), Basket.parse(lines(1))];
    const before = [...other.lines];
    const meanwhile = () => {
      basket.push(other.lines.pop());
      transaction(other, (draft) => draft.lines[0].qty++);
      expect([quantities(basket), quantities(other.lines)]).toEqual([[1, 2], [2]]);
    };
    refusal(() => transaction(order, (draft) => meanwhile(draft.lines.pop())));
    const thenThrow = () => {
      meanwhile();
      throw new RangeError();
    };
    thrown(() => transaction(order, thenThrow), RangeError);
    expect([quantities(basket), quantities(before), sameItems(other.lines, before)]).toEqual([[1], [1, 2], true]);
    expect(before.map(guardOf)).toEqual(["Order", "Order"]);
    transaction(order, meanwhile);
    expect(guardOf(basket[1])).toBe("Basket");
  });

  it("a common owner is asked when it ends", () => {
    const Pair = NewType(Array, { items: Line, validate: ([a, b]) => a.qty + b.qty === 10 });
    const [a, b] = Pair.parse(lines(5, 5));
    transaction(a, (draft) => b.qty-- && draft.qty++);
    refusal(() => transaction(a, () => b.qty--));
    expect([a.qty, b.qty]).toEqual([6, 4]);
  });

  it("an owner is asked although the instance has been taken out of it", () => {
    const basket = Basket.parse(lines(1, 1));
    const [first, second] = basket;
    refusal(() => transaction(first, () => basket.shift() && Object.assign(second, { qty: 99 })));
    expect([sameItems(basket, [first, second]), second.qty]).toEqual([true, 1]);
  });

  it("a transaction further up cannot edit the instance, which would lose one of the two edits", () => {
    const order = orderOf(1);
    const edit = (draft) => {
      draft.push({ qty: 2 });
      transaction(order, (whole) => whole.lines.push({ qty: 3 }));
    };
    thrown(() => transaction(order.lines, edit), TypeError);
    expect(quantities(order.lines)).toEqual([1]);
  });

  it("a part that another transaction replaces owns its parts, although they are in this draft too", () => {
    const baskets = NewType(Array, { items: Basket }).of(lines(1, 1));
    transaction(new Lines([baskets[0][0]]), () => transaction(baskets, ([basket]) => basket.push({ qty: 5 })));
    refusal(() => Object.assign(baskets[0][0], { qty: 9 }));
    expect(quantities(baskets[0])).toEqual([1, 1, 5]);
  });

  it("a refused inner transaction that is caught undoes only itself", () => {
    const [outer, inner, bystander] = [orderOf(1), orderOf(1), orderOf(1)];
    transaction(outer, (draft) => {
      draft.lines[0].qty = 2;
      bystander.lines[0].qty = 2;
      refusal(() => transaction(inner, (innerDraft) => bystander.lines[0].qty++ && innerDraft.lines.pop()));
    });
    expect([outer, inner, bystander].map((order) => quantities(order.lines))).toEqual([[2], [1], [2]]);
  });
});

describe("a shared part whose owner is checked during a transaction", () => {
  const Word = NewType(String, { name: "Word" });
  const kinds = {
    array: [NewType(Array, { items: Word }), () => ["a"]],
    set: [NewType(Set, { items: Word }), () => new Set(["a"])],
    map: [NewType(Map, { items: Word }), () => new Map([["key", "a"]])],
    record: [NewType(Object, { fields: { word: Word } }), () => ({ word: "a" })],
  };

  for (const [kind, [Part, input]] of Object.entries(kinds)) {
    it(`keeps its identity: ${kind}`, () => {
      const Holder = NewType(Array, { items: Part, validate: (parts) => parts.length > 0 });
      const owner = new Holder([input(), input()]);
      const part = owner[1];
      // It makes the part's box its own, and the owner takes that back at its next check.
      const sharer = new Holder([input(), part]);

      transaction(sharer, () => transaction(owner, () => {}));

      expect(sharer[1]).toBe(part);
      expect(owner[1]).toBe(part);
    });
  }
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
