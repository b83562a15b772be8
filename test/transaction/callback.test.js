// Changes that a transaction's callback makes to something other than its draft.
import { NewType, transaction } from "newtyped";
import { describe, expect, it } from "vitest";
import { Basket, guardOf, Line, Lines, lines, orderOf, quantities, sameItems } from "../nested/fixtures.js";
import { refusal, thrown } from "../support/fixtures.js";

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
