import { NewType, unwrap, update } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal } from "../support/fixtures.js";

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
