// A set finds equal members through their hashes. These members have no useful hash, or all have the same one.
import { NewType } from "newtyped";
import { expect, it } from "vitest";

const Members = NewType(Set, { items: NewType(Object) });

class Word {
  constructor(text) {
    this.text = text;
  }
  equals(other) {
    return this.text.toLowerCase() === other.text.toLowerCase();
  }
}
const member = (text) => ({ word: new Word(text) });

it("tells members apart by the `equals` of a class inside them", () => {
  expect(Members.parse(["a", "A", "b"].map(member)).size).toBe(2);
});

it("still finds the other members with that hash after one is deleted", () => {
  const set = Members.parse(["a", "b", "c"].map(member));
  expect(set.delete(member("B"))).toBe(true);
  expect(["A", "B", "C"].map((text) => set.has(member(text)))).toEqual([true, false, true]);
});

it("tells apart members that hold a cycle", () => {
  class Loop {
    constructor(id) {
      Object.assign(this, { id, self: this });
    }
  }
  expect(Members.parse([1, 1, 2].map((id) => ({ loop: new Loop(id) }))).size).toBe(2);
});

it("takes instances of two classes for unequal, whatever their fields", () => {
  class Metres {
    amount = 1;
  }
  class Feet {
    amount = 1;
  }
  expect(Members.parse([Metres, Metres, Feet].map((Unit) => ({ length: new Unit() }))).size).toBe(2);
});
