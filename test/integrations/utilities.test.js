import { ColumnTable, op, Table, table } from "arquero";
import { addDays, startOfMonth } from "date-fns";
import { cloneDeep, isEqual } from "lodash-es";
import { NewType, transaction, unwrap, ValidationError } from "newtyped";
import { describe, expect, it } from "vitest";
import { computed, effect, reactive } from "vue";
import { bases } from "../support/bases.js";
import { Email, positive, refusal } from "../support/fixtures.js";

describe("Vue", () => {
  const Scores = NewType(Array, { items: positive });

  for (const [label, type] of Object.entries({
    items: Scores,
    validate: NewType(Scores, { validate: () => true }),
    normalize: NewType(Scores, { normalize: (list) => list }),
  })) {
    it(`sees each change to an array under ${label}, and none that was refused`, () => {
      const list = reactive(new type([2, 1]));
      const seen = [];
      effect(() => seen.push(list.join()));
      const views = [
        () => list.length,
        () => list[0],
        () => list.at(-1),
        () => list.slice(1).join(),
        () => list.map(String).join(),
        () => [...list].join(),
      ];
      const watched = views.map((view) => computed(view));
      const changes = [
        () => list.push(3),
        () => list.sort(),
        () => list.shift(),
        () => list.unshift(5, 6),
        () => (list[0] = 9),
        () => list.pop(),
        () => (list.length = 1),
        () => transaction(list, (draft) => draft.push(4)),
      ];
      for (const change of changes) {
        for (const view of watched) view.value;
        change();
        refusal(() => transaction(list, (draft) => draft.push(1, -1)));
        refusal(() => list.fill(-1));
        expect(watched.map((view) => view.value)).toEqual(views.map((view) => view()));
      }
      expect([...new Set(seen)]).toEqual(["2,1", "2,1,3", "1,2,3", "2,3", "5,6,2,3", "9,6,2,3", "9,6,2", "9", "9,4"]);
    });
  }

  it("sees what a transaction or normalize does to an object", () => {
    const normalize = (object) => ({ ...object, twice: object.n * 2 });
    const object = reactive(NewType(Object, { normalize }).parse({ n: 1, old: true }));
    const views = [computed(() => object.twice), computed(() => object.old), computed(() => "added" in object)];
    expect(views.map((view) => view.value)).toEqual([2, true, false]);
    object.n = 2;
    expect(views.map((view) => view.value)).toEqual([4, true, false]);
    transaction(object, (draft) => delete Object.assign(draft, { n: 3, added: 1 }).old);
    expect(views.map((view) => view.value)).toEqual([6, undefined, true]);
  });

  it("sees changes to sets, maps, objects and classes", () => {
    class Counter {
      count = 1;
      step(by) {
        this.count += by;
      }
    }
    const state = reactive({
      set: NewType(Set, { items: Email }).parse([]),
      map: NewType(Map, { items: positive }).parse([]),
      object: NewType(Object, { fields: { n: positive } }).parse({ n: 1 }),
      counter: NewType(Counter, { validate: ({ count }) => count > 0 }).parse(new Counter()),
    });
    const summary = computed(() => [state.set.size, state.map.get("a"), state.object.n, state.counter.count]);
    const changes = [
      (n) => state.set.add(n > 0 ? "a@b" : "a"),
      (n) => state.map.set("a", n),
      (n) => (state.object.n = n),
      (n) => state.counter.step(n),
    ];
    for (const change of changes) {
      const before = summary.value;
      refusal(() => change(-5));
      change(2);
      expect(summary.value).not.toEqual(before);
    }
    expect(summary.value).toEqual([1, 2, 2, 3]);
    expect(unwrap(state).set).toEqual(new Set(["a@b"]));
    expect(state.object.equals({ n: 2 })).toBe(true);
  });

  // Last, because Vue 3.5 runs no effect again once any array's `push` has thrown: see docs/integrations.md.
  it("cannot push past the rules", () => {
    const list = reactive(new Scores([1]));
    refusal(() => list.push(2, -1));
    expect([...list]).toEqual([1]);
  });
});

it("date-fns gives the subtype or a refusal", () => {
  const Weekday = NewType(Date, { validate: (date) => date.getDay() % 6 !== 0 });
  const friday = new Weekday(new Date(2025, 2, 7));
  expect(addDays(friday, 3)).toStrictEqual(new Weekday(new Date(2025, 2, 10)));
  refusal(() => addDays(friday, 1));
  refusal(() => startOfMonth(friday));
  expect(friday.getDate()).toBe(7);
});

it("lodash tells values apart, and clones rightly or not at all", () => {
  for (const { base, good, other, validate } of bases) {
    const type = NewType(base, { validate });
    expect([base.name, isEqual(new type(good()), new type(other()))]).toEqual([base.name, false]);
    let clone;
    try {
      [clone] = cloneDeep([new type(good())]);
    } catch (error) {
      expect(error).toBeInstanceOf(ValidationError);
      continue;
    }
    expect(type.parse(clone).equals(good())).toBe(true);
  }
});

for (const mutators of [[], undefined]) {
  it(`an Arquero table keeps its columns, with mutators ${mutators ? "[]" : "left out"}`, () => {
    class Sales extends NewType(ColumnTable, {
      name: "Sales",
      mutators,
      validate: (rows) => ["item", "price"].every((name) => rows.column(name)) || "needs item and price",
    }) {}
    const original = table({ item: ["a", "b", "c"], price: [3, 1, 2] });
    const dear = new Sales(original)
      .filter((row) => row.price > 1)
      .orderby("price")
      .derive({ total: () => op.row_number() });
    expect([dear instanceof Sales, dear instanceof Table, dear.array("item")]).toEqual([true, true, ["c", "a"]]);
    expect([original.concat(dear).numRows(), dear.semijoin(dear, "item").numRows(), original.columnNames()]).toEqual([
      5,
      2,
      ["item", "price"],
    ]);
    expect(refusal(() => dear.select("item")).message).toBe("Sales.select(): needs item and price");
  });
}
