// Apart from the other Vue tests: the last test here leaves Vue stalled for the rest of the process.
import assert from "node:assert/strict";
import { test } from "node:test";
import { intercept, jsonOf, NewType } from "newtyped";
import { effect, nextTick, reactive, ref, watchEffect } from "vue";
import { Email } from "../shared/types.cjs";

const stop = intercept(NewType(Array), (_call, next) => {
  try {
    return next();
  } catch (error) {
    // Vue runs this effect once its batch is closed, or at once outside a batch.
    const due = ref(false);
    effect(() => {
      if (due.value) throw error;
    });
    due.value = true;
  }
});

class Pair extends NewType(Array, {
  name: "Pair",
  items: Email,
  validate: (list) => list.length === 2 || "needs two",
}) {}

/** What a watcher sees when an unrelated ref goes from 0 to 1 after `act`. */
async function seenAfter(act) {
  const count = ref(0);
  const seen = [];
  watchEffect(() => seen.push(count.value));
  act();
  count.value++;
  await nextTick();
  return seen;
}

for (const method of ["push", "pop", "shift", "unshift", "splice"]) {
  test(`with the interceptor, a refused ${method} throws and effects go on`, async () => {
    const pair = reactive(new Pair(["a@b", "c@d"]));
    const argument = method === "splice" ? 1 : "e@f";
    assert.deepEqual(await seenAfter(() => assert.throws(() => pair[method](argument), /needs two/)), [0, 1]);
    assert.deepEqual(jsonOf(pair), ["a@b", "c@d"]);
  });
}

test("with the interceptor, other refusals throw at once, and allowed changes show", () => {
  assert.throws(() => new Pair(["a@b", "c@d"]).pop(), /needs two/);
  const pair = reactive(new Pair(["a@b", "c@d"]));
  assert.throws(() => pair.fill("nobody"), /needs an @/);

  const seen = [];
  effect(() => seen.push(pair[0].value));
  pair.splice(0, 1, "e@f");
  assert.deepEqual(seen, ["a@b", "e@f"]);
});

test("without the interceptor, a refused push stalls every effect", async () => {
  stop();
  const pair = reactive(new Pair(["a@b", "c@d"]));
  assert.deepEqual(await seenAfter(() => assert.throws(() => pair.push("e@f"), /needs two/)), [0]);
});
