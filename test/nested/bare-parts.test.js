// Arrays and objects without any rule have no Proxy of their own, and are parts all the same.
import { NewType, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { refusal } from "../support/fixtures.js";

const List = NewType(Array, { name: "List" });
const Bag = NewType(Object, { name: "Bag" });
const Pair = NewType(Object, {
  name: "Pair",
  fields: { list: List, bag: Bag },
  validate: ({ list, bag }) => list.join() === "1,2" && JSON.stringify(bag) === '{"a":1}',
});
const input = () => ({ list: [1, 2], bag: { a: 1 } });

describe("a part without rules", () => {
  it("has every write checked, if its holder made it", () => {
    const pair = Pair.parse(input());
    const later = Object.assign(Pair.parse(input()), input());
    for (const { list, bag } of [pair, later]) {
      refusal(() => list.push(3));
      refusal(() => Reflect.set(list, 0, 9));
      refusal(() => Reflect.set(list, 2, 9));
      refusal(() => Reflect.set(list, "length", 0));
      refusal(() => delete list[0]);
      refusal(() => Reflect.set(bag, "a", 2));
      refusal(() => Reflect.set(bag, "b", 2));
      refusal(() => delete bag.a);
    }
    expect(unwrap([pair, later])).toEqual([input(), input()]);
  });

  it("keeps its identity if it was made on its own, and has its methods and existing slots checked", () => {
    const [list, bag] = [new List([1, 2]), new Bag({ a: 1 })];
    const pair = new Pair({ list, bag });
    expect([pair.list === list, pair.bag === bag]).toEqual([true, true]);
    for (const method of ["push", "pop", "shift", "unshift", "reverse", "fill", "splice"])
      refusal(() => list[method](1));
    refusal(() => Reflect.set(list, 0, 9));
    refusal(() => Reflect.set(bag, "a", 2));
    expect(unwrap(pair)).toEqual(input());
    expect(JSON.stringify(pair)).toBe(JSON.stringify(input()));
  });

  it("has the slots checked that its methods add after it is taken in", () => {
    const list = new List([1]);
    NewType(Array, { validate: ([part]) => part.every((n) => n < 9) }).of(list);
    list.push(2);
    list.unshift(0);
    for (const at of [0, 1, 2]) refusal(() => Reflect.set(list, at, 9));
    list[2] = 3;
    expect([...list]).toEqual([0, 1, 3]);
  });

  it("takes any write again once it is taken out", () => {
    const [list, bag] = [new List([1, 2]), new Bag({ a: 1 })];
    Object.assign(new Pair({ list, bag }), input());
    list[0] = 9;
    list.push(3);
    bag.a = 2;
    expect(unwrap([list, bag])).toEqual([[9, 2, 3], { a: 2 }]);
  });

  it("passes the changes of its own parts on", () => {
    const Day = NewType(Date);
    const Diary = NewType(Array, { name: "Diary", items: List, validate: ([days]) => days.every((day) => +day < 9) });
    const [first, second] = [new Day(1), new Day(2)];
    const days = new List([first]);
    new Diary([days]);
    days.push(second);
    expect([first, second].map((day) => refusal(() => day.setTime(9)).type)).toEqual(["Diary", "Diary"]);
  });
});
