import { jsonOf, NewType, record, updateAt } from "newtyped";
import { expect, it } from "vitest";

it("steps into a frozen instance that a model has taken in as it is", () => {
  const Sizes = NewType(Array, { items: Number, frozen: true });
  const Point = NewType(Object, { fields: { x: Number }, frozen: true });
  const shape = record({ sizes: Sizes, at: Point }).parse({ sizes: new Sizes([1]), at: new Point({ x: 1 }) });
  const edited = updateAt(updateAt(shape, ["sizes", 0], 2), ["at", "x"], 3);
  expect(jsonOf([shape, edited])).toEqual([
    { sizes: [1], at: { x: 1 } },
    { sizes: [2], at: { x: 3 } },
  ]);
});
