import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { jsonOf, NewType, transaction, unwrap } from "newtyped";
import { Account, Bytes, Day, Prices, Readers, Team } from "../shared/types.cjs";
import { expected } from "./expected.js";

const Bag = NewType(Object, { name: "Bag" });

const bases = [
  [Day, (n) => `new Date(${n})`, new Date(1)],
  [Team, (n) => `new Set(["a@${n}"])`, new Set(["a@1"])],
  [Prices, (n) => `new Map([["tea", ${n}]])`, new Map([["tea", 1]])],
  [Readers, (n) => `["a@${n}"]`, ["a@1"]],
  [Account, (n) => `({ email: "a@b", balance: ${n} })`, { email: "a@b", balance: 1 }],
  [Bytes, (n) => `new Uint8Array([${n}])`, new Uint8Array([1])],
];

for (const [Type, code, local] of bases) {
  const foreign = (n) => runInNewContext(code(n));

  test(`${Type.name} takes ${code(1)} from another realm`, () => {
    assert.deepEqual(unwrap(new Type(foreign(1))), local);
    assert.deepEqual(unwrap(Type.parse(foreign(1))), local);
  });

  test(`${code(1)} from another realm is data inside a record`, () => {
    const bag = new Bag({ inner: foreign(1) });
    assert.ok(bag.equals(new Bag({ inner: local })));
    assert.equal(bag.equals(new Bag({ inner: foreign(2) })), false);
    assert.deepEqual(jsonOf(bag), jsonOf(new Bag({ inner: local })));
    assert.notEqual(unwrap(bag).inner, bag.inner);
  });
}

test("a refused transaction leaves another realm's date as it was", () => {
  const Event = NewType(Object, { name: "Event", validate: ({ at }) => at.getTime() < 5 || "is late" });
  const event = new Event({ at: runInNewContext("new Date(1)") });
  assert.throws(() => transaction(event, (draft) => draft.at.setTime(9)), /is late/);
  assert.equal(event.at.getTime(), 1);
});

test("the package runs in a bare realm", () => {
  const [bundle] = buildSync({ entryPoints: ["guards.js"], bundle: true, write: false }).outputFiles;
  const printed = [];
  runInNewContext(bundle.text, { print: (text) => printed.push(JSON.parse(text)) });
  assert.deepEqual(printed, [expected]);
});
