import assert from "node:assert/strict";
import { DatabaseSync } from "node:sqlite";
import { test } from "node:test";
import { jsonOf, unwrap } from "newtyped";
import { Account, Day, Email, models, Serial, Usd } from "../shared/types.cjs";

const email = new Email("ada@example.com");
const balance = new Usd(2);

test("values and records are stored through unwrap and jsonOf", () => {
  const account = new Account({ email: "bob@example.com", balance: 3 });
  const db = new DatabaseSync(":memory:");
  db.exec("create table accounts (email text, balance integer)");

  db.prepare("insert into accounts values (?, ?)").run(...unwrap([email, balance]));
  db.prepare("insert into accounts values (:email, :balance)").run(jsonOf(account));

  const rows = db.prepare("select * from accounts").all();
  assert.deepEqual(
    rows.map((row) => Account.parse(row)),
    [new Account({ email, balance }), account],
  );
});

const db = new DatabaseSync(":memory:");

test("a first argument is taken for named parameters", () => {
  const select = db.prepare("select ? as field");
  for (const value of [email, balance, new Serial(2n)]) {
    assert.throws(() => select.get(value), /Unknown named parameter/);
  }
  // It has no keys. A native Date gives null too.
  assert.equal(select.get(new Day(0)).field, null);
});

test("a later argument is refused", () => {
  assert.throws(() => db.prepare("select ?, ?").get(1, email), /cannot be bound/);
});

test("a model that holds instances needs jsonOf too", () => {
  const select = db.prepare("select :email as email, :balance as balance");
  assert.throws(() => select.get(models.record(1)), /cannot be bound/);
  assert.deepEqual({ ...select.get(jsonOf(models.record(1))) }, { email: "ada@example.com", balance: 1 });
});
