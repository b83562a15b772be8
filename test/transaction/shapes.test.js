// A transaction on parts whose rules are shapes.
import { NewType, oneOf, optional, transaction } from "newtyped";
import { describe, expect, it } from "vitest";
import { Line, shapes, total } from "../nested/fixtures.js";
import { Bank, Card, Emails, holdsInstance, keepers, record } from "../shapes/support.js";

describe("a newtype inside a shape", () => {
  for (const [name, shape] of Object.entries(shapes)) {
    const List = NewType(Array, { name: "List", items: shape(Line), validate: (list) => total(list) <= 10 });

    it(`${name}: is plain in a draft, and is edited in place`, () => {
      class Special extends Line {}
      const line = new Special({ qty: 1 });
      const list = transaction(List.of(line), ([draft]) => {
        expect(draft).toStrictEqual({ qty: 1 });
        draft.qty = 2;
      });
      expect([list[0] === line, line.qty]).toEqual([true, 2]);
    });
  }

  for (const [name, wrap] of Object.entries(keepers)) {
    it(`${name}: converts what is added, and keeps an untouched field`, () => {
      const row = record({ to: wrap(Emails), pay: wrap(Card) }).parse({ to: [], pay: { kind: "card", last4: "1234" } });
      const { pay } = row;
      transaction(row, (draft) => {
        expect(holdsInstance(draft)).toBe(false);
        draft.to.push(" a@b");
      });
      expect(row.to).toStrictEqual(new Emails(["a@b"]));
      expect(row.pay).toBe(pay);
    });
  }

  it("may become another member in a transaction", () => {
    const row = record({ pay: oneOf(Card, Bank) }).parse({ pay: { kind: "card", last4: "1234" } });
    transaction(row, ({ pay }) => {
      delete pay.last4;
      Object.assign(pay, { kind: "bank", iban: "x" });
    });
    expect(row.pay).toBeInstanceOf(Bank);
  });

  it("stays one part if two fields hold it under different shapes", () => {
    const Pair = NewType(Object, { fields: { first: Line, second: optional(Line) }, validate: () => true });
    const line = new Line({ qty: 1 });
    const pair = transaction(new Pair({ first: line, second: line }), () => {});
    expect([pair.first === line, pair.second === line]).toEqual([true, true]);
  });
});
