import { NewType, transaction } from "newtyped";
import { expect, it } from "vitest";

it("a transaction changes a part in place that lies inside another part's plain data", () => {
  class Day extends NewType(Date) {}
  const day = new Day(1);
  const rows = NewType(Array, { items: NewType(Object), validate: () => true }).of({ days: [day] });
  transaction(rows, ([row]) => row.days[0].setTime(2));
  expect([rows[0].days[0] === day, +day]).toEqual([true, 2]);
});
