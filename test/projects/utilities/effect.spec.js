import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as effect4 from "effect";
import * as effect3 from "effect-3";
import { NewType } from "newtyped";
import { toEffect } from "newtyped/effect";
import { Account, Eur, models, samples, Usd, variants } from "../shared/types.cjs";

const makers = Object.entries({ ...samples, ...variants, ...models });

for (const [version, { Equal, HashMap, HashSet, Option }] of Object.entries({ 4: effect4, 3: effect3 })) {
  describe(`Effect ${version}`, () => {
    for (const [base, make] of makers) {
      test(`Equal and HashMap go by value: ${base}`, () => {
        assert.deepEqual([Equal.equals(make(1), make(1)), Equal.equals(make(1), make(2))], [true, false]);
        const map = HashMap.make([make(1), "one"], [make(2), "two"], [make(1), "uno"]);
        const found = [1, 2, 3].map((n) => Option.getOrNull(HashMap.get(map, make(n))));
        assert.deepEqual([HashMap.size(map), ...found], [2, "uno", "two", null]);
      });
    }

    test("instances are compared inside Effect's own values", () => {
      assert.ok(Equal.equals(Option.some(new Usd(1)), Option.some(new Usd(1))));
      assert.equal(Equal.equals(Option.some(new Usd(1)), Option.some(new Usd(2))), false);
      assert.equal(Equal.equals(new Usd(1), Option.some(1)), false);
    });

    test("Equal agrees with equals on other types", () => {
      assert.equal(Equal.equals(new Usd(1), new Eur(1)), new Usd(1).equals(new Eur(1)));
    });

    test("the order of a set's members and a record's keys does not count", () => {
      const [Numbers, Bag] = [NewType(Set), NewType(Object)];
      assert.ok(Equal.equals(new Numbers([1, 2]), new Numbers([2, 1])));
      assert.ok(Equal.equals(new Bag({ a: 1, b: 2 }), new Bag({ b: 2, a: 1 })));
    });

    test("an overridden equals counts", () => {
      class Header extends NewType(String, { name: "Header" }) {
        equals(other) {
          return this.value.toLowerCase() === String(other).toLowerCase();
        }
      }
      assert.equal(HashSet.size(HashSet.make(new Header("Accept"), new Header("ACCEPT"), new Header("Host"))), 2);
    });
  });
}

test("Schema.toEquivalence goes by value", () => {
  const { Schema } = effect4;
  const same = Schema.toEquivalence(Schema.Struct({ price: toEffect(Usd), account: toEffect(Account) }));
  const order = (price, balance) => ({ price: new Usd(price), account: samples.Object(balance) });
  assert.deepEqual(
    [order(1, 1), order(2, 1), order(1, 2)].map((other) => same(order(1, 1), other)),
    [true, false, false],
  );
});
