import {
  fieldsOf,
  fromText,
  jsonOf,
  lazy,
  NewType,
  nullable,
  oneOf,
  optional,
  partial,
  plain,
  transaction,
  update,
} from "newtyped";
import { describe, expect, it } from "vitest";
import { Email, refusal, standard, thrown, UserId } from "../support/fixtures.js";
import { Card, Emails, faults, list, record, Serial, Usd, When } from "./support.js";

class User extends NewType(Object, {
  name: "User",
  unknownKeys: "drop",
  fields: { id: plain(UserId), email: Email, backup: optional(Email), active: optional(Boolean, true) },
}) {}
class Admin extends NewType(User, { name: "Admin", fields: { level: Number } }) {}
class UserPatch extends NewType(Object, { name: "UserPatch", fields: partial(fieldsOf(User)) }) {}

const ada = { id: "u1", email: "a@b", backup: "c@d", active: false };

describe("unknownKeys", () => {
  it("drops other keys of the input, which stays as it is", () => {
    const input = { ...ada, role: "root" };
    const Normalized = NewType(User, { normalize: (value) => value });
    for (const made of [User.parse(input), new User(input), Normalized.parse(input), plain(User).parse(input)])
      expect(jsonOf(made)).toEqual(ada);
    expect(input.role).toBe("root");
  });

  it("still refuses to assign one", () => {
    const user = User.parse(ada);
    const changes = [
      () => (user.role = "root"),
      () => update(user, { role: "root" }),
      () => transaction(user, (draft) => (draft.role = "root")),
    ];
    for (const change of changes)
      expect(refusal(change).issues).toMatchObject([{ code: "unknown_key", path: ["role"] }]);
  });

  it("is inherited, and does not reach into the fields", () => {
    expect(faults(Admin, { ...ada, level: 1, role: "root" })).toBeUndefined();
    const Outer = record({ card: Card }, { unknownKeys: "drop" });
    expect(faults(Outer, { a: 1, card: { kind: "card", last4: "1234", b: 1 } })).toEqual(["card.b: unknown_key"]);
    thrown(() => record({}, { unknownKeys: "keep" }), TypeError);
  });

  it("allows other keys in the input's schema only", () => {
    expect(User["~standard"].jsonSchema.input({ target: "draft-07" }).additionalProperties).toBeUndefined();
    expect(User.jsonSchema().additionalProperties).toBe(false);
  });
});

describe("a refinement's fields", () => {
  it("may add keys", () => {
    const admin = Admin.parse({ ...ada, level: 1 });
    expect([admin instanceof User, admin.level, list(User).parse([admin])[0] === admin]).toEqual([true, 1, true]);
    expect(faults(Admin, { level: "1", email: "a@b" })).toEqual(["level: type", "id: required"]);
    expect(Admin.jsonSchema().required).toEqual(["id", "email", "active", "level"]);
  });

  it("keep the parent's rules", () => {
    const Span = record({ from: Number, to: Number }, { validate: ({ from, to }) => from <= to || "is reversed" });
    const Named = NewType(Span, { fields: { name: String, to: optional(Number) } });
    expect(faults(Named, { from: 2, to: 1, name: "a" })).toEqual(["is reversed"]);
    expect(faults(Named, { from: 2, name: "a" })).toEqual(["to: required"]);
  });

  it("are not lost to a parent's normalize that knows only its own", () => {
    const Point = record({ x: Number }, { normalize: ({ x }) => ({ x: Math.round(x) }) });
    expect({ ...NewType(Point, { fields: { y: Number } }).parse({ x: 1.2, y: 2 }) }).toEqual({ x: 1, y: 2 });
  });

  it("may have a fallback of their own", () => {
    const Parent = record({ n: optional(Number, 1) });
    const refined = [optional(Number, 2), optional(Number)].map((n) => NewType(Parent, { fields: { n } }));
    expect(refined.map((type) => type.parse({}).n)).toEqual([2, 1]);
  });

  it("may make an optional field required", () => {
    const Safe = NewType(User, { fields: { backup: Email } });
    expect(faults(Safe, { id: "u1", email: "a@b" })).toEqual(["backup: required"]);
  });
});

describe("fieldsOf", () => {
  it("gives the rules, inherited ones too, in a new object", () => {
    expect(Object.keys(fieldsOf(Admin))).toEqual(["id", "email", "backup", "active", "level"]);
    expect(fieldsOf(Admin).email).toBe(Email);
    delete fieldsOf(Card).kind;
    expect(fieldsOf(Card).kind).toBe("card");
  });

  it("keeps every level's rule for a field that is refined", () => {
    const Short = NewType(String, { validate: (text) => text.length < 5 || "is long" });
    const Copy = record(fieldsOf(NewType(record({ to: Email }), { fields: { to: Short } })));
    expect(["a@b", "a", "aa@bb"].map((to) => faults(Copy, { to }))).toEqual([
      undefined,
      ["to: must look like user@host"],
      ["to: is long"],
    ]);
  });

  it("takes a record's class only", () => {
    for (const given of [Email, NewType(Object), User.parse(ada), optional(User), undefined])
      thrown(() => fieldsOf(given), TypeError);
  });
});

describe("partial", () => {
  it("makes each field optional, and still checks it", () => {
    expect(Object.keys(UserPatch.parse({}))).toEqual([]);
    expect(UserPatch.parse({ email: " a@b" }).email).toStrictEqual(new Email("a@b"));
    expect(faults(UserPatch, { email: null, x: 1 })).toEqual(["email: type", "x: unknown_key"]);
    thrown(() => partial(User), TypeError);
  });

  it("applies no fallback, wherever it stands", () => {
    const one = optional(Number, 1);
    const theirs = standard((value = 1) => ({ value }));
    const rules = [one, nullable(one), oneOf(String, one), lazy(() => one), plain(one), fromText(one), theirs];
    for (const x of [...rules, nullable(fromText(one)), optional(fromText(one), 2)]) {
      const Patch = record(partial({ x }));
      expect([Patch.parse({}).x, Patch.parse({ x: 5 }).x]).toEqual([undefined, 5]);
      expect(JSON.stringify(Patch["~standard"].jsonSchema.input({ target: "draft-07" }))).not.toMatch(
        /default|required/,
      );
    }
  });

  it("takes blank text for an omitted field", () => {
    for (const x of [fromText(Number), fromText(optional(Number, 1)), nullable(fromText(Number))])
      expect(record(partial({ x })).parse({ x: " " }).x).toBeUndefined();
  });

  it("leaves the fallbacks inside a nested record", () => {
    expect(record(partial({ user: User })).parse({ user: { id: "u1", email: "a@b" } }).user.active).toBe(true);
  });
});

describe("update", () => {
  it("makes a new instance of the same class", () => {
    class Frozen extends NewType(Admin, { frozen: true }) {}
    const before = Frozen.parse({ ...ada, level: 1 });
    const after = update(before, { email: " e@f", level: 2 });
    expect(after).toBeInstanceOf(Frozen);
    expect([jsonOf(before), jsonOf(after)]).toEqual([
      { ...ada, level: 1 },
      { ...ada, email: "e@f", level: 2 },
    ]);
  });

  it("checks the fields and the whole, with the same extras", () => {
    const Capped = record({ n: Number }, { name: "Capped", validate: ({ n }, cap) => n <= cap || "is over" });
    const capped = new Capped({ n: 1 }, 5);
    expect(update(capped, { n: 5 }).n).toBe(5);
    expect(refusal(() => update(capped, { n: 6 })).message).toBe("Capped.update(): is over");
    expect(refusal(() => update(capped, { n: "1" })).issues).toMatchObject([{ code: "type", path: ["n"] }]);
  });

  it("removes or resets a field for undefined", () => {
    const user = update(User.parse(ada), { backup: undefined, active: undefined });
    expect(Object.keys(user)).toEqual(["id", "email", "active"]);
    expect(user.active).toBe(true);
    expect(refusal(() => update(user, { email: undefined })).issues[0].code).toBe("required");
  });

  it("leaves what a PATCH instance omits", () => {
    for (const body of [{ email: "e@f" }, { email: "e@f", active: undefined, backup: undefined }])
      expect(jsonOf(update(User.parse(ada), UserPatch.parse(body)))).toEqual({ ...ada, email: "e@f" });
  });

  it("runs a transform once for each value", () => {
    const cents = standard((value) => ({ value: value * 100 }));
    const Price = record({ net: cents, tax: optional(cents), tip: nullable(oneOf("none", cents)) });
    const Patch = record(partial(fieldsOf(Price)));
    const price = Price.parse({ net: 1, tax: 1, tip: 1 });
    expect({ ...update(price, { net: 2 }) }).toEqual({ net: 200, tax: 100, tip: 100 });
    expect({ ...update(price, { net: 100 }) }).toEqual({ net: 10_000, tax: 100, tip: 100 });
    expect({ ...update(price, Patch.parse({ net: 2, tax: 3, tip: 4 })) }).toEqual({ net: 200, tax: 300, tip: 400 });
  });

  it("keeps a transform's output apart from an equal input for another field", () => {
    const cents = standard((value) => ({ value: value * 100 }));
    const Price = record({ net: cents, tax: cents });
    const [drafted, assigned] = [Price, NewType(Price, { normalize: (value) => value })].map((type) =>
      type.parse({ net: 5, tax: 1 }),
    );
    const updated = update(drafted, { net: 100 });
    transaction(drafted, (draft) => (draft.net = 100));
    assigned.net = 100;
    for (const price of [updated, drafted, assigned]) expect({ ...price }).toEqual({ net: 10_000, tax: 100 });
  });

  it("checks a PATCH field whose rule allows more than the record's", () => {
    const theirs = standard((value) => (typeof value === "number" ? { value } : { issues: [{ message: "no" }] }));
    const patch = record({ n: nullable(theirs) }).parse({ n: null });
    refusal(() => update(record({ n: theirs }).parse({ n: 1 }), patch));
    const Small = NewType(record({ n: theirs }), { fields: { n: oneOf(1, 2) } });
    refusal(() => update(Small.parse({ n: 1 }), record(partial({ n: theirs })).parse({ n: 3 })));
  });

  it("works without fields", () => {
    expect({ ...update(NewType(Object).parse({ a: 1, b: 2 }), { b: undefined, c: 3 }) }).toEqual({ a: 1, c: 3 });
  });

  it("takes a record and an object only", () => {
    for (const given of [ada, new Emails([]), new Email("a@b")]) thrown(() => update(given, {}), TypeError);
    for (const changes of [null, [], "a", new Map()]) thrown(() => update(User.parse(ada), changes), TypeError);
  });
});

describe("jsonOf", () => {
  it("gives the JSON form at every depth, as plain data", () => {
    const Row = record({ id: Serial, at: When, owed: NewType(Map, { keys: Email, items: list(Usd) }) });
    const json = { id: "1", at: "1970-01-01T00:00:00.000Z", owed: [["a@b", [2]]] };
    expect(jsonOf(Row.parse(json))).toStrictEqual(json);
    expect(jsonOf({ rows: [Row.parse(json)], none: undefined })).toStrictEqual({ rows: [json] });
    expect([new Usd(1), new Serial(1n), 2n, null, undefined].map(jsonOf)).toStrictEqual([1, "1", "2", null, undefined]);
  });

  it("follows a class's own toJSON", () => {
    class Masked extends Email {
      toJSON() {
        return "***";
      }
    }
    expect(jsonOf(list(Masked).parse(["a@b"]))).toEqual(["***"]);
  });
});

describe("the keys __proto__ and constructor", () => {
  const body = () => JSON.parse('{"n":1,"__proto__":{"admin":true},"constructor":{"prototype":{"admin":true}}}');
  const text = JSON.stringify(body());
  const wrappers = [(rule) => rule, plain, fromText, (rule) => oneOf(Card, rule), (rule) => plain(fromText(rule))];

  it("are refused or dropped where there are fields", () => {
    for (const wrap of wrappers) {
      expect(wrap(record({ n: Number })).safeParse(body()).success).toBe(false);
      for (const options of [{}, { normalize: (value) => value }]) {
        const value = wrap(record({ n: Number }, { unknownKeys: "drop", ...options })).parse(body());
        expect([JSON.stringify(value), value.admin]).toEqual(['{"n":1}', undefined]);
      }
    }
    const row = record({ n: Number }, { unknownKeys: "drop" }).parse({ n: 0 });
    expect(refusal(() => update(row, body())).issues.map(({ path }) => path[0])).toEqual(["__proto__", "constructor"]);
  });

  it("are data where any key is, or where they are fields", () => {
    const Loose = NewType(Object);
    const fields = Object.fromEntries(Object.keys(body()).map((key) => [key, key === "n" ? Number : Loose]));
    for (const type of [Loose, record(fields), record(partial(fieldsOf(record(fields))))]) {
      const made = [...wrappers.map((wrap) => wrap(type).parse(body())), update(type.parse(body()), body())];
      for (const value of [...made, ...made.map(jsonOf)])
        expect([JSON.stringify(value), value.admin]).toEqual([text, undefined]);
    }
    expect(JSON.stringify(update(Loose.parse({}), body()))).toBe(text);
    expect({}.admin).toBeUndefined();
  });

  it("are not read from the prototype when they are missing", () => {
    const Row = record({ constructor: optional(String), toString: optional(String, "a") });
    for (const wrap of wrappers) expect(JSON.stringify(wrap(Row).parse({}))).toBe('{"toString":"a"}');
  });

  it("are data in a query string", () => {
    const value = fromText(NewType(Object)).parse(new URLSearchParams("__proto__=a&__proto__=b&constructor=c"));
    expect(JSON.stringify(value)).toBe('{"__proto__":["a","b"],"constructor":"c"}');
  });
});
