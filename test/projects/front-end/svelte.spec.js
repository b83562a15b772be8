import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { flushSync } from "svelte";
import { compileModule } from "svelte/compiler";
import { models, Readers, samples } from "../shared/types.cjs";

const { js } = compileModule(readFileSync("bank.svelte.js", "utf8"), { filename: "bank.svelte.js" });
mkdirSync("built", { recursive: true });
writeFileSync("built/bank.js", js.code);
const { createBank, watchDeeply } = await import("./built/bank.js");

test("$state keeps instances and their rules, but misses a change in place", () => {
  const seen = [];
  const state = watchDeeply({ account: samples.Object(1), readers: new Readers([]) }, (text) => seen.push(text));
  flushSync();
  assert.throws(() => state.readers.push("nobody"), /needs an @/);
  state.readers.push("a@b");
  state.account.balance = 2;
  flushSync();
  assert.deepEqual(seen, ['{"account":{"email":"ada@example.com","balance":1},"readers":[]}']);
});

test("a value that is replaced whole runs effects", () => {
  const seen = [];
  const { deposit } = createBank(samples.Object(1), (balance) => seen.push(balance));
  flushSync();
  flushSync(() => deposit(2));
  assert.throws(() => deposit(-9), /is negative/);
  flushSync();
  assert.deepEqual(seen, [1, 3]);
});

test("$state holds a model as it is, and sees it replaced", () => {
  for (const make of Object.values(models)) {
    const seen = [];
    const state = watchDeeply({ field: make(1) }, (text) => seen.push(text));
    flushSync();
    flushSync(() => Object.assign(state, { field: make(2) }));
    assert.deepEqual(state.field, make(2));
    assert.deepEqual(
      seen,
      [1, 2].map((n) => JSON.stringify({ field: make(n) })),
    );
  }
});
