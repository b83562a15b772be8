import { NewType } from "newtyped";
import { expect, it } from "vitest";
import { positive } from "../support/fixtures.js";

it("copies no container for a change to one slot", () => {
  const changes = [
    [Array, [], (list, n) => list.push(n)],
    [Set, [], (set, n) => set.add(n)],
    [Map, [], (map, n) => map.set(n, n)],
    [Object, {}, (object, n) => (object[`k${n}`] = n)],
  ];
  for (const [base, empty, change] of changes) {
    const seen = new Set();
    let verdict = true;
    const instance = NewType(base, {
      ...(base !== Object && { items: positive }),
      validate: (value) => !!seen.add(value) && verdict,
    }).parse(empty);
    seen.clear();
    for (let n = 1; n < 9; n++) {
      verdict = n % 2 === 0;
      if (verdict) change(instance, n);
      else expect(() => change(instance, n)).toThrow("is not valid");
    }
    expect([base.name, seen.size]).toEqual([base.name, 1]);
  }
});
