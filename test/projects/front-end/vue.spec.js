import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { jsonOf, NewType, transaction } from "newtyped";
import { computed, effect, reactive, readonly, shallowReadonly, toDisplayString } from "vue";
import { Account, Email, Prices, Readers, samples, Team } from "../shared/types.cjs";

// Vue warns of each write to a read-only view.
mock.method(console, "warn", () => {});

test("a template shows a String's and a Number's value", () => {
  const account = reactive(samples.Object(2));
  assert.deepEqual([account.email, account.balance].map(toDisplayString), ["ada@example.com", "2"]);
});

const changes = [
  [() => new Readers(["c@d"]), (list, email) => list.fill(email), "a@b", "a"],
  [() => new Readers(["c@d"]), (list, email) => Object.assign(list, [email]), "a@b", "a"],
  [() => new Team([]), (team, email) => team.add(email), "a@b", "a"],
  [() => new Prices([]), (prices, price) => prices.set("tea", price), 1, -1],
  [() => samples.Object(0), (account, balance) => Object.assign(account, { balance }), 1, -1],
  [() => samples.Object(0), (account, balance) => transaction(account, (draft) => (draft.balance = balance)), 1, -1],
];

for (const [make, change, good, bad] of changes) {
  test(`a reactive value is checked, and triggers updates: ${change}`, () => {
    const state = reactive(make());
    const shown = computed(() => toDisplayString(state));
    const before = shown.value;
    assert.throws(() => change(state, bad), { name: "ValidationError" });
    assert.equal(shown.value, before);

    change(state, good);
    const expected = make();
    change(expected, good);
    assert.equal(shown.value, toDisplayString(expected));
  });
}

const arrayChanges = [
  (list) => list.push("e@f"),
  (list) => list.pop(),
  (list) => list.shift(),
  (list) => list.unshift("e@f"),
  (list) => list.splice(0, 1),
  (list) => list.reverse(),
  (list) => list.sort(),
  (list) => list.fill("e@f"),
  (list) => list.copyWithin(0, 1),
  (list) => Object.assign(list, ["e@f"]),
];

for (const view of [readonly, shallowReadonly, (list) => readonly(reactive(list))]) {
  test(`a read-only view changes no array: ${view.name || "readonly of reactive"}`, () => {
    for (const change of arrayChanges) {
      const list = new Readers(["c@d", "a@b"]);
      change(view(list));
      assert.deepEqual(jsonOf(list), ["c@d", "a@b"], String(change));
    }
  });
}

test("a read-only view changes no record, set or map", () => {
  const state = { account: samples.Object(1), team: samples.Set(1), prices: samples.Map(1) };
  const before = jsonOf(state);
  const { account, team, prices } = readonly(state);
  account.balance = 2;
  transaction(account, (draft) => Object.assign(draft, { balance: 3 }));
  team.add("a@b");
  prices.clear();
  assert.deepEqual(jsonOf(state), before);
});

test("a holder's rule covers a part that is changed through reactive", () => {
  const validate = ({ account }) => account.balance < 10 || "is over the limit";
  const Wallet = NewType(Object, { name: "Wallet", fields: { account: Account }, validate });
  const wallet = reactive(new Wallet({ account: samples.Object(1) }));
  const balance = computed(() => wallet.account.balance.value);
  assert.equal(balance.value, 1);
  wallet.account.balance = 2;
  assert.throws(() => Object.assign(wallet.account, { balance: 10 }), /is over the limit/);
  assert.equal(balance.value, 2);
});

test("concat, toReversed, toSorted and toSpliced work on a plain copy", () => {
  const readers = reactive(new Readers(["a@b"]));
  for (const method of ["concat", "toReversed", "toSorted", "toSpliced"]) {
    assert.equal(readers[method]() instanceof Readers, false, method);
  }
});

test("after slice, concat keeps the type, and is tracked", () => {
  const readers = reactive(new Readers(["a@b"]));
  const everyone = computed(() => readers.slice().concat(["ada@example.com"]));

  assert.deepEqual(everyone.value, new Readers(["a@b", "ada@example.com"]));
  readers.push(new Email("c@d"));
  assert.deepEqual(jsonOf(everyone.value), ["a@b", "c@d", "ada@example.com"]);
});

test("a refused transaction does not stall effects", () => {
  const readers = reactive(new Readers([]));
  const lengths = [];
  effect(() => lengths.push(readers.length));
  assert.throws(() => transaction(readers, (draft) => draft.push("nobody")), /needs an @/);
  readers.push("a@b");
  assert.deepEqual(lengths, [0, 1]);
});
