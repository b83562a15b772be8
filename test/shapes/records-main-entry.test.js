import { fieldsOf, fromText, jsonOf, NewType, oneOf, optional, partial, plain, transaction, update } from "newtyped";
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
    thrown(() => partial(User.schema()), TypeError);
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

  it("are data in a query string", () => {
    const value = fromText(NewType(Object)).parse(new URLSearchParams("__proto__=a&__proto__=b&constructor=c"));
    expect(JSON.stringify(value)).toBe('{"__proto__":["a","b"],"constructor":"c"}');
  });
});
