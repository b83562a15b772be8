// A second holder shares a part and is not asked, unless it takes the part over.
import { derive, NewType, transaction } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal } from "../support/fixtures.js";
import { Basket, guardOf, Line, lines, orderOf, quantities, total } from "./fixtures.js";

const Tiny = NewType(Array, { name: "Tiny", items: Line, validate: (list) => total(list) <= 3 });
const Cart = NewType(Object, {
  name: "Cart",
  fields: { basket: Basket },
  validate: ({ basket }) => total(basket) <= 6,
});

describe("a second holder", () => {
  const selections = {
    filter: (basket) => basket.filter(Boolean),
    slice: (basket) => basket.slice(),
    concat: (basket) => basket.concat([]),
    toSorted: (basket) => basket.toSorted(() => 0),
    derive: (basket) => derive(basket, basket),
    new: (basket) => new Basket(basket),
  };
  for (const [name, select] of Object.entries(selections)) {
    it(`made by ${name} writes through to the first, which is asked`, () => {
      const basket = Basket.parse(lines(1, 2));
      const selection = select(basket);
      selection.pop();
      selection[0].qty = 8;
      refusal(() => Object.assign(selection[0], { qty: 9 }));
      expect([selection[0] === basket[0], quantities(basket)]).toEqual([true, [8, 2]]);
    });
  }

  it("is not asked", () => {
    const basket = Basket.parse(lines(1));
    const tiny = new Tiny(basket);
    basket[0].qty = 5;
    expect([tiny[0].qty, guardOf(tiny[0])]).toEqual([5, "Basket"]);
  });

  it("still checks its own changes, and owns the parts that it was first to take in", () => {
    const tiny = new Tiny(Basket.parse(lines(1)));
    tiny.push({ qty: 1 });
    refusal(() => tiny.push({ qty: 2 }));
    expect([...tiny].map(guardOf)).toEqual(["Basket", "Tiny"]);
  });

  it("frees nothing by letting go", () => {
    const order = orderOf(1);
    new Tiny(order.lines).pop();
    order.lines.slice().pop();
    expect(guardOf(order.lines[0])).toBe("Order");
  });

  it("does not get the parts that are added to a container it shares", () => {
    const order = orderOf(1);
    const Copy = NewType(Object, { name: "Copy", validate: (copy) => copy.lines.length < 2 });
    new Copy(order).lines.push({ qty: 1 });
    expect(guardOf(order.lines[1])).toBe("Order");
  });
});

describe("a holder under the same topmost owner", () => {
  it("keeps an order guarded when its list is replaced by a selection", () => {
    const order = orderOf(1, 2, 3);
    const dropped = order.lines[0];
    order.lines = order.lines.filter((line) => line.qty > 1);
    expect([dropped, ...order.lines].map(guardOf)).toEqual([undefined, "Order", "Order"]);
  });

  it("takes the parts over from a holder that is taken out, which then only shares them", () => {
    const cart = Cart.parse({ basket: lines(1, 2) });
    const old = cart.basket;
    cart.basket = old.filter((line) => line.qty > 1);
    expect(refusal(() => Object.assign(cart.basket[0], { qty: 7 })).type).toBe("Cart");
    old[0].qty = 8;
    cart.basket[0].qty = 6;
    expect(quantities(old)).toEqual([8, 6]);
  });

  it("gives them back when the old holder is put back", () => {
    const cart = Cart.parse({ basket: lines(1, 2) });
    const old = cart.basket;
    for (let round = 0; round < 2; round++) {
      cart.basket = old.filter((line) => line.qty > 1);
      cart.basket = old;
      expect(refusal(() => Object.assign(old[1], { qty: 6 })).type).toBe("Cart");
    }
  });

  it("takes nothing over if the replacement is refused", () => {
    const cart = Cart.parse({ basket: lines(3) });
    const doubled = cart.basket.concat(cart.basket, cart.basket);
    refusal(() => Object.assign(cart, { basket: doubled }));
    cart.basket[0].qty = 6;
    expect(refusal(() => Object.assign(cart.basket[0], { qty: 7 })).type).toBe("Cart");
  });

  it("takes over a part that is moved to it, put in before it is taken out or after", () => {
    const Desk = NewType(Object, { fields: { basket: Basket, tiny: Tiny }, validate: () => true });
    const { basket, tiny } = Desk.parse({ basket: lines(1, 1), tiny: [] });
    tiny.push(basket[1]);
    expect(guardOf(tiny[0])).toBe("Basket");
    basket.pop();
    tiny.push(basket.pop());
    expect([...tiny].map(guardOf)).toEqual(["Tiny", "Tiny"]);
  });

  it("takes over from a holder that leaves inside another", () => {
    const Shop = NewType(Object, { fields: { cart: Cart, tiny: Tiny }, validate: () => true });
    const shop = Shop.parse({ cart: { basket: lines(1) }, tiny: [] });
    shop.tiny.push(shop.cart.basket[0]);
    shop.cart = { basket: [] };
    expect(guardOf(shop.tiny[0])).toBe("Tiny");
  });

  it("takes nothing from a holder that is taken out of one slot, and stays in another", () => {
    const Shelf = NewType(Array, { validate: () => true });
    const basket = Basket.parse(lines(1));
    const shelf = Shelf.of(basket, basket);
    shelf.slice();
    shelf[0] = new Tiny(basket);
    expect(guardOf(basket[0])).toBe("Basket");
  });

  it("takes nothing from a holder that is itself taken over", () => {
    const Desk = NewType(Object, { fields: { tiny: Tiny, basket: Basket }, validate: () => true });
    const room = NewType(Array, { items: Desk, validate: () => true }).of({ tiny: [], basket: lines(1) });
    const [line] = room[0].basket;
    room[0].tiny.push(line);
    room[0] = derive(room[0], room[0]);
    expect(guardOf(line)).toBe("Basket");
  });

  it("takes nothing from a deep value that is taken out", () => {
    const Deep = NewType(Basket, { name: "Deep", deep: true });
    const Desk = NewType(Object, { fields: { deep: Deep, tiny: Tiny }, validate: () => true });
    const desk = Desk.parse({ deep: lines(1), tiny: [] });
    const { deep } = desk;
    desk.tiny.push(deep[0]);
    desk.deep = [];
    expect(guardOf(deep[0])).toBe("Deep");
  });
});

describe("an invalid sharer whose data hides toJSON", () => {
  it("is not written by the container that holds it", () => {
    const Counts = NewType(Array, { items: Number, validate: () => true });
    const validate = (all) => Object.values(all).every((counts) => counts.length > 0);
    const ByName = NewType(Object, { keys: String, items: Counts, validate });
    const owner = NewType(Array, { items: Counts, validate: () => true }).of([1]);
    const list = NewType(Array, { items: ByName }).of({ toJSON: owner[0] });
    expect(JSON.stringify(list)).toBe('[{"toJSON":[1]}]');
    owner[0].pop();
    expect(() => JSON.stringify(list)).toThrow("a shared part was changed");
  });
});

describe("a holder that shares a part with one beside it", () => {
  const Dates = NewType(Array, { items: Date, validate: (dates) => dates.every((date) => +date < 10) });

  it("does not take the part over when a transaction drops the other", () => {
    const Early = NewType(Dates, { validate: (dates) => dates.every((date) => +date < 5) });
    const owner = Early.of(1);
    const both = NewType(Array, { items: Dates }).of([owner[0]], owner);
    transaction(both, (draft) => void draft.pop());
    expect(() => owner[0].setTime(7)).toThrow("is not valid");
  });

  it("is not taken into an instance of a class once it is invalid", () => {
    class Crate {
      constructor(content) {
        this.content = content;
      }
    }
    const owner = NewType(Array, { items: Date, validate: () => true }).of(1);
    const sharer = Dates.of(owner[0]);
    const Checked = NewType(Crate);
    expect(new Checked(new Crate(sharer)).content).toBe(sharer);
    owner[0].setTime(20);
    expect(() => new Checked(new Crate(sharer))).toThrow("a shared part was changed");
  });
});
