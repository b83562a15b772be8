// A part's rule is a user's code, and may change things. Each way to store a part treats that alike.
import { NewType, ValidationError } from "newtyped";
import { describe, expect, it } from "vitest";

const ways = {
  push: [(items) => new (NewType(Array, { items }))(["a"]), (list) => list.push("c")],
  "push of two": [(items) => new (NewType(Array, { items }))(["a"]), (list) => list.push("b", "c")],
  "an index": [(items) => new (NewType(Array, { items }))(["a"]), (list) => Reflect.set(list, 0, "c")],
  "a field": [(x) => new (NewType(Object, { fields: { x } }))({ x: "a" }), (record) => Reflect.set(record, "x", "c")],
  add: [(items) => new (NewType(Set, { items }))(["a"]), (set) => set.add("c")],
  "a map's value": [(items) => new (NewType(Map, { items }))([["k", "a"]]), (map) => map.set("k", "c")],
  "a map's key": [(keys) => new (NewType(Map, { keys }))([["a", 1]]), (map) => map.set("c", 1)],
};

/** Refuses "c", after running `act`. */
function refusingAfter(act) {
  return NewType(String, {
    validate(text) {
      if (text === "c") act();
      return text !== "c" || "is c";
    },
  });
}

function takeOneOut(container) {
  if (Array.isArray(container)) container.pop();
  else if (container.clear) container.clear();
  else container.x = "z";
}

for (const [way, [make, storeC]] of Object.entries(ways)) {
  describe(`a rule that refuses ${way}`, () => {
    it("has its change to its own container undone", () => {
      const container = make(refusingAfter(() => takeOneOut(container)));
      const before = JSON.stringify(container);
      expect(() => storeC(container)).toThrow(/is c/);
      expect(JSON.stringify(container)).toBe(before);
    });

    it("has its change to another instance undone", () => {
      const log = new (NewType(Array, { items: String }))([]);
      const container = make(refusingAfter(() => log.push("tried")));
      expect(() => storeC(container)).toThrow(ValidationError);
      expect([...log]).toEqual([]);
    });
  });
}

it("lets a rule that accepts change its own list first, however many items come", () => {
  const Item = NewType(String, { validate: (text) => void (text === "c" && list.unshift("first")) });
  const list = new (NewType(Array, { items: Item }))([]);
  list.push("c");
  list.push("b", "c");
  expect(list.join()).toBe("first,first,c,b,c");
});

it("frees the parts of a new key when its value is refused", () => {
  const Inner = NewType(Array, { items: Number });
  const Key = NewType(Object, { fields: { inner: Inner }, validate: ({ inner }) => inner.length < 2 || "is long" });
  const map = new (NewType(Map, { keys: Key, items: Number }))();
  const inner = new Inner([1]);
  expect(() => map.set({ inner }, "no number")).toThrow(ValidationError);
  expect(inner.push(2)).toBe(2);
});
