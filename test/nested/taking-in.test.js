// When a part gets an owner, and when it loses one.
import { derive, NewType, transaction } from "newtyped";
import { describe, expect, it } from "vitest";
import { positive, refusal, thrown } from "../support/fixtures.js";
import { Basket, guardOf, Line, Lines, lines, Order, orderOf, quantities, sameItems, total } from "./fixtures.js";

const newLine = (qty = 1) => new Line({ qty });
const isSmall = (list) => total(list) <= 10;
const Shelf = NewType(Map, { name: "Shelf", items: Line, validate: (map) => isSmall(map.values()) });
const Pile = NewType(Set, { name: "Pile", items: Line, validate: isSmall });

describe("a part that is taken in", () => {
  const ways = {
    new: (line) => new Basket([line]),
    parse: (line) => Basket.parse([line]),
    safeParse: (line) => Basket.safeParse([line]).value,
    of: (line) => Basket.of(line),
    from: (line) => Basket.from(new Set([line])),
    derive: (line) => derive(new Basket([]), [line]),
    concat: (line) => new Basket([]).concat([line]),
    with: (line) => Basket.parse(lines(2)).with(0, line),
    transaction: (line) => transaction(new Basket([]), (draft) => draft.push(line)),
    fill: (line) => Basket.parse(lines(2)).fill(line),
    "an index write": (line) => Object.assign(Basket.parse(lines(2)), [line]),
  };
  for (const [name, takeIn] of Object.entries(ways)) {
    it(`by ${name} keeps its identity, and belongs to the holder`, () => {
      const line = newLine();
      expect(takeIn(line)[0]).toBe(line);
      expect(guardOf(line)).toBe("Basket");
    });
  }

  it("belongs to a map or a set", () => {
    const [first, second] = [newLine(), newLine()];
    new Shelf([]).set("a", first);
    new Pile([]).add(second);
    expect([guardOf(first), guardOf(second)]).toEqual(["Shelf", "Pile"]);
  });

  it("belongs to the holder above a container that is no holder, whichever came first", () => {
    const [early, late] = [newLine(), newLine()];
    const list = new Lines([early]);
    expect(guardOf(early)).toBeUndefined();
    const order = new Order({ lines: list });
    list.push(late);
    expect([order.lines === list, guardOf(early), guardOf(late)]).toEqual([true, "Order", "Order"]);
  });

  it("belongs to the first holder, although other containers had it before", () => {
    const line = newLine();
    const list = new Lines([line]);
    new Basket([line]);
    list.pop();
    expect(guardOf(line)).toBe("Basket");
  });
});

describe("a part that is taken out", () => {
  const ways = {
    pop: (list) => list.pop(),
    splice: (list) => list.splice(1, 1),
    fill: (list) => list.fill(list[0]),
    copyWithin: (list) => list.copyWithin(1, 0),
    "an index write": (list) => Reflect.set(list, 1, { qty: 1 }),
    "a length write": (list) => Reflect.set(list, "length", 1),
    transaction: (list) => transaction(list, (draft) => draft.pop()),
  };
  for (const [name, takeOut] of Object.entries(ways)) {
    it(`by ${name} is free, and its sibling is not`, () => {
      for (const list of [Basket.parse(lines(1, 2)), orderOf(1, 2).lines]) {
        const [kept, taken] = list;
        takeOut(list);
        expect([!!guardOf(kept), guardOf(taken)]).toEqual([true, undefined]);
      }
    });
  }

  it("no longer runs its old owner's rule", () => {
    let calls = 0;
    const Counted = NewType(Map, { items: Line, validate: () => ++calls > 0 });
    const map = Counted.parse({ a: { qty: 1 }, b: { qty: 1 }, c: { qty: 1 } });
    const taken = [...map.values()];
    map.delete("a");
    map.set("b", { qty: 2 });
    map.clear();
    calls = 0;
    for (const line of taken) line.qty = 5;
    expect(calls).toBe(0);
  });

  it("frees the parts inside it, if it is no holder", () => {
    const order = orderOf(1);
    const old = order.lines;
    order.lines = lines(2);
    expect([guardOf(old[0]), guardOf(order.lines[0])]).toEqual([undefined, "Order"]);
    old.pop();
    expect(old.length).toBe(0);
  });

  it("can belong to another holder", () => {
    const line = Basket.parse(lines(1)).pop();
    new Shelf([["a", line]]);
    expect(guardOf(line)).toBe("Shelf");
  });

  it("stays owned if that is refused", () => {
    const order = orderOf(1);
    refusal(() => order.lines.pop());
    refusal(() => Object.assign(order, { lines: [] }));
    expect(guardOf(order.lines[0])).toBe("Order");
  });

  it("stays owned until the last time, if it is held twice", () => {
    const line = newLine();
    const basket = new Basket([line, line]);
    basket.push(line);
    basket.shift();
    basket.pop();
    expect(guardOf(line)).toBe("Basket");
    basket.pop();
    expect(guardOf(line)).toBeUndefined();
  });

  it("stays owned while another container of its owner has it", () => {
    const Split = NewType(Object, {
      name: "Split",
      fields: { left: Lines, right: Lines },
      validate: ({ left, right }) => isSmall([...left, ...right]),
    });
    const split = Split.parse({ left: lines(1), right: [] });
    const [line] = split.left;
    split.right.push(line);
    split.left.pop();
    expect(guardOf(line)).toBe("Split");
    split.right.pop();
    expect(guardOf(line)).toBeUndefined();
  });

  it("and put back by the same change, or by the next, is owned", () => {
    const basket = Basket.parse(lines(1, 2, 3));
    [basket[0], basket[1]] = [basket[1], basket[0]];
    basket.splice(2, 1, basket[2]);
    basket.push(basket.shift());
    expect(quantities(basket)).toEqual([1, 3, 2]);
    expect([...basket].map(guardOf)).toEqual(["Basket", "Basket", "Basket"]);
  });
});

describe("no ownership is left behind by", () => {
  const Batch = NewType(Object, { fields: { basket: Basket, count: positive } });
  const Baskets = NewType(Set, { items: Basket });
  const attempts = {
    "a refused parse": (line) => refusal(() => Basket.parse([line, { qty: 10 }])),
    "a refused safeParse": (line) => expect(Basket.safeParse([line, "no line"]).success).toBe(false),
    "a refused sibling of the holder": (line) => refusal(() => new Batch({ basket: [line], count: 0 })),
    "a refused push": (line) => refusal(() => Basket.parse(lines(10)).push(line)),
    "a push that an owner refuses": (line) => refusal(() => orderOf(10).lines.push(line)),
    "a refused argument beside it": (line) => refusal(() => NewType(Array, { items: Basket }).of().push([line], 1)),
    "a refused selection": (line) => refusal(() => Basket.parse(lines(10)).concat([line])),
    "a transaction that is refused": (line) =>
      refusal(() => transaction(Basket.parse(lines(10)), (draft) => draft.push(line))),
    "a constructor that throws": (line) => {
      class Failing extends Basket {
        constructor(value) {
          super(value);
          throw new RangeError();
        }
      }
      refusal(() => Failing.parse([line]));
    },
    "a lookup in a set": (line) => expect(new Baskets([lines(1)]).has([line])).toBe(true),
    "a delete from a set": (line) => expect(new Baskets([lines(1)]).delete([line])).toBe(true),
    "a member that a set has already": (line) => expect(new Baskets([lines(1)]).add([line]).size).toBe(1),
    "a search in an array": (line) => expect(NewType(Array, { items: Basket }).of(lines(1)).indexOf([line])).toBe(0),
    "a comparison": (line) => expect(Basket.parse(lines(1)).equals([line])).toBe(true),
    "a bad definition": (line) =>
      thrown(() => NewType(Array, { items: Basket, validate: async () => true }).parse([[line]]), TypeError),
  };
  for (const [name, attempt] of Object.entries(attempts)) {
    it(name, () => {
      const line = newLine();
      attempt(line);
      expect(guardOf(line)).toBeUndefined();
      const shelf = new Shelf([["a", line]]);
      expect([guardOf(line), sameItems(shelf.values(), [line])]).toEqual(["Shelf", true]);
    });
  }
});
