// Changes to a part that a rule further up has to check.
import assert from "node:assert/strict";
import { produce } from "immer";
import { NewType, ValidationError } from "newtyped";
import { compare, compareSizes, sink, warmOtherTypes } from "../harness.js";
import { CappedOrder, Line, lineOf, orders, zodCappedOrder } from "../models/order.js";

warmOtherTypes();

const ORDERS = 1000;
const book = NewType(Array, { items: CappedOrder }).parse(orders(ORDERS));
let state = produce(orders(ORDERS), () => {});
// Each edit goes to the next order. 7 does not divide their number, so the quantity always differs from the one there.
let edits = 0;

await compare("Edit one line in 1,000 orders", 1, {
  "Immer and Zod"() {
    const index = ++edits % ORDERS;
    state = produce(state, (draft) => {
      draft[index].lines[3].quantity = (edits % 7) + 10;
    });
    sink[0] = zodCappedOrder.parse(state[index]);
  },
  newtyped() {
    book[++edits % ORDERS].lines[3].quantity = (edits % 7) + 10;
  },
});
// A rule that did not run would look fast.
assert.throws(() => Object.assign(book[0].lines[3], { quantity: 1e6 }), ValidationError);

// These rules take constant time, and look at the line that is edited.
const isSound = (lines) => lines.length > 0 && lines[7].quantity.value < 100;
class Lines extends NewType(Array, { items: Line }) {}
class CheckedLines extends NewType(Array, { items: Line, validate: isSound }) {}
const cart = { fields: { lines: Lines }, validate: ({ lines }) => isSound(lines) };
class Cart extends NewType(Object, cart) {}
class DeepCart extends NewType(Object, { ...cart, deep: true }) {}

const holders = {
  "a record's rule": (lines) => Cart.parse({ lines }).lines,
  "the list's rule": (lines) => CheckedLines.parse(lines),
  "a deep record's rule": (lines) => DeepCart.parse({ lines }).lines,
};
const extra = lineOf(1);
const changes = {
  "a nested edit": (lines) => (lines[7].quantity = (++edits % 7) + 1),
  "nested push and pop": (lines) => lines.push(extra) && lines.pop(),
};

for (const [holder, hold] of Object.entries(holders)) {
  const [few, many] = [1e3, 1e5].map((length) => hold(Array.from({ length }, (_, i) => lineOf(i))));
  for (const [name, change] of Object.entries(changes)) {
    await compareSizes(`Growth of ${name}, under ${holder}`, 1, {
      "1,000 siblings": () => (sink[0] = change(few)),
      "100,000 siblings": () => (sink[0] = change(many)),
    });
  }
  assert.throws(() => Object.assign(many[7], { quantity: 100 }), ValidationError);
}
