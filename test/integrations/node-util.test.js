// Instances in Node's own `assert` and `util`.
import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { inspect, types } from "node:util";
import { NewType } from "newtyped";
import { describe, expect, it } from "vitest";
import { bases } from "../support/bases.js";
import { Email } from "../support/fixtures.js";

for (const { base, good, other, validate } of bases) {
  describe(`${base.name} in Node`, () => {
    const Checked = NewType(base, { name: "Checked", validate });

    it("is told apart by deepStrictEqual", () => {
      deepStrictEqual(new Checked(good()), new Checked(good()));
      notDeepStrictEqual(new Checked(good()), new Checked(other()));
    });

    it("shows its name and value in console.log", () => {
      expect(inspect(new Checked(good()))).toBe(`Checked(${inspect(good())})`);
      // As older versions of Chai call it.
      expect(new Checked(good())[inspect.custom](2, {})).toMatch(/^Checked\(/);
    });

    it("has no Proxy without rules", () => {
      expect(types.isProxy(new (NewType(base, { name: "Free" }))(good()))).toBe(false);
    });
  });
}

it("shows a list that holds itself", () => {
  const list = NewType(Array, { name: "List" }).of(new Email("a@b"));
  list.push(list);
  expect(inspect(list, { depth: 1, breakLength: 200 })).toMatch(/^List\(\[ Email\('a@b'\), List\(.{0,60}\) \]\)$/);
});
