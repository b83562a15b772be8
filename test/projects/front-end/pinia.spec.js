import assert from "node:assert/strict";
import { test } from "node:test";
import { jsonOf } from "newtyped";
import { createPinia, defineStore } from "pinia";
import { Account, Usd } from "../shared/types.cjs";

const useStore = defineStore("bank", {
  state: () => ({ account: new Account({ email: "ada@example.com", balance: 1 }) }),
  getters: { doubled: ({ account }) => account.balance.mul(2) },
  actions: {
    pay(amount) {
      this.account.balance -= amount;
    },
  },
});

test("an action is checked, and getters follow it", () => {
  const store = useStore(createPinia());
  assert.deepEqual(store.doubled, new Usd(2));
  assert.throws(() => store.pay(2), /is negative/);
  store.pay(1);
  assert.deepEqual(store.doubled, new Usd(0));
});

test("$patch with an object replaces a record", () => {
  const store = useStore(createPinia());
  store.$patch({ account: { balance: -5 } });
  assert.deepEqual(jsonOf(store.account), { balance: -5 });
});

test("$patch with a function edits it", () => {
  const store = useStore(createPinia());
  store.$patch((state) => Object.assign(state.account, { balance: 5 }));

  assert.ok(store.account instanceof Account);
  assert.throws(() => store.$patch((state) => Object.assign(state.account, { balance: -5 })), /is negative/);
  assert.deepEqual(jsonOf(store.account), { email: "ada@example.com", balance: 5 });
});
