// Input at and beyond the limit of 256 levels, through each kind of type that holds itself.
import { fromText, jsonOf, lazy, NewType, nullable, oneOf, optional, plain, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { faults, list, record } from "../shapes/support.js";

describe("depth", () => {
  const linked = (options, wrap = optional) => {
    const Node = record({ next: wrap(lazy(() => Node)) }, options);
    return Node;
  };
  const withConstructor = (options) => {
    class Node extends record({ next: optional(lazy(() => Node)) }, options) {
      constructor(value) {
        super({ ...value });
      }
    }
    return Node;
  };
  const types = {
    record: linked(),
    holder: linked({ validate: () => true }),
    normalize: linked({ normalize: (value) => value }),
    deep: linked({ deep: true }),
    "deep and frozen": linked({ deep: true, frozen: true }),
    oneOf: linked({}, (self) => optional(oneOf(list(Number), record({ other: String }), self))),
    "many shapes": linked({ validate: () => true }, (self) => optional(nullable(oneOf(Number, oneOf(String, self))))),
    "plain inside": linked({}, (self) => optional(plain(self))),
    "fromText inside": linked({}, (self) => optional(fromText(self))),
    constructor: withConstructor(),
    "holder with a constructor": withConstructor({ validate: () => true, normalize: (value) => value }),
  };
  const chain = (levels) => Array.from({ length: levels - 1 }).reduce((next) => ({ next }), {});
  const cycle = {};
  cycle.next = cycle;

  for (const [name, type] of Object.entries(types)) {
    for (const [outer, shape] of Object.entries({ alone: type, plain: plain(type), fromText: fromText(type) })) {
      it(`${name}, ${outer}: takes 256 levels, and refuses more or a cycle`, () => {
        const result = shape.safeParse(chain(256));
        expect(result.issues?.[0].message).toBeUndefined();
        expect(JSON.stringify(result.value)).toBe(JSON.stringify(chain(256)));
        for (const input of [chain(257), chain(20_000), cycle])
          expect(shape.safeParse(input).issues.map(({ code }) => code)).toEqual(["too_deep"]);
      });
    }
  }

  it("takes an overflow of the stack for depth, not for a reason to try another member", () => {
    const descend = () => descend() + 1;
    expect(faults(oneOf(NewType(Object, { validate: descend }), NewType(Object)), {})).toEqual(["too_deep"]);
  });

  it("leaves the deepest value fit for use", () => {
    const value = types.holder.parse(chain(256));
    expect(value.equals(types.holder.parse(jsonOf(value)))).toBe(true);
    transaction(value, (draft) => delete draft.next.next);
    expect(unwrap(value)).toEqual({ next: {} });
  });

  it("refuses a cycle that branches after few steps", () => {
    let calls = 0;
    const Name = NewType(String, { validate: () => ++calls > 0 });
    const Tree = oneOf(Name, list(lazy(() => Tree)), NewType(Set, { items: lazy(() => Tree) }));
    const knot = ["a"];
    knot.push(knot, knot, knot);
    for (const shape of [Tree, plain(Tree), fromText(Tree)]) {
      calls = 0;
      expect(shape.safeParse(knot).issues.map(({ code }) => code)).toEqual(["too_deep"]);
      expect(calls).toBeLessThan(2000);
    }
  });
});
