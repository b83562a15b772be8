// While it computes, bn.js flips the sign of its receiver or its argument, and flips it back afterwards.
import assert from "node:assert/strict";
import { test } from "node:test";
import BN from "bn.js";
import { NewType, unwrap } from "newtyped";

class Natural extends NewType(BN, { name: "Natural", validate: (n) => !n.isNeg() || "is negative" }) {}

const three = new Natural(new BN(3));

test("a refusal in the middle of a plain number's method leaves that number changed", () => {
  const debt = new BN(-5);
  assert.throws(() => debt.add(three), /is negative/);
  assert.deepEqual([debt.toNumber(), three.toNumber()], [5, 3]);
});

test("an unwrapped argument is safe", () => {
  const debt = new BN(-5);
  const sum = debt.add(unwrap(three));
  assert.deepEqual([sum.toNumber(), debt.toNumber(), three.toNumber()], [-2, -5, 3]);
});

test("a newtype as the receiver is checked, and unchanged by a refusal", () => {
  assert.ok(three.add(new BN(-1)) instanceof Natural);
  assert.throws(() => three.isub(new BN(4)), /is negative/);
  assert.equal(three.toNumber(), 3);
});
