// A holder that shares a part is not asked when the part changes. But it does not pass for valid afterwards.
import { derive, jsonOf, NewType, optional, plain, record, transaction, unwrap, ValidationError } from "newtyped";
import { describe, expect, it } from "vitest";
import { thrown } from "../support/fixtures.js";

const Sku = NewType(String, { name: "Sku" });
const Line = NewType(Object, { name: "Line", fields: { sku: Sku, qty: Number } });
const Lines = NewType(Array, { name: "Lines", items: Line });
const Draft = NewType(Object, { name: "Draft", fields: { lines: Lines }, validate: () => true });
const hasLine = ({ lines }) => lines.length > 0 || "needs a line";
const Saved = NewType(Object, { name: "Saved", fields: { id: optional(Number), lines: Lines }, validate: hasLine });
const body = () => ({ lines: [{ sku: "a", qty: 1 }] });
const ADVICE = /Saved is no longer valid: a shared part was changed; .* deep: true or record\(\); .*needs a line/;

const sharers = {
  "a spread": (draft) => new Saved({ ...draft, id: 1 }),
  "parse of another type": (draft) => Saved.parse(draft),
  derive: (draft) => derive(Saved.parse(body()), { lines: draft.lines }),
  "an assignment": (draft) => Object.assign(Saved.parse(body()), { lines: draft.lines }),
};

for (const [name, share] of Object.entries(sharers)) {
  describe(`a holder from ${name}, once its shared part has broken its rule,`, () => {
    const broken = () => {
      const draft = Draft.parse(body());
      const saved = share(draft);
      saved.lines.pop();
      expect(draft.lines.length).toBe(0);
      return saved;
    };

    it("is not written", () => {
      const saved = broken();
      const writes = [
        () => JSON.stringify(saved),
        () => jsonOf([saved]),
        () => saved.toPostgres(),
        () => saved.toBSON(),
      ];
      for (const write of writes) expect(thrown(write, ValidationError).message).toMatch(ADVICE);
    });

    it("is not accepted", () => {
      const saved = broken();
      const Box = NewType(Object, { fields: { saved: Saved } });
      const uses = [
        () => Saved.parse(saved),
        () => plain(Saved).parse(saved),
        () => optional(Saved).parse(saved),
        () => new Box({ saved }),
        () => record({ saved: Saved }).parse({ saved }),
        () => new (NewType(Array, { items: Saved }))().push(saved),
        () => NewType(Array).parse([{ saved }]),
      ];
      for (const use of uses) expect(thrown(use, ValidationError).message).toMatch(ADVICE);
      expect(Saved["~standard"].validate(saved).issues[0].code).toBe("conflict");
    });

    it("can still be unwrapped, and mended", () => {
      const saved = broken();
      expect(unwrap(saved).lines).toEqual([]);
      saved.lines.push({ sku: "b", qty: 1 });
      expect(Saved.parse(saved)).toBe(saved);
      const other = broken();
      transaction(other, (draft) => void draft.lines.push({ sku: "c", qty: 1 }));
      expect(jsonOf(other).lines).toEqual([{ sku: "c", qty: 1 }]);
    });
  });
}

describe("a holder that shares", () => {
  it("is found inside a container that has no rule", () => {
    const Box = NewType(Object, { fields: { all: NewType(Array, { items: Saved }) } });
    const draft = Draft.parse(body());
    const box = new Box({ all: [{ ...draft }] });
    draft.lines.pop();
    expect(thrown(() => Box.parse(box), ValidationError).message).toMatch(ADVICE);
  });

  it("sees equal boxes as one, though the part got its box under another owner", () => {
    const Unique = NewType(Lines, {
      validate: (lines) => new Set(lines.map(({ sku }) => sku)).size === lines.length || "has a double",
    });
    const [line] = Draft.parse(body()).lines;
    const unique = new Unique([line, { sku: "b", qty: 1 }]);
    line.sku = "b";
    expect(() => JSON.stringify(unique)).toThrow(/has a double/);
  });

  it("is normalised again before it is written", () => {
    const normalize = (cart) => ({ ...cart, total: cart.lines.reduce((sum, { qty }) => sum + qty, 0) });
    const Cart = NewType(Object, { fields: { lines: Lines, total: Number }, normalize });
    const draft = Draft.parse(body());
    const cart = new Cart({ ...draft });
    draft.lines[0].qty = 5;
    expect(jsonOf(cart).total).toBe(5);
  });

  for (const [name, methods] of Object.entries({ "with toJSON": { toJSON: () => "json" }, without: {} })) {
    it(`may be of a class base, ${name}`, () => {
      class Crate {
        constructor(lines) {
          this.lines = lines;
        }
      }
      Object.assign(Crate.prototype, methods);
      const Full = NewType(Crate, { name: "Saved", mutators: [], validate: hasLine });
      const { lines } = Draft.parse(body());
      const full = new Full(new Crate(lines));
      lines.pop();
      for (const use of [() => JSON.stringify(full), () => Full.parse(full)]) expect(use).toThrow(ADVICE);
    });
  }

  it("alone runs its rule again", () => {
    let runs = 0;
    const Counted = NewType(Object, { fields: { lines: Lines }, validate: () => void runs++ });
    const own = Counted.parse(body());
    const second = new Counted({ ...own });
    const runsFor = (one) => {
      runs = 0;
      JSON.stringify(Counted.parse(one));
      return runs;
    };
    expect([runsFor(own), runsFor(second)]).toEqual([0, 2]);
  });
});

describe("a holder that replaces another, under no holder,", () => {
  const Small = NewType(Lines, { name: "Small", validate: (lines) => lines.every(({ qty }) => qty < 5) || "is big" });
  const lines = () => [
    { sku: "a", qty: 1 },
    { sku: "b", qty: 2 },
  ];
  const slots = {
    "a field": [
      NewType(Object, { fields: { 0: Small } }),
      { 0: lines() },
      (cart) => cart[0],
      (cart, next) => Reflect.set(cart, 0, next),
    ],
    "an item": [
      NewType(Array, { items: Small }),
      [lines()],
      (cart) => cart[0],
      (cart, next) => Reflect.set(cart, 0, next),
    ],
    "a map's value": [
      NewType(Map, { items: Small }),
      [[0, lines()]],
      (cart) => cart.get(0),
      (cart, next) => cart.set(0, next),
    ],
  };
  const isFirst = ({ qty }) => qty === 1;

  for (const [name, [Cart, input, get, set]] of Object.entries(slots)) {
    for (const [form, select] of Object.entries({
      filter: (all) => all.filter(isFirst),
      "a plain array": (all) => [...all].filter(isFirst),
    })) {
      it(`takes its parts over in ${name}, by ${form}`, () => {
        const cart = Cart.parse(input);
        const [line] = get(cart);
        set(cart, select(get(cart)));
        set(cart, select(get(cart)));
        expect(get(cart)[0]).toBe(line);
        expect(() => Object.assign(line, { qty: 9 })).toThrow(/is big/);
      });
    }
  }

  it("has the last word, and the old one none", () => {
    const Same = NewType(Lines, {
      validate: (all) => new Set(all.map(({ qty }) => qty)).size === all.length || "has a tie",
    });
    const cart = NewType(Object, { fields: { lines: Same } }).parse({ lines: lines() });
    const old = cart.lines;
    cart.lines = old.filter(isFirst);
    cart.lines[0].qty = 2;
    expect(() => JSON.stringify(old)).toThrow(/a shared part was changed.*has a tie/);
  });

  it("leaves the parts with one that is still in another slot", () => {
    const Pair = NewType(Object, { fields: { a: Lines, b: Lines } });
    const small = Small.parse(lines());
    const pair = new Pair({ a: small, b: small });
    pair.a = new (NewType(Lines, { validate: () => true }))([...small]);
    expect(() => Object.assign(small[0], { qty: 9 })).toThrow(/is big/);
  });
});

describe("a holder that has missed a change", () => {
  const Owner = NewType(Object, { fields: { line: Line }, validate: () => true });

  it("is written after the holders inside it have computed their fields", () => {
    const Cart = NewType(Object, {
      fields: { line: Line, total: optional(Number) },
      normalize: (cart) => ({ ...cart, total: cart.line.qty }),
    });
    const Bill = NewType(Object, {
      fields: { cart: Cart, due: optional(Number) },
      normalize: (bill) => ({ ...bill, due: bill.cart.total }),
    });
    const owner = new Owner({ line: { sku: "a", qty: 1 } });
    const bill = new Bill({ cart: { line: owner.line } });
    owner.line.qty = 9;
    expect(JSON.parse(JSON.stringify(bill))).toMatchObject({ cart: { total: 9 }, due: 9 });
  });

  it("stays invalid when it becomes the part's owner", () => {
    const All = NewType(Array, { items: Line, validate: () => true });
    const Small = NewType(Array, { items: Line, validate: (lines) => lines.every(({ qty }) => qty < 5) });
    const Order = NewType(Object, { fields: { all: All, small: Small }, validate: () => true });
    const order = new Order({ all: [{ sku: "a", qty: 1 }], small: [] });
    order.small.push(order.all[0]);
    order.all[0].qty = 9;
    order.all.pop();
    expect(Small.safeParse(order.small).success).toBe(false);
    expect(() => JSON.stringify(order)).toThrow(ValidationError);
    order.small[0].qty = 2;
    expect(Order.parse(order)).toBe(order);
  });
});
