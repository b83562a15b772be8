import { fromForm, jsonOf, list, NewType, record, updateAt } from "newtyped";
import { expect, it } from "vitest";
import * as z from "zod";
import { faults } from "./support.js";

const Positive = NewType(Number, { validate: (n) => n > 0 || "is not positive" });
const Form = fromForm(
  record({ byId: NewType(Map, { keys: Number, items: list(Positive) }), all: NewType(Set, { items: Positive }) }),
);

it("fromForm reads maps and sets", () => {
  expect(jsonOf(Form.parse(new URLSearchParams("byId[3][7]=1&all[]=2")))).toEqual({ byId: [[3, [1]]], all: [2] });
  expect(jsonOf(Form.parse({}))).toEqual({ byId: [], all: [] });
});

it("fromForm keeps the indices in maps and sets, and has one issue for unreadable text", () => {
  expect(faults(Form, new URLSearchParams("byId[3][7]=x&byId[4][8]=0&all[5]=0"))).toEqual([
    "byId.3.7: format",
    "byId.4.8: is not positive",
    "all.5: is not positive",
  ]);
});

it("lets updateAt hand back a part that another library's schema has made, without converting it again", () => {
  const Prices = z.object({ all: z.array(z.number().transform((n) => n * 100)) });
  const Shop = record({ stock: fromForm(record({ prices: Prices, count: Number })) });
  const shop = Shop.parse({ stock: { prices: { all: [1] }, count: 1 } });
  const changed = updateAt(shop, ["stock"], (stock) => ({ ...stock, count: "4" }));
  expect(jsonOf(changed)).toEqual({ stock: { prices: { all: [100] }, count: 4 } });
});
