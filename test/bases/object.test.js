import { NewType, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, positive, refusal, standard, thrown } from "../support/fixtures.js";

const optional = standard((value) => ({ value }));
const defaulted = standard((value) => ({ value: value ?? "user" }));
class Person extends NewType(Object, {
  name: "Person",
  fields: { email: Email, age: positive, note: optional, role: defaulted },
}) {}
const ada = () => new Person({ age: 36, email: "ada@host" });

describe("Object", () => {
  it("converts fields, fills defaults and keeps the order of keys", () => {
    expect(Object.entries({ ...ada() })).toEqual([
      ["age", 36],
      ["email", new Email("ada@host")],
      ["role", "user"],
    ]);
    expect(JSON.stringify(ada())).toBe('{"age":36,"email":"ada@host","role":"user"}');
  });

  it("reports each bad, missing and unknown field", () => {
    expect(Person.safeParse({ age: 0, extra: 1 }).issues).toEqual([
      { message: "must be positive", path: ["age"] },
      { message: "is not a known field", code: "unknown_key", path: ["extra"] },
      { message: "is required", code: "required", path: ["email"] },
    ]);
    for (const input of [[], new Map(), new Date()]) refusal(() => new Person(input));
  });

  it("guards assignment, delete and defineProperty", () => {
    const person = ada();
    const open = { value: 1, writable: true, enumerable: true, configurable: true };
    refusal(() => (person.age = -1));
    refusal(() => (person.extra = 1));
    refusal(() => delete person.age);
    refusal(() => Object.defineProperty(person, "extra", open));
    thrown(() => Object.defineProperty(person, "age", { enumerable: false }), TypeError);
    expect(person.equals(ada())).toBe(true);
    Object.assign(person, { email: "a@b", note: "n", role: "admin" });
    delete person.note;
    delete person.role;
    expect([person.email.domain, "note" in person, person.role]).toEqual(["b", false, "user"]);
  });

  it("keeps class fields beside fixed or frozen data, and runs setters", () => {
    class Point extends NewType(Object, { fields: { x: positive } }) {
      label = "p";
      constructor(value) {
        super(value);
        this.start = this.x;
      }
      set half(half) {
        this.x = half * 2;
      }
    }
    const point = new Point({ x: 1 });
    point.half = 2;
    refusal(() => (point.half = -1));
    expect([point.label, point.start, unwrap(point)]).toEqual(["p", 1, { x: 4 }]);
    class Fixed extends NewType(Object, { frozen: true }) {
      label = "p";
    }
    expect([new Fixed({ x: 1 }).label, Object.keys(new Fixed({ x: 1 }))]).toEqual(["p", ["x"]]);
  });

  it("keeps any key as data", () => {
    const json = '{"__proto__":{"admin":true},"constructor":1,"equals":2,"toString":3}';
    for (const type of [
      NewType(Object),
      NewType(Object, { validate: () => true }),
      NewType(Object, { normalize: (value) => value }),
    ]) {
      const object = type.parse(JSON.parse(json));
      expect([object instanceof type, object.admin, unwrap(object).admin, JSON.stringify(object)]).toEqual([
        true,
        undefined,
        undefined,
        json,
      ]);
      expect(
        NewType(Array)
          .of(object)
          .equals([type.parse(JSON.parse(json))]),
      ).toBe(true);
      const assigned = Object.assign(new type({}), JSON.parse(json));
      expect([assigned instanceof type, assigned.admin, JSON.stringify(assigned)]).toEqual([true, undefined, json]);
    }
  });

  it("reads an input's getter once", () => {
    let reads = 0;
    const person = new Person({
      email: "a@b",
      get age() {
        return ++reads === 1 ? 1 : -1;
      },
    });
    expect([person.age, reads]).toEqual([1, 1]);
  });

  it("does not trust an object that only has its prototype", () => {
    expect(Person.safeParse(Object.assign(Object.create(Person.prototype), { age: -1, email: "a@b" })).success).toBe(
      false,
    );
  });

  it("adds a refinement's field rules to its parent's", () => {
    const Work = NewType(Email, { validate: (text) => text.endsWith("@work") });
    const under99 = standard((value) => (value < 99 ? { value } : { issues: [{ message: "too old" }] }));
    const Worker = NewType(Person, { fields: { email: Work, age: under99 } });
    expect(Worker.parse({ email: "a@work", age: 1 }).email).toBeInstanceOf(Work);
    for (const bad of [{ email: "a@home" }, { age: 0 }, { age: 99 }])
      refusal(() => Worker.parse({ email: "a@work", age: 1, ...bad }));
    const upper = standard((text) => ({ value: text.toUpperCase() }));
    expect(NewType(Person, { fields: { email: upper } }).parse({ email: "a@b", age: 1 }).email.domain).toBe("B");
    refusal(() =>
      NewType(Person, { fields: { age: standard((n) => ({ value: -n })) } }).parse({ email: "a@b", age: 1 }),
    );
  });
});
