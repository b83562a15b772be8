import { instanceOf, NewType, optional, partial, unwrap, update } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal, thrown } from "../support/fixtures.js";

const Line = NewType(Object, { fields: { qty: Number } });
const fields = { limit: Number, lines: NewType(Array, { items: Line }) };
const validate = ({ limit, lines }) => lines.reduce((sum, { qty }) => sum + qty, 0) <= limit;
const Order = NewType(Object, { fields, validate });
const input = () => ({ limit: 5, lines: [{ qty: 1 }] });

describe("update", () => {
  it("leaves both the old and the new holder guarded", () => {
    const old = Order.parse(input());
    const made = update(old, { limit: 2 });
    refusal(() => made.lines.push({ qty: 2 }));
    old.lines[0].qty = 5;
    refusal(() => old.lines.push({ qty: 1 }));
    expect(unwrap(made)).toEqual({ limit: 2, lines: [{ qty: 1 }] });
  });

  it("does so when it is handed the old one's parts, too", () => {
    const old = Order.parse(input());
    const made = update(old, { limit: 2, lines: old.lines.filter(Boolean) });
    refusal(() => (made.lines[0].qty = 3));
  });

  it("keeps the identity of parts that no rule is above", () => {
    const old = NewType(Object, { fields }).parse(input());
    expect(update(old, { limit: 2 }).lines).toBe(old.lines);
  });
});

it("one PATCH applied to two records does not tie them together", () => {
  const patch = NewType(Object, { fields: partial(fields) }).parse({ lines: [{ qty: 1 }] });
  const [roomy, tight] = [9, 1].map((limit) => update(Order.parse({ limit, lines: [] }), patch));
  refusal(() => tight.lines.push({ qty: 1 }));
  roomy.lines.push({ qty: 1 });
  expect([roomy.lines.length, tight.lines.length]).toEqual([2, 1]);
});

it("a class's field does not silently overwrite the record's", () => {
  class Counted extends NewType(Object, { fields: { n: optional(Number) } }) {
    n = 5;
  }
  expect([Counted.parse({}).n, Counted.parse({ n: 5 }).n]).toEqual([5, 5]);
  expect(thrown(() => Counted.parse({ n: 1 }), TypeError).message).toContain("optional(rule, fallback)");
});

it("guards every write to its copy of an array that has no rules", () => {
  const Holder = NewType(Object, { validate: ({ items }) => items.length > 1 });
  const { items } = update(new Holder({ items: NewType(Array).of(1, 2) }), { other: 1 });
  expect(() => Object.assign(items, { length: 1 })).toThrow("is not valid");
  expect([...items]).toEqual([1, 2]);
});

it("leaves what instanceOf keeps as it is, beside a part that has to be copied", () => {
  const Entry = NewType(Object, { fields: { line: Line, at: instanceOf(Date) } });
  const Log = NewType(Object, { fields: { entry: Entry }, validate: () => true });
  const at = new Date(0);
  const log = new Log({ entry: { line: { qty: 1 }, at } });
  const { entry } = update(log, { entry: { line: log.entry.line, at } });
  expect([entry.at === at, entry.line === log.entry.line]).toEqual([true, false]);
});
