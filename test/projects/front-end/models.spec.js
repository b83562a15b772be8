import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { QueryClient } from "@tanstack/query-core";
import { produce } from "immer";
import * as mobx from "mobx";
import { createPinia, defineStore } from "pinia";
import { createEffect, createRoot, createSignal } from "solid-js";
import { createStore } from "solid-js/store";
import { effect, reactive } from "vue";
import { Emails, models } from "../shared/types.cjs";

for (const [kind, make] of Object.entries(models)) {
  const isArray = Array.isArray(make(1));
  const Type = make(1).constructor;

  describe(`a ${kind}`, () => {
    test("Vue holds it as it is, and sees it replaced", () => {
      const state = reactive({ field: make(1) });
      const seen = [];
      effect(() => seen.push(state.field));
      state.field = make(2);
      assert.deepEqual(seen, [make(1), make(2)]);
    });

    test("Pinia's $patch takes a new model, and takes plain data unchecked", () => {
      const store = defineStore("models", { state: () => ({ field: make(1) }) })(createPinia());
      store.$patch({ field: make(2) });
      assert.deepEqual(store.field, make(2));
      store.$patch({ field: {} });
      assert.equal(store.field instanceof Type, false);
    });

    test("Immer takes a new one, and refuses a change in place unless it is an array", () => {
      const state = { field: make(1) };
      const replace = (draft) => void Object.assign(draft, { field: make(2) });
      assert.deepEqual(produce(state, replace).field, make(2));

      const edit = (draft) => void Object.assign(draft.field, { [Object.keys(make(1))[0]]: null });
      if (isArray) assert.equal(produce(state, edit).field instanceof Type, false);
      else assert.throws(() => produce(state, edit), TypeError);
      assert.deepEqual(state.field, make(1));
    });

    test("MobX sees it replaced, and must hold an array by reference", () => {
      assert.equal(mobx.observable({ field: make(1) }).field instanceof Type, !isArray);
      const store = mobx.observable({ field: make(1) }, isArray ? { field: mobx.observableRef } : {});
      const seen = [];
      mobx.autorun(() => seen.push(store.field));
      mobx.runInAction(() => Object.assign(store, { field: make(2) }));
      assert.deepEqual(seen, [make(1), make(2)]);
    });

    test("Solid sees it replaced: an array in a signal, and any other in a store too", () => {
      const [field, setField] = createSignal(make(1));
      const [store, setStore] = createStore(isArray ? {} : { field: make(1) });
      const seen = [];
      createRoot(() => createEffect(() => seen.push(isArray ? field() : store.field)));
      if (isArray) setField(make(2));
      else setStore({ field: make(2) });
      assert.deepEqual(seen, [make(1), make(2)]);
    });

    test("TanStack Query finds it as a key, and structural sharing drops only an array's class", () => {
      for (const structuralSharing of [true, false]) {
        const client = new QueryClient({ defaultOptions: { queries: { structuralSharing } } });
        for (const n of [1, 2]) client.setQueryData([make(1)], make(n));
        assert.equal(client.getQueryData([make(1)]) instanceof Type, !(isArray && structuralSharing));
        client.clear();
      }
    });
  });
}

test("in Vue, a list's concat keeps its type", () => {
  const state = reactive({ emails: models.list(1) });
  assert.ok(state.emails.concat(["a@b"]) instanceof Emails);
});

test("a Solid store throws on a list, and makes a tuple plain", () => {
  const stored = (field) => createStore({ field })[0].field;
  assert.throws(() => stored(models.list(1)), /not extensible/);
  assert.equal(stored(models.tuple(1)).constructor, Array);
});
