import { NewType, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, Positive, positive, refusal, standard, thrown, UserId } from "../support/fixtures.js";

class Scores extends NewType(Array, { name: "Scores", items: positive }) {}
class Emails extends NewType(Array, { name: "Emails", items: Email }) {}

describe("Array", () => {
  it("takes an iterable object, and no length or text", () => {
    expect([...new Scores([5])]).toEqual([5]);
    expect([...new Scores(new Set([1, 2]))]).toEqual([1, 2]);
    for (const input of [5, "12", new Email("a@b"), { length: 1 }]) refusal(() => new (NewType(Array))(input));
  });

  it("leaves the list untouched when one of several items is bad", () => {
    const scores = new Scores([1]);
    const error = refusal(() => scores.push(2, -1));
    expect([error.message, error.issues[0].path, [...scores]]).toEqual([
      "Scores.push(): 2: must be positive",
      [2],
      [1],
    ]);
  });

  it("checks a change once, on its outcome", () => {
    let checks = 0;
    const list = NewType(Array, { validate: (items) => ++checks > 0 && new Set(items).size === items.length }).parse([
      1, 2, 3,
    ]);
    list.reverse();
    list.unshift(4, 5);
    expect([checks, [...list]]).toEqual([3, [4, 5, 3, 2, 1]]);
  });

  it("keeps the type for wholes only", () => {
    const scores = new Scores([1, 2]);
    for (const part of [scores.map(String), scores.flat(), scores.flatMap(String), scores.splice(0, 1)]) {
      expect(Object.getPrototypeOf(part)).toBe(Array.prototype);
    }
    expect(
      refusal(() =>
        NewType(Array, { validate: (items) => items.length > 0 })
          .parse([1])
          .filter(() => false),
      ).operation,
    ).toBe("filter");
    expect(Scores.from(["1"], Number)).toStrictEqual(new Scores([1]));
    expect(Scores.of(3)).toStrictEqual(new Scores([3]));
    expect(refusal(() => Scores.of(-3)).operation).toBe("of");
  });

  it("converts items on every way in", () => {
    const list = new Emails(["a@1"]);
    list.push(" a@2 ");
    list[2] = "a@3";
    Object.defineProperty(list, 3, { value: "a@4" });
    list.splice(0, 0, "a@0");
    list.fill("a@9", 4);
    expect(
      list
        .concat("a@5")
        .with(0, "a@6")
        .map((email) => email.domain),
    ).toEqual(["6", "1", "2", "3", "9", "5"]);
  });

  it("runs the item rule on new items only", () => {
    const seen = [];
    const toLength = standard((text) =>
      seen.push(text) && typeof text === "string" ? { value: text.length } : { issues: [{ message: "no" }] },
    );
    for (const options of [{}, { normalize: (items) => items }]) {
      seen.length = 0;
      const list = NewType(Array, { items: toLength, ...options }).parse(["a", "bb"]);
      list.push("ccc");
      list.reverse();
      expect([[...list.slice(1).concat("dddd")], seen]).toEqual([
        [2, 1, 4],
        ["a", "bb", "ccc", "dddd"],
      ]);
    }
  });

  it("checks items that a constructor adds to a derived list", () => {
    class Padded extends Scores {
      constructor(scores) {
        super(scores.length > 0 ? scores : [0]);
      }
    }
    refusal(() => new Padded([1]).slice(1));
  });

  it("normalises each change", () => {
    const sorted = NewType(Array, { normalize: (items) => [...new Set(items)].sort() }).parse([3, 1]);
    expect([sorted.push(2, 3), [...sorted]]).toEqual([3, [1, 2, 3]]);
  });

  it("lets no hole past a rule", () => {
    const list = NewType(Array, { validate: (items) => items.every((item) => item > 0) }).parse([1]);
    for (const change of [() => (list.length = 3), () => (list[2] = 1), () => delete list[0], () => (list[4e9] = 1)])
      refusal(change);
    refusal(() => new list.constructor(new Array(2)));
    expect([...list]).toEqual([1]);
  });

  it("refuses descriptors that would escape the guard", () => {
    const scores = new Scores([1]);
    thrown(() => Object.defineProperty(scores, 0, { get: () => -1 }), TypeError);
    thrown(() => Object.defineProperty(scores, 0, { value: 2, writable: false }), TypeError);
    thrown(() => Object.setPrototypeOf(scores, Array.prototype), TypeError);
    refusal(() => Object.defineProperty(scores, 0, { value: -1 }));
    refusal(() => Array.prototype.push.call(scores, -1));
    expect([...scores]).toEqual([1]);
  });

  it("hands callbacks the guarded array", () => {
    const scores = new Scores([1, 2]);
    const context = {};
    for (const name of [
      "forEach",
      "map",
      "flatMap",
      "filter",
      "find",
      "findIndex",
      "findLast",
      "findLastIndex",
      "some",
      "every",
      "reduce",
      "reduceRight",
    ]) {
      const seen = new Set();
      scores[name](function (...args) {
        seen.add(args.at(-1) === scores && (name.startsWith("reduce") || this === context));
      }, context);
      expect([name, ...seen]).toEqual([name, true]);
    }
  });

  it("iterates and reduces as a plain array does", () => {
    const scores = new Scores([1, 2]);
    const seen = [];
    for (const score of scores) if (seen.push(score) === 1) scores.push(3);
    expect(seen).toEqual([1, 2, 3]);
    const iterator = scores[Symbol.iterator]();
    iterator.next();
    expect([...iterator]).toEqual([2, 3]);
    scores.push(4);
    expect([iterator.next().done, Reflect.ownKeys(iterator)]).toEqual([true, []]);
    expect([
      scores.reduce((a, b) => a - b),
      scores.reduce((a, b) => `${a}${b}`, undefined),
      scores.reduceRight((a, b) => a - b),
    ]).toEqual([-8, "undefined1234", -2]);
    thrown(() => new Scores([]).reduce(Math.max), TypeError);
    thrown(() => new Scores([]).reduce(1, 1), TypeError);
  });

  it("finds newtypes by value", () => {
    const list = new Emails(["a@b", "c@d", "a@b"]);
    expect([
      list.indexOf("c@d"),
      list.indexOf(new Email("a@b"), 1),
      list.lastIndexOf(" a@b"),
      list.lastIndexOf("a@b", -2),
    ]).toEqual([1, 2, 2, 0]);
    expect([list.includes("nonsense"), list.includes(NewType(String, {}).parse("a@b"))]).toEqual([false, false]);
    expect(NewType(Array).of(1, new UserId("u1")).indexOf("u1")).toBe(1);
    expect(new Scores([1, 2]).indexOf(new Positive(2))).toBe(1);
  });

  it("survives Object.freeze", () => {
    const scores = Object.freeze(new Scores([2, 1]));
    expect([Object.isFrozen(scores), scores instanceof Scores, unwrap(scores.toSorted())]).toEqual([
      true,
      true,
      [1, 2],
    ]);
    thrown(() => scores.push(1), TypeError);
  });

  it("handles a million items, good or bad", () => {
    const scores = new Scores(new Array(1e6).fill(1));
    scores.splice(1, 0, ...new Array(5000).fill(2));
    expect([scores.reverse().length, scores.at(-2), scores.concat(scores).length]).toEqual([1_005_000, 2, 2_010_000]);
    let checks = 0;
    const Counted = NewType(Array, { items: standard(() => ({ issues: [{ message: `${++checks}` }] })) });
    expect([Counted.safeParse(new Array(1e6).fill(1)).issues.length, checks]).toEqual([100, 100]);
  });
});
