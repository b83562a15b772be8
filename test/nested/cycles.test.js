// A value cannot come to hold itself, or to be nested too deeply, one change at a time.
import { NewType, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal } from "../support/fixtures.js";
import { anything } from "./fixtures.js";

const containers = [
  [Array, [], (list, part) => list.push(part), (list) => list.length],
  [Set, [], (set, part) => set.add(part), (set) => set.size],
  [Map, [], (map, part) => map.set("k", part), (map) => map.size],
  [Object, {}, (record, part) => Object.assign(record, { k: part }), (record) => Object.keys(record).length],
];

function expectTooDeep(change) {
  expect(refusal(change).issues[0].code).toBe("too_deep");
}

for (const [base, empty, put, sizeOf] of containers) {
  const rules = { validate: () => true, normalize: (value) => value, ...(base !== Object && { items: anything }) };
  for (const [name, rule] of Object.entries(rules)) {
    describe(`a ${base.name} with ${name}`, () => {
      const make = () => NewType(base, { [name]: rule }).parse(empty);

      it("refuses itself, also inside plain data", () => {
        const self = make();
        for (const part of [self, [self], { in: new Map([[1, self]]) }]) expectTooDeep(() => put(self, part));
        expectTooDeep(() => transaction(self, (draft) => put(draft, self)));
        expect(sizeOf(self)).toBe(0);
      });

      it("refuses what it is inside of", () => {
        const [top, middle, bottom] = [make(), make(), make()];
        put(top, middle);
        put(middle, bottom);
        for (const part of [top, middle, NewType(Array).of(top)]) expectTooDeep(() => put(bottom, part));
        expect(sizeOf(bottom)).toBe(0);
      });

      it("refuses a second holder of itself", () => {
        const [owner, sharer, part] = [make(), make(), make()];
        put(owner, part);
        put(sharer, part);
        expectTooDeep(() => put(part, sharer));
        expect(sizeOf(part)).toBe(0);
      });
    });
  }

  describe(`nesting a ${base.name}`, () => {
    const Holder = NewType(base, { validate: () => true });
    const make = () => Holder.parse(empty);

    function chain(levels) {
      const nodes = Array.from({ length: levels }, make);
      for (let at = 1; at < levels; at++) put(nodes[at - 1], nodes[at]);
      return nodes;
    }

    it("stops at 256 levels when it grows at the bottom", () => {
      const nodes = chain(256);
      expectTooDeep(() => put(nodes[255], make()));
      expectTooDeep(() => put(nodes[255], []));
      expect([sizeOf(nodes[255]), nodes[0].equals(unwrap(nodes[0]))]).toEqual([0, true]);
    });

    it("stops at 256 levels when it grows at the top", () => {
      const [top] = chain(256);
      const above = make();
      expectTooDeep(() => put(above, top));
      expectTooDeep(() => NewType(Array, { validate: () => true }).of(top));
      expect(sizeOf(above)).toBe(0);
    });

    it("stops when two halves are joined", () => {
      const [upper, lower] = [chain(129), chain(128)];
      expectTooDeep(() => put(upper[128], lower[0]));
      put(upper[128], chain(127)[0]);
      expect(sizeOf(upper[128])).toBe(1);
    });
  });
}

describe("a container without rules", () => {
  const List = NewType(Array);

  it("refuses a cycle once it has an owner", () => {
    const holder = NewType(Array, { items: List, validate: () => true }).parse([[]]);
    const own = new List([]);
    holder.push(own);
    for (const list of holder) for (const part of [list, holder]) expectTooDeep(() => list.push(part));
    expect(unwrap(holder)).toEqual([[], []]);
  });

  it("is refused by a holder if it is cyclic already", () => {
    const list = new List([]);
    list.push(list);
    for (const options of [{ validate: () => true }, { deep: true }])
      expectTooDeep(() => NewType(Array, options).of(list));
  });
});

describe("depth", () => {
  it("is free again once the deep part is taken out", () => {
    const Holder = NewType(Array, { validate: () => true });
    const tower = (levels) => Array.from({ length: levels - 1 }).reduce((inner) => Holder.of(inner), Holder.of());
    const top = tower(256);
    top.pop();
    const bottom = Array.from({ length: 199 }).reduce((node) => node[0], tower(200));
    expect(bottom.push(top)).toBe(1);
  });
});
