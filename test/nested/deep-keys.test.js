import { NewType, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal, thrown } from "../support/fixtures.js";

describe("a deep type", () => {
  it("refuses a change that would make two keys or members equal", () => {
    const When = NewType(Date);
    const rates = NewType(Map, { keys: When, deep: true }).parse([1, 2].map((time) => [time, time]));
    const days = NewType(Set, { items: When, deep: true }).parse([1, 2]);
    for (const collection of [rates, days]) {
      const [first] = collection.keys();
      expect(refusal(() => first.setTime(2)).issues[0].code).toBe("conflict");
      first.setTime(3);
      expect([1, 2, 3].map((time) => collection.has(time))).toEqual([false, true, true]);
    }
  });

  it("can change its copies of a frozen value's parts", () => {
    const Order = NewType(Object, { fields: { lines: NewType(Array, { items: Number }) } });
    const receipt = NewType(Order, { deep: true, frozen: true }).parse({ lines: [1] });
    const draft = new (NewType(Order, { deep: true }))({ ...receipt });
    draft.lines.push(2);
    thrown(() => receipt.lines.push(2), TypeError);
    expect(unwrap([draft, receipt])).toEqual([{ lines: [1, 2] }, { lines: [1] }]);
  });
});
