// A transaction on each kind of base.
import { NewType, transaction, unwrap } from "newtyped";
import { describe, expect, it } from "vitest";
import { Cart, Line, quantities, SmallCart } from "../nested/fixtures.js";
import { bases } from "../support/bases.js";
import { refusal } from "../support/fixtures.js";

describe("a built-in base that can change", () => {
  for (const { base, good, validate, spoil } of bases.filter(({ spoil }) => spoil)) {
    class Checked extends NewType(base, { name: "Checked", validate }) {}

    it(`takes a transaction whole or not at all: ${base.name}`, () => {
      const instance = new Checked(good());
      expect(refusal(() => transaction(instance, spoil)).operation).toBe("transaction");
      let draft;
      expect(
        transaction(instance, (given) => {
          draft = given;
        }),
      ).toBe(instance);
      spoil(draft);
      expect([String(unwrap(instance)), instance.equals(good())]).toEqual([String(good()), true]);
    });
  }
});

describe("an instance of a class base", () => {
  it("takes a transaction", () => {
    class Account {
      balance = 1;
      entries = [];
      book(amount) {
        this.entries.push(amount);
        this.balance += amount;
        return this;
      }
    }
    const account = NewType(Account, { validate: ({ balance }) => balance >= 0 }).parse(new Account());
    transaction(account, (draft) => draft.book(-5).book(6));
    refusal(() => transaction(account, (draft) => draft.book(-5)));
    expect([account.balance, account.entries]).toEqual([2, [-5, 6]]);
  });

  it("still owns its parts after a transaction has replaced it", () => {
    const carts = NewType(Array, { items: SmallCart }).of(new Cart([new Line({ qty: 1 })]));
    transaction(carts, ([cart]) => cart.add({ qty: 1 }));
    refusal(() => Object.assign(carts[0].lines[1], { qty: 10 }));
    expect(quantities(carts[0].lines)).toEqual([1, 1]);
  });
});
