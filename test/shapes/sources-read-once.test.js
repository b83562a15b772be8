// `fromObject` and `fromNulls` do not read again what has been read.
import {
  fromNulls,
  fromObject,
  jsonOf,
  lazy,
  list,
  NewType,
  optional,
  plain,
  record,
  update,
  updateAt,
} from "newtyped";
import { describe, expect, it } from "vitest";
import * as z from "zod";

const cents = z.number().transform((amount) => amount * 100);

describe("fromObject", () => {
  const Line = record({ price: cents, note: String });
  const Cart = record({ lines: list(Line), fee: cents, last: plain(Line) });
  const line = { price: 1, note: "a" };
  const input = { lines: [line], fee: 2, last: line };

  it("takes an instance as it is, if that has nothing to leave out", () => {
    const cart = Cart.parse(input);
    expect(fromObject(Cart).parse(cart)).toBe(cart);
    expect(fromObject(Cart).parse({ ...input, lines: [...cart.lines] }).lines[0]).toBe(cart.lines[0]);
  });

  it("still leaves out a refinement's fields and kept keys, deep in an instance of the declared class", () => {
    const User = record({ name: String }, { unknownKeys: "keep" });
    const Admin = NewType(User, { fields: { hash: String } });
    for (const user of [Admin.parse({ name: "a", hash: "x" }), User.parse({ name: "a", hash: "x" })])
      for (const item of [User, plain(User)]) {
        const Team = record({ users: list(item) });
        expect(jsonOf(fromObject(Team).parse(Team.parse({ users: [user] })))).toEqual({ users: [{ name: "a" }] });
      }
  });

  it.each([{}, { normalize: (value) => value }])("as a field converts no part twice in an update", (options) => {
    const page = record({ cart: fromObject(Cart) }, options).parse({ cart: input });
    const changed = [
      updateAt(page, ["cart", "lines", 0, "note"], "a"),
      updateAt(page, ["cart", "lines"], (lines) => [...lines]),
      updateAt(page, ["cart"], (cart) => update(cart, { fee: 2 })),
      update(page, { cart: update(page.cart, { fee: 2 }) }),
    ];
    for (const one of changed) expect(jsonOf(one)).toEqual(jsonOf(page));
  });
});

it("fromNulls on each level of a recursive type does not double the work for each", () => {
  const Node = record({ note: optional(String), next: optional(fromNulls(lazy(() => Node))) });
  let reads = 0;
  let input = {
    get note() {
      reads++;
      return "a";
    },
  };
  for (let level = 0; level < 16; level++) input = { note: null, next: input };
  expect(fromNulls(Node).safeParse(input).success).toBe(true);
  expect(reads).toBeLessThan(40);
});
