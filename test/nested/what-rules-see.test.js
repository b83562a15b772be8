import { NewType, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { Positive, refusal, standard } from "../support/fixtures.js";
import { Day, Line, lines, Tag } from "./fixtures.js";

const isDistinct = (list) => new Set(list).size === list.length || "has a duplicate";

describe("equal boxes are one object to a holder's rules", () => {
  const Big = NewType(BigInt, { name: "Big" });
  const rows = [
    [Tag, "a", "b"],
    [Positive, 1, 2],
    [Big, 1n, 2n],
  ];
  for (const [items, one, other] of rows) {
    const Unique = NewType(Array, { items, validate: isDistinct });

    it(`at construction, for a ${typeof one}`, () => {
      for (const twin of [one, new items(one)]) refusal(() => Unique.parse([new items(one), other, twin]));
      refusal(() => Unique.parse([one, one]));
      expect(Unique.parse([one, other]).length).toBe(2);
    });

    it(`after any change or selection, for a ${typeof one}`, () => {
      const list = Unique.parse([one, other]);
      const changes = [
        () => list.push(one),
        () => list.unshift(new items(other)),
        () => list.splice(0, 1, other),
        () => list.fill(one),
        () => Reflect.set(list, 1, new items(one)),
        () => list.concat([one]),
        () => list.with(0, other),
        () => transaction(list, (draft) => draft.push(one)),
      ];
      for (const change of changes) refusal(change);
      list.push(list.shift());
      list.pop();
      list.push(one);
      expect(unwrap(list)).toEqual([other, one]);
    });
  }

  it("if they are equal only once they are normalised", () => {
    refusal(() => NewType(Array, { items: Tag, validate: isDistinct }).parse(["a", "A"]));
  });

  it("in the fields of a record, and the values of a map", () => {
    const Trip = NewType(Object, { fields: { from: Tag, to: Tag }, validate: ({ from, to }) => from !== to });
    refusal(() => Trip.parse({ from: "a", to: "A" }));
    refusal(() => Object.assign(Trip.parse({ from: "a", to: "b" }), { to: new Tag("a") }));
    const Seats = NewType(Map, { items: Tag, validate: (map) => isDistinct([...map.values()]) });
    refusal(() => Seats.parse({ x: "a", y: "a" }));
    refusal(() => Seats.parse({ x: "a" }).set("y", "a"));
  });

  it("as keys and values of one map", () => {
    const Links = NewType(Map, { keys: Tag, items: Tag, validate: (map) => [...map].every(([a, b]) => a !== b) });
    refusal(() => Links.parse({ a: "a" }));
    refusal(() => Links.parse({ a: "b" }).set("a", "a"));
  });

  it("without a rule for the parts, and in a schema", () => {
    refusal(() => NewType(Array, { validate: isDistinct }).of(new Tag("a"), new Tag("a")));
    const schema = standard((value) => (isDistinct(value) === true ? { value } : { issues: [{ message: "twice" }] }));
    refusal(() => NewType(Array, { items: Tag, schema }).parse(["a"]).push("a"));
  });

  it("at any depth of containers", () => {
    const Row = NewType(Object, { fields: { sku: Tag } });
    const Stock = NewType(Object, {
      fields: { rows: NewType(Array, { items: Row }) },
      validate: ({ rows }) => isDistinct(rows.map((row) => row.sku)),
    });
    refusal(() => Stock.parse({ rows: [{ sku: "a" }, { sku: "a" }] }));
    refusal(() => Stock.parse({ rows: [new Row({ sku: "a" }), new Row({ sku: "a" })] }));
    const { rows } = Stock.parse({ rows: [{ sku: "a" }, { sku: "b" }] });
    refusal(() => rows.push({ sku: "a" }));
    refusal(() => rows.push(new Row({ sku: "b" })));
    refusal(() => Object.assign(rows[1], { sku: "A" }));
    refusal(() => transaction(rows, (draft) => Object.assign(draft[0], { sku: "b" })));
    expect(unwrap(rows)).toEqual([{ sku: "a" }, { sku: "b" }]);
  });

  it("in a holder that its owner has inside plain data, or inside an instance of a class", () => {
    class Tray {
      constructor(item) {
        this.item = item;
      }
    }
    const Unique = NewType(Array, { items: Tag, validate: isDistinct });
    const validate = () => true;
    const takers = [
      (tags) => NewType(Array, { validate }).of({ tags }),
      (tags) => new (NewType(Tray, { validate }))(new Tray(tags)),
      (tags) => NewType(Array, { validate }).of(new (NewType(Tray))(new Tray(tags))),
      (tags) =>
        NewType(Array, { validate })
          .of("a")
          .push([new Tag("a")], { tags }),
    ];
    for (const takeIn of takers) {
      const tags = Unique.of("a");
      takeIn(tags);
      refusal(() => tags.push("a"));
    }
  });

  it("in a deep value, and in a frozen one", () => {
    const Row = NewType(Object, { fields: { sku: Tag } });
    const validate = (rows) => isDistinct(rows.map((row) => row.sku));
    for (const options of [{ deep: true }, { frozen: true }, { deep: true, frozen: true }]) {
      const Rows = NewType(Array, { items: Row, validate, ...options });
      refusal(() => Rows.parse([{ sku: "a" }, { sku: "a" }]));
      refusal(() => Rows.parse([new Row({ sku: "a" }), new Row({ sku: "a" })]));
    }
  });

  it("and a member can be deleted from a set that a second holder shares", () => {
    const Post = NewType(Object, { fields: { tag: Tag, tags: NewType(Set, { items: Tag }) }, validate: () => true });
    const { tags } = Post.parse({ tag: "a", tags: ["a"] });
    Post.parse({ tag: "a", tags });
    expect([tags.delete("a"), tags.size]).toEqual([true, 0]);
  });

  it("so normalize can drop duplicates", () => {
    const Tags = NewType(Array, { items: Tag, normalize: (list) => [...new Set(list)] });
    const tags = Tags.parse(["a"]);
    tags.push("a");
    tags.push("A", "b", new Tag("b"));
    expect([unwrap(tags), unwrap(Tags.parse(["a", "A"])), unwrap(tags.concat(["B"]))]).toEqual([
      ["a", "b"],
      ["a"],
      ["a", "b"],
    ]);
  });
});

describe("boxes stay apart", () => {
  const Unique = NewType(Array, { validate: isDistinct });

  it("if their classes differ", () => {
    class Special extends Tag {}
    const list = Unique.of(new Tag("a"), new Special("a"), new (NewType(String, { name: "Other" }))("a"));
    expect([list.length, list[1] instanceof Special]).toEqual([3, true]);
  });

  it("if they have extras or fields", () => {
    class Money extends NewType(Number) {
      constructor(amount, currency) {
        super(amount, currency);
        this.currency = currency;
      }
    }
    let serial = 0;
    class Ticket extends NewType(String) {
      serial = ++serial;
    }
    const Capped = NewType(Number, { validate: (n, cap) => n <= cap });
    expect(Unique.of(new Money(5, "USD"), new Money(5, "EUR")).map((money) => money.currency)).toEqual(["USD", "EUR"]);
    expect(Unique.of(new Ticket("a"), new Ticket("a")).map((ticket) => ticket.serial)).toEqual([1, 2]);
    expect(Unique.of(new Capped(1, 1), new Capped(1, 9))[1].add(1).value).toBe(2);
  });

  it("if they have private fields", () => {
    let serial = 0;
    class Ticket extends NewType(String) {
      #serial = ++serial;
      get serial() {
        return this.#serial;
      }
    }
    expect(Unique.of(new Ticket("a"), new Ticket("a")).map((ticket) => ticket.serial)).toEqual([1, 2]);
  });

  it("and so do equal parts that can change", () => {
    const list = NewType(Unique, { items: Line }).parse(lines(1, 1));
    list[0].qty = 2;
    expect(unwrap(list)).toEqual(lines(2, 1));
  });
});

describe("an ancestor's rule is not disarmed by a refinement's rules for the parts", () => {
  it("if it compares by identity", () => {
    const Parent = NewType(Array, { validate: (list) => !list.includes("root") && list[0] !== "admin" });
    const Names = NewType(Parent, { items: Tag });
    for (const input of [["a", "root"], ["admin"], ["ADMIN"], [new Tag("root")]]) refusal(() => Names.parse(input));
    const names = Names.parse(["a"]);
    refusal(() => names.push("root"));
    refusal(() => names.unshift("admin"));
    refusal(() => transaction(names, (draft) => draft.push("root")));
    expect([unwrap(names), names[0] instanceof Tag]).toEqual([["a"], true]);
  });

  it("if it goes by typeof, or by truthiness", () => {
    const Count = NewType(Number, { name: "Count" });
    const Parent = NewType(Array, { validate: (list) => list.every((n) => typeof n === "number" && n) });
    const counts = NewType(Parent, { items: Count }).parse([1]);
    counts.push(2);
    refusal(() => counts.push(0));
    expect(unwrap(counts)).toEqual([1, 2]);
  });

  it("if it refuses by throwing a TypeError", () => {
    const validate = (list) => {
      if (list.includes("root")) throw new TypeError("is reserved");
    };
    refusal(() => NewType(NewType(Array, { validate }), { items: Tag }).parse(["root"]));
  });

  it("for fields, keys and members", () => {
    const User = NewType(NewType(Object, { validate: ({ role }) => role !== "root" }), { fields: { role: Tag } });
    refusal(() => User.parse({ role: "root" }));
    refusal(() => Object.assign(User.parse({ role: "a" }), { role: "root" }));
    const validate = (keyed) => !keyed.has("root");
    refusal(() => NewType(NewType(Set, { validate }), { items: Tag }).parse(["a"]).add("root"));
    refusal(() => NewType(NewType(Map, { validate }), { keys: Tag }).parse({ a: 1 }).set("root", 1));
  });

  it("for the boxes inside a part", () => {
    const Parent = NewType(Array, { validate: (users) => users.every((user) => user.role !== "root") });
    const Users = NewType(Parent, { items: NewType(Object, { fields: { role: Tag } }) });
    refusal(() => Users.parse([{ role: "root" }]));
    refusal(() => Object.assign(Users.parse([{ role: "a" }])[0], { role: "root" }));
  });

  it("if it is normalize or a schema", () => {
    const Pruned = NewType(Array, { normalize: (list) => list.filter((item) => item !== "root") });
    const pruned = NewType(Pruned, { items: Tag }).parse(["a", "root"]);
    pruned.push("root", new Tag("root"));
    expect([unwrap(pruned), pruned[0] instanceof Tag]).toEqual([["a"], true]);
    const schema = standard((value) => (value.includes("root") ? { issues: [{ message: "no" }] } : { value }));
    const checked = NewType(NewType(Array, { schema }), { items: Tag }).parse(["a"]);
    refusal(() => checked.push("root"));
    expect(checked[0]).toBeInstanceOf(Tag);
  });

  it("and it is still asked about a change inside a part", () => {
    const Early = NewType(Array, { validate: (days) => days.every((day) => +day < 9) });
    const [day] = NewType(Early, { items: Day }).parse([new Date(1)]);
    refusal(() => day.setTime(9));
    expect(+day).toBe(1);
  });

  it("while the refinement's own rule sees instances", () => {
    const Parent = NewType(Array, { validate: () => true });
    const Tags = NewType(Parent, { items: Tag, validate: (list) => list.every((tag) => tag instanceof Tag) });
    expect(Tags.parse(["a"]).push("b")).toBe(2);
  });
});
