import { NewType, ValidationError } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, refusal, standard, thrown } from "../support/fixtures.js";

describe("rules", () => {
  it("run in order, on plain values", () => {
    const seen = [];
    const note = (step, result) => (value) => {
      seen.push([step, value]);
      return result(value);
    };
    class Logged extends NewType(String, {
      validate: note("validate", () => true),
      schema: standard(note("schema", (value) => ({ value: value.toUpperCase() }))),
      normalize: note("normalize", (value) => value.trim()),
    }) {
      constructor(value) {
        super(value);
        seen.push(["constructor", this.value]);
      }
    }
    new Logged(" a ");
    expect(seen).toEqual([
      ["normalize", " a "],
      ["schema", "a"],
      ["validate", "A"],
      ["constructor", "A"],
    ]);
  });

  it("coerce nothing", () => {
    for (const input of [1, null, undefined, ["a@b"], Object("a@b"), { toString: () => "a@b" }]) {
      expect(refusal(() => new Email(input)).issues).toEqual([{ message: "must be a string", code: "type" }]);
    }
  });

  it("read each verdict", () => {
    const judge = (verdict) => NewType(String, { validate: () => verdict }).safeParse("x");
    expect(judge(true).success).toBe(true);
    expect(judge(undefined).success).toBe(true);
    expect(judge(false).issues).toEqual([{ message: "is not valid" }]);
    expect(judge("").issues).toEqual([{ message: "is not valid" }]);
    expect(judge("no").issues).toEqual([{ message: "no" }]);
    expect(judge({ message: "no", code: "c", path: [1] }).issues).toEqual([{ message: "no", code: "c", path: [1] }]);
    for (const odd of [null, 0, 1, {}, ["no"], /x/, { message: 1 }, { message: "no", path: "a" }]) {
      expect(thrown(() => judge(odd), TypeError).message).toContain("validate must return");
    }
  });

  it("refuse on a throw, and keep it as the cause", () => {
    const cause = new RangeError("too far");
    const fail = () => {
      throw cause;
    };
    for (const options of [{ validate: fail }, { normalize: fail }, { schema: standard(fail) }]) {
      const error = refusal(() => new (NewType(String, options))("x"));
      expect(error.cause).toBe(cause);
      expect(error.issues).toEqual([{ message: "too far" }]);
    }
  });

  it("never pass with a promise", () => {
    const rejecting = () => Promise.reject(new Error("late"));
    const definitions = [
      NewType(String, { validate: async () => true }),
      NewType(String, { validate: rejecting }),
      NewType(String, { normalize: async (text) => text }),
      NewType(String, { schema: standard(async (value) => ({ value })) }),
    ];
    for (const type of definitions) {
      expect(thrown(() => type.safeParse("x"), TypeError).message).toContain("synchronous");
      expect(thrown(() => NewType(Array, { items: type }).safeParse(["x"]), TypeError).message).toContain(
        "synchronous",
      );
    }
    thrown(() => NewType(String, { decode: async () => "x" }).safeParse(1), TypeError);
  });

  it("may not return a value of another type", () => {
    expect(thrown(() => NewType(String, { normalize: () => {} }).parse("x"), TypeError).message).toContain("normalize");
    thrown(() => NewType(String, { schema: standard(() => ({ value: 1 })) }).parse("x"), TypeError);
    expect(NewType(Number, { normalize: (n) => 1 / n }).safeParse(0).issues).toEqual([
      { message: "must be a finite number", code: "type" },
    ]);
  });
});

describe("a refinement", () => {
  class Work extends NewType(Email, {
    name: "Work",
    validate: (text) => text.endsWith("@work") || "must be at work",
  }) {}

  it("keeps its parent's rules and members", () => {
    const work = new Work(" a@work ");
    expect(work).toBeInstanceOf(Email);
    expect(work.domain).toBe("work");
    expect(work.replace("a", "b")).toBeInstanceOf(Work);
    expect(refusal(() => new Work("a b@work")).message).toBe("new Work(): must look like user@host");
    expect(refusal(() => new Work("a@home")).message).toBe("new Work(): must be at work");
  });

  it("normalises before its parent validates", () => {
    const Link = NewType(Email, { normalize: (text) => text.replace("mail to:", "") });
    expect(Link.parse("mail to:a@b").value).toBe("a@b");
    expect(Link.parse("mail to: a@b").value).toBe("a@b");
  });

  it("cannot rewrite a value out of its ancestors' rules", () => {
    const lowerOnly = standard((value) =>
      value === value.toLowerCase() ? { value } : { issues: [{ message: "no" }] },
    );
    const parents = [
      { normalize: (text) => text.toLowerCase() },
      { schema: lowerOnly },
      { validate: (text) => /^[a-z]+$/.test(text) },
    ];
    const children = [
      { normalize: (text) => text.toUpperCase() },
      { schema: standard((value) => ({ value: value.toUpperCase() })) },
    ];
    for (const parent of parents) {
      for (const child of children)
        expect(NewType(NewType(String, parent), child).safeParse("abc").success).toBe(false);
    }
  });

  it("sees a rewrite that a part's own equals would overlook", () => {
    class Word extends NewType(String) {
      equals(other) {
        return this.value.toLowerCase() === `${other}`.toLowerCase();
      }
    }
    const upper = standard((text) => ({ value: text.toUpperCase() }));
    expect(NewType(NewType(Array, { items: Word }), { items: upper }).of("a")[0].value).toBe("A");
    const mapping = (method) => ({ normalize: (words) => words.map((word) => word[method]()) });
    refusal(() => NewType(NewType(Array, mapping("toLowerCase")), mapping("toUpperCase")).of(new Word("a")));

    class Note {
      word = new Word("a");
    }
    const note = NewType(Note, {
      normalize: (value) => Object.assign(value, { word: value.word.toLowerCase() }),
    }).parse(new Note());
    note.word = new Word("B");
    expect(note.word.value).toBe("b");
  });

  it("applies a rewrite once when its parent leaves the result alone", () => {
    expect(NewType(Email, { normalize: (text) => `x${text}` }).parse("a@b").value).toBe("xa@b");
  });
});

describe("ValidationError", () => {
  it("names the type and the operation, but not the value", () => {
    const error = refusal(() => new Email("secret@host").replace("@", ""));
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ name: "ValidationError", type: "Email", operation: "replace" });
    expect(error.message).toBe("Email.replace(): must look like user@host");
    expect("cause" in error).toBe(false);
    expect(refusal(() => Email.parse("secret")).operation).toBe("parse");
    expect(refusal(() => new Email("secret")).operation).toBe("new");
  });

  it("keeps refused keys and text out of its wording, for every base", () => {
    const Keys = NewType(Map, { keys: Email });
    const attempts = [
      () => Keys.parse({ secret: 1 }),
      () => new Keys([]).set("secret", 1),
      () => NewType(Array, { items: Keys }).parse([{ secret: 1 }]),
      () => Object.assign(NewType(URL).parse("a:b"), { href: "secret" }),
      ...[Number, BigInt, Array, Set, Map, Object, Date, URL, Uint8Array].map(
        (base) => () => NewType(base).parse("secret!"),
      ),
    ];
    for (const attempt of attempts) {
      const error = refusal(attempt);
      expect(`${error.message} ${error.cause} ${error.issues.map((issue) => issue.message)}`).not.toContain("secret");
    }
  });

  it("sums up many issues", () => {
    const issues = ["a", "b", "c", "d", "e"].map((message, at) => ({ message, path: ["list", at] }));
    expect(new ValidationError("T", "set", [{ message: "no", path: ["a.b", "\n"] }]).message).toBe(
      'T.set(): "a.b"."\\n": no',
    );
    expect(new ValidationError("T", "push", issues).message).toBe(
      "T.push(): list.0: a; list.1: b; list.2: c; and 2 more",
    );
  });
});

describe("a bad definition", () => {
  const cases = [
    ["no class", () => NewType("String"), "must be a class"],
    ["an arrow function", () => NewType(() => {}), "must be a class"],
    ["a generator", () => NewType(function* numbers() {}), "must be a class"],
    ...[Boolean, Symbol, Function, Promise, WeakMap, WeakSet, WeakRef].map((base) => [
      base.name,
      () => NewType(base),
      "cannot be a base",
    ]),
    ["a subclass of a typed array", () => NewType(class extends Uint8Array {}), "use the typed array that it extends"],
    ["options that are no object", () => NewType(String, "Email"), "must be an object"],
    ["an unknown option", () => NewType(String, { valid: () => true }), '"valid" is no option for String; use name'],
    ["items on String", () => NewType(String, { items: Email }), '"items" is no option'],
    ["keys on Set", () => NewType(Set, { keys: Email }), '"keys" is no option'],
    ["intern on Date", () => NewType(Date, { intern: true }), '"intern" is no option'],
    ["a rule that is no function", () => NewType(String, { validate: /x/ }), "validate must be a function"],
    ["a schema that is none", () => NewType(String, { schema: {} }), "Standard Schema"],
    ["a field that is no rule", () => NewType(Object, { fields: { a: Symbol } }), "Standard Schema"],
    ["an empty name", () => NewType(String, { name: "" }), "name must be"],
    ["excluding a property", () => NewType(String, { exclude: ["length"] }), "no method of String"],
  ];
  for (const [label, define, advice] of cases) {
    it(`is a TypeError with advice: ${label}`, () => {
      const error = thrown(define, TypeError);
      expect(error.constructor).toBe(TypeError);
      expect(error.message).toContain(advice);
    });
  }
});
