import { integer, list, NewType, record, string, update } from "newtyped";
import { expect, it } from "vitest";

it("refuses the options of models on a type that can change", () => {
  const definitions = [
    () => NewType(Array, { minItems: 1 }),
    () => NewType(Array, { items: String, uniqueItems: true, deep: true }),
    () => NewType(Array, { maxItems: 1, frozen: true }),
    () => NewType(Object, { fields: { a: Number }, validateFields: { a: () => true } }),
  ];
  for (const define of definitions) expect(define).toThrow("is for models, and this type can change in place");
  expect(NewType(Array, { minItems: 1, deep: true, frozen: true }).safeParse([]).success).toBe(false);
});

it("checks a constraint on each change", () => {
  const row = new (NewType(Object, {
    fields: { n: integer({ minimum: 1 }), tags: NewType(Array, { items: string({ minLength: 1 }) }) },
  }))({ n: 1, tags: [] });
  expect(() => (row.n = 0)).toThrow("must be at least 1");
  expect(() => row.tags.push("")).toThrow("must have at least 1 character");
});

it("checks the options of models after a draft", () => {
  const Row = record(
    { low: Number, all: list(Number, { maxItems: 1 }) },
    { validateFields: { low: ({ low, all }) => all.every((n) => n >= low) } },
  );
  const row = Row.parse({ low: 1, all: [1] });
  expect(() => update(row, (draft) => draft.all.push(2))).toThrow("all: must have at most 1 item");
  expect(() => update(row, (draft) => draft.all.fill(0))).toThrow("low: is not valid");
});
