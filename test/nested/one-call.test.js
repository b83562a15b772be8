// One call of a class base's method is one change, however many instances it alters.
import { NewType, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal, thrown } from "../support/fixtures.js";
import { Basket, Cart, guardOf, isSmall, Line, lines, quantities, SmallCart, sameItems } from "./fixtures.js";

class Account {
  constructor(balance) {
    this.balance = balance;
  }
  deposit(amount) {
    this.balance += amount;
  }
  send(other, amount) {
    this.balance -= amount;
    other.deposit(amount);
  }
  credit(other, amount) {
    other.deposit(amount);
    this.balance -= amount;
  }
  sendByAssignment(other, amount) {
    this.balance -= amount;
    other.balance += amount;
  }
  sendWrapped({ to }, amount) {
    this.balance -= amount;
    to.deposit(amount);
  }
  split(amount) {
    this.balance -= amount;
    return new Account(amount * 10);
  }
  run(action) {
    return action(this);
  }
}

const Checked = NewType(Account, { name: "Checked", validate: ({ balance }) => balance >= 0 && balance <= 100 });
const account = (balance) => new Checked(new Account(balance));

describe("a method that alters two instances", () => {
  const transfers = {
    "lowers the receiver first": (a, b) => a.send(b, 50),
    "calls the other first": (a, b) => a.credit(b, 50),
    "assigns to the other": (a, b) => a.sendByAssignment(b, 50),
    "finds the other inside an argument": (a, b) => a.sendWrapped({ to: b }, 50),
  };
  for (const [name, transfer] of Object.entries(transfers)) {
    it(`and ${name} changes both or neither`, () => {
      for (const balances of [
        [10, 10],
        [90, 90],
      ]) {
        const [a, b] = balances.map(account);
        refusal(() => transfer(a, b));
        expect([a.balance, b.balance]).toEqual(balances);
      }
      const [a, b] = [90, 10].map(account);
      transfer(a, b);
      expect([a.balance, b.balance]).toEqual([40, 60]);
    });
  }

  it("is put to their common owner only when both have changed", () => {
    const Bank = NewType(Array, { items: Checked, validate: ([a, b]) => a.balance + b.balance === 100 });
    const [a, b] = Bank.parse([new Account(60), new Account(40)]);
    a.send(b, 10);
    a.credit(b, 10);
    refusal(() => a.deposit(1));
    expect([a.balance, b.balance]).toEqual([40, 60]);
  });

  it("is undone in both when the owner of either refuses", () => {
    const Capped = NewType(Array, { name: "Capped", items: Checked, validate: ([only]) => only.balance === 50 });
    const [owned] = Capped.parse([new Account(50)]);
    const free = account(50);
    expect([() => owned.send(free, 1), () => free.send(owned, 1)].map((send) => refusal(send).type)).toEqual([
      "Capped",
      "Capped",
    ]);
    expect([owned.balance, free.balance]).toEqual([50, 50]);
  });

  it("puts back containers too, with their parts and owners", () => {
    const basket = Basket.parse(lines(1, 2));
    const before = [...basket];
    const line = new Line({ qty: 1 });
    const spend = (self) => {
      basket.shift();
      basket.push(line);
      basket[0].qty = 3;
      self.balance = -1;
    };
    refusal(() => account(1).run(spend));
    expect([sameItems(basket, before), quantities(basket)]).toEqual([true, [1, 2]]);
    expect([...before, line].map(guardOf)).toEqual(["Basket", "Basket", undefined]);
  });
});

describe("a method that alters its receiver", () => {
  it("is undone if the value that it returns is refused", () => {
    const a = account(50);
    refusal(() => a.split(20));
    expect(a.balance).toBe(50);
    expect([a.split(5).balance, a.balance]).toEqual([50, 45]);
  });

  it("keeps a valid state if it throws an error of its own, and no other", () => {
    const a = account(50);
    const setAndThrow = (balance) => (self) => {
      self.balance = balance;
      throw new RangeError();
    };
    thrown(() => a.run(setAndThrow(40)), RangeError);
    thrown(() => a.run(setAndThrow(-1)), RangeError);
    expect(a.balance).toBe(40);
  });

  it("is undone whole if it throws after a change inside it was refused", () => {
    const [a, basket] = [account(50), Basket.parse(lines(1))];
    const pay = (self) => {
      self.balance -= 10;
      basket.push({ qty: 1 });
      try {
        basket.push({ qty: 99 });
      } catch (cause) {
        throw new RangeError("could not pay", { cause });
      }
    };
    thrown(() => a.run(pay), RangeError);
    expect([a.balance, quantities(basket)]).toEqual([50, [1]]);
  });

  it("keeps the rest if it catches a refusal and goes on", () => {
    const [a, basket] = [account(50), Basket.parse(lines(1))];
    a.run((self) => {
      self.balance -= 10;
      refusal(() => basket.push({ qty: 99 }));
      basket.push({ qty: 2 });
    });
    expect([a.balance, quantities(basket)]).toEqual([40, [1, 2]]);
  });

  it("is put to the owner, even if its own type has no rule", () => {
    const Free = NewType(Account);
    const Bank = NewType(Array, { name: "Bank", items: Free, validate: ([only]) => only.balance < 9 });
    for (const input of [new Account(1), new Free(new Account(1))]) {
      const [free] = new Bank([input]);
      refusal(() => free.deposit(9));
      refusal(() => Object.assign(free, { balance: 9 }));
      free.deposit(1);
      expect(free.balance).toBe(2);
    }
  });
});

describe("a refused method", () => {
  it("leaves plain parts their identity", () => {
    const cart = new SmallCart(new Cart(lines(1, 2, 3)));
    const [first] = cart.lines;
    refusal(() => cart.add({ qty: 9 }));
    cart.remove(first);
    expect(quantities(cart.lines)).toEqual([2, 3]);
  });

  it("puts back arrays, maps, dates and objects in place", () => {
    const cart = new SmallCart(new Cart(lines(1)));
    const held = () => [cart.lines, cart.index, cart.opened, ...cart.index.values()];
    const before = held();
    refusal(() => cart.add({ qty: 10 }));
    expect(sameItems(held(), before)).toBe(true);
    expect([quantities(cart.lines), +cart.opened, [...cart.index.values()]]).toEqual([[1], 0, [{ seen: 0 }]]);
  });

  it("of a subclass is refused although mutators does not list it", () => {
    class Eager extends NewType(Cart, { mutators: ["add", "remove"], validate: isSmall }) {
      append(qty) {
        this.lines.push({ qty });
      }
    }
    const cart = new Eager(new Cart(lines(1)));
    cart.append(2);
    refusal(() => cart.append(9));
    expect(quantities(cart.lines)).toEqual([1, 2]);
  });
});

describe("an instance of a class base with a rule", () => {
  it("owns the newtypes inside it, until a method takes them out", () => {
    const [first, second] = lines(1, 2).map(Line.parse);
    const cart = new SmallCart(new Cart([first]));
    cart.add(second);
    expect([guardOf(first), guardOf(second)]).toEqual(["SmallCart", "SmallCart"]);
    cart.remove(first);
    first.qty = 99;
    expect(quantities(cart.lines)).toEqual([2]);
  });

  it("stays usable after a refusal, although a part that it only shares has broken its rule", () => {
    const [line] = Basket.parse(lines(1));
    const cart = new SmallCart(new Cart([line, { qty: 5 }]));
    line.qty = 9;
    refusal(() => cart.add({ qty: 1 }));
    line.qty = 1;
    cart.add({ qty: 1 });
    expect(quantities(cart.lines)).toEqual([1, 1, 5]);
  });

  it("stays usable after a refusal, although the part that it took over had broken its rule", () => {
    const basket = Basket.parse(lines(1));
    const cart = new SmallCart(new Cart([basket[0], { qty: 5 }]));
    NewType(Array, { validate: () => true }).of(basket, cart);
    basket[0].qty = 9;
    const line = basket.pop();
    refusal(() => cart.add({ qty: 1 }));
    line.qty = 1;
    cart.add({ qty: 1 });
    expect(quantities(cart.lines)).toEqual([1, 1, 5]);
  });

  it("stays usable after it refuses a call from a method of its own part", () => {
    const Parent = NewType(Account, { validate: ({ balance, child }) => balance < 9 && child.balance > 0 });
    const child = account(5);
    const parent = new Parent(Object.assign(new Account(5), { child }));
    refusal(() => child.send(parent, 5));
    parent.deposit(1);
    expect([parent.balance, child.balance]).toEqual([6, 5]);
  });

  it("does not own a part that it refused", () => {
    const line = new Line({ qty: 5 });
    const cart = new SmallCart(new Cart(lines(6)));
    refusal(() => cart.add(line));
    new Basket([line]);
    expect(guardOf(line)).toBe("Basket");
  });
});

describe("a result that the receiver holds", () => {
  class Tree {
    children = [];
    add(node) {
      this.children.push(node);
      return this;
    }
    child(at) {
      return this.children[at];
    }
    leftmost() {
      return this.children[0]?.leftmost() ?? this;
    }
    detach() {
      return this.children.pop();
    }
    get size() {
      return this.children.reduce((sum, node) => sum + node.size, 1);
    }
  }
  const grow = () => new Tree().add(new Tree().add(new Tree()));

  for (const [name, options] of Object.entries({ "no rule": {}, "a rule": { validate: (tree) => tree.size > 1 } })) {
    it(`is returned as it is, from any depth, by a type with ${name}`, () => {
      const tree = new (NewType(Tree, options))(grow());
      expect(tree.child(0)).toBe(tree.children[0]);
      expect(tree.leftmost()).toBe(tree.children[0].children[0]);
      tree.child(0).add(new Tree());
      expect([tree.size, unwrap(tree).size]).toEqual([4, 4]);
    });
  }

  it("is a value of the type again once it is no longer held", () => {
    const Named = NewType(Tree, { name: "Named" });
    expect(new Named(grow()).detach()).toBeInstanceOf(Named);
  });
});
