import assert from "node:assert/strict";
import { test } from "node:test";
import { enableMapSet, original, produce } from "immer";
import { jsonOf, plain, update } from "newtyped";
import { Account, Readers, samples } from "../shared/types.cjs";

enableMapSet();

const makeState = () => ({ account: samples.Object(1), readers: new Readers(["a@b"]) });

test("Immer edits a record in place, in the old state too", () => {
  const state = makeState();
  const next = produce(state, (draft) => {
    draft.account.balance = 5;
  });
  assert.equal(next, state);
  assert.equal(state.account.balance.value, 5);
});

test("Immer turns a changed array into a plain one, unchecked", () => {
  const next = produce(makeState(), (draft) => {
    draft.readers.push("nobody");
  });
  assert.equal(next.readers instanceof Readers, false);
  assert.equal(next.readers[1], "nobody");
});

test("values that are replaced whole keep their types, and the old state stays", () => {
  const state = makeState();
  const next = produce(state, (draft) => {
    draft.account = update(draft.account, { balance: 5 });
    draft.readers = original(draft.readers).concat(["ada@example.com"]);
  });

  assert.deepEqual(next.account, new Account({ email: "ada@example.com", balance: 5 }));
  assert.deepEqual(next.readers, new Readers(["a@b", "ada@example.com"]));
  assert.deepEqual(jsonOf(state), jsonOf(makeState()));
});

test("plain data can be drafted, and checked afterwards", () => {
  const edit = (data, recipe) => plain(Account).parse(produce(data, recipe));

  const data = plain(Account).parse({ email: "ada@example.com", balance: 1 });
  const withBalance = (balance) => edit(data, (draft) => Object.assign(draft, { balance }));
  assert.deepEqual(withBalance(5), { email: "ada@example.com", balance: 5 });
  assert.throws(() => withBalance(-5), /is negative/);
  assert.equal(data.balance, 1);
});

test("what is not touched passes through, and still works once Immer has frozen it", () => {
  for (const [base, make] of Object.entries(samples)) {
    const field = make(1);
    const next = produce({ field, count: 0 }, (draft) => {
      draft.count++;
    });
    assert.equal(next.field, field, base);
    assert.ok(next.field.equals(make(1)), base);
  }
});
