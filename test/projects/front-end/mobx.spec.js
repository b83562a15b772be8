import assert from "node:assert/strict";
import { test } from "node:test";
import * as mobx from "mobx";
import { jsonOf, update } from "newtyped";
import { Readers, samples, Team } from "../shared/types.cjs";

test("MobX copies an array or a set into an unchecked one of its own, and refuses a map", () => {
  const store = mobx.observable({ readers: new Readers([]), team: new Team([]) });
  store.readers.push("nobody");
  store.team.add("nobody");
  assert.deepEqual([...store.readers, ...store.team], ["nobody", "nobody"]);
  assert.throws(() => mobx.observable({ prices: samples.Map(1) }), /inherit from Map/);
});

test("held by reference and replaced whole, values keep their types and trigger reactions", () => {
  const readers = new Readers([]);
  const account = samples.Object(1);
  const store = mobx.observable({ readers, account }, { readers: mobx.observableRef });
  const subscribe = mobx.action((email) => {
    store.readers = store.readers.concat([email]);
  });

  const seen = [];
  mobx.autorun(() => seen.push(jsonOf([store.readers, store.account.balance])));
  subscribe("a@b");
  assert.throws(() => subscribe("nobody"), /needs an @/);
  mobx.runInAction(() => {
    store.account = update(store.account, { balance: 2 });
  });
  assert.ok(store.readers instanceof Readers);
  assert.deepEqual(seen, [
    [[], 1],
    [["a@b"], 1],
    [["a@b"], 2],
  ]);
});

test("a record's change in place triggers nothing", () => {
  const store = mobx.observable({ account: samples.Object(1) });
  const seen = [];
  mobx.autorun(() => seen.push(store.account.balance.value));
  store.account.balance = 2;
  assert.deepEqual(seen, [1]);
});
