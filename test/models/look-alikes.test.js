// Most models have no guard of their own. They must still be told from copies, and work behind another's Proxy.
import { list, NewType, record, update } from "newtyped";
import { describe, expect, it } from "vitest";
import * as z from "zod";

const Qty = NewType(Number, { validate: (n) => n > 0 });
const Line = record({ qty: Qty, price: Number });
const Lines = list(Line);

describe("a frozen look-alike of a model", () => {
  const lookAlike = (model, changes) =>
    Object.freeze(Object.assign(Object.create(Object.getPrototypeOf(model)), model, changes));

  it("is refused if it is invalid, and gives a real instance if a part is not converted", () => {
    const line = new Line({ qty: 1, price: 2 });
    expect(Line.safeParse(lookAlike(line, { price: "2" })).success).toBe(false);
    expect(Lines.safeParse([lookAlike(line, { qty: -1 })]).success).toBe(false);
    expect(Line.parse(lookAlike(line, { qty: 3 })).qty).toBeInstanceOf(Qty);
  });
});

it("update checks every field of a look-alike", () => {
  const clone = Object.assign(Object.create(Line.prototype), new Line({ qty: 1, price: 2 }), { qty: "many" });
  expect(() => update(clone, { price: 3 })).toThrow("qty: must be a finite number");
});

describe("a model behind another library's Proxy", () => {
  it("is taken as it is, and can be updated", () => {
    const lines = new Proxy(Lines.of({ qty: 1, price: 2 }), {});
    expect(Lines.parse(lines) === lines).toBe(true);
    expect(update(lines, (draft) => void draft.pop()).length).toBe(0);
    expect(() => lines.pop()).toThrow("frozen");
  });

  it("does not go through a transform again", () => {
    const Price = record({ cents: z.number().transform((n) => n * 100) });
    expect(Price.parse(new Proxy(Price.parse({ cents: 2 }), {})).cents).toBe(200);
  });
});
