// Effect's `Equal` and `Hash` ask an instance itself.
import { Equal, HashSet } from "effect";
import { list, NewType } from "newtyped";
import { expect, it } from "vitest";

class Point {
  constructor(x) {
    this.x = x;
  }
}

it.each([
  ["a string", NewType(String), (n) => `${n}`],
  ["a date", NewType(Date), (n) => n],
  ["a list", list(Number), (n) => [n]],
  ["a class", NewType(Point, { mutators: [] }), (n) => new Point(n)],
])("%s is equal by value, and is one member of a HashSet", (_name, type, valueFor) => {
  const [one, same, other] = [1, 1, 2].map((n) => new type(valueFor(n)));
  expect([Equal.equals(one, same), Equal.equals(one, other)]).toEqual([true, false]);
  expect(HashSet.size(HashSet.make(one, same, other))).toBe(2);
});
