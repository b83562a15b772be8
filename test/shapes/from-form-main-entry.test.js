import { fromForm, jsonOf, list, NewType, record } from "newtyped";
import { expect, it } from "vitest";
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
