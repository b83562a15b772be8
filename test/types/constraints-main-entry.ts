// Constraints and `validateFields` beside drafts, and beside types that can change.

import { checkAsync, list, NewType, optional, type Rule, transaction, update } from "newtyped";
import { is } from "./assert.js";
import { OrderId, order, Seat, Title, UserId } from "./constraints.js";

const orderId = OrderId.parse("");
const userId = UserId.parse("");

update(order, (draft) => {
  draft.id = orderId;
  draft.id = "o2";
  draft.watchers.push(userId, "u3");
  // @ts-expect-error another id
  draft.id = userId;
  // @ts-expect-error another id
  draft.watchers.push(orderId);
});

export class Cart extends NewType(Object, { fields: { id: OrderId, seat: optional(Seat) } }) {}
export class Queue extends NewType(Array, { items: OrderId }) {}
export class Seats extends NewType(Map, { keys: UserId, items: Seat }) {}
const cart = new Cart({ id: "o1" });
is<OrderId>()(cart.id);
cart.id = orderId;
new Queue(["o1"]).push(orderId, "o2");
is<Seat | undefined>()(new Seats([["u1", 1]]).get(userId));
transaction(cart, (draft) => {
  draft.id = "o2";
  // @ts-expect-error another id
  draft.id = userId;
});
// @ts-expect-error another id
new Cart({ id: userId });
// @ts-expect-error another id
update(cart, { id: userId });
// @ts-expect-error another id
new Queue().push(userId);
// @ts-expect-error another id
new Seats().get(orderId);

// The options of a list need a type that is deep and frozen, by its own options or by its parent's.
export class Sealed extends NewType(Array, { items: Title, deep: true, frozen: true, minItems: 1 }) {}
export class Few extends NewType(Sealed, { maxItems: 3, uniqueItems: true }) {}
export class SealedQueue extends NewType(Queue, { deep: true, frozen: true, minItems: 1 }) {}
NewType(Array, { deep: true, frozen: true, maxItems: 1, validate: (all) => all.length > 0 });
NewType(NewType(Array, { items: Title, deep: true }), { frozen: true, maxItems: 1 });
export const someOf = <R extends Rule>(items: R) => list(items, { minItems: 1 });
export const fewOf = <R extends Rule>(items: R) => NewType(Array, { items, deep: true, frozen: true, maxItems: 3 });
// @ts-expect-error it can change
NewType(Array, { items: Title, minItems: 1 });
// @ts-expect-error its items can change
NewType(Array, { items: Title, frozen: true, maxItems: 1 });
// @ts-expect-error it can change
NewType(Array, { items: Title, deep: true, uniqueItems: true });
// @ts-expect-error it can change
NewType(Queue, { minItems: 1 });
// @ts-expect-error a tuple
NewType(Array, { items: [Title], deep: true, frozen: true, minItems: 1 });
// @ts-expect-error a tuple
NewType(NewType(Array, { items: [Title], deep: true, frozen: true }), { minItems: 1 });
// @ts-expect-error a set
NewType(Set, { items: Title, deep: true, frozen: true, minItems: 1 });

// So does `validateFields`.
export class Range extends NewType(Object, {
  fields: { from: Number, to: Seat },
  deep: true,
  frozen: true,
  validateFields: { to: ({ to }) => is<Seat>()(to) },
}) {}
export class Short extends NewType(Range, { validateFields: { to: ({ from, to }) => to - from < 9 } }) {}
NewType(Cart, { deep: true, frozen: true, validateFields: { id: ({ id }) => is<OrderId>()(id) } });
is<Promise<Short>>()(checkAsync(Short, { to: ({ to }) => is<Seat>()(to) }).parse(1));
is<Promise<Cart>>()(checkAsync(Cart, { id: ({ id }) => is<OrderId>()(id) }).parse(1));
// @ts-expect-error it can change
NewType(Object, { fields: { a: Number }, validateFields: { a: () => true } });
// @ts-expect-error its parts can change
NewType(Cart, { frozen: true, validateFields: { id: () => true } });
// @ts-expect-error it has no fields
NewType(Object, { deep: true, frozen: true, validateFields: { a: () => true } });
// @ts-expect-error no such field
NewType(Range, { validateFields: { too: () => true } });
