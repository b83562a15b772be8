import { list, NewType, optional, record, unwrap, update, ValidationError } from "newtyped";
import { describe, expect, it } from "vitest";

class Qty extends NewType(Number, { name: "Qty", validate: (n) => n > 0 || "must be positive" }) {}
const isSmall = ({ lines }) => lines.reduce((sum, { qty }) => sum + qty, 0) < 10 || "is too big";
const input = () => ({ at: 0, lines: [{ qty: 1 }, { qty: 1 }, { qty: 2 }] });

describe("update with a function, on a model,", () => {
  let checks = 0;
  class Line extends record({ qty: Qty }, { name: "Line" }) {}
  const fields = { at: Date, lines: list(Line) };
  const validate = (order) => ++checks && isSmall(order);

  for (const [name, options] of Object.entries({
    validate: { validate },
    normalize: { validate, normalize: (order) => order },
  })) {
    it(`checks once, and shares what was not edited, under ${name}`, () => {
      class Order extends record(fields, options) {}
      const order = new Order(input());
      checks = 0;
      const later = update(order, (draft) => {
        draft.lines[0].qty = 20;
        draft.lines[0].qty = 2;
        draft.lines.push({ qty: 1 });
      });
      expect([later instanceof Order, Object.isFrozen(later.lines[3]), checks]).toEqual([true, true, 1]);
      expect([later.at === order.at, later.lines[1] === order.lines[1], later.lines[2] === order.lines[2]]).toEqual([
        true,
        true,
        true,
      ]);
      expect([later, order].map(({ lines }) => lines.map(({ qty }) => qty.value))).toEqual([
        [2, 1, 2, 1],
        [1, 1, 2],
      ]);
    });
  }

  const Order = record(fields, { name: "Order", validate });

  it("refuses with a path", () => {
    const order = new Order(input());
    expect(() => update(order, (draft) => void draft.lines[1].qty--)).toThrow(
      "Order.update(): lines.1.qty: must be positive",
    );
    expect(() => update(order, (draft) => void draft.lines.push({ qty: 9 }))).toThrow(ValidationError);
  });

  it("edits a date through its methods", () => {
    const order = new Order(input());
    expect([+update(order, (draft) => void draft.at.setTime(5)).at, +order.at]).toEqual([5, 0]);
  });

  it("can be nested, and keeps nothing of the draft", () => {
    const order = new Order(input());
    let kept;
    const later = update(order, (draft) => {
      kept = draft;
      draft.lines = update(order, (inner) => void inner.lines[0].qty++).lines;
    });
    kept.at.setTime(9);
    expect([later.lines[0].qty.value, +later.at]).toEqual([2, 0]);
  });

  it("must be synchronous", () => {
    expect(() => update(new Order(input()), async () => {})).toThrow(/returned a promise/);
  });
});

describe("update with a function, on what can change,", () => {
  const fields = { at: Date, lines: NewType(Array, { items: NewType(Object, { fields: { qty: Qty } }) }) };

  for (const deep of [false, true]) {
    it(`leaves two values that each keep their rule, with deep: ${deep}`, () => {
      const order = new (NewType(Object, { fields, deep, validate: isSmall }))(input());
      const later = update(order, (draft) => void draft.lines[0].qty++);
      later.lines[1].qty = 3;
      order.lines[2].qty = 4;
      expect([later, order].map(({ lines }) => lines.map(({ qty }) => qty.value))).toEqual([
        [2, 3, 2],
        [1, 1, 4],
      ]);
      for (const one of [later, order]) expect(() => Object.assign(one.lines[1], { qty: 9 })).toThrow(/is too big/);
    });
  }

  it("works on a Set and a Map, and keeps extra arguments", () => {
    const Few = NewType(Set, { items: Qty, validate: (set, most) => set.size <= most || "is full" });
    const few = new Few([1], 2);
    expect(unwrap(update(few, (draft) => void draft.add(2)))).toEqual(new Set([1, 2]));
    expect(() => update(few, (draft) => void draft.add(2).add(3))).toThrow(/is full/);
    expect(update(new (NewType(Map, { items: Qty }))(), (draft) => void draft.set("a", 1)).get("a")).toBeInstanceOf(
      Qty,
    );
  });

  it("refuses, and undoes, an edit to an object that it cannot copy", () => {
    class Point {
      x = 1;
    }
    const points = new (NewType(Array))([new Point()]);
    expect(() => update(points, (draft) => void draft[0].x++)).toThrow(/replace it instead/);
    expect(points[0].x).toBe(1);
  });

  it("is for containers", () => {
    expect(() => update(new Qty(1), () => {})).toThrow(/any container, and a function/);
  });
});

describe("update's copies", () => {
  const Line = NewType(Object, { fields: { qty: Number } });
  const Lines = NewType(Array, { items: Line });

  it("go through a field's shape", () => {
    const order = new (NewType(Object, { fields: { lines: optional(Lines) }, validate() {} }))({ lines: [{ qty: 1 }] });
    expect(() => update(order, { lines: [...order.lines, "junk"] })).toThrow("lines.1: must be a plain object");
  });

  it("are guarded as their originals were", () => {
    const Box = NewType(Object, {
      fields: { all: NewType(Array) },
      validate: ({ all }) => all.length > 0 || "is empty",
    });
    expect(() => Reflect.set(update(new Box({ all: [1] }), {}).all, "length", 0)).toThrow(/is empty/);
  });

  it("include a set's members that have no rule, which the draft cannot change", () => {
    const line = new Line({ qty: 1 });
    const few = new (NewType(Set, { validate() {} }))([line]);
    expect([
      update(few, () => {}).has(line),
      [...update(few, () => {})][0] === line,
      update(few, (draft) => draft.delete(line)).size,
    ]).toEqual([true, false, 0]);
    expect(() => update(few, (draft) => [...draft][0].qty++)).toThrow(/already being changed/);
  });

  it("leave out what was not edited in a model inside an aggregate", () => {
    const Plan = NewType(Object, { fields: { weeks: list(NewType(Array, { items: Date })) }, deep: true });
    const plan = new Plan({ weeks: [[0, 1]] });
    expect(update(plan, (draft) => draft.weeks[0][0].setTime(5)).weeks[0][1]).toBe(plan.weeks[0][1]);
  });
});
