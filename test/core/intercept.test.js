import { intercept, NewType } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, Positive, positive, refusal, thrown } from "../support/fixtures.js";

class Scores extends NewType(Array, { items: positive }) {}

function record(type, action) {
  const calls = [];
  const stop = intercept(type, ({ method, args }, next) => {
    calls.push([method, ...args]);
    return next();
  });
  try {
    action();
  } finally {
    stop();
  }
  return calls;
}

describe("intercept", () => {
  it("sees each base method and guarded write once", () => {
    const scores = new Scores([1]);
    const calls = record(Scores, () => {
      scores.push(2);
      scores[0] = 3;
      scores.includes(3);
      scores.equals([...scores]);
      refusal(() => delete scores[0]);
    });
    expect(calls).toEqual([
      ["push", 2],
      ["set", "0", 3],
      ["includes", 3],
      ["delete", "0"],
    ]);
    expect(record(Positive, () => new Positive(1).add(2))).toEqual([["add", 2]]);
    const Link = NewType(URL, {});
    expect(record(Link, () => new Link("a:b").searchParams.set("k", "v"))).toEqual([["searchParams.set", "k", "v"]]);
  });

  it("covers subtypes and their super calls, and no other type", () => {
    class Work extends Email {
      trim() {
        return super.trim();
      }
    }
    expect(record(Email, () => [new Work("a@b").trim(), NewType(String).parse("a").trim()])).toEqual([["trim"]]);
    expect(record(Work, () => new Email("a@b").trim())).toEqual([]);
  });

  it("can replace arguments and results, oldest outermost", () => {
    const scores = new Scores([]);
    const stops = [
      intercept(Scores, ({ args }, next) => `${next([args[0] * 2])}!`),
      intercept(Scores, ({ args }, next) => next([args[0] + 1])),
    ];
    const result = scores.push(2);
    refusal(() => scores.push(-1));
    for (const stop of stops) stop();
    expect([result, [...scores]]).toEqual(["1!", [5]]);
  });

  it("may read its target without catching itself", () => {
    const seen = [];
    const stop = intercept(Scores, ({ target }, next) => {
      const result = next();
      seen.push(target.join());
      return result;
    });
    new Scores([1]).push(2);
    stop();
    expect(seen).toEqual(["1,2"]);
  });

  it("leaves no trace once removed, however often", () => {
    const root = NewType(Map).prototype;
    const before = Object.getOwnPropertyDescriptors(root);
    const first = intercept(NewType(Map), (_call, next) => next());
    first();
    expect(
      record(NewType(Map), () => {
        first();
        NewType(Map).parse([]).keys();
      }),
    ).toEqual([["keys"]]);
    expect(Object.getOwnPropertyDescriptors(root)).toEqual(before);
  });

  it("takes only a newtype and a function", () => {
    thrown(() => intercept(Array, () => {}), TypeError);
    thrown(() => intercept(Scores), TypeError);
  });
});
