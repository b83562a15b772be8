import assert from "node:assert/strict";
import { mock, test } from "node:test";
import { jsonOf, NewType, transaction } from "newtyped";
import { computed, effect, reactive, readonly, shallowReadonly, toDisplayString } from "vue";
import { Account, Email, Prices, Readers, samples, Team, variants } from "../shared/types.cjs";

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
  [() => variants["a class base"](0), (gauge, amount) => gauge.raise(amount), 1, 1000],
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

test("a template follows an array without rules, and a record inside a map", () => {
  const Accounts = NewType(Map, { name: "Accounts", items: Account });
  const list = reactive(NewType(Array).of());
  const accounts = reactive(new Accounts([["ada", samples.Object(1)]]));
  const shown = [list, accounts].map((state) => computed(() => JSON.parse(toDisplayString(state))));
  const read = () => [shown[0].value, shown[1].value[0][1].balance];
  assert.deepEqual(read(), [[], 1]);
  list.push(1);
  accounts.get("ada").balance = 2;
  assert.deepEqual(read(), [[1], 2]);
});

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

test("a read-only view changes no instance of a class base", () => {
  const gauge = variants["a class base"](1);
  readonly(gauge).raise(1);
  readonly(gauge).level = 5;
  assert.equal(gauge.level, 1);
});

test("inside reactive state, every instance can be read", () => {
  for (const [base, make] of Object.entries({ ...samples, ...variants })) {
    const { field } = reactive({ field: make(1) });
    assert.deepEqual(jsonOf(field), jsonOf(make(1)), base);
    assert.deepEqual([field.equals(make(1)), field.equals(make(2))], [true, false], base);
  }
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
