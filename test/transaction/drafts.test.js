// The draft that a transaction hands out, and what becomes of its edits.
import { NewType, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { orderOf, quantities } from "../nested/fixtures.js";
import { Email, positive, thrown } from "../support/fixtures.js";

const List = NewType(Array);

describe("transaction", () => {
  const Tags = NewType(Array, { items: Email });
  const Range = NewType(Object, {
    fields: { from: positive, to: positive, tags: Tags },
    validate: ({ from, to }) => from < to,
  });

  it("checks only the outcome, on a plain draft", () => {
    const range = new Range({ from: 1, to: 2, tags: ["a@b"] });
    const { tags } = range;
    transaction(range, (draft) => {
      expect(draft).toStrictEqual({ from: 1, to: 2, tags: ["a@b"] });
      draft.from = 5;
      draft.to = 6;
    });
    expect([range.from, range.to, range.tags === tags]).toEqual([5, 6, true]);
    transaction(range, (draft) => draft.tags.push("c@d"));
    expect(range.tags[1].domain).toBe("d");
  });

  it("leaves nested values alone on a throw, and keeps nothing of the draft", () => {
    const list = new List([{ count: 1, tags: new Tags([]), owner: new Email("a@b") }]);
    const edit = ([row]) => {
      row.count++;
      row.tags.push("c@d");
    };
    thrown(
      () =>
        transaction(list, (draft) => {
          edit(draft);
          throw new RangeError();
        }),
      RangeError,
    );
    expect(unwrap(list)).toEqual([{ count: 1, tags: [], owner: "a@b" }]);
    let kept;
    transaction(list, (draft) => {
      kept = draft;
      edit(draft);
    });
    edit(kept);
    expect([list[0].count, list[0].tags.length, list[0].owner.domain]).toEqual([2, 1, "b"]);
  });

  it("keeps an edit that a part's own equals would overlook", () => {
    class Entity {
      id = 1;
      name = "old";
      equals(other) {
        return this.id === other.id;
      }
    }
    class Row extends NewType(Object) {
      equals(other) {
        return this.id === other.id;
      }
    }
    const lists = [
      NewType(Array, { items: Row }).of({ ...new Entity() }),
      NewType(Array, { items: NewType(Entity) }).of(new Entity()),
      List.of(new Row({ ...new Entity() })),
    ];
    for (const list of lists) expect(transaction(list, ([first]) => (first.name = "new"))[0].name).toBe("new");
    const renamed = Object.assign(new Entity(), { name: "new" });
    expect(transaction(List.of({ owner: new Entity() }), ([first]) => (first.owner = renamed))[0].owner.name).toBe(
      "new",
    );
  });

  it("refuses an async edit, and what cannot change", () => {
    const list = new List([]);
    thrown(() => transaction(list, async (draft) => draft.push(1)), TypeError);
    expect(list.length).toBe(0);
    for (const target of [new Email("a@b"), []]) thrown(() => transaction(target, () => {}), TypeError);
  });

  it("keeps nothing of its draft in a value with owned parts", () => {
    const order = orderOf(1);
    let kept;
    transaction(order, (draft) => {
      kept = draft;
      draft.lines.push({ qty: 2 });
    });
    for (const line of kept.lines) line.qty = 99;
    kept.lines.pop();
    expect(quantities(order.lines)).toEqual([1, 2]);
  });
});
