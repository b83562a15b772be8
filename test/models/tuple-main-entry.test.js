import { NewType, transaction, tuple, unwrap, update } from "newtyped";
import { describe, expect, it } from "vitest";

class Usd extends NewType(Number, { name: "Usd" }) {}
class Eur extends NewType(Number, { name: "Eur" }) {}
class Entry extends tuple([String, Usd], { name: "Entry" }) {}

describe("a tuple", () => {
  it("is edited by update", () => {
    const entry = new Entry(["a", 1]);
    expect(unwrap(update(entry, (draft) => void draft[1]++))).toEqual(["a", 2]);
    expect(() => update(entry, (draft) => void draft.pop())).toThrow(/1: is required/);
  });
});

describe("a tuple that can change", () => {
  const Pair = NewType(Array, { items: [Usd, Eur] });

  it("converts by position", () => {
    const pair = new Pair([1, 2]);
    pair[1] = 3;
    pair.splice(0, 1, 4);
    expect([...pair]).toEqual([new Usd(4), new Eur(3)]);
    transaction(pair.fill(7), (draft) => void draft[0]++);
    expect([pair[0] instanceof Usd, pair[1] instanceof Eur, unwrap(pair)]).toEqual([true, true, [8, 7]]);
  });

  const refused = {
    push: (pair) => pair.push(1),
    pop: (pair) => pair.pop(),
    shift: (pair) => pair.shift(),
    unshift: (pair) => pair.unshift(1),
    length: (pair) => Reflect.set(pair, "length", 1),
    delete: (pair) => Reflect.deleteProperty(pair, 0),
    "a write past the end": (pair) => Reflect.set(pair, 2, 1),
    "a bad item": (pair) => Reflect.set(pair, 0, "a"),
    reverse: (pair) => pair.reverse(),
    sort: (pair) => pair.sort((a, b) => b - a),
    copyWithin: (pair) => pair.copyWithin(0, 1),
  };
  for (const [name, change] of Object.entries(refused)) {
    it(`refuses ${name}`, () => {
      const pair = new Pair([1, 2]);
      expect(() => change(pair)).toThrow(/^Array\.\w+\(\): \d: /);
      expect(unwrap(pair)).toEqual([1, 2]);
    });
  }

  it("can be reordered where the positions agree", () => {
    expect(unwrap(new (NewType(Array, { items: [Usd, Usd] }))([1, 2]).reverse())).toEqual([2, 1]);
  });
});
