// The parts that a transaction does not edit.
import { NewType, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { Line, Lines, lines, Order, quantities, sameItems } from "../nested/fixtures.js";
import { positive, standard } from "../support/fixtures.js";
import { listsOf } from "./fixtures.js";

class Money extends NewType(Number, { name: "Money" }) {
  constructor(amount, currency) {
    super(amount, currency);
    this.currency = currency;
  }
}

const cents = standard((value) => ({ value: value * 100 }));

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

  it("is not converted again when an item is added beside it", () => {
    const boxed = standard((value) => ({ value: { value } }));
    expect(unwrap(transaction(NewType(Array, { items: boxed }).of(1), (draft) => draft.push(2)))).toEqual([
      { value: 1 },
      { value: 2 },
    ]);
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
