import { NewType, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, positive, refusal, standard, thrown } from "../support/fixtures.js";

const List = NewType(Array);
const nested = (levels) => Array.from({ length: levels - 1 }).reduce((inner) => [inner], []);

describe("depth", () => {
  it("is limited to 256 levels", () => {
    expect(List.parse(nested(256)).equals(unwrap(List.parse(nested(256))))).toBe(true);
    for (const levels of [257, 100_000])
      expect(refusal(() => List.parse(nested(levels))).message).toContain("deeper than 256");
  });

  it("refuses a cycle in any container, before normalize meets it", () => {
    const cycle = {};
    cycle.self = new Map([[1, new Set([cycle])]]);
    for (const [base, input] of [
      [Array, [cycle]],
      [Set, [cycle]],
      [Map, { cycle }],
      [Object, cycle],
    ]) {
      for (const options of [undefined, { normalize: () => expect.unreachable() }]) {
        expect(refusal(() => NewType(base, options).parse(input)).message).toContain("cyclic");
      }
    }
    refusal(() =>
      NewType(Array, { validate: () => true })
        .parse([])
        .push(cycle),
    );
  });

  it("walks a shared branch once", () => {
    const doubled = Array.from({ length: 100 }).reduce((inner) => [inner, inner], []);
    expect(List.safeParse(doubled).success).toBe(true);
  });

  it("gives a clear error for a cycle made later", () => {
    const list = new List([]);
    list.push(list);
    expect(thrown(() => unwrap(list), RangeError).message).toContain("cyclic");
  });
});

describe("unwrap", () => {
  it("leaves no newtype in plain data, and shares nothing that can change", () => {
    const email = new Email("a@b");
    const inner = { to: new Set([email]), at: new Date(0), bytes: Uint8Array.of(1) };
    const list = new List([new Map([[email, inner]])]);
    const plain = unwrap({ list });
    expect(plain).toStrictEqual({ list: [new Map([["a@b", { ...inner, to: new Set(["a@b"]) }]])] });
    const copy = plain.list[0].get("a@b");
    expect([copy.at === inner.at, copy.bytes === inner.bytes]).toEqual([false, false]);
    expect(structuredClone(plain)).toEqual(plain);
  });
});

describe("deep equals", () => {
  it("compares parts by value, and ignores order where the base has none", () => {
    const of = (...items) => new List(items);
    expect(
      of({ a: [1], b: new Set([[1], [2]]) }, Number.NaN).equals([{ b: new Set([[2], [1]]), a: [1] }, Number.NaN]),
    ).toBe(true);
    const different = [
      [{ a: undefined }, { b: undefined }],
      [[], {}],
      [new Date(1), new Date(2)],
      [new Set([[1], [1]]), new Set([[1], [2]])],
      [/a/, /b/],
      [1, "1"],
    ];
    for (const [a, b] of different) expect([of(a).equals([b]), of(b).equals([a])]).toEqual([false, false]);
  });
});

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

  it("does not convert untouched parts again", () => {
    const boxed = standard((value) => ({ value: { value } }));
    expect(unwrap(transaction(NewType(Array, { items: boxed }).of(1), (draft) => draft.push(2)))).toEqual([
      { value: 1 },
      { value: 2 },
    ]);
  });

  it("refuses an async edit, and what cannot change", () => {
    const list = new List([]);
    thrown(() => transaction(list, async (draft) => draft.push(1)), TypeError);
    expect(list.length).toBe(0);
    for (const target of [new Email("a@b"), []]) thrown(() => transaction(target, () => {}), TypeError);
  });
});
