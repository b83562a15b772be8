// Constructors, statics and detached methods.
import { derive, NewType, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, refusal } from "../support/fixtures.js";
import { Tag } from "./fixtures.js";

describe("a constructor that takes no value", () => {
  for (const [label, options] of Object.entries({ "no rule": {}, "a rule": { validate: (list) => list.length < 3 } })) {
    class Stack extends NewType(Array, options) {
      constructor() {
        super([]);
      }
    }

    it(`does not empty what is derived or parsed, with ${label}`, () => {
      const stack = new Stack();
      stack.push(1);
      const made = [stack.slice(), stack.filter(Boolean), derive(stack, [1]), Stack.parse([1]), Stack.of(1)];
      made.push(NewType(Array, { deep: true }).of(stack)[0], NewType(Array, { items: Stack }).of([1])[0]);
      for (const other of made) expect([other instanceof Stack, [...other]]).toEqual([true, [1]]);
      expect(new Stack().length).toBe(0);
    });
  }

  it("does not let a parsed value past the rules", () => {
    class Short extends NewType(Array, { validate: (list) => list.length < 2 }) {
      constructor() {
        super([]);
      }
    }
    refusal(() => Short.parse([1, 2]));
  });

  it("does not empty a set, a map, a record or a number", () => {
    const rows = [
      [Set, [], new Set([1])],
      [Map, [], new Map([["a", 1]])],
      [Object, {}, { a: 1 }],
      [Number, 0, 1],
    ];
    for (const [base, empty, full] of rows) {
      class Blank extends NewType(base) {
        constructor() {
          super(empty);
        }
      }
      expect(unwrap([Blank.parse(full), derive(new Blank(), full)])).toEqual([full, full]);
    }
  });
});

describe("new without an argument", () => {
  for (const base of [Array, Set, Map]) {
    it(`makes an empty ${base.name}, if the rules allow`, () => {
      const Tags = NewType(base, { items: Tag });
      for (const type of [NewType(base), Tags, class extends Tags {}]) expect([...new type()]).toEqual([]);
      refusal(() => new (NewType(base, { validate: (value) => [...value].length > 0 }))());
    });

    it(`does not make parse take undefined for a ${base.name}`, () => {
      const Tags = NewType(base, { items: Tag });
      refusal(() => Tags.parse(undefined));
      refusal(() => NewType(Object, { fields: { tags: Tags } }).parse({}));
    });
  }

  it("is still refused where the base has no empty value", () => {
    for (const base of [String, Number, BigInt, Date, URL]) refusal(() => new (NewType(base))());
  });
});

describe("an inherited static of a class base", () => {
  class Model {
    static table = "models";
    constructor(id, from) {
      this.id = id;
      this.from = from;
    }
    static query() {
      // biome-ignore lint/complexity/noThisInStatic: reading the subclass's static is what is tested
      return `select * from ${this.table}`;
    }
    static find(id) {
      // biome-ignore lint/complexity/noThisInStatic: as above
      return new this(id, this.table);
    }
    static describe() {
      // biome-ignore lint/complexity/noThisInStatic: as above
      return this.label();
    }
    static label() {
      return "model";
    }
  }
  class User extends NewType(Model, { name: "User", validate: ({ id }) => id > 0 }) {
    static table = "users";
    static label() {
      return "user";
    }
  }

  it("reads the subclass's statics", () => {
    class Admin extends User {
      static table = "admins";
    }
    expect([User, Admin, Model].map((type) => type.query().slice(14))).toEqual(["users", "admins", "models"]);
    expect(User.describe()).toBe("user");
  });

  it("still makes checked instances with new this(…)", () => {
    const user = User.find(1);
    expect([user instanceof User, user.id, user.from]).toEqual([true, 1, "users"]);
    refusal(() => User.find(0));
  });
});

describe("an instance that a base method makes itself", () => {
  class Amount {
    constructor(size) {
      this.size = size;
    }
    convert(make) {
      return make(this.size * 2);
    }
    double() {
      return new Amount(this.size * 2);
    }
  }
  for (const [label, options] of Object.entries({ mutable: {}, immutable: { mutators: [] } })) {
    it(`keeps its own extras, for a base that is ${label}`, () => {
      class Money extends NewType(Amount, { ...options, validate: ({ size }) => size > 0 }) {
        constructor(amount, currency) {
          super(amount, currency);
          this.currency = currency;
        }
      }
      const dollars = new Money(new Amount(1), "USD");
      const euros = dollars.convert((size) => new Money(new Amount(size), "EUR"));
      expect([euros.currency, euros.size, euros.double().currency]).toEqual(["EUR", 2, "EUR"]);
      expect(dollars.double().currency).toBe("USD");
    });
  }
});

describe("a method that is borrowed for a plain value", () => {
  const rows = [
    [Email, "trim", " a", [], "a"],
    [Email, "slice", "abc", [1], "bc"],
    [NewType(Number), "add", 1, [1], 2],
    [NewType(BigInt), "neg", 1n, [], -1n],
    [NewType(Array, { items: Tag }), "slice", [1, 2], [1], [2]],
    [NewType(Array, { items: Tag }), "push", [1], [2], 2],
    [NewType(Set, { items: Tag }), "has", new Set([1]), [1], true],
    [NewType(Map, { items: Tag }), "delete", new Map([[1, 1]]), [1], true],
    [NewType(Date, { validate: () => true }), "setTime", new Date(0), [1], 1],
    [NewType(Uint8Array), "slice", Uint8Array.of(1, 2), [1], Uint8Array.of(2)],
    [Email, "equals", "a", ["a"], true],
    [Email, "toJSON", "a", [], "a"],
  ];
  for (const [type, method, receiver, args, native] of rows) {
    it(`works as the base's does, or throws a clear TypeError: ${method} on ${receiver.constructor.name}`, () => {
      let result;
      try {
        result = type.prototype[method].apply(receiver, args);
      } catch (error) {
        expect(error).toBeInstanceOf(TypeError);
        expect(error.message).not.toMatch(/undefined|quick|destructure/);
        return;
      }
      expect(result).toEqual(native);
    });
  }
});

describe("a class base whose first value has no fields", () => {
  it("judges each later value alone", () => {
    class Options {
      with(key, value) {
        return Object.assign(new Options(), this, { [key]: value });
      }
    }
    const Filled = NewType(Options, { name: "Filled", validate: (options) => Object.keys(options).length > 0 });
    expect(() => new Filled(new Options())).toThrow();
    const filled = new Filled(new Options().with("a", 1));
    expect([filled.a, filled.with("b", 2) instanceof Filled]).toEqual([1, true]);
    expect(() => new Filled(new Options())).toThrow();
  });
});
