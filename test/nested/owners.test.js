// A change to a part is also a change of each owner above it.
import { NewType, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { bases } from "../support/bases.js";
import { positive, refusal, standard } from "../support/fixtures.js";
import {
  Basket,
  guardOf,
  Line,
  Lines,
  lines,
  Order,
  orderOf,
  quantities,
  Range,
  sameItems,
  total,
} from "./fixtures.js";

describe("a change to a part", () => {
  it("is refused by the holder whose rule it breaks", () => {
    const order = orderOf(1);
    const [line] = order.lines;
    const error = refusal(() => order.lines.pop());
    expect([error.type, error.issues[0].message]).toEqual(["Order", "needs a line"]);
    expect(error.message).toContain("Order");
    expect(sameItems(order.lines, [line])).toBe(true);
  });

  it("cannot put the start of a range after its end", () => {
    const range = Range.parse({ start: "2030-01-01", end: "2030-02-01" });
    const { start, end } = range;
    expect(refusal(() => range.start.setFullYear(2099)).type).toBe("Range");
    refusal(() => range.end.setTime(0));
    expect([start.toJSON(), end.toJSON()]).toEqual(["2030-01-01T00:00:00.000Z", "2030-02-01T00:00:00.000Z"]);
    expect(range.start.setUTCDate(9)).toBe(Date.UTC(2030, 0, 9));
    expect([range.start === start, range.end === end]).toEqual([true, true]);
  });

  it("returns what the base's method returns when it is accepted", () => {
    const order = orderOf(1, 2, 3);
    const [first, second, third] = order.lines;
    expect(order.lines.push({ qty: 1 })).toBe(4);
    expect(order.lines.shift()).toBe(first);
    expect(sameItems(order.lines.splice(0, 2), [second, third])).toBe(true);
    expect(order.lines.reverse()).toBe(order.lines);
  });

  const holders = {
    array: [Array, (items) => ({ items }), (part) => [part], (holder) => holder[0]],
    set: [Set, (items) => ({ items }), (part) => [part], (holder) => [...holder][0]],
    "map value": [Map, (items) => ({ items }), (part) => [["k", part]], (holder) => holder.get("k")],
    "map key": [Map, (keys) => ({ keys }), (part) => [[part, 1]], (holder) => [...holder.keys()][0]],
    field: [Object, (part) => ({ fields: { part } }), (part) => ({ part }), (holder) => holder.part],
  };
  for (const { base, good, validate, spoil } of bases.filter((row) => row.spoil)) {
    it(`is put to every kind of holder, for a part whose base is ${base.name}`, () => {
      const Part = NewType(base, { name: "Part" });
      for (const [holderBase, options, wrap, read] of Object.values(holders)) {
        const Holder = NewType(holderBase, { name: "Holder", ...options(Part), validate: (v) => validate(read(v)) });
        for (const input of [good(), new Part(good())]) {
          const holder = Holder.parse(wrap(input));
          const part = read(holder);
          expect(refusal(() => spoil(part)).type).toBe("Holder");
          expect([read(holder) === part, part.equals(good())]).toEqual([true, true]);
        }
      }
    });
  }

  const arrayChanges = {
    push: (list) => list.push({ qty: 1 }),
    unshift: (list) => list.unshift({ qty: 1 }),
    pop: (list) => list.pop(),
    shift: (list) => list.shift(),
    splice: (list) => list.splice(1, 1, { qty: 1 }, { qty: 1 }),
    reverse: (list) => list.reverse(),
    sort: (list) => list.sort((a, b) => b.qty - a.qty),
    fill: (list) => list.fill(list[0]),
    copyWithin: (list) => list.copyWithin(0, 1),
    "an index write": (list) => Reflect.set(list, 1, { qty: 1 }),
    "a length write": (list) => Reflect.set(list, "length", 1),
    defineProperty: (list) => Object.defineProperty(list, 0, { value: { qty: 2 } }),
    "a borrowed method": (list) => Array.prototype.push.call(list, { qty: 1 }),
    "a transaction": (list) => transaction(list, (draft) => draft.pop()),
  };
  for (const [name, change] of Object.entries(arrayChanges)) {
    it(`by ${name} is undone, with each item in its place and still owned`, () => {
      const Fixed = NewType(Object, {
        name: "Fixed",
        fields: { list: Lines },
        validate: ({ list }) => quantities(list).join() === "1,2,3",
      });
      const { list } = Fixed.parse({ list: lines(1, 2, 3) });
      const items = [...list];
      expect(refusal(() => change(list)).type).toBe("Fixed");
      expect(sameItems(list, items)).toBe(true);
      expect(items.map(guardOf)).toEqual(["Fixed", "Fixed", "Fixed"]);
    });
  }

  it("is undone with the order of members and keys as it was", () => {
    const Whole = NewType(Object, {
      fields: { set: NewType(Set), map: NewType(Map), record: NewType(Object) },
      validate: ({ set, map, record }) => set.size === 3 && map.size === 3 && Object.keys(record).length === 3,
    });
    const { set, map, record } = Whole.parse({
      set: [1, 2, 3],
      map: { a: 1, b: 2, c: 3 },
      record: { a: 1, b: 2, c: 3 },
    });
    for (const change of [() => set.delete(1), () => set.clear(), () => map.delete("b"), () => map.clear()]) {
      refusal(change);
    }
    refusal(() => delete record.a);
    expect([[...set], [...map.keys()], Object.keys(record)].map(String)).toEqual(["1,2,3", "a,b,c", "a,b,c"]);
  });

  it("does not disturb a loop over a set or a map when a delete is refused", () => {
    for (const base of [Set, Map]) {
      const input = base === Set ? ["a", "b", "c"] : { a: 1, b: 2, c: 3 };
      const keepsB = (keyed) => keyed.has("b");
      const Owner = NewType(Array, { items: NewType(base), validate: ([part]) => keepsB(part) });
      for (const keyed of [Owner.parse([input])[0], NewType(base, { validate: keepsB }).parse(input)]) {
        const visited = [];
        for (const key of keyed.keys()) {
          if (visited.push(key) > 9) break;
          refusal(() => keyed.delete("b"));
          refusal(() => keyed.clear());
        }
        expect(visited).toEqual(["a", "b", "c"]);
      }
    }
  });

  it("through a URL's search parameters is put to the owner", () => {
    const Links = NewType(Array, { items: NewType(URL), validate: ([url]) => !url.searchParams.has("token") });
    const [url] = Links.parse(["https://example.test/?a=1"]);
    const { searchParams } = url;
    refusal(() => searchParams.set("token", "x"));
    refusal(() => Reflect.set(url, "search", "token=x"));
    searchParams.append("b", "2");
    expect([url.search, `${searchParams}`]).toEqual(["?a=1&b=2", "a=1&b=2"]);
  });
});

describe("a holder", () => {
  const isSmall = (list) => total(list) <= 10;
  const rules = {
    validate: { validate: isSmall },
    normalize: {
      normalize(list) {
        if (!isSmall(list)) throw new Error("is too large");
        return list;
      },
    },
    schema: { schema: standard((value) => (isSmall(value) ? { value } : { issues: [{ message: "is too large" }] })) },
  };
  for (const [name, rule] of Object.entries(rules)) {
    it(`is any container with ${name}, its own or inherited`, () => {
      const Holder = NewType(Array, { name: "Holder", items: Line, ...rule });
      expect(guardOf(Holder.parse(lines(1))[0])).toBe("Holder");
      expect(guardOf(NewType(Holder, { name: "Refined" }).parse(lines(1))[0])).toBe("Refined");
      expect(guardOf(NewType(Lines, { name: "Late", ...rule }).parse(lines(1))[0])).toBe("Late");
    });
  }

  it("needs no rule for its parts", () => {
    const Loose = NewType(Array, { name: "Loose", validate: isSmall });
    const [first, second] = lines(1, 2).map(Line.parse);
    new Loose([first]).push(second);
    expect([guardOf(first), guardOf(second)]).toEqual(["Loose", "Loose"]);
  });

  it("owns what lies in the plain arrays and objects that it takes in", () => {
    const Report = NewType(Object, { name: "Report", validate: ({ pages }) => isSmall(pages[0].rows) });
    const line = new Line({ qty: 1 });
    const report = new Report({ pages: [{ rows: [line] }] });
    expect(guardOf(line)).toBe("Report");
    report.pages = [{ rows: [] }];
    expect(guardOf(line)).toBeUndefined();
  });

  it("owns the instances that a schema makes", () => {
    const toLines = standard((value) => ({ value: value.map((line) => Line.parse(line)) }));
    const Report = NewType(Object, {
      name: "Report",
      fields: { rows: toLines },
      validate: ({ rows }) => isSmall(rows),
    });
    expect(guardOf(Report.parse({ rows: lines(1) }).rows[0])).toBe("Report");
  });

  it("is asked with its own extras", () => {
    const Limited = NewType(Array, { items: Line, validate: (list, limit) => total(list) <= limit });
    const [small, large] = [new Limited(lines(1), 2), new Limited(lines(1), 5)];
    large[0].qty = 5;
    refusal(() => Object.assign(small[0], { qty: 3 }));
    expect([small[0].qty, large[0].qty]).toEqual([1, 5]);
  });

  it("refuses with what its rule threw as the cause", () => {
    const cause = new RangeError("too many");
    const validate = (list) => {
      if (!isSmall(list)) throw cause;
    };
    const [line] = NewType(Array, { items: Line, validate }).parse(lines(1));
    expect(refusal(() => Object.assign(line, { qty: 11 })).cause).toBe(cause);
    expect(line.qty).toBe(1);
  });

  it("guards a part that was handed out by any read", () => {
    const basket = Basket.parse(lines(1));
    const reads = [basket.at(0), basket.find(Boolean), basket.map((line) => line)[0], basket.values().next().value];
    expect(reads.map(guardOf)).toEqual(["Basket", "Basket", "Basket", "Basket"]);
  });
});

describe("several owners", () => {
  const calls = [];
  const level = (name, items, limit) =>
    NewType(Array, {
      name,
      items,
      validate: (list) => calls.push(name) && unwrap(list).flat(9).length <= limit,
    });
  const Inner = level("Inner", positive, 3);
  const Middle = level("Middle", NewType(Array, { items: Inner }), 4);
  const Outer = level("Outer", Middle, 5);

  it("are asked from the inside out, once each, and no sibling is", () => {
    const outer = Outer.parse([[[[1], [1]]], [[[1]]]]);
    calls.length = 0;
    outer[0][0][1].push(1);
    expect(calls).toEqual(["Inner", "Middle", "Outer"]);
  });

  it("name the innermost type that refuses", () => {
    const outer = Outer.parse([[[[1], [1, 1]]], [[[1, 1]]]]);
    const before = unwrap(outer);
    const inner = outer[0][0][0];
    expect(refusal(() => inner.push(1, 1, 1)).type).toBe("Inner");
    expect(refusal(() => inner.push(1, 1)).type).toBe("Middle");
    expect(refusal(() => inner.push(1)).type).toBe("Outer");
    expect(unwrap(outer)).toEqual(before);
  });

  it("are not asked about a change that the part refuses", () => {
    const outer = Outer.parse([[[[1]]]]);
    calls.length = 0;
    refusal(() => outer[0][0][0].push(-1));
    expect(calls).toEqual([]);
  });

  it("grow in number when the topmost is taken in", () => {
    const order = orderOf(1);
    const Batch = NewType(Array, { name: "Batch", items: Order, validate: ([first]) => total(first.lines) < 5 });
    const batch = new Batch([order]);
    expect(refusal(() => order.lines.push({ qty: 5 })).type).toBe("Batch");
    batch.unshift({ lines: lines(1) });
    order.lines.push({ qty: 5 });
    expect(quantities(order.lines)).toEqual([1, 5]);
  });
});
