import { fromText, lazy, NewType, oneOf, optional, plain } from "newtyped";
import { describe, expect, it } from "vitest";
import { list, record } from "./support.js";

describe("nested unions", () => {
  const DEPTH = 40;
  const wrappers = { alone: (rule) => rule, plain, fromText };

  for (const [name, wrap] of Object.entries(wrappers)) {
    for (const options of [{}, { validate: () => true }, { deep: true }]) {
      it(`take no exponential work: ${name}, with ${Object.keys(options)[0] ?? "no option"}`, () => {
        let calls = 0;
        const Counted = NewType(Number, {
          validate() {
            if (++calls > 100_000) throw new Error("gave up");
          },
        });
        // Each level is read in full before its last field shows that the member is the wrong one.
        const next = optional(lazy(() => Node));
        const Node = oneOf(
          record({ n: Counted, next, end: Number }, options),
          record({ n: Counted, next, end: Boolean }, options),
          record({ n: Counted, next, end: String }, options),
        );
        const chain = (last) =>
          Array.from({ length: DEPTH }).reduce((inner) => ({ n: 1, next: inner, end: "x" }), { n: 1, end: last });
        for (const last of ["x", null]) {
          calls = 0;
          expect(wrap(Node).safeParse(chain(last)).success).toBe(last === "x");
          expect(calls).toBeLessThan(12 * DEPTH);
        }
      });
    }
  }

  it("make a part of its own for each mention of one input", () => {
    const Box = record({ n: Number });
    const inner = oneOf(list(Number), Box);
    const shape = oneOf(record({ a: inner, b: inner, end: Number }), record({ a: inner, b: inner, end: String }));
    const shared = { n: 1 };
    const { a, b } = shape.parse({ a: shared, b: shared, end: "x" });
    a.n = 2;
    expect(b.n).toBe(1);
  });
});
