// What belongs to the user's class, and what is data.
import { jsonOf, NewType, optional } from "newtyped";
import { describe, expect, it } from "vitest";
import { faults, record } from "../shapes/support.js";
import { refusal, thrown } from "../support/fixtures.js";

/** Runs `action` as on an engine that keeps no source text, such as React Native's. */
function withoutSource(action) {
  const { toString: native } = Function.prototype;
  Function.prototype.toString = function () {
    const source = native.call(this);
    return source.includes("[native code]") ? source : `function ${this.name}(a0) { [bytecode] }`;
  };
  try {
    action();
  } finally {
    Function.prototype.toString = native;
  }
}

const accountClass = () =>
  class Account {
    constructor(cents) {
      this.cents = cents;
    }
    add(cents) {
      this.cents += cents;
    }
  };
const validate = ({ cents }) => cents >= 0;

describe("input", () => {
  for (const options of [{}, { validate: () => true }, { frozen: true }]) {
    it(`cannot hide a getter or a method, with ${Object.keys(options)[0] ?? "no option"}`, () => {
      class Session extends NewType(Object, options) {
        get isAdmin() {
          return false;
        }
        may() {}
      }
      class Guest extends NewType(Session) {}
      for (const type of [Session, Guest])
        expect(faults(type, { isAdmin: true, may: 1, name: "a" })).toEqual([
          "isAdmin: unknown_key",
          "may: unknown_key",
        ]);
      refusal(() => new Session({ isAdmin: true }));
    });
  }
});

describe("a record's class", () => {
  it("has no member for a method's local variable", () => {
    class Line extends record({ qty: Number }) {
      double() {
        let total;
        if (this.qty) total = this.qty * 2;
        return total;
      }
    }
    const line = new Line({ qty: 1 });
    expect(refusal(() => (line.total = 1)).issues).toMatchObject([{ code: "unknown_key", path: ["total"] }]);
  });

  it("keeps its fields out of the value", () => {
    class Line extends record({ qty: Number }) {
      cache = 5;
    }
    const line = new Line({ qty: 1 });
    line.cache++;
    expect([line.cache, jsonOf(line), line.equals(new Line({ qty: 1 }))]).toEqual([6, { qty: 1 }, true]);
    expect(faults(Line, { qty: 1, cache: 1 })).toEqual(["cache: unknown_key"]);
  });
});

describe("a class base", () => {
  it("has as data what a subclass's method sets and the base leaves unset", () => {
    class Note {
      text = "";
      clear() {
        this.tag = undefined;
      }
    }
    class Tagged extends NewType(Note, { validate: ({ tag }) => tag !== "bad" }) {
      label(tag) {
        this.tag = tag;
      }
    }
    const note = new Tagged(new Note());
    note.label("a");
    refusal(() => note.label("bad"));
    expect([note.tag, jsonOf(note)]).toEqual(["a", { text: "", tag: "a" }]);
  });
});

describe("members", () => {
  const key = ["ca", "che"].join("");

  it("names a record's fields that its source does not show", () => {
    class Line extends record({ qty: Number }, { members: ["cache"] }) {
      [key] = 5;
    }
    class Long extends NewType(Line, { members: ["more"], fields: { note: optional(String) } }) {
      more = 1;
    }
    const line = new Long({ qty: 1 });
    line.cache++;
    expect([line.cache, line.more, jsonOf(line)]).toEqual([6, 1, { qty: 1 }]);
  });

  it("names those of a class base's subclass", () => {
    const Account = accountClass();
    class Checked extends NewType(Account, { validate, members: ["cache"] }) {
      [key] = 5;
    }
    const account = new Checked(new Account(1));
    account.cache++;
    expect([account.cache, jsonOf(account), account.equals(new Account(1))]).toEqual([6, { cents: 1 }, true]);
  });

  it("is the whole list", () => {
    class Line extends record({ qty: Number }, { members: [] }) {
      cache = 5;
    }
    expect(faults(Line, { qty: 1 })).toEqual(["cache: unknown_key"]);
  });

  it("is an array of names, for Object and class bases", () => {
    for (const members of ["cache", [1]]) thrown(() => NewType(Object, { members }), TypeError);
    for (const base of [String, Array]) thrown(() => NewType(base, { members: [] }), TypeError);
  });
});

describe("without source text", () => {
  it("a record's class works if it has no fields, or lists them", () =>
    withoutSource(() => {
      class Bare extends record({ qty: Number }) {}
      class Listed extends record({ qty: Number }, { members: ["cache"], frozen: true }) {
        cache = 5;
      }
      const listed = Listed.parse({ qty: 1 });
      expect([jsonOf(Bare.parse({ qty: 1 })), jsonOf(listed), listed.cache]).toEqual([{ qty: 1 }, { qty: 1 }, 5]);
    }));

  it("any other gets an error that names members", () =>
    withoutSource(() => {
      const Account = accountClass();
      const cases = [
        [record({ cents: Number }), { cents: 1 }],
        [NewType(Object, { validate }), { cents: 1 }],
        [NewType(Account, { validate }), new Account(1)],
      ];
      for (const [parent, input] of cases) {
        class Cached extends parent {
          cache = 5;
        }
        expect(thrown(() => new Cached(input)).message).toContain("members");
      }
    }));

  it("a class base works with members", () =>
    withoutSource(() => {
      const Account = accountClass();
      class Cached extends NewType(Account, { validate, members: ["cache"] }) {
        cache = 5;
      }
      const account = new Cached(new Account(1));
      refusal(() => account.add(-2));
      expect([account.cache, jsonOf(account)]).toEqual([5, { cents: 1 }]);
    }));

  it("a base with an arrow-function field needs copy, and then leaves the caller's object alone", () =>
    withoutSource(() => {
      class Counter {
        count = 0;
        bump = () => {
          this.count++;
        };
      }
      const mine = new Counter();
      expect(thrown(() => NewType(Counter).parse(mine), TypeError).message).toContain("copy");
      const copy = ({ count }) => Object.assign(new Counter(), { count });
      const counter = NewType(Counter, { copy }).parse(mine);
      counter.bump();
      expect([counter.count, mine.count]).toEqual([1, 0]);
    }));
});
