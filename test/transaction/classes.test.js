// A part keeps its class through a draft, or the edit is refused.
import { list, NewType, nullable, oneOf, optional, record, transaction, unwrap, update } from "newtyped";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { refusal } from "../support/fixtures.js";

class Usd extends NewType(Number, { name: "Usd" }) {}
class Eur extends NewType(Number, { name: "Eur", validate: (n) => n <= 100 || "is too much" }) {}
class Cash extends NewType(Number, { name: "Cash" }) {
  constructor(amount, currency) {
    super(amount, currency);
    this.currency = currency;
  }
}
const Money = oneOf(Usd, Eur);
const usd = (n) => new Usd(n);
const eur = (n) => new Eur(n);
// A minifier renames the classes.
const NAMES = new Map([
  [Usd, "Usd"],
  [Eur, "Eur"],
]);
const label = (box) => `${box.currency ?? NAMES.get(box.constructor)} ${box.value}`;
const labels = (boxes) => Array.from(boxes, label).join(", ");
const codeOf = (act) => refusal(act).issues[0].code;

const ways = {
  transaction: [transaction, {}],
  "transaction on a holder": [transaction, { validate: () => true }],
  "transaction under deep": [transaction, { deep: true }],
  update: [update, {}],
  "update under deep": [update, { deep: true }],
  "update on a model": [update, { deep: true, frozen: true }],
};

function describeWay(edit, options) {
  const R = (fields, more) => NewType(Object, { fields, ...options, ...more });
  const A = (items, more) => NewType(Array, { items, ...options, ...more });
  const doubleEach = (draft) => {
    for (const at of draft.keys()) draft[at] *= 2;
  };

  describe("keeps the class of a box", () => {
    const Books = R({ pending: A(Money), booked: A(oneOf(Usd, Eur)) });

    it("that moves, or is copied, to another list", () => {
      const books = () => new Books({ pending: [eur(5)], booked: [usd(1)] });
      expect(labels(edit(books(), (d) => d.booked.push(d.pending.pop())).booked)).toBe("Usd 1, Eur 5");
      expect(labels(edit(books(), (d) => d.booked.unshift(d.pending.pop())).booked)).toBe("Eur 5, Usd 1");
      expect(labels(edit(books(), (d) => d.booked.push(d.pending[0])).booked)).toBe("Usd 1, Eur 5");
      const swapped = edit(books(), (d) => ([d.booked[0], d.pending[0]] = [d.pending[0], d.booked[0]]));
      expect(labels([...swapped.pending, ...swapped.booked])).toBe("Usd 1, Eur 5");
    });

    it("that the draft shows as an instance, and that is edited", () => {
      const List = A(Money);
      const twins = () => new List([eur(5), usd(5)]);
      expect(labels(edit(twins(), (d) => void d.fill(d[0] * 2, 0, 1)))).toBe("Eur 10, Usd 5");
      expect(labels(edit(twins(), doubleEach))).toBe("Eur 10, Usd 10");
      expect(labels(edit(twins(), (d) => void d.unshift(1)))).toBe("Usd 1, Eur 5, Usd 5");
      expect(codeOf(() => edit(new List([eur(5), eur(10), usd(5)]), doubleEach))).toBe("ambiguous");
    });

    it("and takes a record that shares only its tag with the old one as new", () => {
      const Note = R({ kind: "note", text: String });
      const notes = new (A(Note))([new Note({ kind: "note", text: "a" }, "an extra argument")]);
      expect(edit(notes, (d) => void d.fill({ kind: "note", text: "b" }))[0].text).toBe("b");
    });

    it("in a new set, beside a number of its value", () => {
      const Sets = A(NewType(Set, { items: Money }));
      expect(labels(edit(new Sets([]), (d) => void d.push(new Set([7, eur(7)])))[0])).toBe("Usd 7, Eur 7");
    });

    it("that moves between a set, a map and a dictionary", () => {
      const All = R({
        set: NewType(Set, { items: Money }),
        map: NewType(Map, { items: Money }),
        inner: R({ byName: NewType(Object, { items: Money }) }),
      });
      const all = new All({ set: [eur(1)], map: [["a", eur(2)]], inner: { byName: { a: eur(3) } } });
      const { set, map, inner } = edit(all, (d) => {
        d.map.set("b", [...d.set][0]);
        d.set.clear();
        d.set.add(d.inner.byName.a);
        d.inner.byName = { b: d.map.get("a") };
        d.map.delete("a");
      });
      expect(labels([...set, map.get("b"), inner.byName.b])).toBe("Eur 3, Eur 1, Eur 2");
    });

    it("with extras that moves to another list", () => {
      const tills = new (R({ a: A(Cash), b: A(Cash) }))({ a: [new Cash(5, "CHF")], b: [] });
      expect(labels(edit(tills, (d) => d.b.push(d.a.pop())).b)).toBe("CHF 5");
    });

    it("that is swapped, sorted or shifted", () => {
      const pair = new (R({ a: oneOf(Usd, Eur), b: oneOf(Usd, Eur) }))({ a: usd(1), b: eur(2) });
      expect(labels(Object.values(edit(pair, (d) => ([d.a, d.b] = [d.b, d.a]))))).toBe("Eur 2, Usd 1");
      const mixed = () => A(Money).of(eur(2), usd(1), usd(3));
      expect(labels(edit(mixed(), (d) => d.sort()))).toBe("Usd 1, Eur 2, Usd 3");
      expect(labels(edit(mixed(), (d) => d.unshift(9)))).toBe("Usd 9, Eur 2, Usd 1, Usd 3");
    });

    it("that is edited", () => {
      expect(labels(edit(A(Money).of(eur(5), eur(10)), doubleEach))).toBe("Eur 10, Eur 20");
      expect(labels(edit(A(Money).of(usd(1), eur(10)), doubleEach))).toBe("Usd 2, Eur 20");
      const set = new (NewType(Set, { items: Money, ...options }))([eur(5)]);
      expect(labels(edit(set, (d) => d.delete(5) && d.add(6)))).toBe("Eur 6");
    });

    it("in a record that is spread", () => {
      const lines = A(R({ price: Money, qty: Number })).of({ price: eur(5), qty: 1 }, { price: usd(5), qty: 1 });
      const later = edit(lines, (d) => (d[0] = { ...d[0], qty: 2 }));
      expect(labels([later[0].price, later[1].price])).toBe("Eur 5, Usd 5");
      expect(codeOf(() => edit(later, (d) => (d[0] = { ...d[0], price: 6 })))).toBe("ambiguous");
    });
  });

  it("gives a primitive that no box could be meant by to the first member", () => {
    expect(labels(edit(A(Money).of(eur(5)), (d) => d.push(6)))).toBe("Eur 5, Usd 6");
  });

  it("takes a primitive as new where it only equals an edited field of a refinement", () => {
    const Bonus = NewType(Usd, { name: "Bonus" });
    const Pay = R({ wage: Usd, bonus: Bonus, more: A(Usd) });
    for (const wage of [1, 2]) {
      const pay = edit(new Pay({ wage, bonus: 2, more: [] }), (d) =>
        Object.assign(d, { wage: 5, bonus: 9 }).more.push(2),
      );
      expect(labels(pay.more)).toBe("Usd 2");
    }
    const Pays = R({ all: A(R({ wage: Usd, bonus: Bonus })) });
    const pays = new Pays({ all: [1, 2].map((wage) => ({ wage, bonus: wage + 1 })) });
    const raised = edit(pays, (d) => (d.all = d.all.map((pay) => ({ ...pay, wage: pay.wage + 1 }))));
    expect(labels(Array.from(raised.all, ({ wage }) => wage))).toBe("Usd 2, Usd 3");
  });

  it("takes a literal in place of a box", () => {
    const limits = A(oneOf("none", NewType(String))).of("none", "a");
    expect([...edit(limits, (d) => d.fill("none"))]).toEqual(["none", "none"]);
  });

  it("takes values that only happen to equal another field's", () => {
    const Size = R({ a: Usd, b: Eur, rest: A(Eur) });
    const size = edit(new Size({ a: 1, b: 2, rest: [3] }), (d) => Object.assign(d, { a: 2, b: 4 }));
    expect(labels([size.a, size.b])).toBe("Usd 2, Eur 4");
    expect(label(edit(size, (d) => (d.a = d.rest.pop())).a)).toBe("Usd 3");
  });

  describe("refuses", () => {
    it("a primitive that could be either of two boxes, but takes an instance", () => {
      const mixed = A(Money).of(usd(5), eur(10));
      expect(refusal(() => edit(mixed, doubleEach)).message).toMatch("1: could be Usd or Eur; assign an instance");
      expect(labels(edit(mixed, (d) => void d.splice(0, 2, usd(10), eur(20))))).toBe("Usd 10, Eur 20");
      const books = new (R({ a: A(Money), b: A(Money) }))({ a: [eur(5)], b: [usd(5)] });
      expect(codeOf(() => edit(books, (d) => d.b.unshift(d.a.pop())))).toBe("ambiguous");
    });

    it("a move to a slot of another class", () => {
      expect(codeOf(() => edit(A([Usd, Eur]).of(1, 2), (d) => d.reverse()))).toBe("ambiguous");
      const pair = new (R({ a: Usd, b: Eur }))({ a: 1, b: 2 });
      expect(codeOf(() => edit(pair, (d) => ([d.a, d.b] = [d.b, d.a])))).toBe("ambiguous");
      const books = new (R({ a: A(Usd), b: A(Eur) }))({ a: [], b: [5] });
      expect(codeOf(() => edit(books, (d) => d.a.push(d.b.pop())))).toBe("ambiguous");
      const pets = A([R({ age: Number }), R({ age: Number })]).of({ age: 1 }, { age: 2 });
      expect(codeOf(() => edit(pets, (d) => d.reverse()))).toBe("ambiguous");
    });

    it("an edit that only another class of box accepts", () => {
      expect(refusal(() => edit(A(Money).of(eur(60)), doubleEach)).message).toMatch("0: is too much");
    });

    const Admin = R({ name: String, level: z.number().max(5, "is too high") }, { name: "Admin" });
    const User = R({ name: String }, { name: "User", unknownKeys: "drop" });

    it("a spread that only another record accepts, wherever it lands", () => {
      const Paid = R({ id: Number, amount: Number }, { validate: ({ amount }) => amount > 0 });
      const Open = R({ id: Number, amount: Number });
      const bills = () => A(oneOf(Paid, Open)).of({ id: 1, amount: -5 }, { id: 2, amount: 5 }, { id: 3, amount: -5 });
      const spreads = [
        (d) => {
          d.shift();
          d[0] = { ...d[0], amount: -1 };
        },
        (d) => d.push({ ...d.splice(1, 1)[0], amount: -1 }),
        (d) => d.splice(0, 3, ...d.slice(1).map((bill) => ({ ...bill, amount: -bill.amount * 2 }))),
      ];
      for (const spread of spreads) expect(codeOf(() => edit(bills(), spread))).toBe("ambiguous");
      const copied = edit(bills(), (d) => void d.splice(0, 3, ...d.slice(1).map((bill) => ({ ...bill }))));
      expect([copied[0] instanceof Paid, copied[1] instanceof Open]).toEqual([true, true]);
      expect(edit(bills(), (d) => d.shift() && d.push({ id: 4, amount: 6 }))[2]).toBeInstanceOf(Paid);
    });

    it("an edit that only another record accepts", () => {
      for (const more of [{}, { normalize: (all) => all }]) {
        const people = A(oneOf(Admin, User), more).of({ name: "a", level: 1 });
        expect(refusal(() => edit(people, (d) => (d[0].level = 6))).message).toMatch("0.level: is too high");
        expect(codeOf(() => edit(people, (d) => (d[0] = { ...d[0], level: 6 })))).toBe("ambiguous");
        expect(edit(people, (d) => (d[0] = { ...d[0], level: 2 }))[0]).toBeInstanceOf(Admin);
        expect(edit(people, (d) => (d[0] = { name: "a" }))[0]).toBeInstanceOf(User);
      }
    });
  });

  it("keeps the classes beside a part that a normalize further up mends", () => {
    const Row = R({ price: Money, qty: z.number().min(0) });
    const normalize = (tables) => tables.map((rows) => [...rows].filter(({ qty }) => qty >= 0));
    const tables = A(A(Row), { normalize }).of([
      { price: eur(1), qty: 1 },
      { price: eur(2), qty: 1 },
    ]);
    expect(label(edit(tables, (d) => (d[0][0].qty = -1))[0][0].price)).toBe("Eur 2");
  });

  it("passes an edited member of a set, or key of a map, through its Zod rule", () => {
    const rule = z.object({ n: z.number().max(5) });
    const set = new (NewType(Set, { items: rule, ...options }))([{ n: 1 }]);
    const map = new (NewType(Map, { keys: rule, ...options }))([[{ n: 1 }, 0]]);
    for (const keyed of [set, map]) {
      expect(() => edit(keyed, (d) => ([...d.keys()][0].n = 9))).toThrow();
      expect([...keyed.keys()]).toEqual([{ n: 1 }]);
    }
  });

  it("throws if the function returns a new value in place of editing", () => {
    const numbers = A(Number).of(1, 2);
    const row = new (R({ a: Number, ship: R({ to: String }) }))({ a: 1, ship: { to: "x" } });
    expect(() => edit(numbers, (d) => d.filter((n) => n > 1))).toThrow(TypeError);
    expect(() => edit(numbers, (d) => d.filter((n) => n > 5))).toThrow(TypeError);
    expect(() => edit(row, (d) => ({ ...d, a: 2 }))).toThrow(/change the draft itself/);
    for (const act of [(d) => d.sort(), (d) => d.splice(10)]) expect([...edit(numbers, act)]).toEqual([1, 2]);
    for (const act of [(d) => (d.ship = { to: "x" }), (d) => d.ship]) expect(edit(row, act).equals(row)).toBe(true);
    expect([...edit(numbers, (d) => d.splice(1))]).toEqual([1]);
  });
}

for (const [name, [edit, options]] of Object.entries(ways)) describe(name, () => describeWay(edit, options));

describe("a part under a Zod rule that is edited in place", () => {
  it("stays the same member of its set if it passes, and is converted if the rule alters it", () => {
    const set = new (NewType(Set, { items: z.object({ name: z.string().trim() }) }))([{ name: "a" }]);
    const [member] = set;
    expect(transaction(set, ([one]) => (one.name = "b")).has(member)).toBe(true);
    expect([...transaction(set, ([one]) => (one.name = " c "))]).toEqual([{ name: "c" }]);
  });

  it("stays as it was in the set from before an update, and the other way round", () => {
    const Badges = NewType(Set, { items: z.object({ level: z.number().max(5) }) });
    const levels = (badges) => Array.from(badges, ({ level }) => level);
    const before = new Badges([{ level: 1 }]);
    const after = update(before, (d) => void d.add({ level: 2 }));
    transaction(after, (d) => ([...d][0].level = 3));
    expect([levels(before), levels(after)]).toEqual([[1], [3, 2]]);
    const later = update(after, () => {});
    expect(codeOf(() => transaction(after, (d) => ([...d][0].level = 6)))).toBe("too_big");
    transaction(after, (d) => ([...d][0].level = 4));
    expect([levels(after), levels(later)]).toEqual([
      [4, 2],
      [3, 2],
    ]);
  });

  it("is refused if it is a newtype, or of an ordinary class", () => {
    class Point {
      n = 1;
    }
    const items = z.custom(({ n }) => n < 5);
    for (const part of [new Point(), new (NewType(Object, { fields: { n: Number } }))({ n: 1 })]) {
      const parts = NewType(Array, { items, validate: () => true }).of(part);
      refusal(() => transaction(parts, ([one]) => (one.n = 9)));
      expect(part.n).toBe(1);
    }
  });
});

describe("a part that is put into another field", () => {
  const Line = NewType(Object, { fields: { qty: Number } });

  it("stays the same instance if it was only moved", () => {
    const [one, two] = [new Line({ qty: 1 }), new Line({ qty: 2 })];
    const pair = NewType(Array, { items: [nullable(Line), nullable(Line)] }).of(one, two);
    transaction(pair, (d) => d.reverse());
    const row = new (NewType(Object, { fields: { a: nullable(Line), b: nullable(Line) } }))({ a: null, b: one });
    transaction(row, (d) => Object.assign(d, { a: d.b, b: null }));
    expect([pair[0] === two, pair[1] === one, row.a === one]).toEqual([true, true, true]);
  });

  it("is a copy under deep", () => {
    const Order = NewType(Object, { fields: { bill: Line, ship: Line, spare: optional(Line) }, deep: true });
    const order = () => new Order({ bill: { qty: 1 }, ship: { qty: 2 } });
    const first = order();
    for (const later of [
      update(first, { ship: first.bill }),
      update(order(), (d) => (d.ship = d.bill)),
      transaction(order(), (d) => (d.ship = d.bill)),
    ]) {
      later.ship.qty = 9;
      expect(unwrap(later)).toEqual({ bill: { qty: 1 }, ship: { qty: 9 } });
    }
  });

  it("leaves the original in its old field under deep", () => {
    const Order = NewType(Object, { fields: { ship: Line, bill: Line }, deep: true });
    const order = new Order({ ship: { qty: 2 }, bill: { qty: 1 } });
    const { bill } = order;
    transaction(order, (d) => (d.ship = d.bill));
    expect([order.bill === bill, order.ship === bill]).toEqual([true, false]);
  });

  it("stays shared in a list that only shares the parts of a deep one", () => {
    const all = NewType(Array, { items: NewType(Date), deep: true }).of(0, 1);
    const some = NewType(Array, { items: all[0].constructor }).of(all[0], all[1]);
    transaction(some, (d) => d.copyWithin(1, 0));
    expect([some[0] === all[0], some[1] === all[0]]).toEqual([true, true]);
  });

  it("is shared in a model", () => {
    const trip = new (record({ out: list(String), back: list(String) }))({ out: ["a"], back: [] });
    expect(update(trip, { back: trip.out }).out).toBe(trip.out);
  });
});

describe("update with an object of fields", () => {
  it("keeps a class that the union would not have chosen", () => {
    const euros = new (record({ price: optional(Money) }))({ price: eur(7) });
    expect(label(update(euros, { price: 8 }).price)).toBe("Eur 8");
    expect(refusal(() => update(euros, { price: 101 })).issues).toMatchObject([
      { path: ["price"], message: "is too much" },
    ]);
    expect(label(update(euros, { price: usd(8) }).price)).toBe("Usd 8");
    expect(update(euros, { price: undefined }).price).toBeUndefined();
    const prices = new (NewType(Object, { keys: String, items: Money }))({ tea: eur(7) });
    expect(labels(Object.values(update(prices, { tea: 8, jam: 9 })))).toBe("Eur 8, Usd 9");
  });

  it("lets the union choose where the value decides the class", () => {
    const price = new (record({ price: oneOf(Eur, Usd) }))({ price: 7 });
    const raised = update(price, { price: 101 });
    expect(labels([raised.price, update(raised, { price: 8 }).price])).toBe("Usd 101, Eur 8");
  });
});
