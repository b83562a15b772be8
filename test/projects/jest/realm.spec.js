// Jest runs tests in a realm of their own, while Node's built-in modules make their values in the main one.
const { statSync } = require("node:fs");
const { deserialize, serialize } = require("node:v8");
const { NewType } = require("newtyped");
const { Account, Bytes, Day, Email, Prices, Readers, Team } = require("../shared/types.cjs");

const fromNode = (value) => deserialize(serialize(value));

test("Node's values are from another realm", () => {
  expect(fromNode(new Date())).not.toBeInstanceOf(Date);
});

test("a file's date is taken", () => {
  const { mtime } = statSync(__filename);
  expect(new Day(mtime).getTime()).toBe(mtime.getTime());
});

test("containers and bytes are taken", () => {
  expect(Team.parse(fromNode(new Set(["a@b"]))).has("a@b")).toBe(true);
  expect(Prices.parse(fromNode(new Map([["tea", 2]]))).get("tea").value).toBe(2);
  expect(Readers.parse(fromNode(["a@b"]))[0]).toBeInstanceOf(Email);
  expect(Account.parse(fromNode({ email: "a@b", balance: 2 })).balance.value).toBe(2);
  expect([...Bytes.parse(Buffer.from([1, 2]))]).toEqual([1, 2]);
});

test("values inside a record are equal to this realm's", () => {
  const Bag = NewType(Object, { name: "Bag" });
  const data = (n) => ({ date: new Date(n), set: new Set([n]), map: new Map([[n, n]]) });
  expect(new Bag(fromNode(data(1))).equals(new Bag(data(1)))).toBe(true);
  for (const key of ["date", "set", "map"]) {
    expect(new Bag(fromNode(data(1))).equals(new Bag(fromNode({ ...data(1), [key]: data(2)[key] })))).toBe(false);
  }
});

test("process.env is read as an object", () => {
  process.env.ADMIN = "ada@example.com";
  const Env = NewType(Object, { name: "Env", unknownKeys: "drop", fields: { ADMIN: Email } });
  expect(Env.parse(process.env).ADMIN.domain).toBe("example.com");
});
