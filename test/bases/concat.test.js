import { NewType } from "newtyped";
import { describe, expect, it } from "vitest";

describe("concat", () => {
  const types = { unguarded: NewType(Array), guarded: NewType(Array, { items: Number }) };
  for (const [name, List] of Object.entries(types)) {
    for (const flag of [undefined, true]) {
      it(`reads an isConcatSpreadable of ${flag} once for each ${name} operand`, () => {
        const reads = [];
        const watched = (list, label) =>
          Object.defineProperty(list, Symbol.isConcatSpreadable, { get: () => reads.push(label) && flag });
        const joined = watched(new List([1]), "receiver").concat(watched(new List([2]), "list"), watched([3], "plain"));
        expect(reads).toEqual(["receiver", "list", "plain"]);
        expect([joined instanceof List, ...joined]).toEqual([true, 1, 2, 3]);
      });
    }
  }
});
