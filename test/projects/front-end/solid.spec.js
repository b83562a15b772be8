import assert from "node:assert/strict";
import { test } from "node:test";
import { update } from "newtyped";
import { createEffect, createRoot, createSignal } from "solid-js";
import { createStore } from "solid-js/store";
import { samples } from "../shared/types.cjs";

function watch(read) {
  const seen = [];
  createRoot(() => createEffect(() => seen.push(read())));
  return seen;
}

test("a store misses a change in a record", () => {
  const [store, setStore] = createStore({ account: samples.Object(1) });
  const seen = watch(() => store.account.balance.value);
  setStore("account", "balance", 2);
  assert.deepEqual([seen, store.account.balance.value], [[1], 2]);
});

test("a signal whose value is replaced whole runs effects", () => {
  const initial = samples.Object(1);
  const [account, setAccount] = createSignal(initial);
  const deposit = (amount) => setAccount((old) => update(old, { balance: old.balance.add(amount) }));

  const seen = watch(() => account().balance.value);
  deposit(2);
  assert.throws(() => deposit(-9), /is negative/);
  assert.deepEqual(seen, [1, 3]);
});
