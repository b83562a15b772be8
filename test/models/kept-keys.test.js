import {
  compile,
  derive,
  fromText,
  jsonOf,
  lazy,
  list,
  NewType,
  omit,
  optional,
  partial,
  pick,
  plain,
  record,
  unwrap,
  update,
  updateAt,
} from "newtyped/models";
import { describe, expect, it } from "vitest";

const keep = { unknownKeys: "keep", aliases: ["snake_case", { plusOne: "+1" }] };
const FIELDS = { fullName: NewType(String, { normalize: (text) => text.trim() }), plusOne: optional(Number) };
const JSON_FORM = JSON.parse(
  '{ "full_name": "Ada", "+1": 2, "node": { "ids": [1, null] }, "equals": 1, "toJSON": 2, "__proto__": 3 }',
);
const { full_name, "+1": votes, ...KEPT } = JSON_FORM;
const same = { "~standard": { version: 1, vendor: "test", validate: (value) => ({ value: { ...value } }) } };

const TYPES = {
  plainly: record(FIELDS, keep),
  "with validate": record(FIELDS, { ...keep, validate: (value) => !("node" in value) }),
  "with normalize": record(FIELDS, { ...keep, normalize: (value) => ({ ...value }) }),
  "with schema": record(FIELDS, { ...keep, schema: same }),
  "with a constructor and a field": class extends record(FIELDS, keep) {
    seen = 0;
    constructor(value) {
      super(value);
      this.seen++;
    }
  },
  "in a refinement": NewType(record(FIELDS, keep), { fields: { age: optional(Number) } }),
};

for (const [name, User] of Object.entries(TYPES)) {
  describe(`a record that keeps unknown keys, ${name}`, () => {
    const user = User.parse(JSON_FORM);

    it("writes them back, and has no property for them", () => {
      for (const value of [user, compile(User).parse(JSON_FORM), new User(user)])
        expect(JSON.stringify(value)).toBe(JSON.stringify(JSON_FORM));
      expect(Object.keys(user)).toEqual(["fullName", "plusOne"]);
      for (const lost of [unwrap(user), plain(User).parse(JSON_FORM), plain(User).parse(user), { ...user }])
        expect(Object.keys(lost)).toEqual(["fullName", "plusOne"]);
    });

    it("counts them in equals", () => {
      expect(user.equals(User.parse(JSON_FORM))).toBe(true);
      expect(user.equals(User.parse({ ...JSON_FORM, node: { ids: [2, null] } }))).toBe(false);
      expect(User.parse({ full_name, "+1": votes }).equals(user)).toBe(false);
      const Unique = list(User, { uniqueItems: true });
      expect(
        [{ ...JSON_FORM }, { ...JSON_FORM, node: 1 }].map((other) => Unique.safeParse([user, other]).success),
      ).toEqual([false, true]);
    });

    it("keeps them through changes, and refuses new ones", () => {
      const changed = { ...JSON_FORM, "+1": 3 };
      expect(jsonOf(update(user, { plusOne: 3 }))).toEqual(changed);
      expect(jsonOf(derive(user, { fullName: "Ada", plusOne: 3 }))).toEqual(changed);
      for (const options of [{}, { validate: () => true }, { normalize: (value) => value }]) {
        const team = record({ first: User, all: list(User) }, options).parse({
          first: user,
          all: [User.parse(JSON_FORM)],
        });
        expect(jsonOf(updateAt(team, ["all", 0, "plusOne"], 3))).toEqual({ first: JSON_FORM, all: [changed] });
      }
      expect(() => update(user, { node: 1 })).toThrow("is not a known field");
      expect(() => updateAt(user, ["other"], 1)).toThrow("is not a known field");
    });
  });
}

describe("kept keys", () => {
  const User = TYPES.plainly;

  it("are copied", () => {
    const input = structuredClone(JSON_FORM);
    const user = User.parse(input);
    input.node.ids.push(3);
    jsonOf(user).node.ids.push(4);
    expect(() => user.toJSON().node.ids.push(5)).toThrow(TypeError);
    expect(jsonOf(user).node).toEqual(KEPT.node);
  });

  it("have to be JSON data", () => {
    const cycle = [];
    cycle.push(cycle);
    for (const rule of [User, plain(User)]) {
      for (const bad of [new Date(0), 1n, Number.NaN, () => {}, undefined, new Map(), User.parse(JSON_FORM)])
        expect(rule.safeParse({ fullName: "a", x: { y: [bad] } }).issues).toMatchObject([
          { code: "type", path: ["x", "y", 0] },
        ]);
      expect(rule.safeParse({ fullName: "a", cycle }).issues).toMatchObject([{ code: "too_deep" }]);
    }
    expect(jsonOf(User.parse({ fullName: "a", x: undefined, y: { z: undefined } }))).toStrictEqual({
      full_name: "a",
      y: {},
    });
  });

  it("count for the limit of depth", () => {
    let deep = 1;
    for (let level = 0; level < 255; level++) deep = [deep];
    expect(list(User).safeParse([User.parse({ fullName: "a", deep })]).issues).toMatchObject([{ code: "too_deep" }]);
  });

  it("are seen by normalize, and survive its second run on a container", () => {
    const Renaming = record(FIELDS, { ...keep, normalize: ({ name, ...rest }) => ({ fullName: name, ...rest }) });
    expect(jsonOf(Renaming.parse({ name: " Ada ", other: 1 }))).toEqual({ full_name: "Ada", other: 1 });
    const Counted = list(User, { normalize: (all) => all.map((user) => ({ ...user, plusOne: user.fullName.length })) });
    expect(jsonOf(Counted.parse([{ full_name: " Ada ", other: 1 }]))).toEqual([
      { full_name: "Ada", "+1": 3, other: 1 },
    ]);
  });

  it("go to another type as keys of the input", () => {
    const user = User.parse({ fullName: "Ada", age: 36 });
    expect(jsonOf(TYPES["in a refinement"].parse(user))).toEqual({ full_name: "Ada", age: 36 });
    expect(record(FIELDS).safeParse(user).issues).toMatchObject([{ code: "unknown_key", path: ["age"] }]);
    const Both = NewType(record({ user: User }), { fields: { user: same } });
    expect(jsonOf(Both.parse({ user: { fullName: "Ada", age: 36 } }))).toEqual({ user: { full_name: "Ada", age: 36 } });
  });

  it("stay text under fromText, in their own letter case", () => {
    expect(jsonOf(fromText(User).parse(new URLSearchParams("full_name=Ada&FULL_NAME=1")))).toEqual({
      full_name: "Ada",
      FULL_NAME: "1",
    });
  });

  it("are allowed by both JSON Schemas", () => {
    for (const side of ["input", "output"])
      expect(User["~standard"].jsonSchema[side]({ target: "draft-07" })).not.toHaveProperty("additionalProperties");
  });
});

describe("pick, omit and partial of a type", () => {
  class Account extends record(
    { userId: Number, passwordHash: String, plusOne: optional(Number, 1), parent: optional(lazy(() => Account)) },
    { ...keep, name: "Account", validate: () => false },
  ) {
    get label() {
      return "account";
    }
  }
  const row = { user_id: 1, password_hash: "x", "+1": 2, other: 3 };

  it("give a record with the remaining aliases, and no other option or member", () => {
    for (const Public of [omit(Account, "passwordHash"), pick(Account, "userId", "plusOne")]) {
      const shown = Public.parse(row);
      expect(jsonOf(shown)).toEqual({ user_id: 1, "+1": 2 });
      expect([shown instanceof Account, shown.label, Object.isFrozen(shown), Public.name]).toEqual([
        false,
        undefined,
        true,
        "Object",
      ]);
    }
    expect(jsonOf(partial(omit(Account, "passwordHash")).parse({ user_id: 1 }))).toEqual({ user_id: 1 });
  });

  it("refuse unknown keys if the type does", () => {
    expect(omit(record({ a: Number, b: Number }), "b").safeParse({ a: 1, b: 2 }).issues).toMatchObject([
      { code: "unknown_key" },
    ]);
  });

  it("say what is wrong with a definition", () => {
    expect(() => pick(Account, "id")).toThrow('"id" is no field');
    expect(() => partial(list(Number))).toThrow("it takes a record");
    expect(() => record(FIELDS, { aliases: ["snake_case", { votes: "+1" }] })).toThrow(
      'names "votes", which is no field',
    );
    for (const aliases of [["snake_case"], [{}, "snake_case"], ["kebab-case", {}]])
      expect(() => record(FIELDS, { aliases })).toThrow("aliases must be");
  });
});
