// The shared types come from "newtyped". Here they meet a second copy, as when two packages each install their own.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as first from "newtyped";
import * as second from "newtyped-copy";
import { Account, Email, Readers, samples, Usd } from "../shared/types.cjs";

test("the copies are separate", () => {
  assert.notEqual(first.NewType, second.NewType);
});

test("a refinement of the other copy's type applies both rules", () => {
  class Work extends second.NewType(Email, {
    name: "Work",
    validate: (text) => text.endsWith(".com") || "needs .com",
  }) {}
  const work = new Work("ada@example.com");
  assert.deepEqual([work.value, work.domain, work instanceof Email], ["ada@example.com", "example.com", true]);
  assert.ok(work.replace("ada", "bob") instanceof Work);
  assert.throws(() => new Work("ada.com"), /needs an @/);
  assert.throws(() => new Work("ada@example.org"), /needs \.com/);
  assert.throws(() => work.toUpperCase(), /needs \.com/);
});

for (const [base, make] of Object.entries(samples)) {
  test(`unwrap, jsonOf and equals know the other copy's ${base}`, () => {
    assert.deepEqual(second.unwrap(make(1)), first.unwrap(make(1)));
    assert.deepEqual(second.jsonOf(make(1)), JSON.parse(JSON.stringify(make(1))));
    const Bag = second.NewType(Object, { name: "Bag" });
    const bag = (n) => new Bag({ inner: make(n) });
    assert.deepEqual([bag(1).equals(bag(1)), bag(1).equals(bag(2))], [true, false]);
  });
}

test("the other copy's types serve as parts, found by value", () => {
  const Team = second.NewType(Set, { name: "Team", items: Email });
  const team = new Team(["a@b", new Email("a@b")]);
  assert.deepEqual([team.size, team.has("a@b"), [...team][0] instanceof Email], [1, true, true]);
  assert.throws(() => team.add("c"), /needs an @/);
  assert.deepEqual(second.unwrap(team), new Set(["a@b"]));
});

test("a holder's rule covers a part from the other copy", () => {
  const Letter = second.NewType(Object, {
    name: "Letter",
    fields: { to: Readers },
    validate: ({ to }) => to.length > 0 || "needs a reader",
  });
  const letter = new Letter({ to: ["a@b"] });
  assert.throws(() => letter.to.pop(), /needs a reader/);
  assert.equal(JSON.stringify(letter), '{"to":["a@b"]}');
});

test("transaction and derive take the other copy's instances", () => {
  const account = new Account({ email: "a@b", balance: 1 });
  second.transaction(account, (draft) => Object.assign(draft, { balance: 2 }));
  assert.throws(() => second.transaction(account, (draft) => Object.assign(draft, { balance: -1 })), /is negative/);
  assert.deepEqual(account.balance, new Usd(2));
  assert.deepEqual(second.derive(account.balance, 3), new Usd(3));
});

test("safeParse reports the other copy's refusal as an issue", () => {
  const Signup = second.NewType(Object, { name: "Signup", fields: { email: Email } });
  const [{ message, path }] = Signup.safeParse({ email: "ada" }).issues;
  assert.deepEqual({ message, path }, { message: "needs an @", path: ["email"] });
});
